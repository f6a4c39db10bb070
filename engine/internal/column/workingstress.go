package column

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// stressed is a loading under IS 800:1984, on its sheet.
type stressed struct {
	loading
	s      *sheet.Sheet
	raised bool
}

// checkWorkingStress applies cl. 7.1 of IS 800:1984.
func (l loading) checkWorkingStress(s *sheet.Sheet, want wanted) (got ratios) {
	if s.Value("A_e") < l.sec.A {
		s.Refuse("section", "a part of "+l.sec.Name+" is too wide for its thickness, which the rules for bending do not cover",
			"use a thicker or narrower one, within the limits of cl. 3.5.2")
	}
	w := stressed{l, s, l.RaisesStresses(l.fibreStresses())}
	for _, axis := range l.axes() {
		w.bendingStress(axis)
	}
	if l.tension {
		return w.withTension(want)
	}
	s.Evaluate(is800_1984.AxialStress)
	if want[ofSection] {
		w.permit("sigma_a", is800_1984.ShortStrutStress)
		got[ofSection] = w.equation(sectionHolds, "U_s", l.Sum("f_ac / sigma_a", "f_bz / sigma_bcz", "f_by / sigma_bcy"), "Interaction at the supports", is800_1984.AtSupportsClause)
	}
	if want[ofMember] {
		got[ofMember] = w.alongMember()
	}
	return got
}

// fibreStresses are the shares of the load cases in the greatest stress, from which it is judged whether
// wind is the main load.
func (l loading) fibreStresses() []design.Load {
	adding := func(effects []design.Load, property float64) []design.Load {
		return loads.Scaled(effects, math.Copysign(1/property, l.Total(effects)))
	}
	return slices.Concat(adding(l.thrust, l.sec.A), adding(l.greater(compression.Z), l.sec.Ze), adding(l.greater(compression.Y), l.sec.Zey))
}

func (w stressed) permit(symbol string, rule sheet.Rule) {
	is800_1984.Permissible(w.s, symbol, is800_1984.InSteel, w.raised, func(basic string) { w.s.Evaluate(rule.As(basic)) })
}

// bendingStress works out the stress from the moment about an axis, and that which is permitted in compression.
func (w stressed) bendingStress(axis compression.Axis) {
	modulus, bent, length := "Z_e", w.bentAbout(axis), ""
	if axis == compression.Y {
		modulus = "Z_ey"
	}
	profile.Show(w.s, w.sec, modulus)
	w.s.Evaluate(is800_1984.FlexuralStress.As(axis.Of("f_b")).With("M", axis.Of("M"), "Z_e", modulus).Described("Bending stress, " + axis.Name(w.Code)))
	if bent.Buckles() {
		w.showLateralLength(w.s)
		length = "L_LT"
	}
	is800_1984.Permissible(w.s, axis.Of("sigma_bc"), is800_1984.InSteel, w.raised, func(basic string) { bending.Permissible(w.s, bent, length, basic) })
}

func (w stressed) equation(holds sheet.Criterion, symbol, text, description string, clause record.Clause) float64 {
	ratio := w.s.Evaluate(sheet.Compose(symbol, text, unit.None, description, clause))
	w.s.Check(holds.Per(clause))
	return ratio
}

func (w stressed) alongMember() float64 {
	s, clause := w.s, is800_1984.AlongMemberClause
	if w.raised != w.pushed.Raised {
		is800_1984.Permissible(s, "sigma_ac", is800_1984.InSteel, w.raised, func(basic string) { is800_1984.CompressiveStress(s, basic, "SR", "") })
	}
	if s.Value("f_ac") < is800_1984.LightThrust*s.Value("sigma_ac") {
		s.Say(clause, "As $f_ac / sigma_ac < 0.15$, the bending stresses are not amplified.")
		return w.equation(memberHolds, "U_m", w.Sum("f_ac / sigma_ac", "f_bz / sigma_bcz", "f_by / sigma_bcy"), "Interaction along the member", clause)
	}
	beyond := 0.0 // how far the axial stress is past nearly critical, which fails however small the moment
	for _, axis := range w.axes() {
		critical := is800_1984.CriticalStress(s, axis.Of("SR"), string(axis))
		amplification := is800_1984.Amplification
		if ratio := s.Value("f_ac") / (is800_1984.NearlyCritical * s.Value(critical)); ratio > 1 {
			s.Check(is800_1984.BelowCritical.With("f_cc", critical))
			amplification, beyond = is800_1984.GreatestAmplification, max(beyond, ratio)
		}
		w.planeFactor(s, axis)
		s.Evaluate(amplification.As(axis.Of("K")).With("C_m", axis.Of("C_m"), "f_cc", critical))
	}
	amplified := w.Sum("f_ac / sigma_ac", "K_z * f_bz / sigma_bcz", "K_y * f_by / sigma_bcy")
	return max(beyond, w.equation(memberHolds, "U_m", amplified, "Interaction along the member", clause))
}

func (w stressed) withTension(want wanted) (got ratios) {
	if want[ofSection] {
		w.s.Evaluate(is800_1984.AxialStress.As("f_at").With("P", "T", "A_e", "A_g"))
		is800_1984.TensileStress(w.s, is800_1984.InSteel, w.raised)
		w.permit("sigma_bt", is800_1984.BendingStress)
		got[ofSection] = w.equation(sectionHolds, "U_s", w.Sum("f_at / sigma_at", "f_bz / sigma_bt", "f_by / sigma_bt"), "Interaction in tension", is800_1984.WithTensionClause)
	}
	if want[ofMember] {
		got[ofMember] = w.equation(memberHolds, "U_m", w.Sum("", "f_bz / sigma_bcz", "f_by / sigma_bcy"), "Compression flange, without relief from the tension", sheet.Choice)
	}
	return got
}
