package connection

import (
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Seat is what a fastener passes through, and how it stands among its neighbours.
type Seat struct {
	// Plies are the symbols of the thicknesses, in order through the grip; each is pulled against its
	// neighbours. {"t", "t_g", "t"} is double shear. An empty symbol is a ply of unknown thickness.
	Plies   []string
	Packing float64 // its thickness, if there is one
	End     float64 // from the last hole to the end that it bears toward; 0 if no end is near
	Pitch   float64 // the least along the force; 0 for a single row
	Length  float64 // from the first fastener to the last; 0 if the force is passed on bit by bit, as along a flange
	Raised  bool    // IS 800:1984: wind or earthquake raises the permissible stresses
	// ChecksSlip promises that the caller checks the service load against SlipValue. Without it, bolts
	// that may slip beyond the service load are refused.
	ChecksSlip bool
}

// rivetSteel is the least ultimate stress of rivet bars to IS 1148.
const rivetSteel = 410.0

var byAnalogy = record.Clause{Place: "By analogy"}

// Results are the symbols that NewFastener and Value bind and that an item publishes.
var Results = []string{"d", "d_h", "k_b", "V_dsb", "V_dpb", "V_db", "V_dsf", "R_s", "R_b", "R"}

// Symbol is the symbol that Value binds: R, V_db or, for bolts that must not slip, V_df.
func (f Fastener) Symbol() string {
	switch {
	case f.code == design.IS800_1984:
		return "R"
	case f.bolts != nil && f.bolts.Friction && !f.bolts.SlipAtService:
		return "V_df"
	}
	return "V_db"
}

// Clause is the authority for checking a force against the fastener's value.
func (f Fastener) Clause() record.Clause {
	switch {
	case f.code == design.IS800_1984:
		return is800_1984.ConnectionClause
	case f.bolts == nil:
		return byAnalogy
	case f.Symbol() == "V_df":
		return is800_2007.SlipClause
	}
	return is800_2007.FastenerClause
}

// Value works out the force that one fastener can carry, and binds it to Symbol.
func (f Fastener) Value(s *sheet.Sheet, seat Seat) float64 {
	if seat.End > 0 {
		show(s, "e", seat.End, "End distance")
	}
	if f.code == design.IS800_1984 {
		return f.workingValue(s, seat)
	}
	return f.designValue(s, seat)
}

// Parts gives the symbols of the fastener's value in shear, or in slip, and in bearing, once Value has bound them.
func (f Fastener) Parts(s *sheet.Sheet) (shear, bearing string) {
	switch {
	case f.code == design.IS800_1984:
		return "R_s", "R_b"
	case f.Symbol() == "V_df" && s.Value(f.SlipValue(s)) < s.Value(reduced(s, "V_dsb")):
		return f.SlipValue(s), "V_dpb"
	}
	return reduced(s, "V_dsb"), "V_dpb"
}

// Mode says what limits the fastener, once Value has been worked out: "Bolt shear".
func (f Fastener) Mode(s *sheet.Sheet) string {
	switch shear, bearing := f.Parts(s); {
	case s.Value(bearing) < s.Value(shear):
		return f.Label("bearing")
	case strings.HasPrefix(shear, "V_dsf"):
		return f.Label("slip")
	}
	return f.Label("shear")
}

// SlipsAtService reports whether the service load is to be checked against SlipValue.
func (f Fastener) SlipsAtService() bool {
	return f.bolts != nil && f.bolts.Friction && f.bolts.SlipAtService
}

// SlipValue is the symbol of a friction-grip bolt's resistance to slip, after any reduction.
func (Fastener) SlipValue(s *sheet.Sheet) string { return reduced(s, "V_dsf") }

func reduced(s *sheet.Sheet, symbol string) string {
	if s.Has(symbol + "_red") {
		return symbol + "_red"
	}
	return symbol
}

func (f Fastener) workingValue(s *sheet.Sheet, seat Seat) float64 {
	use := is800_1984.FastenerUse{Class: is800_1984.ClearanceBolt, Diameter: "d", Raised: seat.Raised, End: seat.End}
	if f.rivets != nil {
		use.Class, use.Diameter, use.Field = is800_1984.PowerRivet, "d_h", f.rivets.Field
		if f.rivets.Hand {
			use.Class = is800_1984.HandRivet
		}
	} else if f.bolts.Grade != "4.6" {
		s.Say(sheet.Choice, "The code gives stresses for grade 4.6 only; they are used for these stronger bolts.")
	}
	use.Yield = func(symbol string) { material.YieldAs(s, symbol, "Yield stress in bearing", seat.softest(s)) }
	if seat.Packing > 6 {
		s.Warn(sheet.NoClause, "No fasteners are added for the packing of %s. Extend it and fasten it to the thinner plate.", unit.MM.Format(seat.Packing))
	}
	s.Given("n_s", float64(len(seat.Plies)-1), unit.None, "Shear planes")
	seat.bearingThickness(s)
	return is800_1984.FastenerValue(s, use)
}

var (
	leastOfTwo = sheet.Define("V_db", "min(V_dsb, V_dpb)", unit.KN, "Value of one fastener", is800_2007.FastenerClause)
	gripValue  = sheet.Define("V_df", "min(V_dsf, V_db)", unit.KN, "Value of one bolt: no slip, and no more than a bearing bolt", sheet.Choice)
)

func (f Fastener) designValue(s *sheet.Sheet, seat Seat) float64 {
	cite := func(rule sheet.Rule) sheet.Rule { return rule }
	if f.rivets != nil {
		cite = func(rule sheet.Rule) sheet.Rule {
			return rule.With("d", "d_h", "gamma_mb", "gamma_mr", "f_ub", "f_ur").Per(byAnalogy)
		}
	}
	s.Evaluate(cite(f.shearRule(s, len(seat.Plies)-1, cite)))
	if seat.Packing > 0 {
		show(s, "t_pk", seat.Packing, "Packing")
	}
	factors := is800_2007.ShearReductions(s, f.Key, seat.Length, seat.grip(s), seat.Packing, func() { seat.showGrip(s) })
	reduce(s, "V_dsb", factors)
	if seat.Pitch > 0 {
		show(s, "p", seat.Pitch, "Pitch")
	}
	seat.bearingThickness(s)
	s.Evaluate(cite(is800_2007.BearingFactor(seat.End > 0, seat.Pitch > 0)))
	s.Evaluate(cite(is800_2007.BearingOfBolt))
	value := s.Evaluate(cite(leastOfTwo.With("V_dsb", reduced(s, "V_dsb"))))
	if f.bolts == nil || !f.bolts.Friction {
		return value
	}
	if f.bolts.SlipAtService && !seat.ChecksSlip {
		s.Refuse(f.Key+".slip_at", "slip at the service load is not checked for these bolts", "use slip_at = ultimate")
	}
	is800_2007.Slip(s, f.bolts.Slip, len(seat.Plies)-1, f.bolts.SlipAtService)
	reduce(s, "V_dsf", slices.DeleteFunc(factors, func(factor string) bool { return factor != "beta_lj" }))
	if f.bolts.SlipAtService {
		return value
	}
	return s.Evaluate(gripValue.With("V_dsf", f.SlipValue(s)))
}

// shearRule shows the fastener's steel, areas and planes, and returns the rule that takes them.
func (f Fastener) shearRule(s *sheet.Sheet, planes int, cite func(sheet.Rule) sheet.Rule) sheet.Rule {
	threaded := 0
	if f.rivets != nil {
		s.Say(byAnalogy, "IS 800:2007 has no formula for rivets. They are checked by analogy with bolts (cl. 10.3), "+
			"on the diameter of the hole, however and wherever they are driven.")
		s.LookUp("f_ur", rivetSteel, unit.MPa, "Ultimate stress of the rivet", record.Clause{Standard: "IS 1148"})
		is800_2007.SafetyFactors(s, is800_2007.GammaMR)
	} else {
		strength, _ := is800_2007.BoltStrength(f.bolts.Grade, f.Diameter)
		s.LookUp("f_ub", strength, unit.MPa, "Ultimate stress, grade "+f.bolts.Grade, is800_2007.StrengthClause)
		is800_2007.SafetyFactors(s, is800_2007.GammaMB)
		threaded = [...]int{design.ThreadsIncluded: planes, design.ThreadsExcluded: 0, design.ThreadsInOnePlane: 1}[f.bolts.Threads]
		if thread, _ := is800_2007.CoarseThread(f.Diameter); threaded > 0 || f.bolts.Friction {
			s.LookUp("A_nb", thread.StressArea, unit.MM2, "Stress area of the thread", record.Clause{Standard: "IS 1367"})
		}
	}
	if threaded > 0 {
		s.Given("n_n", float64(threaded), unit.None, "Shear planes through the thread")
	}
	if threaded == planes {
		return is800_2007.ShearOfThread
	}
	s.Given("n_s", float64(planes-threaded), unit.None, "Shear planes through the shank")
	s.Evaluate(cite(is800_2007.ShankArea))
	if threaded == 0 {
		return is800_2007.ShearOfShank
	}
	return is800_2007.ShearOfBoth
}

func reduce(s *sheet.Sheet, symbol string, factors []string) {
	if len(factors) == 0 {
		s.Unloaded(symbol + "_red") // hides any value that an outer scope holds
		return
	}
	s.Evaluate(sheet.Compose(symbol+"_red", strings.Join(factors, " * ")+" * "+symbol, unit.KN, "Reduced strength", sheet.NoClause))
}

// sides sorts the known plies into those pulled one way and those pulled the other.
func (seat Seat) sides() [][]string {
	sides := make([][]string, 2)
	for i, ply := range seat.Plies {
		if ply != "" {
			sides[i%2] = append(sides[i%2], ply)
		}
	}
	return slices.DeleteFunc(sides, func(side []string) bool { return len(side) == 0 })
}

// added writes a sum of symbols, with a number before any that is repeated.
func added(symbols []string) string {
	var terms []string
	for i, symbol := range symbols {
		if slices.Index(symbols, symbol) < i {
			continue
		}
		if n := len(symbols) - len(slices.DeleteFunc(slices.Clone(symbols), func(s string) bool { return s == symbol })); n > 1 {
			symbol = strconv.Itoa(n) + " * " + symbol
		}
		terms = append(terms, symbol)
	}
	return strings.Join(terms, " + ")
}

func total(s *sheet.Sheet, symbols []string) (sum float64) {
	for _, symbol := range symbols {
		sum += s.Value(symbol)
	}
	return sum
}

func (seat Seat) bearingThickness(s *sheet.Sheet) {
	sides := seat.sides()
	text := added(sides[0])
	if len(sides) == 2 && added(sides[1]) != text {
		text = "min(" + text + ", " + added(sides[1]) + ")"
	}
	s.Evaluate(sheet.Compose("t_b", text, unit.MM, "Thickness in bearing", sheet.NoClause))
}

// softest is the thickness that sets the yield stress in bearing: that of the thickest ply on the side
// that yields first.
func (seat Seat) softest(s *sheet.Sheet) (thickness float64) {
	least := 0.0
	for _, side := range seat.sides() {
		thickest := 0.0
		for _, ply := range side {
			thickest = max(thickest, s.Value(ply))
		}
		if strength := total(s, side) * material.Yield(s.Item(), thickest); least == 0 || strength < least {
			least, thickness = strength, thickest
		}
	}
	return thickness
}

func (seat Seat) grip(s *sheet.Sheet) float64 {
	return total(s, slices.Concat(seat.sides()...)) + seat.Packing
}

func (seat Seat) showGrip(s *sheet.Sheet) {
	plies := slices.Concat(seat.sides()...)
	if seat.Packing > 0 {
		plies = append(plies, "t_pk")
	}
	s.Evaluate(sheet.Compose("l_g", added(plies), unit.MM, "Grip", sheet.NoClause))
}

// Outer is the thickness of the thinner outside ply that is known.
func (seat Seat) Outer(s *sheet.Sheet) (thickness float64) {
	for _, ply := range []string{seat.Plies[0], seat.Plies[len(seat.Plies)-1]} {
		if ply != "" && (thickness == 0 || s.Value(ply) < thickness) {
			thickness = s.Value(ply)
		}
	}
	return thickness
}

// show gives a length its line, unless the sheet has it already.
func show(s *sheet.Sheet, symbol string, length float64, description string) {
	if q, ok := s.Quantity(symbol); !ok || q.Value != length {
		s.Given(symbol, length, unit.MM, description)
	}
}
