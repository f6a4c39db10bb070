package formula

import (
	"fmt"
	"strings"

	"github.com/steelcalc/steelcalc/engine/unit"
)

// wellFormed checks what needs no values: functions, their arguments, and where comparisons stand.
func (n *Node) wellFormed() error {
	args := n.Args
	switch n.Kind {
	case Number:
		if finite(n.Value) != nil {
			return n.fault("this number is too large", "")
		}
	case Compare:
		return n.fault("a comparison has no value", "it can stand in a check, or first in if(a < b, x, y)")
	case Call:
		if err := n.rightArguments(); err != nil {
			return err
		}
		if n.Text == "if" {
			args = []*Node{args[0].Args[0], args[0].Args[1], args[1], args[2]}
		}
	}
	for _, arg := range args {
		if err := arg.wellFormed(); err != nil {
			return err
		}
	}
	return nil
}

func (n *Node) rightArguments() error {
	f, known := functions[n.Text]
	switch {
	case n.Text == "if":
		if len(n.Args) != 3 || n.Args[0].Kind != Compare {
			return n.fault("if takes a comparison and two values", "write if(a < b, x, y)")
		}
	case !known:
		return n.fault(fmt.Sprintf("unknown function %q", n.Text), "the functions are "+strings.Join(Functions(), ", "))
	case f.variadic && len(n.Args) < 2:
		return n.fault(n.Text+" takes two or more values", "")
	case !f.variadic && len(n.Args) != 1:
		return n.fault(n.Text+" takes one value", "")
	}
	return nil
}

// Dimension checks that the expression is consistent and gives its dimension; that of a comparison
// is its sides'. Values matter only where a quantity with a unit is raised to a power.
func (n *Node) Dimension(scope Scope) (unit.Dimension, error) {
	values := []*Node{n}
	if n.Kind == Compare {
		values = n.Args
	}
	for _, value := range values {
		if err := value.wellFormed(); err != nil {
			return unit.Dimension{}, err
		}
	}
	return n.dimension(scope)
}

func (n *Node) dimension(scope Scope) (unit.Dimension, error) {
	var few [3]unit.Dimension
	args := few[:0]
	for _, arg := range n.Args {
		d, err := arg.dimension(scope)
		if err != nil {
			return d, err
		}
		args = append(args, d)
	}
	switch n.Kind {
	case Number:
		return n.Unit.Dimension, nil
	case Pi:
		return unit.Dimension{}, nil
	case Name:
		q, ok := scope(n.Text)
		if !ok {
			return unit.Dimension{}, n.fault(fmt.Sprintf("unknown name %q", n.Text), "")
		}
		return q.Unit.Dimension, nil
	case Multiply:
		return args[0].Times(args[1]), nil
	case Divide:
		return args[0].Over(args[1]), nil
	case Power:
		return n.powerDimension(args[0], args[1], scope)
	case Call:
		return n.callDimension(args)
	default:
		return alike(n.Args, args)
	}
}

// alike is the one dimension of terms that are added, compared or chosen between. A bare 0 fits any.
func alike(terms []*Node, dimensions []unit.Dimension) (unit.Dimension, error) {
	var common unit.Dimension
	found := false
	for i, d := range dimensions {
		switch term := terms[i]; {
		case term.Kind == Number && term.Value == 0 && d.Plain():
		case !found:
			common, found = d, true
		case d != common:
			return d, term.fault(fmt.Sprintf("the units do not agree: this is %s, beside %s", d, common), "")
		}
	}
	return common, nil
}

func (n *Node) powerDimension(base, exponent unit.Dimension, scope Scope) (unit.Dimension, error) {
	if !exponent.Plain() {
		return base, n.Args[1].fault("a power must be a plain number, not "+exponent.String(), "")
	}
	if base.Plain() {
		return base, nil
	}
	value, err := n.Args[1].value(scope)
	if err != nil {
		return base, err
	}
	return n.raised(base, value)
}

func (n *Node) raised(base unit.Dimension, exponent float64) (unit.Dimension, error) {
	d, ok := base.Power(exponent)
	if !ok {
		return d, n.fault(fmt.Sprintf("%s cannot be raised to the power %g", base, exponent), "divide it by its unit first")
	}
	return d, nil
}

func (n *Node) callDimension(args []unit.Dimension) (unit.Dimension, error) {
	if n.Text == "if" {
		return alike(n.Args[1:], args[1:])
	}
	switch functions[n.Text].dimension {
	case keepsDimension:
		return alike(n.Args, args)
	case halvesDimension:
		return n.raised(args[0], 0.5)
	default:
		if !args[0].Plain() {
			return args[0], n.Args[0].fault(fmt.Sprintf("%s takes a plain number, not %s", n.Text, args[0]),
				"divide it by a unit first")
		}
		return args[0], nil
	}
}

// unitFor chooses the unit in which the expression's result is shown.
func (n *Node) unitFor(d unit.Dimension, scope Scope) (unit.Unit, bool) {
	if d.Plain() {
		return n.plainUnit(scope), true
	}
	if u, ok := n.firstUnit(d, scope); ok {
		return u, true
	}
	if metre, ok := n.firstUnit(unit.M.Dimension, scope); ok && metre == unit.M {
		for _, name := range [...]string{"m2", "m3"} {
			if u, _ := unit.Parse(name); u.Dimension == d {
				return u, true
			}
		}
	}
	return d.Usual()
}

func (n *Node) leafUnit(scope Scope) unit.Unit {
	if n.Kind == Name {
		q, _ := scope(n.Text)
		return q.Unit
	}
	return n.Unit
}

func (n *Node) firstUnit(d unit.Dimension, scope Scope) (unit.Unit, bool) {
	if u := n.leafUnit(scope); u.Dimension == d {
		return u, true
	}
	for _, arg := range n.Args {
		if u, ok := arg.firstUnit(d, scope); ok {
			return u, true
		}
	}
	return unit.Unit{}, false
}

// plainUnit follows angles and percentages, which have no dimension, through an expression.
func (n *Node) plainUnit(scope Scope) unit.Unit {
	switch n.Kind {
	case Number, Name:
		if u := n.leafUnit(scope); u.Dimension.Plain() {
			return u
		}
	case Negate, Add, Subtract:
		return n.Args[0].plainUnit(scope)
	case Multiply, Divide:
		a, b := n.Args[0].plainUnit(scope), n.Args[1].plainUnit(scope)
		if a == unit.Deg && b == unit.None || n.Kind == Multiply && a == unit.None && b == unit.Deg {
			return unit.Deg
		}
	case Call:
		switch n.Text {
		case "asin", "acos", "atan":
			return unit.Deg
		case "min", "max", "abs", "if":
			return n.Args[len(n.Args)-1].plainUnit(scope)
		}
	}
	return unit.None
}
