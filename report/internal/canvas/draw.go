package canvas

import "math"

// Append draws other on c, with its origin at the given point. Other is left as it was.
func (c *Canvas) Append(other Canvas, at Point) {
	count := 0
	for i := range other.Paths {
		count += len(other.Paths[i].Points)
	}
	moved := make([]Point, 0, count)
	for _, path := range other.Paths {
		start := len(moved)
		for _, p := range path.Points {
			moved = append(moved, Point{p.X + at.X, p.Y + at.Y})
		}
		path.Points = moved[start:len(moved):len(moved)]
		c.Paths = append(c.Paths, path)
	}
	for _, text := range other.Texts {
		text.At = Point{text.At.X + at.X, text.At.Y + at.Y}
		c.Texts = append(c.Texts, text)
	}
}

// Line draws a solid straight line.
func (c *Canvas) Line(from, to Point, width float64, colour Colour) {
	c.Paths = append(c.Paths, Path{Points: []Point{from, to}, Paint: Paint{Width: width, Stroke: colour}})
}

// Rectangle draws a rectangle.
func (c *Canvas) Rectangle(r Rectangle, paint Paint) {
	right, bottom := r.X+r.Width, r.Y+r.Height
	corners := []Point{{r.X, r.Y}, {right, r.Y}, {right, bottom}, {r.X, bottom}}
	c.Paths = append(c.Paths, Path{Points: corners, Closed: true, Paint: paint})
}

// Bounds is the least rectangle that holds every mark. It is zero for an empty canvas.
func (c *Canvas) Bounds() Rectangle {
	all := Nothing
	for i := range c.Paths {
		all = all.Union(c.Paths[i].Bounds())
	}
	for i := range c.Texts {
		all = all.Union(c.Texts[i].Bounds())
	}
	if all == Nothing {
		return Rectangle{}
	}
	return all
}

// Bounds holds the path, its control points and the width of its line. It is Nothing for no points.
func (p *Path) Bounds() Rectangle {
	if len(p.Points) == 0 {
		return Nothing
	}
	low, high := p.Points[0], p.Points[0]
	for _, q := range p.Points[1:] {
		low, high = Point{min(low.X, q.X), min(low.Y, q.Y)}, Point{max(high.X, q.X), max(high.Y, q.Y)}
	}
	return Rectangle{low.X, low.Y, high.X - low.X, high.Y - low.Y}.Grown(p.Paint.Width / 2)
}

// How far letters reach above and below the baseline, as shares of their size.
const (
	ascent  = 0.75
	descent = 0.22
)

// Bounds holds the text, from its ascenders to its descenders.
func (t *Text) Bounds() Rectangle {
	width, above, height := textWidth(t), float64(ascent*t.Size), float64((ascent+descent)*t.Size)
	if t.Rotated {
		return Rectangle{t.At.X - above, t.At.Y - width, height, width}
	}
	return Rectangle{t.At.X, t.At.Y - above, width, height}
}

// Nothing is the rectangle that holds no point: where a Union starts.
var Nothing = Rectangle{Width: math.Inf(-1), Height: math.Inf(-1)}

// Union is the least rectangle that holds both.
func (r Rectangle) Union(s Rectangle) Rectangle {
	if r.Width < 0 {
		return s
	}
	if s.Width < 0 {
		return r
	}
	x, y := min(r.X, s.X), min(r.Y, s.Y)
	return Rectangle{x, y, max(r.X+r.Width, s.X+s.Width) - x, max(r.Y+r.Height, s.Y+s.Height) - y}
}

// Grown is the rectangle with a margin added on every side.
func (r Rectangle) Grown(margin float64) Rectangle {
	return Rectangle{r.X - margin, r.Y - margin, r.Width + margin + margin, r.Height + margin + margin}
}

// Overlaps reports whether two rectangles share more than an edge.
func (r Rectangle) Overlaps(s Rectangle) bool {
	return r.X < s.X+s.Width && s.X < r.X+r.Width && r.Y < s.Y+s.Height && s.Y < r.Y+r.Height
}

func textWidth(t *Text) float64 {
	ems, _ := t.Face.Width(t.String)
	return float64(ems * t.Size)
}
