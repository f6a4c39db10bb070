package pinjointed

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/mat"
)

// Solver is a frame whose bars have their stiffness.
type Solver struct {
	*Frame
	stiffness []float64
	factors   *mat.Cholesky
}

// Result is what one set of loads does to a frame.
type Result struct {
	Tensions  []float64 // of each bar
	Movements []Vector  // of each node
	Reactions []Vector  // on each node
}

// With gives each bar of a frame that is no mechanism its product E A. It is false if they differ too widely.
func (f *Frame) With(rigidities []float64) (*Solver, bool) {
	s := &Solver{Frame: f, stiffness: make([]float64, len(f.bars))}
	for i, b := range f.bars {
		s.stiffness[i] = rigidities[i] / b.length
	}
	var ok bool
	s.factors, ok = f.factorise(func(bar int) float64 { return s.stiffness[bar] }, 0)
	return s, ok
}

// Solve analyses the frame under a load on each node. It is false if the result does not balance them.
func (s *Solver) Solve(loads []Vector) (Result, bool) {
	const refinements, balance = 4, 1e-9
	var unbalanced []float64
	for _, load := range loads {
		unbalanced = append(unbalanced, load.X, load.Y)
	}
	greatest := largest(unbalanced)
	movements, tensions := make([]float64, len(s.freedom)), make([]float64, len(s.bars))
	for range refinements {
		step := s.movements(s.factors, unbalanced)
		for i := range movements {
			movements[i] += step[i]
		}
		for i, b := range s.bars {
			more := float64(s.stiffness[i] * b.stretch(step))
			tensions[i] += more
			for p, end := range b.ends {
				unbalanced[end] -= float64(more * b.cosines[p])
			}
		}
	}
	reactions := make([]float64, len(s.freedom))
	for i, at := range s.freedom {
		if at < 0 {
			reactions[i] = -unbalanced[i]
		} else if !(math.Abs(unbalanced[i]) <= balance*greatest) {
			return Result{}, false
		}
	}
	greatest = max(greatest, largest(tensions))
	return Result{rounded(tensions, greatest), vectors(rounded(movements, largest(movements))), vectors(rounded(reactions, greatest))}, true
}

func largest(values []float64) (size float64) {
	for _, v := range values {
		size = max(size, math.Abs(v))
	}
	return size
}

// rounded keeps nine significant digits of each value, and takes one that is nothing beside the greatest as zero.
func rounded(values []float64, greatest float64) []float64 {
	const digits, nothing = 9, 1e-7
	for i, v := range values {
		if values[i] = 0; math.Abs(v) > nothing*greatest {
			values[i], _ = strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64) // it has just been printed
		}
	}
	return values
}

func vectors(values []float64) []Vector {
	var all []Vector
	for pair := range slices.Chunk(values, 2) {
		all = append(all, Vector{pair[0], pair[1]})
	}
	return all
}
