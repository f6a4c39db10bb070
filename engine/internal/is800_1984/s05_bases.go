package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// SlabBending is the permissible bending stress in a slab base of any steel, and UsualBearing the pressure
// that custom allows on concrete of which nothing is known.
const SlabBending, UsualBearing = 185.0, 4.0

// The rules for a slab base under an axial load. That for a solid round column is empirical.
var (
	ConcreteBearing    = sheet.Define("w_lim", "0.25 * f_ck", unit.MPa, "Permissible pressure on the concrete", sheet.Choice)
	SlabThickness      = sheet.Define("t_req", "sqrt(3 * w / sigma_bs * (a^2 - b^2 / 4))", unit.MM, "Thickness needed", CompressionClause)
	RoundSlabThickness = sheet.Define("t_req", "10 mm * sqrt(90 * (P / 1 kN) / (16 * (sigma_bs / 1 MPa)) * B / (B - d_0))", unit.MM,
		"Thickness needed under a solid round column", CompressionClause)
	RoundSlabLeastSide = sheet.Define("B_min", "1.5 * (d_0 + 75 mm)", unit.MM, "Least side", CompressionClause)
	RoundSlabSide      = sheet.Detailing("base.side", "B >= B_min", "Side of the slab", CompressionClause)
)
