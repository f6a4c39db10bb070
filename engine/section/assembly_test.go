package section_test

import (
	"math"
	"testing"

	"github.com/steelcalc/steelcalc/engine/section"
)

func TestPairsOfAngles(t *testing.T) {
	angle := sharpAngle(t)
	for _, c := range []struct {
		name         string
		how          section.Pairing
		iz, iy, d, b float64
	}{
		{"long legs", section.Pairing{Gap: 10}, 2 * angleIz, 2*angleIy + 3000*20*20, 100, 130},
		{"short legs", section.Pairing{Gap: 10, ShortLeg: true}, 2 * angleIy, 2*angleIz + 3000*40*40, 60, 210},
		{"one side", section.Pairing{Gap: 10, OneSide: true}, 2*angleIz + 3000*35*35, 2 * angleIy, 200, 60},
		{"one side, short legs", section.Pairing{OneSide: true, ShortLeg: true}, 2*angleIy + 3000*15*15, 2 * angleIz, 120, 100},
	} {
		s := must(t)(section.NewPair(angle, c.how))
		exact(t, c.name+" Iz", s.Iz, c.iz)
		exact(t, c.name+" Iy", s.Iy, c.iy)
		exact(t, c.name+" Izy", s.Izy, 0)
		exact(t, c.name+" RMin", s.RMin, math.Sqrt(min(c.iz, c.iy)/3000))
		exact(t, c.name+" D", s.D, c.d)
		exact(t, c.name+" B", s.B, c.b)
	}
	s := must(t)(section.NewPair(angle, section.Pairing{Gap: 10}))
	exact(t, "Zp", s.Zp, 2*41250)
	exact(t, "Zpy", s.Zpy, 3000*20)
}

func TestPairsOfOtherShapes(t *testing.T) {
	tee, beam := find(t, "ISHT 75"), find(t, "ISMB 300")
	s := must(t)(section.NewPair(tee, section.Pairing{Gap: 12}))
	exact(t, "tees Iy", s.Iy, 2*(tee.Iz+tee.A*(tee.Cz+6)*(tee.Cz+6)))
	s = must(t)(section.NewPair(beam, section.Pairing{Gap: 292.5}))
	exact(t, "beams Iy", s.Iy, 2*(beam.Iy+beam.A*150*150))
	exact(t, "beams toe to toe", must(t)(section.NewPair(beam, section.Pairing{})).B, 280)
	refused(t, "at least 132.5 mm")(section.NewPair(beam, section.Pairing{Gap: 132}))
	refused(t, "short leg")(section.NewPair(beam, section.Pairing{ShortLeg: true}))
	refused(t, "one side")(section.NewPair(tee, section.Pairing{OneSide: true}))
	refused(t, "distance")(section.NewPair(tee, section.Pairing{Gap: -1}))
}

func TestWeldedIWithUnequalFlanges(t *testing.T) {
	s := must(t)(section.NewWeldedI(find(t, "flat 400x10"), find(t, "flat 200x20"), find(t, "flat 100x20")))
	exact(t, "Cz", s.Cz, (2000*10+4000*220+4000*430)/10000.0)
	exact(t, "Iz", s.Iz, 10*64e6/12+300*8000/12.0+4000*42*42+4000*168*168+2000*252*252)
	exact(t, "ZeTop", s.ZeTop, s.Iz/178)
	// The equal-area axis is 100 below the top of the web.
	exact(t, "Zp", s.Zp, 4000*110+1000*50+3000*150+2000*310)
	exact(t, "Qz", s.Qz, 4000*168+10*158*158/2)
	exact(t, "It", s.It, (400*1000+300*8000)/3.0)
	top, bottom := 20*8e6/12, 20*1e6/12
	exact(t, "Iw", s.Iw, top*bottom/(top+bottom)*420*420)
	refused(t, "must be a flat")(section.NewWeldedI(find(t, "rod 20"), s.Parts[1].Section, s.Parts[1].Section))
}

func TestCoverPlatesCarryStatedValues(t *testing.T) {
	core := with(t, find(t, "ISMB 450"), value{"A", 9227}, value{"I_z", 30390.8e4}, value{"Z_p", 1533.36e3})
	plate := []*section.Section{find(t, "flat 200x12")}
	s := must(t)(section.NewPlated(core, plate, plate))
	exact(t, "A", s.A, 14027)
	exact(t, "Iz", s.Iz, 30390.8e4+2*(200*1728/12+2400*231*231))
	exact(t, "Zp", s.Zp, 1533.36e3+4800*231)
	exact(t, "Iw", s.Iw, core.Iw+2*8e6*231*231)

	twice := must(t)(section.NewPlated(s, plate, nil))
	exact(t, "depth", twice.D, 486)
	if want := "ISMB 450 + 2 flat 200x12 on top, flat 200x12 below"; twice.Name != want {
		t.Errorf("name %q, want %q", twice.Name, want)
	}
	refused(t, "cover plates go on")(section.NewPlated(sharpAngle(t), plate, nil))
	refused(t, "at least one")(section.NewPlated(core, nil, nil))
}

func TestOneCoverPlateMovesThePlasticAxis(t *testing.T) {
	core := must(t)(section.New("I", section.I, section.Dimensions{D: 300, B: 100, Tw: 10, Tf: 10}))
	s := must(t)(section.NewPlated(core, []*section.Section{find(t, "flat 100x10")}, nil))
	// The axis rises 50 up the web.
	exact(t, "Zp", s.Zp, 1000*105+1000*95+900*45+1900*95+1000*195)
}

func TestBuiltUpEqualsTheSameShapeRolled(t *testing.T) {
	s := must(t)(section.NewBuiltUp([]section.Part{
		{Section: find(t, "flat 100x10"), Across: 5, Up: 50},
		{Section: find(t, "flat 50x10"), Across: 35, Up: 5, Turn: 90},
	}))
	exact(t, "Izy", s.Izy, angleIzy)
	exact(t, "Iv", s.Iv, 962500-math.Hypot(550000, 450000))
	exact(t, "Zp", s.Zp, 41250)
	exact(t, "Cy", s.Cy, 15)

	// Turning an angle back through alpha brings u-u level.
	angle := sharpAngle(t)
	turned := must(t)(section.NewBuiltUp([]section.Part{{Section: angle, Turn: -angle.Alpha * 180 / math.Pi}}))
	exact(t, "turned Iz", turned.Iz, 962500+math.Hypot(550000, 450000))
	mirrored := must(t)(section.NewBuiltUp([]section.Part{{Section: angle, Mirror: true}}))
	exact(t, "mirrored Izy", mirrored.Izy, -angleIzy)
}

func TestPartsMayTouchButNotOverlap(t *testing.T) {
	beam := find(t, "ISWB 450")
	triple := func(across float64) (*section.Section, error) {
		return section.NewBuiltUp([]section.Part{{Section: beam, Across: -across}, {Section: beam, Turn: 90}, {Section: beam, Across: across}})
	}
	exact(t, "Iy", must(t)(triple(229.6)).Iy, beam.Iz+2*(beam.Iy+beam.A*229.6*229.6))
	must(t)(triple(229.3))
	refused(t, "part 2 (ISWB 450) overlaps part 1")(triple(228.6))
	refused(t, "overlaps")(section.NewBuiltUp([]section.Part{{Section: beam}, {Section: beam}}))
	must(t)(section.NewBuiltUp([]section.Part{{Section: find(t, "CHS 100x5")}, {Section: find(t, "rod 50")}}))
	refused(t, "must lie within")(section.NewBuiltUp([]section.Part{{Section: beam, Up: math.NaN()}}))
}

func BenchmarkPair(b *testing.B) {
	angle := find(b, "ISA 100x75x8")
	for b.Loop() {
		_, _ = section.NewPair(angle, section.Pairing{Gap: 10})
	}
}
