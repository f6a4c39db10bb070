package column

import (
	"math"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/record"
)

// buckledShapes give the sideways movement at a share x of the height, for each pair of ends from the foot.
var buckledShapes = map[[2]design.ColumnEnd]func(x float64) float64{
	{design.EndFixed, design.EndFixed}:   func(x float64) float64 { return (1 - math.Cos(2*math.Pi*x)) / 2 },
	{design.EndFixed, design.EndPinned}:  func(x float64) float64 { return 6.75 * x * x * (1 - x) },
	{design.EndPinned, design.EndPinned}: func(x float64) float64 { return math.Sin(math.Pi * x) },
	{design.EndFixed, design.EndGuided}:  func(x float64) float64 { return (1 - math.Cos(math.Pi*x)) / 2 },
	{design.EndFixed, design.EndPartial}: func(x float64) float64 { return (1 - math.Cos(math.Pi*x/1.5)) / 1.5 },
	{design.EndPinned, design.EndGuided}: func(x float64) float64 { return math.Sin(math.Pi * x / 2) },
	{design.EndFixed, design.EndFree}:    func(x float64) float64 { return 1 - math.Cos(math.Pi*x/2) },
}

var supports = map[design.ColumnEnd]record.SupportKind{
	design.EndPinned: record.Pinned, design.EndFixed: record.Fixed, design.EndGuided: record.Guided, design.EndPartial: record.Guided,
}

// elevation draws the column as it is held about the axis on which it is more slender.
func (c column) elevation() record.Figure {
	letter, height := compression.Y, c.height()
	if factor(c.Z)*c.Z.Length/c.sec.Rz > factor(c.Y)*c.Y.Length/c.sec.Ry {
		letter = compression.Z
	}
	axis, foot, top := c.about(letter), record.Point{}, record.Point{Y: height}
	figure := record.Figure{Caption: "Held about " + letter.Name(c.Code), Width: record.Narrow, Shapes: []record.Shape{
		record.Path{Points: []record.Point{foot, top}, Style: record.Bar},
		record.Dimension{From: foot, To: top, Side: record.Left},
	}}
	if axis.Length < height {
		figure.Shapes = append(figure.Shapes, restraints(height, axis.Length)...)
	}
	if axis.K > 0 {
		figure.Shapes = append(figure.Shapes, record.Label{At: record.Point{Y: height * 0.4}, Side: record.Right, Text: "$" + letter.Of("k") + "$ = " + strconv.FormatFloat(axis.K, 'g', 4, 64)})
	} else {
		figure.Shapes = append(figure.Shapes, endConditions(upright(axis), height, axis.Length == height)...)
	}
	figure.Shapes = append(figure.Shapes, record.Arrow{At: record.Point{Y: height * 1.14}, Direction: record.Point{Y: -1}, Text: "$P$"})
	return figure
}

// restraints marks the places between the ends at which the column is held, if they are few enough to draw.
func restraints(height, spacing float64) (shapes []record.Shape) {
	for i := 1.0; i*spacing < height*0.99 && height <= 12*spacing; i++ {
		shapes = append(shapes, record.Support{At: record.Point{Y: i * spacing}, Kind: record.Restraint, Side: record.On})
	}
	return shapes
}

func endConditions(ends [2]design.ColumnEnd, height float64, withShape bool) []record.Shape {
	shapes := []record.Shape{record.Support{Kind: supports[ends[0]], Side: record.Below}}
	if kind, held := supports[ends[1]]; held {
		shapes = append(shapes, record.Support{At: record.Point{Y: height}, Kind: kind, Side: record.Above})
	}
	if !withShape {
		return shapes
	}
	const points = 24
	shape := record.Path{Style: record.Hidden}
	for i := range points + 1 {
		x := float64(i) / points
		// Rounded, because the last bits of a sine differ between processors.
		shape.Points = append(shape.Points, record.Point{X: height * math.Round(buckledShapes[ends](x)*1e3) / 1e4, Y: height * x})
	}
	return append(shapes, shape)
}
