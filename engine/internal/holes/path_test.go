package holes

import (
	"math"
	"math/rand/v2"
	"testing"
)

// exhaustive tries every subset of the holes, and returns the least net width over share.
func exhaustive(p Pattern, width, diameter float64) float64 {
	p = p.sorted()
	least := math.Inf(1)
subsets:
	for set := 1; set < 1<<len(p); set++ {
		var path []Hole
		net := width
		for i, h := range p {
			if set>>i&1 == 0 {
				continue
			}
			if n := len(path); n > 0 {
				if h.Across == path[n-1].Across {
					continue subsets
				}
				stagger := h.Along - path[n-1].Along
				net += stagger * stagger / (4 * (h.Across - path[n-1].Across))
			}
			path, net = append(path, h), net-diameter
		}
		behind, working := 0.0, 0.0
		for _, h := range p {
			if !h.Idle {
				if working++; h.Along <= alongAt(path, h.Across)+slack {
					behind++
				}
			}
		}
		least = min(least, net*working/behind)
	}
	return least
}

func alongAt(path []Hole, across float64) float64 {
	if across <= path[0].Across {
		return path[0].Along
	}
	for i, b := range path[1:] {
		if a := path[i]; across <= b.Across {
			return a.Along + (b.Along-a.Along)*(across-a.Across)/(b.Across-a.Across)
		}
	}
	return path[len(path)-1].Along
}

func TestPathsAgreeWithExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(800, 2007))
	relieved := 0
	for range 400 {
		var p Pattern
		for i, cell := range random.Perm(30)[:1+random.IntN(10)] {
			p = append(p, Hole{30 + 35*float64(cell/6), 25 + 30*float64(cell%6), i > 0 && random.IntN(8) == 0})
		}
		got := p.Paths(200, 22)[0]
		if want := exhaustive(p, 200, 22); math.Abs((200-got.Loss)/got.Share-want) > 1e-4 {
			t.Fatalf("%v: got %+v, want a net width over share of %g", p, got, want)
		}
		if got.Ahead > 0 {
			relieved++
		}
	}
	if relieved == 0 {
		t.Error("no pattern was governed by a path behind a fastener")
	}
}

func TestBlocksOfTwoStaggeredLines(t *testing.T) {
	p := Grid{Count: 4, Lines: 2, Pitch: 80, Gauge: 50, Stagger: 40, End: 30, Offset: 35}.Pattern()
	want := [][5]float64{{260, 3, 50, 1, 8}, {110, 1.5, 95, 1.5, 8}, {150, 1.5, 85, 1.5, 8}, {260, 3, 80, 1, 0}}
	blocks := p.Blocks(Plate{Width: 130, NearFree: true, FarFree: true}, 18)
	if len(blocks) != len(want) {
		t.Fatalf("got %d blocks, want %d", len(blocks), len(want))
	}
	for i, b := range blocks {
		if got := [5]float64{b.Sheared, b.ShearedHoles, b.Torn, b.TornHoles, b.Allowance}; got != want[i] {
			t.Errorf("%s: got %v, want %v", b.Name, got, want[i])
		}
	}
}
