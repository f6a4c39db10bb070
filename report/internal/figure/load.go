package figure

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

const (
	arrowLength  = 22.0
	momentRadius = 10.0
	spreadHeight = 13.0 // of the greatest intensity
	spreadPitch  = spreadHeight + 12
	spreadLift   = 1.5 // off the member
)

// head draws an arrowhead with its tip at a point.
func (d *drawing) head(tip, direction point, length float64) {
	base := along(tip, direction, -length)
	d.polygon(solid, tip, along(base, square(direction), 0.3*length), along(base, square(direction), -0.3*length))
}

// shaft draws an arrow.
func (d *drawing) shaft(pen canvas.Paint, tail, tip point, head float64) {
	direction, length := towards(tail, tip)
	d.stroke(pen, tail, along(tip, direction, -min(head, length)/2))
	d.head(tip, direction, min(head, length))
}

// arrowEnds gives the end of an arrow that is at its point, and its free end. It stands off a support at
// that point, and reaches over any distributed load that it passes through.
func (d *drawing) arrowEnds(a record.Arrow) (near, free point) {
	away, _ := towards(point{}, point{X: a.Direction.X, Y: -a.Direction.Y})
	if !a.Pulls {
		away = along(point{}, away, -1)
	}
	at := d.paper(a.At)
	start, length := 1+d.supportAt(at, away), arrowLength
	each(d, func(s record.Spread) {
		if from, to := d.spreadBase(s); away.Y < -0.9 && from.X-1 <= at.X && at.X <= to.X+1 && from.Y < at.Y {
			length = max(length, at.Y-from.Y+spreadPitch)
		}
	})
	return along(at, away, start), along(at, away, start+length)
}

func (d *drawing) arrow(a record.Arrow) {
	tip, tail := d.arrowEnds(a)
	if a.Pulls {
		tip, tail = tail, tip
	}
	first := len(d.Paths)
	d.shaft(loadPen, tail, tip, 6)
	d.symbol(first)
}

func (d *drawing) arrowText(a record.Arrow) {
	near, free := d.arrowEnds(a)
	away, _ := towards(near, free)
	text := phrase{text: a.Text, style: labelStyle}
	// Long text over a level arrow takes less of the figure's width than text beyond it.
	if w := d.words(text); math.Abs(away.Y) < 0.1 && w.width > 12 {
		box := w.beside(along(near, away, w.width/2+2), outward[record.Above], labelGap)
		if d.cost(box) == 0 && d.crossed(box) == 0 {
			d.write(w, box)
			return
		}
	}
	d.annotate(text, free, away, false)
}

func (d *drawing) moment(m record.Moment) {
	from, to := 0.85*math.Pi, 2.15*math.Pi // over the top
	if !m.Clockwise {
		from, to = to, from
	}
	first, points := len(d.Paths), arc(d.paper(m.At), momentRadius, from, to, 24)
	direction, _ := towards(points[21], points[24])
	d.stroke(loadPen, points[:23]...)
	d.head(points[24], direction, 5.5)
	d.symbol(first)
}

func (d *drawing) momentText(m record.Moment) {
	up := outward[record.Above]
	d.annotate(phrase{text: m.Text, style: labelStyle}, along(d.paper(m.At), up, momentRadius), up, false)
}

// spreadBase gives the ends of the line on which a distributed load stands, from left to right.
func (d *drawing) spreadBase(s record.Spread) (from, to point) {
	from, to = d.paper(s.From), d.paper(s.To)
	y := from.Y - spreadLift - spreadPitch*float64(s.Tier)
	return point{X: min(from.X, to.X), Y: y}, point{X: max(from.X, to.X), Y: y}
}

// spreadHeights gives the signed heights of a distributed load at its left and right. A light load is
// drawn tall enough for its arrows to be seen.
func spreadHeights(s record.Spread) (left, right float64) {
	peak := max(math.Abs(s.Start), math.Abs(s.End))
	if peak == 0 {
		return 0, 0
	}
	scale := spreadHeight * min(max(peak, 0.5), 1) / peak
	if s.From.X > s.To.X {
		return s.End * scale, s.Start * scale
	}
	return s.Start * scale, s.End * scale
}

func (d *drawing) spread(s record.Spread) {
	from, to := d.spreadBase(s)
	left, right := spreadHeights(s)
	up, first := outward[record.Above], len(d.Paths)
	top := []point{along(from, up, math.Abs(left)), along(to, up, math.Abs(right))}
	if left*right < 0 {
		top = []point{top[0], {X: from.X + (to.X-from.X)*left/(left-right), Y: from.Y}, top[1]}
	}
	d.stroke(symbolPen, top...)
	if s.Tier > 0 {
		d.stroke(finePen, from, to)
	}
	count := max(1, int((to.X-from.X)/11))
	for i := range count + 1 {
		share := float64(i) / float64(count)
		foot, height := point{X: from.X + (to.X-from.X)*share, Y: from.Y}, left+(right-left)*share
		if height > 2.5 {
			d.shaft(symbolPen, along(foot, up, height), foot, 3.8)
		} else if height < -2.5 {
			d.shaft(symbolPen, foot, along(foot, up, -height), 3.8)
		}
	}
	d.symbol(first)
}

// spreadText writes over the middle of a distributed load or, if a point load is there, to one side.
func (d *drawing) spreadText(s record.Spread) {
	from, to := d.spreadBase(s)
	left, right := spreadHeights(s)
	up, text := outward[record.Above], phrase{text: s.Text, style: labelStyle}
	over := func(share float64) point {
		return along(point{X: from.X + (to.X-from.X)*share, Y: from.Y}, up, max(math.Abs(left), math.Abs(right)))
	}
	for _, share := range [...]float64{0.5, 0.38, 0.62, 0.25, 0.75, 0.12, 0.88} {
		if box := d.words(text).beside(over(share), up, 1.2); d.cost(box) == 0 {
			d.write(d.words(text), box)
			return
		}
	}
	d.annotate(text, over(0.5), up, false)
}
