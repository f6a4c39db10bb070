package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for effective lengths, for the limits on a compression member's slenderness, and for
// the ways in which an angle may be loaded.
var (
	EndConditionsClause    = table("11")
	EffectiveLengthClause  = cl("7.2")
	StrutSlendernessClause = table("3")
	ConcentricAngleClause  = cl("7.5.1.1")
	OneLegClause           = cl("7.5.1.2")
	PairAstrideClause      = cl("7.5.2.1")
	PairOnOneSideClause    = cl("7.5.2.2")
	ContinuousAngleClause  = cl("7.5.3")
)

// AngleEnd is how an angle that is loaded through one leg is held.
type AngleEnd struct{ OneFastener, Fixed bool }

func (e AngleEnd) String() string {
	text := "two or more fasteners or welds"
	if e.OneFastener {
		text = "one fastener"
	}
	if e.Fixed {
		return text + ", fixed"
	}
	return text + ", hinged"
}

// angleConstants are k_1, k_2 and k_3 of Table 12, and those of the method that may have replaced it.
var angleConstants = map[AngleEnd]struct{ printed, newer [3]float64 }{
	{false, true}:  {[3]float64{0.20, 0.35, 20}, [3]float64{0.798, 0.563, -2.072}},
	{false, false}: {[3]float64{0.70, 0.60, 5}, [3]float64{0.401, 0.420, -1.040}},
	{true, true}:   {[3]float64{0.75, 0.35, 20}, [3]float64{0.418, 0.547, -1.400}},
	{true, false}:  {[3]float64{1.25, 0.50, 60}, [3]float64{0.374, 0.415, -2.072}},
}

// NewerAngleClause is the source of the newer method for single angles.
var NewerAngleClause = record.Clause{Place: "2025 draft"}

var (
	angleLambda     = sheet.Define("lambda_vv", "SR / (epsilon * sqrt(pi^2 * E / 250 MPa))", unit.None, "Slenderness about v-v", OneLegClause)
	angleTwist      = sheet.Define("lambda_phi", "(b_1 + b_2) / (2 * t) / (epsilon * sqrt(pi^2 * E / 250 MPa))", unit.None, "Slenderness of the legs", OneLegClause)
	angleEquivalent = sheet.Define("lambda_e", "sqrt(k_1 + k_2 * lambda_vv^2 + k_3 * lambda_phi^2)", unit.None, "Equivalent slenderness", OneLegClause)
	newerFactor     = sheet.Define("K_f", "k_1 + k_2 * lambda_aa + k_3 * lambda_phi", unit.None, "Factor for the eccentric load", NewerAngleClause)
	newerStrength   = sheet.Define("P_de", "K_f * chi_aa * A_e * f_y / gamma_m0", unit.KN, "Strength by the newer method", NewerAngleClause)
)

// OneLegStress works out f_cd for an angle loaded through one leg. It needs SR_v, the legs b_1 and b_2,
// t, f_y, E and epsilon.
func OneLegStress(s *sheet.Sheet, end AngleEnd) {
	s.Evaluate(angleLambda.With("SR", "SR_v"))
	s.Evaluate(angleTwist)
	showAngleConstants(s, angleConstants[end].printed, end, table("12"))
	s.Evaluate(angleEquivalent)
	StressOnCurve(s, CurveC, "lambda_e", "")
}

// NewerOneLegStrength works out P_de by the newer method, after OneLegStress. It needs SR_a, the
// slenderness ratio about the axis parallel to the connected leg.
func NewerOneLegStrength(s *sheet.Sheet, end AngleEnd) float64 {
	s.Evaluate(angleLambda.As("lambda_aa").With("SR", "SR_a").Described("Slenderness about a-a").Per(NewerAngleClause))
	reductionOnCurve(s, CurveB, "lambda_aa", "aa")
	showAngleConstants(s, angleConstants[end].newer, end, NewerAngleClause)
	s.Evaluate(newerFactor)
	return s.Evaluate(newerStrength)
}

func showAngleConstants(s *sheet.Sheet, k [3]float64, end AngleEnd, clause record.Clause) {
	s.LookUp("k_1", k[0], unit.None, "Constants for "+end.String(), clause)
	s.LookUp("k_2", k[1], unit.None, "Constant on the member's slenderness", clause)
	s.LookUp("k_3", k[2], unit.None, "Constant on the legs' slenderness", clause)
}
