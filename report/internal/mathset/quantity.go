package mathset

import (
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/engine/unit"
)

// Quantity spells a number and its unit as they are printed: "−51.32×10⁶ mm⁴".
func Quantity(p unit.Printed) string {
	var buffer [64]byte
	out := buffer[:0]
	digits, exponent := p.Number, ""
	if at := strings.IndexAny(digits, "eE"); at >= 0 {
		digits, exponent = digits[:at], digits[at+1:]
	}
	if p.Negative() {
		out, digits = append(out, "−"...), digits[1:]
	}
	out = append(out, digits...)
	if exponent != "" {
		out = append(out, "×10"...)
		for _, r := range strings.TrimPrefix(exponent, "+") {
			out = utf8.AppendRune(out, raised(r))
		}
	}
	if p.Unit != "" && p.Unit != "deg" && p.Number != "" {
		out = append(out, ' ')
	}
	return string(appendUnit(out, p.Unit))
}

func appendUnit(out []byte, name string) []byte {
	if strings.Contains(name, "deg") {
		name = strings.ReplaceAll(name, "deg", "°")
	}
	for _, r := range name {
		switch r {
		case '^':
		case '*':
			out = append(out, "·"...)
		default:
			out = utf8.AppendRune(out, raised(r))
		}
	}
	return out
}

var superscripts = [...]rune{'⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'}

// raised gives the superscript form of a digit or a minus sign, and any other character as it is.
func raised(r rune) rune {
	switch {
	case r == '-':
		return '⁻'
	case r >= '0' && r <= '9':
		return superscripts[r-'0']
	}
	return r
}

// plain reports whether a number is bare digits, with no sign, power of ten or unit.
func plain(p unit.Printed) bool { return p.Unit == "" && !strings.ContainsAny(p.Number, "-eE") }
