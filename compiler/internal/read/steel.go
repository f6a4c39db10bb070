package read

import (
	"regexp"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

const youngsModulus = 200e3

// grade is a steel of IS 2062, and its name in the older editions.
type grade struct {
	name, old string
	fy        [3]float64
	fu        float64
}

// grades are those of IS 800:2007 Table 1, and E275 of IS 2062. Plain E450 has the lower of its two ultimate stresses.
var grades = []grade{
	{"E250", "Fe 410", [3]float64{250, 240, 230}, 410},
	{"E275", "", [3]float64{275, 265, 255}, 430},
	{"E300", "Fe 440", [3]float64{300, 290, 280}, 440},
	{"E350", "Fe 490", [3]float64{350, 330, 320}, 490},
	{"E410", "Fe 540", [3]float64{410, 390, 380}, 540},
	{"E450", "Fe 570", [3]float64{450, 430, 420}, 570},
	{"E450 E", "Fe 590", [3]float64{450, 430, 420}, 590},
}

// gradeName takes off the standard's number, and the letters of quality, which do not alter the strength.
var gradeName = regexp.MustCompile(`^(?:is2062)?(e450e|f?e\d{3})w?(?:a|br?|b0|bo|c|d)?$`)

func findGrade(typed string) (design.Steel, bool) {
	if m := gradeName.FindStringSubmatch(schema.Fold(typed)); m != nil {
		for _, g := range grades {
			if schema.Fold(g.name) == m[1] || schema.Fold(g.old) == m[1] {
				return design.Steel{Name: g.name, Fy: g.fy, Fu: g.fu, E: youngsModulus}, true
			}
		}
	}
	return design.Steel{}, false
}

func gradeNames() []string {
	var names []string
	for _, g := range grades {
		names = append(names, g.name)
	}
	return names
}

var steelSchema = &schema.Block{
	Key: "steel", Usage: "steel NAME { }", Help: "A grade of your own, with one yield stress for every thickness.",
	Properties: []schema.Property{
		{Key: "fy", Unit: unit.MPa, Required: true, Most: 2000, Example: "250 MPa", Help: "The yield stress."},
		{Key: "fu", Unit: unit.MPa, Most: 2500, Example: "410 MPa", Help: "The ultimate stress. IS 800:2007 needs it."},
		{Key: "E", Unit: unit.MPa, Most: 250e3, Default: "200000 MPa", Example: "200 GPa", Help: "The modulus of elasticity."},
	},
	Example: `steel Tested { fy = 262 MPa; fu = 425 MPa }

tie T1 { section = flat 100x10; steel = Tested }
`}

type namedSteel struct {
	once
	statement *dsl.Statement
	steel     design.Steel
}

func (j *job) declareSteel(s *dsl.Statement) {
	if !j.named(s, "Mild") {
		return
	}
	if first := j.steels[s.Name.Text]; first != nil {
		j.twice("steel "+s.Name.Text, s.Name, first.statement.Name)
		return
	}
	j.steels[s.Name.Text] = &namedSteel{statement: s}
}

func (j *job) ownSteel(named *namedSteel, at diag.Span) design.Steel {
	name := named.statement.Name.Text
	sound := j.resolve(&named.once, name, at, func() {
		b := j.bind(steelSchema, named.statement, nil)
		fy := b.Quantity("fy")
		named.steel = design.Steel{Name: name, Fy: [3]float64{fy, fy, fy}, Fu: b.Quantity("fu"), E: b.Quantity("E"), Own: true}
		if b.Has("fu") && named.steel.Fu < fy && !b.Failed() {
			b.Fail(b.Where("fu"), "fu cannot be less than fy", "")
		}
	})
	if !sound {
		return design.Steel{}
	}
	return named.steel
}

// Steel reads the name of a steel block or of a grade.
func (v Value) Steel() design.Steel {
	j := v.line.block.job
	if named := j.steels[v.String()]; named != nil {
		return j.ownSteel(named, v.Span())
	}
	steel, ok := findGrade(v.String())
	if !ok {
		j.unknown(v.Span(), "steel", v.String(), func() []string { return slices.Concat(sortedKeys(j.steels), gradeNames()) },
			"use "+either(gradeNames())+", or define it: steel NAME { fy = ...; fu = ... }")
	}
	v.Show(steel.Name)
	return steel
}
