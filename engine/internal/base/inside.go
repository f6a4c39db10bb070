package base

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The codes' rules look only at the projections, so they ask for next to no thickness of a slab that is
// little larger than its column. Thornton's yield lines give the cantilever that stands for the part
// between the flanges of an I-section.
var (
	innerCantilever = sheet.Define("a_i", "sqrt(D_c * B_c) / 4", unit.MM, "Equivalent cantilever between the flanges, after Thornton", sheet.Practice)
	innerPlastic    = sheet.Define("t_i", "a_i * sqrt(2 * w * gamma_m0 / f_y)", unit.MM, "Thickness needed between the flanges", sheet.Practice)
	innerElastic    = sheet.Define("t_i", "a_i * sqrt(3 * w / sigma_bs)", unit.MM, "Thickness needed between the flanges", sheet.Practice)
)

// hasInside reports whether the slab between the column's flanges can be worked out.
func (b slab) hasInside(s *sheet.Sheet) bool {
	shape := b.column.Shape
	if shape == section.Plated {
		shape = b.column.Piece().Shape
	}
	return s.Has("P") && (shape == section.I || shape == section.WeldedI)
}

// inside works out the thickness needed between the flanges, and warns if the slab has less. It is no rule
// of either code, so it fails nothing.
func (b slab) inside(s *sheet.Sheet) (enough bool) {
	if !b.hasInside(s) {
		return true
	}
	rule := innerElastic
	if b.limitState() {
		rule = innerPlastic
	}
	s.Evaluate(innerCantilever)
	needed := s.Evaluate(rule)
	if enough = needed <= s.Value("t"); !enough {
		s.Warn(sheet.Practice, "Between the column's flanges, which the code's rule does not look at, the slab needs a thickness of %s and has %s.",
			unit.MM.Format(needed), unit.MM.Format(s.Value("t")))
	}
	return enough
}
