package profile

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Figure draws a section to scale about its centroid, with its overall
// dimensions and its axes. The caption gives the thicknesses.
func Figure(sec *section.Section, code design.Code) record.Figure {
	figure := record.Figure{Caption: caption(sec), Width: record.Narrow}
	for _, loop := range sec.Outline() {
		path := record.Path{Closed: true, Style: record.Steel, Points: make([]record.Point, len(loop.Points))}
		if loop.Hole {
			path.Style = record.Void
		}
		for i, p := range loop.Points {
			path.Points[i] = record.Point(p)
		}
		figure.Shapes = append(figure.Shapes, path)
	}
	figure.Shapes = append(figure.Shapes, axes(sec, code)...)

	corner := record.Point{X: -sec.Left, Y: -sec.Bottom}
	figure.Shapes = append(figure.Shapes, record.Dimension{From: corner, To: record.Point{X: -sec.Left, Y: sec.Top}, Side: record.Left})
	if sec.Shape != section.Round && sec.Shape != section.CircularTube {
		figure.Shapes = append(figure.Shapes, record.Dimension{From: corner, To: record.Point{X: sec.Right, Y: -sec.Bottom}, Side: record.Below})
	}
	return figure
}

// axes draws the two axes and, where it is neither of them, the weakest one.
// Each is lettered at the end that is clear of the dimensions.
func axes(sec *section.Section, code design.Code) []record.Shape {
	beyond := max(sec.D, sec.B) / 16
	line := func(from, to record.Point, side record.Side, letter string) []record.Shape {
		return []record.Shape{
			record.Path{Points: []record.Point{from, to}, Style: record.Centre},
			record.Label{At: to, Side: side, Text: "$" + letter + "$"},
		}
	}
	shapes := line(record.Point{X: -sec.Left - beyond/2}, record.Point{X: sec.Right + beyond}, record.Right, majorAxis(code))
	shapes = append(shapes, line(record.Point{Y: -sec.Bottom - beyond/2}, record.Point{Y: sec.Top + beyond}, record.Above, "y")...)
	if sec.Izy == 0 {
		return shapes
	}
	// v-v is square to u-u. The sine is rounded because its last bits differ between processors.
	sin, cos := math.Sincos(sec.Alpha)
	dx, dy := math.Round(-sin*1e6)/1e6, math.Round(cos*1e6)/1e6
	end := func(dx, dy float64) record.Point {
		reach := min(max((sec.Right+beyond)/dx, -(sec.Left+beyond)/dx), max((sec.Top+beyond)/dy, -(sec.Bottom+beyond)/dy))
		return record.Point{X: reach * dx, Y: reach * dy}
	}
	return append(shapes, line(end(-dx, -dy), end(dx, dy), record.Above, "v")...)
}

func caption(sec *section.Section) string {
	size := func(x float64) string { return unit.MM.Print(x, unit.Digits).Number }
	text := name(sec)
	switch piece := sec.Piece(); piece.Shape {
	case section.I, section.Channel, section.Tee:
		text += "; $t_w$ = " + size(piece.Tw) + ", $t_f$ = " + size(piece.Tf)
	case section.Angle, section.CircularTube, section.RectangularTube:
		if piece.From != nil || piece.Edition == section.UserCatalogue {
			text += "; $t$ = " + size(piece.Tw)
		}
	default:
	}
	if sec.Gap > 0 {
		text += "; " + size(sec.Gap) + " apart"
	}
	return text
}
