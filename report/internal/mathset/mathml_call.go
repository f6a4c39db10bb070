package mathset

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/formula"
)

func (m *markup) call(n *formula.Node, c context) {
	if f, ok := fences[n.Text]; ok {
		m.fenced(f, c, n.Args[0])
		return
	}
	switch {
	case n.Text == "sqrt":
		m.within("msqrt", func() { m.flat(n.Args[0], c) })
		return
	case n.Text == "if" && !c.inline:
		m.within("mrow", func() { m.cases(n, c) })
		return
	case n.Text == "log":
		m.WriteString("<msub><mtext>log</mtext><mn>10</mn></msub>")
	default:
		m.element("mtext", n.Text)
	}
	m.fenced(round, c, n.Args...)
}

func (m *markup) cases(n *formula.Node, c context) {
	line := func(value *formula.Node, word string, condition *formula.Node) {
		m.within("mtr", func() {
			m.within("mtd", func() { m.flat(value, c) })
			m.within("mtd", func() {
				m.element("mtext", word)
				if condition != nil {
					m.row(condition, c)
				}
			})
		})
	}
	m.WriteString(`<mo>{</mo><mtable displaystyle="true">`)
	for word := "if\u00A0"; isChoice(n); n, word = n.Args[2], "else if\u00A0" {
		line(n.Args[1], word, n.Args[0])
	}
	line(n, "otherwise", nil)
	m.WriteString("</mtable>")
}

var fenceSigns = [...][2]string{round: {"(", ")"}, bars: {"|", "|"}, ceiling: {"⌈", "⌉"}, floor: {"⌊", "⌋"}}

// fenced writes a list in brackets. Where a line may break between them, they cannot take their height
// from what they hold, and are told it.
func (m *markup) fenced(f fence, c context, list ...*formula.Node) {
	attributes := ` stretchy="false"`
	if lines := tallest(list); lines > 1 && !c.inline {
		attributes = ` stretchy="true" symmetric="true"`
		if m.open {
			attributes += fmt.Sprintf(` minsize="%.2fem" maxsize="%.2[1]fem"`, 1.15*float64(lines))
		}
	}
	write := func() {
		m.element(`mo form="prefix" lspace="0" rspace="0"`+attributes, fenceSigns[f][0])
		for i, n := range list {
			if i > 0 {
				m.element(`mo rspace=".35em"`, ",")
				m.allowBreak()
			}
			m.flat(n, c)
		}
		m.element(`mo form="postfix" lspace="0" rspace="0"`+attributes, fenceSigns[f][1])
	}
	if m.open {
		write()
	} else {
		m.within("mrow", write)
	}
}

// tallest counts the lines of text that the tallest of some expressions stands.
func tallest(list []*formula.Node) int {
	lines := 1
	for _, n := range list {
		switch {
		case n.Kind == formula.Divide:
			lines = max(lines, tallest(n.Args[:1])+tallest(n.Args[1:]))
		case isChoice(n):
			lines = max(lines, tallest(n.Args[:2])+tallest(n.Args[2:]))
		case n.Kind == formula.Power:
			lines = max(lines, tallest(n.Args[:1]))
		default:
			lines = max(lines, tallest(n.Args))
		}
	}
	return lines
}
