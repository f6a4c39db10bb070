package trussform

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func marks(l Layout, roles ...Role) string {
	var all []string
	for _, b := range l.Bars {
		if slices.Contains(roles, b.Role) {
			all = append(all, l.Nodes[b.From].Name+"-"+l.Nodes[b.To].Name)
		}
	}
	return strings.Join(all, " ")
}

func TestTheWebOfEachForm(t *testing.T) {
	pitched, level := Size{Span: 12, Rise: 2, Panels: 4}, Size{Span: 12, Depth: 1, Panels: 2}
	for _, c := range []struct {
		form string
		size Size
		web  string
	}{
		{"pratt", pitched, "L1-U1 L2-U2 L3-U3 L1-U2 U2-L3"},
		{"howe", pitched, "L1-U1 L2-U2 L3-U3 U1-L2 L2-U3"},
		{"warren", pitched, "U1-L1 L1-U2 U2-L2 L2-U3"},
		{"fink", pitched, "U1-L1 L1-U2 U2-L2 L2-U3"},
		{"pratt", level, "L0-U0 L1-U1 L2-U2 U0-L1 L1-U2"},
		{"howe", level, "L0-U0 L1-U1 L2-U2 L0-U1 U1-L2"},
		{"warren", level, "L0-U0 L3-U2 U0-L1 L1-U1 U1-L2 L2-U2"},
	} {
		l, err := New(c.form, c.size)
		if got := marks(l, Vertical, Diagonal); err != nil || got != c.web || len(l.Bars) != 2*len(l.Nodes)-3 {
			t.Errorf("%s %+v: got %s, %v", c.form, c.size, got, err)
		}
	}
}

func TestAFinksStrutsAreSquareToItsRafter(t *testing.T) {
	l, _ := New("fink", Size{Span: 16, Rise: 4, Panels: 8})
	var square []string
	for _, b := range l.Bars {
		if from, to := l.Nodes[b.From], l.Nodes[b.To]; to.X < 8 && math.Abs(8*(to.X-from.X)+4*(to.Y-from.Y)) < 1e-9 {
			square = append(square, from.Name+"-"+to.Name)
		}
	}
	if got := strings.Join(square, " "); got != "U1-L1 U2-L2 U3-M1" || len(l.Bars) != 27 {
		t.Errorf("got %s of %d bars", got, len(l.Bars))
	}
}
