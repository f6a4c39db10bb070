package analysis

import (
	"math"
	"slices"
)

// Quantity names one of a beam's diagrams.
type Quantity int

// The diagrams.
const (
	Shear Quantity = iota
	Moment
	Slope
	Deflection
	quantities
)

// Reaction is what a support does to the beam.
type Reaction struct {
	At     float64
	Force  float64 // upwards
	Moment float64 // clockwise; zero unless the support is fixed
}

// Result is a beam's response to one set of loads. Treat it as read-only: results share memory.
type Result struct {
	Reactions []Reaction // in the order of the supports

	curves           [quantities]Curve
	load, loadMoment float64
}

// Curve returns one diagram.
func (r *Result) Curve(q Quantity) Curve { return r.curves[q] }

func (r *Result) breaks() []float64 { return r.curves[Shear].breaks }

// Term is a load case and its factor.
type Term struct {
	Factor float64
	Result *Result
}

// Combine returns the factored sum of one or more results, all of the same beam.
func Combine(first Term, rest ...Term) *Result {
	breaks := slices.Clone(first.Result.breaks())
	for _, t := range rest {
		breaks = t.Result.includeBreaks(breaks)
	}
	sum := &Result{Reactions: make([]Reaction, len(first.Result.Reactions))}
	for q := range quantities {
		sum.curves[q] = zeroCurve(breaks)
	}
	sum.accumulate(first)
	for _, t := range rest {
		sum.accumulate(t)
	}
	sum.denoiseReactions()
	return sum
}

func (r *Result) includeBreaks(breaks []float64) []float64 {
	for _, x := range r.breaks() {
		breaks = include(breaks, x, r.curves[Shear].tolerance())
	}
	return breaks
}

func (r *Result) accumulate(t Term) {
	for q := range quantities {
		r.curves[q].accumulate(t.Factor, t.Result.curves[q])
	}
	for i, reaction := range t.Result.Reactions {
		r.Reactions[i].At = reaction.At
		r.Reactions[i].Force += mul(t.Factor, reaction.Force)
		r.Reactions[i].Moment += mul(t.Factor, reaction.Moment)
	}
	r.load += mul(t.Factor, t.Result.load)
	r.loadMoment += mul(t.Factor, t.Result.loadMoment)
}

func (r *Result) denoiseReactions() {
	for i, reaction := range r.Reactions {
		r.Reactions[i].Force = denoise(reaction.Force, r.curves[Shear].noise)
		r.Reactions[i].Moment = denoise(reaction.Moment, r.curves[Moment].noise)
	}
}

// Stiffened returns the result for a beam that is everywhere ratio times as stiff: only slopes
// and deflections differ. So a beam of one section, solved once with EI = 1, serves every section.
func (r *Result) Stiffened(ratio float64) *Result {
	s := *r
	for _, q := range [...]Quantity{Slope, Deflection} {
		s.curves[q] = zeroCurve(r.breaks())
		s.curves[q].accumulate(1/ratio, r.curves[q])
	}
	return &s
}

// Equilibrium sets the loads, summed as they were given, against the reactions.
// Moments are about the left end of the beam.
type Equilibrium struct {
	Load, Reaction             float64 // downwards, upwards
	LoadMoment, ReactionMoment float64 // clockwise, anticlockwise
	Holds                      bool    // both pairs agree but for rounding
}

// Equilibrium checks the result.
func (r *Result) Equilibrium() Equilibrium {
	e := Equilibrium{Load: r.load, LoadMoment: r.loadMoment}
	for _, reaction := range r.Reactions {
		e.Reaction += reaction.Force
		e.ReactionMoment += mul(reaction.Force, reaction.At) - reaction.Moment
	}
	shear := r.curves[Shear]
	allowed := mul(1e5, shear.noise)
	e.Holds = math.Abs(e.Load-e.Reaction) <= allowed &&
		math.Abs(e.LoadMoment-e.ReactionMoment) <= mul(allowed, shear.Length())
	return e
}
