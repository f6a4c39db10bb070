package plate

import (
	"math"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Lap is a face that lies on another part and is to be fillet welded to it.
type Lap struct {
	Face
	Welds    *design.Welds
	Parts    connection.Parts
	Centroid float64 // from the heel, if the side welds are to be balanced about it; 0 for a symmetric part
	Closed   bool    // it is a tube, which cannot lift between its welds
}

// Welded is a lap with its welds sized. Lengths are effective lengths, on one piece.
type Welded struct {
	Lap
	Size, Heel, Toe float64
	Slots, Plugs    design.Openings
}

// Length is that of the connection along the force: the mean of the side welds.
func (w Welded) Length() float64 { return (w.Heel + w.Toe) / 2 }

// even reports whether the side welds are reported as one length.
func (w Welded) even() bool { return w.Heel == w.Toe && w.Centroid == 0 }

// Describe names the welds: "6 mm shop fillet welds and plug welds".
func (w Welded) Describe(fillet connection.Fillet) string {
	text := fillet.Describe()
	if w.Slots.Count > 0 {
		text += ", partly in slots"
	}
	if w.Plugs.Count > 0 {
		text += " and plug welds"
	}
	return text
}

// Show puts the size and the lengths on the sheet, and lists among the inputs those that were chosen.
func (w Welded) Show(s *sheet.Sheet) connection.Fillet {
	fillet := connection.NewFillet(s, w.Welds, w.Parts, w.Size)
	s.Given("b_w", w.Width, unit.MM, "Width of the welded part")
	switch {
	case w.Welds.NoSides:
	case w.even():
		Settle(s, !w.sidesOpen(), "L_side", "welds.side", "Each side weld", w.Heel, unit.MM)
	default:
		Settle(s, !w.sidesOpen(), "L_heel", "welds.side", "Weld along the heel", w.Heel, unit.MM)
		Settle(s, !w.sidesOpen(), "L_toe", "welds.side", "Weld along the toe", w.Toe, unit.MM)
		if w.sidesOpen() && s.Working() {
			s.Input(design.Chosen, "welds.side", "Welds along heel and toe", unit.MM.Format(w.Heel)+", "+unit.MM.Format(w.Toe))
		}
	}
	if given := w.Welds.Slots; given != nil {
		s.Given("n_slot", float64(given.Count), unit.None, "Slots")
		Settle(s, given.Width > 0, "b_slot", "welds.slots.width", "Width of a slot", w.Slots.Width, unit.MM)
		Settle(s, given.Length > 0, "L_slot", "welds.slots.length", "Length of a slot", w.Slots.Length, unit.MM)
	}
	if given := w.Welds.Plugs; given != nil {
		s.Given("n_plug", float64(given.Count), unit.None, "Plugs")
		Settle(s, given.Width > 0, "b_plug", "welds.plugs.width", "Width of a plug", w.Plugs.Width, unit.MM)
		Settle(s, given.Length > 0, "L_plug", "welds.plugs.length", "Length of a plug", w.Plugs.Length, unit.MM)
	}
	return fillet
}

var (
	plugsAsFillet = sheet.Define("L_p", "n_plug * b_plug * L_plug / t_t", unit.MM, "Plugs, as the length of fillet with the same area", sheet.NoClause)
	sidesNeeded   = sheet.Define("L_side_req", "max((L_w_req - L_o) / 2, 0 mm)", unit.MM, "Needed on each side", sheet.NoClause)
	loneSides     = sheet.Define("L_side_req", "L_w_req / 2", unit.MM, "Needed on each side", sheet.NoClause)
	toeNeeded     = sheet.Define("L_toe_req", "max(L_w_req * c / b_w - L_o / 2, 0 mm)", unit.MM, "Needed at the toe, to balance about the centroid", sheet.Practice)
	heelNeeded    = sheet.Define("L_heel_req", "max(L_w_req - L_o - L_toe_req, 0 mm)", unit.MM, "Needed at the heel", sheet.Practice)
	loneToe       = sheet.Define("L_toe_req", "L_w_req * c / b_w", unit.MM, "Needed at the toe, to balance about the centroid", sheet.Practice)
	loneHeel      = sheet.Define("L_heel_req", "L_w_req - L_toe_req", unit.MM, "Needed at the heel", sheet.Practice)
	slotNeeded    = sheet.Define("L_slot_req", "max(L_slot + (L_w_req - L_w) / (2 * n_slot), 0 mm)", unit.MM, "Length of slot needed", sheet.NoClause)
	plugNeeded    = sheet.Define("L_plug_req", "max(L_plug + (L_w_req - L_w) * t_t / (n_plug * b_plug), 0 mm)", unit.MM, "Length of plug needed", sheet.NoClause)

	// WeldCarries checks a force against the strength of the welds.
	WeldCarries = sheet.Strength("welds.strength", "F <= P_w", "Welds", is800_2007.WeldStrengthClause)
)

// WeldResults are the symbols that Check binds and that an item publishes.
var WeldResults = []string{"t_t", "q_w", "P_w", "L_w_req", "L_side_req", "L_heel_req", "L_toe_req", "L_slot_req"}

// WeldTotals works out, from L_w and q_w, the strength P_w of the welds on some pieces and, if there is
// a force to size for, the length L_w_req that each needs.
func WeldTotals(s *sheet.Sheet, pieces int, force Force) {
	s.Evaluate(sheet.Compose("P_w", Times(pieces, "L_w * q_w"), unit.KN, "Strength of the welds", sheet.NoClause))
	if force.Sizing == "" {
		return
	}
	description := "Length needed"
	if pieces > 1 {
		description += " on each piece"
	}
	s.Evaluate(sheet.Compose("L_w_req", force.Sizing+" / ("+Times(pieces, "q_w")+")", unit.MM, description, sheet.NoClause))
}

// lengths works out the welds' strength, and the lengths that the force needs.
func (w Welded) lengths(s *sheet.Sheet, fillet connection.Fillet, force Force) {
	fillet.Strength(s, max(w.Heel, w.Toe, w.Slots.Length), force.Raised)
	var terms []string
	if !w.Welds.NoSides {
		if terms = []string{"L_heel", "L_toe"}; w.even() {
			terms = []string{"2 * L_side"}
		}
	}
	others := w.otherWelds(s)
	if others {
		terms = append(terms, "L_o")
	}
	s.Evaluate(sheet.Compose("L_w", strings.Join(terms, " + "), unit.MM, "Effective length provided", sheet.NoClause))
	WeldTotals(s, w.Pieces, force)
	if force.Sizing == "" {
		return
	}
	w.sideLengths(s, others)
	if w.Slots.Count > 0 {
		s.Evaluate(slotNeeded)
	}
	if w.Plugs.Count > 0 {
		s.Evaluate(plugNeeded)
	}
}

// otherWelds works out L_o, the length of all but the side welds, and reports whether there is any.
func (w Welded) otherWelds(s *sheet.Sheet) bool {
	var terms, names []string
	if w.Welds.Ends > 0 {
		terms, names = append(terms, Times(w.Welds.Ends, "b_w")), append(names, "across the end")
		if w.Slots.Count > 0 {
			terms[0] += " - n_slot * b_slot"
		}
	}
	if w.Slots.Count > 0 {
		terms, names = append(terms, "2 * n_slot * L_slot"), append(names, "in the slots")
	}
	if w.Plugs.Count > 0 {
		s.Evaluate(plugsAsFillet)
		terms, names = append(terms, "L_p"), append(names, "in the plugs")
	}
	if len(terms) > 0 {
		s.Evaluate(sheet.Compose("L_o", strings.Join(terms, " + "), unit.MM, "Weld "+strings.Join(names, " and "), sheet.NoClause))
	}
	return len(terms) > 0
}

func (w Welded) sideLengths(s *sheet.Sheet, others bool) {
	side, toe, heel := loneSides, loneToe, loneHeel
	if others {
		side, toe, heel = sidesNeeded, toeNeeded, heelNeeded
	}
	switch {
	case w.Welds.NoSides:
	case w.Centroid == 0:
		s.Evaluate(side)
	default:
		s.Given("c", w.Centroid, unit.MM, "Heel to the centroid")
		s.Evaluate(toe)
		s.Evaluate(heel)
	}
}

// Check works out the strength P_w of the welds and the lengths that they need, and checks the force.
func (w Welded) Check(s *sheet.Sheet, fillet connection.Fillet, force Force) {
	w.lengths(s, fillet, force)
	scope := s.Scope()
	scope.Under(force.Under)
	carried := scope.Check(WeldCarries.With("F", force.Symbol).Per(fillet.Clause()).Remedy(w.remedy(s, force)))
	if carried && s.Has(force.Symbol) && !w.Welds.NoSides && w.unbalanced(s) {
		s.Warn(sheet.Practice, "The side welds are long enough together, but are not balanced about the centroid. The moment that this causes is not checked.")
	}
}

func (w Welded) unbalanced(s *sheet.Sheet) bool {
	heel, toe := w.sidesNeeded(s)
	return w.Heel < heel-1e-6 || w.Toe < toe-1e-6
}

// sidesNeeded reads off the sheet what the side welds need.
func (w Welded) sidesNeeded(s *sheet.Sheet) (heel, toe float64) {
	if w.Centroid == 0 {
		return s.Value("L_side_req"), s.Value("L_side_req")
	}
	return s.Value("L_heel_req"), s.Value("L_toe_req")
}

func (w Welded) remedy(s *sheet.Sheet, force Force) string {
	if s.Hasty() || !s.Has(force.Symbol) || s.Value(force.Symbol) <= s.Value("P_w") {
		return ""
	}
	if !w.Welds.NoSides {
		open := *w.Welds
		open.Heel, open.Toe = 0, 0
		longer := w
		longer.Welds = &open
		if longer, ok := longer.grown(s, func(*sheet.Sheet, Welded) Force { return force }); ok && longer.even() {
			return "Make each side weld at least " + unit.MM.Format(longer.Heel) + " long."
		} else if ok {
			return "Make the side welds at least " + unit.MM.Format(longer.Heel) + " and " + unit.MM.Format(longer.Toe) + " long."
		}
	}
	return "Add " + unit.MM.Format(math.Ceil(s.Value("L_w_req")-s.Value("L_w"))) + " of weld, across the end or in slots, or use a larger weld."
}
