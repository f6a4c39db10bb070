package analysis

import "fmt"

type loadKind int

const (
	spread loadKind = iota
	point
	couple
)

// Load is one load on a beam. Make it with [Uniform], [Varying], [Point] or [Couple].
type Load struct {
	kind       loadKind
	from, to   float64
	start, end float64
}

// Uniform is a downward load of w per unit length.
func Uniform(w, from, to float64) Load { return Varying(w, from, w, to) }

// Varying is a downward load per unit length that runs linearly from w1 at x1 to w2 at x2.
func Varying(w1, x1, w2, x2 float64) Load { return Load{spread, x1, x2, w1, w2} }

// Point is a downward force.
func Point(force, at float64) Load { return Load{point, at, at, force, force} }

// Couple is a clockwise moment.
func Couple(moment, at float64) Load { return Load{couple, at, at, moment, moment} }

// LoadFault says what is wrong with a load.
type LoadFault int

// The faults of a load.
const (
	OffBeam   LoadFault = iota // some of it lies beyond an end
	NoLength                   // a distributed load does not end to the right of its start
	NotFinite                  // its size is not a number
)

// LoadError is a load that cannot be applied.
type LoadError struct {
	Index int // among the loads given
	Fault LoadFault
}

func (e *LoadError) Error() string {
	faults := [...]string{"lies off the beam", "must end to the right of its start", "is not a finite number"}
	return fmt.Sprintf("load %d %s", e.Index+1, faults[e.Fault])
}

func (m *Model) checkLoads(loads []Load) error {
	for i, l := range loads {
		switch {
		case !finite(l.start) || !finite(l.end):
			return &LoadError{i, NotFinite}
		case !m.holds(l.from) || !m.holds(l.to):
			return &LoadError{i, OffBeam}
		case l.kind == spread && l.to-l.from <= 2*m.tolerance():
			return &LoadError{i, NoLength}
		}
	}
	return nil
}

// gradient is the growth of a distributed load per unit length.
func (l Load) gradient() float64 { return (l.end - l.start) / (l.to - l.from) }

func (l Load) intensity(x float64) float64 { return l.start + mul(l.gradient(), x-l.from) }

// resultant returns the load's downward force and its clockwise moment about the left end.
func (l Load) resultant() (force, moment float64) {
	switch l.kind {
	case point:
		return l.start, mul(l.start, l.from)
	case couple:
		return 0, l.start
	default:
		h := l.to - l.from
		force = mul(l.start+l.end, h/2)
		return force, mul(force, l.from) + mul(l.start+l.end+l.end, h*h/6)
	}
}
