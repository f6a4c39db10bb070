package pinjointed

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Run(m) }

func free(x, y float64) Node   { return Node{Vector: Vector{x, y}} }
func pinned(x, y float64) Node { return Node{Vector{x, y}, true, true} }
func roller(x float64) Node    { return Node{Vector{x, 0}, false, true} }

func solve(t rapid.TB, f *Frame, rigidities []float64, loads []Vector) Result {
	if node, found := f.FreeNode(); found {
		t.Fatalf("node %d is free", node)
	}
	solver, ok := f.With(rigidities)
	if !ok {
		t.Fatal("not factorised")
	}
	result, ok := solver.Solve(loads)
	if !ok {
		t.Fatal("not balanced")
	}
	return result
}

func TestKingPostIsExactByTheMethodOfJoints(t *testing.T) {
	f := New([]Node{pinned(0, 0), free(2400, 0), roller(4800), free(2400, 1800)}, []Bar{{0, 1}, {1, 2}, {0, 3}, {2, 3}, {1, 3}})
	got := solve(t, f, []float64{1e8, 2e8, 3e8, 4e8, 5e8}, []Vector{3: {24e3, -30e3}})
	if want := []float64{32e3, 32e3, -10e3, -40e3, 0}; !slices.Equal(got.Tensions, want) {
		t.Errorf("tensions %v, want %v", got.Tensions, want)
	}
	if want := []Vector{{-24e3, 6e3}, {}, {0, 24e3}, {}}; !slices.Equal(got.Reactions, want) {
		t.Errorf("reactions %v, want %v", got.Reactions, want)
	}
}

// Of three like hangers that meet at a point, the upright one takes W / (1 + 2 cos³θ).
func TestThreeHangersShareAsTheClosedFormSays(t *testing.T) {
	f := New([]Node{pinned(-3000, 4000), pinned(0, 4000), pinned(3000, 4000), free(0, 0)}, []Bar{{0, 3}, {1, 3}, {2, 3}})
	got := solve(t, f, []float64{1e8, 1e8, 1e8}, []Vector{3: {0, -1e5}})
	middle := 1e5 / (1 + 2*0.512)
	if f.Redundancy() != 1 || math.Abs(got.Tensions[1]-middle) > 1e-3 || math.Abs(got.Tensions[0]-0.64*middle) > 1e-3 ||
		math.Abs(got.Movements[3].Y+middle*4000/1e8) > 1e-7 {
		t.Errorf("got %+v", got)
	}
}

func TestAMechanismNamesANodeThatIsFree(t *testing.T) {
	triangle := []Bar{{0, 1}, {1, 2}, {0, 2}}
	for name, c := range map[string]struct {
		nodes []Node
		bars  []Bar
		free  []int
	}{
		"open panel":   {[]Node{pinned(0, 0), roller(3), free(3, 2), free(0, 2)}, []Bar{{0, 1}, {1, 2}, {2, 3}, {3, 0}}, []int{2, 3}},
		"bars in line": {[]Node{pinned(0, 0), free(1, 1), pinned(2, 2)}, []Bar{{0, 1}, {1, 2}}, []int{1}},
		"loose node":   {[]Node{pinned(0, 0), roller(3), free(1, 1), free(5, 5)}, triangle, []int{3}},
		"two rollers":  {[]Node{roller(0), roller(3), free(1, 1)}, triangle, []int{0, 1, 2}},
		"one pin":      {[]Node{pinned(0, 0), free(3, 0), free(1, 1)}, triangle, []int{1}},
	} {
		if node, found := New(c.nodes, c.bars).FreeNode(); !found || !slices.Contains(c.free, node) {
			t.Errorf("%s: got node %d, %v", name, node, found)
		}
	}
}

// A strip of triangles is rigid; more bars make it redundant, and one fewer a mechanism.
func TestRandomFramesBalanceAndStoreTheWorkDone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(3, 40).Draw(t, "nodes")
		var nodes []Node
		var bars []Bar
		var loads []Vector
		for i := range n {
			nodes = append(nodes, free(1000*float64(i)+rapid.Float64Range(0, 500).Draw(t, "x"), 2000*float64(i%2)+rapid.Float64Range(0, 500).Draw(t, "y")))
			loads = append(loads, Vector{float64(rapid.IntRange(-9e4, 9e4).Draw(t, "right")), float64(rapid.IntRange(-9e4, 9e4).Draw(t, "up"))})
			for j := max(0, i-2); j < i; j++ {
				bars = append(bars, Bar{j, i})
			}
		}
		nodes[0].HeldX, nodes[0].HeldY, nodes[n-1].HeldY = true, true, true
		gone := rapid.IntRange(0, len(bars)-1).Draw(t, "gone")
		if _, found := New(nodes, slices.Delete(slices.Clone(bars), gone, gone+1)).FreeNode(); !found {
			t.Fatal("a bar short, and not a mechanism")
		}
		for i := 3; i < n; i += rapid.IntRange(1, 9).Draw(t, "step") {
			bars = append(bars, Bar{i - 3, i})
		}
		rigidities := rapid.SliceOfN(rapid.Float64Range(1e7, 1e9), len(bars), len(bars)).Draw(t, "EA")
		f := New(nodes, bars)
		got := solve(t, f, rigidities, loads)

		var done, stored float64
		sums := make([]Vector, n)
		for i, b := range bars {
			pull := got.Tensions[i] / f.Length(i)
			x, y := pull*(nodes[b.To].X-nodes[b.From].X), pull*(nodes[b.To].Y-nodes[b.From].Y)
			sums[b.From], sums[b.To] = Vector{sums[b.From].X + x, sums[b.From].Y + y}, Vector{sums[b.To].X - x, sums[b.To].Y - y}
			stored += got.Tensions[i] * got.Tensions[i] * f.Length(i) / rigidities[i]
		}
		for i, load := range loads {
			if math.Hypot(sums[i].X+load.X+got.Reactions[i].X, sums[i].Y+load.Y+got.Reactions[i].Y) > 1e-6*largest(got.Tensions)+0.1 {
				t.Fatalf("node %d does not balance", i)
			}
			done += load.X*got.Movements[i].X + load.Y*got.Movements[i].Y
		}
		if math.Abs(done-stored) > 1e-5*stored {
			t.Fatalf("work done %g, stored %g", done, stored)
		}
	})
}
