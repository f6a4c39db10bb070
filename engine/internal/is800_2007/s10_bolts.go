package is800_2007

import (
	"maps"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the spacing of fasteners and for the size of their holes.
var (
	HoleClause         = table("19")
	LeastSpacingClause = cl("10.2.2")
	WidestClause       = cl("10.2.3.1")
	LongestPitchClause = cl("10.2.3.2")
	EdgePitchClause    = cl("10.2.3")
	LeastEdgeClause    = cl("10.2.4.2")
	TackingClause      = cl("10.2.5.4")
	FastenerClause     = cl("10.3.2")
)

// SmallestFastener is where Table 19 begins.
const SmallestFastener = 12.0

// HoleClearance is what Table 19 adds to a fastener's diameter for a standard hole.
func HoleClearance(diameter float64) float64 {
	switch {
	case diameter <= 14:
		return 1
	case diameter <= 24:
		return 2
	}
	return 3
}

// The least and the greatest distance from a hole to an edge.
var (
	RolledEdge  = sheet.Define("e_min", "1.5 * d_h", unit.MM, "Least distance to a rolled or sawn edge", LeastEdgeClause)
	ShearedEdge = sheet.Define("e_min", "1.7 * d_h", unit.MM, "Least distance to a sheared edge", LeastEdgeClause)
	WidestEdge  = sheet.Define("e_max", "12 * t_o * sqrt(250 MPa / f_y)", unit.MM, "Greatest edge distance", WidestEdgeClause)

	WidestEdgeClause = cl("10.2.4.3")
)

// Thread is a coarse metric thread.
type Thread struct {
	Pitch      float64
	StressArea float64 // as IS 1367 tabulates it
}

var threads = map[float64]Thread{
	6: {1, 20.1}, 8: {1.25, 36.6}, 10: {1.5, 58}, 12: {1.75, 84.3}, 14: {2, 115}, 16: {2, 157}, 18: {2.5, 192},
	20: {2.5, 245}, 22: {2.5, 303}, 24: {3, 353}, 27: {3, 459}, 30: {3.5, 561}, 33: {3.5, 694}, 36: {4, 817},
	39: {4, 976}, 42: {4.5, 1120}, 45: {4.5, 1310}, 48: {5, 1470}, 52: {5, 1760}, 56: {5.5, 2030},
	60: {5.5, 2360}, 64: {6, 2680},
}

// CoarseThread is the thread of a nominal diameter, if that is a standard one.
func CoarseThread(diameter float64) (Thread, bool) {
	thread, ok := threads[diameter]
	return thread, ok
}

// ThreadSizes lists the standard diameters, the smallest first.
func ThreadSizes() []float64 { return slices.Sorted(maps.Keys(threads)) }

var boltGrades = map[string]float64{
	"3.6": 330, "4.6": 400, "4.8": 420, "5.6": 500, "5.8": 520, "6.8": 600, "8.8": 800, "9.8": 900, "10.9": 1040, "12.9": 1220,
}

// BoltStrength is the ultimate stress that Table 1 gives a bolt, if it lists the grade.
func BoltStrength(grade string, diameter float64) (float64, bool) {
	if grade == "8.8" && diameter > 16 {
		return 830, true
	}
	fub, ok := boltGrades[grade]
	return fub, ok
}

// The strength of a bolt in shear.
var (
	ShankArea     = sheet.Define("A_sb", "pi * d^2 / 4", unit.MM2, "Area of the shank", sheet.NoClause)
	ShearOfThread = sheet.Define("V_dsb", "f_ub * n_n * A_nb / (sqrt(3) * gamma_mb)", unit.KN, "Strength in shear", cl("10.3.3"))
	ShearOfShank  = sheet.Define("V_dsb", "f_ub * n_s * A_sb / (sqrt(3) * gamma_mb)", unit.KN, "Strength in shear", cl("10.3.3"))
	ShearOfBoth   = sheet.Define("V_dsb", "f_ub * (n_n * A_nb + n_s * A_sb) / (sqrt(3) * gamma_mb)", unit.KN, "Strength in shear", cl("10.3.3"))
)

var (
	longJoint    = sheet.Define("beta_lj", "max(1.075 - l_j / (200 * d), 0.75)", unit.None, "Factor for a long joint, over 15 diameters", cl("10.3.3.1"))
	largeGrip    = sheet.Define("beta_lg", "8 * d / (3 * d + l_g)", unit.None, "Factor for a large grip, over 5 diameters", cl("10.3.3.2"))
	longAndLarge = sheet.Define("beta_lg", "min(8 * d / (3 * d + l_g), beta_lj)", unit.None, "Factor for a large grip, over 5 diameters", cl("10.3.3.2"))
	thickPacking = sheet.Define("beta_pk", "1 - 0.0125 * t_pk / (1 mm)", unit.None, "Factor for a packing over 6 mm", cl("10.3.3.3"))
	greatestGrip = sheet.Detailing("grip", "l_g <= 8 * d", "Grip", cl("10.3.3.2"))
)

// ShearReductions works out the factors for a long joint, a large grip and a packing, and lists those
// that apply. The packing's thickness, if there is one, is t_pk on the sheet; grip binds l_g.
func ShearReductions(s *sheet.Sheet, id string, length, gripLength, packing float64, grip func()) (factors []string) {
	d := s.Value("d")
	long := length > 15*d
	if long {
		s.Given("l_j", length, unit.MM, "First fastener to last")
		s.Evaluate(longJoint)
		factors = append(factors, "beta_lj")
	}
	if gripLength > 5*d {
		grip()
		s.Check(greatestGrip.As(id+".grip", "Grip").Remedy("Use a diameter of at least " + unit.MM.Format(gripLength/8) + "."))
		if long {
			s.Evaluate(longAndLarge)
		} else {
			s.Evaluate(largeGrip)
		}
		factors = append(factors, "beta_lg")
	}
	if packing > 6 {
		if s.Evaluate(thickPacking) <= 0 {
			s.Refuse("thickness", "a packing of "+unit.MM.Format(packing)+" leaves the fasteners no strength", "join plates nearer in thickness")
		}
		factors = append(factors, "beta_pk")
	}
	return factors
}

// BearingClause is the authority for the strength in bearing.
var BearingClause = cl("10.3.4")

// BearingOfBolt is the strength in bearing.
var BearingOfBolt = sheet.Define("V_dpb", "2.5 * k_b * d * t_b * f_u / gamma_mb", unit.KN, "Strength in bearing", BearingClause)

// BearingFactor is the rule for k_b, with the terms for an end and for a pitch where there is one.
func BearingFactor(end, pitch bool) sheet.Rule {
	text := "f_ub / f_u, 1)"
	if pitch {
		text = "p / (3 * d_h) - 0.25, " + text
	}
	if end {
		text = "e / (3 * d_h), " + text
	}
	return sheet.Compose("k_b", "min("+text, unit.None, "Bearing factor", BearingClause)
}

// GreatestSlipFactor is the most that cl. 10.4.3 allows for the coefficient of friction.
const GreatestSlipFactor = 0.55

// SlipClause is the authority for the resistance to slip.
var SlipClause = cl("10.4.3")

var (
	proofLoad      = sheet.Define("F_0", "0.7 * f_ub * A_nb", unit.KN, "Least tension at installation", SlipClause)
	slipResistance = sheet.Define("V_dsf", "mu_f * n_e * K_h * F_0 / gamma_mf", unit.KN, "Resistance to slip", SlipClause)
)

// Slip works out V_dsf for a friction-grip bolt in a standard hole.
func Slip(s *sheet.Sheet, friction float64, faces int, atService bool) {
	s.Given("mu_f", friction, unit.None, "Slip factor")
	s.Given("n_e", float64(faces), unit.None, "Faces in friction")
	s.LookUp("K_h", 1, unit.None, "Standard clearance holes", SlipClause)
	if atService {
		s.LookUp("gamma_mf", 1.10, unit.None, "Safety factor, slip at service load", SlipClause)
	} else {
		SafetyFactors(s, GammaMF)
	}
	s.Evaluate(proofLoad)
	s.Evaluate(slipResistance)
}
