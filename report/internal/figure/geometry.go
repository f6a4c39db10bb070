package figure

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

var (
	charcoal = canvas.Colour{R: 30, G: 30, B: 30}

	finePen   = canvas.Paint{Width: 0.35, Stroke: canvas.Grey}
	symbolPen = canvas.Paint{Width: 0.55, Stroke: charcoal}
	loadPen   = canvas.Paint{Width: 0.9, Stroke: charcoal}
	solid     = canvas.Paint{Filled: true, Fill: charcoal}
	hollow    = canvas.Paint{Width: 0.55, Stroke: charcoal, Filled: true, Fill: canvas.White}
)

// paints gives each style a weight, a dash or a hatch of its own, so that none is told by colour alone.
var paints = [...]canvas.Paint{
	record.Steel:    {Width: 0.6, Stroke: charcoal, Filled: true, Fill: canvas.Colour{R: 217, G: 221, B: 227}},
	record.Behind:   {Width: 0.45, Stroke: canvas.Grey, Filled: true, Fill: canvas.Colour{R: 245, G: 245, B: 245}},
	record.Void:     hollow,
	record.Solid:    {Width: 0.3, Stroke: charcoal, Filled: true, Fill: charcoal},
	record.Thin:     {Width: 0.45, Stroke: charcoal},
	record.Hidden:   {Width: 0.45, Stroke: charcoal, Dash: [4]float64{2.4, 1.6}},
	record.Centre:   {Width: 0.3, Stroke: canvas.Grey, Dash: [4]float64{6, 1.5, 1, 1.5}},
	record.Bar:      {Width: 1.3, Stroke: canvas.Navy},
	record.Critical: {Width: 1.7, Stroke: canvas.Red, Dash: [4]float64{4.5, 1.5}},
	record.Torn:     {Width: 0.6, Stroke: charcoal, Filled: true, Fill: canvas.Colour{R: 253, G: 228, B: 226}},
	record.Curve:    {Width: 0.9, Stroke: canvas.Navy, Filled: true, Fill: canvas.Colour{R: 224, G: 233, B: 245}},
	record.Limit:    {Width: 0.7, Stroke: canvas.Red, Dash: [4]float64{3, 2}},
}

const (
	runOfWeld = 2.2 // the width of a solid line that is not closed
	dotRadius = 1.9
)

func (d *drawing) path(p record.Path) {
	if len(p.Points) < 2 {
		return
	}
	points := make([]point, len(p.Points))
	for i, q := range p.Points {
		points[i] = d.paper(q)
	}
	paint := paints[p.Style]
	switch {
	case p.Closed:
		d.lines = append(d.lines, segment{points[len(points)-1], points[0]})
	case p.Style == record.Solid:
		paint.Width = runOfWeld
	case p.Style == record.Torn:
		paint = paints[record.Limit]
	}
	paint.Filled = paint.Filled && p.Closed
	for i := 1; i < len(points); i++ {
		d.lines = append(d.lines, segment{points[i-1], points[i]})
	}
	d.Paths = append(d.Paths, canvas.Path{Points: points, Closed: p.Closed, Paint: paint})
	if paint.Filled {
		d.areas = append(d.areas, area{points, p.Style})
		if p.Style == record.Torn {
			d.hatch(points)
		}
	}
}

// hatch rules a polygon with sloping lines.
func (d *drawing) hatch(polygon []point) {
	const spacing = 3.2
	across := point{X: math.Sqrt2 / 2, Y: math.Sqrt2 / 2}
	lines := canvas.Path{Paint: canvas.Paint{Width: 0.25, Stroke: canvas.Colour{R: 205, G: 110, B: 105}}}
	low, high := reach((&canvas.Path{Points: polygon}).Bounds(), across)
	var ends []float64
	for level := math.Ceil(low/spacing) * spacing; level < high; level += spacing {
		ends = crossings(ends[:0], polygon, across, level)
		slices.Sort(ends)
		for i, end := range ends {
			lines.Points = append(lines.Points, along(along(point{}, across, level), square(across), end))
			lines.Verbs = append(lines.Verbs, [...]canvas.Verb{canvas.Move, canvas.Line}[i%2])
		}
	}
	if len(lines.Points) > 0 {
		d.Paths = append(d.Paths, lines)
	}
}

func (d *drawing) circle(c record.Circle) {
	centre, paint := d.paper(c.Centre), paints[c.Style]
	radius := c.Radius * min(d.scaleX, d.scaleY)
	if c.Radius == 0 {
		radius = dotRadius
		if c.Style == record.Critical {
			radius *= 1.4
		}
		if c.Style != record.Void {
			paint = canvas.Paint{Filled: true, Fill: paint.Stroke}
		}
	}
	d.ring(paint, centre, radius)
	if radius < 12 {
		d.symbol(len(d.Paths) - 1)
		return
	}
	outline := arc(centre, radius, 0, 2*math.Pi, 16)
	for i := 1; i < len(outline); i++ {
		d.lines = append(d.lines, segment{outline[i-1], outline[i]})
	}
}

var ringVerbs = []canvas.Verb{canvas.Move, canvas.Curve, canvas.Curve, canvas.Curve, canvas.Curve, canvas.Close}

// ring draws a circle as four cubics.
func (d *drawing) ring(paint canvas.Paint, centre point, radius float64) {
	const handle = 0.5523 // the share of the radius at which a cubic best follows a quarter circle
	from := point{X: radius}
	points := append(make([]point, 0, 13), along(centre, from, 1))
	for range 4 {
		to := square(from)
		points = append(points, along(along(centre, from, 1), to, handle), along(along(centre, to, 1), from, handle), along(centre, to, 1))
		from = to
	}
	d.Paths = append(d.Paths, canvas.Path{Points: points, Verbs: ringVerbs, Paint: paint})
}

// arc gives points on a circle. Angles run clockwise from the right.
func arc(centre point, radius, from, to float64, steps int) []point {
	points := make([]point, steps+1)
	for i := range points {
		sin, cos := math.Sincos(from + (to-from)*float64(i)/float64(steps))
		points[i] = along(centre, point{X: cos, Y: sin}, radius)
	}
	return points
}
