package kinds

import (
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var tie = &read.Kind{
	Schema: &schema.Block{
		Key:        "tie",
		Help:       "A member in tension, with its end connection. Positive loads pull. With no load it is rated.",
		Properties: read.ItemProperties(memberProperties, []schema.Property{axialLoad}),
		Example: `# A member in tension. Change the values, then run: steelcalc build FILE
tie T1 "Bottom chord" {
  section   = ISA 100x75x8 # or: lightest ISA
  length    = 2.4 m
  gusset    = 10 mm # its thickness
  load dead = 60 kN # unfactored; the code's combinations are formed
  load live = 55 kN
  bolts { size = M20; grade = 4.6; count = auto } # or rivets, or welds
}
`,
	},
	Read: func(b *read.Block) design.Item {
		t := &design.Tie{Member: readMember(b)}
		t.Length = b.Quantity("length")
		if b.Has("reversal") || b.Has("length") {
			t.Reversal = design.Reversal(b.Choice("reversal"))
		}
		t.Loads, t.Full = readAxialLoads(b)
		return t
	},
}

// memberProperties are what ties, struts and the bars of a truss share.
var memberProperties = slices.Concat([]schema.Property{
	{Key: "section", Label: "Section", Type: schema.Section, List: true, Required: true, Example: "ISA 100x75x8",
		Help: "A designation, a pair such as 2 ISA 75x50x8, the name of a section block, or lightest and one or more families."},
	{Key: "length", Label: "Length", Unit: unit.M, Example: "2.4 m", Help: "The length between the intersections at its ends."},
	{Key: "gusset", Label: "Gusset thickness", Unit: unit.MM, Help: "The thickness of the gusset."},
	{Key: "connected", Label: "Connected by", Type: schema.Word, Words: []string{"long_leg", "short_leg", "web", "flange"},
		Help: "The part that meets the gusset. The default is the one usual for the shape."},
	{Key: "sides", Label: "Sides of the gusset", Type: schema.Word, Words: []string{"both", "one"}, Default: "both",
		Help: "Whether a pair has the gusset between its pieces, or stands on one side of it."},
	{Key: "tacked", Label: "Tacked together", Type: schema.YesNo, Default: "yes", Help: "Whether the pieces of a pair are tacked together along their length."},
	{Key: "threaded", Label: "Threaded", Type: schema.YesNo, Default: "no", Help: "Whether a rod has threaded ends."},
	{Key: "reversal", Label: "Reversal of stress", Type: schema.Word, Words: []string{"none", "wind", "other"}, Default: "none",
		Help: "What may put it in compression, which sets the limit on slenderness: 400, 350 or 180. With wind, the tie is not relied on when wind or earthquake reverses it."},
	{Key: "lug", Type: schema.Nested, Block: lug, Example: "section = ISA 90x60x8", Help: "Lug angles that pick up the outstanding leg of an angle, or the flanges of a channel."},
}, endProperties)

var lug = &schema.Block{Key: "lug", Help: "A lug angle, with its long leg on the gusset. It takes the member's bolts or rivets.", Properties: []schema.Property{
	{Key: "section", Label: "Lug angle", Type: schema.Section, Required: true, Example: "ISA 90x60x8", Help: "The angle."},
}}

var axialLoad = schema.Property{Key: "load", Label: "Load", Unit: unit.KN, Range: schema.AnySign, Qualifier: schema.LoadCase,
	Repeats: true, Load: true, Words: []string{"full"},
	Help: "The force in one load case. load design is already combined; load design = full asks the connection to develop the member."}

// readMember reads memberProperties, but for the length and the reversal, which a truss settles for its bars.
// A default is read, and so listed, only where it has a bearing.
func readMember(b *read.Block) design.Member {
	m := design.Member{Section: b.Section("section"), Gusset: b.Quantity("gusset")}
	if b.Has("connected") {
		m.Connected = design.LongLeg + design.Face(b.Choice("connected"))
	}
	if slices.ContainsFunc(m.Section.Candidates, func(p design.Profile) bool { return p.Pair }) {
		m.OneSide, m.Untacked = b.Word("sides") == "one", !b.Yes("tacked")
	} else {
		b.Forbid("sides", "applies only to a pair")
		b.Forbid("tacked", "applies only to a pair")
	}
	m.Threaded = b.Has("threaded") && b.Yes("threaded")
	m.Connection = readEnd(b, false)
	if lug := b.Block("lug"); lug != nil {
		m.Lug = lug.Value("section").Piece()
	}
	return m
}

// readAxialLoads reads axialLoad.
func readAxialLoads(b *read.Block) (loads []design.Load, full bool) {
	lines := b.Each("load")
	for _, l := range lines {
		switch v := l.Values[0]; {
		case !v.Is("full"):
			loads = append(loads, design.Load{Case: l.Case, Value: v.Quantity(), Span: l.Span})
		case l.Case.Kind != design.Combined || len(lines) > 1:
			v.Fail("full stands alone, as the design load", "write load design = full, and no other load")
		default:
			full = true
		}
	}
	return loads, full
}
