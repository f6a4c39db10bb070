package column

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	weakerInTension = sheet.Define("T_d", "min(T_dg, T_dn)", unit.KN, "Design tensile strength", is800_2007.TensionClause)
	holdsTension    = sheet.Strength("tension.section", "T <= T_d", "Tension", sheet.NoClause)
)

// tension is the axial force with its sign turned.
func tension(thrust []design.Load) loads.Action {
	return loads.Action{Symbol: "T", Description: "Tension", Unit: unit.KN, Effects: loads.Scaled(thrust, -1)}
}

func (c column) checkTension(s *sheet.Sheet) {
	s.Heading("Axial tension")
	c.pulled.Record(s, tension(c.thrust))
	strength, clause := tensileStrength(s, "A_g", "A_g", c.pulled.Raised)
	s.Publish("T", strength)
	s.Check(holdsTension.With("T_d", strength).Per(clause))
	s.NotChecked("Rupture at holes or at the end connections in tension: the gross section is used")
}

// tensileStrength works out the strength of an evenly stressed piece from the symbols of its gross and net
// areas. It returns that of the strength, and the authority for it.
func tensileStrength(s *sheet.Sheet, gross, net string, raised bool) (string, record.Clause) {
	if s.Item().Code == design.IS800_1984 {
		is800_1984.TensileStress(s, is800_1984.InSteel, raised)
		s.Evaluate(is800_1984.SafeTension.With("A_n", net))
		return "P_t", is800_1984.TensionClause
	}
	is800_2007.SafetyFactors(s, is800_2007.GammaM0, is800_2007.GammaM1)
	s.Evaluate(is800_2007.GrossYield.With("A_g", gross).Described("Strength in yielding"))
	s.Evaluate(is800_2007.NetRupture.With("A_n", net).Described("Strength in rupture"))
	s.Evaluate(weakerInTension)
	return "T_d", is800_2007.TensionClause
}
