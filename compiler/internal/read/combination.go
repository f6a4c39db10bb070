package read

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
)

var combinationSchema = &schema.Block{
	Key: "combination", Usage: "combination NAME { }",
	Help: "A load combination of your own. Those that you give replace the code's. A factor on wind or earthquake applies to each of its alternatives in turn; to take just one, name it, as in wind_left = 1.5.",
	Properties: append(factorProperties(), schema.Property{Key: "limit_state", Type: schema.Word, Words: []string{"strength", "service"},
		Synonyms: map[string]string{"ultimate": "strength", "serviceability": "service"}, Default: "strength", Help: "A service combination is used for deflection."}),
	Example: `combination Gravity { dead = 1.5; live = 1.5 }
combination Uplift { dead = 0.9; wind = 1.5 }

tie T1 { section = flat 100x10; load dead = 40 kN; load live = 30 kN; load wind = 20 kN }
`}

func factorProperties() []schema.Property {
	var properties []schema.Property
	for kind := design.Dead; kind < design.Combined; kind++ {
		properties = append(properties, schema.Property{Key: kind.String(), Range: schema.AnySign, Example: "1.5", Help: "The factor on " + kind.String() + " load."})
	}
	return properties
}

type combinations struct {
	statements []*dsl.Statement
	list       []design.Combination
	broken     bool
}

func (j *job) declareCombination(s *dsl.Statement) {
	c := &j.combos
	if s.Form == dsl.Block && !s.Name.Given() && s.Title.Given() {
		titled := *s
		titled.Name = s.Title
		s = &titled
	}
	first := slices.IndexFunc(c.statements, func(other *dsl.Statement) bool { return other.Name.Text == s.Name.Text })
	switch {
	case !j.named(s, "C1"):
	case first >= 0:
		j.twice("combination "+s.Name.Text, s.Name, c.statements[first].Name)
	case len(c.statements) < maxCombinations:
		c.statements = append(c.statements, s)
		return
	default:
		j.giveUp(s.Name.Span, fmt.Sprintf("too many combinations: the limit is %d", maxCombinations))
	}
	c.broken = true
}

func (j *job) readCombinations() {
	before := j.failures
	for _, s := range j.combos.statements {
		j.combos.list = append(j.combos.list, j.readCombination(s))
	}
	j.combos.broken = j.combos.broken || j.failures > before
}

func (j *job) readCombination(s *dsl.Statement) design.Combination {
	b := j.bind(withAlternatives(s), s, nil)
	c := design.Combination{Name: s.Name.Text, Span: b.Span, Service: b.Word("limit_state") == "service"}
	for _, l := range b.lines {
		loadCase, isFactor := parseCase(l.property.Key)
		if !isFactor {
			continue
		}
		factor := design.Factor{Case: loadCase, Value: l.Values[0].Quantity()}
		if slices.ContainsFunc(c.Factors, func(f design.Factor) bool { return f.Case.Kind == loadCase.Kind }) {
			b.Fail(l.statement.Key.Span, "a combination takes one factor for "+loadCase.Kind.String(), "alternatives never act together; give each its own combination")
		} else if factor.Value < 0 && loadCase.Kind != design.Wind && loadCase.Kind != design.Earthquake && loadCase.Kind != design.Temperature {
			b.Fail(l.Span, "the factor on "+loadCase.String()+" cannot be negative", "")
		}
		c.Factors = append(c.Factors, factor)
	}
	if !b.Failed() && !slices.ContainsFunc(c.Factors, func(f design.Factor) bool { return f.Value != 0 }) {
		b.Fail(b.Span, "this combination has no load in it", "add a factor, such as dead = 1.5")
	}
	slices.SortStableFunc(c.Factors, func(a, b design.Factor) int { return int(a.Case.Kind) - int(b.Case.Kind) })
	return c
}

// withAlternatives is the schema of a combination, with a property for each case like wind_left that it names.
func withAlternatives(s *dsl.Statement) *schema.Block {
	const most = 32
	spec := *combinationSchema
	for _, inner := range s.Body {
		if c, ok := parseCase(inner.Key.Text); ok && c.Kind != design.Combined && len(spec.Properties) < most && spec.Find(inner.Key.Text) == nil {
			spec.Properties = append(slices.Clip(spec.Properties), schema.Property{Key: inner.Key.Text, Range: schema.AnySign})
		}
	}
	return &spec
}
