package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

const (
	tierPitch = 13.0
	textLift  = 1.0 // from a dimension line to its text
	overshoot = 2.2 // of an extension line, beyond its dimension line
	standOff  = 1.8 // of an extension line, from its point
	tick      = 1.7
)

// measure is a dimension on paper. Distances are along the side's run, or level: outward from the origin.
type measure struct {
	ends       [2]point
	start, end float64
	tier       int
	text       *words
}

// rail is one side of the figure, along which dimensions run.
type rail struct {
	out, run point
	textSide point // text stands above its line or, reading upward, to the left
}

func railOf(side record.Side) rail {
	if side == record.Left || side == record.Right {
		return rail{outward[side], point{Y: 1}, point{X: -1}}
	}
	if side == record.On {
		side = record.Below
	}
	return rail{outward[side], point{X: 1}, point{Y: -1}}
}

func (r rail) at(run, level float64) point { return along(along(point{}, r.run, run), r.out, level) }

// reserveExtensions keeps labels off the way that a dimension's extension lines will take.
func (d *drawing) reserveExtensions(dim record.Dimension) {
	r := railOf(dim.Side)
	_, edge := reach(d.geometry, r.out)
	for _, p := range [...]point{d.paper(dim.From), d.paper(dim.To)} {
		d.lines = append(d.lines, segment{p, r.at(dot(p, r.run), edge+tierPitch*float64(dim.Tier+1))})
	}
}

// dimensions draws every side's dimensions. Extension lines come last, to be broken where text lies.
func (d *drawing) dimensions() {
	var extensions []segment
	for _, side := range [...]record.Side{record.Below, record.Above, record.Left, record.Right} {
		r := railOf(side)
		waiting := d.measures(r)
		_, edge := reach(d.geometry, r.out)
		for len(waiting) > 0 {
			var tier []measure
			tier, waiting = nextTier(waiting)
			level := d.levelFor(r, tier, edge)
			d.tier(r, tier, level)
			for _, m := range tier {
				for _, p := range m.ends {
					extensions = append(extensions, segment{along(p, r.out, standOff+d.supportAt(p, r.out)), r.at(dot(p, r.run), level+overshoot)})
				}
			}
			edge = level
		}
	}
	for i, line := range extensions {
		if !slices.Contains(extensions[:i], line) {
			d.brokenLine(line)
		}
	}
}

// measures lists the dimensions of one side, by tier and then the shortest first.
func (d *drawing) measures(r rail) []measure {
	var all []measure
	each(d, func(dim record.Dimension) {
		length := math.Abs(dot(point{X: dim.To.X - dim.From.X, Y: dim.To.Y - dim.From.Y}, r.run))
		if railOf(dim.Side) != r || length < 1e-6 {
			return
		}
		text := cmp.Or(dim.Text, strconv.FormatFloat(math.Round(length*10)/10, 'f', -1, 64))
		from, to := d.paper(dim.From), d.paper(dim.To)
		a, b := dot(from, r.run), dot(to, r.run)
		all = append(all, measure{[2]point{from, to}, min(a, b), max(a, b), dim.Tier, d.words(phrase{text, numberStyle, r.run.Y != 0})})
	})
	slices.SortStableFunc(all, func(a, b measure) int {
		return cmp.Or(cmp.Compare(a.tier, b.tier), cmp.Compare(math.Round(a.end-a.start), math.Round(b.end-b.start)))
	})
	return all
}

// nextTier takes the innermost dimensions. One that would lie over another waits for the next tier.
func nextTier(all []measure) (tier, rest []measure) {
	for _, m := range all {
		overlaps := func(other measure) bool { return m.start < other.end-0.01 && other.start < m.end-0.01 }
		if m.tier == all[0].tier && !slices.ContainsFunc(tier, overlaps) {
			tier = append(tier, m)
		} else {
			rest = append(rest, m)
		}
	}
	return tier, rest
}

// levelFor stands a tier beyond an edge, and beyond the symbols and text that are abreast of it.
func (d *drawing) levelFor(r rail, tier []measure, edge float64) float64 {
	room := 5.0
	if r.out == r.textSide {
		edge += 2
	} else {
		room += numberStyle.Size + textLift
	}
	level := edge + room
	for _, boxes := range [...][]canvas.Rectangle{d.symbols, d.texts} {
		for _, box := range boxes {
			low, high := reach(box, r.run)
			if slices.ContainsFunc(tier, func(m measure) bool { return low < m.end+tick && m.start-tick < high }) {
				_, far := reach(box, r.out)
				level = max(level, far+room-1.5)
			}
		}
	}
	return level
}

// tier draws dimensions on one line. Text that fits between its ticks is placed before text that must move.
func (d *drawing) tier(r rail, tier []measure, level float64) {
	for _, m := range tier {
		from, to := r.at(m.start, level), r.at(m.end, level)
		d.stroke(finePen, along(from, r.run, -overshoot), along(to, r.run, overshoot))
		for _, p := range [...]point{from, to} {
			slant := point{X: tick, Y: -tick}
			d.stroke(canvas.Paint{Width: 0.7, Stroke: charcoal}, along(p, slant, -1), along(p, slant, 1))
		}
		d.lines = append(d.lines, segment{from, to})
	}
	var cramped []measure
	for _, m := range tier {
		box := m.text.beside(r.at((m.start+m.end)/2, level), r.textSide, textLift)
		if low, high := reach(box, r.run); high-low+2.5 <= m.end-m.start && d.cost(box) < overText {
			d.write(m.text, box)
		} else {
			cramped = append(cramped, m)
		}
	}
	for _, m := range cramped {
		d.moveClear(r, tier, m, level)
	}
}

// moveClear writes a small dimension's text past a free end of its line, or else outside the line.
func (d *drawing) moveClear(r rail, tier []measure, m measure, level float64) {
	type place struct {
		box  canvas.Rectangle
		line segment // that ties the text to its dimension
	}
	best := newChoice[place]()
	offer := func(p place, cost float64) {
		best.offer(p, cost+d.cost(p.box)+overLine/4*d.crossed(p.box))
	}
	half := dot(point{X: m.text.width, Y: m.text.height}, r.run) / 2
	for _, end := range [...]struct{ at, way float64 }{{m.start, -1}, {m.end, 1}} {
		far := end.at + end.way*(2*half+3)
		if !slices.ContainsFunc(tier, func(o measure) bool { return o.start < max(far, end.at)-0.01 && min(far, end.at)+0.01 < o.end }) {
			box := m.text.beside(r.at(far-end.way*half, level), r.textSide, textLift)
			offer(place{box, segment{r.at(end.at, level), r.at(far, level)}}, 0)
		}
	}
	centre := (m.start + m.end) / 2
	for row := range 5 {
		for _, shift := range [...]float64{0, -1, 1} {
			foot := r.at(centre+shift*(half+1), level+overshoot+0.6+float64(row)*(numberStyle.Size+2))
			p := place{box: m.text.beside(foot, r.out, 0)}
			if row > 0 || shift != 0 {
				p.line = segment{r.at(centre, level), foot}
			}
			offer(p, 8+10*float64(row)+6*math.Abs(shift))
		}
	}
	if best.found() {
		if line := best.place.line; line != (segment{}) {
			d.brokenLine(line)
		}
		d.write(m.text, best.place.box)
	}
}

// brokenLine draws a fine line, with a gap wherever it meets text.
func (d *drawing) brokenLine(line segment) {
	var gaps [][2]float64
	for _, text := range d.texts {
		if enter, leave, crosses := line.within(text.Grown(0.5)); crosses {
			gaps = append(gaps, [2]float64{enter, leave})
		}
	}
	slices.SortFunc(gaps, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	run, done := along(line.to, line.from, -1), 0.0
	for _, gap := range append(gaps, [2]float64{1, 1}) {
		if gap[0] > done {
			d.stroke(finePen, along(line.from, run, done), along(line.from, run, gap[0]))
		}
		done = max(done, gap[1])
	}
}
