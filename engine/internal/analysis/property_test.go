package analysis

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Run(m) }

// drawPlace favours supports and ends, where the special cases are.
func drawPlace(t *rapid.T, b Beam) float64 {
	if rapid.IntRange(0, 3).Draw(t, "special") == 0 {
		return rapid.SampledFrom(model(t, b).edges()).Draw(t, "edge")
	}
	return b.Length * float64(rapid.IntRange(0, 997).Draw(t, "place")) / 997
}

func drawBeam(t *rapid.T) Beam {
	overhang := rapid.SampledFrom([]float64{0, 0, 700.1, 2500})
	b := Beam{EI: 2e13, Length: overhang.Draw(t, "left")}
	spans := rapid.IntRange(0, 4).Draw(t, "spans")
	for i := 0; i <= spans; i++ {
		if i > 0 {
			b.Length += rapid.Float64Range(1000, 9000).Draw(t, "span")
		}
		b.Supports = append(b.Supports, Support{b.Length, spans == 0 || rapid.IntRange(0, 3).Draw(t, "fixed") == 3})
	}
	if b.Length += overhang.Draw(t, "right"); b.Length == 0 {
		b.Length = 3000
	}
	for range rapid.IntRange(0, 2).Draw(t, "steps") {
		x, y := drawPlace(t, b), drawPlace(t, b)
		b.Steps = append(b.Steps, Step{min(x, y), max(x, y), b.EI * rapid.Float64Range(0.5, 3).Draw(t, "EI")})
	}
	return b
}

func drawLoads(t *rapid.T, b Beam) []Load {
	var loads []Load
	size := func() float64 { return float64(rapid.IntRange(-500, 500).Draw(t, "size")) / 10 }
	for range rapid.IntRange(1, 4).Draw(t, "loads") {
		x, y := drawPlace(t, b), drawPlace(t, b)
		switch kind := rapid.IntRange(0, 3).Draw(t, "kind"); {
		case kind < 2 && math.Abs(x-y) > 1:
			loads = append(loads, Varying(size(), min(x, y), size(), max(x, y)))
		case kind == 3:
			loads = append(loads, Couple(1e6*size(), x))
		default:
			loads = append(loads, Point(1e3*size(), x))
		}
	}
	return loads
}

// slack is far below any value that matters, for the beams drawn here.
var slack = state{Shear: 1e-2, Moment: 10, Slope: 1e-8, Deflection: 1e-4}

func samples(length float64, n int) []float64 {
	xs := make([]float64, n+1)
	for i := range xs {
		xs[i] = length * float64(i) / float64(n)
	}
	return xs
}

func sameResult(t *rapid.T, got, want *Result) {
	for q := range quantities {
		for _, x := range samples(want.Curve(q).Length(), 40) {
			within(t, "diagram", got.Curve(q).At(x, Left), want.Curve(q).At(x, Left), slack[q])
		}
	}
	for i, r := range want.Reactions {
		within(t, "reaction", got.Reactions[i].Force, r.Force, slack[Shear])
		within(t, "fixing moment", got.Reactions[i].Moment, r.Moment, slack[Moment])
	}
}

// Statics, the supports, continuity and curvature together admit only one solution.
func TestEquilibriumAndCompatibility(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := drawBeam(t)
		loads := drawLoads(t, b)
		r := solved(t, b, loads...)
		for i, s := range b.Supports {
			loads = append(loads, Point(-r.Reactions[i].Force, s.At), Couple(r.Reactions[i].Moment, s.At))
			for _, side := range []Side{Left, Right} {
				equal(t, "deflection at a support", r.Curve(Deflection).At(s.At, side), 0)
				if s.Fixed {
					equal(t, "slope at a fixed support", r.Curve(Slope).At(s.At, side), 0)
				}
			}
		}
		shear, moment := freeBody(loads, b.Length+1000)
		within(t, "sum of forces", shear, 0, slack[Shear])
		within(t, "sum of moments", moment, 0, slack[Moment])
		breaks, slope := r.breaks(), r.Curve(Slope)
		for i, x := range breaks[1:] {
			for _, q := range []Quantity{Slope, Deflection} {
				within(t, "continuity", r.Curve(q).At(x, Left), r.Curve(q).At(x, Right), slack[q])
			}
			mid, h := (breaks[i]+x)/2, min(0.5, (x-breaks[i])/4)
			shear, moment := freeBody(loads, mid)
			within(t, "shear", r.Curve(Shear).At(mid, Left), shear, slack[Shear])
			within(t, "moment", r.Curve(Moment).At(mid, Left), moment, slack[Moment])
			if h == 0.5 {
				curvature := slope.At(mid+h, Left) - slope.At(mid-h, Left)
				within(t, "curvature", -curvature*model(t, b).stiffnessAt(mid), moment, 1e3)
			}
		}
	})
}

// freeBody sums the loads left of x by Simpson's rule, which is exact for them.
func freeBody(loads []Load, x float64) (shear, moment float64) {
	for _, l := range loads {
		switch {
		case l.from > x:
		case l.kind == point:
			shear, moment = shear-l.start, moment-l.start*(x-l.from)
		case l.kind == couple:
			moment += l.start
		default:
			h := min(x, l.to) - l.from
			for k, weight := range []float64{1, 4, 1} {
				s := h * float64(k) / 2
				force := (l.start + (l.end-l.start)*s/(l.to-l.from)) * weight * h / 6
				shear, moment = shear-force, moment-force*(x-l.from-s)
			}
		}
	}
	return shear, moment
}

func TestSuperpositionAndStiffening(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := drawBeam(t)
		first, second := drawLoads(t, b), drawLoads(t, b)
		sum := Combine(Term{1, solved(t, b, first...)}, Term{-1.5, solved(t, b, second...)})
		for _, l := range second {
			first = append(first, Load{l.kind, l.from, l.to, -1.5 * l.start, -1.5 * l.end})
		}
		b.EI *= 3
		for i := range b.Steps {
			b.Steps[i].EI *= 3
		}
		sameResult(t, sum.Stiffened(3), solved(t, b, first...))
		if !sum.Equilibrium().Holds {
			t.Fatalf("%+v", sum.Equilibrium())
		}
	})
}

func TestMirrorSymmetry(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := drawBeam(t)
		loads, l := drawLoads(t, b), b.Length
		image := Beam{Length: l, EI: b.EI}
		for _, s := range slices.Backward(b.Supports) {
			image.Supports = append(image.Supports, Support{l - s.At, s.Fixed})
		}
		for _, s := range b.Steps {
			image.Steps = append(image.Steps, Step{l - s.To, l - s.From, s.EI})
		}
		var mirrored []Load
		for _, load := range loads {
			if load.kind == couple {
				load = Couple(-load.start, load.from)
			}
			mirrored = append(mirrored, Load{load.kind, l - load.to, l - load.from, load.end, load.start})
		}
		r, s := solved(t, b, loads...), solved(t, image, mirrored...)
		for q, sign := range (state{Shear: -1, Moment: 1, Slope: -1, Deflection: 1}) {
			for _, x := range append(samples(l, 20), r.breaks()...) {
				within(t, "image", sign*s.curves[q].At(l-x, Right), r.curves[q].At(x, Left), slack[q])
			}
		}
	})
}

func TestClosedForms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, w := rapid.Float64Range(500, 30000).Draw(t, "L"), rapid.Float64Range(0.1, 200).Draw(t, "w")
		const ei = 2e13
		on := func(load Load, supports ...Support) *Result {
			return solved(t, Beam{Length: l, EI: ei, Supports: supports}, load)
		}
		udl, m, d := Uniform(w, 0, l), w*l*l, w*l*l*l*l/ei
		r := on(udl, Support{0, false}, Support{l, false})
		equal(t, "simple: moment", r.Curve(Moment).Max(0, l).Value, m/8)
		equal(t, "simple: hogging", r.Curve(Moment).Min(0, l).Value, 0)
		equal(t, "simple: deflection", r.Curve(Deflection).Max(0, l).Value, 5*d/384)
		r = on(Varying(0, 0, w, l), Support{0, false}, Support{l, false})
		equal(t, "triangle: moment", r.Curve(Moment).Max(0, l).Value, m/9/math.Sqrt(3))
		equal(t, "triangle: place", r.Curve(Deflection).Max(0, l).X, l*math.Sqrt(1-math.Sqrt(8.0/15)))
		r = on(udl, Support{0, true})
		equal(t, "cantilever: fixing moment", r.Reactions[0].Moment, -m/2)
		equal(t, "cantilever: deflection", r.Curve(Deflection).Max(0, l).Value, d/8)
		r = on(udl, Support{0, true}, Support{l, false})
		equal(t, "propped: sagging", r.Curve(Moment).Max(0, l).Value, 9*m/128)
		equal(t, "propped: contraflexure", r.Curve(Moment).Crossings(0)[0], l/4)
		r = on(udl, Support{0, true}, Support{l, true})
		equal(t, "fixed: moment", r.Curve(Moment).Peak(0, l).Value, -m/12)
		equal(t, "fixed: deflection", r.Curve(Deflection).Peak(0, l).Value, d/384)
		r = on(udl, Support{0, false}, Support{l / 2, false}, Support{l, false})
		equal(t, "two spans: reaction", r.Reactions[1].Force, 5*w*l/8)
		r = on(Point(w*l, l), Support{0, false}, Support{0.75 * l, false})
		equal(t, "overhang: deflection", r.Curve(Deflection).At(l, Left), d/48)
	})
}

func TestExtremesAgainstSampling(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := drawBeam(t)
		r := solved(t, b, drawLoads(t, b)...)
		x, y := drawPlace(t, b), drawPlace(t, b)
		from, to := min(x, y), max(x, y)
		for q, c := range r.curves {
			greatest, least := c.Max(from, to), c.Min(from, to)
			for _, o := range []Ordinate{greatest, least} {
				within(t, "value at the extreme", c.At(o.X, o.Side), o.Value, slack[q])
				within(t, "place", o.X, (from+to)/2, (to-from)/2+1e-6)
			}
			level := 0.3*greatest.Value + 0.7*least.Value
			above := c.Above(level)
			for _, s := range samples(to-from, 300)[1:300] {
				x := from + s
				v := c.At(x, Left)
				within(t, "sample", v, (greatest.Value+least.Value)/2, (greatest.Value-least.Value)/2+slack[q])
				listed := slices.ContainsFunc(above, func(i Interval) bool { return i.From <= x && x <= i.To })
				if v == c.At(x, Right) && math.Abs(v-level) > slack[q] && listed != (v > level) {
					t.Fatalf("%g at %g, but above %g on %v", v, x, level, above)
				}
			}
		}
	})
}

func TestEnvelopeAgainstEveryPattern(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := drawBeam(t)
		dead, live := drawLoads(t, b), append(drawLoads(t, b), Uniform(5, 0, b.Length))
		parts, err := model(t, b).SolveParts(live...)
		if err != nil {
			t.Fatal(err)
		}
		e := Envelope{solved(t, b, dead...), parts}
		var all []*Result
		for bits := range 1 << len(parts) {
			pattern := make(Pattern, len(parts))
			for i := range pattern {
				pattern[i] = bits>>i&1 == 1
			}
			all = append(all, e.Under(pattern))
		}
		sameResult(t, all[len(all)-1], solved(t, b, append(dead, live...)...))
		check := func(got Extreme, sign, tolerance float64, of func(*Result) float64) {
			want := math.Inf(-1)
			for _, r := range all {
				want = max(want, sign*of(r))
			}
			within(t, "extreme", got.Value, sign*want, tolerance)
			within(t, "value under its pattern", of(e.Under(got.Pattern)), got.Value, tolerance)
		}
		x, y := drawPlace(t, b), drawPlace(t, b)
		for q := range quantities {
			band := e.Band(q)
			check(band.Max(x, y), 1, slack[q], func(r *Result) float64 { return r.Curve(q).Max(x, y).Value })
			check(band.Min(x, y), -1, slack[q], func(r *Result) float64 { return r.Curve(q).Min(x, y).Value })
		}
		for i := range b.Supports {
			force := func(r *Result) float64 { return r.Reactions[i].Force }
			greatest, least := e.ReactionForce(i)
			check(greatest, 1, slack[Shear], force)
			check(least, -1, slack[Shear], force)
			moment := func(r *Result) float64 { return r.Reactions[i].Moment }
			greatest, least = e.ReactionMoment(i)
			check(greatest, 1, slack[Moment], moment)
			check(least, -1, slack[Moment], moment)
		}
	})
}
