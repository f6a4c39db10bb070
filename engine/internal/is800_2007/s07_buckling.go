package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Curve is a buckling class.
type Curve uint8

// The buckling classes.
const (
	CurveA Curve = iota
	CurveB
	CurveC
	CurveD
)

func (c Curve) String() string { return [...]string{"a", "b", "c", "d"}[c] }

var imperfections = [...]float64{CurveA: 0.21, CurveB: 0.34, CurveC: 0.49, CurveD: 0.76}

// CurveClause is the authority for a section's buckling class.
var CurveClause = table("10")

// Curves gives a section's buckling classes about z-z and y-y, and the line of Table 10 that they come from.
// A tube is taken as cold formed unless it is known to be hot rolled.
func Curves(sec *section.Section, hotRolledTube bool) (z, y Curve, line string) {
	switch deep, flange := sec.D/sec.B > 1.2, sec.Thickest; {
	case sec.Shape == section.I && sec.Tf > 100:
		return CurveD, CurveD, "a rolled I-section with $t_f > 100 mm$"
	case sec.Shape == section.I && !deep:
		return CurveB, CurveC, "a rolled I-section with $D / B <= 1.2$ and $t_f <= 100 mm$"
	case sec.Shape == section.I && sec.Tf > 40:
		return CurveB, CurveC, "a rolled I-section with $D / B > 1.2$ and $t_f > 40 mm$"
	case sec.Shape == section.I:
		return CurveA, CurveB, "a rolled I-section with $D / B > 1.2$ and $t_f <= 40 mm$"
	case sec.Shape == section.WeldedI && flange > 40:
		return CurveC, CurveD, "a welded I-section with $t_f > 40 mm$"
	case sec.Shape == section.WeldedI:
		return CurveB, CurveC, "a welded I-section with $t_f <= 40 mm$"
	case sec.Shape == section.Plated && sec.Piece().Shape == section.WeldedI && sec.Piece().Thickest > 40:
		return CurveC, CurveD, "a plated, welded I-section with $t_f > 40 mm$"
	case sec.Shape != section.CircularTube && sec.Shape != section.RectangularTube:
		return CurveC, CurveC, "a channel, angle, tee, solid or built-up section"
	case hotRolledTube:
		return CurveA, CurveA, "a hot-rolled hollow section"
	}
	return CurveB, CurveB, "a cold-formed hollow section"
}

var (
	eulerStress = sheet.Define("f_cc", "pi^2 * E / KLr^2", unit.MPa, "Euler buckling stress", cl("7.1.2.1"))
	strutLambda = sheet.Define("lambda", "sqrt(f_y / f_cc)", unit.None, "Relative slenderness", cl("7.1.2.1"))
	strutPhi    = sheet.Define("phi", "0.5 * (1 + alpha * (lambda - 0.2) + lambda^2)", unit.None, "Curve parameter", cl("7.1.2.1"))
	strutChi    = sheet.Define("chi", "min(1 / (phi + sqrt(phi^2 - lambda^2)), 1)", unit.None, "Stress reduction factor", cl("7.1.2.1"))
	strutStress = sheet.Define("f_cd", "chi * f_y / gamma_m0", unit.MPa, "Compressive design stress", cl("7.1.2.1"))

	// StrutResistance is the design compressive strength.
	StrutResistance = sheet.Define("P_d", "A_e * f_cd", unit.KN, "Compressive strength", cl("7.1.2"))
)

// Buckling is the check of an axial force against the design compressive strength.
var Buckling = sheet.Strength("compression.buckling", "P <= P_d", "Buckling", cl("7.1.2"))

// about is a rule for one axis, which is given by its letter; an empty one leaves the rule as it is.
func about(rule sheet.Rule, axis string) sheet.Rule {
	if axis == "" {
		return rule
	}
	return rule.Subscripted(axis, axis[:1]+"-"+axis[:1])
}

// CompressiveStress works out f_cd from the slenderness ratio that has the given symbol. It needs f_y and E.
// Each symbol that it binds (f_cc, lambda, alpha, phi, chi, f_cd) takes axis as a further subscript.
func CompressiveStress(s *sheet.Sheet, curve Curve, slenderness, axis string) float64 {
	euler, lambda := sheet.Subscripted("f_cc", axis), sheet.Subscripted("lambda", axis)
	s.Evaluate(about(eulerStress, axis).With("KLr", slenderness))
	s.Evaluate(about(strutLambda, axis).With("f_cc", euler))
	return StressOnCurve(s, curve, lambda, axis)
}

// StressOnCurve is CompressiveStress from the non-dimensional slenderness that has the given symbol.
func StressOnCurve(s *sheet.Sheet, curve Curve, lambda, axis string) float64 {
	chi := reductionOnCurve(s, curve, lambda, axis)
	SafetyFactors(s, GammaM0)
	return s.Evaluate(about(strutStress, axis).With("chi", chi))
}

// reductionOnCurve works out chi, and returns its symbol.
func reductionOnCurve(s *sheet.Sheet, curve Curve, lambda, axis string) string {
	alpha, phi, chi := sheet.Subscripted("alpha", axis), sheet.Subscripted("phi", axis), sheet.Subscripted("chi", axis)
	s.LookUp(alpha, imperfections[curve], unit.None, "Imperfection factor, class "+curve.String(), table("7"))
	s.Evaluate(about(strutPhi, axis).With("alpha", alpha, "lambda", lambda))
	s.Evaluate(about(strutChi, axis).With("phi", phi, "lambda", lambda))
	return chi
}

// CompressiveStrength works out P_d about an axis from its f_cd and A_e.
func CompressiveStrength(s *sheet.Sheet, axis string) float64 {
	return s.Evaluate(about(StrutResistance, axis).With("f_cd", sheet.Subscripted("f_cd", axis)))
}
