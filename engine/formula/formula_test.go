package formula_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func parse(t *testing.T, text string) *formula.Node {
	t.Helper()
	tree, err := dsl.ParseExpression(text)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func scope(name string) (unit.Quantity, bool) {
	q, ok := map[string]unit.Quantity{"L": {Value: 3000, Unit: unit.M}, "x": {Value: -3, Unit: unit.None}, "R": {Unit: unit.KN}}[name]
	return q, ok
}

func TestEvaluate(t *testing.T) {
	for text, want := range map[string]string{
		"-2^2": "-4", "2^3^2": "512", "2^-1": "0.5", "10 - (4 - 1)": "7", "5 - x + x^2": "17", "1e3 * -x": "3000",
		"L / 2": "1.5 m", "L^2": "9 m2", "sqrt(L * 12 m)": "6 m", "max(0, L, 2 m)": "3 m", "2 kN/m * L": "6 kN",
		"0.9 * 10 kN + 1.5 * -6 kN": "0 kN", "0.1 + 0.2 - 0.3": "0", "ceil(4.0000000001)": "4", "ceil(4.00001)": "5",
		"floor(3.9999999999)": "4", "atan(1)": "45 deg", "cos(90 deg)": "0", "log(1000)": "3", "2 * 15 deg": "30 deg",
		"if(R > 0, 1 kN / R, 7)": "7", "if(L >= 3 m, if(x < 0, 1, 2), 3)": "1", "(L^1.4)^(1 / 1.4)": "3 m",
	} {
		q, err := formula.Evaluate(parse(t, text), scope)
		if err != nil || q.Unit.Format(q.Value) != want {
			t.Errorf("%s = %s, %v; want %s", text, q.Unit.Format(q.Value), err, want)
		}
	}
}

func TestFaultsHaveTheirPlace(t *testing.T) {
	for _, c := range []struct{ text, at, words string }{
		{"1 + min(1, 2 kN / R)", "2 kN", "division by zero"},
		{"min(1, sqrt(x))", "sqrt", "not a real number"},
		{"1 / exp(1000)", "exp", "too large"},
		{"tan(90 deg)", "tan", "infinite"},
		{"L + 5", "5", "do not agree"},
		{"ceil(L)", "L", "plain number"},
		{"2^L", "L", "plain number"},
		{"sqrt(L)", "sqrt", "no unit"},
		{"2 * y", "y", "unknown name"},
		{"max(1)", "max", "two or more"},
	} {
		_, err := formula.Evaluate(parse(t, c.text), scope)
		d, _ := errors.AsType[diag.Diagnostic](err)
		first := strings.Index(c.text, c.at) + 1
		if !strings.Contains(d.Message, c.words) || d.Span.Column < first || d.Span.Column > first+len(c.at)+1 {
			t.Errorf("%s: got %v", c.text, err)
		}
	}
}

func TestSubstitutionBracketsWhatWouldBeMisread(t *testing.T) {
	printed := func(name string) unit.Printed {
		q, _ := scope(name)
		return q.Unit.Print(q.Value, unit.Digits)
	}
	for text, want := range map[string]string{
		"L^2": "(3 m)^2", "5 - x + x^2": "5 - (-3) + (-3)^2", "1 / (2 * L)": "1 / (2 * 3 m)", "((1 + 2)) + (3 * 4)": "1 + 2 + 3 * 4",
		"(-2)^2": "(-2)^2", "-(2^2)": "-2^2", "(2^3)^2": "(2^3)^2", "-(1 + 2)": "-(1 + 2)",
	} {
		if got := parse(t, text).Substituted(printed); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}
