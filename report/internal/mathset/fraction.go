package mathset

import "github.com/steelcalc/steelcalc/engine/formula"

// fraction stacks a quotient. Its bar is longer than any bar within it.
func (s *Setter) fraction(n *formula.Node, c context) Box {
	const (
		bearing = 0.08 // beside the bar
		gap     = 0.15 // above and below it
	)
	overhang := 0.1
	if n.Args[0].Kind == formula.Divide || n.Args[1].Kind == formula.Divide {
		overhang = 0.4
	}
	inner := c.narrowed(2 * (bearing + overhang))
	box := s.empty()
	above, below := s.row(n.Args[0], inner), s.row(n.Args[1], inner)
	width := max(above.Width, below.Width) + c.em(2*(bearing+overhang))
	bar := -c.em(axis)
	s.Pad.Line(c.em(bearing), bar, width-c.em(bearing), bar, c.em(ruleWidth), c.Colour)
	// Numerators with and without subscripts share a baseline.
	s.place(&box, above, (width-above.Width)/2, bar-max(above.Descent+c.em(gap-0.05), c.em(0.44)))
	s.place(&box, below, (width-below.Width)/2, bar+below.Ascent+c.em(gap))
	box.Marks, box.Width = s.Pad.Since(box.Marks.From), width
	return box
}
