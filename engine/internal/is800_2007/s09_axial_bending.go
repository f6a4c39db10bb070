package is800_2007

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for axial force with bending.
var (
	SectionInteractionClause = cl("9.3.1")
	TensionMemberClause      = cl("9.3.2.1")
	CompressionMemberClause  = cl("9.3.2.2")
	MomentFactorClause       = table("18")
)

// SwayMomentFactor is C_m for a member that sways.
const SwayMomentFactor = 0.9

// Moments says which of the moments M_z and M_y act. The section's strengths against them are M_dsz and M_dy.
type Moments struct{ Z, Y bool }

// Sum adds to a first term, which may be empty, those of the moments that act.
func (m Moments) Sum(first, aboutZ, aboutY string) string {
	terms := []string{first}
	if m.Z {
		terms = append(terms, aboutZ)
	}
	if m.Y {
		terms = append(terms, aboutY)
	}
	return strings.TrimPrefix(strings.Join(terms, " + "), " + ")
}

// The rules that a caller applies one by one.
var (
	SquashLoad    = sheet.Define("N_d", "A_e * f_y / gamma_m0", unit.KN, "Axial strength of the section", cl("9.3.1.1"))
	MomentFactor  = sheet.Define("C_m", "max(0.6 + 0.4 * psi, 0.4)", unit.None, "Equivalent uniform moment factor", MomentFactorClause)
	Amplification = sheet.Define("K", "1 + min(lambda - 0.2, 0.8) * P / P_d", unit.None, "Moment amplification factor", CompressionMemberClause)
	LateralFactor = sheet.Define("K_LT", "1 - 0.1 * min(lambda_LT, 1) * (P / P_dy) / (C_mLT - 0.25)", unit.None,
		"Factor for lateral-torsional buckling", CompressionMemberClause)
	EffectiveMoment = sheet.Define("M_eff", "max(M_z - 0.8 * T * Z_e / A_g, 0 kNm)", unit.KNM, "Moment, relieved by the tension", TensionMemberClause)
)

var (
	reduced     = cl("9.3.1.2")
	axialShare  = sheet.Define("n", "N / N_d", unit.None, "Share of the axial strength", cl("9.3.1.1"))
	rolledMajor = sheet.Define("M_ndz", "min(1.11 * (1 - n), 1) * M_dsz", unit.KNM, "Reduced strength, z-z", reduced)
	rolledMinor = sheet.Define("M_ndy", "if(n > 0.2, min(1.56 * (1 - n) * (n + 0.6), 1), 1) * M_dy", unit.KNM, "Reduced strength, y-y", reduced)
	webShare    = sheet.Define("a", "min((A_g - 2 * B * t_f) / A_g, 0.5)", unit.None, "Share of the area outside the flanges", reduced)
	boxShare    = sheet.Define("a", "min((A_g - 2 * max(B, D) * t) / A_g, 0.5)", unit.None, "Share of the area in the shorter walls", reduced)
	weldedMajor = sheet.Define("M_ndz", "min((1 - n) / (1 - 0.5 * a), 1) * M_dsz", unit.KNM, "Reduced strength, z-z", reduced)
	weldedMinor = sheet.Define("M_ndy", "(1 - (max(n - a, 0) / (1 - a))^2) * M_dy", unit.KNM, "Reduced strength, y-y", reduced)
	roundMajor  = sheet.Define("M_ndz", "min(1.04 * (1 - n^1.7), 1) * M_dsz", unit.KNM, "Reduced strength, z-z", reduced)
	openPower   = sheet.Define("alpha_1", "max(5 * n, 1)", unit.None, "Power on the moment about y-y", table("17"))
	boxPower    = sheet.Define("alpha_1", "1.66 / max(1 - 1.13 * n^2, 1.66 / 6)", unit.None, "Power on both moments, at most 6", table("17"))
	biaxial     = sheet.Define("U_s", "(M_y / M_ndy)^alpha_1 + (M_z / M_ndz)^alpha_2", unit.None, "Interaction in the section", cl("9.3.1.1"))
)

// plasticForm is how a shape's bending strengths fall under axial force.
type plasticForm struct {
	share        *sheet.Rule // for a, if the others read it
	major, minor sheet.Rule
	biaxial      func(*sheet.Sheet) sheet.Rule
}

func openBiaxial(s *sheet.Sheet) sheet.Rule {
	s.Evaluate(openPower)
	s.LookUp("alpha_2", 2, unit.None, "Power on the moment about z-z", table("17"))
	return biaxial
}

func asMinor(major sheet.Rule) sheet.Rule {
	return major.As("M_ndy").With("M_dsz", "M_dy").Described("Reduced strength, y-y")
}

var plasticForms = map[section.Shape]plasticForm{
	section.I:       {nil, rolledMajor, rolledMinor, openBiaxial},
	section.WeldedI: {&webShare, weldedMajor, weldedMinor, openBiaxial},
	section.RectangularTube: {&boxShare, weldedMajor, asMinor(weldedMajor), func(s *sheet.Sheet) sheet.Rule {
		s.Evaluate(boxPower)
		return biaxial.With("alpha_2", "alpha_1")
	}},
	section.CircularTube: {nil, roundMajor, asMinor(roundMajor), func(s *sheet.Sheet) sheet.Rule {
		s.LookUp("alpha_1", 2, unit.None, "Power on both moments", table("17"))
		return biaxial.With("alpha_2", "alpha_1")
	}},
}

// SectionInteraction works out U_s for an axial force and the strength against it, given by their symbols.
// A section that can become fully plastic takes its shape's reduced strengths, which read A_g and its
// dimensions; any other takes the linear form.
func SectionInteraction(s *sheet.Sheet, shape section.Shape, plastic bool, m Moments, force, strength string) float64 {
	linear := sheet.Compose("U_s", m.Sum(force+" / "+strength, "M_z / M_dsz", "M_y / M_dy"), unit.None, "Interaction in the section", SectionInteractionClause)
	form, known := plasticForms[shape]
	switch {
	case !plastic || !known:
		return s.Evaluate(linear)
	case s.Value(force) <= nearlySquashed*s.Value(strength):
		s.Evaluate(axialShare.With("N", force, "N_d", strength))
		return s.Evaluate(form.equation(s, m))
	}
	s.Say(sheet.Choice, "The reduced strengths vanish as the axial force nears the axial strength. Above 0.9 of it the "+
		"linear equation decides, which is safe; the other, taken at 0.9, only keeps the ratio from falling as the force grows.")
	s.Evaluate(linear.As("U_l").Described("Interaction, linear"))
	s.LookUp("n", nearlySquashed, unit.None, "Share of the axial strength", sheet.Choice)
	s.Evaluate(form.equation(s, m).As("U_n").Described("Interaction, with reduced strengths"))
	return s.Evaluate(greaterInteraction)
}

const nearlySquashed = 0.9

var greaterInteraction = sheet.Define("U_s", "max(U_l, U_n)", unit.None, "Interaction in the section", sheet.Choice)

// equation works out the reduced strengths from n, and gives the rule that the moments must meet.
func (form plasticForm) equation(s *sheet.Sheet, m Moments) sheet.Rule {
	if form.share != nil {
		s.Evaluate(*form.share)
	}
	if m.Z {
		s.Evaluate(form.major)
	}
	if m.Y {
		s.Evaluate(form.minor)
	}
	if m.Z && m.Y {
		return form.biaxial(s)
	}
	return sheet.Compose("U_s", m.Sum("", "M_z / M_ndz", "M_y / M_ndy"), unit.None, "Interaction in the section", cl("9.3.1.1"))
}

// MemberInteraction works out U_y and U_z, the two equations for compression with bending. strength is the
// symbol of the strength against M_z.
func MemberInteraction(s *sheet.Sheet, m Moments, strength string) {
	equation := func(symbol, text, description string) {
		s.Evaluate(sheet.Compose(symbol, text, unit.None, description, CompressionMemberClause).With("M_dz", strength))
	}
	equation("U_y", m.Sum("P / P_dy", "K_LT * M_z / M_dz", "K_y * C_my * M_y / M_dy"), "Interaction, buckling about y-y")
	equation("U_z", m.Sum("P / P_dz", "K_z * C_mz * M_z / M_dz", "0.6 * K_y * C_my * M_y / M_dy"), "Interaction, buckling about z-z")
}
