// Package diag holds diagnostics as data: a place in a source, a message and a hint.
package diag

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Span is a stretch of one line of a source. Line and Column count from 1, columns in characters.
// In a table, Line is the row and Column the cell.
type Span struct {
	File         string // the source's name: a slash path relative to the main file's folder
	Line, Column int
	Length       int // in characters; 0 marks a point
}

func (s Span) String() string { return fmt.Sprintf("%s:%d:%d", s.File, s.Line, s.Column) }

// Diagnostic is one fault, or one warning, in the input.
type Diagnostic struct {
	Span    Span
	Message string // lower case, without a full stop
	Hint    string // what would mend it, if known
	Warning bool   // a warning does not stop the build
}

// Error gives the diagnostic as "file:line:column: message".
func (d Diagnostic) Error() string {
	if d.Warning {
		return d.Span.String() + ": warning: " + d.Message
	}
	return d.Span.String() + ": " + d.Message
}

// List is the diagnostics of one run.
type List []Diagnostic

// HasErrors reports whether the list holds more than warnings.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d Diagnostic) bool { return !d.Warning })
}

// Sorted returns the list in the order of the source, without repeats.
func (l List) Sorted() List {
	sorted := slices.Clone(l)
	slices.SortStableFunc(sorted, func(a, b Diagnostic) int {
		return cmp.Or(strings.Compare(a.Span.File, b.Span.File), cmp.Compare(a.Span.Line, b.Span.Line),
			cmp.Compare(a.Span.Column, b.Span.Column), strings.Compare(a.Message, b.Message))
	})
	return slices.Compact(sorted)
}
