package beam

import (
	"errors"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/deflection"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// loading is the loads on a beam, its own weight aside, and their combinations.
type loading struct {
	applied           []design.BeamLoad // with those that it carries
	carried           []carried
	cases             []design.Case
	strength, service []loads.Combination
	rated             bool      // there is no load: a uniform one stands in, to compare one place with another
	uniform           *solution // for a section that does not change along the beam
}

type carried struct {
	design.Carry
	forces []design.Load
}

var (
	dead = design.Case{Kind: design.Dead}
	live = design.Case{Kind: design.Live}
)

func newLoading(s *sheet.Sheet, m *member, from handover.From) *loading {
	l := &loading{applied: slices.Clone(m.Loads)}
	for _, carry := range m.Carries {
		forces := handover.Reaction(s, from, carry)
		l.carried = append(l.carried, carried{carry, forces})
		for _, f := range forces {
			l.applied = append(l.applied, design.BeamLoad{
				Case: f.Case, Shape: design.PointForce, From: carry.At, To: carry.At, Start: f.Value, End: f.Value, Span: carry.Span,
			})
		}
	}
	if l.rated = len(l.applied) == 0; l.rated {
		if m.Curtail || m.AutoCover {
			s.Refuse(pick(m.Curtail, "curtail", "cover"), "plates cannot be designed for a beam with no load", "give it a load")
		}
		l.strength, l.service, l.uniform = uniformly(1), uniformly(1), m.unitSolution(s)
		return l
	}
	var effects []design.Load
	if !m.Weightless {
		effects = append(effects, design.Load{Case: dead})
	}
	for i, load := range l.applied {
		if effects = append(effects, design.Load{Case: load.Case}); load.Shape == design.WholeLength {
			l.applied[i].From, l.applied[i].To = 0, m.length
		}
	}
	l.cases = loads.Cases(effects)
	l.strength = loads.Strength(s, l.cases)
	l.service = deflection.Combinations(s, l.cases)
	l.uniform = m.solve(s, m.model, l.applied, l.cases)
	return l
}

// uniformly is the combination that makes the unit solution a uniform load of w.
func uniformly(w float64) []loads.Combination {
	return []loads.Combination{{Name: "uniform load", Factors: []design.Factor{{Case: live, Value: w}}}}
}

func (m *member) unitSolution(s *sheet.Sheet) *solution {
	if m.unit == nil {
		m.unit = m.solve(s, m.model, []design.BeamLoad{{Case: live, To: m.length, Start: 1, End: 1}}, []design.Case{live})
	}
	return m.unit
}

// solution is a beam's response to each load case, and to an own weight of 1 kN/m.
type solution struct {
	applied []design.BeamLoad
	weight  *analysis.Result
	cases   []solvedCase
}

// solvedCase has a result, or else the parts of a live load that is patterned.
type solvedCase struct {
	design.Case
	result *analysis.Result
	parts  []analysis.Part
}

func (m *member) solve(s *sheet.Sheet, model *analysis.Model, applied []design.BeamLoad, cases []design.Case) *solution {
	weight, err := model.Solve(analysis.Uniform(1, 0, m.length))
	m.refuseLoad(s, err, nil)
	sol := &solution{applied: applied, weight: weight}
	for _, of := range cases {
		own := slices.DeleteFunc(slices.Clone(applied), func(l design.BeamLoad) bool { return l.Case != of })
		list := make([]analysis.Load, len(own))
		for i, l := range own {
			list[i] = convert(l)
		}
		solved := solvedCase{Case: of}
		if of.Kind == design.Live && len(m.regions) > 1 {
			solved.parts, err = model.SolveParts(list...)
		} else {
			solved.result, err = model.Solve(list...)
		}
		m.refuseLoad(s, err, own)
		sol.cases = append(sol.cases, solved)
	}
	return sol
}

func convert(l design.BeamLoad) analysis.Load {
	switch l.Shape {
	case design.PointForce:
		return analysis.Point(l.Start, l.From)
	case design.PointCouple:
		return analysis.Couple(l.Start, l.From)
	default:
		return analysis.Varying(l.Start, l.From, l.End, l.To)
	}
}

func (m *member) refuseLoad(s *sheet.Sheet, err error, list []design.BeamLoad) {
	var bad *analysis.LoadError
	switch {
	case err == nil:
	case !errors.As(err, &bad) || bad.Index >= len(list) || bad.Fault == analysis.NotFinite:
		s.Refuse("", err.Error(), "check the spans and loads")
	case bad.Fault == analysis.OffBeam:
		s.RefuseAt(list[bad.Index].Span, "the load lies off the beam, which is "+metres(m.length)+" long", "measure positions from the left end, overhang included")
	default:
		s.RefuseAt(list[bad.Index].Span, "the load must end to the right of where it starts", "write 10 kN/m from 1 m to 3 m")
	}
}

// envelope is a combination's response, with an own weight per length.
func (sol *solution) envelope(in loads.Combination, weight float64) analysis.Envelope {
	var e analysis.Envelope
	var terms []analysis.Term
	for _, solved := range sol.cases {
		switch factor := in.Factor(solved.Case); {
		case factor == 0:
		case solved.result != nil:
			terms = append(terms, analysis.Term{Factor: factor, Result: solved.result})
		default:
			e = e.With(factor, solved.parts)
		}
	}
	e.Base = analysis.Combine(analysis.Term{Factor: in.Factor(dead) * weight, Result: sol.weight}, terms...)
	return e
}

func alone(of design.Case) loads.Combination {
	return loads.Combination{Factors: []design.Factor{{Case: of, Value: 1}}}
}

// reactions lists the unfactored forces on one support, case by case.
func (c *checker) reactions(support int) []design.Load {
	sol, weight := c.analysed.solution, c.analysed.ownWeight
	if c.loading.rated {
		return pick(c.Weightless, nil, []design.Load{{Case: dead, Value: weight * sol.weight.Reactions[support].Force}})
	}
	var forces []design.Load
	for _, solved := range sol.cases {
		greatest, least := sol.envelope(alone(solved.Case), weight).ReactionForce(support)
		if solved.result != nil {
			forces = append(forces, design.Load{Case: solved.Case, Value: greatest.Value})
			continue
		}
		if greatest.Value > 0 {
			forces = append(forces, design.Load{Case: live, Value: greatest.Value})
		}
		if least.Value < 0 {
			forces = append(forces, design.Load{Case: handover.Uplift, Value: least.Value})
		}
	}
	return forces
}

func (c *checker) handover() handover.Item {
	item := handover.Item{Code: c.Code, Rated: c.loading.rated}
	if c.analysed == nil {
		return item
	}
	for i, support := range c.supports {
		item.Supports = append(item.Supports, handover.Support{Forces: c.reactions(i), Fixed: support.Fixed})
	}
	return item
}
