package beam

import (
	"math"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// imposedFactor is the factor of Table 4 on dead and imposed load together.
var imposedFactor = is800_2007.StrengthFactors[0].Leading

var (
	loadFromMoment     = sheet.Define("w_u", "8 * M_d / L^2", unit.KNPerM, "Uniform load that takes up the strength", sheet.NoClause)
	loadFromDeflection = sheet.Define("w_d", "384 * E * I_z * delta_lim / (5 * L^4)", unit.KNPerM, "Uniform load that takes up the deflection allowed", sheet.NoClause)
	safeLimitState     = sheet.Define("w_safe", "max(min(w_u / gamma_f - w_s, w_d), 0 kN/m)", unit.KNPerM, "Safe imposed load, unfactored", sheet.NoClause)
	safeWorking        = sheet.Define("w_safe", "max(min(w_u, w_d) - w_s, 0 kN/m)", unit.KNPerM, "Safe load beyond its own weight", sheet.NoClause)
)

// safeLoad publishes the uniform load that the beam can carry beyond its own weight, and shows the working
// if the beam is rated. Curtailed plates suit only the loads that they were cut for, so such a beam has none.
func (c *checker) safeLoad(s *sheet.Sheet) {
	if len(c.layers) > 0 || c.Forces != nil {
		return
	}
	if c.loading.rated {
		s.Heading("Safe uniform load")
		s = s.Scope()
		if c.workSafeLoad(s) == 0 {
			s.Warn(sheet.NoClause, "The beam cannot carry its own weight.")
		}
		s.Publish("w_safe")
		return
	}
	safe := 0.0
	if s.Try(func(trial *sheet.Sheet) { safe = c.workSafeLoad(trial) }).Refusal == nil {
		publish(s, "w_safe", safe, unit.KNPerM)
	}
}

func (c *checker) workSafeLoad(s *sheet.Sheet) float64 {
	strength, governing, resistance := c.ultimateLoad(s)
	d := c.worstDeflection(c.unitSolution(s), uniformly(1), 0)
	material.Modulus(s)
	allowed := 0.0
	s.Compute(func(trial *sheet.Sheet) { allowed = c.showLimit(trial, d.region) })
	s.Bind("delta_lim", allowed, unit.MM)
	s.Bind("L", c.length, unit.M)
	symbol := pick(c.Code == design.IS800_1984, "M_r", "M_d")
	if s.Bind(symbol, resistance, unit.KNM); c.simple() && math.Abs(8*resistance/(c.length*c.length)-strength) < 1e-9*strength {
		s.Evaluate(loadFromMoment.With("M_d", symbol))
	} else {
		s.Analysed("w_u", strength, unit.KNPerM, "Uniform load that takes up the strength; "+strings.ToLower(governing)+" governs")
	}
	if c.simple() {
		s.Evaluate(loadFromDeflection)
	} else {
		s.Analysed("w_d", allowed/d.size(), unit.KNPerM, "Uniform load that takes up the deflection allowed")
	}
	if len(c.regions) > 1 {
		s.Say(sheet.Choice, "The load, own weight included, is placed on or off span by span.")
	}
	if c.Weightless {
		s.Given("w_s", 0, unit.KNPerM, "Own weight, left out")
	}
	if c.Code == design.IS800_1984 {
		return s.Evaluate(safeWorking)
	}
	s.LookUp("gamma_f", imposedFactor, unit.None, "Factor on dead and imposed load", is800_2007.CombinationClause)
	return s.Evaluate(safeLimitState)
}

// ultimateLoad finds the uniform load under which some check of strength is just met. It names that
// check, and gives the moment that the top flange resists.
func (c *checker) ultimateLoad(s *sheet.Sheet) (load float64, governing string, resistance float64) {
	try := func(w float64) float64 {
		trial := *c
		trial.unloaded, trial.rating = false, true
		trial.use(c.unitSolution(s), uniformly(w), 0)
		outcome := s.Try(trial.strength)
		if outcome.Refusal != nil {
			s.RefuseAt(outcome.Refusal.Span, outcome.Refusal.Message, outcome.Refusal.Hint)
		}
		if outcome.Headline.HasUtilisation {
			governing = outcome.Headline.Description
		}
		resistance = trial.resistance[top]
		return outcome.Utilisation
	}
	// Every check grows in step with the load, until high shear lowers the bending strength.
	const slight = 1e-3
	high := slight / try(slight)
	if c.Code == design.IS800_1984 {
		return high, governing, resistance
	}
	excess := try(high)
	if excess < 1+1e-9 {
		return high, governing, resistance
	}
	low := high / excess
	for range 20 {
		if middle := (low + high) / 2; try(middle) <= 1 {
			low = middle
		} else {
			high = middle
		}
	}
	try(high)
	return low, governing, resistance
}
