package mathset

import (
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// cases sets a choice as a brace with one line for each value and its condition.
func (s *Setter) cases(n *formula.Node, c context) Box {
	const braceWidth, columnGap = 0.9, 1.0
	type line struct{ value, condition Box }
	var lines []line
	inner := c.narrowed(braceWidth + columnGap + 0.2)
	values, conditions := inner, inner
	from, widest, overflow := s.Pad.Mark(), 0.0, s.overflow
	// The conditions take what they need, up to half, and the values have the rest.
	conditions.width = s.sign("otherwise", c).Width
	for choice := n; isChoice(choice); choice = choice.Args[2] {
		conditions.width = max(conditions.width, s.row(choice.Args[0], inner).Width+c.em(3.2))
	}
	s.Pad.Undo(from)
	s.overflow, conditions.width = overflow, min(conditions.width, inner.width/2)
	values.width -= conditions.width
	for word := "if"; isChoice(n); n, word = n.Args[2], "else if" {
		value, condition := s.row(n.Args[1], values), s.sign(word, c)
		s.extend(&condition, c.em(thickSpace), s.row(n.Args[0], conditions.narrowed(condition.Width/c.Size+thickSpace)))
		lines, widest = append(lines, line{value, condition}), max(widest, value.Width)
	}
	last := s.row(n, values)
	lines, widest = append(lines, line{last, s.sign("otherwise", c)}), max(widest, last.Width)

	box := s.empty()
	for i, l := range lines {
		y := 0.0
		if i > 0 {
			y = box.Descent + c.em(lineGap) + max(l.value.Ascent, l.condition.Ascent)
		}
		s.place(&box, l.value, c.em(braceWidth), y)
		s.place(&box, l.condition, c.em(braceWidth+columnGap)+widest, y)
	}
	box = s.centred(box, c)
	s.brace(-box.Ascent, box.Descent, c)
	box.Marks = s.Pad.Since(from)
	return box
}

var braceVerbs = []canvas.Verb{canvas.Move, canvas.Curve, canvas.Line, canvas.Curve, canvas.Curve, canvas.Line, canvas.Curve}

func (s *Setter) brace(top, bottom float64, c context) {
	point, stem, tip, bend, middle := c.em(0.1), c.em(0.38), c.em(0.66), c.em(0.35), (top+bottom)/2
	at := func(x, y float64) canvas.Point { return canvas.Point{X: x, Y: y} }
	s.Pad.Path(canvas.Paint{Width: c.em(1.2 * ruleWidth), Stroke: c.Colour}, braceVerbs,
		at(tip, top), at(stem, top), at(stem, top+bend/2), at(stem, top+bend),
		at(stem, middle-bend), at(stem, middle-bend/2), at(stem, middle), at(point, middle),
		at(stem, middle), at(stem, middle+bend/2), at(stem, middle+bend),
		at(stem, bottom-bend), at(stem, bottom-bend/2), at(stem, bottom), at(tip, bottom))
}
