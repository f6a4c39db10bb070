package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the parts of a beam's design.
var (
	FlangeSlendernessClause = table("3")
	DeflectionClause        = table("6")
	FlangeHolesClause       = cl("8.2.1.4")
	SpanLengthClause        = table("15")
	SegmentLengthClause     = cl("8.3.2")
	CantileverLengthClause  = table("16")
	CurtailmentClause       = cl("8.6.3")
	GradientClause          = table("42")
)

// The n of length / n that Table 6 gives floors and roofs whose finishes are not liable to crack.
const (
	SpanDeflection       = 300
	CantileverDeflection = 150
)

// Holes in the tension flange. Taking the lost area from both flanges errs on the safe side.
var (
	EffectiveFlange = sheet.Define("A_ef", "min(0.9 * A_nf * f_u * gamma_m0 / (f_y * gamma_m1), A_gf)", unit.MM2, "Effective area of the tension flange", FlangeHolesClause)
	LessHoles       = sheet.Define("M_dh", "max(M_d - (A_gf - A_ef) * h_f * f_y / gamma_m0, 0 kNm)", unit.KNM, "Less the area lost, taken from both flanges", sheet.Choice)
)

// Factors is an effective length over the length between restraints, under a normal and a destabilising load.
type Factors struct{ Normal, Destabilising float64 }

// Under picks one of the two.
func (f Factors) Under(destabilising bool) float64 {
	if destabilising {
		return f.Destabilising
	}
	return f.Normal
}

// The rows of Table 15. Those for ends that can twist add twice the depth.
var (
	WarpingFactors = [...]Factors{
		design.NoWarping: {1, 1.2}, design.FlangePartly: {0.85, 1}, design.BothPartly: {0.8, 0.95},
		design.FlangeFully: {0.75, 0.9}, design.BothFully: {0.7, 0.85},
	}
	TorsionFactors = [...]Factors{design.PartialTorsion: {1, 1.2}, design.BearingTorsion: {1.2, 1.4}}
)

// CantileverFactors is Table 16, by root and tip.
var CantileverFactors = [...][4]Factors{
	design.BuiltInRoot: {{0.8, 1.4}, {0.7, 1.4}, {0.6, 0.6}, {0.5, 0.5}},
	design.HeldRoot:    {{1, 2.5}, {0.9, 2.5}, {0.8, 1.5}, {0.7, 1.2}},
	design.PartialRoot: {{2, 5}, {1.8, 5}, {1.6, 3}, {1.4, 2.4}},
	design.LateralRoot: {{3, 7.5}, {2.7, 7.5}, {2.4, 4.5}, {2.1, 3.6}},
}

// EndMomentFactor is the c_1 of Table 42 for end moments M and psi M, between its entries on a straight line.
func EndMomentFactor(psi float64) float64 {
	entries := [...]float64{1, 1.141, 1.323, 1.563, 1.879, 2.281, 2.704, 2.927, 2.752}
	place := min(max(4*(1-psi), 0), 8)
	i := min(int(place), 7)
	return entries[i] + float64((place-float64(i))*(entries[i+1]-entries[i]))
}

// SpanLoading is a row of Table 42 for a simple span: its c_1, and the moment at each eighth of the span,
// up to the middle, over the greatest.
type SpanLoading struct {
	Name    string
	C1      float64
	Moments [5]float64
}

// SpanLoadings are those rows.
var SpanLoadings = [...]SpanLoading{
	{"a uniform load", 1.132, [5]float64{0, 0.4375, 0.75, 0.9375, 1}},
	{"a central load", 1.365, [5]float64{0, 0.25, 0.5, 0.75, 1}},
	{"loads at the quarter points", 1.046, [5]float64{0, 0.5, 1, 1, 1}},
}
