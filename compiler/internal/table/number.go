package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// role is what a point or a comma does in a number.
type role uint8

const (
	unknown  role = 0
	decimal  role = 1
	grouping role = 2
)

// marks holds what a table's points and commas stand for where a number alone cannot tell: 1.234, 130,000.
type marks struct{ point, comma role }

var (
	figures = regexp.MustCompile(`\d+(?:[.,]\d+)+`)
	// grouped is the whole part of a number in thousands, or in lakhs and crores.
	grouped = regexp.MustCompile(`^[1-9](?:\d{0,2}(?:_\d{3})+|\d?(?:_\d\d)+_\d{3})$`)
	// spaced is a cell of one number whose thousands are set off by spaces or apostrophes, and perhaps a unit.
	spaced    = regexp.MustCompile(`^([-+]?[1-9]\d{0,2}(?:[ '’]\d{3})+)((?:[.,]\d+)?(?: ?[a-zA-Z]\S*)?)$`)
	bracketed = regexp.MustCompile(`^\( *[\d.,]+[^()+*/-]*\)$`)
	plain     = strings.NewReplacer("\u2212", "-", "\u2013", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ")
	ungrouped = strings.NewReplacer(" ", "", "'", "", "’", "")
)

// readings lists what the last mark of some figures could be. Any mark before it must set off thousands.
func readings(text string) (last byte, could role) {
	at := strings.LastIndexAny(text, ".,")
	last = text[at]
	other := string('.' + ',' - rune(last))
	if whole := text[:at]; !strings.Contains(whole, string(last)) &&
		(!strings.Contains(whole, other) || grouped.MatchString(strings.ReplaceAll(whole, other, "_"))) {
		could |= decimal
	}
	if len(text)-at == 4 && grouped.MatchString(strings.ReplaceAll(text, string(last), "_")) {
		could |= grouping
	}
	return last, could
}

// survey settles the marks by the numbers that can be read only one way, and failing those by the delimiter.
func survey(rows []Row, delimiter rune) marks {
	var seen marks
	for _, row := range rows {
		for _, cell := range row.Cells {
			seen.note(cell)
		}
	}
	var m marks
	switch {
	case delimiter == 0: // a sheet stores its numbers with a point
		m.point = decimal
	case seen.point == grouping:
		m.point = grouping
	case seen.point&grouping == 0 && seen.comma&decimal == 0 && (delimiter != ';' || seen != marks{}):
		m.point = decimal
	}
	switch {
	case seen.comma == grouping:
		m.comma = grouping
	case seen.comma == decimal && (delimiter == ';' || seen.point&decimal == 0):
		m.comma = decimal
	case seen.comma == unknown && (delimiter == ',' || delimiter == 0 || delimiter != ';' && seen.point == decimal):
		m.comma = grouping
	}
	return m
}

// note takes in what a cell that starts with a number shows of the marks.
func (m *marks) note(cell string) {
	cell = strings.TrimLeft(cell, "+-\u2212")
	end := strings.IndexFunc(cell, func(r rune) bool { return (r < '0' || r > '9') && r != '.' && r != ',' })
	if end >= 0 {
		cell = cell[:end]
	}
	if cell = strings.TrimRight(cell, ".,"); strings.LastIndexAny(cell, ".,") < 1 {
		return
	}
	last, could := readings(cell)
	if could != decimal && could != grouping {
		return
	}
	own, other := &m.point, &m.comma
	if last == ',' {
		own, other = other, own
	}
	*own |= could
	if strings.Contains(cell, ".") && strings.Contains(cell, ",") {
		*other |= grouping
	}
}

// rewrite gives figures as the language writes them. It is false if they could be read two ways.
func (m marks) rewrite(text string) (string, bool) {
	last, could := readings(text)
	if could == decimal|grouping {
		if could = m.point; last == ',' {
			could = m.comma
		}
	}
	at := strings.LastIndexAny(text, ".,")
	whole := strings.ReplaceAll(strings.ReplaceAll(text[:at], ".", ""), ",", "")
	if could == decimal {
		return whole + "." + text[at+1:], true
	}
	return whole + text[at+1:], could == grouping
}

// Plain is a cell's text with its numbers as the language writes them: "1,30,000 N" as "130000 N", and
// "2,4" as "2.4". If the cell may hold a list, a comma that might part two values is an error.
func (t *Table) Plain(row Row, column int, list bool) (string, error) {
	cell := plain.Replace(row.Cells[column])
	if m := spaced.FindStringSubmatch(cell); m != nil {
		// With its thousands set off in that way, a mark after them can only be decimal.
		return ungrouped.Replace(m[1]) + strings.Replace(m[2], ",", ".", 1), nil
	}
	if bracketed.MatchString(cell) {
		return "", t.Fault(row, column, cell+" may be a negative number or a positive one", "write it without brackets, with a minus sign if it is negative")
	}
	var doubt error
	text := figures.ReplaceAllStringFunc(cell, func(found string) string {
		rewritten, ok := t.marks.rewrite(found)
		switch comma := strings.Contains(found, ","); {
		case comma && (strings.Contains(cell, "(") || list && !t.decimalCommas):
			doubt = t.Fault(row, column, found+" may be one number or two", "put a space after a comma that parts values, and write decimals with a point")
		case !ok:
			doubt = t.Fault(row, column, "it is not clear what number "+found+" is",
				"write it without separators for thousands; give a decimal two or four places, as in 1.2340")
		}
		return rewritten
	})
	return text, doubt
}

// Number is the number in a cell that holds nothing else.
func (t *Table) Number(row Row, column int) (float64, error) {
	text := row.Cells[column]
	if t.marks.point != decimal || !isNumber(text) {
		var err error
		if text, err = t.Plain(row, column, false); err != nil {
			return 0, err
		}
	}
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case text == "":
		return 0, t.Fault(row, column, "the cell is empty", "write 0 if there is nothing")
	case err != nil || !isNumber(text) || math.IsInf(number, 0):
		return 0, t.Fault(row, column, fmt.Sprintf("%q is not a number", row.Cells[column]), "")
	}
	return number, nil
}

// isNumber reports whether text is written only with what a plain decimal number may hold.
func isNumber(text string) bool {
	return strings.Trim(text, "0123456789.+-eE") == "" && strings.ContainsAny(text, "0123456789") && strings.Count(text, ".") <= 1
}

func hasNumber(cells []string) bool { return slices.ContainsFunc(cells, isNumber) }
