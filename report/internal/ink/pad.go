// Package ink puts text and lines on a canvas, and moves them once their place is known.
//
// Layout sets a thing at the origin, measures it, and then shifts the marks that it made. No tree of
// boxes is built, so setting a formula allocates next to nothing.
package ink

import "github.com/steelcalc/steelcalc/report/internal/canvas"

// Pad is a canvas that is being written on.
type Pad struct {
	canvas.Canvas
	Missing []rune // the characters met that no font has

	points []canvas.Point // the store from which paths take their points
}

// Mark is a moment in the writing of a pad.
type Mark struct{ texts, paths int32 }

// Span is all that was written between two moments.
type Span struct{ From, To Mark }

// Mark gives the present moment.
func (p *Pad) Mark() Mark { return Mark{int32(len(p.Texts)), int32(len(p.Paths))} }

// Since gives all that has been written since a moment.
func (p *Pad) Since(from Mark) Span { return Span{from, p.Mark()} }

// Undo rubs out all that has been written since a moment.
func (p *Pad) Undo(to Mark) { p.Texts, p.Paths = p.Texts[:to.texts], p.Paths[:to.paths] }

// Reset empties the pad and keeps its memory.
func (p *Pad) Reset() {
	p.Undo(Mark{})
	p.points, p.Missing = p.points[:0], nil
}

// Part gives the marks of a span. They are not copied.
func (p *Pad) Part(s Span) canvas.Canvas {
	return canvas.Canvas{Texts: p.Texts[s.From.texts:s.To.texts], Paths: p.Paths[s.From.paths:s.To.paths]}
}

// Shift moves the marks of a span.
func (p *Pad) Shift(s Span, dx, dy float64) {
	part := p.Part(s)
	for i := range part.Texts {
		part.Texts[i].At.X += dx
		part.Texts[i].At.Y += dy
	}
	for i := range part.Paths {
		points := part.Paths[i].Points
		for j := range points {
			points[j].X += dx
			points[j].Y += dy
		}
	}
}

// Paste copies marks on to the pad, moved.
func (p *Pad) Paste(c canvas.Canvas, dx, dy float64) {
	from := p.Mark()
	p.Texts = append(p.Texts, c.Texts...)
	for _, path := range c.Paths {
		path.Points = p.keep(path.Points)
		p.Paths = append(p.Paths, path)
	}
	p.Shift(p.Since(from), dx, dy)
}

func (p *Pad) keep(points []canvas.Point) []canvas.Point {
	if len(p.points)+len(points) > cap(p.points) {
		p.points = make([]canvas.Point, 0, max(64, len(points), 2*cap(p.points)))
	}
	start := len(p.points)
	p.points = append(p.points, points...)
	return p.points[start:len(p.points):len(p.points)]
}

// Path draws a path. With no verbs, its points are joined by straight lines.
func (p *Pad) Path(paint canvas.Paint, verbs []canvas.Verb, points ...canvas.Point) {
	p.Paths = append(p.Paths, canvas.Path{Points: p.keep(points), Verbs: verbs, Paint: paint})
}

// Line draws a straight line.
func (p *Pad) Line(x1, y1, x2, y2, width float64, colour canvas.Colour) {
	p.Path(canvas.Paint{Width: width, Stroke: colour}, nil, canvas.Point{X: x1, Y: y1}, canvas.Point{X: x2, Y: y2})
}

// Rectangle draws a rectangle by its top left corner.
func (p *Pad) Rectangle(x, y, width, height float64, paint canvas.Paint) {
	p.Path(paint, nil, canvas.Point{X: x, Y: y}, canvas.Point{X: x + width, Y: y},
		canvas.Point{X: x + width, Y: y + height}, canvas.Point{X: x, Y: y + height})
	p.Paths[len(p.Paths)-1].Closed = true
}

// Solid is the paint of an area with no outline.
func Solid(colour canvas.Colour) canvas.Paint { return canvas.Paint{Filled: true, Fill: colour} }

// With gives the span that covers both.
func (s Span) With(t Span) Span {
	return Span{
		From: Mark{min(s.From.texts, t.From.texts), min(s.From.paths, t.From.paths)},
		To:   Mark{max(s.To.texts, t.To.texts), max(s.To.paths, t.To.paths)},
	}
}

// MoveLastText makes the text written last come first of all those written since a moment.
func (p *Pad) MoveLastText(to Mark) {
	texts := p.Texts[to.texts:]
	last := texts[len(texts)-1]
	copy(texts[1:], texts)
	texts[0] = last
}

// AfterOneText gives where a span lies once MoveLastText has put a text before it.
func (s Span) AfterOneText() Span {
	s.From.texts++
	s.To.texts++
	return s
}

// MoveLastPath makes the path drawn last lie under all those drawn since a moment.
func (p *Pad) MoveLastPath(to Mark) {
	paths := p.Paths[to.paths:]
	last := paths[len(paths)-1]
	copy(paths[1:], paths)
	paths[0] = last
}
