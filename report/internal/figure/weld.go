package figure

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

const (
	signSize = 6.0
	flagPole = 9.0
)

// weldSigns are the strokes of each sign in a unit square, with y away from the reference line.
var weldSigns = map[string][][]point{
	"fillet": {{{}, {Y: 1}, {X: 1}}},
	"plug":   {{{X: -0.1}, {X: -0.1, Y: 0.65}, {X: 1.1, Y: 0.65}, {X: 1.1}}},
	"square": {{{X: 0.25}, {X: 0.25, Y: 1}}, {{X: 0.75}, {X: 0.75, Y: 1}}},
	"V":      {{{Y: 1}, {X: 0.5}, {X: 1, Y: 1}}},
	"bevel":  {{{X: 0.1, Y: 1}, {X: 0.1}, {X: 0.9, Y: 1}}},
	"U":      {{{X: 0.5}, {X: 0.5, Y: 0.35}}, {{Y: 1}, {X: 0.05, Y: 0.65}, {X: 0.22, Y: 0.43}, {X: 0.5, Y: 0.35}, {X: 0.78, Y: 0.43}, {X: 0.95, Y: 0.65}, {X: 1, Y: 1}}},
	"J":      {{{X: 0.2}, {X: 0.2, Y: 1}}, {{X: 0.2, Y: 0.35}, {X: 0.52, Y: 0.43}, {X: 0.74, Y: 0.65}, {X: 0.8, Y: 1}}},
}

// weldPlace is where a weld symbol stands.
type weldPlace struct {
	elbow point // where the arrow meets the reference line
	box   canvas.Rectangle
}

// weld draws a weld symbol. A sign under the reference line is for the side that the arrow points at.
func (d *drawing) weld(w record.Weld) {
	leg, length := d.words(phrase{text: w.Size, style: numberStyle}), d.words(phrase{text: w.Length, style: numberStyle})
	const pad = 3.0
	width := pad + leg.width + 2 + signSize + 2 + length.width + pad
	at := d.paper(w.At)
	place := d.placeWeld(w, at, width)
	y, left := place.elbow.Y, place.box.X
	d.shaft(symbolPen, place.elbow, at, 4.5)
	d.stroke(symbolPen, point{X: left, Y: y}, point{X: left + width, Y: y})
	sign := left + pad + leg.width + 2
	d.weldSign(w.Kind, point{X: sign, Y: y}, 1)
	if w.BothSides {
		d.weldSign(w.Kind, point{X: sign, Y: y}, -1)
	}
	if w.Site {
		top := along(place.elbow, outward[record.Above], flagPole)
		d.stroke(symbolPen, place.elbow, top)
		fly := math.Copysign(5, middle(place.box).X-top.X)
		d.polygon(solid, top, point{X: top.X + fly, Y: top.Y + 1.7}, point{X: top.X, Y: top.Y + 3.4})
	}
	d.write(leg, leg.beside(point{X: sign - 2, Y: y + 1}, point{X: -1, Y: 1}, 0))
	d.write(length, length.beside(point{X: sign + signSize + 2, Y: y + 1}, point{X: 1, Y: 1}, 0))
	d.texts = append(d.texts, place.box)
	d.lines = append(d.lines, segment{at, place.elbow})
}

func (d *drawing) weldSign(kind string, corner point, down float64) {
	for _, stroke := range weldSigns[kind] {
		points := make([]point, len(stroke))
		for i, p := range stroke {
			points[i] = point{X: corner.X + p.X*signSize, Y: corner.Y + down*p.Y*signSize}
		}
		d.stroke(symbolPen, points...)
	}
}

// placeWeld finds the nearest clear place on the side asked for, leaning to the right or the left.
func (d *drawing) placeWeld(w record.Weld, at point, width float64) weldPlace {
	above, below := 1.0, numberStyle.Size+1.5
	if w.BothSides || w.Site {
		above = flagPole
	}
	way, least := 1.0, above+6
	if w.Side != record.Below {
		way, least = -1, below+6
	}
	best := choice[weldPlace]{cost: math.Inf(1)}
	for rise := least; rise < best.cost && rise < 200; rise += 5 {
		for _, lean := range [...]float64{1, -1} {
			elbow := point{X: at.X + lean*(5+rise/4), Y: at.Y + way*rise}
			box := canvas.Rectangle{X: elbow.X + (lean-1)*width/2, Y: elbow.Y - above, Width: width, Height: above + below}
			beyond := max(0, -box.X, box.X+width-d.geometry.Width)
			best.offer(weldPlace{elbow, box}, rise+beyond/4+d.cost(box)+overLine*d.crossed(box.Grown(1.5))+d.leaderCost(segment{at, elbow}, box))
		}
	}
	return best.place
}
