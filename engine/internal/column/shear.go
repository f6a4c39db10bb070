package column

import (
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var endShear = sheet.Define("V", "abs(M_1 - M_2) / L", unit.KN, "Shear", sheet.NoClause)

// showShear binds V_z or V_y, the shear that goes with the moments about that axis. It needs L.
func (l loading) showShear(s *sheet.Sheet, axis compression.Axis) float64 {
	l.showEndMoments(s, axis)
	return s.Evaluate(endShear.As(axis.Of("V")).With("M_1", axis.Of("M")+"t", "M_2", axis.Of("M")+"b").Described("Shear with bending about " + axis.Name(l.Code)))
}

func (c column) checkShear(s *sheet.Sheet) {
	s.NotChecked("Shear, and its effect on the bending strength")
}
