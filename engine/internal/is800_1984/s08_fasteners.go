package is800_1984

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the size of holes, and for the rest of the rules on rivets and bolts.
var (
	HoleClause       = cl("3.6.1")
	ConnectionClause = place("Section 8")
)

// HoleClearance is what is added to a fastener's diameter for its hole.
func HoleClearance(diameter float64) float64 {
	if diameter <= 25 {
		return 1.5
	}
	return 2
}

var edgeDistances = [...]struct{ hole, sheared, rolled float64 }{
	{13.5, 19, 17}, {15.5, 25, 22}, {17.5, 29, 25}, {19.5, 32, 29}, {21.5, 32, 29},
	{23.5, 38, 32}, {25.5, 44, 38}, {29, 51, 44}, {32, 57, 51}, {35, 57, 51},
}

var edgeBeyondTable = sheet.Define("e_min", "1.75 * d_h", unit.MM, "Least edge distance, for a hole beyond the code's table", sheet.Choice)

// LeastEdge puts e_min on the sheet: the least distance from a hole of diameter d_h to an edge.
func LeastEdge(s *sheet.Sheet, sheared bool) float64 {
	for _, row := range edgeDistances {
		if s.Value("d_h") > row.hole {
			continue
		}
		if sheared {
			return s.LookUp("e_min", row.sheared, unit.MM, "Least distance to a sheared edge", ConnectionClause)
		}
		return s.LookUp("e_min", row.rolled, unit.MM, "Least distance to a rolled or planed edge", ConnectionClause)
	}
	return s.Evaluate(edgeBeyondTable)
}

// FastenerClass is a row of Table 8.1.
type FastenerClass struct {
	name           string
	shear, bearing float64
	plateBearing   sheet.Rule
}

var (
	tightBearing = sheet.Define("sigma_pp", "1.2 * f_yb", unit.MPa, "Permissible bearing on the plate", ConnectionClause)
	looseBearing = sheet.Define("sigma_pp", "f_yb", unit.MPa, "Permissible bearing on the plate", ConnectionClause)
	inTheField   = sheet.Define("sigma", "0.9 * sigma_shop", unit.MPa, "Permissible stress, a tenth less in the field", ConnectionClause)
	bearingLimit = sheet.Define("sigma_p", "min(sigma_pf, sigma_pp)", unit.MPa, "Permissible bearing stress", ConnectionClause)
	nearTheEnd   = sheet.Define("sigma_p", "min(sigma_pf, sigma_pp * e / (2 * d))", unit.MPa,
		"Permissible bearing stress, with the end under two diameters away", ConnectionClause)
)

// The classes of fastener.
var (
	PowerRivet    = FastenerClass{"power-driven rivet", 100, 300, tightBearing}
	HandRivet     = FastenerClass{"hand-driven rivet", 80, 250, looseBearing}
	ClearanceBolt = FastenerClass{"bolt in a clearance hole", 80, 250, looseBearing}
)

// FastenerUse is how a fastener is placed and loaded.
type FastenerUse struct {
	Class         FastenerClass
	Field, Raised bool
	Diameter      string       // the symbol of the effective diameter
	End           float64      // the end distance, which is e on the sheet; 0 if no end is near
	Yield         func(string) // shows the yield stress of the plate in bearing under a symbol
}

// The value of one fastener. Its effective diameter is d.
var (
	shearValue   = sheet.Define("R_s", "n_s * pi * d^2 / 4 * tau_vf", unit.KN, "Value in shear", ConnectionClause)
	bearingValue = sheet.Define("R_b", "d * t_b * sigma_p", unit.KN, "Value in bearing", ConnectionClause)
	leastValue   = sheet.Define("R", "min(R_s, R_b)", unit.KN, "Value of one fastener", sheet.NoClause)
)

// FastenerValue works out R_s, R_b and R from the shear planes n_s and the bearing thickness t_b.
func FastenerValue(s *sheet.Sheet, use FastenerUse) float64 {
	set := s.Item().Permissible
	Permissible(s, "tau_vf", InFastener, use.Raised, func(symbol string) {
		use.tabulated(s, symbol, "shear", use.Class.shear, set.RivetShear)
	})
	s.Evaluate(shearValue.With("d", use.Diameter))
	Permissible(s, "sigma_p", InFastener, use.Raised, func(symbol string) { use.bearing(s, symbol, set.RivetBearing) })
	s.Evaluate(bearingValue.With("d", use.Diameter))
	return s.Evaluate(leastValue)
}

func (use FastenerUse) tabulated(s *sheet.Sheet, symbol, action string, listed, set float64) {
	description := "Permissible " + action + ", " + use.Class.name
	switch {
	case set > 0:
		s.LookUp(symbol, set, unit.MPa, "Permissible "+action+", set by the designer", sheet.Designer)
	case use.Field:
		s.LookUp("sigma_shop", listed, unit.MPa, description+", in the shop", table("8.1"))
		s.Evaluate(inTheField.As(symbol))
	default:
		s.LookUp(symbol, listed, unit.MPa, description, table("8.1"))
	}
}

// bearing limits the stress on the fastener and on the plate. A stress that the designer sets stands for both.
func (use FastenerUse) bearing(s *sheet.Sheet, symbol string, set float64) {
	near := use.End > 0 && use.End < 2*s.Value(use.Diameter)
	if set > 0 && !near {
		use.tabulated(s, symbol, "bearing", 0, set)
		return
	}
	use.tabulated(s, "sigma_pf", "bearing", use.Class.bearing, set)
	rule := bearingLimit
	if near {
		rule = nearTheEnd.With("d", use.Diameter)
	}
	if set > 0 {
		rule = rule.With("sigma_pp", "sigma_pf")
	} else {
		use.Yield("f_yb")
		s.Evaluate(use.Class.plateBearing)
	}
	s.Evaluate(rule.As(symbol))
}
