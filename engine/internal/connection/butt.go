package connection

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	fullThroat    = sheet.Define("t_t", "t", unit.MM, "Throat, complete penetration", is800_2007.ButtThroatClause)
	partialThroat = sheet.Define("t_t", "5 / 8 * t", unit.MM, "Throat, incomplete penetration", sheet.Practice)
)

// thickestSquare is the thickest plate that is usually butt welded without a groove.
const thickestSquare = 8.0

// ButtStrength works out the throat t_t and the strength per length q_w of a butt weld, whose thinner
// plate is t thick. yield is the symbol of the lesser yield stress of the plates. It returns the authority
// for checking a force against them.
func ButtStrength(s *sheet.Sheet, w *design.Welds, yield string, raised bool) record.Clause {
	code := s.Item().Code
	switch {
	case w.Groove.Double:
		s.Evaluate(fullThroat.Per(weldClause(code, is800_2007.ButtThroatClause)))
	case code == design.IS800_1984:
		s.Evaluate(partialThroat.Per(is800_1984.WeldClause))
	default:
		s.Evaluate(partialThroat)
	}
	if !w.Groove.Double {
		s.Say(sheet.Practice, "A weld that is not cut and laid from both faces is taken not to penetrate fully. "+
			"It must not carry dynamic or alternating stress, nor bending about its own length.")
	}
	if w.Groove.Shape == "square" && s.Value("t") > thickestSquare {
		s.Warn(sheet.Practice, "A square butt weld is unlikely to reach this throat in a plate over %s. Cut a groove.", unit.MM.Format(thickestSquare))
	}
	clause, stress := weldClause(code, is800_2007.WeldStrengthClause), "f_wd"
	if code == design.IS800_1984 {
		is800_1984.ButtWeldStress(s, yield, w.Site, raised)
		stress = "sigma_w"
	} else {
		is800_2007.ButtWeldStress(s, yield, w.Site)
	}
	s.Evaluate(weldValue.With("f_wd", stress).Per(clause))
	return clause
}
