package compression

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Governing is the combination under which an axial force uses most of a member's strength.
type Governing struct {
	loads.Combination
	Acts   bool // some combination gives a force of that sign
	Raised bool // IS 800:1984: wind or earthquake raises the permissible stress
}

// Govern finds the combination that governs where the forces are positive.
func Govern(s *sheet.Sheet, combinations []loads.Combination, forces []design.Load) (worst Governing) {
	most := 0.0
	for _, c := range combinations {
		force, raised := c.Total(forces), s.Item().Code == design.IS800_1984 && c.RaisesStresses(forces)
		if raised {
			force /= is800_1984.SteelIncrease
		}
		if force > most {
			worst, most = Governing{c, true, raised}, force
		}
	}
	return worst
}

// Thrust is an axial compression, as an action.
func Thrust(forces []design.Load) loads.Action {
	return loads.Action{Symbol: "P", Description: "Compression", Unit: unit.KN, Effects: forces}
}

// RecordThrust shows P under the governing combination or, if none acts, has the member rated.
func (g Governing) RecordThrust(s *sheet.Sheet, forces []design.Load) {
	if g.Acts {
		g.Record(s, Thrust(forces))
	} else {
		s.Unloaded("P")
	}
}
