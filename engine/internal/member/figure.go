package member

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// gussetMargin is how far the drawn gusset reaches beyond the member, as a share of the member's width.
const gussetMargin = 0.18

// plan draws the member's end on its gusset, pulled or pushed, and gives the length of it that is drawn.
func (b *bar) plan(face plate.Face, overlap, low, high float64) (shapes []record.Shape, length float64) {
	margin := gussetMargin * face.Width
	length = overlap + max(0.45*face.Width, 0.15*overlap)
	shapes = append(shapes, plate.Box(-margin, low-margin, overlap, high+margin, record.Behind))
	shapes = append(shapes, face.Plan(length)...)
	arrow := record.Arrow{At: record.Point{X: length, Y: face.Width / 2}, Direction: record.Point{X: 1}, Pulls: true, Text: "$T$"}
	if b.buckling != nil {
		arrow.Direction.X, arrow.Pulls, arrow.Text = -1, false, "$P$"
	}
	return append(shapes, plate.Stroke(overlap, 0, overlap, face.Width, record.Hidden), arrow), length
}

func (b *bar) fastenedPlan(g plate.Group, torn tearing) record.Figure {
	shapes, length := b.plan(g.Face, g.Overlap(), 0, g.Width)
	caption := "End connection, " + unit.MM.Format(g.Hole) + " holes"
	if g.Unfolded() < 0 {
		shapes = append(shapes, plate.Box(0, g.Unfolded(), length, 0, record.Steel))
		caption += ", outstanding leg unfolded, which takes " + unit.MM.Format(g.Near.Thickness) + " off its gauge"
	}
	if b.groups > 1 {
		caption += ", one of two like parts"
	}
	switch {
	case len(torn.block.Pieces) > 0:
		caption += ", with the weakest path and block"
	case len(torn.path.Holes) > 0:
		caption += ", with the weakest path"
	}
	return record.Figure{Caption: caption, Width: record.Medium,
		Shapes: slices.Concat(shapes, plate.TornBlock(torn.block), g.TornPath(torn.path), g.Holes(), g.Dimensions(0))}
}

func (b *bar) weldedPlan(w plate.Welded, placing plate.Placing) record.Figure {
	shapes, _ := b.plan(w.Face, placing.Overlap, 0, w.Width)
	return record.Figure{Caption: "End connection; weld lengths are effective", Width: record.Medium,
		Shapes: slices.Concat(shapes, w.Draw(placing))}
}

// plan draws the member with its lugs beside it. The fasteners through the outstanding legs are seen edge on.
func (l *lugged) plan(lugLength float64) record.Figure {
	width, leg := l.face.Width, l.Lug.D
	high := width + float64(l.each-1)*leg
	shapes, _ := l.bar.plan(l.face, max(l.main.Overlap(), l.toGusset.Overlap()), -leg, high)
	_, across := l.main.Places()
	across = append(across, 0, width)
	for i := range l.each {
		heel, outward := float64(i)*width, float64(2*i-1)
		line := heel + outward*l.toGusset.Grid.Offset
		across = append(across, line, heel+outward*leg)
		shapes = append(shapes, plate.Box(0, heel, lugLength, heel+outward*leg, record.Steel),
			plate.Box(0, heel, lugLength, heel+outward*l.Lug.Tw, record.Steel))
		for _, h := range l.toGusset.Pattern {
			shapes = append(shapes, record.Circle{Centre: record.Point{X: h.Along, Y: line}, Radius: l.main.Hole / 2, Style: record.Void})
		}
		for _, h := range l.toMember.Pattern {
			x, radius := h.Along+l.toMember.Grid.Pitch/2, l.main.Diameter/2
			shapes = append(shapes, plate.Box(x-radius, heel+outward*l.Lug.Tw, x+radius, heel-outward*l.face.Near.Thickness, record.Solid))
		}
	}
	slices.Sort(across)
	along := func(g plate.Group) []float64 {
		places, _ := g.Places()
		return slices.Concat([]float64{0}, places, []float64{g.Overlap()})
	}
	between, _ := l.toMember.Places()
	for i := range between {
		between[i] += l.toMember.Grid.Pitch / 2
	}
	outer := plate.Chain(slices.Concat([]float64{0}, between, []float64{lugLength}), 0, record.Below)
	caption := "End connection with lugs, " + unit.MM.Format(l.main.Hole) + " holes. The lowest dimensions place those in the outstand, " +
		unit.MM.Format(l.toMember.Grid.Offset) + " from the heel"
	return record.Figure{Caption: caption, Width: record.Medium,
		Shapes: slices.Concat(shapes, l.main.Holes(), plate.Chain(along(l.main), width, record.Above), plate.OnTier(1, outer),
			plate.Chain(along(l.toGusset), -leg, record.Below), plate.Chain(across, 0, record.Left))}
}
