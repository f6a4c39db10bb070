// Package dsl reads the design language: tokens, statements and expressions. It knows nothing of steel.
//
// A statement keeps its values as runs of tokens, because only its key can tell whether "2 m" is a
// length, "2 ISA 75x75x6" a section or "2 March 2026" a date.
package dsl

import (
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// tokenKind is the sort of a token.
type tokenKind uint8

const (
	wordToken    tokenKind = iota // a name, key or word; it may hold dots: W.p_z
	numberToken                   // digits, without a sign
	unitToken                     // a known unit, after a number or "as"
	textToken                     // quoted text
	signToken                     // an operator or a mark of punctuation
	commentToken                  // from # to the end of the line
	newlineToken
	unclosedToken // quoted text that runs into the end of its line
)

// token is one word, number or sign.
type token struct {
	text         string // in plain spelling: "*" for ×, "N/mm2" for N/sq.mm, text without its quotes
	start, end   int32  // bytes of the source
	line, column int32
	kind         tokenKind
	spaced       bool // white space stands before it
}

func (t token) is(sign string) bool { return t.kind == signToken && t.text == sign }

// source is the text that tokens were cut from.
type source struct {
	name, text string
	cell       *diag.Span // if set, the place of every token: the text came from a table
}

// raw is a token as it was typed.
func (s *source) raw(t token) string { return s.text[t.start:t.end] }

// span covers the tokens, as far as they stand on the line of the first.
func (s *source) span(tokens ...token) diag.Span {
	if s.cell != nil {
		return *s.cell
	}
	if len(tokens) == 0 {
		return diag.Span{File: s.name, Line: 1, Column: 1}
	}
	first, last := tokens[0], len(tokens)-1
	for tokens[last].line != first.line {
		last--
	}
	length := int(tokens[last].column-first.column) + utf8.RuneCountInString(s.raw(tokens[last]))
	return diag.Span{File: s.name, Line: int(first.line), Column: int(first.column), Length: length}
}

func (s *source) fault(message, hint string, at ...token) diag.Diagnostic {
	return diag.Diagnostic{Span: s.span(at...), Message: message, Hint: hint}
}
