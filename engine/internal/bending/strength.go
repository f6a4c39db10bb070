package bending

import (
	"cmp"

	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// SectionStrength binds to symbol the design bending strength under IS 800:2007 of a section that is
// held sideways and in low shear. It also binds beta_b, or beta_by for the minor axis.
func SectionStrength(s *sheet.Sheet, b Bent, c Classification, symbol string) float64 {
	elastic, plastic, share := "Z_e", "Z_p", "beta_b"
	if b.Axis == Minor {
		elastic, plastic, share = "Z_ey", "Z_py", "beta_by"
	}
	profile.Show(s, b.Section, elastic, plastic)
	is800_2007.SafetyFactors(s, is800_2007.GammaM0)
	rule := pick(b.Cantilever, is800_2007.CantileverMoment, is800_2007.SectionMoment)
	onFlanges := b.Axis == Major && (c.ThinWeb || c.SlenderWeb)
	if onFlanges {
		flangeModulus(s, b)
		rule = is800_2007.FlangeMoment
	}
	switch {
	case onFlanges && c.SlenderWeb:
		s.Evaluate(is800_2007.FlangeShare)
	case c.Class == is800_2007.SemiCompact:
		s.Evaluate(is800_2007.ElasticShare.As(share).With("Z_e", elastic, "Z_p", plastic))
	default:
		s.LookUp(share, 1, unit.None, "Plastic or compact section", is800_2007.BendingClause)
	}
	return s.Evaluate(rule.As(symbol).With("Z_e", elastic, "Z_p", plastic, "beta_b", share))
}

func flangeModulus(s *sheet.Sheet, b Bent) {
	compressed, stretched := b.Flanges()
	if compressed.Area == 0 || stretched.Area == 0 {
		s.Refuse("section", "a web of "+b.Section.Name+" is too thin for the rules for bending", "use a thicker web")
	}
	s.Say(is800_2007.ThinWebClause, "The web is thin, so it is left to carry the shear and the flanges take all the moment.")
	show(s, "A_f", min(compressed.Area, stretched.Area), unit.MM2, pick(EqualFlanges(b.Section), "Area of a flange", "Area of the smaller flange"))
	ShowLeverArm(s, b.Section)
	s.Evaluate(is800_2007.FlangeModulus)
}

// BucklingStrength binds to symbol the design bending strength under IS 800:2007 of a section that
// [Bent.Buckles], over the effective length L_LT. It follows [SectionStrength], whose symbol is ofSection,
// and also binds M_cr, lambda_LT and f_bd. The moment is taken as uniform unless c_1 is on the sheet and
// the flanges are equal.
func BucklingStrength(s *sheet.Sheet, b Bent, ofSection, symbol string) float64 {
	if b.Least != nil {
		s.Say(sheet.Choice, "The critical moment is taken as that of the curtailed section, %s.", b.Least.Name)
	}
	sec := cmp.Or(b.Least, b.Section)
	profile.Show(s, sec, "I_y", "I_t", "I_w")
	material.Modulus(s)
	if !s.Has("G") {
		s.Evaluate(is800_2007.ShearModulus)
	}
	if EqualFlanges(sec) {
		if !s.Has("c_1") {
			s.LookUp("c_1", 1, unit.None, "Moment taken as uniform", is800_2007.BucklingClause)
		}
		s.Evaluate(is800_2007.CriticalMoment)
	} else {
		unequalCriticalMoment(s, Bent{Section: sec, Hogging: b.Hogging})
	}
	shape := b.Section.Shape
	rolled := shape == section.I || shape == section.Channel || shape == section.Tee
	return is800_2007.LateralBuckling(s, rolled, ofSection, symbol)
}

func unequalCriticalMoment(s *sheet.Sheet, b Bent) {
	b.showFlangeStiffness(s)
	ShowLeverArm(s, b.Section)
	s.Evaluate(is800_2007.FlangeStiffnessShare)
	// Under span loads Table 42 gives a larger compression flange about half the benefit that it has under uniform moment.
	if s.Evaluate(is800_2007.Monosymmetry) > 0 {
		s.LookUp("c_3", 0.5, unit.None, "Half the benefit of the larger flange, to suit any loading", sheet.Choice)
	} else {
		s.LookUp("c_3", 1, unit.None, "Moment taken as uniform", is800_2007.GradientClause)
	}
	s.Evaluate(is800_2007.UnequalCriticalMoment)
}
