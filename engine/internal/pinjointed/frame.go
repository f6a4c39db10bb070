// Package pinjointed analyses plane frames of pin-ended bars by the stiffness method.
//
// gonum's last digits differ between processors. Each solution is therefore refined with arithmetic that
// does not, and then rounded, so that a report has the same bytes everywhere.
package pinjointed

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Vector is a place, a force or a movement: X to the right, Y up.
type Vector struct{ X, Y float64 }

// Node is a joint, and the directions in which it is held.
type Node struct {
	Vector
	HeldX, HeldY bool
}

// Bar joins two nodes that stand apart.
type Bar struct{ From, To int }

// Frame is the geometry of a truss.
type Frame struct {
	nodes   []Node
	bars    []bar
	freedom []int // for the X and then the Y of each node, its place among the unknowns; -1 if it is held
	size    int
}

type bar struct {
	length  float64
	ends    [4]int     // places in Frame.freedom
	cosines [4]float64 // the stretch that a unit movement of each gives
}

// New makes a frame.
func New(nodes []Node, bars []Bar) *Frame {
	f := &Frame{nodes: nodes}
	for _, n := range nodes {
		for _, held := range [...]bool{n.HeldX, n.HeldY} {
			if held {
				f.freedom = append(f.freedom, -1)
			} else {
				f.freedom = append(f.freedom, f.size)
				f.size++
			}
		}
	}
	for _, b := range bars {
		dx, dy := nodes[b.To].X-nodes[b.From].X, nodes[b.To].Y-nodes[b.From].Y
		length := math.Sqrt(float64(dx*dx) + float64(dy*dy))
		f.bars = append(f.bars, bar{length, [4]int{2 * b.From, 2*b.From + 1, 2 * b.To, 2*b.To + 1},
			[4]float64{-dx / length, -dy / length, dx / length, dy / length}})
	}
	return f
}

// Length is the length of a bar.
func (f *Frame) Length(bar int) float64 { return f.bars[bar].length }

// Redundancy is how many more bars and reactions a stable frame has than statics can find.
func (f *Frame) Redundancy() int { return len(f.bars) - f.size }

// stretch is how much longer some movements of the nodes make the bar.
func (b bar) stretch(movements []float64) float64 {
	return float64(b.cosines[2]*(movements[b.ends[2]]-movements[b.ends[0]])) + float64(b.cosines[3]*(movements[b.ends[3]]-movements[b.ends[1]]))
}

// factorise assembles and factorises the stiffness matrix, with a spring on every unknown.
func (f *Frame) factorise(stiffness func(bar int) float64, spring float64) (*mat.Cholesky, bool) {
	var factors mat.Cholesky
	if f.size == 0 {
		return &factors, true
	}
	k := mat.NewSymDense(f.size, nil)
	for i := range f.size {
		k.SetSym(i, i, spring)
	}
	for n, b := range f.bars {
		for p, first := range b.ends {
			for q, second := range b.ends {
				if i, j := f.freedom[first], f.freedom[second]; i >= 0 && j >= i {
					k.SetSym(i, j, k.At(i, j)+stiffness(n)*b.cosines[p]*b.cosines[q])
				}
			}
		}
	}
	return &factors, factors.Factorize(k)
}

// movements solves for the movements that forces on the nodes give.
func (f *Frame) movements(factors *mat.Cholesky, forces []float64) []float64 {
	all := make([]float64, len(f.freedom))
	if f.size == 0 {
		return all
	}
	free := mat.NewVecDense(f.size, nil)
	for i, at := range f.freedom {
		if at >= 0 {
			free.SetVec(at, forces[i])
		}
	}
	_ = factors.SolveVecTo(free, free) // it only warns of poor conditioning, which the callers measure for themselves
	for i, at := range f.freedom {
		if at >= 0 {
			all[i] = free.AtVec(at)
		}
	}
	return all
}

// FreeNode finds whether the frame is a mechanism, and if so the node that moves most.
func (f *Frame) FreeNode() (node int, found bool) {
	// Inverse iteration on bars of unit stiffness finds the movement that stretches them least.
	const spring, rounds, leastStiffness = 1e-12, 3, 1e-10
	factors, ok := f.factorise(func(int) float64 { return 1 }, spring)
	if !ok || f.size == 0 {
		return 0, !ok
	}
	mode := make([]float64, len(f.freedom))
	for i := range mode {
		mode[i] = math.Sqrt(float64(i + 2)) // no mechanism is at right angles to this
	}
	for range rounds {
		mode = f.movements(factors, mode)
	}
	var stretched, moved, most float64
	for _, b := range f.bars {
		stretched += b.stretch(mode) * b.stretch(mode)
	}
	for i := range f.nodes {
		square := mode[2*i]*mode[2*i] + mode[2*i+1]*mode[2*i+1]
		if moved += square; square > 1.01*most {
			node, most = i, square
		}
	}
	return node, stretched < leastStiffness*moved
}
