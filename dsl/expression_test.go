package dsl

import (
	"errors"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

func TestExpressionsAreReadAsTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"A_g*f_y/gamma_m0": "A_g * f_y / gamma_m0", "-2^2": "-2^2", "(-2)^2": "(-2)^2", "2^3^2": "2^(3^2)", "2^-1": "2^(-1)",
		"a-(b-c)": "a - (b - c)", "(a-b)-c": "a - b - c", "+a*-b": "a * (-b)", "if(a<b,x,y)": "if(a < b, x, y)",
		"T ≤ T_dg": "T <= T_dg", "2.40m": "2.40 m", "5.1e7 mm4": "5.1e7 mm4", "3 m^2": "3 m2", "(3 m)²": "(3 m)^2",
		"250 N/sq.mm": "250 N/mm2", "250\u00a0N/mm²": "250 N/mm2", "5 KN": "5 kN", "5 Mpa": "5 MPa", "45°": "45 deg",
		"30 kN·m": "30 kN*m", "30 KN-M": "30 kN*m", "30 kN.m": "30 kN*m", "3 m-t": "3 m - t", "2 × a − b³": "2 * a - b^3",
		"4 kN/m*L": "4 kN/m * L", "6 m/2": "6 m / 2", "2 t": "2 t", "2*t": "2 * t", "3 %": "3 %", "1 s⁻¹": "1 s^-1",
		"2 mm*t_w": "2 mm * t_w", "min(1,2)": "min(1, 2)", "SQRT(W.p_z)*π": "sqrt(W.p_z) * pi", "a⁻²": "a^(-2)",
	} {
		if n, err := ParseExpression(typed); err != nil || n.String() != want {
			t.Errorf("%s: got %v, %v; want %s", typed, n, err, want)
		}
	}
}

func TestMistakesInExpressions(t *testing.T) {
	for _, c := range []struct {
		text   string
		column int
		want   string
	}{
		{"", 1, "missing"}, {"2 m +* 3", 6, "expected a value"}, {"2 +", 3, "missing after"}, {"(2", 1, "not closed"},
		{"2)", 2, "closes nothing"}, {"2 kNn", 3, "did you mean kN"}, {"2 L", 3, "2 * L"}, {"sqr(2)", 1, "sqrt"},
		{"2,4 m", 1, "write 2.4"}, {"1,30,000 N", 1, "write 130000"}, {"max(a, 1,500 N)", 8, "1500 or 1.500"},
		{"3 m ^ 2", 5, "(3 m)^2"}, {"3 m^0.5", 4, "(3 m)^2"}, {"a < b < c", 7, "unexpected"}, {"1e999", 1, "too large"},
		{"2 (a)", 3, "multiply"}, {"5 mN", 3, "unknown unit"}, {`a "+" b`, 3, "text in quotes"}, {"30 kN m", 7, "kN*m"},
		{strings.Repeat("(", 60) + "1", 51, "too deeply"}, {strings.Repeat("1+", 600) + "1", 1, "too long"},
	} {
		var d diag.Diagnostic
		if _, err := ParseExpression(c.text); !errors.As(err, &d) || d.Span.Column != c.column || !strings.Contains(d.Message+d.Hint, c.want) {
			t.Errorf("%.20s: got %+v, hint %q; want %q at column %d", c.text, d, d.Hint, c.want, c.column)
		}
	}
}

func BenchmarkParseExpression(b *testing.B) {
	for b.Loop() {
		if _, err := ParseExpression("0.9 * A_nc * f_u / gamma_m1 + beta * A_go * f_y / gamma_m0"); err != nil {
			b.Fatal(err)
		}
	}
}
