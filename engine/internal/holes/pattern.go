// Package holes is the geometry of a group of holes in a plate: where they stand, the paths along which
// the plate can tear, and the blocks that can pull out of it. It knows no code of practice.
//
// Along is measured from the plate's end towards the body of the member, and Across from its near edge.
package holes

import (
	"cmp"
	"math"
	"slices"
)

// slack is the distance within which two places are taken to be the same.
const slack = 1e-6

// Hole is the centre of one hole.
type Hole struct {
	Along, Across float64
	// Idle marks a hole that weakens the plate but passes no force, such as one in an angle's other leg.
	Idle bool
}

// Distance is how far apart two holes are.
func (h Hole) Distance(other Hole) float64 {
	return math.Hypot(h.Along-other.Along, h.Across-other.Across)
}

// Pattern is a group of holes, in any order.
type Pattern []Hole

// Grid is a pattern given by rule.
type Grid struct {
	Count, Lines                       int
	Pitch, Gauge, Stagger, End, Offset float64
}

// Pattern fills the grid row by row from the plate's end. Every second line is shifted by the stagger.
func (g Grid) Pattern() Pattern {
	p := make(Pattern, g.Count)
	for i := range p {
		row, line := i/g.Lines, i%g.Lines
		p[i] = Hole{
			Along:  g.End + float64(row)*g.Pitch + float64(line%2)*g.Stagger,
			Across: g.Offset + float64(line)*g.Gauge,
		}
	}
	return p
}

// Line is the holes that stand in one line along the force, from the plate's end inwards.
type Line []Hole

// Across is where the line runs.
func (l Line) Across() float64 { return l[0].Across }

// Lead is the hole nearest the body of the member.
func (l Line) Lead() Hole { return l[len(l)-1] }

// Pitches gives the least and the greatest step along the line, or zeros if it has one hole.
func (l Line) Pitches() (least, greatest float64) {
	for i := 1; i < len(l); i++ {
		step := l[i].Along - l[i-1].Along
		if greatest = max(greatest, step); i == 1 || step < least {
			least = step
		}
	}
	return least, greatest
}

// Lines sorts the holes into lines, from the near edge to the far.
func (p Pattern) Lines() []Line {
	var lines []Line
	for _, h := range p.sorted() {
		if n := len(lines); n > 0 && h.Across-lines[n-1].Across() < slack {
			lines[n-1] = append(lines[n-1], h)
		} else {
			lines = append(lines, Line{h})
		}
	}
	return lines
}

func (p Pattern) sorted() Pattern {
	return slices.SortedFunc(slices.Values(p), func(a, b Hole) int {
		if math.Abs(a.Across-b.Across) >= slack {
			return cmp.Compare(a.Across, b.Across)
		}
		return cmp.Compare(a.Along, b.Along)
	})
}

// Extent gives the places along the force of the first hole and the last.
func (p Pattern) Extent() (first, last float64) {
	first = math.Inf(1)
	for _, h := range p {
		first, last = min(first, h.Along), max(last, h.Along)
	}
	return first, last
}

// Pitches gives the least and the greatest step along any line, or zeros if no line has two holes.
func (p Pattern) Pitches() (least, greatest float64) {
	for _, line := range p.Lines() {
		low, high := line.Pitches()
		if greatest = max(greatest, high); low > 0 && (least == 0 || low < least) {
			least = low
		}
	}
	return least, greatest
}

// Closest finds the two holes that stand nearest each other, with i before j. A lone hole is infinitely far.
func (p Pattern) Closest() (i, j int, distance float64) {
	distance = math.Inf(1)
	for b := range p {
		for a := range b {
			if d := p[a].Distance(p[b]); d < distance {
				i, j, distance = a, b, d
			}
		}
	}
	return i, j, distance
}

// WidestGauge is the greatest distance between neighbouring lines.
func (p Pattern) WidestGauge() (widest float64) {
	lines := p.Lines()
	for i := 1; i < len(lines); i++ {
		widest = max(widest, lines[i].Across()-lines[i-1].Across())
	}
	return widest
}

// WidestGap is the longest step of the shortest network that joins all the holes: the spacing that
// separates one part of a scattered group from the rest.
func (p Pattern) WidestGap() (widest float64) {
	rest := slices.Clone(p[1:])
	reach := make([]float64, len(rest))
	for i, h := range rest {
		reach[i] = h.Distance(p[0])
	}
	for len(rest) > 0 {
		next := slices.Index(reach, slices.Min(reach))
		joined := rest[next]
		widest = max(widest, reach[next])
		rest, reach = slices.Delete(rest, next, next+1), slices.Delete(reach, next, next+1)
		for i, h := range rest {
			reach[i] = min(reach[i], h.Distance(joined))
		}
	}
	return widest
}
