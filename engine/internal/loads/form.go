package loads

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
)

// workingFactors are the combinations of the 1984 code, which puts no factor on any load.
var workingFactors = []is800_2007.LoadFactors{
	{Dead: 1, Leading: 1, Accompanying: 1},
	{Dead: 1, Leading: 1, Accompanying: 1, WindOrEarthquake: 1},
	{Dead: 1, WindOrEarthquake: 1},
	{Dead: 1, Erection: 1},
	{Dead: 1},
}

// Strength lists the combinations of the cases for which the sheet's item is checked: the designer's
// own, or else the code's. It is empty only if there are no cases. Form them once for an item, outside
// any search.
func Strength(s *sheet.Sheet, cases []design.Case) []Combination {
	var formed []Combination
	for _, together := range byPlace(ordered(cases)) {
		formed = append(formed, strengthAtOnePlace(s, together)...)
	}
	return formed
}

// byPlace parts cases by the place at which they act. All that were typed have the same one.
func byPlace(cases []design.Case) [][]design.Case {
	var parts [][]design.Case
	found := map[string]int{}
	for _, c := range cases {
		at, ok := found[c.Place]
		if !ok {
			at, found[c.Place], parts = len(parts), len(parts), append(parts, nil)
		}
		parts[at] = append(parts[at], c)
	}
	return parts
}

func strengthAtOnePlace(s *sheet.Sheet, cases []design.Case) []Combination {
	formed := form(s.Item(), cases, false)
	for _, c := range cases {
		if c.Kind != design.Combined && !slices.ContainsFunc(formed, func(in Combination) bool { return in.Factor(c) != 0 }) {
			s.Refuse("load "+c.String(), fmt.Sprintf("no combination uses the %s load of %s", c, s.Item().Name),
				"give it a factor in a combination")
		}
	}
	formed = withDesignLoads(formed, cases)
	state(s, cases, formed, "Strength")
	return formed
}

// Service lists the combinations for deflection. Under the 2007 code a design load, being factored, is in none.
func Service(s *sheet.Sheet, cases []design.Case) []Combination {
	cases = ordered(cases)
	formed := form(s.Item(), cases, true)
	if s.Item().Code == design.IS800_1984 {
		return withDesignLoads(formed, cases)
	}
	state(s, nil, formed, "Service")
	return formed
}

func form(item *design.Common, cases []design.Case, service bool) []Combination {
	own := slices.DeleteFunc(slices.Clone(item.Combinations), func(c design.Combination) bool { return c.Service != service })
	switch {
	case len(own) > 0:
		return designers(own, cases)
	case item.Code == design.IS800_1984:
		return fromTable(workingFactors, cases, is800_1984.CombinationClause)
	case service:
		return fromTable(is800_2007.ServiceFactors, cases, is800_2007.CombinationClause)
	}
	return fromTable(is800_2007.StrengthFactors, cases, is800_2007.CombinationClause)
}

// fromTable applies each line of factors to every way in which the cases can act: any imposed load may
// lead or be absent, since it may relieve, and winds and earthquakes act one at a time.
func fromTable(lines []is800_2007.LoadFactors, cases []design.Case, clause record.Clause) []Combination {
	imposed := ofKinds(cases, design.Live, design.Snow, design.Crane, design.Temperature)
	var formed []Combination
	for _, line := range lines {
		sets := [][]design.Factor{factored(ofKinds(cases, design.Dead), line.Dead)}
		if line.Leading != 0 {
			sets = crossed(sets, imposedSets(imposed, line.Leading, line.Accompanying))
		}
		if line.WindOrEarthquake != 0 {
			sets = crossed(sets, oneAtATime(ofKinds(cases, design.Wind, design.Earthquake), line.WindOrEarthquake))
		}
		if line.Erection != 0 {
			sets = crossed(sets, oneAtATime(ofKinds(cases, design.Erection), line.Erection))
		}
		for _, set := range sets {
			formed = appendNew(formed, Combination{Name: nameOf(set), Factors: set, Clause: clause})
		}
	}
	return formed
}

// imposedSets lists each choice of a leading load with each subset of the others, the fullest first.
func imposedSets(imposed []design.Case, leading, accompanying float64) [][]design.Factor {
	var sets [][]design.Factor
	for present := 1<<len(imposed) - 1; present > 0; present-- {
		for lead := range imposed {
			if present>>lead&1 == 0 {
				continue
			}
			var set []design.Factor
			for i, c := range imposed {
				switch {
				case present>>i&1 == 0:
				case c.Kind == imposed[lead].Kind: // the patterns of one live load lead together
					set = append(set, design.Factor{Case: c, Value: leading})
				default:
					set = append(set, design.Factor{Case: c, Value: accompanying})
				}
			}
			sets = append(sets, set)
		}
	}
	return sets
}

// designers applies the designer's combinations to the cases that the item has.
func designers(own []design.Combination, cases []design.Case) []Combination {
	var formed []Combination
	for _, c := range own {
		sets := [][]design.Factor{nil}
		for _, f := range c.Factors {
			matching := slices.DeleteFunc(ofKinds(cases, f.Case.Kind), func(has design.Case) bool {
				return f.Case.Variant != "" && has.Variant != f.Case.Variant
			})
			if f.Value != 0 && len(matching) > 0 {
				sets = crossed(sets, oneAtATime(matching, f.Value))
			}
		}
		for _, set := range sets {
			formed = appendNew(formed, Combination{Name: c.Name + ": " + nameOf(set), Factors: set, Clause: sheet.Designer})
		}
	}
	return formed
}

// withDesignLoads adds loads that are already combined. Beside other cases, such as a beam's own weight,
// each is taken both with their combinations and alone, and those without it too, so that neither relieves the other.
func withDesignLoads(formed []Combination, cases []design.Case) []Combination {
	var all []Combination
	for _, c := range ofKinds(cases, design.Combined) {
		alone := []design.Factor{{Case: c, Value: 1}}
		for _, other := range formed {
			all = append(all, Combination{Name: other.Name + " + " + Short(c), Factors: slices.Concat(other.Factors, alone), Clause: other.Clause})
		}
		all = append(all, Combination{Name: nameOf(alone), Factors: alone})
	}
	return append(all, formed...)
}

func ofKinds(cases []design.Case, kinds ...design.LoadKind) []design.Case {
	return slices.DeleteFunc(slices.Clone(cases), func(c design.Case) bool { return !slices.Contains(kinds, c.Kind) })
}

func factored(cases []design.Case, factor float64) []design.Factor {
	factors := make([]design.Factor, len(cases))
	for i, c := range cases {
		factors[i] = design.Factor{Case: c, Value: factor}
	}
	return factors
}

func oneAtATime(cases []design.Case, factor float64) [][]design.Factor {
	return slices.Collect(slices.Chunk(factored(cases, factor), 1))
}

func crossed(first, second [][]design.Factor) [][]design.Factor {
	var sets [][]design.Factor
	for _, a := range first {
		for _, b := range second {
			sets = append(sets, slices.Concat(a, b))
		}
	}
	return sets
}

func appendNew(formed []Combination, c Combination) []Combination {
	if len(c.Factors) == 0 || slices.ContainsFunc(formed, func(old Combination) bool { return slices.Equal(old.Factors, c.Factors) }) {
		return formed
	}
	return append(formed, c)
}
