package plate

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// SlotRemedy says what mends a plate that is too weak at its slots.
const SlotRemedy = "Use fewer or narrower slots, or side welds that run further beyond them."

var shareAtSlots = sheet.Define("r_F", "1 - L_a / L_f", unit.None, "Share of the force that crosses the path", sheet.Choice)

// AtSlots is what the slots take from the plate at their closed ends. The fillets between there and the
// body of the member have already taken their share of the force; plugs are given none.
func (w Welded) AtSlots(s *sheet.Sheet) Net {
	count := float64(w.Slots.Count)
	s.Bind("n_slot", count, unit.None)
	s.Bind("b_slot", w.Slots.Width, unit.MM)
	net := Net{holes: "n_slot * b_slot"}
	net.Path.Loss = count * w.Slots.Width

	ahead := max(0, w.Heel-w.Slots.Length) + max(0, w.Toe-w.Slots.Length)
	all := w.Heel + w.Toe + 2*count*w.Slots.Length
	if w.Welds.Ends > 0 {
		all += w.Width - net.Path.Loss
	}
	if w.Welds.Ends == 2 {
		ahead, all = ahead+w.Width, all+w.Width
	}
	if net.relieved = ahead > 0; net.relieved {
		s.Analysed("L_a", ahead, unit.MM, "Fillet that takes its share before the slots")
		s.Analysed("L_f", all, unit.MM, "Length of all the fillets")
		s.Evaluate(shareAtSlots)
	}
	return net
}
