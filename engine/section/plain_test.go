package section_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/engine/section"
)

func TestBarsAndTubesMatchClosedForms(t *testing.T) {
	flat := find(t, "flat 200x8")
	exact(t, "flat A", flat.A, 1600)
	exact(t, "flat Iz", flat.Iz, 8*200*200*200/12.0)
	exact(t, "flat RMin", flat.RMin, 8/math.Sqrt(12))
	exact(t, "flat Zp", flat.Zp, 80000)
	exact(t, "flat Qz", flat.Qz, 40000)
	exact(t, "flat mass", flat.MassKgPerM, 12.56)
	within(t, "square It", find(t, "square 20").It, 0.140577*160000, 1e-3)

	rod := find(t, "rod 20")
	exact(t, "rod A", rod.A, 100*math.Pi)
	exact(t, "rod RMin", rod.RMin, 5)
	exact(t, "rod Zp", rod.Zp, 8000/6.0)
	exact(t, "rod It", rod.It, 5000*math.Pi)

	pipe := find(t, "CHS 100x5")
	exact(t, "pipe A", pipe.A, 475*math.Pi)
	exact(t, "pipe Iy", pipe.Iy, math.Pi*(1e8-90*90*90*90)/64)

	// Four straight walls and a ring of radii 10 and 5.
	tube := find(t, "RHS 120x60x5")
	exact(t, "tube A", tube.A, 2*(100+40)*5+75*math.Pi)
	ring := math.Pi*(1e4-625)/4 + 2*50*4*(1000-125)/3.0 + 75*math.Pi*50*50
	within(t, "tube Iz", tube.Iz, 2*5*1e6/12+2*(40*125/12.0+200*57.5*57.5)+ring, 1e-5)
	if loops := tube.Outline(); len(loops) != 2 || loops[0].Hole || !loops[1].Hole {
		t.Errorf("a tube's outline should be a solid loop and a hole")
	}
}

func TestIWithFillets(t *testing.T) {
	s := must(t)(section.New("test", section.I, section.Dimensions{D: 300, B: 150, Tw: 8, Tf: 12, R1: 15}))
	// One fillet: its area, and its first and second moments about the flange's face.
	const r = 15.0
	a, first, second := (1-math.Pi/4)*r*r, (5.0/6-math.Pi/4)*r*r*r, (1-5*math.Pi/16)*r*r*r*r
	exact(t, "A", s.A, 2*150*12+276*8+4*a)
	within(t, "Iz", s.Iz, (150*27e6-142*276*276*276)/12+4*(a*138*138-2*138*first+second), 1e-5)
	within(t, "Zp", s.Zp, 150*12*288+8*138*138+4*(a*138-first), 1e-5)
	exact(t, "Iw", s.Iw, s.Iy*288*288/4)
	exact(t, "Cz", s.Cz, 150)
	exact(t, "Thickest", s.Thickest, 12)
}

func sharpAngle(t *testing.T) *section.Section {
	t.Helper()
	return must(t)(section.New("L", section.Angle, section.Dimensions{D: 100, B: 60, Tw: 10}))
}

// The angle is a 10 by 100 rectangle and a 50 by 10 one.
const angleIz, angleIy, angleIzy = 1512500.0, 412500.0, -450000.0

func TestAnglePrincipalAxes(t *testing.T) {
	s := sharpAngle(t)
	exact(t, "Cz", s.Cz, 35)
	exact(t, "Cy", s.Cy, 15)
	exact(t, "Iz", s.Iz, angleIz)
	exact(t, "Iy", s.Iy, angleIy)
	exact(t, "Izy", s.Izy, angleIzy)
	exact(t, "Iv", s.Iv, 962500-math.Hypot(550000, 450000))
	exact(t, "Alpha", s.Alpha, math.Atan(9.0/11)/2)
	exact(t, "Ze", s.Ze, angleIz/65)
	// The equal-area axis is 25 above the heel.
	exact(t, "Zp", s.Zp, 750*37.5+250*12.5+500*20)
	exact(t, "It", s.It, 50000)
}

func TestTeeIsMeasuredFromItsFlange(t *testing.T) {
	s := must(t)(section.New("T", section.Tee, section.Dimensions{D: 100, B: 110, Tw: 10, Tf: 10}))
	exact(t, "Cz", s.Cz, (1100*5+900*55)/2000.0)
	exact(t, "Ze", s.Ze, s.Iz/72.5)
	exact(t, "Qz", s.Qz, 10*72.5*72.5/2)
}

// The references are finite-element solutions for the warping function, model-computed.
func TestTorsionConstantsAgainstFiniteElements(t *testing.T) {
	for _, c := range []struct {
		name   string
		it, iw float64
	}{
		{"MC 75", 1.575e4, 9.746e7}, {"MC 150", 5.432e4, 3.455e9}, {"MPC 400", 3.296e5, 1.488e11},
		{"MB 400", 5.927e5, 0}, {"ISHT 75", 6.332e4, 0}, {"SHS 100x100x6", 5.156e6, 0},
	} {
		s := findIn(t, c.name, section.IS808)
		within(t, c.name+" It", s.It, c.it, 0.015)
		if c.iw != 0 && (s.Iw > c.iw || s.Iw < 0.94*c.iw) {
			t.Errorf("%s: Iw = %.4g, want a little under %.4g", c.name, s.Iw, c.iw)
		}
	}
}

func TestImpossibleDimensionsAreRefused(t *testing.T) {
	type d = section.Dimensions
	refused(t, "must each lie between")(section.NewFlat(0, 8))
	refused(t, "must each lie between")(section.NewFlat(math.NaN(), 8))
	refused(t, "greater than its width")(section.NewFlat(8, 200))
	refused(t, "no bore")(section.New("x", section.CircularTube, d{D: 20, Tw: 10}))
	refused(t, "do not fit")(section.New("x", section.RectangularTube, d{D: 20, B: 20, Tw: 6}))
	refused(t, "leave no web")(section.New("x", section.I, d{D: 40, B: 50, Tw: 5, Tf: 20}))
	refused(t, "tapers to nothing")(section.New("x", section.I, d{D: 400, B: 400, Tw: 5, Tf: 5, Slope: 8}))
	refused(t, "long leg")(section.New("x", section.Angle, d{D: 50, B: 75, Tw: 5}))
	refused(t, "one dimension")(section.New("x", section.Angle, d{D: 75, B: 50, Tw: 5, Tf: 6}))
	refused(t, "from dimensions")(section.New("x", section.Pair, d{D: 75, B: 50, Tw: 5, Tf: 6}))
}

type fataler interface{ Fatalf(string, ...any) }

func requireSound(t fataler, s *section.Section) {
	for _, v := range []float64{s.A, s.Iz, s.Iy, s.Iv, s.RMin, s.Ze, s.Zey, s.Qz, s.It, s.Iw + 1, s.Top, s.Left, s.MassKgPerM} {
		if !(v > 0) || math.IsInf(v, 0) {
			t.Fatalf("%s %+v: %+v", s.Name, s.Dimensions, s.Properties)
		}
	}
	if s.Zp < s.Ze || s.Zpy < s.Zey || s.RMin > min(s.Rz, s.Ry) || s.A > s.D*s.B*(1+1e-9) {
		t.Fatalf("%s %+v: inconsistent %+v", s.Name, s.Dimensions, s.Properties)
	}
}

func TestAnyAcceptedDimensionsGiveSoundProperties(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := func(name string, low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, name)) }
		shape := rapid.SampledFrom([]section.Shape{section.I, section.Channel, section.Tee, section.Angle}).Draw(t, "shape")
		d := section.Dimensions{D: size("D", 20, 900), B: size("B", 20, 400), Tw: size("tw", 1, 40), R1: size("R1", 0, 40), R2: size("R2", 0, 20)}
		if shape != section.Angle {
			d.Tf, d.Slope = size("tf", 1, 60), size("slope", 0, 20)
		}
		if s, err := section.New("any", shape, d); err == nil {
			requireSound(t, s)
		}
	})
}
