package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the sizes and lengths of welds.
var (
	WeldReturnClause     = cl("10.5.1.1")
	WeldLapClause        = cl("10.5.1.2")
	LeastFilletClause    = table("21")
	ThroatLimitClause    = cl("10.5.3.1")
	ThroatClause         = cl("10.5.3.2")
	ThroatFactorClause   = table("22")
	ButtThroatClause     = cl("10.5.3.3")
	WeldLengthClause     = cl("10.5.4.1")
	WeldStrengthClause   = cl("10.5.7")
	GreatestFilletClause = cl("10.5.8")
)

// weldMetal is the ultimate stress of the weakest electrodes of IS 814.
const weldMetal = 410.0

var (
	filletStress   = sheet.Define("f_wd", "min(f_u, f_uw) / (sqrt(3) * gamma_mw)", unit.MPa, "Design stress of the weld", cl("10.5.7.1.1"))
	buttWeldStress = sheet.Define("f_wd", "f_y / gamma_mw", unit.MPa, "Design stress of the weld", sheet.Choice)
	longWeld       = sheet.Define("beta_lw", "1.2 - 0.2 * l_j / (150 * t_t)", unit.None, "Factor for a long joint, over 150 throats", cl("10.5.7.3"))

	// LeastLap is the least overlap of a welded lap.
	LeastLap = sheet.Define("L_lap_min", "max(4 * t_thin, 40 mm)", unit.MM, "Least lap", WeldLapClause)
)

func weldFactor(s *sheet.Sheet, site bool) {
	if site {
		SafetyFactors(s, GammaMWSite)
	} else {
		SafetyFactors(s, GammaMWShop)
	}
}

// FilletStress works out f_wd for a fillet or a plug weld.
func FilletStress(s *sheet.Sheet, site bool) {
	weldFactor(s, site)
	s.LookUp("f_uw", weldMetal, unit.MPa, "Ultimate stress of the weld metal, weakest electrode", sheet.Choice)
	s.Evaluate(filletStress)
}

// ButtWeldStress works out f_wd for a butt weld in tension or compression, from the yield stress that a symbol holds.
func ButtWeldStress(s *sheet.Sheet, yield string, site bool) {
	s.Say(cl("10.5.7.1.2"), "A butt weld is treated as parent metal as thick as its throat. Its yield stress is divided here "+
		"by the factor for welds, which is greater than that for yielding.")
	weldFactor(s, site)
	s.Evaluate(buttWeldStress.With("f_y", yield))
}

// LongWeld works out beta_lw if a welded joint is long enough to need it, and reports whether it is.
func LongWeld(s *sheet.Sheet, key string, length float64) bool {
	if length <= 150*s.Value("t_t") {
		return false
	}
	s.Given("l_j", length, unit.MM, "Length of the joint along the force")
	if s.Evaluate(longWeld) <= 0 {
		s.Refuse(key, "a joint "+unit.MM.Format(length)+" long leaves so small a weld no strength", "use a larger and shorter weld")
	}
	return true
}
