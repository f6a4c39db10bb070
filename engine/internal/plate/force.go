// Package plate is the end of a plate, or of the flat part of a section, that passes an axial force to
// another: where its fasteners or welds go, what they carry, how the plate can tear, and how it is drawn.
// Members and joints are both built on it.
//
// Along is measured from the plate's end towards the body of the member, and across from its heel or edge.
package plate

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Demand is the size of an axial force under one combination.
type Demand struct {
	loads.Combination
	Force   float64
	Raised  bool          // IS 800:1984 raises the permissible stresses for it
	effects []design.Load // signed so that they add up to Force
}

// Record shows the force under a symbol, and names its combination for the checks that follow.
func (d Demand) Record(s *sheet.Sheet, symbol, description string) {
	d.Combination.Record(s, loads.Action{Symbol: symbol, Description: description, Unit: unit.KN, Effects: d.effects})
}

// Demands are the combinations that can govern: the greatest force at ordinary stresses and, if it is
// greater still, the greatest at raised ones.
type Demands []Demand

// Greatest finds the combinations that can govern, taking each force by its size.
func Greatest(code design.Code, combinations []loads.Combination, effects []design.Load) Demands {
	var found Demands
	for _, raised := range []bool{false, true} {
		var best *Demand
		for _, c := range combinations {
			force := math.Abs(c.Total(effects))
			if (code == design.IS800_1984 && c.RaisesStresses(effects)) == raised && (best == nil || force > best.Force) {
				best = &Demand{Combination: c, Force: force, Raised: raised}
			}
		}
		if best != nil && (len(found) == 0 || best.Force > found[0].Force) {
			best.effects = loads.Scaled(effects, math.Copysign(1, best.Total(effects)))
			found = append(found, *best)
		}
	}
	return found
}

// governing is the demand that uses most of a permissible stress. There must be at least one.
func (d Demands) governing(s *sheet.Sheet, stress func(trial *sheet.Sheet, raised bool) float64) Demand {
	worst := d[0]
	if len(d) > 1 {
		s.Compute(func(trial *sheet.Sheet) {
			if d[1].Force/stress(trial, true) > d[0].Force/stress(trial, false) {
				worst = d[1]
			}
		})
	}
	return worst
}

// Explain says why the greatest force need not govern, if it acts with raised stresses.
func (d Demands) Explain(s *sheet.Sheet) {
	if len(d) > 1 {
		s.Say(is800_1984.IncreaseClause, "With wind or earthquake the permissible stresses are raised: by a third in steel, and by a quarter "+
			"in rods, fasteners and welds. Each part is checked for the combination that uses most of its stress.")
	}
}

// OnSteel is the demand that governs the steel in tension.
func (d Demands) OnSteel(s *sheet.Sheet, in is800_1984.Stressed) Demand {
	return d.governing(s, func(trial *sheet.Sheet, raised bool) float64 { return is800_1984.TensileStress(trial, in, raised) })
}

// OnConnection is the demand that governs fasteners and welds.
func (d Demands) OnConnection(s *sheet.Sheet) Demand {
	return d.governing(s, func(trial *sheet.Sheet, raised bool) float64 {
		return is800_1984.Permissible(trial, "sigma", is800_1984.InFastener, raised, func(symbol string) { trial.Bind(symbol, 1, unit.MPa) })
	})
}

// Force is what a connection carries, as symbols on the sheet.
type Force struct {
	Symbol  string // the one that is checked; it is Unloaded if the connection is only rated
	Sizing  string // the one that counts and lengths are worked from; empty if there is none
	Service string // the one that slip at the service load is checked under
	Raised  bool
	Under   string // the combination
}

// LeastActionName stands for the combination where the minimum design action governs.
const LeastActionName = "minimum design action"

// Loaded puts on the sheet the force of a connection that has loads. known is the symbol that already
// holds the demand, or is empty. Under the 2007 code capacity is that of the member, which sets the minimum.
func Loaded(s *sheet.Sheet, d Demand, known, capacity string) Force {
	old := s.Item().Code == design.IS800_1984
	force := Force{Symbol: known, Raised: d.Raised, Under: d.Name}
	if known == "" {
		if force.Symbol = "F_c"; old {
			force.Symbol = "F"
		}
		scope := s.Scope()
		d.Record(scope, force.Symbol, "Force on the connection")
		s.Bind(force.Symbol, scope.Value(force.Symbol), unit.KN)
	}
	if !old {
		if s.Evaluate(is800_2007.LeastAction.With("T", force.Symbol, "T_dg", capacity)) > s.Value(force.Symbol) {
			force.Under = LeastActionName
		}
		force.Symbol = "F"
	}
	force.Sizing, force.Service = force.Symbol, force.Symbol
	return force
}

// Full puts on the sheet the force that develops a member, whose strength is the least of some symbols.
func Full(s *sheet.Sheet, strengths ...string) Force {
	s.Evaluate(Least("F", strengths, "Force that develops the member in full"))
	return Force{Symbol: "F", Sizing: "F", Service: "F", Under: "full strength"}
}

// Rated is the force of a connection that has no load. If its size is open, it is chosen for the least
// of the member's strengths.
func Rated(s *sheet.Sheet, open bool, strengths ...string) Force {
	s.Unloaded("F")
	force := Force{Symbol: "F", Service: "F"}
	if open {
		s.Evaluate(Least("F_s", strengths, "With no load, the connection is sized for the member's strength"))
		force.Sizing = "F_s"
	}
	return force
}

// AtService adds the service load, for bolts that may slip beyond it. Where a load is given already
// factored, slip is checked under the design force.
func (f Force) AtService(s *sheet.Sheet, effects []design.Load) Force {
	cases := loads.Cases(effects)
	service := Greatest(s.Item().Code, loads.Service(s, cases), effects)
	if len(service) == 0 || slices.ContainsFunc(cases, func(c design.Case) bool { return c.Kind == design.Combined }) {
		s.Say(sheet.Choice, "The service load is not known, so slip is checked under the design force.")
		return f
	}
	scope := s.Scope()
	service[0].Record(scope, "F_ser", "Service load")
	s.Bind("F_ser", scope.Value("F_ser"), unit.KN)
	f.Service = "F_ser"
	return f
}

// Least is the rule that takes the least of some forces.
func Least(symbol string, of []string, description string) sheet.Rule {
	text := of[0]
	if len(of) > 1 {
		text = "min(" + strings.Join(of, ", ") + ")"
	}
	return sheet.Compose(symbol, text, unit.KN, description, sheet.NoClause)
}

// Times writes a product for some like pieces.
func Times(pieces int, product string) string {
	if pieces == 1 {
		return product
	}
	return strconv.Itoa(pieces) + " * " + product
}
