package formula

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/Knetic/govaluate"

	"github.com/steelcalc/steelcalc/engine/unit"
)

// Program is an expression made ready to evaluate. It is safe for concurrent use.
type Program struct {
	tree       *Node
	names      []string
	expression *govaluate.EvaluableExpression
}

// Compile prepares an expression whose value is a number. Its errors, like all of this package's,
// are of type diag.Diagnostic.
func Compile(n *Node) (*Program, error) {
	if err := n.wellFormed(); err != nil {
		return nil, err
	}
	p := &Program{tree: n, names: n.Names()}
	var text strings.Builder
	p.generate(&text, n)
	expression, err := govaluate.NewEvaluableExpressionWithFunctions(text.String(), evaluators)
	if err != nil {
		return nil, n.fault("this expression cannot be evaluated: "+err.Error(), "")
	}
	p.expression = expression
	return p, nil
}

// Tree is the expression that was compiled.
func (p *Program) Tree() *Node { return p.tree }

// Names lists the symbols in the order in which Run takes their values.
func (p *Program) Names() []string { return p.names }

// Run evaluates the expression. A result that is not finite is an error.
func (p *Program) Run(values []float64) (float64, error) {
	result, err := p.run(values)
	if err != nil {
		return 0, p.culprit(values, err).fault(err.Error(), "")
	}
	return result, nil
}

func (p *Program) run(values []float64) (float64, error) {
	result, err := p.expression.Eval(arguments(values))
	if err != nil {
		return 0, err
	}
	x, _ := result.(float64)
	return x, finite(x)
}

// culprit finds the innermost part of the expression that fails as the whole did.
func (p *Program) culprit(values []float64, failure error) *Node {
	for _, arg := range p.tree.Args {
		part, err := Compile(arg)
		if err != nil {
			continue
		}
		own := make([]float64, len(part.names))
		for i, name := range part.names {
			own[i] = values[slices.Index(p.names, name)]
		}
		if _, err := part.run(own); err != nil && err.Error() == failure.Error() {
			return part.culprit(own, failure)
		}
	}
	return p.tree
}

// arguments gives govaluate the value of the variable "v3" by its number.
type arguments []float64

func (a arguments) Get(name string) (any, error) {
	i, err := strconv.Atoi(name[1:])
	if err != nil || i >= len(a) {
		return nil, fmt.Errorf("no value for %s", name)
	}
	return a[i], nil
}

// generate writes fully bracketed text with plain names, the only kind that govaluate reads as
// mathematics does.
func (p *Program) generate(text *strings.Builder, n *Node) {
	around := func(args []*Node, pieces ...string) {
		for i, arg := range args {
			text.WriteString(pieces[min(i, len(pieces)-2)])
			p.generate(text, arg)
		}
		text.WriteString(pieces[len(pieces)-1])
	}
	switch n.Kind {
	case Number:
		text.WriteString(strconv.FormatFloat(n.Value, 'f', -1, 64))
	case Pi:
		text.WriteString(strconv.FormatFloat(math.Pi, 'f', -1, 64))
	case Name:
		text.WriteString("v" + strconv.Itoa(slices.Index(p.names, n.Text)))
	case Negate:
		around(n.Args, "(0 - ", ")")
	case Add:
		around(n.Args, "(sum(", ", ", "))")
	case Subtract:
		around(n.Args, "(sum(", ", (0 - ", ")))")
	case Multiply:
		around(n.Args, "(", " * ", ")")
	case Divide:
		around(n.Args, "(", " / (divisor(", ")))")
	case Power:
		around(n.Args, "(raise(", ", ", "))")
	case Compare:
		around(n.Args, "(sum(", ", (0 - ", ")) "+n.Text+" 0)")
	case Call:
		if n.Text == "if" {
			around(n.Args, "(", " ? ", " : ", ")")
		} else {
			around(n.Args, "("+n.Text+"(", ", ", "))")
		}
	}
}

// Scope gives the quantity that a symbol stands for.
type Scope func(name string) (unit.Quantity, bool)

// Evaluate checks an expression's dimensions and works it out. The result is in the unit of the first
// operand that has its dimension, or else in the usual unit for that dimension.
func Evaluate(n *Node, scope Scope) (unit.Quantity, error) {
	dimension, err := n.Dimension(scope)
	if err != nil {
		return unit.Quantity{}, err
	}
	value, err := n.value(scope)
	if err != nil {
		return unit.Quantity{}, err
	}
	shown, ok := n.unitFor(dimension, scope)
	if !ok {
		return unit.Quantity{}, n.fault("the result is "+dimension.String()+", which has no unit",
			"give the constants of an empirical formula their units, as in sqrt(f / 1 MPa)")
	}
	return unit.Quantity{Value: value, Unit: shown}, nil
}

// value works out an expression whose symbols are known to be in scope.
func (n *Node) value(scope Scope) (float64, error) {
	switch {
	case n.Kind == Number:
		return n.Value, nil
	case n.Kind == Negate && n.Args[0].Kind == Number:
		return 0 - n.Args[0].Value, nil
	}
	program, err := Compile(n)
	if err != nil {
		return 0, err
	}
	values := make([]float64, len(program.names))
	for i, name := range program.names {
		q, _ := scope(name)
		values[i] = q.Value
	}
	return program.Run(values)
}
