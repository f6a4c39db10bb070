package unit

import (
	"math"
	"strconv"
	"strings"
)

// Digits is the number of significant digits printed as a rule.
const Digits = 4

// exactDigits is how long a number may be and still be printed whole, so that 100.04 kN stays as given.
const exactDigits = 6

// Printed is a quantity exactly as a report shows it.
type Printed struct {
	Number string // "306.8", "-3", "51.32e6"
	Unit   string // "kN", or empty
}

// String gives the quantity as an expression of the language.
func (p Printed) String() string {
	if p.Unit == "" {
		return p.Number
	}
	return p.Number + " " + p.Unit
}

// Negative reports whether the number carries a minus sign.
func (p Printed) Negative() bool { return strings.HasPrefix(p.Number, "-") }

// Format prints a value in this unit with the usual number of digits: "306.8 kN".
func (u Unit) Format(value float64) string { return u.Print(value, Digits).String() }

// Print rounds a value to significant digits of this unit. A short exact number is printed whole and
// without trailing zeros; a rounded one keeps them. Whole digits are never replaced by zeros: from a
// million up, and for very small numbers, the exponent is a multiple of three.
func (u Unit) Print(value float64, digits int) Printed {
	x := u.In(value)
	if x == 0 {
		return Printed{"0", u.Name}
	}
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Printed{strconv.FormatFloat(x, 'g', -1, 64), u.Name}
	}
	figures, exponent := decimal(x, max(13, digits))
	if short := strings.TrimRight(figures, "0"); len(short) <= max(digits, exactDigits) {
		figures = short
	} else {
		if exponent < 6 {
			digits = max(digits, exponent+1)
		}
		figures, exponent = decimal(x, digits)
	}
	number := positioned(figures, exponent)
	if x < 0 {
		number = "-" + number
	}
	return Printed{number, u.Name}
}

// decimal gives the leading figures of |x| and the power of ten of the first.
func decimal(x float64, digits int) (figures string, exponent int) {
	var buffer [32]byte
	text := strconv.AppendFloat(buffer[:0], math.Abs(x), 'e', digits-1, 64)
	e := len(text) - 4
	for text[e] != 'e' {
		e--
	}
	exponent, _ = strconv.Atoi(string(text[e+1:]))
	if digits == 1 {
		return string(text[:1]), exponent
	}
	text[1] = text[0]
	return string(text[1:e]), exponent
}

func positioned(figures string, exponent int) string {
	suffix := ""
	if exponent >= 6 || exponent < -4 {
		scale := exponent - (exponent%3+3)%3
		suffix, exponent = "e"+strconv.Itoa(scale), exponent-scale
	}
	switch whole := exponent + 1; {
	case whole <= 0:
		return "0." + strings.Repeat("0", -whole) + figures
	case whole >= len(figures):
		return figures + strings.Repeat("0", whole-len(figures)) + suffix
	default:
		return figures[:whole] + "." + figures[whole:] + suffix
	}
}
