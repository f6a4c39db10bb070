package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Class is how far an element or a section can be strained before it buckles locally. A later one is worse.
type Class uint8

// The classes of cl. 3.7.2.
const (
	Plastic Class = iota
	Compact
	SemiCompact
	Slender
)

func (c Class) String() string {
	return [...]string{"plastic", "compact", "semi-compact", "slender"}[c]
}

// ClassClause is the authority for classifying a section.
var ClassClause = cl("3.7.2")

// ClassLimits is a row of Table 2: the greatest ratio of width to thickness for each class but the last.
// A class that the row does not offer has no text.
type ClassLimits [Slender]string

// The rows of Table 2. WebUnderThrust reads r_1 and r_2, neither of which may be negative.
var (
	RolledOutstand = ClassLimits{"9.4 * epsilon", "10.5 * epsilon", "15.7 * epsilon"}
	WeldedOutstand = ClassLimits{"8.4 * epsilon", "9.4 * epsilon", "13.6 * epsilon"}
	InternalFlange = ClassLimits{"29.3 * epsilon", "33.5 * epsilon", "42 * epsilon"}
	WebInBending   = ClassLimits{"84 * epsilon", "105 * epsilon", "126 * epsilon"}
	WebUnderThrust = ClassLimits{
		"max(84 / (1 + r_1), 42) * epsilon", "max(105 / (1 + 1.5 * r_1), 42) * epsilon", "max(126 / (1 + 2 * r_2), 42) * epsilon",
	}
	CompressedWeb  = ClassLimits{"42 * epsilon", "42 * epsilon", "42 * epsilon"} // and any channel's
	BothLegs       = ClassLimits{SemiCompact: "25 * epsilon"}
	TeeStem        = ClassLimits{"8.4 * epsilon", "9.4 * epsilon", "18.9 * epsilon"}
	TubeInBending  = ClassLimits{"42 * epsilon^2", "52 * epsilon^2", "146 * epsilon^2"}
	TubeCompressed = ClassLimits{SemiCompact: "88 * epsilon^2"}
)

// Limit is the rule for rho_max, the greatest ratio that the row allows a class.
func (l ClassLimits) Limit(c Class) sheet.Rule {
	return sheet.Compose("rho_max", l[c], unit.None, limitWords[c], table("2"))
}

var limitWords = [Slender]string{"Limiting ratio, plastic", "Limiting ratio, compact", "Limiting ratio, semi-compact"}

// The widths of Fig. 2, and their ratios to a thickness.
var (
	RolledWebDepth   = sheet.Define("d", "D - 2 * (t_f + R_1)", unit.MM, "Depth of web between fillets", place("Fig. 2"))
	TubeFlatWidth    = sheet.Define("b", "B - 3 * t", unit.MM, "Flat width of the wall", sheet.Practice)
	WidthRatio       = sheet.Define("rho", "b / t", unit.None, "Width to thickness", table("2"))
	HalfWidthRatio   = sheet.Define("rho", "b / (2 * t)", unit.None, "Outstand to thickness", table("2"))
	ProjectionRatio  = sheet.Define("rho", "(b - b_i) / (2 * t)", unit.None, "Outstand to thickness", table("2"))
	BothLegsRatio    = sheet.Define("rho", "(D + B) / t", unit.None, "Both legs to thickness", table("2"))
	ThrustOnWeb      = sheet.Define("r_1", "min(P * gamma_m0 / (d * t_w * f_y), 1)", unit.None, "Axial stress ratio of the web", sheet.Practice)
	ThrustOnSection  = sheet.Define("r_2", "min(P * gamma_m0 / (A_g * f_y), 1)", unit.None, "Axial stress ratio of the section", sheet.Practice)
	UnequalOnWeb     = sheet.Define("r_1", "min(r_1P + max(A_ft - A_fc, 0 mm2) / (d * t_w), 1)", unit.None, "Stress ratio of the web, with unequal flanges", sheet.Choice)
	UnequalOnSection = sheet.Define("r_2", "min(r_2P + max(y_c - y_t, 0 mm) / (2 * y_c), 1)", unit.None, "Stress ratio of the section, with unequal flanges", sheet.Choice)
)

// What a slender element loses in axial compression.
var (
	ExcessArea     = sheet.Define("A_x", "n * (rho - rho_max) * t^2", unit.MM2, "Area beyond the limit", ClassClause)
	ExcessTubeArea = sheet.Define("A_x", "n * pi * (rho - rho_max) * t^2", unit.MM2, "Area beyond the limit", ClassClause)
)

var epsilon = sheet.Define("epsilon", "sqrt(250 MPa / f_y)", unit.None, "Yield stress ratio", table("2"))

// WebEpsilon is epsilon for a web whose yield stress is not that of the flanges.
var WebEpsilon = epsilon.As("epsilon_w").With("f_y", "f_yw").Described("Yield stress ratio of the web")

// Epsilon puts epsilon on the sheet, unless it is there already.
func Epsilon(s *sheet.Sheet) float64 {
	if s.Has("epsilon") {
		return s.Value("epsilon")
	}
	return s.Evaluate(epsilon)
}
