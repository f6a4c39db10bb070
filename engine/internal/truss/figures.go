package truss

import (
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// mostLabelled is how many bars or nodes a drawing can label and still be read.
const mostLabelled = 60

func (t *truss) point(node int) record.Point {
	return record.Point{X: t.Nodes[node].X, Y: t.Nodes[node].Y}
}

// drawing is the bars, the nodes and the supports. A bar that fails stands out.
func (t *truss) drawing(caption string) record.Figure {
	f := record.Figure{Caption: caption, Width: record.Wide}
	for _, b := range t.bars {
		f.Shapes = append(f.Shapes, record.Path{Points: []record.Point{t.point(b.From), t.point(b.To)}, Style: b.style()})
	}
	for i, n := range t.Nodes {
		f.Shapes = append(f.Shapes, record.Circle{Centre: t.point(i), Style: record.Solid})
		switch n.Support {
		case design.PinnedSupport:
			f.Shapes = append(f.Shapes, record.Support{At: t.point(i), Kind: record.Pinned})
		case design.RollerSupport:
			f.Shapes = append(f.Shapes, record.Support{At: t.point(i), Kind: record.Roller})
		}
	}
	return f
}

func (b *bar) style() record.Style {
	if b.checked.Status == record.Fail {
		return record.Critical
	}
	return record.Bar
}

// outline names the nodes, and gives the overall sizes.
func (t *truss) outline() record.Figure {
	f := t.drawing("")
	left, right := extent(t.Nodes, across)
	low, high := extent(t.Nodes, up)
	var first, last, top, bottom record.Point
	for i, n := range t.Nodes {
		side := record.Above
		if n.Y == low {
			side, bottom = record.Below, t.point(i)
		}
		if n.Y == high {
			top = t.point(i)
		}
		if n.X == left {
			side, first = record.Left, t.point(i)
		}
		if n.X == right {
			side, last = record.Right, t.point(i)
		}
		if len(t.Nodes) <= mostLabelled || n.Support != design.Unsupported {
			f.Shapes = append(f.Shapes, record.Label{At: t.point(i), Side: side, Text: n.Name})
		}
	}
	if right > left {
		f.Shapes = append(f.Shapes, record.Dimension{From: first, To: last, Side: record.Below})
	}
	if high > low {
		f.Shapes = append(f.Shapes, record.Dimension{From: bottom, To: top, Side: record.Right})
	}
	return f
}

// labelled is the drawing with text on each bar or, if there are many, on those that govern.
func (t *truss) labelled(caption string, text func(*bar) string) record.Figure {
	f := t.drawing(caption)
	for _, b := range t.bars {
		if from, to := t.point(b.From), t.point(b.To); len(t.bars) <= mostLabelled || !b.checked.Brief {
			middle := record.Point{X: (from.X + to.X) / 2, Y: (from.Y + to.Y) / 2}
			f.Shapes = append(f.Shapes, record.Label{At: middle, Side: record.On, Text: text(b), Style: b.style()})
		}
	}
	return f
}

func (t *truss) forceDiagram() record.Figure {
	return t.labelled("The greater of each bar's design forces (kN): + tension, − compression", func(b *bar) string {
		sign := "+"
		if b.compression > b.tension {
			sign = "−"
		}
		size := strconv.FormatFloat(unit.KN.In(max(b.tension, b.compression)), 'f', 1, 64)
		if strings.Trim(size, "0.") == "" {
			return "0"
		}
		return sign + size
	})
}

func (t *truss) utilisationDiagram() record.Figure {
	return t.labelled("Utilisation of the bars", (*bar).utilisation)
}
