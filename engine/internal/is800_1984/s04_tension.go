package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the rules on ties.
var (
	TensionClause        = cl("4.1.1")
	EffectiveAreaClause  = cl("4.2.1")
	DeductionClause      = cl("3.6.2")
	TieSlendernessClause = cl("3.7")
)

var tensileStress = sheet.Define("sigma_at", "0.6 * f_y", unit.MPa, "Permissible stress in tension", TensionClause)

// The net effective area of a section that is connected by only a part of it, and the force that it may carry.
var (
	SingleAngleFactor = sheet.Define("k", "3 * A_1 / (3 * A_1 + A_2)", unit.None, "Effective share of the outstand", EffectiveAreaClause)
	TeeOrPairFactor   = sheet.Define("k", "5 * A_1 / (5 * A_1 + A_2)", unit.None, "Effective share of the outstand", EffectiveAreaClause)
	NetEffectiveArea  = sheet.Define("A_n", "A_1 + k * A_2", unit.MM2, "Net effective area", EffectiveAreaClause)
	SafeTension       = sheet.Define("P_t", "A_n * sigma_at", unit.KN, "Permissible tension", TensionClause)
)

// TensileStress puts sigma_at on the sheet.
func TensileStress(s *sheet.Sheet, in Stressed, raised bool) float64 {
	return Permissible(s, "sigma_at", in, raised, func(symbol string) {
		if set := s.Item().Permissible.Tension; set > 0 {
			s.LookUp(symbol, set, unit.MPa, "Permissible stress in tension, set by the designer", sheet.Designer)
			return
		}
		s.Evaluate(tensileStress.As(symbol))
	})
}
