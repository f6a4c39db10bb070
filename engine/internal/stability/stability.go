// Package stability checks that a body does not overturn, slide or lift.
package stability

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Both codes count nine tenths of the dead load that steadies a body, and none of the imposed load.
var (
	restoringMoment = sheet.Define("M_r", "0.9 * M_rDL", unit.KNM, "Restoring moment counted", sheet.NoClause)
	steadyingWeight = sheet.Define("W", "0.9 * W_DL", unit.KN, "Weight counted", sheet.NoClause)
	friction        = sheet.Define("H_r", "mu * W", unit.KN, "Resistance to sliding", sheet.NoClause)
	liftedFriction  = sheet.Define("H_r", "mu * max(W - U, 0 kN)", unit.KN, "Resistance to sliding", sheet.NoClause)

	staysUp   = sheet.Strength("stability.overturning", "M_o <= M_r", "Overturning", sheet.NoClause)
	staysPut  = sheet.Strength("stability.sliding", "H <= H_r", "Sliding", sheet.NoClause)
	staysDown = sheet.Strength("stability.uplift", "U <= W", "Uplift", sheet.NoClause)
)

var dead = design.Case{Kind: design.Dead}

type body struct {
	*design.Stability
	uplift []design.Load // the weights that are negative, as upward forces
}

// Check applies the rules for static equilibrium.
func Check(s *sheet.Sheet, item *design.Stability) {
	b := body{Stability: item}
	for _, c := range loads.Cases(item.Weight) {
		if weight := loads.Of(item.Weight, c); weight < 0 {
			b.uplift = append(b.uplift, design.Load{Case: c, Value: -weight})
		}
	}
	var against []string
	if len(b.Overturning)+len(b.Restoring) > 0 {
		b.overturning(s.Scope())
		against = append(against, "overturning")
	} else {
		s.NotChecked("Overturning: no moment is given")
	}
	against = append(against, b.forces(s.Scope())...)
	s.Summary("Stability as a rigid body against %s.", strings.Join(against, " and "))
	s.NotChecked("Bearing pressure, anchors, and the strength of the parts")
	s.NotChecked("Stages of erection or repair at which some of the dead load is absent")
}

// clauses are the authorities for overturning and for sliding.
func (b body) clauses() (overturning, sliding record.Clause) {
	if b.Code == design.IS800_1984 {
		return is800_1984.OverturningClause, is800_1984.SlidingClause
	}
	return is800_2007.StabilityClause, is800_2007.StabilityClause
}

// combinations forms those of some actions. The 1984 code, which has no load factors, puts its own on them here.
func (b body) combinations(s *sheet.Sheet, deadFactor, imposedFactor float64, clause record.Clause, actions ...[]design.Load) []loads.Combination {
	formed := loads.Strength(s, loads.Cases(actions...))
	if b.Code == design.IS800_1984 {
		for i, c := range formed {
			formed[i] = c.Raised(deadFactor, imposedFactor, clause)
		}
	}
	return formed
}

// steadying shows the dead load among some that steady the body, and says which others are not counted.
func steadying(s *sheet.Sheet, given []design.Load, symbol string, in unit.Unit, what string, clause record.Clause) {
	for _, c := range loads.Cases(given) {
		if value := loads.Of(given, c); c != dead && value > 0 {
			s.Say(clause, "%s: its %s of %s is not counted, since it may be absent.", loads.Words(c), what, in.Format(value))
		}
	}
	s.Given(symbol, max(0, loads.Of(given, dead)), in, "Dead load: "+what)
}

func (b body) overturning(s *sheet.Sheet) {
	clause, _ := b.clauses()
	s.Heading("Overturning")
	steadying(s, b.Restoring, "M_rDL", unit.KNM, "restoring moment", clause)
	s.Evaluate(restoringMoment.Per(clause))
	action := loads.Action{Symbol: "M_o", Description: "Overturning moment", Unit: unit.KNM, Effects: b.Overturning}
	combinations := b.combinations(s, is800_1984.OverturningDeadFactor, is800_1984.OverturningImposedFactor, clause, b.Overturning)
	if len(combinations) == 0 {
		s.Unloaded("M_o")
	} else {
		worst(s, combinations, func(c loads.Combination) float64 { return c.Total(b.Overturning) }, action).Record(s, action)
	}
	s.Check(staysUp.Per(clause))
	s.Publish("M_o", "M_r")
}

// forces checks sliding and uplift, and lists which of them it checked.
func (b body) forces(s *sheet.Sheet) (checked []string) {
	if b.Friction == 0 {
		s.NotChecked("Sliding: no force or friction is given")
	}
	if b.Friction == 0 && len(b.uplift) == 0 {
		return nil
	}
	_, clause := b.clauses()
	s.Heading("Weight")
	steadying(s, b.Weight, "W_DL", unit.KN, "weight", clause)
	s.Evaluate(steadyingWeight.Per(clause))
	s.Publish("W")
	combinations := b.combinations(s, is800_1984.SlidingFactor, is800_1984.SlidingFactor, clause, b.Sliding, b.uplift)
	lift := loads.Action{Symbol: "U", Description: "Uplift", Unit: unit.KN, Effects: b.uplift}
	if b.Friction > 0 {
		b.sliding(s.Scope(), combinations, lift, clause)
		checked = append(checked, "sliding")
	}
	if len(b.uplift) > 0 {
		s.Heading("Uplift")
		slices.MaxFunc(combinations, by(func(c loads.Combination) float64 { return c.Total(b.uplift) })).Record(s, lift)
		s.Check(staysDown.Per(clause))
		s.Publish("U")
		checked = append(checked, "uplift")
	}
	return checked
}

func (b body) sliding(s *sheet.Sheet, combinations []loads.Combination, lift loads.Action, clause record.Clause) {
	s.Heading("Sliding")
	s.Given("mu", b.Friction, unit.None, "Coefficient of friction")
	resistance := friction
	if len(b.Sliding) == 0 {
		s.Unloaded("H")
	} else {
		push := loads.Action{Symbol: "H", Description: "Sliding force", Unit: unit.KN, Effects: b.Sliding}
		shown := []loads.Action{push}
		if len(b.uplift) > 0 {
			shown = append(shown, lift)
		}
		c := worst(s, combinations, func(c loads.Combination) float64 {
			const tiny = 1e-9 // keeps the ratio finite where all the weight is lifted
			return math.Abs(c.Total(b.Sliding)) / max(s.Value("W")-c.Total(b.uplift), tiny)
		}, shown...)
		if c.Total(b.Sliding) < 0 {
			s.Say(sheet.NoClause, "The force that governs acts in the negative direction, so the signs are reversed below.")
			push.Effects = loads.Scaled(b.Sliding, -1)
		}
		c.Record(s, push)
		if c.Total(b.uplift) > 0 {
			c.Record(s, lift)
			resistance = liftedFriction
		}
	}
	s.Evaluate(resistance.Per(clause))
	s.Check(staysPut.Per(clause))
	s.Publish("H", "H_r")
}

// worst finds the combination that is most severe, and tables them all.
func worst(s *sheet.Sheet, combinations []loads.Combination, severity func(loads.Combination) float64, actions ...loads.Action) loads.Combination {
	governing := slices.MaxFunc(combinations, by(severity))
	loads.Tabulate(s, combinations, func(c loads.Combination) bool { return c.Name == governing.Name }, actions...)
	return governing
}

func by(severity func(loads.Combination) float64) func(a, b loads.Combination) int {
	return func(a, b loads.Combination) int { return cmp.Compare(severity(a), severity(b)) }
}
