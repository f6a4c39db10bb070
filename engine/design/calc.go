package design

import (
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Calc is a block of the engineer's own formulas.
type Calc struct {
	Common
	Lines []CalcLine // in the order of the source; a line may use a name that a later one defines, but not in a cycle
	// Outside holds the names that the lines take from elsewhere and that depend on no item's result:
	// top-level names and those of other calc blocks. Any other ITEM.name is read from an item in Needs.
	Outside map[string]unit.Quantity
}

// CalcLine is a let (Name and Formula), a check (a Formula that is a comparison) or a note (Text alone).
type CalcLine struct {
	Name    string
	Formula *formula.Node
	As      unit.Unit // the zero value if the source names none
	Text    string
	Per     string // the reference that the engineer cites
	Span    diag.Span
}
