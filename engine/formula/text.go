package formula

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/unit"
)

// How tightly each construct binds when it is written on one line.
const (
	comparison = iota
	sum
	product
	sign
	power
	atom
)

var operators = [...]struct {
	text    string
	binding int
}{
	Number: {"", atom}, Name: {"", atom}, Pi: {"", atom}, Call: {"", atom}, Negate: {"-", sign},
	Add: {" + ", sum}, Subtract: {" - ", sum}, Multiply: {" * ", product}, Divide: {" / ", product},
	Power: {"^", power}, Compare: {"", comparison},
}

// String writes the expression in the language, with only the brackets that it needs.
func (n *Node) String() string { return n.Substituted(nil) }

// Substituted writes the expression with each symbol replaced by its printed value.
func (n *Node) Substituted(value func(name string) unit.Printed) string {
	w := writer{value: value}
	w.write(n)
	return w.String()
}

type writer struct {
	strings.Builder
	value func(string) unit.Printed
}

// printed gives the number that stands for a leaf, if it is one.
func (w *writer) printed(n *Node) (unit.Printed, bool) {
	switch {
	case n.Kind == Number:
		return unit.Printed{Number: n.Text, Unit: n.Unit.Name}, true
	case n.Kind == Name && w.value != nil:
		return w.value(n.Text), true
	}
	return unit.Printed{}, false
}

func (w *writer) write(n *Node) {
	if p, ok := w.printed(n); ok {
		w.WriteString(p.String())
		return
	}
	switch n.Kind {
	case Name:
		w.WriteString(n.Text)
	case Pi:
		w.WriteString("pi")
	case Negate:
		w.WriteString("-")
		w.operand(n, 0)
	case Call:
		w.WriteString(n.Text + "(")
		for i, arg := range n.Args {
			if i > 0 {
				w.WriteString(", ")
			}
			w.write(arg)
		}
		w.WriteString(")")
	default:
		w.operand(n, 0)
		if n.Kind == Compare {
			w.WriteString(" " + n.Text + " ")
		}
		w.WriteString(operators[n.Kind].text)
		w.operand(n, 1)
	}
}

func (w *writer) operand(parent *Node, i int) {
	if !w.bracketed(parent, i) {
		w.write(parent.Args[i])
		return
	}
	w.WriteString("(")
	w.write(parent.Args[i])
	w.WriteString(")")
}

func (w *writer) bracketed(parent *Node, i int) bool {
	child := parent.Args[i]
	if parent.Kind == Compare {
		return child.Kind == Compare
	}
	if p, ok := w.printed(child); ok {
		// "3 m^2" would be an area, and "1e3^2" is easily misread.
		return p.Negative() || parent.Kind == Power && (p.Unit != "" || strings.ContainsAny(p.Number, "eE"))
	}
	outer, inner := operators[parent.Kind].binding, operators[child.Kind].binding
	switch {
	case child.Kind == Negate:
		return i > 0 || outer >= sign
	case parent.Kind == Power:
		return inner <= outer
	case i > 0:
		return inner <= outer
	}
	return inner < outer
}
