package figure

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// obstacles is what text should keep clear of.
type obstacles struct {
	texts   []canvas.Rectangle
	symbols []canvas.Rectangle // fasteners, supports, arrows
	lines   []segment
	areas   []area
}

// area is a filled shape.
type area struct {
	outline []point
	style   record.Style
}

// The cost of a place for text. It is reckoned against points of distance from the place asked for.
const (
	overLine   = 22.0
	overSymbol = 60.0
	overEdge   = 400.0
	overText   = 1e6 // never accepted
)

// clearance is the least space between two texts.
const clearance = 1.2

// cost is how badly text in a box would collide with symbols, other text and the figure's edge.
func (d *drawing) cost(box canvas.Rectangle) float64 {
	if slices.ContainsFunc(d.texts, box.Grown(clearance).Overlaps) {
		return overText
	}
	cost := 0.0
	if box.X < d.left || box.X+box.Width > d.right {
		cost += overEdge
	}
	for _, symbol := range d.symbols {
		if symbol.Overlaps(box) {
			cost += overSymbol
		}
	}
	return cost
}

// crossed counts the lines through a box, up to three: a curve is many short lines.
func (o *obstacles) crossed(box canvas.Rectangle) float64 {
	count := 0.0
	for i := 0; i < len(o.lines) && count < 3; i++ {
		if _, _, crosses := o.lines[i].within(box); crosses {
			count++
		}
	}
	return count
}

// strikes reports whether a line would run through any text.
func (o *obstacles) strikes(line segment) bool {
	return slices.ContainsFunc(o.texts, func(text canvas.Rectangle) bool {
		_, _, crosses := line.within(text)
		return crosses
	})
}

// under gives the style of the uppermost area at a point: Void for bare paper.
func (o *obstacles) under(p point) record.Style {
	for _, a := range slices.Backward(o.areas) {
		if inside(a.outline, p) {
			return a.style
		}
	}
	return record.Void
}

// choice keeps the cheapest of the places offered to it.
type choice[P any] struct {
	place P
	cost  float64
}

func newChoice[P any]() choice[P] { return choice[P]{cost: overText} }

func (c *choice[P]) offer(place P, cost float64) {
	if cost < c.cost {
		c.place, c.cost = place, cost
	}
}

func (c *choice[P]) found() bool { return c.cost < overText }
