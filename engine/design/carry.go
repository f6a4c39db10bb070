package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// Carry is a beam's reaction that another item takes. The beam is among that item's Needs.
type Carry struct {
	Beam    string
	Support int     // counted from 0 at the left
	Name    string  // as the source writes it: "B1.left"
	At      float64 // along the beam that takes it; unused on a column
	Span    diag.Span
}
