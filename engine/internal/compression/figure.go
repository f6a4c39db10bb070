package compression

import (
	"math"
	"slices"
	"sync"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// curvePoints is how many points a buckling curve is drawn through.
const curvePoints = 40

// plot is all that settles the points of a buckling curve.
type plot struct {
	code              design.Code
	curve             is800_2007.Curve
	eccentric, raised bool
	yield, modulus    float64
	reach             float64 // the greatest slenderness drawn
}

// plotted keeps the points of each plot, since most members of a job share a few.
var plotted sync.Map

// CurveFigure draws a buckling curve of IS 800:2007, and on it the member, at its lambda or lambda_e.
func CurveFigure(s *sheet.Sheet, curve is800_2007.Curve, axis Axis) record.Figure {
	symbol, caption := "lambda", "Buckling about "+axis.Name(design.IS800_2007)+", class "+curve.String()
	if s.Has("lambda_e") {
		symbol, caption = "lambda_e", "Buckling of the angle, class "+curve.String()
	}
	at := s.Value(symbol)
	p := plot{code: design.IS800_2007, curve: curve, reach: math.Ceil(max(2.5, at*1.1)*2) / 2}
	return graph(caption, "$"+symbol+"$", "f_cd", p.points(s), record.Point{X: at, Y: s.Value("f_cd")})
}

func (m Member) permissibleFigure(s *sheet.Sheet) record.Figure {
	at := s.Value("SR")
	p := plot{code: design.IS800_1984, eccentric: m.Eccentric, raised: m.Raised, reach: 50 * math.Ceil(max(200, at*1.1)/50)}
	return graph("Permissible axial stress", "Slenderness ratio", "sigma_ac", p.points(s), record.Point{X: at, Y: s.Value("sigma_ac")})
}

// points works the curve out by the same rules as the member, for the steel on the sheet.
func (p plot) points(s *sheet.Sheet) (points []record.Point) {
	p.yield, p.modulus = s.Value("f_y"), s.Value("E")
	if kept, ok := plotted.Load(p); ok {
		points, _ = kept.([]record.Point)
		return slices.Clone(points)
	}
	s.Compute(func(trial *sheet.Sheet) {
		for i := range curvePoints + 1 {
			x := trial.Bind("x", p.reach*max(float64(i), 0.01)/curvePoints, unit.None)
			points = append(points, record.Point{X: x, Y: p.stress(trial)})
		}
	})
	plotted.Store(p, slices.Clone(points))
	return points
}

func (p plot) stress(s *sheet.Sheet) float64 {
	if p.code == design.IS800_2007 {
		return is800_2007.StressOnCurve(s, p.curve, "x", "")
	}
	return Member{Eccentric: p.eccentric, Raised: p.raised}.permissible(s, "x")
}

// graph plots a stress against slenderness, and marks the member on it.
func graph(caption, xTitle, stress string, curve []record.Point, member record.Point) record.Figure {
	corner := record.Point{X: curve[curvePoints].X, Y: 50 * math.Ceil(curve[0].Y*1.1/50)}
	return record.Figure{Caption: caption, Width: record.Medium, Aspect: 0.5, Shapes: []record.Shape{
		record.Axes{Max: corner, XTitle: xTitle, YTitle: "$" + stress + "$ (MPa)"},
		record.Path{Style: record.Curve, Points: curve},
		record.Path{Style: record.Hidden, Points: []record.Point{{X: member.X}, member, {Y: member.Y}}},
		record.Circle{Centre: member, Style: record.Critical},
		record.Label{At: member, Side: record.Above, Text: unit.MPa.Format(member.Y), Style: record.Critical, Leader: true},
	}}
}
