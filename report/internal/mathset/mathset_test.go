package mathset

import (
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

var style = ink.Style{Face: fonts.Serif, Size: 10}

type values map[string]unit.Printed

func (v values) Operand(symbol string) unit.Printed { return v[symbol] }

func parse(t *testing.T, text string) *formula.Node {
	t.Helper()
	n, err := dsl.ParseExpression(text)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// set gives the characters of each line of a chain, in the order in which they would be copied.
func set(t *testing.T, width float64, terms ...Term) ([]string, []canvas.Text) {
	t.Helper()
	s := Setter{Pad: new(ink.Pad)}
	boxes, ok := s.Chain(terms, style, Room{First: width, Width: width, Height: 200})
	if !ok {
		t.Fatal("it does not fit")
	}
	lines := make([]string, len(boxes))
	for i, box := range boxes {
		for _, text := range s.Pad.Part(box.Marks).Texts {
			lines[i] += text.String
		}
	}
	return lines, s.Pad.Texts
}

func TestBracketsAndSignsFollowTheTree(t *testing.T) {
	numbers := values{"a": {Number: "3", Unit: "m"}, "b": {Number: "-2"}, "c": {Number: "5e6"}}
	for _, c := range []struct{ source, formula, substituted string }{
		{"a - (b - c)", "a−(b−c)", "3 m−((−2)−5×10⁶)"},
		{"(a - b) - c", "a−b−c", "3 m−(−2)−5×10⁶"},
		{"(a + b) * c", "(a+b)c", "(3 m+(−2))×5×10⁶"},
		{"0.9 * a * 2", "0.9a×2", "0.9×3 m×2"},
		{"a^2", "a2", "(3 m)2"},
		{"-b^2", "−b2", "−(−2)2"},
		{"(-b)^2", "(−b)2", "(−(−2))2"},
		{"a * -b", "a(−b)", "3 m×(−(−2))"},
		{"min(a, c)", "min(a,c)", "min(3 m,5×10⁶)"},
	} {
		n := parse(t, c.source)
		symbols, _ := set(t, 500, Term{Formula: n})
		substituted, _ := set(t, 500, Term{Formula: n, Values: numbers})
		if symbols[0] != c.formula || substituted[0] != c.substituted {
			t.Errorf("%s is set as %s and %s, want %s and %s", c.source, symbols, substituted, c.formula, c.substituted)
		}
	}
}

func TestFractionIsStackedAndSubscriptIsUpright(t *testing.T) {
	_, texts := set(t, 500, Term{Formula: parse(t, "A / gamma_m0")})
	above, below, subscript := texts[0], texts[1], texts[2]
	if above.At.Y >= 0 || below.At.Y <= 0 || below.String != "γ" || below.Face != fonts.SerifItalic {
		t.Errorf("%+v over %+v", above, below)
	}
	if subscript.String != "m0" || subscript.Face != fonts.Serif || subscript.Size >= below.Size || subscript.At.Y <= below.At.Y {
		t.Errorf("the subscript is %+v", subscript)
	}
}

func TestChainBreaksAtEqualsAndThenAtSums(t *testing.T) {
	n := parse(t, "a * b + a * b")
	numbers := values{"a": {Number: "1000", Unit: "mm"}, "b": {Number: "2000", Unit: "mm"}}
	terms := []Term{{Symbol: "x"}, {Relation: "=", Formula: n}, {Relation: "=", Formula: n, Values: numbers},
		{Relation: "=", Number: unit.Printed{Number: "4", Unit: "m2"}}}
	for width, want := range map[float64]string{
		400: "x=ab+ab=1000 mm×2000 mm+1000 mm×2000 mm=4 m²",
		260: "x=ab+ab|=1000 mm×2000 mm+1000 mm×2000 mm=4 m²",
		225: "x=ab+ab|=1000 mm×2000 mm+1000 mm×2000 mm|=4 m²",
		180: "x=ab+ab|=1000 mm×2000 mm|+1000 mm×2000 mm=4 m²",
	} {
		if lines, _ := set(t, width, terms...); strings.Join(lines, "|") != want {
			t.Errorf("in %g points: %q, want %q", width, lines, want)
		}
	}
}

func TestSpell(t *testing.T) {
	for name, want := range map[string]Symbol{
		"W.sigma_bc_cal": {"W.", "σ", "bc,cal"}, "k_phi": {"", "k", "ϕ"}, "span": {"", "span", ""}, "a__b": {"", "a__b", ""},
	} {
		if got := Spell(name); got != want {
			t.Errorf("%s is spelt %v, want %v", name, got, want)
		}
	}
}
