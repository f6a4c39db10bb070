package mathset

import (
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// fence is a pair of brackets.
type fence uint8

const (
	round fence = iota
	bars
	ceiling
	floor
)

// fences are the functions that are written as brackets.
var fences = map[string]fence{"abs": bars, "ceil": ceiling, "floor": floor}

// fenceWidth is the most that one bracket takes, in ems.
const fenceWidth = 0.62

func (s *Setter) fenced(n *formula.Node, f fence, c context) Box {
	return s.enclose(s.row(n, c.narrowed(2*fenceWidth)), f, c)
}

// enclose puts brackets round the box that was set last. The font's own serve for a single line of text.
func (s *Setter) enclose(body Box, f fence, c context) Box {
	box := s.empty()
	if f == round && body.Height() <= c.em(1.45) {
		s.extend(&box, 0, s.sign("(", c))
		s.Pad.MoveLastText(body.Marks.From) // so that copied text reads in order
		s.Pad.Shift(body.Marks.AfterOneText(), box.Width, 0)
		box = Box{s.Pad.Since(body.Marks.From), box.Width + body.Width, body.Ascent, body.Descent}
		s.extend(&box, 0, s.sign(")", c))
		return box
	}
	top, bottom := -body.Ascent-c.em(0.06), body.Descent+c.em(0.04)
	width := c.em(0.38)
	if f == round {
		width = min(c.em(fenceWidth), c.em(0.3)+0.075*body.Height())
	}
	s.place(&box, body, width, 0)
	box.Width += width
	for _, side := range [...][2]float64{{c.em(0.12), width - c.em(0.04)}, {box.Width - c.em(0.12), box.Width - width + c.em(0.04)}} {
		if f == round {
			s.parenthesis(side[0], side[1], top, bottom, c)
		} else {
			s.bar(f, side[0], side[1], top, bottom, c)
		}
	}
	return Box{s.Pad.Since(body.Marks.From), box.Width, -top, bottom}
}

var crescent = []canvas.Verb{
	canvas.Move, canvas.Curve, canvas.Line, canvas.Curve, canvas.Line, canvas.Curve, canvas.Line, canvas.Curve, canvas.Close}

// parenthesis draws a round bracket with its back and its tips at the given x. A very tall one has a straight back.
func (s *Setter) parenthesis(back, tip, top, bottom float64, c context) {
	inward := c.Size
	if tip < back {
		inward = -inward
	}
	bend := min((bottom-top)/2, c.em(1.5))
	belly, outer, nib := back+0.075*inward, tip-0.02*inward, c.em(0.02)
	at := func(x, y float64) canvas.Point { return canvas.Point{X: x, Y: y} }
	s.Pad.Path(ink.Solid(c.Colour), crescent,
		at(outer, top), at(back+0.3*(tip-back), top+0.25*bend), at(back, top+0.58*bend), at(back, top+bend),
		at(back, bottom-bend), at(back, bottom-0.58*bend), at(back+0.3*(tip-back), bottom-0.25*bend), at(outer, bottom),
		at(tip, bottom-nib), at(belly+0.25*(tip-belly), bottom-0.27*bend), at(belly, bottom-0.58*bend), at(belly, bottom-bend),
		at(belly, top+bend), at(belly, top+0.58*bend), at(belly+0.25*(tip-belly), top+0.27*bend), at(tip, top+nib))
}

// bar draws the upright of an absolute value, with a serif for a ceiling or a floor.
func (s *Setter) bar(f fence, back, tip, top, bottom float64, c context) {
	if f == bars {
		x := back + 0.25*(tip-back)
		s.Pad.Line(x, top, x, bottom, c.em(ruleWidth), c.Colour)
		return
	}
	if f == floor {
		top, bottom = bottom, top
	}
	s.Pad.Path(canvas.Paint{Width: c.em(ruleWidth), Stroke: c.Colour}, nil,
		canvas.Point{X: back, Y: bottom}, canvas.Point{X: back, Y: top}, canvas.Point{X: tip, Y: top})
}
