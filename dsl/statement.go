package dsl

import "github.com/steelcalc/steelcalc/dsl/diag"

// Statement is `key [name] ["title"]` followed by `= values` or by a body in braces, or else a key
// followed at once by values.
type Statement struct {
	Key, Name, Title Label
	Form             Form
	Values           []Value
	Body             []*Statement
	// Broken marks a statement whose syntax error has been reported. It keeps what could be read of its head.
	Broken bool
	// Start and End are the braces of a block. End is zero if it is not closed.
	Start, End diag.Span

	tokens []token // up to its end, or through its opening brace
}

// Form is the shape of a statement.
type Form uint8

// The shapes.
const (
	Assignment Form = iota // length = 2 m
	Block                  // bolts { … }
	Bare                   // note "text"
)

// Label is a key, a name or a title, and its place.
type Label struct {
	Text string
	Span diag.Span
}

// Given reports whether the statement has this part.
func (l Label) Given() bool { return l.Span.Line > 0 }
