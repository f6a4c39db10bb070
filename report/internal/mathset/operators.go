package mathset

import "github.com/steelcalc/steelcalc/engine/formula"

// Relation gives the sign for one of the language's comparisons.
func Relation(text string) string {
	switch text {
	case "<=":
		return "≤"
	case ">=":
		return "≥"
	case "!=":
		return "≠"
	case "==":
		return "="
	}
	return text
}

// flatten pushes the pieces of an expression: its operands, and the signs between them.
func (s *Setter) flatten(n *formula.Node, c context) {
	switch {
	case n.Kind == formula.Negate:
		s.push(s.sign("−", c), 0, never)
		s.operand(n, 0, c.narrowed(0.8), 0)
	case n.Kind == formula.Add:
		s.binary(n, c, "+", mediumSpace, atSum)
	case n.Kind == formula.Subtract:
		s.binary(n, c, "−", mediumSpace, atSum)
	case n.Kind == formula.Compare:
		s.binary(n, c, Relation(n.Text), thickSpace, atRelation)
	case n.Kind == formula.Divide && c.inline:
		s.binary(n, c, "/", 0.03, atProduct)
	case n.Kind == formula.Multiply && !s.explicit && implied(n, c):
		s.operand(n, 0, c, 0)
		s.operand(n, 1, c, c.em(thinSpace))
	case n.Kind == formula.Multiply:
		s.binary(n, c, "×", thinSpace+0.03, atProduct)
	default:
		s.push(s.atom(n, c), 0, never)
	}
}

func (s *Setter) binary(n *formula.Node, c context, sign string, space float64, at cut) {
	if c.Size < 8 {
		space /= 3 // as scripts are set tight
	}
	s.operand(n, 0, c, 0)
	s.push(s.sign(sign, c), c.em(space), at)
	s.operand(n, 1, c.narrowed(runOnIndent+1.1), c.em(space))
}

func (s *Setter) operand(parent *formula.Node, i int, c context, gap float64) {
	first := len(s.pieces)
	if bracketed(parent, i, c) {
		s.push(s.fenced(parent.Args[i], round, c), 0, never)
	} else {
		s.flatten(parent.Args[i], c)
	}
	s.pieces[first].gap = gap
}

// How tightly each construct holds together on the page.
const (
	relation = iota
	sum
	product
	solid
)

func binding(n *formula.Node, c context) int {
	switch {
	case n.Kind == formula.Compare:
		return relation
	case n.Kind == formula.Add, n.Kind == formula.Subtract:
		return sum
	case n.Kind == formula.Multiply, n.Kind == formula.Negate, n.Kind == formula.Divide && c.inline:
		return product
	}
	return solid
}

// bracketed reports whether an operand of a sign needs brackets to be read as the tree has it.
func bracketed(parent *formula.Node, i int, c context) bool {
	child := parent.Args[i]
	if parent.Kind == formula.Compare {
		return child.Kind == formula.Compare
	}
	if number, ok := c.number(child); ok {
		return number.Negative() || parent.Kind == formula.Divide && !plain(number)
	}
	outer, inner := binding(parent, c), binding(child, c)
	follows := i > 0 || parent.Kind == formula.Negate
	switch {
	case isChoice(child): // its cases are open on the right
		return true
	case follows && startsWithMinus(child, c):
		return true
	case c.inline && child.Kind == formula.Divide: // a/b c could be read either way
		return outer == product && parent.Kind != formula.Negate
	case i > 0:
		return inner <= outer
	}
	return inner < outer
}

func isChoice(n *formula.Node) bool { return n.Kind == formula.Call && n.Text == "if" }

func startsWithMinus(n *formula.Node, c context) bool {
	for n.Kind != formula.Negate && binding(n, c) != solid {
		n = n.Args[0]
	}
	return n.Kind == formula.Negate
}

// implied reports whether a product is clear without its sign, as in 0.9 A f.
func implied(n *formula.Node, c context) bool {
	if c.values != nil {
		return false
	}
	left, right := n.Args[0], n.Args[1]
	leftFenced := bracketed(n, 0, c)
	for !leftFenced && (left.Kind == formula.Multiply || left.Kind == formula.Negate) {
		last := len(left.Args) - 1
		left, leftFenced = left.Args[last], bracketed(left, last, c)
	}
	if !bracketed(n, 1, c) && !opensWithSymbol(right, left.Kind == formula.Number && !leftFenced) {
		return false
	}
	switch {
	case leftFenced:
		return true
	case left.Kind == formula.Divide:
		return right.Kind != formula.Divide
	case left.Kind == formula.Call:
		return left.Text == "sqrt"
	case left.Kind == formula.Power:
		left = left.Args[0]
	}
	if number, ok := c.number(left); ok {
		return plain(number)
	}
	return left.Kind != formula.Name || !wordy(left.Text)
}

// opensWithSymbol reports whether a factor starts with something that cannot be taken for more of the factor before.
func opensWithSymbol(n *formula.Node, afterNumber bool) bool {
	switch n.Kind {
	case formula.Number, formula.Negate:
		return false
	case formula.Name:
		return afterNumber || !wordy(n.Text)
	case formula.Pi:
		return true
	case formula.Call:
		return n.Text != "abs" || afterNumber
	case formula.Power:
		return len(n.Args[0].Args) > 0 || opensWithSymbol(n.Args[0], afterNumber)
	}
	return opensWithSymbol(n.Args[0], true) // a fraction of numbers after a number would be a mixed number
}
