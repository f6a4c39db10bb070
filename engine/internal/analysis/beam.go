// Package analysis is the linear elastic analysis of straight beams on rigid supports.
//
// Units are N and mm, and positions run from the left end of the beam, overhang included.
// Loads and deflections are positive downwards, reactions upwards, and couples and slopes
// clockwise. A sagging moment is positive, and the shear is its gradient.
//
// Build a [Model] with [New], solve each load case once, and add the results with [Combine].
// For live load that may be on or off span by span, see [Model.SolveParts] and [Envelope].
package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// closeness is the share of a beam's length within which two positions are one.
// It absorbs the rounding of unit conversions and of sums of spans.
const closeness = 1e-9

// ErrMechanism is returned for a beam that its supports do not hold.
var ErrMechanism = errors.New("the beam is a mechanism: it needs two supports, or one that is fixed")

// Beam is a beam's geometry and stiffness.
type Beam struct {
	Length   float64
	Supports []Support // from left to right
	EI       float64   // wherever no step says otherwise
	Steps    []Step    // where steps overlap, the later one holds
}

// Support holds the beam vertically and, if fixed, against rotation.
type Support struct {
	At    float64
	Fixed bool
}

// Interval is a stretch of a beam.
type Interval struct{ From, To float64 }

// Step is a stretch with a stiffness of its own, such as the length of a cover plate.
type Step struct{ From, To, EI float64 }

// Model is a valid beam. It is never changed, so goroutines may share it.
type Model struct {
	beam    Beam
	regions []Interval
}

// New checks a beam. The error is [ErrMechanism] if the supports do not hold it.
func New(b Beam) (*Model, error) {
	if !positive(b.Length) || !positive(b.EI) {
		return nil, errors.New("the beam's length and stiffness must be more than zero")
	}
	b.Supports, b.Steps = slices.Clone(b.Supports), slices.Clone(b.Steps)
	m := &Model{beam: b}
	for _, s := range b.Steps {
		if !positive(s.EI) || !m.holds(s.From) || !m.holds(s.To) || s.To < s.From {
			return nil, fmt.Errorf("the stiffness from %g mm to %g mm must be more than zero and lie on the beam", s.From, s.To)
		}
	}
	edges := []float64{0}
	for i, s := range b.Supports {
		if !m.holds(s.At) {
			return nil, fmt.Errorf("the support at %g mm is off the beam", s.At)
		}
		if i > 0 && s.At-b.Supports[i-1].At <= 2*m.tolerance() {
			return nil, fmt.Errorf("the support at %g mm must lie to the right of the one before it", s.At)
		}
		b.Supports[i].At = snapTo([]float64{0, b.Length}, s.At, m.tolerance())
		edges = append(edges, b.Supports[i].At)
	}
	if len(b.Supports) == 0 || len(b.Supports) == 1 && !b.Supports[0].Fixed {
		return nil, ErrMechanism
	}
	edges = slices.Compact(append(edges, b.Length))
	for i := range len(edges) - 1 {
		m.regions = append(m.regions, Interval{edges[i], edges[i+1]})
	}
	return m, nil
}

// Regions returns the overhangs and spans, from left to right.
func (m *Model) Regions() []Interval { return slices.Clone(m.regions) }

func (m *Model) tolerance() float64 { return mul(closeness, m.beam.Length) }

func (m *Model) holds(x float64) bool {
	return x >= -m.tolerance() && x <= m.beam.Length+m.tolerance()
}

func (m *Model) stiffnessAt(x float64) float64 {
	for _, s := range slices.Backward(m.beam.Steps) {
		if s.From <= x && x <= s.To {
			return s.EI
		}
	}
	return m.beam.EI
}

// edges returns the ends of the beam and its supports.
func (m *Model) edges() []float64 {
	edges := make([]float64, 1, len(m.regions)+8)
	for _, r := range m.regions {
		edges = append(edges, r.To)
	}
	return edges
}

// locate returns the index of the first of the sorted places that is not left of x,
// and whether it is at x.
func locate(places []float64, x, tolerance float64) (int, bool) {
	i, _ := slices.BinarySearchFunc(places, x, func(place, x float64) int {
		return cmp.Compare(place-x, -tolerance)
	})
	return i, i < len(places) && places[i]-x <= tolerance
}

// snapTo returns the place that is at x, or else x.
func snapTo(places []float64, x, tolerance float64) float64 {
	if i, found := locate(places, x, tolerance); found {
		return places[i]
	}
	return x
}

// include adds x to the sorted places, unless one is there already.
func include(places []float64, x, tolerance float64) []float64 {
	if i, found := locate(places, x, tolerance); !found {
		return slices.Insert(places, i, x)
	}
	return places
}

func finite(x float64) bool   { return !math.IsNaN(x) && !math.IsInf(x, 0) }
func positive(x float64) bool { return x > 0 && finite(x) }
