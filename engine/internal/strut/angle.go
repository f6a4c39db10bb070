package strut

import (
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// checkOneLeg checks angles that are loaded through one leg under IS 800:2007, and returns the symbol of their strength.
func (b Bar) checkOneLeg(s *sheet.Sheet) string {
	s.Heading("Buckling of an angle loaded through one leg")
	angle, end := b.Section.Piece(), is800_2007.AngleEnd{OneFastener: !b.firm(), Fixed: b.FixedGusset}
	if b.Welded {
		s.Say(sheet.Practice, "Welds count as two bolts.")
	}
	material.Modulus(s)
	s.Given("b_1", angle.D, unit.MM, "Width of one leg")
	s.Given("b_2", angle.B, unit.MM, "Width of the other leg")
	profile.Show(s, angle, "t")
	is800_2007.OneLegStress(s, end)
	is800_2007.CompressiveStrength(s, "")
	s.Publish("P", "A_e", "lambda_e", "f_cd", "P_d")
	s.Check(is800_2007.Buckling.Per(is800_2007.OneLegClause))
	s.Figure(func() record.Figure { return compression.CurveFigure(s, is800_2007.CurveC, compression.V) })
	b.compareNewer(s, end)
	return "P_d"
}

// compareNewer shows the method that may have replaced cl. 7.5.1.2 where it gives less than the load or,
// with no load, less than the clause does.
func (b Bar) compareNewer(s *sheet.Sheet, end is800_2007.AngleEnd) {
	s.Say(is800_2007.OneLegClause, "The clause is applied as printed in 2007. Amendment No. 2 may have changed it.")
	if s.Trial() {
		return
	}
	demand := "P"
	if !s.Has(demand) {
		demand = "P_d"
	}
	var newer float64
	s.Compute(func(trial *sheet.Sheet) { newer = b.newerStrength(trial, end) })
	if newer >= s.Value(demand) {
		return
	}
	s.Heading("The newer method, for comparison")
	b.newerStrength(s.Scope(), end)
	if demand == "P" {
		s.Warn(is800_2007.NewerAngleClause, "The newer method for single angles, which Amendment No. 2 may have brought in, gives %s: less than the load of %s.",
			unit.KN.Format(newer), unit.KN.Format(s.Value("P")))
	}
}

func (b Bar) newerStrength(s *sheet.Sheet, end is800_2007.AngleEnd) float64 {
	angle, length := b.Section.Piece(), "L"
	radius := angle.Ry
	if _, out := b.planes(angle); out == compression.Z {
		radius = angle.Rz
	}
	if b.LengthOut > b.Member.Length {
		length = "L_o"
	}
	s.Given("r_a", radius, unit.MM, "Radius of gyration about a-a, parallel to the connected leg")
	compression.Ratio(s, "a", length)
	return is800_2007.NewerOneLegStrength(s, end)
}
