package unit

import (
	"math"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text  string
		size  float64
		words string
	}{
		{"kN/m2", 1e-3, "a stress or pressure"},
		{"kgf/cm2", 0.0980665, "a stress or pressure"},
		{"kN*m", 1e6, "a moment"},
		{"cm^4", 1e4, "a second moment of area"},
		{"kg*m/s2", 1, "a force"},
		{"s^-1", 1, "a frequency"},
		{"N/mm/s", 1, "a quantity in N*mm^-1*s^-1"},
	} {
		u, ok := Parse(c.text)
		if !ok || math.Abs(u.Size/c.size-1) > 1e-12 || u.Dimension.String() != c.words {
			t.Errorf("%s: got %v, size %g, %s", c.text, ok, u.Size, u.Dimension)
		}
	}
	for _, text := range []string{"", "KN", "m*", "/m", "m0", "m99", "m^", "2"} {
		if _, ok := Parse(text); ok {
			t.Errorf("%q is taken for a unit", text)
		}
	}
}

func TestPrint(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", 592: "592", 100.04: "100.04", 306.81818: "306.8", 307.99871: "308.0", -1.0 / 3: "-0.3333",
		13158.31234: "13158", 999999.96: "1.00000e6", 9.9999876: "10.00", 51316123: "51.32e6", 2e9: "2e9",
		0.00025: "0.00025", 1.2e-5: "12e-6", 0.1 + 0.2: "0.3",
	} {
		if got := None.Print(value, Digits).Number; got != want {
			t.Errorf("%v prints as %s, want %s", value, got, want)
		}
	}
}

func TestFractionalPowersCancel(t *testing.T) {
	raised, ok := MPa.Dimension.Power(1.4)
	if _, shown := raised.Usual(); !ok || shown {
		t.Fatalf("MPa^1.4: possible %v, has a unit %v", ok, shown)
	}
	if back, _ := raised.Power(1 / 1.4); back != MPa.Dimension {
		t.Errorf("got %s", back)
	}
	if _, ok := MM.Dimension.Power(math.Pi); ok {
		t.Error("a length can be raised to the power pi")
	}
}
