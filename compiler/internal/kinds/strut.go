package kinds

import (
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var strut = &read.Kind{
	Schema: &schema.Block{
		Key:        "strut",
		Help:       "An angle, a pair, a tee or a tube in compression in a truss, with its end connection. Positive loads push. With no load it is rated.",
		Properties: read.ItemProperties(memberProperties, bucklingProperties, []schema.Property{axialLoad}),
		Example: `# A bar of a truss in compression. Change the values, then run: steelcalc build FILE
strut S1 "Rafter" {
  section   = 2 ISA 75x75x8 # or: lightest 2 ISA
  length    = 2.4 m # between its joints
  gusset    = 10 mm # its thickness
  load dead = 60 kN # unfactored; the code's combinations are formed
  load live = 55 kN
  bolts { size = M20; grade = 4.6; count = auto } # or rivets, or welds
}
`,
	},
	Read: func(b *read.Block) design.Item {
		b.Require("length")
		b.Forbid("reversal", "applies only to a tie; a strut that a combination pulls is checked in tension")
		s := &design.Strut{Member: readMember(b)}
		s.Length, s.Buckling = b.Quantity("length"), readBuckling(b, s.Section)
		s.Loads, s.Full = readAxialLoads(b)
		return s
	},
}

// bucklingProperties are what struts and the bars of a truss have beyond a tie's.
var bucklingProperties = []schema.Property{
	{Key: "length_out", Label: "Length out of plane", Unit: unit.M, Example: "4.8 m",
		Help: "The distance between restraints out of the plane of the truss. The default is the length."},
	{Key: "continuous", Label: "Continuous", Type: schema.YesNo, Default: "no",
		Help: "Whether it runs on past its joints, as a chord does. It is then also taken as loaded through its centroid."},
	{Key: "K", Label: "Effective length factor", Example: "0.85",
		Help: "The effective length factor in the plane of the truss. The default is 0.85 for angles held by two or more fasteners or by welds, and otherwise 1."},
	{Key: "restraint", Label: "Restraint by the gusset", Type: schema.Word, Words: []string{"hinged", "fixed"},
		Help: "How the gusset holds an angle that is loaded through one leg, for Table 12 of IS 800:2007. The default is hinged."},
	forming,
}

func readBuckling(b *read.Block, choice design.SectionChoice) design.Buckling {
	return design.Buckling{LengthOut: b.Quantity("length_out"), Continuous: b.Yes("continuous"), K: b.Quantity("K"),
		FixedGusset: b.Word("restraint") == "fixed", HotRolled: readForming(b, choice)}
}

var forming = schema.Property{Key: "forming", Label: "Forming of the tube", Type: schema.Word, Words: []string{"cold", "hot"}, Default: "cold",
	Help: "Whether a tube is cold formed (buckling class b) or hot rolled (class a), under IS 800:2007."}

// readForming reports whether a tube is hot rolled.
func readForming(b *read.Block, choice design.SectionChoice) bool {
	tube := func(p design.Profile) bool {
		return !p.Pair && (p.Piece.Shape == section.CircularTube || p.Piece.Shape == section.RectangularTube)
	}
	if b.Common().Code != design.IS800_2007 || !slices.ContainsFunc(choice.Candidates, tube) {
		b.Forbid("forming", "applies only to a single tube under IS 800:2007")
		return false
	}
	return b.Word("forming") == "hot"
}
