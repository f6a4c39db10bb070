package plate

import (
	"fmt"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// A plan has x along the force, from the plate's end, and y across it.

// Box is a rectangle between two corners.
func Box(x0, y0, x1, y1 float64, style record.Style) record.Path {
	return record.Path{Closed: true, Style: style, Points: []record.Point{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x1, Y: y1}, {X: x0, Y: y1}}}
}

// Stroke is a straight line.
func Stroke(x0, y0, x1, y1 float64, style record.Style) record.Path {
	return record.Path{Style: style, Points: []record.Point{{X: x0, Y: y0}, {X: x1, Y: y1}}}
}

// Plan draws the face from its end to some length, with the ribs that stand out from it.
func (f Face) Plan(length float64) []record.Shape {
	shapes := []record.Shape{Box(0, 0, length, f.Width, record.Steel)}
	rib := func(r Rib, y float64) {
		if r.there() {
			shapes = append(shapes, Box(0, y, length, y+r.Thickness, record.Steel))
		}
	}
	rib(f.Near, 0)
	rib(f.Far, f.Width-f.Far.Thickness)
	rib(f.Middle, (f.Width-f.Middle.Thickness)/2)
	return shapes
}

// Unfolded is the lowest y of a plan: below zero if holes in an angle's other leg bring it into the plane.
func (g Group) Unfolded() float64 {
	if len(g.working()) == len(g.Pattern) {
		return 0
	}
	return g.Near.Thickness - g.OtherLeg
}

// Holes draws the holes on their gauge lines.
func (g Group) Holes() []record.Shape {
	var shapes []record.Shape
	for _, line := range g.Pattern.Lines() {
		shapes = append(shapes, Stroke(line[0].Along-g.Hole, line.Across(), line.Lead().Along+g.Hole, line.Across(), record.Centre))
	}
	for _, h := range g.Pattern {
		shapes = append(shapes, record.Circle{Centre: point(h), Radius: g.Hole / 2, Style: record.Void})
	}
	return shapes
}

func point(h holes.Hole) record.Point { return record.Point{X: h.Along, Y: h.Across} }

// TornPath draws a tearing path from edge to edge.
func (g Group) TornPath(path holes.Path) []record.Shape {
	if len(path.Holes) == 0 {
		return nil
	}
	points := []record.Point{{X: path.Holes[0].Along, Y: g.Unfolded()}}
	for _, h := range path.Holes {
		points = append(points, point(h))
	}
	return []record.Shape{record.Path{Style: record.Critical, Points: append(points, record.Point{X: points[len(points)-1].X, Y: g.Width})}}
}

// TornBlock draws the pieces of a block.
func TornBlock(block holes.Block) []record.Shape {
	var shapes []record.Shape
	for _, piece := range block.Pieces {
		path := record.Path{Closed: true, Style: record.Torn}
		for _, corner := range piece {
			path.Points = append(path.Points, point(corner))
		}
		shapes = append(shapes, path)
	}
	return shapes
}

// Places lists the distinct places of the holes along the force and across it, in order.
func (g Group) Places() (along, across []float64) {
	for _, h := range g.Pattern {
		along, across = append(along, h.Along), append(across, h.Across)
	}
	return distinct(along), distinct(across)
}

func distinct(places []float64) []float64 {
	slices.Sort(places)
	return slices.CompactFunc(places, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
}

// Chain dimensions the steps between places, taking equal ones together: "3 at 50". The places are
// along x if the side is Below or Above, and along y otherwise; at is the other coordinate.
func Chain(places []float64, at float64, side record.Side) []record.Shape {
	spot := func(place float64) record.Point {
		if side == record.Below || side == record.Above {
			return record.Point{X: place, Y: at}
		}
		return record.Point{X: at, Y: place}
	}
	var shapes []record.Shape
	for from := 0; from+1 < len(places); {
		step, to := places[from+1]-places[from], from+1
		// The first and the last step are an end or an edge distance, and stand alone.
		for from > 0 && to+2 < len(places) && math.Abs(places[to+1]-places[to]-step) < 1e-6 {
			to++
		}
		d := record.Dimension{From: spot(places[from]), To: spot(places[to]), Side: side}
		if to > from+1 {
			d.Text = fmt.Sprintf("%d at %s", to-from, number(unit.MM, step))
		}
		shapes, from = append(shapes, d), to
	}
	return shapes
}

// Dimensions gives the end distances and pitches below the plan, and the gauges at some x to its left.
func (g Group) Dimensions(left float64) []record.Shape {
	along, across := g.Places()
	if last := along[len(along)-1]; g.Overlap() > last {
		along = append(along, g.Overlap())
	}
	across = slices.Concat([]float64{0, g.Width}, across)
	if g.Unfolded() < 0 {
		across = append(across, g.Unfolded())
	}
	return slices.Concat(Chain(slices.Concat([]float64{0}, along), g.Unfolded(), record.Below), Chain(distinct(across), left, record.Left))
}

// OnTier moves the dimensions among some shapes to a tier.
func OnTier(tier int, shapes []record.Shape) []record.Shape {
	for i, shape := range shapes {
		if d, ok := shape.(record.Dimension); ok {
			d.Tier = tier
			shapes[i] = d
		}
	}
	return shapes
}
