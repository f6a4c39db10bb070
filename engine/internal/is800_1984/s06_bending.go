package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for members in bending, and for the stress in a flange that can buckle sideways.
var (
	BendingClause  = place("Section 6")
	BucklingClause = cl("6.2.3")
)

// BendingStress is the permissible stress in tension, or in a compression flange that cannot buckle sideways.
var BendingStress = sheet.Define("sigma_bc", "0.66 * f_y", unit.MPa, "Permissible bending stress", BendingClause)

// The factors for curtailed and for unequal flanges. Each restates a table as the straight lines through its entries.
var (
	CurtailmentFactor = sheet.Define("k_1", "min(0.2 + psi, 1)", unit.None, "Factor for curtailed flanges", BendingClause)
	FlangeShare       = sheet.Define("omega", "I_fc / (I_fc + I_ft)", unit.None, "Share of the compression flange", BendingClause)
	InequalityFactor  = sheet.Define("k_2", "if(omega > 0.5, 1, 2) * (omega - 0.5)", unit.None, "Factor for unequal flanges", BendingClause)
)

// The thickness of the compression flange, and the depth of a rolled web.
var (
	MeanFlange      = sheet.Define("T_f", "A_fc / B_fc", unit.MM, "Mean thickness of the compression flange", BendingClause)
	CurtailedFlange = sheet.Define("T_e", "k_1 * T_f", unit.MM, "Effective thickness of the flange", BendingClause)
	ClearWebDepth   = sheet.Define("d_1", "D - 2 * (t_f + R_1)", unit.MM, "Clear depth of the web", sheet.NoClause)
)

// The elastic critical stress, and the permissible stress that follows from it.
var (
	CriticalY             = sheet.Define("Y", "26.5e5 MPa / (l / r_y)^2", unit.MPa, "Term for lateral bending", BucklingClause)
	CriticalX             = sheet.Define("X", "Y * sqrt(1 + (l * T_f / (r_y * D))^2 / 20)", unit.MPa, "Term with torsion", BucklingClause)
	GeneralCriticalStress = sheet.Define("f_cb", "k_s * k_1 * (X + k_2 * Y) * c_2 / c_1", unit.MPa, "Elastic critical stress", BucklingClause)
	// PlainCriticalStress is for equal flanges that are not curtailed, where k_1 is 1 and k_2 is 0.
	PlainCriticalStress = sheet.Define("f_cb", "k_s * X", unit.MPa, "Elastic critical stress", BucklingClause)
	StockyIncrease      = sheet.Define("k_s", "if(T_f / t_w <= 2, if(d_1 / t_w <= 1344 / sqrt(f_y / 1 MPa), 1.2, 1), 1)",
		unit.None, "Increase of 20 % for a stocky web", BucklingClause)
	BucklingStress = sheet.Define("sigma_bc", "0.66 * f_cb * f_y / (f_cb^1.4 + f_y^1.4)^(1 / 1.4)", unit.MPa,
		"Permissible stress in the compression flange", BucklingClause)
)
