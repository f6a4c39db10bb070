package analysis

import (
	"errors"
	"math"
)

// roundoff is the share of the loads' own effect below which a value is only rounding error.
const roundoff = 1e-12

// Solve analyses the beam under one load case, which may be empty.
// A load that cannot be applied gives a [*LoadError].
func (m *Model) Solve(loads ...Load) (*Result, error) {
	if err := m.checkLoads(loads); err != nil {
		return nil, err
	}
	return m.solve(loads)
}

func (m *Model) solve(loads []Load) (*Result, error) {
	g := m.newGrid(loads)
	r := &Result{}
	for q := range quantities {
		r.curves[q] = zeroCurve(g.breaks)
	}
	for _, l := range loads {
		force, moment := l.resultant()
		r.load += force
		r.loadMoment += moment
	}
	m.setNoise(r, loads)

	// The overhangs are determinate; the spans between them follow from the support moments.
	first, last, end := g.supports[0], g.supports[len(g.supports)-1], len(g.breaks)-1
	leftTip := g.jump(0, state{})
	var leftRoot, rightRoot state
	if first > 0 {
		leftRoot = g.march(0, first, leftTip, nil)
	}
	if last < end {
		tip := g.jump(end, g.march(last, end, state{}, nil))
		rightRoot[Shear] = -tip[Shear]
		rightRoot[Moment] = mul(tip[Shear], g.length(last, end)) - tip[Moment]
	}

	// The state just left and just right of each support.
	before, after := make([]state, len(g.supports)), make([]state, len(g.supports))
	before[0], after[len(after)-1] = leftRoot, rightRoot
	for i, s := range m.solveSpans(g, leftRoot[Moment], rightRoot[Moment]) {
		after[i], _ = s.ends(s.loaded, s.moments)
		before[i+1] = g.march(g.supports[i], g.supports[i+1], after[i], r)
	}
	if first > 0 {
		leftTip[Slope] = after[0][Slope] - leftRoot[Slope]
		leftTip[Deflection] = -leftRoot[Deflection] - mul(leftTip[Slope], g.length(0, first))
		g.march(0, first, leftTip, r)
	}
	if n := len(before) - 1; last < end {
		if !m.beam.Supports[n].Fixed {
			rightRoot[Slope] = before[n][Slope]
		}
		g.march(last, end, rightRoot, r)
	}
	m.setReactions(r, g, before, after)
	if !r.finite() || !r.Equilibrium().Holds {
		return nil, errors.New("the beam cannot be analysed: its loads, spans or stiffnesses are out of all proportion")
	}
	return r, nil
}

func (m *Model) setReactions(r *Result, g *grid, before, after []state) {
	r.Reactions = make([]Reaction, len(g.supports))
	for i, s := range m.beam.Supports {
		unsupported := g.jump(g.supports[i], before[i])
		r.Reactions[i] = Reaction{At: s.At, Force: after[i][Shear] - unsupported[Shear]}
		if s.Fixed {
			r.Reactions[i].Moment = after[i][Moment] - unsupported[Moment]
		}
	}
	r.denoiseReactions()
}

// setNoise bounds the rounding error of each diagram by the size of the loads, since
// a diagram that should be zero throughout gives no measure of its own.
func (m *Model) setNoise(r *Result, loads []Load) {
	longest, shortest, softest := 0.0, m.beam.Length, m.beam.EI
	for _, region := range m.regions {
		longest = max(longest, region.To-region.From)
	}
	for i, s := range m.beam.Supports[1:] {
		shortest = min(shortest, s.At-m.beam.Supports[i].At)
	}
	for _, s := range m.beam.Steps {
		softest = min(softest, s.EI)
	}
	moment := 0.0
	for _, l := range loads {
		size := max(math.Abs(l.start), math.Abs(l.end))
		if l.kind == spread {
			size = mul(size, min(l.to-l.from, longest))
		}
		if l.kind != couple {
			size = mul(size, longest)
		}
		moment += size
	}
	noise := roundoff * moment
	r.curves[Shear].noise = noise / min(shortest, longest)
	r.curves[Moment].noise = noise
	r.curves[Slope].noise = noise * longest / softest
	r.curves[Deflection].noise = noise * longest * longest / softest
}

func (r *Result) finite() bool {
	for _, c := range r.curves {
		for i := range c.pieces {
			if !finite(c.noise) || !finite(c.value(i, c.breaks[i+1])) {
				return false
			}
		}
	}
	return true
}

// span is the stretch between two supports, as the states at its right end that follow from
// its loads, from a unit moment at its left end, and from a unit shear there.
type span struct {
	length                        float64
	loaded, unitMoment, unitShear state
	moments                       [2]float64 // at its left and right ends
	unknown                       [2]int     // the redundant moment at each end; 0 for none
}

// ends returns the state at the left end, and the rotations of both ends in the sagging sense.
func (s *span) ends(loaded state, moments [2]float64) (left state, rotations [2]float64) {
	shear := (moments[1] - moments[0] - loaded[Moment]) / s.length
	right := func(q Quantity) float64 {
		return loaded[q] + mul(moments[0], s.unitMoment[q]) + mul(shear, s.unitShear[q])
	}
	slope := -right(Deflection) / s.length
	return state{Shear: shear, Moment: moments[0], Slope: slope}, [2]float64{slope, -slope - right(Slope)}
}

// solveSpans finds the end moments of each span by the three-moment equation, given the moments
// that the overhangs put on the outer supports.
func (m *Model) solveSpans(g *grid, leftMoment, rightMoment float64) []span {
	spans := make([]span, len(g.supports)-1)
	count := 0
	for i := range spans {
		s, from, to := &spans[i], g.supports[i], g.supports[i+1]
		s.length = g.length(from, to)
		s.loaded = g.march(from, to, state{}, nil)
		s.unitMoment = g.marchUnloaded(from, to, state{Moment: 1})
		s.unitShear = g.marchUnloaded(from, to, state{Shear: 1})
		switch {
		case m.beam.Supports[i].Fixed:
			count++
			s.unknown[0] = count
		case i == 0:
			s.moments[0] = leftMoment + g.nodes[from].couple
		default: // shared with the span before
			s.unknown[0], s.moments[0] = count, g.nodes[from].couple
		}
		if i == len(spans)-1 && !m.beam.Supports[i+1].Fixed {
			s.moments[1] = rightMoment - g.nodes[to].couple
		} else {
			count++
			s.unknown[1] = count
		}
	}
	redundants := solveRedundants(spans, count)
	for i, s := range spans {
		for end, k := range s.unknown {
			spans[i].moments[end] += redundants[k]
		}
	}
	return spans
}

// solveRedundants returns the moments, numbered from 1, that close the kink at every support.
// The equations are tridiagonal and positive definite, so they need no pivoting.
func solveRedundants(spans []span, count int) []float64 {
	type equation struct{ diagonal, next, kink float64 }
	rows := make([]equation, count+1) // row 0 collects the ends that are free to rotate
	for i := range spans {
		s := &spans[i]
		_, kinks := s.ends(s.loaded, s.moments)
		_, byLeft := s.ends(state{}, [2]float64{1, 0})
		_, byRight := s.ends(state{}, [2]float64{0, 1})
		left, right := &rows[s.unknown[0]], &rows[s.unknown[1]]
		left.diagonal += byLeft[0]
		left.next = byRight[0]
		left.kink += kinks[0]
		right.diagonal += byRight[1]
		right.kink += kinks[1]
	}
	for k := 2; k <= count; k++ {
		ratio := rows[k-1].next / rows[k-1].diagonal
		rows[k].diagonal -= mul(ratio, rows[k-1].next)
		rows[k].kink -= mul(ratio, rows[k-1].kink)
	}
	moments := make([]float64, count+2)
	for k := count; k >= 1; k-- {
		moments[k] = -(rows[k].kink + mul(rows[k].next, moments[k+1])) / rows[k].diagonal
	}
	return moments
}
