package dsl

import (
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// unitSpellings maps the exact name of each simple unit, and each lower-case spelling that can mean only it,
// to that name.
var unitSpellings = func() map[string]string {
	all := map[string]string{
		"M": "m", "T": "t", "°": "deg", "º": "deg", "°c": "degC", "ºc": "degC", "degree": "deg", "degrees": "deg",
		"metre": "m", "metres": "m", "meter": "m", "meters": "m", "mtr": "m", "tonne": "t", "tonnes": "t", "kgs": "kg",
		"sec": "s", "hr": "h", "inch": "in", "kips": "kip", "kmph": "km/h",
		"sqmm": "mm2", "sqcm": "cm2", "sqm": "m2", "cum": "m3",
	}
	for _, name := range unit.Names() {
		all[name] = name
		// Left out: single letters, and what would differ from a millinewton or a nanometre only by case.
		if len(name) > 1 && name != "MN" && name != "Nm" {
			all[strings.ToLower(name)] = name
		}
	}
	return all
}()

func simpleUnit(word string) (string, bool) {
	if name, ok := unitSpellings[word]; ok || len(word) == 1 || word == "mPa" {
		return name, ok
	}
	name, ok := unitSpellings[strings.ToLower(word)]
	return name, ok
}

// readUnit reads the longest unit at the start of text and gives it in plain spelling. The size is 0 if there is none.
func readUnit(text string) (name string, size int) {
	const mostTerms = 8
	name, size = readUnitTerm(text)
	for terms := 1; size > 0 && terms < mostTerms; terms++ {
		r, n := utf8.DecodeRuneInString(text[size:])
		sign := plainSigns[r]
		if sign == "" {
			sign = text[size : size+n]
		}
		if sign != "*" && sign != "/" && sign != "." && sign != "-" {
			break
		}
		term, length := readUnitTerm(text[size+n:])
		if length == 0 || sign == "-" && !isMoment(name, term) || sign == "/" && strings.Contains(term, "/") {
			break
		}
		if sign != "/" {
			sign = "*"
		}
		name, size = name+sign+term, size+n+length
	}
	return name, size
}

// isMoment allows the hyphen of kN-m, which anywhere else is a minus sign.
func isMoment(force, length string) bool {
	f, _ := unit.Parse(force)
	l, _ := unit.Parse(length)
	return (f.Dimension == unit.KN.Dimension || force == "t" || force == "kg") && l.Dimension == unit.MM.Dimension
}

// readUnitTerm reads a simple unit and its power: mm, mm2, mm^2, mm², sq.mm.
func readUnitTerm(text string) (name string, size int) {
	for _, old := range [...]struct{ prefix, power string }{{"sq.", "2"}, {"sq ", "2"}, {"cu.", "3"}} {
		if len(text) > 3 && strings.EqualFold(text[:3], old.prefix) {
			n := letterCount(text[3:])
			if name, ok := simpleUnit(text[3 : 3+n]); ok && endsWord(text[3+n:]) {
				return name + old.power, 3 + n
			}
		}
	}
	size = letterCount(text)
	name, ok := simpleUnit(text[:size])
	if !ok {
		return "", 0
	}
	power, n := readUnitPower(text[size:])
	if !endsWord(text[size+n:]) {
		return "", 0
	}
	if n == 0 {
		return name, size
	}
	if _, ok := unit.Parse(name + power); !ok {
		return "", 0
	}
	return name + power, size + n
}

func endsWord(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return !isLetter(r) && !isDigit(rest, 0)
}

func letterCount(text string) int {
	if strings.HasPrefix(text, "%") {
		return 1
	}
	for i, r := range text {
		if !isLetter(r) && (i > 0 || r != '°') {
			return i
		}
	}
	return len(text)
}

func readUnitPower(text string) (power string, size int) {
	if power, size = readSuperscript(text); size == 0 {
		start := 0
		if strings.HasPrefix(text, "^-") {
			start = 2
		} else if strings.HasPrefix(text, "^") {
			start = 1
		}
		size = digitsFrom(text, start)
		if size == start || strings.HasPrefix(text[size:], ".") && isDigit(text, size+1) {
			return "", 0
		}
		power = strings.TrimPrefix(text[:size], "^")
	}
	if strings.HasPrefix(power, "-") {
		return "^" + power, size
	}
	return power, size
}

// unitHint suggests the unit that a word was meant to be.
func unitHint(word, otherwise string) string {
	return nearest.Hint(word, append([]string{"mm", "m", "kN", "MPa", "kNm", "mm2", "cm2", "cm3", "cm4"}, unit.Names()...), otherwise)
}
