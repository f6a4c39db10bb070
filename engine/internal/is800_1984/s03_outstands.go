package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// OutstandClause is the authority for the widths of plates and flanges that count in compression.
var OutstandClause = cl("3.5.2")

// The greatest ratios of width to thickness that count in compression.
var (
	OutstandLimit  = sheet.Define("rho_max", "min(16, 256 / sqrt(f_y / 1 MPa))", unit.None, "Limit for an outstand", OutstandClause)
	HeldPlateLimit = sheet.Define("rho_max", "min(50, 800 / sqrt(f_y / 1 MPa))", unit.None, "Limit for a plate held at both edges", sheet.Choice)
	WeldedWebLimit = sheet.Define("rho_max", "min(35, 560 / sqrt(f_y / 1 MPa))", unit.None, "Limit for a welded web", sheet.Choice)
)
