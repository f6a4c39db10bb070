package column

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	endShear    = sheet.Define("V", "abs(M_1 - M_2) / L", unit.KN, "Shear", sheet.NoClause)
	flangeShear = sheet.Define("A_v", "2 * B * t_f", unit.MM2, "Shear area of the flanges", is800_2007.ShearAreaClause)
	bothPieces  = sheet.Define("A_v", "2 * A_v1", unit.MM2, "Shear area of the pair", sheet.NoClause)

	// Higher shear lowers the bending strength, and the code has no rule for that together with axial force.
	shearIsLow = sheet.Strength("shear", "V <= 0.6 * V_d", "Shear", is800_2007.LowShearClause).
			Remedy("Use a section with more shear area: high shear with axial force and bending is not covered.")
	shearStressHolds = sheet.Strength("shear", "tau_va_cal <= tau_va", "Shear", is800_1984.ShearClause)
)

// showShear binds V_z or V_y, the shear that goes with the moments about that axis. It needs L.
func (l loading) showShear(s *sheet.Sheet, axis compression.Axis) {
	l.showEndMoments(s, axis)
	s.Evaluate(endShear.As(axis.Of("V")).With("M_1", axis.Of("M")+"t", "M_2", axis.Of("M")+"b").Described("Shear with bending about " + axis.Name(l.Code)))
}

// checkShear checks the greatest shear that the end moments give about each axis. Lacing and battens are
// checked for their share with the rest of their forces.
func (c column) checkShear(s *sheet.Sheet) {
	for _, axis := range bothAxes {
		var worst loads.Combination
		most := 0.0
		for _, in := range c.bent {
			if change := math.Abs(in.Total(c.about(axis).Top) - in.Total(c.about(axis).Bottom)); change > most {
				worst, most = in, change
			}
		}
		if spanned := c.open() && (axis == compression.Y || len(c.sec.Parts) == 4); most > 0 && !spanned {
			loading{column: c, Combination: worst}.checkShearAbout(s.Scope(), axis)
		}
	}
}

func (l loading) checkShearAbout(s *sheet.Sheet, axis compression.Axis) {
	area, covered := l.shearArea(axis)
	if !covered {
		s.NotChecked("Shear with bending about " + axis.Name(l.Code) + ", and its effect on the bending strength: the rules do not cover it in this section")
		return
	}
	s.Heading("Shear with bending about " + axis.Name(l.Code))
	s.Given("L", l.height(), unit.MM, "Length of the column")
	l.showShear(s, axis)
	area(s)
	s.Under(l.Combination.Name)
	if axis == compression.Z && thinWeb(l.sec, s.Value("f_y")) {
		s.NotChecked("Shear buckling of the thin web")
	}
	if l.limitState() {
		s.Evaluate(is800_2007.PlasticShear.With("f_yw", "f_y"))
		s.Check(shearIsLow.With("V", axis.Of("V")))
		return
	}
	s.Evaluate(is800_1984.AverageShear.With("V", axis.Of("V")))
	s.Evaluate(is800_1984.AverageShearLimit)
	s.Check(shearStressHolds)
}

// shearArea gives the steps that bind A_v. Cover plates are left out of it.
func (c column) shearArea(axis compression.Axis) (steps func(*sheet.Sheet), covered bool) {
	sec, symbol := c.sec, "A_v"
	if sec.Shape == section.Pair {
		symbol = "A_v1"
	}
	if sec.Shape == section.Pair || sec.Shape == section.Plated {
		sec = sec.Piece()
	}
	rule, sizes, covered := shearRule(sec, axis)
	return func(s *sheet.Sheet) {
		own := s.Scope()
		if sec != c.sec {
			s.Say(sheet.NoClause, "The sizes that follow are those of one %s.", sec.Name)
		}
		profile.Show(own, sec, sizes...)
		if sec.Shape == section.WeldedI && axis == compression.Z {
			own.Given("d", sec.PartsIn(section.Web)[0].Section.D, unit.MM, "Depth of the web")
		}
		if !c.limitState() {
			rule = rule.Per(sheet.Choice)
		}
		if s.Bind(symbol, own.Evaluate(rule.As(symbol)), unit.MM2); symbol != "A_v" {
			s.Evaluate(bothPieces)
		}
	}, covered
}

// shearRule is the formula for a single section's shear area, and the sizes that it reads.
func shearRule(sec *section.Section, axis compression.Axis) (rule sheet.Rule, sizes []string, covered bool) {
	major, flanged := axis == compression.Z, sec.Shape == section.I || sec.Shape == section.Channel
	switch {
	case sec.Shape == section.CircularTube:
		return is800_2007.CircularShearArea, []string{"A_g"}, true
	case sec.Shape == section.RectangularTube && major:
		return is800_2007.RectangularShearArea, []string{"A_g", "D", "B"}, true
	case sec.Shape == section.RectangularTube:
		return is800_2007.RectangularShearArea.With("D", "B", "B", "D"), []string{"A_g", "D", "B"}, true
	case flanged && major:
		return is800_2007.WebShearArea, []string{"D", "t_w"}, true
	case sec.Shape == section.WeldedI && major:
		return is800_2007.WebShearArea.With("D", "d"), []string{"t_w"}, true
	case flanged || sec.Shape == section.WeldedI && bending.EqualFlanges(sec):
		return flangeShear, []string{"B", "t_f"}, true
	}
	return rule, nil, false
}

// thinWeb reports whether a section's depth is more than 67 epsilon thicknesses of its web.
func thinWeb(sec *section.Section, yield float64) bool {
	piece := sec.Piece()
	return piece.Shape != section.CircularTube && piece.D-2*(piece.Tf+piece.R1) > is800_2007.ThinWebRatio*math.Sqrt(250/yield)*piece.Tw
}
