package figure

import (
	"fmt"
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
)

func xy(x, y float64) record.Point { return record.Point{X: x, Y: y} }

func plate(style record.Style, x0, y0, x1, y1 float64) record.Path {
	return record.Path{Points: []record.Point{xy(x0, y0), xy(x1, y0), xy(x1, y1), xy(x0, y1)}, Closed: true, Style: style}
}

func line(style record.Style, points ...record.Point) record.Path {
	return record.Path{Points: points, Style: style}
}

// samples have every shape and style between them.
func samples() []record.Figure {
	return []record.Figure{bolted(), welded(), graph(), columns(), beam(), moments(), truss(6)}
}

func bolted() record.Figure {
	shapes := []record.Shape{
		plate(record.Behind, -15, -15, 215, 120), plate(record.Steel, 0, 0, 260, 100), plate(record.Torn, 0, 60, 185, 100),
		line(record.Thin, xy(0, 8), xy(260, 8)), line(record.Hidden, xy(215, 0), xy(215, 100)),
		line(record.Centre, xy(-20, 60), xy(265, 60)), line(record.Critical, xy(0, 60), xy(185, 60), xy(185, 100)),
		record.Label{At: xy(90, 85), Side: record.On, Text: "block shear", Style: record.Critical},
		record.Label{At: xy(135, 52), Side: record.Below, Text: "4 M20", Leader: true},
		record.Arrow{At: xy(260, 40), Direction: xy(1, 0), Pulls: true, Text: "$T$"},
		record.Dimension{From: xy(-15, -15), To: xy(0, 0)}, record.Dimension{From: xy(0, 0), To: xy(35, 60)},
		record.Dimension{From: xy(35, 60), To: xy(185, 60), Text: "3 at 50"},
		record.Dimension{From: xy(0, 0), To: xy(185, 60), Tier: 1},
		record.Dimension{From: xy(0, 0), To: xy(0, 8), Side: record.Left}, record.Dimension{From: xy(0, 8), To: xy(0, 60), Side: record.Left},
		record.Dimension{From: xy(0, 0), To: xy(0, 100), Side: record.Left, Tier: 1},
	}
	for i := range 4 {
		shapes = append(shapes, record.Circle{Centre: xy(35+50*float64(i), 60), Radius: 11, Style: record.Void})
	}
	return record.Figure{Caption: "bolted", Width: record.Medium, Shapes: shapes}
}

func welded() record.Figure {
	shapes := []record.Shape{
		plate(record.Behind, -20, -25, 220, 110), plate(record.Steel, 0, 0, 300, 80),
		plate(record.Solid, 0, -5, 200, 0), line(record.Solid, xy(100, 82), xy(200, 82)),
		record.Weld{At: xy(150, 85), Side: record.Above, Kind: "fillet", Size: "6", Length: "100", BothSides: true, Site: true},
		record.Arrow{At: xy(300, 40), Direction: xy(1, 0), Pulls: true, Text: "172.5 kN"},
	}
	for i, kind := range []string{"plug", "square", "V", "U", "J", "bevel"} {
		shapes = append(shapes, record.Weld{At: xy(10+35*float64(i), -5), Side: record.Below, Kind: kind, Size: "8"})
	}
	for i := range 4 {
		shapes = append(shapes, record.Dimension{From: xy(0, 10*float64(i)), To: xy(0, 10*float64(i+1)), Side: record.Left})
	}
	return record.Figure{Caption: "welded", Width: record.Medium, Shapes: shapes}
}

func graph() record.Figure {
	curve := record.Path{Style: record.Curve}
	for x := 0.0; x <= 250; x += 5 {
		curve.Points = append(curve.Points, xy(x, 227/math.Sqrt(1+math.Pow(x/85, 4))))
	}
	return record.Figure{Caption: "graph", Width: record.Medium, Aspect: 0.6, Shapes: []record.Shape{
		record.Axes{Max: xy(250, 250), XTitle: "Slenderness $K * L / r$", YTitle: "$f_cd$ (MPa)"}, curve,
		line(record.Limit, xy(180, 0), xy(180, 250)), record.Circle{Centre: curve.Points[20], Style: record.Critical},
		record.Label{At: curve.Points[20], Side: record.Right, Text: "$f_cd$ = 133 MPa", Style: record.Critical},
	}}
}

func columns() record.Figure {
	f := record.Figure{Caption: "columns", Width: record.Medium}
	for i, kind := range []record.SupportKind{record.Pinned, record.Roller, record.Fixed, record.Guided} {
		foot, top := xy(1500*float64(i), 0), xy(1500*float64(i), 3500)
		f.Shapes = append(f.Shapes, line(record.Bar, foot, top), record.Support{At: foot, Kind: kind},
			record.Support{At: top, Kind: kind, Side: record.Side(1 + i%3)}, record.Arrow{At: top, Direction: xy(0, -1), Text: "$P$"})
	}
	f.Shapes = append(f.Shapes, record.Dimension{To: xy(0, 3500), Side: record.Left})
	return f
}

func beam() record.Figure {
	return record.Figure{Caption: "beam", Width: record.Wide, Shapes: []record.Shape{
		line(record.Bar, xy(0, 0), xy(9000, 0)), record.Support{Kind: record.Fixed, Side: record.Left},
		record.Support{At: xy(7000, 0), Kind: record.Roller}, record.Support{At: xy(2000, 0), Kind: record.Restraint, Side: record.On},
		record.Spread{To: xy(7000, 0), Start: 1, End: 1, Text: "DL 12 kN/m"},
		record.Spread{From: xy(4000, 0), To: xy(7000, 0), Start: -0.4, End: 0.8, Tier: 1, Text: "WL -5 to 10 kN/m"},
		record.Arrow{At: xy(3500, 0), Direction: xy(0, -1), Text: "LL 40 kN"}, record.Arrow{At: xy(3600, 0), Direction: xy(0, -1), Text: "DL 25 kN"},
		record.Arrow{At: xy(7000, 0), Direction: xy(0, 1), Text: "88 kN"}, record.Moment{At: xy(9000, 0), Clockwise: true, Text: "15 kN*m"},
		record.Dimension{To: xy(3500, 0)}, record.Dimension{From: xy(3500, 0), To: xy(3600, 0)}, record.Dimension{From: xy(3600, 0), To: xy(7000, 0)},
		record.Dimension{To: xy(7000, 0), Tier: 1}, record.Dimension{From: xy(7000, 0), To: xy(9000, 0), Tier: 1},
	}}
}

func moments() record.Figure {
	return record.Figure{Caption: "moments", Width: record.Wide, Aspect: 0.14, Shapes: []record.Shape{
		record.Path{Points: []record.Point{{}, xy(0, 120), xy(3500, -90), xy(7000, 15), xy(9000, 15), xy(9000, 0)}, Closed: true, Style: record.Curve},
		line(record.Limit, xy(0, 140), xy(9000, 140)), record.Label{At: xy(9000, 140), Side: record.Right, Text: "$M_d$ = 140.2 kN*m, the capacity"},
		record.Label{At: xy(0, 120), Side: record.Left, Text: "120", Style: record.Critical}, record.Label{At: xy(3500, -90), Text: "90"},
	}}
}

func truss(panels int) record.Figure {
	f := record.Figure{Caption: "truss", Width: record.Wide}
	bar := func(a, b record.Point) {
		style := record.Bar
		if len(f.Shapes) == 11 {
			style = record.Critical
		}
		f.Shapes = append(f.Shapes, line(style, a, b),
			record.Label{At: xy((a.X+b.X)/2, (a.Y+b.Y)/2), Side: record.On, Text: fmt.Sprint("B", len(f.Shapes))})
	}
	top := func(i int) record.Point { return xy(2000*float64(i), 600+500*float64(min(i, panels-i))) }
	for i := range panels {
		foot, next := xy(top(i).X, 0), xy(top(i+1).X, 0)
		bar(foot, next)
		bar(top(i), top(i+1))
		bar(foot, top(i))
		bar(top(i), next)
		f.Shapes = append(f.Shapes, record.Circle{Centre: foot, Style: record.Solid}, record.Label{At: foot, Text: fmt.Sprint("L", i)},
			record.Arrow{At: top(i), Direction: xy(0.2, -1), Text: "12 kN"})
	}
	f.Shapes = append(f.Shapes, record.Support{})
	return f
}
