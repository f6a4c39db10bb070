package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the bending strength of a section, for a thin web and for lateral-torsional buckling.
var (
	BendingClause  = cl("8.2.1.2")
	ThinWebClause  = cl("8.2.1")
	BucklingClause = cl("8.2.2")
)

// ThinWebRatio times epsilon is the d/t_w above which a web may buckle in shear.
const ThinWebRatio = 67

// The bending strength of a section.
var (
	ElasticShare     = sheet.Define("beta_b", "Z_e / Z_p", unit.None, "Semi-compact section", BendingClause)
	FlangeShare      = sheet.Define("beta_b", "min(Z_f, Z_e) / Z_p", unit.None, "Slender web, left out", sheet.Choice)
	FlangeModulus    = sheet.Define("Z_f", "A_f * h_f", unit.MM3, "Modulus of the flanges alone", sheet.NoClause)
	SectionMoment    = sheet.Define("M_d", "min(beta_b * Z_p, 1.2 * Z_e) * f_y / gamma_m0", unit.KNM, "Bending strength of the section", BendingClause)
	CantileverMoment = sheet.Define("M_d", "min(beta_b * Z_p, 1.5 * Z_e) * f_y / gamma_m0", unit.KNM, "Bending strength of a cantilever", BendingClause)
	FlangeMoment     = sheet.Define("M_d", "min(beta_b * Z_p, 1.2 * Z_e, Z_f) * f_y / gamma_m0", unit.KNM, "Bending strength, on the flanges alone", ThinWebClause)
)

// The elastic critical moment, of a section with equal flanges and of one without.
var (
	CriticalMoment = sheet.Define("M_cr", "c_1 * sqrt(pi^2 * E * I_y / L_LT^2 * (G * I_t + pi^2 * E * I_w / L_LT^2))",
		unit.KNM, "Elastic critical moment", cl("8.2.2.1"))
	FlangeStiffnessShare  = sheet.Define("beta_f", "I_fc / (I_fc + I_ft)", unit.None, "Share of the compression flange", place("Annex E"))
	Monosymmetry          = sheet.Define("y_j", "if(beta_f > 0.5, 0.8, 1) * (2 * beta_f - 1) * h_f / 2", unit.MM, "Monosymmetry", place("Annex E"))
	UnequalCriticalMoment = sheet.Define("M_cr",
		"pi^2 * E * I_y / L_LT^2 * (sqrt(I_w / I_y + G * I_t * L_LT^2 / (pi^2 * E * I_y) + (c_3 * y_j)^2) + c_3 * y_j)",
		unit.KNM, "Elastic critical moment", cl("E-1.2"))
	ShearModulus = sheet.Define("G", "E / 2.6", unit.MPa, "Shear modulus", ElasticClause)
)

// stockyBeam is the slenderness below which lateral-torsional buckling need not be considered.
const stockyBeam = 0.4

var (
	beamSlenderness = sheet.Define("lambda_LT", "sqrt(min(beta_b * Z_p, 1.2 * Z_e) * f_y / M_cr)", unit.None, "Non-dimensional slenderness", BucklingClause)
	beamPhi         = sheet.Define("phi_LT", "0.5 * (1 + alpha_LT * (lambda_LT - 0.2) + lambda_LT^2)", unit.None, "Curve parameter", BucklingClause)
	beamReduction   = sheet.Define("chi_LT", "min(1 / (phi_LT + sqrt(phi_LT^2 - lambda_LT^2)), 1)", unit.None, "Reduction factor", BucklingClause)
	beamStress      = sheet.Define("f_bd", "chi_LT * f_y / gamma_m0", unit.MPa, "Design bending stress", BucklingClause)
	bucklingMoment  = sheet.Define("M_d", "min(beta_b * Z_p * f_bd, M_ds)", unit.KNM, "Bending strength, with buckling", BucklingClause)
)

// LateralBuckling goes from M_cr to lambda_LT, f_bd and the bending strength, which it binds to symbol.
// That is never more than the strength of the section, bound to the symbol ofSection.
func LateralBuckling(s *sheet.Sheet, rolled bool, ofSection, symbol string) float64 {
	if s.Evaluate(beamSlenderness) < stockyBeam {
		s.LookUp("chi_LT", 1, unit.None, "No reduction, as $lambda_LT < 0.4$", BucklingClause)
	} else {
		if rolled {
			s.LookUp("alpha_LT", 0.21, unit.None, "Imperfection factor, rolled section", BucklingClause)
		} else {
			s.LookUp("alpha_LT", 0.49, unit.None, "Imperfection factor, welded or built-up section", BucklingClause)
		}
		s.Evaluate(beamPhi)
		s.Evaluate(beamReduction)
	}
	s.Evaluate(beamStress)
	return s.Evaluate(bucklingMoment.As(symbol).With("M_ds", ofSection))
}
