package analysis

import (
	"errors"
	"math"
	"slices"
	"testing"
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func model(t failer, b Beam) *Model {
	t.Helper()
	m, err := New(b)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return m
}

func solved(t failer, b Beam, loads ...Load) *Result {
	t.Helper()
	r, err := model(t, b).Solve(loads...)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

func within(t failer, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Fatalf("%s = %.12g, want %.12g", what, got, want)
	}
}

// equal allows for rounding, but a zero must be exact.
func equal(t failer, what string, got, want float64) {
	t.Helper()
	within(t, what, got, want, 1e-8*math.Abs(want))
}

func pinned(places ...float64) Beam {
	b := Beam{Length: places[len(places)-1], EI: 2e13}
	for _, x := range places {
		b.Supports = append(b.Supports, Support{At: x})
	}
	return b
}

func TestJumps(t *testing.T) {
	r := solved(t, pinned(0, 6000), Point(30e3, 2000), Couple(12e6, 3000), Point(5e3, 0))
	v, m := r.Curve(Shear), r.Curve(Moment)
	equal(t, "reaction, with the load over it", r.Reactions[0].Force, 23e3)
	equal(t, "shear at the end", v.At(0, Left), 18e3)
	equal(t, "shear left", v.At(2000, Left), 18e3)
	equal(t, "shear right", v.At(2000-1e-10, Right), -12e3)
	equal(t, "moment left", m.At(3000, Left), 24e6)
	equal(t, "moment right", m.At(3000, Right), 36e6)
	equal(t, "greatest shear right of the load", v.Max(2000-1e-10, 6000).Value, -12e3)
	equal(t, "least shear at the load", v.Min(2000, 2000).Value, -12e3)
	if got := v.Crossings(0); !slices.Equal(got, []float64{2000}) {
		t.Errorf("shear changes sign at %v", got)
	}
	var xs []float64
	for _, p := range m.Points(50) {
		xs = append(xs, p.X)
	}
	if !slices.Equal(xs, []float64{0, 2000, 3000, 3000, 6000}) {
		t.Errorf("points at %v", xs)
	}
}

func TestCurtailment(t *testing.T) {
	m := solved(t, pinned(0, 8000), Uniform(10, 0, 8000)).Curve(Moment)
	// Three quarters of the peak of a parabola is passed over the middle half.
	got := m.Above(60e6)
	if len(got) != 1 || len(m.Below(60e6)) != 2 {
		t.Fatalf("above %v, below %v", got, m.Below(60e6))
	}
	equal(t, "from", got[0].From, 2000)
	equal(t, "to", got[0].To, 6000)
	if m.Above(80e6) != nil || m.Crossings(80e6) != nil || m.Below(0) != nil || m.Crossings(0) != nil {
		t.Error("touching a level counts as passing it")
	}
	if !slices.ContainsFunc(m.Points(7), func(o Ordinate) bool { return math.Abs(o.Value-80e6) < 1 }) {
		t.Error("the drawing misses the peak")
	}
}

func TestSteppedStiffness(t *testing.T) {
	const p, l = 1e4, 8000.0
	b := pinned(0, l)
	b.Steps = []Step{{l / 4, 3 * l / 4, 2 * b.EI}}
	equal(t, "deflection", solved(t, b, Point(p, l/2)).Curve(Deflection).Max(0, l).Value, 3*p*l*l*l/256/b.EI)

	// By unit load, the prop takes (5/96) / (1/24 + 7/48) of a load at the step.
	b.Supports[0].Fixed, b.Steps = true, []Step{{0, l / 2, 2 * b.EI}}
	equal(t, "prop", solved(t, b, Point(p, l/2)).Reactions[1].Force, 5*p/18)
}

func TestThreeSpansPatterned(t *testing.T) {
	const w, l = 10.0, 5000.0
	b := pinned(0, l, 2*l, 3*l)
	parts, err := model(t, b).SolveParts(Uniform(w, 0, 3*l))
	if err != nil {
		t.Fatal(err)
	}
	e := Envelope{Base: solved(t, b)}.With(1.5, parts)
	moment := e.Band(Moment)
	greatest, least := e.ReactionForce(1)
	for name, c := range map[string]struct {
		got     Extreme
		value   float64
		pattern Pattern
	}{
		"end span":          {moment.Max(0, l), 0.10125 * w * l * l, Pattern{true, false, true}},
		"middle span":       {moment.Max(l, 2*l), 0.075 * w * l * l, Pattern{false, true, false}},
		"support":           {moment.Peak(0, 3*l), -7 * w * l * l / 60, Pattern{true, true, false}},
		"greatest reaction": {greatest, 1.2 * w * l, Pattern{true, true, false}},
		"least reaction":    {least, -0.1 * w * l, Pattern{false, false, true}},
	} {
		equal(t, name, c.got.Value, 1.5*c.value)
		if !slices.Equal(c.got.Pattern, c.pattern) {
			t.Errorf("%s: pattern %v", name, c.got.Pattern)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, supports := range [][]Support{nil, {{At: 500}}} {
		if _, err := New(Beam{Length: 1000, EI: 1, Supports: supports}); !errors.Is(err, ErrMechanism) {
			t.Errorf("%v: %v", supports, err)
		}
	}
	stepped := pinned(0, 1000)
	stepped.Steps = []Step{{0, 500, 0}}
	for _, b := range []Beam{{}, pinned(0, 0, 1000), pinned(-5, 1000), pinned(0, math.NaN()), stepped} {
		if _, err := New(b); err == nil {
			t.Errorf("%v was accepted", b)
		}
	}
	m := model(t, pinned(0, 1000))
	for load, fault := range map[Load]LoadFault{
		Point(1, 1000.01): OffBeam, Uniform(1, -1, 5): OffBeam, Couple(1, math.NaN()): OffBeam,
		Uniform(1, 5, 5): NoLength, Uniform(1, 6, 5): NoLength, Point(math.Inf(1), 5): NotFinite,
	} {
		_, err := m.Solve(Point(1, 1000+1e-10), load)
		if got, ok := errors.AsType[*LoadError](err); !ok || *got != (LoadError{1, fault}) {
			t.Errorf("%v: %v", load, err)
		}
	}
	if _, err := m.Solve(Uniform(1e305, 0, 1000)); err == nil {
		t.Error("an overflow was accepted")
	}
}

func TestEquilibriumCanFail(t *testing.T) {
	r := solved(t, pinned(0, 1000), Point(100, 300))
	r.Reactions[0].Force += 0.01
	r.Reactions[1].Force -= 0.01
	if r.Equilibrium().Holds {
		t.Error("wrong reactions pass")
	}
}

func BenchmarkSimpleBeam(b *testing.B) {
	for b.Loop() {
		r := solved(b, pinned(0, 6000), Uniform(10, 0, 6000), Point(4e4, 2000))
		r.Curve(Moment).Peak(0, 6000)
		r.Curve(Deflection).Peak(0, 6000)
	}
}

func BenchmarkFiveSpansPatterned(b *testing.B) {
	beam := pinned(0, 5000, 11000, 15000, 21000, 25000)
	for b.Loop() {
		parts, _ := model(b, beam).SolveParts(Uniform(10, 0, 25000))
		e := Envelope{Base: solved(b, beam, Uniform(8, 0, 25000))}.With(1.5, parts)
		for _, q := range []Quantity{Shear, Moment, Deflection} {
			e.Band(q).Peak(0, 25000)
		}
	}
}
