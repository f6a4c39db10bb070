package mathset

import (
	"html"
	"strings"

	"github.com/steelcalc/steelcalc/engine/formula"
)

// longTerm is the length, as the language writes it, of a term that may not fit a line.
const longTerm = 64

// markup writes MathML, with the brackets and implied products of the printed page.
type markup struct {
	strings.Builder
	// open is set where the formula may break. Browsers do not break one, so it goes on in a new element.
	open bool
}

const beginDisplay = `<math displaystyle="true">`

// MathML gives the term, and the relation before it, as math elements between which a line may break.
func (t Term) MathML() string {
	m := markup{open: t.Formula != nil && len(t.String()) > longTerm}
	m.WriteString(beginDisplay)
	if t.Relation != "" {
		m.infix(Relation(t.Relation))
	}
	switch {
	case t.Formula != nil:
		m.flat(t.Formula, context{values: t.Values})
	case t.Symbol != "":
		m.symbol(t.Symbol, nil)
	case t.Bold:
		m.element(`mn class="result"`, Quantity(t.Number))
	default:
		m.element("mn", Quantity(t.Number))
	}
	return m.String() + "</math>"
}

// InlineMathML gives a math element to stand in a line of text.
func InlineMathML(n *formula.Node) string {
	var m markup
	m.flat(n, context{inline: true})
	return "<math>" + m.String() + "</math>"
}

func (m *markup) element(tag, text string) {
	name, _, _ := strings.Cut(tag, " ")
	m.WriteString("<" + tag + ">" + html.EscapeString(text) + "</" + name + ">")
}

func (m *markup) infix(sign string) { m.element(`mo form="infix"`, sign) }

func (m *markup) allowBreak() {
	if m.open {
		m.WriteString("</math><wbr>" + beginDisplay)
	}
}

// within writes an element, inside which nothing breaks.
func (m *markup) within(tag string, write func()) {
	open := m.open
	m.open = false
	m.WriteString("<" + tag + ">")
	write()
	m.WriteString("</" + tag + ">")
	m.open = open
}

func (m *markup) row(n *formula.Node, c context) { m.within("mrow", func() { m.flat(n, c) }) }

func (m *markup) flat(n *formula.Node, c context) {
	if number, ok := c.number(n); ok {
		m.element("mn", Quantity(number))
		return
	}
	switch n.Kind {
	case formula.Negate:
		m.element(`mo form="prefix" lspace="0" rspace="0"`, "−")
		m.operand(n, 0, c)
	case formula.Add:
		m.binary(n, c, "+")
	case formula.Subtract:
		m.binary(n, c, "−")
	case formula.Compare:
		m.binary(n, c, Relation(n.Text))
	case formula.Multiply:
		if !implied(n, c) {
			m.binary(n, c, "×")
			return
		}
		m.operand(n, 0, c)
		m.WriteString(`<mspace width=".17em"/>`)
		m.operand(n, 1, c)
	case formula.Divide:
		m.quotient(n, c)
	case formula.Power:
		m.power(n, c)
	case formula.Call:
		m.call(n, c)
	case formula.Pi:
		m.symbol("pi", nil)
	default:
		m.symbol(n.Text, nil)
	}
}

func (m *markup) binary(n *formula.Node, c context, sign string) {
	m.operand(n, 0, c)
	m.allowBreak()
	m.infix(sign)
	m.operand(n, 1, c)
}

func (m *markup) operand(parent *formula.Node, i int, c context) {
	if bracketed(parent, i, c) {
		m.fenced(round, c, parent.Args[i])
	} else {
		m.flat(parent.Args[i], c)
	}
}

func (m *markup) quotient(n *formula.Node, c context) {
	if c.inline {
		m.operand(n, 0, c)
		m.element(`mo lspace="0" rspace="0"`, "/")
		m.operand(n, 1, c)
		return
	}
	m.within("mfrac", func() {
		m.row(n.Args[0], c)
		m.row(n.Args[1], c)
	})
}

func (m *markup) power(n *formula.Node, c context) {
	base, exponent := n.Args[0], func() { m.row(n.Args[1], c.script()) }
	if base.Kind == formula.Name && c.values == nil {
		m.symbol(base.Text, exponent)
		return
	}
	m.within("msup", func() {
		if standsAlone(base, c) {
			m.row(base, c)
		} else {
			m.fenced(round, c, base)
		}
		exponent()
	})
}

// symbol writes a name, with a power over its subscript if there is one.
func (m *markup) symbol(name string, exponent func()) {
	s := Spell(name)
	if s.Owner != "" {
		m.element("mtext", s.Owner)
	}
	parts := func() {
		if s.Letters >= "Α" && s.Letters <= "Ω" { // Greek capitals stand upright
			m.element("mtext", s.Letters)
		} else {
			m.element("mi", s.Letters)
		}
		if s.Subscript != "" {
			m.element("mtext", s.Subscript)
		}
		if exponent != nil {
			exponent()
		}
	}
	switch {
	case s.Subscript != "" && exponent != nil:
		m.within("msubsup", parts)
	case s.Subscript != "":
		m.within("msub", parts)
	case exponent != nil:
		m.within("msup", parts)
	default:
		parts()
	}
}
