// Package figure draws the figures of a record on a canvas.
//
// Text and symbols keep their size on paper, so the room left for the geometry is known only once they
// are placed. A figure is therefore drawn at a guessed scale, measured, and drawn again if need be.
package figure

import (
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

const (
	// gutter is the room on each side of a wide figure's geometry. It is the same for all, so that
	// diagrams over the same x line up.
	gutter = 44.0
	// leastShare is how small a part of the room the geometry may be squeezed into by its annotations.
	leastShare = 0.3
	attempts   = 6
)

// size is a width and a height on paper.
type size struct{ width, height float64 }

// Draw draws a figure, without its caption, as large as fits. The box is trimmed to the marks, except
// that a wide figure's is maxWidth wide.
func Draw(f record.Figure, maxWidth, maxHeight float64) canvas.Box {
	model := extent(f.Shapes)
	if model.Width < 0 {
		return canvas.Box{}
	}
	most, wide := size{maxWidth, maxHeight}, f.Width == record.Wide
	margins := likelyMargins(f)
	d := newDrawing(f)
	var marks canvas.Rectangle
	for attempt := range attempts {
		room := size{max(most.width-margins.width, leastShare*most.width), max(most.height-margins.height, leastShare*most.height)}
		d.begin(model, room)
		if wide {
			d.left = (d.geometry.Width - most.width) / 2
			d.right = d.left + most.width
		}
		d.draw()
		marks = d.Bounds()
		if wide { // about the middle of the geometry
			beyond := max(-marks.X, marks.X+marks.Width-d.geometry.Width, (most.width-d.geometry.Width)/2)
			marks.X, marks.Width = -beyond, d.geometry.Width+2*beyond
		}
		found := size{marks.Width - d.geometry.Width, marks.Height - d.geometry.Height}
		if marks.Width <= most.width+1e-6 && marks.Height <= most.height {
			if wide || attempt > 0 || marks.Width > 0.85*most.width || marks.Height > 0.85*most.height {
				break
			}
			margins = size{}
		}
		if !wide || marks.Width > most.width+1e-6 {
			margins.width = max(margins.width, found.width+1)
		}
		margins.height = max(margins.height, found.height+1)
	}
	return boxed(d.Canvas, marks, most)
}

// likelyMargins guesses how much of each direction the annotations will take.
func likelyMargins(f record.Figure) size {
	var tiers [record.On + 1]int
	margins := size{2, 2}
	labelled := false
	for _, shape := range f.Shapes {
		switch s := shape.(type) {
		case record.Dimension:
			tiers[s.Side] = max(tiers[s.Side], s.Tier+1)
		case record.Label:
			labelled = true
		}
	}
	if labelled {
		margins = size{14, 14}
	}
	margins.width += tierPitch * float64(tiers[record.Left]+tiers[record.Right])
	margins.height += tierPitch * float64(tiers[record.Above]+tiers[record.Below])
	if f.Width == record.Wide {
		margins.width = 2 * gutter
	}
	return margins
}

// extent is the rectangle, in the model's coordinates, that holds every point of the shapes.
func extent(shapes []record.Shape) canvas.Rectangle {
	all := canvas.Nothing
	add := func(points ...record.Point) {
		for _, p := range points {
			all = all.Union(canvas.Rectangle{X: p.X, Y: p.Y})
		}
	}
	for _, shape := range shapes {
		switch s := shape.(type) {
		case record.Path:
			add(s.Points...)
		case record.Circle:
			all = all.Union(canvas.Rectangle{X: s.Centre.X, Y: s.Centre.Y}.Grown(s.Radius))
		case record.Dimension:
			add(s.From, s.To)
		case record.Label:
			add(s.At)
		case record.Arrow:
			add(s.At)
		case record.Moment:
			add(s.At)
		case record.Spread:
			add(s.From, s.To)
		case record.Support:
			add(s.At)
		case record.Weld:
			add(s.At)
		case record.Axes:
			add(s.Min, s.Max)
		}
	}
	return all
}

// boxed moves the marks to the origin. If they still do not fit, it shrinks them, text and all.
func boxed(c canvas.Canvas, marks canvas.Rectangle, most size) canvas.Box {
	shrink := min(1, most.width/marks.Width, most.height/marks.Height)
	if shrink > 1-1e-6 {
		shrink = 1
	}
	move := func(p *point) { *p = point{X: (p.X - marks.X) * shrink, Y: (p.Y - marks.Y) * shrink} }
	for i := range c.Paths {
		c.Paths[i].Paint.Width *= shrink
		for j := range c.Paths[i].Points {
			move(&c.Paths[i].Points[j])
		}
	}
	for i := range c.Texts {
		c.Texts[i].Size *= shrink
		move(&c.Texts[i].At)
	}
	return canvas.Box{Canvas: c, Width: min(marks.Width*shrink, most.width), Height: min(marks.Height*shrink, most.height)}
}
