package section_test

import (
	"math"
	"testing"

	"github.com/steelcalc/steelcalc/engine/section"
)

type value struct {
	symbol string
	number float64
}

func state(s *section.Section, values ...value) (*section.Section, error) {
	var stated []section.Value
	for _, v := range values {
		stated = append(stated, section.Value{Symbol: v.symbol, Number: v.number})
	}
	return s.With(stated...)
}

func with(t *testing.T, s *section.Section, values ...value) *section.Section {
	t.Helper()
	return must(t)(state(s, values...))
}

func TestWhatDependsOnAStatedValueFollowsIt(t *testing.T) {
	beam := find(t, "ISMB 400")
	s := with(t, beam, value{"A", 7000}, value{"I_z", 1.8e8}, value{"r_y", 25})
	exact(t, "Rz", s.Rz, math.Sqrt(1.8e8/7000))
	exact(t, "Ze", s.Ze, 9e5)
	exact(t, "Iy", s.Iy, 7000*625)
	exact(t, "RMin", s.RMin, 25)
	exact(t, "Iw", s.Iw, 7000*625*384*384/4)
	exact(t, "mass", s.MassKgPerM, 54.95)
	if !s.IsStated("r_y") || s.IsStated("I_y") || s.From != beam || beam.IsStated("A") {
		t.Errorf("stated values are wrongly recorded: %v", s.Stated)
	}
	exact(t, "ZeTop", with(t, beam, value{"Z_e", 1e6}).ZeTop, 1e6)
}

func TestStatedValuesOfAnAngle(t *testing.T) {
	s := with(t, sharpAngle(t), value{"r_v", 12})
	exact(t, "RMin", s.RMin, 12)
	exact(t, "Iu", s.Iu, angleIz+angleIy-1500*144)

	s = with(t, sharpAngle(t), value{"c_y", 16}, value{"c_z", 34})
	exact(t, "Ze", s.Ze, angleIz/66)
	exact(t, "pair Iy", must(t)(section.NewPair(s, section.Pairing{Gap: 10})).Iy, 2*angleIy+3000*21*21)
}

func TestAStatedDimensionRedrawsTheOutline(t *testing.T) {
	exact(t, "angle", with(t, sharpAngle(t), value{"t_f", 8}).A, 152*8)
	exact(t, "rod", with(t, find(t, "rod 20"), value{"D", 18}).A, 81*math.Pi)
	exact(t, "tube", with(t, find(t, "SHS 100x100x5"), value{"t_w", 4}).A, 4*84*4+48*math.Pi)
	// A value stated earlier survives a later change of size.
	later := with(t, with(t, sharpAngle(t), value{"mass", 12}), value{"D", 110})
	exact(t, "later A", later.A, 1600)
	exact(t, "earlier mass", later.MassKgPerM, 12)
}

func TestImpossibleStatedValuesAreRefused(t *testing.T) {
	beam, angle := find(t, "ISMB 250"), sharpAngle(t)
	refused(t, "cannot be stated")(state(beam, value{"I_x", 1}))
	refused(t, "greater than zero")(state(beam, value{"A", 0}))
	refused(t, "greater than zero")(state(beam, value{"A", math.NaN()}))
	refused(t, "A is more than is possible")(state(beam, value{"A", 475500}))
	refused(t, "I_z is more than is possible")(state(beam, value{"I_z", 5131.6e5}))
	refused(t, "greater than the plastic")(state(beam, value{"Z_e", 500e3}))
	refused(t, "not r_v")(state(beam, value{"r_v", 20}))
	refused(t, "less than r_z and r_y")(state(angle, value{"r_v", 17}))
	refused(t, "within the section")(state(angle, value{"c_y", 60}))
	refused(t, "one dimension")(state(angle, value{"t_w", 8}, value{"t_f", 9}))
	refused(t, "follows from its parts")(state(must(t)(section.NewPair(angle, section.Pairing{})), value{"D", 90}))
}
