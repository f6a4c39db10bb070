package beam

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/deflection"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// deflected is the deflection that comes nearest to its limit.
type deflected struct {
	loads.Combination
	band      analysis.Band // times the stiffness
	stiffness float64
	region    interval
	peak      analysis.Extreme
}

func (d *deflected) size() float64 { return math.Abs(d.peak.Value) / d.stiffness }

func (m *member) limit(region interval) deflection.Limit {
	overhang, stated := m.overhangs(region), m.SpanLimit
	if overhang && m.CantileverLimit > 0 {
		stated = m.CantileverLimit
	}
	return deflection.For(m.Code, overhang, stated)
}

// worstDeflection searches every span and cantilever under every combination.
func (c *checker) worstDeflection(sol *solution, combinations []loads.Combination, weight float64) *deflected {
	var found *deflected
	highest := -1.0
	for _, in := range combinations {
		band := sol.envelope(in, weight).Band(analysis.Deflection)
		for _, region := range c.regions {
			n := c.limit(region).N
			peak := band.Peak(region.From, region.To)
			if share := math.Abs(peak.Value) * n / lengthOf(region); share > highest*(1+record.Tolerance) {
				found, highest = &deflected{in, band, c.Steel.E * c.sec.Iz, region, peak}, share
			}
		}
	}
	return found
}

func (c *checker) deflection(s *sheet.Sheet) {
	if c.Forces != nil {
		s.NotChecked("Deflection, which a table of forces does not give")
		return
	}
	factored := c.Code == design.IS800_2007 && slices.ContainsFunc(c.loading.cases, func(of design.Case) bool { return of.Kind == design.Combined })
	switch {
	case factored:
		s.NotChecked("Deflection under the design load, which is factored: give the loads case by case")
	case len(c.loading.service) == 0:
		s.NotChecked("Deflection, as the beam has no load to which the limit applies")
	}
	if len(c.loading.service) == 0 {
		if c.SpanLimit > 0 {
			s.Warn(sheet.NoClause, "The deflection limit is not used, as there is no service load to check it against.")
		}
		return
	}
	d := c.worstDeflection(c.analysed.solution, c.loading.service, c.analysed.ownWeight)
	c.deflected = d
	s = s.Scope()
	s.Heading("Deflection")
	if c.Code == design.IS800_2007 && d.Clause != sheet.Designer && !c.unloaded {
		s.Say(sheet.NoClause, "The dead load is left out. Any of it that is added after construction counts under Table 6, and is not included here.")
	}
	material.Modulus(s)
	c.showLimit(s, d.region)
	if c.unloaded {
		s.Unloaded("delta")
	} else {
		c.showDeflection(s, d)
	}
	deflection.Check(s)
}

func (c *checker) showLimit(s *sheet.Sheet, region interval) float64 {
	what := pick(c.overhangs(region), "Length of the cantilever", "Span")
	if len(c.regions) > 1 && s.Working() {
		what += " that governs, from " + stretch(region)
	}
	s.Given("L", lengthOf(region), unit.MM, what)
	return c.limit(region).Show(s)
}

func (c *checker) showDeflection(s *sheet.Sheet, d *deflected) {
	if s.Under(d.Name); !s.Working() {
		s.Bind("delta", d.size(), unit.MM)
		return
	}
	if !c.textbook(s, d.Combination, expected{deflectionFormula, "delta", d.size()}) {
		what := pick(d.peak.Value < 0, "Upward deflection", "Deflection") + " at " + metres(d.peak.X) + ", " + d.Name
		s.Analysed("delta", d.size(), unit.MM, what+pick(len(c.layers) > 0, ", allowing for curtailment", ""))
	}
	s.Bind("delta", d.size(), unit.MM)
	s.Figure(func() record.Figure { return c.deflectionDiagram(d) })
}
