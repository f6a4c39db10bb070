package unit

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Gravity is standard gravity in mm/s², by which a mass is read as a weight.
const Gravity = 9806.65

// Unit is a unit of measure.
type Unit struct {
	Name      string  // as the language writes it, in ASCII: "kN/m2"
	Size      float64 // in newtons and millimetres
	Dimension Dimension
}

// Quantity is a value in newtons and millimetres, and the unit in which it is shown.
type Quantity struct {
	Value float64
	Unit  Unit
}

// The units that the rules use.
var (
	None    = Unit{Size: 1}
	Percent = must("%")
	Deg     = must("deg")
	MM      = must("mm")
	M       = must("m")
	MM2     = must("mm2")
	MM3     = must("mm3")
	MM4     = must("mm4")
	MM6     = must("mm6")
	KN      = must("kN")
	KNM     = must("kNm")
	KNPerM  = must("kN/m")
	KNPerM2 = must("kN/m2")
	NPerMM  = must("N/mm")
	MPa     = must("MPa")
	KgPerM  = must("kg/m")
)

var simple = func() map[string]Unit {
	units := map[string]Unit{}
	add := func(d Dimension, sizes map[string]float64) {
		for name, size := range sizes {
			units[name] = Unit{name, size, d}
		}
	}
	add(Dimension{}, map[string]float64{"%": 0.01, "rad": 1, "deg": math.Pi / 180})
	add(dimension(0, 1, 0, 0), map[string]float64{"mm": 1, "cm": 10, "m": 1e3, "km": 1e6, "in": 25.4, "ft": 304.8})
	add(dimension(1, 0, 0, 0), map[string]float64{
		"N": 1, "kN": 1e3, "MN": 1e6, "kgf": Gravity / 1e3, "tf": Gravity, "kip": 4448.2216152605})
	add(dimension(1, -2, 0, 0), map[string]float64{"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3})
	add(dimension(1, 1, 0, 0), map[string]float64{"Nmm": 1, "Nm": 1e3, "kNm": 1e6})
	add(dimension(1, -1, 2, 0), map[string]float64{"g": 1e-6, "kg": 1e-3, "t": 1})
	add(dimension(0, 0, 1, 0), map[string]float64{"s": 1, "h": 3600})
	add(dimension(0, 0, -1, 0), map[string]float64{"Hz": 1})
	add(dimension(0, 0, 0, 1), map[string]float64{"degC": 1})
	return units
}()

// Names lists the simple units, from which others are made with *, / and powers.
func Names() []string { return slices.Sorted(maps.Keys(simple)) }

// Parse reads a unit in its exact spelling: "kN", "N/mm2", "kN*m", "m^2", "s^-1".
func Parse(text string) (Unit, bool) {
	if u, ok := simple[text]; ok {
		return u, true
	}
	whole, sign := Unit{Name: text, Size: 1}, 1
	for {
		end := strings.IndexAny(text, "*/")
		if end < 0 {
			end = len(text)
		}
		term, power, ok := parseTerm(text[:end])
		if !ok {
			return Unit{}, false
		}
		raised, _ := term.Dimension.Power(float64(sign * power))
		whole.Dimension = whole.Dimension.Times(raised)
		whole.Size *= math.Pow(term.Size, float64(sign*power))
		if end == len(text) {
			return whole, true
		}
		if sign = 1; text[end] == '/' {
			sign = -1
		}
		text = text[end+1:]
	}
}

// parseTerm reads a simple unit and its power: "mm", "mm2", "mm^2".
func parseTerm(text string) (Unit, int, bool) {
	const greatestPower = 12
	at := strings.IndexAny(text, "^0123456789")
	if at < 0 {
		u, ok := simple[text]
		return u, 1, ok
	}
	u, ok := simple[text[:at]]
	power, err := strconv.Atoi(strings.TrimPrefix(text[at:], "^"))
	return u, power, ok && err == nil && power != 0 && max(power, -power) <= greatestPower
}

func must(text string) Unit {
	u, ok := Parse(text)
	if !ok {
		panic("unit: unknown unit " + text)
	}
	return u
}

// Of is the value, in newtons and millimetres, of a number of this unit.
func (u Unit) Of(number float64) float64 { return number * u.Size }

// In is the number of this unit that a value in newtons and millimetres comes to.
func (u Unit) In(value float64) float64 { return value / u.Size }
