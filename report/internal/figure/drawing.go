package figure

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// drawing is a figure being drawn at one scale. The top left corner of its geometry is the origin.
type drawing struct {
	canvas.Canvas
	figure record.Figure
	set    map[phrase]*words // text does not change with the scale

	model          canvas.Rectangle
	scaleX, scaleY float64
	geometry       canvas.Rectangle
	left, right    float64 // between which text should stay
	obstacles
}

func newDrawing(f record.Figure) *drawing { return &drawing{figure: f, set: map[phrase]*words{}} }

// begin clears the drawing and chooses the largest scale at which the model fits the room.
func (d *drawing) begin(model canvas.Rectangle, room size) {
	d.Paths, d.Texts, d.model = d.Paths[:0], d.Texts[:0], model
	d.obstacles = obstacles{d.texts[:0], d.symbols[:0], d.lines[:0], d.areas[:0]}
	d.left, d.right = math.Inf(-1), math.Inf(1)
	fit := func(paper, length float64) float64 {
		if length <= 0 {
			return math.MaxFloat32
		}
		return paper / length
	}
	d.scaleX = fit(room.width, model.Width)
	if d.figure.Aspect > 0 {
		d.scaleY = fit(min(room.height, d.figure.Aspect*room.width), model.Height)
	} else {
		d.scaleX = min(d.scaleX, fit(room.height, model.Height))
		d.scaleY = d.scaleX
	}
	d.geometry = canvas.Rectangle{Width: model.Width * d.scaleX, Height: model.Height * d.scaleY}
}

// paper gives the place of a point of the model.
func (d *drawing) paper(p record.Point) point {
	return point{X: (p.X - d.model.X) * d.scaleX, Y: d.geometry.Height - (p.Y-d.model.Y)*d.scaleY}
}

// draw draws what has a fixed place first, so that what can move keeps clear of it.
func (d *drawing) draw() {
	each(d, d.axes)
	for _, shape := range d.figure.Shapes {
		switch s := shape.(type) {
		case record.Path:
			d.path(s)
		case record.Circle:
			d.circle(s)
		}
	}
	each(d, d.support)
	each(d, d.spread)
	each(d, d.arrow)
	each(d, d.moment)
	each(d, d.reserveExtensions)
	each(d, d.arrowText)
	each(d, d.momentText)
	each(d, d.spreadText)
	each(d, d.weld)
	for _, critical := range [...]bool{true, false} {
		each(d, func(l record.Label) {
			if (l.Style == record.Critical) == critical {
				d.label(l)
			}
		})
	}
	d.dimensions()
}

// each visits the figure's shapes of one type.
func each[S record.Shape](d *drawing, visit func(S)) {
	for _, shape := range d.figure.Shapes {
		if s, ok := shape.(S); ok {
			visit(s)
		}
	}
}

// stroke draws straight lines through points, which it keeps.
func (d *drawing) stroke(paint canvas.Paint, points ...point) {
	d.Paths = append(d.Paths, canvas.Path{Points: points, Paint: paint})
}

// polygon draws a closed shape through points, which it keeps.
func (d *drawing) polygon(paint canvas.Paint, points ...point) {
	d.Paths = append(d.Paths, canvas.Path{Points: points, Closed: true, Paint: paint})
}

// symbol records all that has been drawn from a path on as one thing for text to avoid.
func (d *drawing) symbol(firstPath int) {
	d.symbols = append(d.symbols, (&canvas.Canvas{Paths: d.Paths[firstPath:]}).Bounds())
}
