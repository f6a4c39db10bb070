package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// LeastAction is the force that the end or the splice of an axial member is designed for.
var LeastAction = sheet.Define("F", "max(T, 0.3 * T_dg)", unit.KN, "Force on the connection, at least the minimum design action", cl("10.7"))

// LugClause is the authority for the forces on lug angles.
var LugClause = cl("10.12")
