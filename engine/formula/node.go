// Package formula is the expression tree that is checked for dimensions, evaluated and typeset.
package formula

import (
	"slices"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Kind is the sort of a node.
type Kind uint8

// The sorts of node. Brackets are not nodes: they follow from the shape of the tree.
const (
	Number   Kind = iota // Text is the digits as written, without a sign; Value and Unit are set
	Name                 // Text is a symbol: "gamma_m0", "W.p_z"
	Pi                   // the constant
	Negate               // one argument
	Add                  // two arguments, as are the four below
	Subtract             // a - b
	Multiply             // a * b
	Divide               // a / b
	Power                // a ^ b
	Compare              // Text is one of < <= > >= == !=
	Call                 // Text is the function: "sqrt", "min", "if"
)

// Node is an expression. A tree is never changed once made, so it may be shared.
type Node struct {
	Kind  Kind
	Text  string
	Value float64   // of a Number, in newtons and millimetres
	Unit  unit.Unit // of a Number; unit.None if it has none
	Args  []*Node
	Span  diag.Span
}

// Names lists the symbols of the expression, each once, from left to right.
func (n *Node) Names() []string { return n.appendNames(nil) }

func (n *Node) appendNames(names []string) []string {
	if n.Kind == Name && !slices.Contains(names, n.Text) {
		return append(names, n.Text)
	}
	for _, arg := range n.Args {
		names = arg.appendNames(names)
	}
	return names
}

// Renamed is the expression with each symbol passed through rename. Unchanged branches are shared.
func (n *Node) Renamed(rename func(string) string) *Node {
	if n.Kind == Name {
		if name := rename(n.Text); name != n.Text {
			return &Node{Kind: Name, Text: name, Span: n.Span}
		}
	}
	result := n
	for i, arg := range n.Args {
		if renamed := arg.Renamed(rename); renamed != arg {
			if result == n {
				changed := *n
				changed.Args = slices.Clone(n.Args)
				result = &changed
			}
			result.Args[i] = renamed
		}
	}
	return result
}

func (n *Node) fault(message, hint string) error {
	return diag.Diagnostic{Span: n.Span, Message: message, Hint: hint}
}
