// Package unit holds dimensions, units and the printing of quantities.
//
// Every value is kept in newtons, millimetres, seconds and radians. The unit of mass that goes
// with these is the tonne.
package unit

import (
	"math"
	"strconv"
	"strings"
)

// steps is how finely a power is kept: fine enough for roots and for powers such as 1.4.
const steps = 600

// Dimension is the powers of force, length, time and temperature. The zero value is a plain number.
type Dimension struct{ powers [4]int32 }

func dimension(force, length, time, temperature int32) Dimension {
	return Dimension{[4]int32{force * steps, length * steps, time * steps, temperature * steps}}
}

// Times is the dimension of a product.
func (d Dimension) Times(other Dimension) Dimension {
	for i := range d.powers {
		d.powers[i] += other.powers[i]
	}
	return d
}

// Over is the dimension of a quotient.
func (d Dimension) Over(other Dimension) Dimension {
	for i := range d.powers {
		d.powers[i] -= other.powers[i]
	}
	return d
}

// Power is the dimension of a power. It is false where no unit could have that power.
func (d Dimension) Power(exponent float64) (Dimension, bool) {
	const greatest = 100 * steps
	for i, power := range d.powers {
		raised := float64(power) * exponent
		if !(math.Abs(raised) <= greatest) || math.Abs(raised-math.Round(raised)) > 1e-6 {
			return Dimension{}, false
		}
		d.powers[i] = int32(math.Round(raised))
	}
	return d, true
}

// Plain reports whether this is the dimension of a plain number.
func (d Dimension) Plain() bool { return d == Dimension{} }

// usual names each common dimension and gives the unit in which it is shown unless another is asked for.
var usual = []struct {
	words string
	unit  Unit
}{
	{"a plain number", None}, {"a length", MM}, {"an area", MM2}, {"a volume or section modulus", MM3},
	{"a second moment of area", MM4}, {"a warping constant", MM6}, {"a force", KN}, {"a moment", KNM},
	{"a force per length", KNPerM}, {"a stress or pressure", MPa}, {"a weight per volume", must("kN/m3")},
	{"a mass", must("kg")}, {"a mass per length", KgPerM}, {"a mass per area", must("kg/m2")},
	{"a density", must("kg/m3")}, {"a time", must("s")}, {"a frequency", must("Hz")}, {"a speed", must("m/s")},
	{"an acceleration", must("m/s2")}, {"a temperature", must("degC")},
}

// String names the dimension for a message: "a force".
func (d Dimension) String() string {
	for _, u := range usual {
		if u.unit.Dimension == d {
			return u.words
		}
	}
	return "a quantity in " + d.inBaseUnits()
}

// Usual is the unit in which the dimension is shown. It is false for a fractional power, which has none.
func (d Dimension) Usual() (Unit, bool) {
	for _, u := range usual {
		if u.unit.Dimension == d {
			return u.unit, true
		}
	}
	for _, power := range d.powers {
		if power%steps != 0 {
			return Unit{}, false
		}
	}
	return Unit{Name: d.inBaseUnits(), Size: 1, Dimension: d}, true
}

func (d Dimension) inBaseUnits() string {
	var terms []string
	for i, name := range [...]string{"N", "mm", "s", "degC"} {
		switch power := d.powers[i]; power {
		case 0:
		case steps:
			terms = append(terms, name)
		default:
			terms = append(terms, name+"^"+strconv.FormatFloat(float64(power)/steps, 'g', 4, 64))
		}
	}
	return strings.Join(terms, "*")
}
