package figure

import (
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

var (
	labelStyle    = prose.Style{Face: fonts.Serif, Size: 8, Colour: canvas.Black}
	criticalStyle = prose.Style{Face: fonts.SerifBold, Size: 8, Colour: canvas.Red}
	numberStyle   = prose.Style{Face: fonts.Sans, Size: 6.8, Colour: charcoal}
)

// phrase is text to be set.
type phrase struct {
	text    string
	style   prose.Style
	rotated bool
}

// words is a phrase that has been set, with the corner of its box at the origin.
type words struct {
	canvas.Canvas
	size
}

func (d *drawing) words(p phrase) *words {
	if w, ok := d.set[p]; ok {
		return w
	}
	var c canvas.Canvas
	prose.Draw(&c, point{}, p.text, p.style)
	if p.rotated {
		turn(&c)
	}
	bounds := c.Bounds()
	w := &words{size: size{bounds.Width, bounds.Height}}
	w.Append(c, point{X: -bounds.X, Y: -bounds.Y})
	d.set[p] = w
	return w
}

// turn makes text read upward.
func turn(c *canvas.Canvas) {
	for i := range c.Texts {
		t := &c.Texts[i]
		t.At, t.Rotated = point{X: t.At.Y, Y: -t.At.X}, true
	}
	for _, path := range c.Paths {
		for i, p := range path.Points {
			path.Points[i] = point{X: p.Y, Y: -p.X}
		}
	}
}

// write puts words in a box, which later text will avoid.
func (d *drawing) write(w *words, box canvas.Rectangle) {
	d.Append(w.Canvas, point{X: box.X, Y: box.Y})
	d.texts = append(d.texts, box)
}

// beside is the box of this size that stands a gap away from a point. Each part of the direction is
// -1, 0 or 1; with none, the box is centred on the point.
func (s size) beside(p, direction point, gap float64) canvas.Rectangle {
	return canvas.Rectangle{
		X:     p.X + direction.X*gap + (direction.X-1)*s.width/2,
		Y:     p.Y + direction.Y*gap + (direction.Y-1)*s.height/2,
		Width: s.width, Height: s.height,
	}
}
