// Package mathset typesets expressions: a formula, the same formula with its numbers in, and chains of
// them joined by equals signs, broken to a width.
//
// Every construct is set with the start of its baseline at the origin, and then moved into place by
// the construct that holds it. Lengths that are multiples of a size follow STIX Two Math.
package mathset

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// Measures in ems.
const (
	axis        = 0.258 // the height of a minus sign and of a fraction's bar
	textAscent  = 0.72
	textDescent = 0.2
	ruleWidth   = 0.05
	thinSpace   = 0.15
	mediumSpace = 0.22
	thickSpace  = 0.3
	scriptScale = 0.72
)

// leastSize is the size in points below which scripts of scripts do not shrink.
const leastSize = 5

// Box is something that has been set, and its extent about the start of its baseline.
type Box struct {
	Marks                  ink.Span
	Width, Ascent, Descent float64
}

// Height is the whole height of the box.
func (b Box) Height() float64 { return b.Ascent + b.Descent }

// Values gives the number that is printed for a symbol.
type Values interface {
	Operand(symbol string) unit.Printed
}

// Setter sets mathematics on a pad. It reuses its memory from one call to the next.
type Setter struct {
	Pad *ink.Pad

	pieces   []piece // a stack: each row being set owns the top of it
	lines    []Box
	overflow bool // something could not be broken to its width
	explicit bool // every product shows its sign, so that a line may break there
}

// context is what a construct inherits from those round it.
type context struct {
	ink.Style         // of upright text
	values    Values  // nil while symbols are set as symbols
	width     float64 // the most that it may take
	inline    bool    // fractions are written with a stroke
}

func (c context) em(length float64) float64 { return length * c.Size }

func (c context) narrowed(ems float64) context {
	c.width -= c.em(ems)
	return c
}

func (c context) script() context {
	c.Size, c.inline = max(leastSize, c.Size*scriptScale), true
	return c
}

// number gives the number that stands for a node, if one does.
func (c context) number(n *formula.Node) (unit.Printed, bool) {
	switch {
	case n.Kind == formula.Number:
		return unit.Printed{Number: n.Text, Unit: n.Unit.Name}, true
	case n.Kind == formula.Name && c.values != nil:
		return c.values.Operand(n.Text), true
	}
	return unit.Printed{}, false
}

// Inline sets an expression to stand in a line of text.
func (s *Setter) Inline(n *formula.Node, style ink.Style) Box {
	s.explicit = false
	return s.row(n, context{Style: style, width: math.Inf(1), inline: true})
}

// atom sets a node that is not a run of operators.
func (s *Setter) atom(n *formula.Node, c context) Box {
	if number, ok := c.number(n); ok {
		return s.text(Quantity(number), c.Style)
	}
	switch n.Kind {
	case formula.Pi:
		return s.italic("π", c)
	case formula.Divide:
		return s.fraction(n, c)
	case formula.Power:
		return s.power(n, c)
	case formula.Call:
		return s.call(n, c)
	default:
		box, _ := s.symbol(n.Text, c)
		return box
	}
}

func (s *Setter) text(text string, style ink.Style) Box {
	from := s.Pad.Mark()
	width := s.Pad.Text(0, 0, text, style)
	return Box{s.Pad.Since(from), width, textAscent * style.Size, textDescent * style.Size}
}

// sign sets an operator. Signs always come from the serif faces, so that they match one another.
func (s *Setter) sign(text string, c context) Box { return s.text(text, c.In(fonts.Serif)) }

// empty starts a box to which others are added.
func (s *Setter) empty() Box { return Box{Marks: s.Pad.Since(s.Pad.Mark())} }

// place moves a box to (x, y) within another, which grows to hold it.
func (s *Setter) place(into *Box, b Box, x, y float64) {
	if x != 0 || y != 0 {
		s.Pad.Shift(b.Marks, x, y)
	}
	into.Marks = into.Marks.With(b.Marks)
	into.Width = max(into.Width, x+b.Width)
	into.Ascent, into.Descent = max(into.Ascent, b.Ascent-y), max(into.Descent, b.Descent+y)
}

// extend puts a box at the end of another, after a gap.
func (s *Setter) extend(into *Box, gap float64, b Box) { s.place(into, b, into.Width+gap, 0) }
