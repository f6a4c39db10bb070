package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// IS 800:1984 has the same rules for built-up members, except where a comment says otherwise.

// The authorities for laced, battened and tacked members.
var (
	LacingClause       = cl("7.6")
	LacedFactorClause  = cl("7.6.1.5")
	LacingWidthClause  = cl("7.6.2")
	LacingDepthClause  = cl("7.6.3")
	LacingAngleClause  = cl("7.6.4")
	LacingLengthClause = cl("7.6.6.3")
	BattenClause       = cl("7.7")
	TackClause         = cl("7.8.1")
	TackCountClause    = cl("7.8.2")
	TackSizeClause     = cl("7.8.4")
)

// The factors on the slenderness of a built-up member. IS 800:1984 has only that for battens.
const LacedFactor, BattenedFactor = 1.05, 1.1

// What lacing and battens share.
var (
	TransverseShear      = sheet.Define("V_t", "0.025 * P", unit.KN, "Transverse shear", LacingClause)
	TransverseWithShear  = sheet.Define("V_t", "0.025 * P + V", unit.KN, "Transverse shear", LacingClause)
	ComponentSlenderness = sheet.Define("SR_c", "C / r_c", unit.None, "Slenderness of one component", sheet.NoClause)
	ComponentLimit       = sheet.Define("SR_cmax", "min(50, 0.7 * SR)", unit.None, "Limit for a component", LacingClause)
	ComponentStocky      = sheet.Limit("component.slenderness", "SR_c <= SR_cmax", "Component slenderness", LacingClause)
)

// Lacing. IS 800:1984 bases the least thickness on the length, not the effective length.
var (
	SteepEnough      = sheet.Detailing("lacing.angle_min", "theta >= 40 deg", "Least lacing angle", LacingAngleClause)
	FlatEnough       = sheet.Detailing("lacing.angle_max", "theta <= 70 deg", "Greatest lacing angle", LacingAngleClause)
	LacingForce      = sheet.Define("F", "V_t / (N * sin(theta))", unit.KN, "Force in a bar", sheet.NoClause)
	ShortenedLacing  = sheet.Define("l_e", "0.7 * l", unit.MM, "Effective length", LacingLengthClause)
	SingleLacingThin = sheet.Define("t_min", "l_e / 40", unit.MM, "Least thickness, single lacing", LacingDepthClause)
	DoubleLacingThin = sheet.Define("t_min", "l_e / 60", unit.MM, "Least thickness, double lacing", LacingDepthClause)
	LacingWide       = sheet.Detailing("lacing.width", "b >= 3 * d", "Width of lacing", LacingWidthClause)
	LacingThick      = sheet.Detailing("lacing.thickness", "t >= t_min", "Thickness of lacing", LacingDepthClause)
	LacingStocky     = sheet.Limit("lacing.slenderness", "SR_b <= 145", "Lacing slenderness", LacingLengthClause)
)

// Battens, and the tie plates at the ends of lacing.
var (
	EnoughBays        = sheet.Detailing("battens.bays", "C <= L / 3", "At least three bays", BattenClause)
	BattenShear       = sheet.Define("V_b", "V_t * C / (N * S)", unit.KN, "Shear along the plate", BattenClause)
	BattenMoment      = sheet.Define("M_b", "V_t * C / (2 * N)", unit.KNM, "Moment at its joint", BattenClause)
	EndBattenDepth    = sheet.Define("d_min", "max(h, 2 * B_f)", unit.MM, "Least effective depth at an end", BattenClause)
	MiddleBattenDepth = sheet.Define("d_min", "max(0.75 * h, 2 * B_f)", unit.MM, "Least effective depth", BattenClause)
	BattenThin        = sheet.Define("t_min", "S / 50", unit.MM, "Least thickness", BattenClause)
	WeldedLap         = sheet.Define("l_min", "max(4 * t, 40 mm)", unit.MM, "Least lap on the flange", cl("10.5.1.2"))
)

// The tacking of a pair.
var (
	TackSpacing = sheet.Define("s_max", "min(min(40, 0.6 * SR) * r_c, 600 mm)", unit.MM, "Greatest spacing", TackClause)
	TackCount   = sheet.Define("n_tack", "max(ceil(L / s_max) - 1, 2)", unit.None, "Tacks between the ends", TackCountClause)
	TackPitch   = sheet.Define("s_tack", "L / (n_tack + 1)", unit.MM, "Spacing of the tacks", sheet.NoClause)
)

// LeastTack is the least diameter of a fastener that tacks pieces of some thickness.
func LeastTack(thickness float64) float64 {
	switch {
	case thickness <= 10:
		return 16
	case thickness <= 16:
		return 20
	}
	return 22
}
