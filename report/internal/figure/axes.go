package figure

import (
	"math"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

var gridPen = canvas.Paint{Width: 0.25, Stroke: canvas.Colour{R: 215, G: 215, B: 215}}

func (d *drawing) axes(a record.Axes) {
	low, high := d.paper(a.Min), d.paper(a.Max)
	frame := canvas.Rectangle{X: low.X, Y: high.Y, Width: high.X - low.X, Height: low.Y - high.Y}
	d.axis(frame, record.Below, a.XTitle, ticks(a.Min.X, a.Max.X, frame.Width/34), func(x float64) point {
		return d.paper(record.Point{X: x, Y: a.Min.Y})
	})
	d.axis(frame, record.Left, a.YTitle, ticks(a.Min.Y, a.Max.Y, frame.Height/18), func(y float64) point {
		return d.paper(record.Point{X: a.Min.X, Y: y})
	})
	corner := []point{{X: low.X, Y: high.Y}, low, {X: high.X, Y: low.Y}}
	d.stroke(finePen, corner[0], high, corner[2])
	d.stroke(symbolPen, corner...)
	d.lines = append(d.lines, segment{corner[0], low}, segment{low, corner[2]}, segment{corner[0], high}, segment{high, corner[2]})
}

// axis draws the ticks, grid lines, numbers and title along one side of a frame.
func (d *drawing) axis(frame canvas.Rectangle, side record.Side, title string, values []mark, place func(float64) point) {
	r := railOf(side)
	inner, edge := reach(frame, r.out)
	outer := edge
	for _, v := range values {
		p := place(v.value)
		d.stroke(gridPen, p, along(p, r.out, inner-edge))
		d.stroke(symbolPen, p, along(p, r.out, 2.2))
		w := d.words(phrase{text: v.text, style: numberStyle})
		if box := w.beside(p, r.out, 4); d.cost(box) < overText {
			d.write(w, box)
			_, far := reach(box, r.out)
			outer = max(outer, far)
		}
	}
	w := d.words(phrase{title, labelStyle, side == record.Left})
	d.write(w, w.beside(r.at(dot(middle(frame), r.run), outer), r.out, 3))
}

// mark is a numbered place on an axis.
type mark struct {
	value float64
	text  string
}

// ticks gives round values, in steps of 1, 2 or 5 times a power of ten, that make no more than a number
// of intervals (but two are always allowed).
func ticks(low, high, intervals float64) []mark {
	least := (high - low) / max(2, intervals)
	if !(least > 1e-30 && least < 1e30) {
		return nil
	}
	power := -30
	for 5*math.Pow10(power) < least {
		power++
	}
	step := math.Pow10(power)
	if 2*step < least {
		step *= 5
	} else if step < least {
		step *= 2
	}
	var marks []mark
	first := math.Ceil(low/step - 1e-9)
	for i := range int(math.Floor(high/step+1e-9)-first) + 1 {
		value := (first + float64(i)) * step
		text := "0"
		if value != 0 {
			text = strconv.FormatFloat(value, 'f', max(0, -power), 64)
		}
		marks = append(marks, mark{value, text})
	}
	return marks
}
