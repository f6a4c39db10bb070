package figure

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

const (
	labelGap  = 3.0
	leaderGap = 11.0 // text this far from its point has a line to it
)

var compass = [...]point{{Y: -1}, {Y: 1}, {X: 1}, {X: -1}, {X: 1, Y: -1}, {X: -1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}}

func (d *drawing) label(l record.Label) {
	style := labelStyle
	if l.Style == record.Critical {
		style = criticalStyle
	}
	d.annotate(phrase{text: l.Text, style: style}, d.paper(l.At), outward[l.Side], l.Leader)
}

// annotate writes text near a point: in the direction wanted if there is room, and otherwise at the
// nearest clear place. Where all round the point is taken by other text, it writes nothing.
func (d *drawing) annotate(p phrase, at, wanted point, leader bool) {
	if p.text == "" {
		return
	}
	w := d.words(p)
	if box := w.beside(at, wanted, 0); wanted == (point{}) && !leader && d.cost(box) == 0 {
		d.writeClear(w, box)
		return
	}
	best := d.placeFor(w.size, at, wanted, leader)
	if !best.found() {
		return
	}
	end := nearest(best.place.Grown(1), at)
	if _, distance := towards(at, end); distance > leaderGap-2 {
		d.stroke(finePen, at, end)
		d.ring(solid, at, 0.7)
		d.lines = append(d.lines, segment{at, end})
	}
	d.writeClear(w, best.place)
}

func (d *drawing) placeFor(s size, at, wanted point, leader bool) choice[canvas.Rectangle] {
	gaps := []float64{labelGap, 6.5, leaderGap + 2, 20, 29, 40, 54}
	if leader {
		gaps = gaps[2:]
	}
	best := newChoice[canvas.Rectangle]()
	for _, gap := range gaps {
		for _, direction := range compass {
			length := math.Sqrt(dot(direction, direction))
			cost := gap - gaps[0] + 9*(1-dot(direction, wanted)/length)
			if cost >= best.cost {
				continue
			}
			box := s.beside(at, direction, gap/length)
			if cost += d.cost(box); cost >= best.cost {
				continue
			}
			cost += overLine * d.crossed(box.Grown(0.5))
			if gap > leaderGap {
				cost += d.leaderCost(segment{at, nearest(box, at)}, box)
			}
			best.offer(box, cost)
		}
	}
	return best
}

// leaderCost prefers a leader that cuts no text and ends on bare paper.
func (d *drawing) leaderCost(leader segment, box canvas.Rectangle) float64 {
	cost := 0.0
	if d.strikes(leader) {
		cost += overSymbol
	}
	if d.under(middle(box)) != record.Void {
		cost += overLine
	}
	return cost
}

// writeClear writes words, first blanking any lines behind them in the colour of what they stand on.
func (d *drawing) writeClear(w *words, box canvas.Rectangle) {
	ground := d.under(middle(box))
	if ground == record.Solid {
		ground = record.Void
	}
	if ground == record.Torn || d.crossed(box) > 0 {
		d.Rectangle(box.Grown(0.6), canvas.Paint{Filled: true, Fill: paints[ground].Fill})
	}
	d.write(w, box)
}
