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
)

// NearlyCritical is the share of f_cc at which the factor on the bending stress reaches 100 C_m. It has no
// bound beyond that, so the member is failed and the factor held, which keeps the utilisation from falling.
const NearlyCritical = 0.594

// The rules for a member whose axial stress is nearly critical, or more.
var (
	BelowCritical = sheet.Strength("interaction.critical", "f_ac <= 0.594 * f_cc", "Axial stress with bending", sheet.Choice).
			Remedy("Use a stiffer section: as $f_ac$ nears $0.6 * f_cc$, the bending stress grows without bound.")
	GreatestAmplification = sheet.Define("k", "100 * C_m", unit.None, "Factor on the bending stress, held at this as it has no bound", sheet.Choice)
)
