package base

import (
	"fmt"
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// A chosen side is a multiple of sideStep, and stands at least leastProjection clear of the column.
const sideStep, leastProjection = 10.0, 25.0

var (
	areaNeeded = sheet.Define("A_req", "P / w_lim", unit.MM2, "Area needed", sheet.NoClause)
	pressure   = sheet.Define("w", "P / (L * B)", unit.MPa, "Pressure under the slab", sheet.NoClause)
	greater    = sheet.Define("a", "max(L - D_c, B - B_c) / 2", unit.MM, "Greater projection", sheet.NoClause)
	lesser     = sheet.Define("b", "min(L - D_c, B - B_c) / 2", unit.MM, "Lesser projection", sheet.NoClause)
	bears      = sheet.Strength("base.bearing", "w <= w_lim", "Bearing pressure", sheet.NoClause)
)

// plan settles the length and the width, and checks the pressure.
func (b slab) plan(s *sheet.Sheet) {
	s.Heading("Size in plan")
	b.refuseMisfit(s)
	if b.round() {
		s.Given("d_0", b.column.D, unit.MM, "Diameter of the column")
		s.Bind("D_c", b.column.D, unit.MM)
		s.Bind("B_c", b.column.B, unit.MM)
		s.Evaluate(is800_1984.RoundSlabLeastSide)
	} else {
		s.Given("D_c", b.column.D, unit.MM, "Overall depth of the column")
		s.Given("B_c", b.column.B, unit.MM, "Overall width of the column")
	}
	b.bearing(s)
	length, width := b.Length, b.Width
	if length == 0 || width == 0 {
		length, width = b.chooseSides(s, s.Evaluate(areaNeeded))
	}
	showSize(s, "L", "length", "Length", b.Length, length, "to give the area, with projections about equal")
	showSize(s, "B", "width", "Width", b.Width, width, "to give the area")
	if b.round() {
		s.Check(is800_1984.RoundSlabSide)
	}
	if s.Has("P") {
		s.Evaluate(pressure)
	}
	s.Check(bears.Per(compression.Per(s, is800_2007.BasePressureClause)).Remedy("Use a larger slab or stronger concrete."))
}

func (b slab) refuseMisfit(s *sheet.Sheet) {
	refuse := func(key string, side, column float64) {
		if side > 0 && (side < column || side == column && b.round()) {
			s.Refuse(key, fmt.Sprintf("a %s of %s does not reach past the column's %s", key, unit.MM.Format(side), unit.MM.Format(column)),
				"length lies along the depth of the section, and width along its flanges")
		}
	}
	refuse("length", b.Length, b.column.D)
	refuse("width", b.Width, b.column.B)
	if b.round() && b.Length > 0 && b.Width > 0 && b.Length != b.Width {
		s.Refuse("width", "the rule for a solid round column needs a square base", "make length and width equal")
	}
}

// chooseSides fills in the sides that were not given.
func (b slab) chooseSides(s *sheet.Sheet, area float64) (length, width float64) {
	depth, breadth := b.column.D, b.column.B
	if b.round() {
		side := max(b.Length, b.Width)
		if side == 0 {
			side = roundUp(max(math.Sqrt(area), s.Value("B_min")))
		}
		return side, side
	}
	length, width = b.Length, b.Width
	if length == 0 && width == 0 {
		projection := max(leastProjection, (math.Sqrt(float64((depth-breadth)*(depth-breadth))+float64(4*area))-depth-breadth)/4)
		if length = roundUp(depth + 2*projection); depth == breadth {
			return length, length
		}
	}
	if length == 0 {
		return roundUp(max(area/width, depth+2*leastProjection)), width
	}
	return length, roundUp(max(area/length, breadth+2*leastProjection))
}

func roundUp(side float64) float64 {
	return sideStep * math.Ceil(side/sideStep*(1-record.Tolerance/10))
}

// showSize shows a size as given, or as chosen for a reason.
func showSize(s *sheet.Sheet, symbol, key, label string, given, value float64, why string) {
	if given > 0 {
		s.Given(symbol, value, unit.MM, label+" of the slab")
		return
	}
	s.Choose(symbol, value, unit.MM, label+", "+why)
	s.Input(design.Chosen, key, label, unit.MM.Format(value))
}

// planFigure draws the slab from above, with the column on it.
func planFigure(column *section.Section, length, width, thickness float64) record.Figure {
	x, y := width/2, length/2
	figure := record.Figure{Caption: "Plan of the slab, " + unit.MM.Format(thickness) + " thick", Width: record.Medium, Shapes: []record.Shape{
		record.Path{Points: []record.Point{{X: -x, Y: -y}, {X: x, Y: -y}, {X: x, Y: y}, {X: -x, Y: y}}, Closed: true, Style: record.Behind},
	}}
	// The rectangle that encloses the column stands in the middle of the slab.
	shiftX, shiftY := (column.Left-column.Right)/2, (column.Bottom-column.Top)/2
	for _, loop := range column.Outline() {
		path := record.Path{Closed: true, Style: record.Steel}
		if loop.Hole {
			path.Style = record.Behind
		}
		for _, p := range loop.Points {
			path.Points = append(path.Points, record.Point{X: p.X + shiftX, Y: p.Y + shiftY})
		}
		figure.Shapes = append(figure.Shapes, path)
	}
	cx, cy := column.B/2, column.D/2
	figure.Shapes = append(figure.Shapes,
		record.Dimension{From: record.Point{X: -x, Y: -y}, To: record.Point{X: x, Y: -y}, Side: record.Below},
		record.Dimension{From: record.Point{X: -x, Y: -y}, To: record.Point{X: -x, Y: y}, Side: record.Left})
	if x > cx {
		figure.Shapes = append(figure.Shapes, record.Dimension{From: record.Point{X: cx, Y: cy}, To: record.Point{X: x, Y: y}, Side: record.Above})
	}
	if y > cy {
		figure.Shapes = append(figure.Shapes, record.Dimension{From: record.Point{X: cx, Y: -cy}, To: record.Point{X: x, Y: -y}, Side: record.Right})
	}
	return figure
}
