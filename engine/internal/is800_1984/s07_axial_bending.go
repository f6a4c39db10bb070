package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for axial force with bending.
var (
	AlongMemberClause  = cl("7.1.1(a)")
	AtSupportsClause   = cl("7.1.1(b)")
	WithTensionClause  = cl("7.1.2")
	MomentFactorClause = cl("7.1.3")
)

// SwayMomentFactor is C_m for a member that sways. Below LightThrust, as a share of the permissible axial
// stress, moments are not amplified.
const SwayMomentFactor, LightThrust = 0.85, 0.15

// The stresses that the interaction equations add up.
var (
	AxialStress      = sheet.Define("f_ac", "P / A_e", unit.MPa, "Axial stress", sheet.NoClause)
	FlexuralStress   = sheet.Define("f_b", "M / Z_e", unit.MPa, "Bending stress", sheet.NoClause)
	ShortStrutStress = sheet.Define("sigma_a", "0.6 * f_y", unit.MPa, "Permissible axial stress, without buckling", AtSupportsClause)
	Amplification    = sheet.Define("k", "C_m / (1 - f_ac / (0.6 * f_cc))", unit.None, "Factor on the bending stress", AlongMemberClause)
	BelowCritical    = sheet.Strength("interaction.member", "f_ac < 0.6 * f_cc", "Axial stress with bending", AlongMemberClause)
)
