// Package randomdesign draws items of every kind at random, and writes each in several ways, for property tests.
package randomdesign

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Name is the name of every item that is drawn.
const Name = "X"

// Design is one item. In its statements a quantity stands in angle brackets, after a letter for its role:
// <F 60 kN> is a load, <L 2400 mm> a length that buckles, and <Q 10 mm> any other.
type Design struct {
	Kind       string
	Statements []string
}

// Style is a way of writing a design. The zero value writes it as it was drawn.
type Style struct {
	MoreLoad, MoreLength float64 // as shares
	OtherUnits           bool
}

var quantity = regexp.MustCompile(`<([FLQ]) (\S+) (\S+)>`)

// otherUnits gives another unit for each that the designs use, and how many of it make one.
var otherUnits = map[string]struct {
	name string
	per  float64
}{
	"mm": {"cm", 0.1}, "m": {"mm", 1000}, "kN": {"N", 1000}, "kN/m": {"N/cm", 10}, "kNm": {"N*mm", 1e6},
	"kN/m2": {"Pa", 1000}, "MPa": {"kN/cm2", 0.1},
}

// Source writes the design.
func (d Design) Source(style Style) string {
	body := quantity.ReplaceAllStringFunc(strings.Join(d.Statements, "\n  "), func(marked string) string {
		parts := quantity.FindStringSubmatch(marked)
		value, _ := strconv.ParseFloat(parts[2], 64)
		switch parts[1] {
		case "F":
			value *= 1 + style.MoreLoad
		case "L":
			value *= 1 + style.MoreLength
		}
		name := parts[3]
		if style.OtherUnits {
			name, value = otherUnits[name].name, value*otherUnits[name].per
		}
		return strconv.FormatFloat(value, 'g', 12, 64) + " " + name
	})
	return fmt.Sprintf("%s %s {\n  %s\n}\n", d.Kind, Name, body)
}

// Set gives the design with a value for a key, such as "section" or "bolts.count", in place of any that it had.
func (d Design) Set(key, value string) Design {
	d.Statements = slices.Clone(d.Statements)
	outer, inner, nested := strings.Cut(key, ".")
	at := slices.IndexFunc(d.Statements, func(s string) bool { return strings.HasPrefix(s, outer+" ") })
	switch {
	case !nested && at < 0:
		d.Statements = append(d.Statements, key+" = "+value)
	case !nested:
		d.Statements[at] = key + " = " + value
	case at < 0:
		d.Statements = append(d.Statements, outer+" { "+inner+" = "+value+" }")
	default:
		without := regexp.MustCompile(`\b`+inner+` = [^;}]*;?`).ReplaceAllString(d.Statements[at], "")
		d.Statements[at] = strings.Replace(without, "{", "{ "+inner+" = "+value+";", 1)
	}
	return d
}
