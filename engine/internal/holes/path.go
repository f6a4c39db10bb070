package holes

import (
	"cmp"
	"math"
	"slices"
)

// Path is a line of tearing. It runs square from each edge to its nearest hole, and straight between holes.
type Path struct {
	Holes []Hole // from the near edge to the far
	// Ahead counts the fasteners between the path and the body of the member, which have already taken
	// their shares of the force.
	Ahead int
	// Loss is the width lost: the holes, less s²/4g for each inclined leg.
	Loss float64
	// Share is the part of the force that crosses the path.
	Share float64
}

// Leg is the step from one hole of a path to the next.
type Leg struct{ Stagger, Gauge float64 }

func between(a, b Hole) Leg { return Leg{math.Abs(b.Along - a.Along), b.Across - a.Across} }

func (l Leg) allowance() float64 { return l.Stagger * l.Stagger / (4 * l.Gauge) }

// Inclined lists the legs of the path that are not square to the force.
func (p Path) Inclined() []Leg {
	var legs []Leg
	for i := 1; i < len(p.Holes); i++ {
		if leg := between(p.Holes[i-1], p.Holes[i]); leg.Stagger > slack {
			legs = append(legs, leg)
		}
	}
	return legs
}

// route is the best way found to a hole with a given number of fasteners ahead of it.
type route struct {
	loss  float64
	hole  Hole
	prior *route
}

// Paths gives, for each share of the force, the path that loses most width; and the straight path that
// does, for comparison. They are ordered by net width over share, so the first governs. The width is the
// section's gross area over the plate's thickness.
//
// Both the loss and the fasteners ahead add up leg by leg, so the search keeps one route for each hole and
// count, and takes time of the order of the cube of the number of holes.
func (p Pattern) Paths(width, diameter float64) []Path {
	sorted, working := p.sorted(), 0
	for _, h := range p {
		if !h.Idle {
			working++
		}
	}
	best := make([]*route, working+1) // by fasteners ahead
	for j, routes := range sorted.routes(diameter, working) {
		beyond := sorted.ahead(sorted[j], sorted[j].squareTo(math.Inf(1)))
		for ahead, r := range routes {
			if r != nil && r.beats(best[ahead+beyond]) {
				best[ahead+beyond] = r
			}
		}
	}
	var paths []Path
	for ahead, r := range best[:working] {
		if r != nil {
			paths = append(paths, Path{r.holes(), ahead, r.loss, 1 - float64(ahead)/float64(working)})
		}
	}
	if lead := sorted.leadingRow(diameter); !slices.ContainsFunc(paths, func(p Path) bool { return slices.Equal(p.Holes, lead.Holes) }) {
		paths = append(paths, lead)
	}
	slices.SortStableFunc(paths, func(a, b Path) int { return cmp.Compare((width-a.Loss)/a.Share, (width-b.Loss)/b.Share) })
	return paths
}

// routes finds the best route from the near edge to each hole, for each number of fasteners ahead.
func (p Pattern) routes(diameter float64, working int) [][]*route {
	routes := make([][]*route, len(p))
	for j, to := range p {
		routes[j] = make([]*route, working+1)
		routes[j][p.ahead(to.squareTo(math.Inf(-1)), to)] = &route{loss: diameter, hole: to}
		for i, from := range p[:j] {
			leg := between(from, to)
			if leg.Gauge < slack {
				break
			}
			passed, gain := p.ahead(from, to), diameter-leg.allowance()
			for ahead, r := range routes[i] {
				if r == nil {
					continue
				}
				if next := (route{r.loss + gain, to, r}); next.beats(routes[j][ahead+passed]) {
					kept := next
					routes[j][ahead+passed] = &kept
				}
			}
		}
	}
	return routes
}

func (r *route) beats(other *route) bool { return other == nil || r.loss > other.loss+slack }

func (r *route) holes() []Hole {
	if r == nil {
		return nil
	}
	return append(r.prior.holes(), r.hole)
}

func (h Hole) squareTo(across float64) Hole { return Hole{Along: h.Along, Across: across} }

// ahead counts the fasteners on the body's side of one leg: those of the line where it ends, but not of
// the line where it starts.
func (p Pattern) ahead(from, to Hole) (n int) {
	for _, h := range p {
		if h.Idle || h.Across < from.Across+slack || h.Across > to.Across+slack {
			continue
		}
		along := from.Along
		if to.Along != from.Along {
			along += (to.Along - from.Along) * (h.Across - from.Across) / (to.Across - from.Across)
		}
		if h.Along > along+slack {
			n++
		}
	}
	return n
}

// leadingRow is the straight path through the holes nearest the body of the member.
func (p Pattern) leadingRow(diameter float64) Path {
	_, last := p.Extent()
	path := Path{Share: 1}
	for _, h := range p {
		if h.Along > last-slack {
			path.Holes, path.Loss = append(path.Holes, h), path.Loss+diameter
		}
	}
	return path
}
