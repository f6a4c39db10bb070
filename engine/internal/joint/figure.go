package joint

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// In every view the first plate has its end at x = 0 and runs to the right; the second comes from the left.

// span is how far the plates are drawn.
type span struct{ left, right, overlap float64 }

func (j splice) span(overlap float64) span {
	beyond := max(0.3*min(j.width, 300), 0.2*overlap, 3*j.thicker())
	if j.Form == design.Lap {
		return span{-beyond, overlap + beyond, overlap}
	}
	return span{-overlap - beyond, overlap + beyond, overlap}
}

// outlines draws the plates in plan, to some width, with what lies on top drawn last.
func (j splice) outlines(sp span, width float64) []record.Shape {
	pull := func(x, direction float64) record.Shape {
		return record.Arrow{At: record.Point{X: x, Y: width / 2}, Direction: record.Point{X: direction}, Pulls: true, Text: "$T$"}
	}
	shapes := []record.Shape{pull(sp.left, -1), pull(sp.right, 1)}
	switch j.Form {
	case design.Lap:
		return append(shapes, plate.Box(sp.left, 0, sp.overlap, width, record.Behind), plate.Box(0, 0, sp.right, width, record.Steel),
			plate.Stroke(sp.overlap, 0, sp.overlap, width, record.Hidden))
	case design.Butt:
		return append(shapes, plate.Box(sp.left, 0, 0, width, record.Steel), plate.Box(0, 0, sp.right, width, record.Steel))
	default:
		return append(shapes, plate.Box(sp.left, 0, sp.right, width, record.Behind),
			plate.Box(-sp.overlap, j.ledge(), sp.overlap, width-j.ledge(), record.Steel), plate.Stroke(0, 0, 0, width, record.Hidden))
	}
}

// layers draws the plies in section, and gives the lowest and the highest face.
func (j splice) layers(sp span) (shapes []record.Shape, low, high float64) {
	first, second, thick := j.plates[0], j.plates[1], j.thicker()
	gauge := func(x, from, to float64, side record.Side) record.Shape {
		return record.Dimension{From: record.Point{X: x, Y: from}, To: record.Point{X: x, Y: to}, Side: side}
	}
	if j.Form == design.Lap {
		return []record.Shape{plate.Box(sp.left, -second, sp.overlap, 0, record.Steel), plate.Box(0, 0, sp.right, first, record.Steel),
			gauge(sp.left, -second, 0, record.Left), gauge(sp.right, 0, first, record.Right)}, -second, first
	}
	shapes = []record.Shape{plate.Box(sp.left, 0, 0, second, record.Steel), plate.Box(0, 0, sp.right, first, record.Steel),
		gauge(sp.left, 0, second, record.Left), gauge(sp.right, 0, first, record.Right)}
	if j.covers() == 0 {
		return shapes, 0, thick
	}
	high = thick + j.cover
	shapes = append(shapes, plate.Box(-sp.overlap, thick, sp.overlap, high, record.Steel))
	if j.covers() == 2 {
		low = -j.cover
		shapes = append(shapes, plate.Box(-sp.overlap, low, sp.overlap, 0, record.Steel))
	}
	if first < second {
		shapes = append(shapes, plate.Box(0, first, sp.overlap, thick, record.Behind))
	} else if second < first {
		shapes = append(shapes, plate.Box(-sp.overlap, second, 0, thick, record.Behind))
	}
	return shapes, low, high
}

func (j splice) sectionCaption() string {
	caption := "Section"
	if j.covers() > 0 {
		caption += "; " + j.coverPly().lower() + " " + unit.MM.Format(j.cover) + " thick"
		if j.covers() == 2 && j.Connection.Welds != nil {
			caption += ", welded alike on both plates"
		}
		if packing := j.thicker() - j.thinner(); packing > 0 {
			caption += ", packing " + unit.MM.Format(packing)
		}
	}
	return caption
}

func opening(s *sheet.Sheet, caption string, shapes []record.Shape) {
	s.OpeningFigure(func() record.Figure { return record.Figure{Caption: caption, Width: record.Wide, Shapes: shapes} })
}

func (j splice) drawFastened(s *sheet.Sheet, g plate.Group, torn []tearing) {
	if !s.Working() {
		return
	}
	sp := j.span(g.Overlap())
	weakest := slices.MinFunc(torn, func(a, b tearing) int { return cmp.Compare(s.Value("P_t"+a.suffix), s.Value("P_t"+b.suffix)) })
	marks := slices.Concat(plate.TornBlock(weakest.block), g.TornPath(weakest.net.Path))
	if weakest.reversed {
		marks = moved(marks, func(p record.Point) record.Point { return record.Point{X: g.Overlap() - p.X, Y: p.Y} })
	}
	drilled := g.Holes()
	if j.covers() > 0 {
		drilled = append(drilled, mirrored(drilled)...)
	}
	caption := fmt.Sprintf("Plan; %s holes for %s. The weakest path is in the %s", unit.MM.Format(g.Hole), g.Describe(0), weakest.lower())
	if j.Seam {
		shift := func(by float64) []record.Shape {
			return moved(drilled, func(p record.Point) record.Point { return record.Point{X: p.X, Y: p.Y + by} })
		}
		along, _ := g.Places()
		opening(s, caption, slices.Concat(j.outlines(sp, 2*j.width), marks, drilled, shift(j.width),
			plate.Chain(slices.Concat([]float64{0}, along, []float64{sp.overlap}), 0, record.Below),
			plate.Chain([]float64{j.width / 2, 1.5 * j.width}, sp.left, record.Left)))
	} else {
		opening(s, caption, slices.Concat(j.outlines(sp, j.width), marks, drilled, g.Dimensions(sp.left), j.overall(sp, 1)))
	}
	opening(s, j.sectionCaption(), j.fastenedSection(g, sp))
}

// overall gives the length of the covers and, on a tier, the width of the plates.
func (j splice) overall(sp span, tier int) []record.Shape {
	shapes := []record.Shape{record.Dimension{From: record.Point{X: sp.left}, To: record.Point{X: sp.left, Y: j.width}, Side: record.Left, Tier: tier}}
	if j.covers() > 0 {
		shapes = append(shapes, record.Dimension{From: record.Point{X: -sp.overlap}, To: record.Point{X: sp.overlap}, Side: record.Below, Tier: 1})
	}
	return shapes
}

func (j splice) fastenedSection(g plate.Group, sp span) []record.Shape {
	shapes, low, high := j.layers(sp)
	var fasteners []record.Shape
	along, _ := g.Places()
	for _, x := range along {
		fasteners = append(fasteners, j.fastener(x, low, high, g.Diameter))
	}
	if j.covers() > 0 {
		fasteners = append(fasteners, mirrored(fasteners)...)
	}
	return append(shapes, fasteners...)
}

// fastener draws a rivet with its two snap heads, or a bolt with its head and nut.
func (j splice) fastener(x, low, high, d float64) record.Path {
	head := []record.Point{{X: 0.5}, {X: 0.8}, {X: 0.8, Y: 0.65}, {X: -0.8, Y: 0.65}, {X: -0.8}, {X: -0.5}}
	if j.Connection.Rivets != nil {
		head = []record.Point{{X: 0.5}, {X: 0.8}, {X: 0.72, Y: 0.3}, {X: 0.52, Y: 0.53}, {X: 0.27, Y: 0.66}, {Y: 0.7},
			{X: -0.27, Y: 0.66}, {X: -0.52, Y: 0.53}, {X: -0.72, Y: 0.3}, {X: -0.8}, {X: -0.5}}
	}
	path := record.Path{Closed: true, Style: record.Solid}
	for _, p := range head {
		path.Points = append(path.Points, record.Point{X: x + p.X*d, Y: high + p.Y*d})
	}
	for _, p := range head {
		path.Points = append(path.Points, record.Point{X: x - p.X*d, Y: low - p.Y*d})
	}
	return path
}

func mirrored(shapes []record.Shape) []record.Shape {
	return moved(shapes, func(p record.Point) record.Point { return record.Point{X: -p.X, Y: p.Y} })
}

// moved is a copy of some shapes with every point moved.
func moved(shapes []record.Shape, to func(record.Point) record.Point) []record.Shape {
	out := make([]record.Shape, len(shapes))
	for i, shape := range shapes {
		switch shape := shape.(type) {
		case record.Path:
			shape.Points = slices.Clone(shape.Points)
			for k, p := range shape.Points {
				shape.Points[k] = to(p)
			}
			out[i] = shape
		case record.Circle:
			shape.Centre = to(shape.Centre)
			out[i] = shape
		case record.Dimension:
			shape.From, shape.To = to(shape.From), to(shape.To)
			out[i] = shape
		case record.Weld:
			shape.At = to(shape.At)
			out[i] = shape
		default:
			out[i] = shape
		}
	}
	return out
}
