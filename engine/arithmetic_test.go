package engine_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
)

// holds keys in a line as it is printed, and compares with its printed result.
func holds(e record.Expression) error {
	got, err := keyIn(e.Substitution())
	if err != nil {
		return fmt.Errorf("%s cannot be keyed in: %w", e.Substitution(), err)
	}
	want, err := keyIn(e.Result.String())
	if err != nil {
		return fmt.Errorf("%s cannot be keyed in: %w", e.Result, err)
	}
	mantissa, exponent, _ := strings.Cut(e.Result.Number, "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	scale, _ := strconv.Atoi(exponent)
	if math.Abs(got.Value-want.Value) > want.Unit.Of(math.Pow10(scale-len(decimals))) {
		return fmt.Errorf("%s comes to %s, not %s", e.Substitution(), want.Unit.Print(got.Value, 8), e.Result)
	}
	return nil
}

// brokenLines lists the printed lines of a record that do not hold.
func brokenLines(r *record.Record) []error {
	var broken []error
	for _, item := range r.Items() {
		for _, entry := range item.Entries {
			var lines []record.Expression
			switch e := entry.(type) {
			case *record.Step:
				lines = append(lines, e.Expression)
			case *record.Check:
				lines = append(lines, e.Left, e.Right)
			}
			for _, line := range lines {
				if line.Result.Number == "" {
					continue
				}
				if err := holds(line); err != nil {
					broken = append(broken, fmt.Errorf("%s: %w", item.Name, err))
				}
			}
		}
	}
	return broken
}

func TestEveryPrintedLineHolds(t *testing.T) {
	casefile.Each(t, []string{"testdata", "examples"}, func(t *testing.T, c *casefile.Case) {
		for _, err := range brokenLines(c.Record) {
			t.Error(err)
		}
	})
}

// randomExpression writes a plain number or a length from the names a, b (plain) and L, H (lengths).
func randomExpression(t *rapid.T, length bool, depth int) string {
	plain := []string{"a", "b", "1.5", "3", "pi"}
	if length {
		plain = []string{"L", "H", "2.4 m", "12 mm"}
	}
	if depth == 0 {
		return rapid.SampledFrom(plain).Draw(t, "leaf")
	}
	// S stands for the same dimension as the whole, P for a plain number and X for a length.
	forms := []string{"(S + S)", "(S - S)", "(S * P)", "(S / P)", "(-S)", "min(S, S)", "max(S, S)", "abs(S)", "sqrt((S)^2 + (S)^2)"}
	if !length {
		forms = append(forms, "(X / X)", "(P)^2", "(P)^-1", "sin(P)", "atan(P)", "ln(abs(P))", "ceil(P)", "floor(P)", "if(X < X, P, P)")
	}
	var text strings.Builder
	for _, r := range rapid.SampledFrom(forms).Draw(t, "form") {
		if r == 'S' || r == 'P' || r == 'X' {
			text.WriteString(randomExpression(t, r == 'X' || r == 'S' && length, rapid.IntRange(0, depth-1).Draw(t, "depth")))
		} else {
			text.WriteRune(r)
		}
	}
	return text.String()
}

func TestRandomExpressionsHoldAsPrinted(t *testing.T) {
	number := rapid.Custom(func(t *rapid.T) float64 { return float64(rapid.IntRange(-9_999_999, 9_999_999).Draw(t, "n")) / 7e3 })
	rapid.Check(t, func(t *rapid.T) {
		source := fmt.Sprintf("calc C {\nlet a = %.9f\nlet b = %.9f\nlet L = %.9f m\nlet H = %.9f mm\nlet x = %s\n}",
			number.Draw(t, "a"), number.Draw(t, "b"), number.Draw(t, "L"), number.Draw(t, "H"),
			randomExpression(t, rapid.Bool().Draw(t, "length"), 4))
		c := casefile.FromText(source)
		for _, fault := range c.Faults {
			if !strings.Contains(fault.Message, "zero") && !strings.Contains(fault.Message, "too large") {
				t.Fatal(source, fault)
			}
		}
		for _, err := range brokenLines(c.Record) {
			t.Fatal(source, err)
		}
	})
}

// A formula's dimensions are checked whenever it is recorded, so this test checks them for every formula too.
func TestEveryDeclaredFormulaHasItsValueAsserted(t *testing.T) {
	declarations, err := sheet.Declarations()
	if err != nil {
		t.Fatal(err)
	}
	var asserted []*record.Step
	for _, path := range casefile.Paths(t, "testdata") {
		c := casefile.FromFile(path)
		for _, e := range expectations(c) {
			if steps, err := e.verify(c); err == nil {
				asserted = append(asserted, steps...)
			}
		}
	}
next:
	for _, d := range declarations {
		for _, step := range asserted {
			if d.Made(step) {
				continue next
			}
		}
		t.Errorf("no case asserts %s = %s (%s; %s)", d.Symbol, d.Formula, d.Description, d.Clause)
	}
}
