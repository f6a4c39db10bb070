package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// CompressionClause is the authority for a rule of compression members whose own number is not known.
var CompressionClause = place("Section 5")

var (
	eulerStress     = sheet.Define("f_cc", "pi^2 * E / lambda^2", unit.MPa, "Elastic critical stress", cl("5.1.1"))
	merchantRankine = sheet.Define("sigma_ac", "0.6 * f_cc * f_y / (f_cc^1.4 + f_y^1.4)^(1 / 1.4)", unit.MPa, "Permissible axial stress", cl("5.1.1"))
)

// CompressiveStress works out the permissible axial stress, under the given symbol, from the slenderness
// ratio that has the given symbol. It needs f_y and E, and binds f_cc with axis as a further subscript.
func CompressiveStress(s *sheet.Sheet, symbol, slenderness, axis string) float64 {
	euler := CriticalStress(s, slenderness, axis)
	return s.Evaluate(merchantRankine.As(symbol).With("f_cc", euler))
}

// CriticalStress works out the elastic critical stress about an axis, and returns its symbol.
func CriticalStress(s *sheet.Sheet, slenderness, axis string) string {
	symbol := sheet.Subscripted("f_cc", axis)
	s.Evaluate(eulerStress.As(symbol).With("lambda", slenderness))
	return symbol
}

// StrutSlendernessClause is the authority for the limits on a compression member's slenderness.
var StrutSlendernessClause = cl("3.7")

// The rules for the strength of an axially loaded member.
var (
	EccentricStrutStress = sheet.Define("sigma_ac", "0.8 * sigma_c", unit.MPa, "Reduced for the eccentric connection", CompressionClause)
	SafeThrust           = sheet.Define("P_c", "A_e * sigma_ac", unit.KN, "Permissible axial load", cl("5.1.1"))
	Buckling             = sheet.Strength("compression.buckling", "P <= P_c", "Buckling", cl("5.1.1"))
)
