package dsl

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// ParseExpression reads one expression or comparison. Its error is a diag.Diagnostic.
// It is safe for concurrent use.
func ParseExpression(text string) (*formula.Node, error) {
	return parseExpression(&source{text: text}, scan(text))
}

func parseExpression(src *source, tokens []token) (*formula.Node, error) {
	if err := checkExpression(src, tokens); err != nil {
		return nil, err
	}
	b := treeBuilder{src: src, tokens: tokens}
	switch {
	// Nearly every value of a large job is one quantity or one name.
	case tokens[0].kind == numberToken && b.numberEnd(0) == len(tokens):
		return b.result(b.number(0))
	case len(tokens) == 1:
		return b.result(b.name(0))
	}
	rule, err := parseTokens(expressionParser(), tokens)
	if err != nil {
		at := tokens[0]
		if failure := participle.Error(nil); errors.As(err, &failure) {
			at = tokens[min(failure.Position().Offset, len(tokens)-1)]
		}
		return nil, src.fault("unexpected "+describe(src, at), "", at)
	}
	return b.result(b.comparison(rule))
}

// treeBuilder turns what the grammar matched into a formula.
type treeBuilder struct {
	src    *source
	tokens []token
	err    error
}

func (b *treeBuilder) result(n *formula.Node) (*formula.Node, error) {
	if b.err != nil {
		return nil, b.err
	}
	return n, nil
}

var binaryKinds = map[string]formula.Kind{"+": formula.Add, "-": formula.Subtract, "*": formula.Multiply, "/": formula.Divide}

// join makes an operation, whose span runs over both operands if they share a line.
func join(kind formula.Kind, left, right *formula.Node) *formula.Node {
	span := left.Span
	if right.Span.Line == span.Line {
		span.Length = right.Span.Column + right.Span.Length - span.Column
	}
	return &formula.Node{Kind: kind, Args: []*formula.Node{left, right}, Span: span}
}

func (b *treeBuilder) comparison(r *comparisonRule) *formula.Node {
	n := b.sum(&r.Left)
	if r.Right != nil {
		n = join(formula.Compare, n, b.sum(r.Right))
		n.Text = r.Sign.Value
	}
	return n
}

func (b *treeBuilder) sum(r *sumRule) *formula.Node {
	n := b.product(&r.First)
	for i := range r.Rest {
		n = join(binaryKinds[r.Rest[i].Sign.Value], n, b.product(&r.Rest[i].Operand))
	}
	return n
}

func (b *treeBuilder) product(r *productRule) *formula.Node {
	n := b.power(&r.First)
	for i := range r.Rest {
		n = join(binaryKinds[r.Rest[i].Sign.Value], n, b.power(&r.Rest[i].Operand))
	}
	return n
}

func (b *treeBuilder) power(r *powerRule) *formula.Node {
	n := b.atom(&r.Base)
	if r.Exponent != nil {
		n = join(formula.Power, n, b.power(r.Exponent))
	}
	for i := len(r.Signs) - 1; i >= 0; i-- {
		if sign := r.Signs[i].Sign; sign.Value == "-" {
			n = join(formula.Negate, &formula.Node{Span: b.src.span(b.token(sign))}, n)
			n.Args = n.Args[1:]
		}
	}
	return n
}

func (b *treeBuilder) token(t lexer.Token) token { return b.tokens[t.Pos.Offset] }

func (b *treeBuilder) atom(r *atomRule) *formula.Node {
	switch {
	case captured(r.Number):
		return b.number(r.Number.Pos.Offset)
	case r.Inner != nil:
		return b.comparison(r.Inner)
	case len(r.Arguments) == 0:
		return b.name(r.Name.Pos.Offset)
	}
	name := b.token(r.Name)
	call := &formula.Node{Kind: formula.Call, Text: strings.ToLower(name.text), Span: b.src.span(name)}
	for i := range r.Arguments {
		call.Args = append(call.Args, b.comparison(&r.Arguments[i]))
	}
	return call
}

func (b *treeBuilder) name(i int) *formula.Node {
	t := b.tokens[i]
	if t.text == "pi" || t.text == "π" {
		return &formula.Node{Kind: formula.Pi, Span: b.src.span(t)}
	}
	return &formula.Node{Kind: formula.Name, Text: t.text, Span: b.src.span(t)}
}

// numberEnd is the index after a number and its unit.
func (b *treeBuilder) numberEnd(i int) int {
	if i+1 < len(b.tokens) && b.tokens[i+1].kind == unitToken {
		return i + 2
	}
	return i + 1
}

func (b *treeBuilder) number(i int) *formula.Node {
	tokens := b.tokens[i:b.numberEnd(i)]
	n := &formula.Node{Kind: formula.Number, Text: strings.Replace(tokens[0].text, "−", "-", 1), Unit: unit.None, Span: b.src.span(tokens...)}
	known := true
	if len(tokens) == 2 {
		n.Unit, known = unit.Parse(tokens[1].text)
	}
	number, err := strconv.ParseFloat(n.Text, 64)
	n.Value = n.Unit.Of(number)
	switch {
	case b.err != nil:
	case !known:
		b.err = b.src.fault("unknown unit "+describe(b.src, tokens[1]), "", tokens[1])
	case err != nil || math.IsInf(n.Value, 0) || math.IsNaN(n.Value):
		b.err = b.src.fault("this number is too large", "", tokens...)
	}
	return n
}
