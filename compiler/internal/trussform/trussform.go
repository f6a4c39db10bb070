// Package trussform lays out the standard forms of truss.
//
// The nodes of the top chord are U0, U1 and so on from the left, those of the bottom chord L0, L1, and
// any between the chords M1, M2. Where the chords meet, the node is named for the bottom one.
package trussform

import (
	"errors"
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
)

// Forms lists the forms.
var Forms = []string{"pratt", "howe", "warren", "fink"}

// Size is the outline of a truss: Depth at the supports, and Rise from there to the ridge. One may be zero.
type Size struct {
	Span, Rise, Depth float64
	Panels            int // of the top chord, over the whole span
}

// Role is the part that a bar plays.
type Role uint8

// The roles.
const (
	Top Role = iota
	Bottom
	Vertical
	Diagonal
)

// Bar is a bar and its role.
type Bar struct {
	From, To int
	Role     Role
}

// Layout is a truss, pinned at the left and on a roller at the right.
type Layout struct {
	Nodes []design.Node
	Bars  []Bar
	Roof  []int // the nodes of the top chord
}

type builder struct {
	Layout
	Size
	lower []int
}

// New lays out one of the Forms. An error says what is wrong with its size.
func New(form string, size Size) (Layout, error) {
	if err := size.suits(form); err != nil {
		return Layout{}, err
	}
	b := &builder{Size: size}
	switch form {
	case "fink":
		b.fink()
	case "warren":
		b.warren()
	default:
		// Under gravity a Pratt's diagonals pull and a Howe's push, which turns them round where the chords meet.
		b.uprights((form == "pratt") == (size.Depth > 0))
	}
	return b.Layout, nil
}

func (s Size) suits(form string) error {
	switch {
	case form == "fink" && (s.Depth > 0 || s.Panels != 4 && s.Panels != 8):
		return errors.New("a fink truss has a rise, no depth, and 4 or 8 panels")
	case form == "fink" && s.Rise >= s.Span/2:
		return errors.New("a fink truss must rise less than half its span")
	case s.Panels%2 != 0 && (form != "warren" || s.Rise > 0):
		return fmt.Errorf("this %s truss needs an even number of panels", form)
	case form == "warren" && s.Depth == 0 && s.Panels < 4:
		return errors.New("a pitched warren truss needs at least 4 panels")
	}
	return nil
}

func (b *builder) node(letter string, number int, x, y float64) int {
	b.Nodes = append(b.Nodes, design.Node{Name: fmt.Sprint(letter, number), X: x, Y: y})
	return len(b.Nodes) - 1
}

// join names a bar from the left, or from below if it is upright.
func (b *builder) join(role Role, from, to int) {
	if p, q := b.Nodes[from], b.Nodes[to]; q.X < p.X || q.X == p.X && q.Y < p.Y {
		from, to = to, from
	}
	b.Bars = append(b.Bars, Bar{from, to, role})
}

// along is the distance from the left of a number of panels.
func (b *builder) along(panels float64) float64 { return b.Span * panels / float64(b.Panels) }

// chords makes both chords, given the places of the bottom one's nodes between the supports.
func (b *builder) chords(inner []float64) {
	for i, x := range slices.Concat([]float64{0}, inner, []float64{b.Span}) {
		b.lower = append(b.lower, b.node("L", i, x, 0))
	}
	left, right := b.lower[0], b.lower[len(b.lower)-1]
	b.Nodes[left].Support, b.Nodes[right].Support = design.PinnedSupport, design.RollerSupport
	for i := range b.Panels + 1 {
		switch {
		case i == 0 && b.Depth == 0:
			b.Roof = append(b.Roof, left)
		case i == b.Panels && b.Depth == 0:
			b.Roof = append(b.Roof, right)
		default:
			height := b.Depth + b.Rise*float64(2*min(i, b.Panels-i))/float64(b.Panels)
			b.Roof = append(b.Roof, b.node("U", i, b.along(float64(i)), height))
		}
	}
	for i := range b.Panels {
		b.join(Top, b.Roof[i], b.Roof[i+1])
	}
	for i := range len(b.lower) - 1 {
		b.join(Bottom, b.lower[i], b.lower[i+1])
	}
}

// uprights makes a truss with a vertical at each node, and diagonals that fall or rise towards the middle.
func (b *builder) uprights(falling bool) {
	var inner []float64
	for i := 1; i < b.Panels; i++ {
		inner = append(inner, b.along(float64(i)))
	}
	b.chords(inner)
	for i, top := range b.Roof {
		if top != b.lower[i] {
			b.join(Vertical, b.lower[i], top)
		}
	}
	for i := range b.Panels {
		switch {
		case b.Depth == 0 && (i == 0 || i == b.Panels-1):
		case falling == (i < b.Panels/2):
			b.join(Diagonal, b.Roof[i], b.lower[i+1])
		default:
			b.join(Diagonal, b.lower[i], b.Roof[i+1])
		}
	}
}

// warren hangs a bottom node under the middle of each panel, but for an end panel in which the chords meet.
func (b *builder) warren() {
	first := 0
	if b.Depth == 0 {
		first = 1
	}
	var inner []float64
	for i := first; i < b.Panels-first; i++ {
		inner = append(inner, b.along(float64(i)+0.5))
	}
	b.chords(inner)
	if b.Depth > 0 {
		b.join(Vertical, b.lower[0], b.Roof[0])
		b.join(Vertical, b.lower[len(inner)+1], b.Roof[b.Panels])
	}
	for i := range inner {
		b.join(Diagonal, b.Roof[first+i], b.lower[i+1])
		b.join(Diagonal, b.lower[i+1], b.Roof[first+i+1])
	}
}

// fink props each rafter with struts at right angles to it.
func (b *builder) fink() {
	half := b.Span / 2
	foot := (float64(half*half) + float64(b.Rise*b.Rise)) / b.Span // of the strut under the middle of the left rafter
	if b.Panels == 4 {
		b.chords([]float64{foot, b.Span - foot})
		for _, pair := range [][2]int{{1, 1}, {2, 1}, {2, 2}, {3, 2}} {
			b.join(Diagonal, b.Roof[pair[0]], b.lower[pair[1]])
		}
		return
	}
	b.chords([]float64{foot / 2, foot, b.Span - foot, b.Span - foot/2})
	for side := range 2 {
		top := func(i int) int { return b.Roof[[]int{i, 8 - i}[side]] }
		bottom := func(i int) int { return b.lower[[]int{i, 5 - i}[side]] }
		middle := b.node("M", side+1, (b.Nodes[bottom(2)].X+half)/2, b.Rise/2)
		b.Nodes[middle].Free = true
		for _, pair := range [][2]int{{top(1), bottom(1)}, {top(2), bottom(1)}, {top(2), bottom(2)},
			{top(2), middle}, {top(3), middle}, {bottom(2), middle}, {middle, top(4)}} {
			b.join(Diagonal, pair[0], pair[1])
		}
	}
}
