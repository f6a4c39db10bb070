package compression_test

import (
	"math"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func stress(t *testing.T, yield, slenderness float64, rule func(*sheet.Sheet) float64) (value float64) {
	t.Helper()
	_, err := sheet.Run(&design.Common{}, true, func(s *sheet.Sheet) {
		s.Bind("f_y", yield, unit.MPa)
		s.Bind("E", 2e5, unit.MPa)
		s.Bind("SR", slenderness, unit.None)
		value = rule(s)
	})
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// The values are from published transcriptions of Table 9, which prints three digits.
func TestDesignStressAgreesWithTable9(t *testing.T) {
	const a, b, c, d = is800_2007.CurveA, is800_2007.CurveB, is800_2007.CurveC, is800_2007.CurveD
	for _, row := range []struct {
		curve                       is800_2007.Curve
		yield, slenderness, printed float64
	}{
		{c, 250, 20, 224}, {c, 250, 50, 183}, {c, 250, 80, 136}, {c, 250, 100, 107}, {c, 250, 130, 74.3},
		{c, 300, 80, 149}, {c, 450, 60, 244},
		{a, 250, 100, 132}, {a, 250, 150, 68.9},
		{b, 250, 50, 194}, {b, 250, 100, 118}, {b, 250, 150, 64.0},
		{d, 250, 50, 167}, {d, 250, 100, 92.6}, {d, 250, 150, 52.6},
	} {
		got := stress(t, row.yield, row.slenderness, func(s *sheet.Sheet) float64 { return is800_2007.CompressiveStress(s, row.curve, "SR", "") })
		halfDigit := 0.5
		if row.printed < 100 {
			halfDigit = 0.05
		}
		if math.Abs(got-row.printed) > halfDigit {
			t.Errorf("%+v: got %.2f", row, got)
		}
	}
}

// The values are model-computed from the Merchant-Rankine formula, at slenderness ratios of 10, 20 and so on.
func TestPermissibleStressOverTheWholeRange(t *testing.T) {
	for yield, stresses := range map[float64][]float64{
		250: {149.8, 148.4, 145.1, 139.5, 131.7, 122.2, 111.6, 100.8, 90.3, 80.5, 71.6, 63.7, 56.7, 50.7, 45.4, 40.8, 36.8, 33.3, 30.3, 27.6, 25.3, 23.2, 21.3, 19.7, 18.2},
		260: {155.7, 154.2, 150.6, 144.5, 136.0, 125.8, 114.5, 103.0, 92.0, 81.8, 72.6, 64.4, 57.3, 51.1, 45.7, 41.0, 37.0, 33.5, 30.4, 27.7, 25.3, 23.2, 21.4, 19.7, 18.3},
	} {
		for i, want := range stresses {
			slenderness := 10 * float64(i+1)
			got := stress(t, yield, slenderness, func(s *sheet.Sheet) float64 { return is800_1984.CompressiveStress(s, "sigma_ac", "SR", "") })
			if math.Abs(got-want) > 0.05 {
				t.Errorf("f_y %g, slenderness %g: got %.2f, want %g", yield, slenderness, got, want)
			}
		}
	}
}

// Table 14 is the elastic critical moment, over Z_p, of an idealised I-section whose Z_p is A h_f / 2.2 and
// whose I_t is about A t_f^2 / 3. The program works from a section's own properties, so it is given those.
func TestCriticalMomentAgreesWithTable14(t *testing.T) {
	const area, radius, flange = 5000.0, 30.0, 12.0
	for _, c := range []struct{ slenderness, depthToFlange, want float64 }{
		{10, 8, 22551.2}, {50, 20, 995.3}, {80, 25, 417.2}, {100, 20, 325.8}, {100, 30, 270.9}, {150, 25, 161.5}, {200, 40, 81.4},
	} {
		got := stress(t, 250, c.slenderness, func(s *sheet.Sheet) float64 {
			depth := c.depthToFlange * flange
			s.Bind("c_1", 1, unit.None)
			s.Bind("L_LT", c.slenderness*radius, unit.MM)
			s.Bind("I_y", area*radius*radius, unit.MM4)
			s.Bind("I_w", area*radius*radius*depth*depth/4, unit.MM6)
			s.Bind("I_t", 0.3208*area*flange*flange, unit.MM4)
			s.Evaluate(is800_2007.ShearModulus)
			return s.Evaluate(is800_2007.CriticalMoment) / (area * depth / 2.2)
		})
		if math.Abs(got-c.want) > max(0.1, 0.0005*c.want) {
			t.Errorf("%+v: got %.1f MPa", c, got)
		}
	}
}
