package kinds

import (
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var column = &read.Kind{
	Schema: &schema.Block{
		Key:        "column",
		Help:       "A member under axial force, with or without moments at its ends. Positive loads push. With no load it is rated.",
		Properties: read.ItemProperties(columnProperties, axisProperties("z", "major"), axisProperties("y", "minor"), builtUpProperties),
		Example: `# A column. Change the values, then run: steelcalc build FILE
column C1 "Stanchion" {
  section       = ISHB 300 # or: lightest ISHB, ISSC
  length        = 4 m
  ends          = pinned, pinned # two of pinned, fixed, guided, partial and free
  load dead     = 250 kN # unfactored; the code's combinations are formed
  load live     = 200 kN
  moment_z live = 15 kNm, 0 kNm # top, bottom; equal signs give single curvature
}
`,
	},
	Read: readColumn,
}

// columnEnds are in the order of design.ColumnEnd.
var columnEnds = []string{"pinned", "fixed", "guided", "partial", "free"}

var endSynonyms = map[string]string{"hinged": "pinned"}

var columnProperties = []schema.Property{
	{Key: "section", Label: "Section", Type: schema.Section, List: true, Required: true, Example: "ISHB 300",
		Help: "A designation, a pair such as 2 ISMC 300, the name of a section block, or lightest and one or more families."},
	{Key: "length", Label: "Length", Unit: unit.M, Example: "4 m", Help: "The overall length, and that between restraints about an axis that has none of its own."},
	{Key: "ends", Label: "Ends", Type: schema.Word, List: true, Words: columnEnds, Synonyms: endSynonyms, Default: "pinned, pinned", Rivals: []string{"K"},
		Help: "How the two ends are held, in either order. A guided end sways without turning; a partial one sways and is partly held against turning."},
	{Key: "K", Label: "Effective length factor", Example: "1.2", Help: "The effective length factor about both axes, in place of ends."},
	{Key: "K_LT", Label: "Factor for lateral-torsional buckling", Example: "1.0",
		Help: "The effective length for lateral-torsional buckling over the length about y-y. The default is the factor about y-y, but at least 1."},
	{Key: "sway", Label: "Sways", Type: schema.YesNo,
		Help: "Whether one end can move sideways, which sets the moment factors. The default is yes about an axis whose effective length factor exceeds 1."},
	forming,
	{Key: "load", Label: "Load", Unit: unit.KN, Range: schema.AnySign, Qualifier: schema.LoadCase, Repeats: true, Load: true,
		Help: "The axial force in one load case. load design is already combined."},
	{Key: "carry", Label: "Carries", Type: schema.Phrase, List: true, Repeats: true, Load: true, Example: "B1.left",
		Help: "A beam's reaction, taken case by case on the column's axis."},
}

// axisProperties are those that a column has for each axis. The 1984 code calls the major one x-x.
func axisProperties(letter, words string) []schema.Property {
	about := " about the " + words + " axis"
	properties := []schema.Property{
		{Key: "length_", Label: "Length" + about, Unit: unit.M, Example: "2 m", Help: "The length between restraints against buckling" + about + "."},
		{Key: "ends_", Label: "Ends" + about, Type: schema.Word, List: true, Words: columnEnds, Synonyms: endSynonyms, Example: "fixed, free",
			Rivals: []string{"K_" + letter}, Help: "How the ends are held against buckling" + about + "."},
		{Key: "K_", Label: "Effective length factor" + about, Example: "1.2", Help: "The effective length factor" + about + "."},
		{Key: "moment_", Label: "Moments" + about, Unit: unit.KNM, Range: schema.AnySign, Qualifier: schema.LoadCase, List: true, Repeats: true, Load: true,
			Example: "30 kNm, -15 kNm", Help: "The moments" + about + " at the top and the bottom, in one load case. Equal signs give single curvature."},
	}
	for i, p := range properties {
		if properties[i].Key += letter; letter == "z" {
			properties[i].Aliases = []string{p.Key + "x"}
		}
	}
	return properties
}

func readColumn(b *read.Block) design.Item {
	c := &design.Column{Section: b.Section("section"), Length: b.Quantity("length"), Sway: b.Yes("sway"), KLT: b.Quantity("K_LT"), Loads: b.Loads("load")}
	c.HotRolled = readForming(b, c.Section)
	c.Z, c.Y = readColumnAxis(b, "z", c.Length), readColumnAxis(b, "y", c.Length)
	if ownEnds(b, "z") && ownEnds(b, "y") {
		b.Forbid("ends", "is not used, since each axis has its own")
		b.Forbid("K", "is not used, since each axis has its own")
	}
	c.Carries = readCarries(b, false)
	readBuiltUp(b, c)
	return c
}

func ownEnds(b *read.Block, letter string) bool { return b.Has("K_"+letter) || b.Has("ends_"+letter) }

func readColumnAxis(b *read.Block, letter string, length float64) design.ColumnAxis {
	axis := design.ColumnAxis{Length: length}
	if key := "length_" + letter; !b.Has(key) {
		b.Require("length")
	} else if axis.Length = b.Quantity(key); length > 0 && axis.Length > length {
		b.Fail(b.Where(key), key+" is more than the column's length", "it is the length between restraints; for a longer effective length, give K_"+letter)
	}
	ends, factor := "ends", "K"
	if ownEnds(b, letter) {
		ends, factor = "ends_"+letter, "K_"+letter
	}
	if b.Has(factor) {
		axis.K = b.Quantity(factor)
	} else if words := b.List(ends); len(words) == len(axis.Ends) {
		axis.Ends = [2]design.ColumnEnd{design.ColumnEnd(words[0].Choice()), design.ColumnEnd(words[1].Choice())}
	} else {
		b.Fail(b.Where(ends), ends+" takes two words, one for each end", "write "+ends+" = fixed, pinned")
	}
	for _, line := range b.Each("moment_" + letter) {
		moments := line.Quantities(2, 2)
		axis.Top = append(axis.Top, design.Load{Case: line.Case, Value: moments[0], Span: line.Span})
		axis.Bottom = append(axis.Bottom, design.Load{Case: line.Case, Value: moments[1], Span: line.Span})
	}
	return axis
}

func hasPair(choice design.SectionChoice) bool {
	return slices.ContainsFunc(choice.Candidates, func(p design.Profile) bool { return p.Pair })
}
