// Package deflection holds the loads and the limit for deflection, which beams and trusses share.
package deflection

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	allowed = sheet.Define("delta_lim", "L / n_d", unit.MM, "Greatest deflection allowed", sheet.NoClause)
	within  = sheet.Strength("deflection", "delta <= delta_lim", "Deflection", is800_2007.DeflectionClause)
)

// Combinations lists those for deflection. The 2007 code's lose their dead load, since its limits are for
// the loads that come later. The designer's own stand as they are.
func Combinations(s *sheet.Sheet, cases []design.Case) (kept []loads.Combination) {
	for _, in := range loads.Service(s, cases) {
		if s.Item().Code == design.IS800_1984 || in.Clause == sheet.Designer {
			kept = append(kept, in)
		} else if variable, ok := in.Without(design.Dead); ok {
			kept = append(kept, variable)
		}
	}
	return kept
}

// Limit is the n of length / n, and its authority.
type Limit struct {
	N      float64
	clause record.Clause
}

// For gives the limit that the designer stated or, if that is zero, the code's.
func For(code design.Code, cantilever bool, stated float64) Limit {
	switch {
	case stated > 0:
		return Limit{stated, sheet.Designer}
	case code == design.IS800_1984:
		return Limit{is800_1984.SpanDeflection, is800_1984.DeflectionClause}
	case cantilever:
		return Limit{is800_2007.CantileverDeflection, is800_2007.DeflectionClause}
	}
	return Limit{is800_2007.SpanDeflection, is800_2007.DeflectionClause}
}

// Show works out delta_lim from L.
func (l Limit) Show(s *sheet.Sheet) float64 {
	description := "Limit"
	if l.clause == is800_2007.DeflectionClause {
		description = "Limit for a floor or roof not liable to crack"
	}
	s.LookUp("n_d", l.N, unit.None, description, l.clause)
	return s.Evaluate(allowed)
}

// Check checks delta against delta_lim, and publishes both.
func Check(s *sheet.Sheet) {
	check := within
	if s.Item().Code == design.IS800_1984 {
		check = check.Per(is800_1984.DeflectionClause)
	}
	s.Check(check)
	s.Publish("delta", "delta_lim")
}
