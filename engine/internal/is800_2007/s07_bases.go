package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the pressure under a base and for the thickness of a slab.
var (
	BasePressureClause = cl("7.4.1")
	SlabClause         = cl("7.4.3.1")
)

// The rules for a slab base under an axial load.
var (
	ConcreteBearing = sheet.Define("w_lim", "0.45 * f_ck", unit.MPa, "Bearing strength of the concrete", sheet.Choice)
	SlabThickness   = sheet.Define("t_req", "sqrt(2.5 * w * (a^2 - 0.3 * b^2) * gamma_m0 / f_y)", unit.MM, "Thickness needed", SlabClause)
	SlabOverFlange  = sheet.Detailing("base.flange", "t > t_f", "Slab thicker than flange", SlabClause)
)
