package table

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Column is one heading, taken apart.
type Column struct {
	Title string // without its unit: "Output Case"
	Key   string // the title's letters and digits, in lower case: "outputcase"
	Unit  string // as written, in the heading or in the row below it; empty if there is none
}

// Key is the letters and digits of a title, in lower case.
func Key(title string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, title)
}

func keys(cells []string) []string {
	all := make([]string, len(cells))
	for i, cell := range cells {
		all[i] = readHeading(cell).Key
	}
	return all
}

func trim(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

// readHeading reads "length (m)", "Length [m]", "length in m", "dead_kN" and "Fx kN".
func readHeading(cell string) Column {
	title, name := strings.TrimRight(strings.Join(strings.Fields(cell), " "), ":* "), ""
	if open := strings.LastIndexAny(title, "(["); open > 0 && strings.ContainsAny(title[len(title)-1:], ")]") {
		title, name = title[:open], strings.TrimPrefix(strings.Trim(title[open+1:len(title)-1], "_ "), "in ")
	} else if gap := strings.LastIndexAny(title, " _"); gap > 0 && standsAsUnit(title[gap+1:]) {
		title, name = strings.TrimSuffix(title[:gap], " in"), title[gap+1:]
	}
	title = strings.TrimRight(title, " _,")
	return Column{Title: title, Key: Key(title), Unit: name}
}

// standsAsUnit reports whether a heading's last word is a unit. Most single letters are subscripts: I_t.
func standsAsUnit(word string) bool {
	_, ok := ParseUnit(word)
	return ok && (len(word) > 1 || strings.Contains("mMN", word))
}

// tonnes are the names that analysis programs give the weight of a tonne.
var tonnes = []string{"tonf", "mton"}

// mark is a name such as T2 or M3, which would otherwise be read as a power of a unit.
var mark = regexp.MustCompile(`^[A-Zgsth]\d+$`)

// ParseUnit reads a unit in any spelling that the language or an analysis program uses: "KN-m", "Tonf".
func ParseUnit(text string) (unit.Unit, bool) {
	const longest = 24
	if text = strings.Join(strings.Fields(text), "*"); text == "" || len(text) > longest || mark.MatchString(text) {
		return unit.Unit{}, false
	}
	for _, name := range tonnes {
		if len(text) >= len(name) && strings.EqualFold(text[:len(name)], name) {
			text = "tf" + text[len(name):]
		}
	}
	tree, err := dsl.ParseExpression("1 " + strings.ReplaceAll(text, "*/*", "/"))
	if err != nil || tree.Kind != formula.Number || tree.Unit == unit.None {
		return unit.Unit{}, false
	}
	return tree.Unit, true
}

// unitOfCell is the unit that a cell of a row of units names. It is false if the cell is something else.
func unitOfCell(cell string) (string, bool) {
	cell = strings.Trim(cell, "()[] ")
	switch strings.ToLower(cell) {
	case "", "-", "text", "unitless", "yes/no":
		return "", true
	}
	if _, ok := ParseUnit(cell); !ok {
		return "", false
	}
	return cell, true
}

// isUnitRow knows the row of units that some programs put under the header. Some column of it has no unit.
// It may hold other words only if it has several units, as no row of values has.
func isUnitRow(cells []string) bool {
	const several = 3
	units, others := 0, 0
	for _, cell := range cells {
		if name, ok := unitOfCell(cell); !ok {
			others++
		} else if name != "" {
			units++
		}
	}
	return units < len(cells) && (others == 0 || units >= several && units > others)
}

func (t *Table) takeUnits(row Row) error {
	for i, cell := range row.Cells[:min(len(row.Cells), len(t.Columns))] {
		name, _ := unitOfCell(cell)
		if had := t.Columns[i].Unit; name != "" && had != "" && had != name {
			return t.Fault(row, i, fmt.Sprintf("the unit is %s here, but %s in the heading", name, had), "give it once")
		}
		if name != "" {
			t.Columns[i].Unit = name
		}
	}
	return nil
}
