package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// SafetyFactor is a partial safety factor for materials, from Table 5.
type SafetyFactor struct {
	symbol, against string
	value           float64
}

// The partial safety factors.
var (
	GammaM0     = SafetyFactor{"gamma_m0", "yield and buckling", 1.10}
	GammaM1     = SafetyFactor{"gamma_m1", "ultimate stress", 1.25}
	GammaMB     = SafetyFactor{"gamma_mb", "bearing bolts", 1.25}
	GammaMF     = SafetyFactor{"gamma_mf", "friction-grip bolts", 1.25}
	GammaMR     = SafetyFactor{"gamma_mr", "rivets", 1.25}
	GammaMWShop = SafetyFactor{"gamma_mw", "shop welds", 1.25}
	GammaMWSite = SafetyFactor{"gamma_mw", "site welds", 1.50}
)

// SafetyFactors puts factors on the sheet, unless they are there already.
func SafetyFactors(s *sheet.Sheet, factors ...SafetyFactor) {
	for _, f := range factors {
		if q, ok := s.Quantity(f.symbol); !ok || q.Value != f.value {
			s.LookUp(f.symbol, f.value, unit.None, "Safety factor, "+f.against, table("5"))
		}
	}
}
