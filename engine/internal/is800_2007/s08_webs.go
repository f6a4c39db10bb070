package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for a beam's web.
var (
	ShearClause         = cl("8.4")
	ShearAreaClause     = cl("8.4.1.1")
	ThinShearClause     = cl("8.4.2.1")
	ShearBucklingClause = cl("8.4.2.2")
	WebBucklingClause   = cl("8.7.3.1")
	WebBearingClause    = cl("8.7.4")
	LowShearClause      = cl("9.2.1")
	HighShearClause     = cl("9.2.2")
)

// The shear area, and the strength of a web that yields.
var (
	WebShearArea          = sheet.Define("A_v", "D * t_w", unit.MM2, "Shear area", ShearAreaClause)
	RectangularShearArea  = sheet.Define("A_v", "A_g * D / (B + D)", unit.MM2, "Shear area", ShearAreaClause)
	CircularShearArea     = sheet.Define("A_v", "2 * A_g / pi", unit.MM2, "Shear area", ShearAreaClause)
	StemShearArea         = sheet.Define("A_v", "(D - t_f) * t_w", unit.MM2, "Shear area: the stem alone", sheet.Choice)
	PlasticShear          = sheet.Define("V_d", "A_v * f_yw / (sqrt(3) * gamma_m0)", unit.KN, "Shear strength", cl("8.4.1"))
	UnstiffenedWebIsThick = sheet.Detailing("web.thickness", "d / t_w <= 200 * epsilon", "Web thickness", cl("8.6.1.1"))
)

var (
	criticalShear    = sheet.Define("tau_cr", "K_v * pi^2 * E / (12 * (1 - 0.3^2) * (d / t_w)^2)", unit.MPa, "Elastic critical shear stress", ShearBucklingClause)
	shearSlenderness = sheet.Define("lambda_w", "sqrt(f_yw / (sqrt(3) * tau_cr))", unit.None, "Slenderness of the web in shear", ShearBucklingClause)
	stockyShear      = sheet.Define("tau_b", "min(1 - 0.8 * (lambda_w - 0.8), 1) * f_yw / sqrt(3)", unit.MPa, "Buckling stress in shear", ShearBucklingClause)
	slenderShear     = sheet.Define("tau_b", "f_yw / (sqrt(3) * lambda_w^2)", unit.MPa, "Buckling stress in shear", ShearBucklingClause)
	bucklingShear    = sheet.Define("V_d", "d * t_s * tau_b / gamma_m0", unit.KN, "Shear strength, simple post-critical", ShearBucklingClause)
)

// ShearBuckling works out V_d for a web with stiffeners at the supports alone. webs is the symbol of the
// thickness of all the webs together, and yield that of their yield stress.
func ShearBuckling(s *sheet.Sheet, webs, yield string) float64 {
	s.LookUp("K_v", 5.35, unit.None, "Stiffeners at the supports only", ShearBucklingClause)
	s.Evaluate(criticalShear)
	if s.Evaluate(shearSlenderness.With("f_yw", yield)) < 1.2 {
		s.Evaluate(stockyShear.With("f_yw", yield))
	} else {
		s.Evaluate(slenderShear.With("f_yw", yield))
	}
	return s.Evaluate(bucklingShear.With("t_s", webs))
}

// HighShear is the share of V_d above which shear lowers the bending strength.
const HighShear = 0.6

// Bending with high shear.
var (
	ShearShare       = sheet.Define("beta", "min((2 * V / V_d - 1)^2, 1)", unit.None, "Share of the web taken by shear", HighShearClause)
	WithoutShearArea = sheet.Define("M_fd", "min(max(Z_p - A_v * D / 4, 0 mm3) * f_y / gamma_m0, M_d)", unit.KNM, "Strength without the shear area", sheet.Practice)
	OnSmallerFlange  = sheet.Define("M_fd", "min(A_f * h_f * f_y / gamma_m0, M_d)", unit.KNM, "Strength without the shear area: the smaller flange", sheet.Choice)
	PlasticWithShear = sheet.Define("M_dv", "min(M_d - beta * (M_d - M_fd), 1.2 * Z_e * f_y / gamma_m0)", unit.KNM, "Bending strength with high shear", HighShearClause)
)

// A web under a concentrated force. n is the number of sides to which the force can spread.
var (
	BearingSpread  = sheet.Define("n_2", "n * 2.5 * (t_f + R_1)", unit.MM, "Spread through flange and root, 1 in 2.5", WebBearingClause)
	WeldedSpread   = sheet.Define("n_2", "n * 2.5 * t_f", unit.MM, "Spread through the flange, 1 in 2.5", WebBearingClause)
	WebBearing     = sheet.Define("F_w", "(b_1 + n_2) * t_w * f_yw / gamma_m0", unit.KN, "Bearing strength of the web", WebBearingClause)
	BucklingSpread = sheet.Define("n_1", "n * D / 2", unit.MM, "Spread to mid-depth at 45°", WebBucklingClause)
	WebSlenderness = sheet.Define("SR_w", "K * d * sqrt(12) / t_w", unit.None, "Slenderness of the web as a strut", cl("8.7.1.5"))
	WebBuckling    = sheet.Define("F_wb", "(b_1 + n_1) * t_w * f_cd", unit.KN, "Buckling strength of the web", WebBucklingClause)
)
