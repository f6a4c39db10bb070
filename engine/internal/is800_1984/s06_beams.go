package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the parts of a beam's design.
var (
	FlangeSlendernessClause = cl("3.7")
	DeflectionClause        = cl("3.13")
	ShearClause             = cl("6.4")
	EquivalentStressClause  = place("Section 7")
)

// SpanDeflection is the n of span / n.
const SpanDeflection = 325

// LooseFactor lengthens a flange whose ends can twist, or whose load can move sideways with it.
const LooseFactor = 1.2

// WarpingFactors is the effective length over the span, by how the ends are held in plan.
var WarpingFactors = [...]float64{
	design.NoWarping: 1, design.FlangePartly: 0.85, design.BothPartly: 0.85, design.FlangeFully: 0.7, design.BothFully: 0.7,
}

// CantileverFactors is the effective length of a cantilever over its length, by root and tip. A held tip
// counts only where the root is built in.
var CantileverFactors = [...][4]float64{
	design.BuiltInRoot: {0.85, 0.85, 0.75, 0.5},
	design.HeldRoot:    {1, 1, 1, 1},
	design.PartialRoot: {2, 2, 2, 2},
	design.LateralRoot: {3, 3, 3, 3},
}

// Stresses in bending, and the moment of resistance.
var (
	FibreStress   = sheet.Define("sigma_cal", "M / Z", unit.MPa, "Bending stress", sheet.NoClause)
	NetModulus    = sheet.Define("Z_tn", "Z_t * A_nf / A_gf", unit.MM3, "Modulus in tension, less the holes", sheet.Practice)
	Resistance    = sheet.Define("M_r", "min(sigma_bc * Z_c, sigma_bt * Z_t)", unit.KNM, "Moment of resistance", BendingClause)
	CurtailedArea = sheet.Define("psi", "A_f1 / A_f2", unit.None, "Least area of the flanges over the greatest", BendingClause)
)

// Shear in an unstiffened web.
var (
	AverageShear        = sheet.Define("tau_va_cal", "V / A_v", unit.MPa, "Average shear stress", ShearClause)
	AverageShearLimit   = sheet.Define("tau_va", "0.4 * f_y", unit.MPa, "Permissible average shear stress", ShearClause)
	GreatestShear       = sheet.Define("tau_vm_cal", "V * Q / (I_z * t_w)", unit.MPa, "Greatest shear stress", ShearClause)
	GreatestShearLimit  = sheet.Define("tau_vm", "0.45 * f_y", unit.MPa, "Permissible greatest shear stress", ShearClause)
	WebNeedsNoStiffener = sheet.Detailing("web.thickness", "d_1 / t_w <= min(85, 1344 / sqrt(f_y / 1 MPa))", "Web thickness", BendingClause)
)

// A web under a concentrated force. n is the number of sides to which the force can spread.
var (
	BearingLimit    = sheet.Define("sigma_p", "0.75 * f_y", unit.MPa, "Permissible bearing stress", BendingClause)
	ContactStress   = sheet.Define("sigma_c_cal", "F / (b_1 * B_f)", unit.MPa, "Stress on the area of contact", BendingClause)
	CripplingLength = sheet.Define("b_c", "b_1 + n * sqrt(3) * h_2", unit.MM, "Length at the root of the web, spread at 30°", sheet.Practice)
	CripplingStress = sheet.Define("sigma_p_cal", "F / (b_c * t_w)", unit.MPa, "Stress at the root of the web", sheet.Practice)
	WebSlenderness  = sheet.Define("lambda_w", "sqrt(3) * d_1 / t_w", unit.None, "Slenderness of the web as a strut", BendingClause)
	WebBuckling     = sheet.Define("F_wb", "sigma_ac * t_w * (b_1 + n * D / 2)", unit.KN, "Safe force on the web as a strut", BendingClause)
)

// The equivalent stress at the root of the web.
var (
	RootStress        = sheet.Define("f_b", "M * y_w / I_z", unit.MPa, "Bending stress at the root of the web", sheet.NoClause)
	BendingAndShear   = sheet.Define("sigma_e_cal", "sqrt(f_b^2 + 3 * f_v^2)", unit.MPa, "Equivalent stress", EquivalentStressClause)
	BearingInTension  = sheet.Define("sigma_e_cal", "sqrt(f_b^2 + f_p^2 + f_b * f_p + 3 * f_v^2)", unit.MPa, "Equivalent stress, flange in tension", EquivalentStressClause)
	BearingCompressed = sheet.Define("sigma_e_cal", "sqrt(f_b^2 + f_p^2 - f_b * f_p + 3 * f_v^2)", unit.MPa, "Equivalent stress, flange in compression", EquivalentStressClause)
	EquivalentLimit   = sheet.Define("sigma_e", "0.9 * f_y", unit.MPa, "Permissible equivalent stress", EquivalentStressClause)
)
