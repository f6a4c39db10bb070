package mathset

import (
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// radical draws a square root sign to the size of what is under it.
func (s *Setter) radical(n *formula.Node, c context) Box {
	const widest = 0.9
	box := s.empty()
	body := s.row(n, c.narrowed(widest+0.3))
	top, bottom := -body.Ascent-c.em(0.13), body.Descent-c.em(0.04)
	height := bottom - top
	width := min(c.em(widest), c.em(0.5)+0.12*height)
	hook := bottom - min(0.48*height, c.em(1.1))
	s.place(&box, body, width+c.em(0.08), 0)
	box.Width += c.em(0.08)

	shoulder, foot := canvas.Point{X: 0.24 * width, Y: hook}, canvas.Point{X: 0.52 * width, Y: bottom}
	s.Pad.Path(canvas.Paint{Width: c.em(ruleWidth), Stroke: c.Colour}, nil,
		canvas.Point{X: c.em(0.05), Y: hook + c.em(0.09)}, shoulder, foot,
		canvas.Point{X: width, Y: top}, canvas.Point{X: box.Width, Y: top})
	s.Pad.Line(shoulder.X, shoulder.Y+c.em(0.02), foot.X-c.em(0.02), foot.Y-c.em(0.06), c.em(1.8*ruleWidth), c.Colour)

	box.Marks, box.Ascent = s.Pad.Since(box.Marks.From), c.em(ruleWidth)-top
	box.Width += c.em(0.08)
	return box
}
