package column

import (
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// checkLimitState applies cl. 9.3 of IS 800:2007.
func (l loading) checkLimitState(s *sheet.Sheet, want wanted) (got ratios) {
	s.Heading("Strength of the section, with bending")
	class := l.classify(s)
	if l.Moments.Z {
		bending.SectionStrength(s, l.bentAbout(compression.Z), class, "M_dsz")
	}
	if l.Moments.Y {
		bending.SectionStrength(s, l.bentAbout(compression.Y), class, "M_dy")
	}
	if want[ofSection] {
		got[ofSection] = l.sectionRatio(s, class)
		s.Check(sectionHolds.Per(is800_2007.SectionInteractionClause))
	}
	if !want[ofMember] {
		return got
	}
	buckles, strength := l.Moments.Z && l.bentAbout(compression.Z).Buckles(), "M_dsz"
	if buckles || !l.tension {
		s.Heading("Buckling of the member, with bending")
	}
	if buckles {
		l.showLateralLength(s)
		bending.BucklingStrength(s, l.bentAbout(compression.Z), "M_dsz", "M_dz")
		strength = "M_dz"
	} else if l.Moments.Z {
		s.Bind("M_dz", s.Value("M_dsz"), unit.KNM)
	}
	if !l.tension {
		got[ofMember] = l.compressedMember(s, buckles, strength)
	} else if buckles {
		got[ofMember] = l.stretchedMember(s)
	}
	return got
}

func (l loading) classify(s *sheet.Sheet) bending.Classification {
	bent, thrust := l.bentAbout(l.axes()[0]), "P"
	if l.Moments.Z && l.Moments.Y {
		bent.Axis = bending.Both
	}
	if l.tension || s.Value("P") == 0 {
		thrust = ""
	}
	class := bending.Classify(s, bent, thrust)
	if l.open() && class.Class < is800_2007.SemiCompact {
		s.Say(sheet.Choice, "Being laced or battened, it is taken as semi-compact.")
		class.Class = is800_2007.SemiCompact
	}
	return class
}

func (l loading) sectionRatio(s *sheet.Sheet, class bending.Classification) float64 {
	force, strength := "P", "N_d"
	if l.tension {
		force = "T"
		strength, _ = tensileStrength(s, "A_g", "A_g", false)
	} else {
		s.Evaluate(is800_2007.SquashLoad)
	}
	plastic := class.Class < is800_2007.SemiCompact && !class.ThinWeb && s.Value("A_e") == l.sec.A && bending.EqualFlanges(l.sec)
	switch {
	case plastic && l.sec.Shape == section.WeldedI:
		profile.Show(s, l.sec, "B", "t_f")
	case plastic && l.sec.Shape == section.RectangularTube:
		profile.Show(s, l.sec, "D", "B", "t")
	}
	return is800_2007.SectionInteraction(s, l.sec.Shape, plastic, l.Moments, force, strength)
}

var worseAxis = sheet.Define("U_m", "max(U_y, U_z)", unit.None, "Interaction in the member", sheet.NoClause)

// compressedMember checks buckling under compression with bending. strength is the symbol of that against M_z.
func (l loading) compressedMember(s *sheet.Sheet, buckles bool, strength string) float64 {
	for _, axis := range l.axes() {
		l.planeFactor(s, axis)
		s.Evaluate(is800_2007.Amplification.As(axis.Of("K")).With("lambda", axis.Of("lambda"), "P_d", axis.Of("P_d")))
	}
	if buckles {
		l.momentFactor(s, "LT", compression.Z, compression.Y)
		s.Evaluate(is800_2007.LateralFactor)
	} else if l.Moments.Z {
		s.LookUp("K_LT", 1, unit.None, "The section does not buckle by twisting", is800_2007.BucklingClause)
	}
	is800_2007.MemberInteraction(s, l.Moments, strength)
	ratio := s.Evaluate(worseAxis)
	s.Check(memberHolds.Per(is800_2007.CompressionMemberClause))
	return ratio
}

func (l loading) stretchedMember(s *sheet.Sheet) float64 {
	s.Evaluate(is800_2007.EffectiveMoment)
	clause := is800_2007.TensionMemberClause
	if l.Moments.Y {
		s.Say(sheet.Choice, "The clause has no term for bending about y-y; one is added.")
	}
	ratio := s.Evaluate(sheet.Compose("U_m", l.Sum("", "M_eff / M_dz", "M_y / M_dy"), unit.None, "Interaction in the member", clause))
	s.Check(memberHolds.Per(clause))
	return ratio
}
