package kinds

import (
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var base = &read.Kind{
	Schema: &schema.Block{
		Key:  "base",
		Help: "A slab base under a column in axial compression. One with moment or uplift is refused.",
		Properties: read.ItemProperties([]schema.Property{
			{Key: "column", Label: "Column", Type: schema.Reference, Rivals: []string{"section"}, Example: "C1", Help: "The column whose section and loads it takes."},
			{Key: "section", Label: "Section", Type: schema.Section, Example: "ISHB 300", Help: "The section that stands on it, if no column is named."},
			{Key: "concrete", Label: "Concrete", Type: schema.Phrase, Rivals: []string{"bearing"}, Example: "M20",
				Help: "The grade of the concrete. The pressure is held to 0.45 of its cube strength under IS 800:2007, and to 0.25 under IS 800:1984."},
			{Key: "bearing", Label: "Bearing pressure", Unit: unit.MPa, Example: "9 MPa",
				Help: "The greatest pressure allowed, in place of concrete. Under IS 800:1984 the default is 4 MPa."},
			{Key: "length", Label: "Length", Unit: unit.MM, Words: auto, Default: "auto", Example: "450 mm", Help: "The side that lies along the depth of the section."},
			{Key: "width", Label: "Width", Unit: unit.MM, Words: auto, Default: "auto", Example: "400 mm", Help: "The side that lies along the flanges."},
			{Key: "thickness", Label: "Thickness", Unit: unit.MM, Words: auto, Default: "auto", Example: "20 mm", Help: "The thickness of the slab."},
			{Key: "load", Label: "Load", Unit: unit.KN, Range: schema.AnySign, Qualifier: schema.LoadCase, Repeats: true, Load: true,
				Help: "The downward force in one load case, added to any from the column. load design is already combined."},
			{Key: "moment", Aliases: []string{"moment_z", "moment_y", "moment_x"}, Unit: unit.KNM, Range: schema.AnySign, Qualifier: schema.LoadCase,
				List: true, Repeats: true, Load: true, Help: "Always refused: a base with moment is not covered."},
		}),
		Example: `# A slab base. Change the values, then run: steelcalc build FILE
base F1 "Stanchion base" {
  section   = ISHB 300 # or take the section and loads of a column: column = C1
  concrete  = M20
  thickness = auto # length and width are auto too
  load dead = 500 kN # unfactored; the code's combinations are formed
  load live = 400 kN
}
`,
	},
	Read: readBase,
}

func readBase(b *read.Block) design.Item {
	f := &design.Base{Concrete: readConcrete(b.Value("concrete")), Bearing: b.Quantity("bearing"), Loads: b.Loads("load"),
		Length: b.Quantity("length"), Width: b.Quantity("width"), Thickness: b.Quantity("thickness")}
	for _, line := range b.Each("moment") {
		b.Fail(line.Span, "base "+b.Common().Name+" has a moment, and a base with moment is not covered",
			"only slab bases under axial compression are checked; design this one, with its anchor bolts, in a calc block")
	}
	switch {
	case b.Has("column"):
		v := b.Value("column")
		f.Column = v.String()
		if item := b.Need(f.Column, v.Span()); item != nil && item.Shared().Kind != "column" {
			v.Fail(f.Column+" is a "+item.Shared().Kind+", not a column", "name a column, or give the base a section and loads")
		}
	case !b.Has("section"):
		b.Fail(b.Span, "base "+b.Common().Name+" needs a column or a section", "add column = C1, or section = ISHB 300 and its loads")
	default:
		if choice := b.Section("section"); choice.Lightest {
			b.Fail(b.Where("section"), "a base cannot choose the section that stands on it", "choose it in a column, and write column = C1")
		} else if len(choice.Candidates) > 0 {
			f.Section = choice.Candidates[0]
		}
	}
	return f
}

// The grades of concrete in IS 456 run from M10 to M80.
const weakestConcrete, strongestConcrete = 10, 80

// readConcrete reads M20, or a cube strength.
func readConcrete(v read.Value) float64 {
	digits, graded := strings.CutPrefix(strings.ToUpper(v.String()), "M")
	strength, err := strconv.Atoi(strings.TrimSpace(digits))
	if !graded || err != nil {
		return v.As(unit.MPa, schema.Positive)
	}
	if strength < weakestConcrete || strength > strongestConcrete {
		v.Fail("there is no concrete of grade "+v.String(), "the grades run from M10 to M80; or give the pressure as bearing")
	}
	return float64(strength)
}
