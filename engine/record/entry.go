package record

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Entry is one element of the working: a Heading, Text, *Datum, *Step, *Check, *Table or *Figure.
type Entry interface{ entry() }

func (Heading) entry() {}
func (Text) entry()    {}
func (*Datum) entry()  {}
func (*Step) entry()   {}
func (*Check) entry()  {}
func (*Table) entry()  {}
func (*Figure) entry() {}

// Heading opens a part of the working.
type Heading string

// Text is a paragraph.
type Text struct {
	Text    string
	Clause  Clause
	Warning bool
	Own     bool // the designer's text
}

// Plain is a record's prose without the marks round its mathematics. The designer's own text has none.
func Plain(prose string, own bool) string {
	if own {
		return prose
	}
	return strings.ReplaceAll(prose, "$", "")
}

// Clause is the authority for a line.
type Clause struct {
	Standard string // "IS 800:2007"; empty for custom, a choice of the program's, or the designer's own reference
	Place    string // "cl. 6.2", "Table 4", "Practice"
}

func (c Clause) String() string {
	if c.Standard == "" || c.Place == "" {
		return c.Standard + c.Place
	}
	return c.Standard + " " + c.Place
}

// Datum is a symbol whose value does not come from a formula.
type Datum struct {
	Sort        Sort
	Symbol      string
	Description string
	Value       unit.Printed
	Clause      Clause
}

// Sort is where a datum comes from.
type Sort uint8

// The sorts of datum.
const (
	Given    Sort = iota // an input, or geometry read off the inputs
	LookedUp             // a table's or a clause's value
	Chosen               // by the program
	Analysed             // found by analysis or a search
)

// Expression is a formula, the numbers put into it and its result, all as printed.
type Expression struct {
	Formula  *formula.Node
	Operands []Operand
	Result   unit.Printed
}

// Operand is the number printed for one symbol of a formula.
type Operand struct {
	Symbol string
	Value  unit.Printed
}

// Operand gives the number printed for a symbol.
func (e *Expression) Operand(symbol string) unit.Printed {
	for _, operand := range e.Operands {
		if operand.Symbol == symbol {
			return operand.Value
		}
	}
	return unit.Printed{}
}

// Substitution is the formula with its numbers in, as an expression of the language.
func (e *Expression) Substitution() string { return e.Formula.Substituted(e.Operand) }

// Step is one line of calculation: description, symbol = formula = substitution = result, clause.
type Step struct {
	Symbol      string
	Description string
	Own         bool // the description is the designer's text
	Expression
	Clause Clause
}

// Check is one comparison and its verdict.
type Check struct {
	ID          string // "tension.yield"
	Description string // short enough for a table: "Yielding"
	Own         bool   // the description is the designer's text
	Clause      Clause
	Combination string // the governing one, if loads were combined

	Detailing bool // it only passes or fails
	Status    Status
	// The line reads Left, Relation, Right: "T = 172.5 kN <= T_dg = 306.8 kN". Relation is what is
	// required, whether or not it holds. When the status is Rated, Left has a formula but no numbers.
	// Both are empty for a rule that is stated in words, and in a record without working.
	Left, Right Expression
	Relation    string

	Demand, Capacity float64 // in newtons and millimetres; for "p >= p_min" the demand is p_min
	Unit             unit.Unit
	HasUtilisation   bool
	Utilisation      float64 // not rounded
	Remedy           string  // what would mend a failure, where that is known
}

// Table is a small table within the working.
type Table struct {
	Caption string
	Columns []Column
	Rows    []Row
}

// Column is the head of a table's column.
type Column struct {
	Title   string // prose: "$A_n$ (mm2)"
	Numeric bool   // set to the right
}

// Row is one row of a table. Its cells are prose.
type Row struct {
	Cells  []string
	Strong bool // the one that governs or was chosen
}
