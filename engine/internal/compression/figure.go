package compression

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// curvePoints is how many points a buckling curve is drawn through.
const curvePoints = 40

// CurveFigure draws a buckling curve of IS 800:2007, and on it the member, at its lambda or lambda_e.
func CurveFigure(s *sheet.Sheet, curve is800_2007.Curve, axis Axis) record.Figure {
	symbol, caption := "lambda", "Buckling about "+axis.Name(design.IS800_2007)+", class "+curve.String()
	if s.Has("lambda_e") {
		symbol, caption = "lambda_e", "Buckling of the angle, class "+curve.String()
	}
	at := s.Value(symbol)
	return graph(s, caption, "$"+symbol+"$", "f_cd", at, math.Ceil(max(2.5, at*1.1)*2)/2, func(trial *sheet.Sheet) float64 {
		return is800_2007.StressOnCurve(trial, curve, "x", "")
	})
}

func (m Member) permissibleFigure(s *sheet.Sheet) record.Figure {
	at := s.Value("SR")
	return graph(s, "Permissible axial stress", "Slenderness ratio", "sigma_ac", at, 50*math.Ceil(max(200, at*1.1)/50), func(trial *sheet.Sheet) float64 {
		for _, symbol := range []string{"SR", m.Axes[0].Of("SR")} {
			trial.Bind(symbol, trial.Value("x"), unit.None)
		}
		m.permissible(trial)
		return trial.Value("sigma_ac")
	})
}

// graph plots a stress, which a rule gives from x, up to x = reach, and marks the member's own at x = at.
func graph(s *sheet.Sheet, caption, xTitle, stress string, at, reach float64, rule func(*sheet.Sheet) float64) record.Figure {
	curve := record.Path{Style: record.Curve}
	s.Compute(func(trial *sheet.Sheet) {
		for i := range curvePoints + 1 {
			x := trial.Bind("x", reach*max(float64(i), 0.01)/curvePoints, unit.None)
			curve.Points = append(curve.Points, record.Point{X: x, Y: rule(trial)})
		}
	})
	member := record.Point{X: at, Y: s.Value(stress)}
	return record.Figure{Caption: caption, Width: record.Medium, Aspect: 0.5, Shapes: []record.Shape{
		record.Axes{Max: record.Point{X: reach, Y: 50 * math.Ceil(curve.Points[0].Y*1.1/50)}, XTitle: xTitle, YTitle: "$" + stress + "$ (MPa)"},
		curve,
		record.Path{Style: record.Hidden, Points: []record.Point{{X: at}, member, {Y: member.Y}}},
		record.Circle{Centre: member, Style: record.Critical},
		record.Label{At: member, Side: record.Above, Text: unit.MPa.Format(member.Y), Style: record.Critical, Leader: true},
	}}
}
