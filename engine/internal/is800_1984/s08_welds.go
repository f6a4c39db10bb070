package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// WeldClause is the authority for the rules on welds, for which the 1984 code refers to IS 816.
var WeldClause = record.Clause{Standard: "IS 816:1969"}

const weldShear = 108.0

var (
	parentStress = sheet.Define("sigma_w", "0.6 * f_y", unit.MPa, "Permissible stress in a butt weld, as in the parent metal", WeldClause)
	madeOnSite   = sheet.Define("sigma_w", "0.8 * sigma_shop", unit.MPa, "Permissible stress, a fifth less for a site weld", WeldClause)

	// LeastLap is the least overlap of a welded lap, and WidestSideWelds the greatest distance between
	// side welds that have no end weld.
	LeastLap        = sheet.Define("L_lap_min", "5 * t_thin", unit.MM, "Least lap", WeldClause)
	WidestSideWelds = sheet.Detailing("welds.side_spacing", "b_w <= 16 * t_thin", "Spacing of side welds", WeldClause)
)

// FilletStress puts tau_w on the sheet: the permissible shear in a fillet or a plug weld.
func FilletStress(s *sheet.Sheet, site, raised bool) {
	weldStress(s, "tau_w", site, raised, func(symbol string) {
		if set := s.Item().Permissible.WeldShear; set > 0 {
			s.LookUp(symbol, set, unit.MPa, "Permissible shear in the weld, set by the designer", sheet.Designer)
			return
		}
		s.LookUp(symbol, weldShear, unit.MPa, "Permissible shear in the weld", record.Clause{Standard: WeldClause.Standard, Place: "cl. 7.1.2"})
	})
}

// ButtWeldStress puts sigma_w on the sheet: the permissible axial stress in a butt weld, from the
// yield stress that a symbol holds.
func ButtWeldStress(s *sheet.Sheet, yield string, site, raised bool) {
	weldStress(s, "sigma_w", site, raised, func(symbol string) {
		if set := s.Item().Permissible.ButtTension; set > 0 {
			s.LookUp(symbol, set, unit.MPa, "Permissible stress in the weld, set by the designer", sheet.Designer)
			return
		}
		s.Evaluate(parentStress.As(symbol).With("f_y", yield))
	})
}

func weldStress(s *sheet.Sheet, symbol string, site, raised bool, shop func(symbol string)) {
	Permissible(s, symbol, inWeld, raised, func(symbol string) {
		if !site {
			shop(symbol)
			return
		}
		shop("sigma_shop")
		s.Evaluate(madeOnSite.As(symbol))
	})
}
