package prose

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// tie is a space at which a line does not break.
const tie = "\u00A0"

// polish respells what the engine writes in ASCII: 100x75x8, 592 mm2, 51.32e6, -3, <=.
func polish(text string) string {
	if !strings.ContainsAny(text, "0123456789=*") {
		return text
	}
	var out strings.Builder
	out.Grow(len(text) + 8)
	previous, started := "", false
	for word := range strings.SplitSeq(text, " ") {
		opened := strings.TrimLeft(word, "([")
		core := strings.TrimRight(opened, ")],.;:")
		afterNumber := isNumber(previous) && opened == word
		spelt, isUnit := respell(core, afterNumber, opened != word)
		switch {
		case !started, isUnit && afterNumber && core == "deg":
		case isUnit && afterNumber, clings(previous, core):
			out.WriteString(tie)
		default:
			out.WriteByte(' ')
		}
		out.WriteString(word[:len(word)-len(opened)])
		out.WriteString(spelt)
		out.WriteString(opened[len(core):])
		previous, started = opened, true
	}
	return out.String()
}

// respell gives the printed form of a word, and whether it is a unit.
func respell(word string, afterNumber, inBrackets bool) (spelt string, isUnit bool) {
	switch {
	case word == "":
		return word, false
	case word == "<=", word == ">=", word == "!=":
		return mathset.Relation(word), false
	case word == "*", word == "x" && afterNumber:
		return "×", false
	case isNumber(word):
		return mathset.Quantity(unit.Printed{Number: word}), false
	case isSize(word):
		return strings.ReplaceAll(word, "x", "×"), false
	}
	// A short word such as m2 may be a name, unless it stands where a unit does.
	if afterNumber || inBrackets && word != "deg" || len(word) > 2 && strings.ContainsAny(word, "2346*") {
		if _, ok := unit.Parse(word); ok {
			return mathset.Quantity(unit.Printed{Unit: word}), true
		}
	}
	return word, false
}

// clings reports whether two words belong on one line: "cl. 6.2", "ISA 100x75x8", "4 M20".
func clings(first, second string) bool {
	switch {
	case second == "":
		return false
	case second == "@", first == "@", first == "" && second == "=", first == "=" && isNumber(second):
		return true
	case isDigit(second[0]):
		return first == "cl." || first == "Table" || first == "Fig." || first == "grade" || strings.HasPrefix(first, "IS")
	}
	return isNumber(first) && len(second) > 1 && (second[0] == 'M' && isDigit(second[1]) || strings.HasPrefix(second, "IS") || isCase(second))
}

// isCase reports whether a word is a load case, such as DL.
func isCase(word string) bool { return word[0] >= 'A' && word[0] <= 'Z' && word[1] == 'L' }

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func isDecimal(word string) bool {
	return word != "" && isDigit(word[0]) && isDigit(word[len(word)-1]) && strings.Trim(word, "0123456789.") == ""
}

func isNumber(word string) bool {
	digits, exponent, scaled := strings.Cut(strings.TrimPrefix(word, "-"), "e")
	return isDecimal(digits) && (!scaled || isDecimal(strings.TrimPrefix(exponent, "-")))
}

func isSize(word string) bool {
	for part := range strings.SplitSeq(word, "x") {
		if !isDecimal(part) {
			return false
		}
	}
	return true
}
