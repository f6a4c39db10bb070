package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// CombinationClause is the authority for combining loads, and IncreaseClause for raising stresses under
// wind or earthquake.
var (
	CombinationClause = cl("3.4.2")
	IncreaseClause    = cl("3.9.2")
)

// Stressed is what a permissible stress applies to, which settles how far it may be raised.
type Stressed uint8

// The things that are stressed.
const (
	InSteel    Stressed = iota // a third more, within f_y
	InRod                      // a quarter more, within f_y
	InFastener                 // a quarter more: rivets and bolts
	inWeld                     // the same, by IS 816
)

// SteelIncrease lets a search rank combinations: it is the factor that raises a stress InSteel.
const SteelIncrease = 4.0 / 3

var quarterMore = sheet.Define("sigma", "1.25 * sigma_0", unit.MPa, "Permissible stress, raised by a quarter with wind or earthquake", IncreaseClause)

var increases = [...]sheet.Rule{
	InSteel:    sheet.Define("sigma", "min(4 / 3 * sigma_0, f_y)", unit.MPa, "Permissible stress, raised by a third with wind or earthquake", IncreaseClause),
	InRod:      sheet.Define("sigma", "min(1.25 * sigma_0, f_y)", unit.MPa, "Permissible stress, raised by a quarter with wind or earthquake", IncreaseClause),
	InFastener: quarterMore,
	inWeld:     quarterMore.Per(WeldClause),
}

// Permissible puts a permissible stress on the sheet. basic must bind the unraised stress to the symbol
// that it is handed; if raised is true, the increase for wind or earthquake follows as a step of its own.
func Permissible(s *sheet.Sheet, symbol string, in Stressed, raised bool, basic func(symbol string)) float64 {
	if !raised {
		basic(symbol)
		return s.Value(symbol)
	}
	basic(symbol + "_0")
	return s.Evaluate(increases[in].As(symbol).With("sigma_0", symbol+"_0"))
}
