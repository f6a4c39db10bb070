package tables

import (
	"bytes"
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"github.com/steelcalc/steelcalc/report/internal/content"
)

// CSV writes the summary and then, after an empty row, the take-off. Every row has as many fields.
func CSV(w io.Writer, r *content.Report) error {
	first := summary(r)
	records := first.records(len(first.heads))
	if second := takeOff(r); len(second.rows) > 0 {
		records = append(append(records, make([]string, len(first.heads))), second.records(len(first.heads))...)
	}
	var out bytes.Buffer
	if err := csv.NewWriter(&out).WriteAll(records); err != nil {
		return err
	}
	mark := ""
	if bytes.ContainsFunc(out.Bytes(), func(r rune) bool { return r > unicode.MaxASCII }) {
		mark = "\uFEFF" // without which Excel does not read UTF-8
	}
	_, err := io.Copy(w, io.MultiReader(strings.NewReader(mark), &out))
	return err
}

func (t table) records(width int) [][]string {
	records := [][]string{make([]string, width)}
	copy(records[0], t.heads)
	for _, r := range t.rows {
		fields := make([]string, width)
		for i, c := range r.cells {
			if fields[i] = c.text; !c.isNumber {
				fields[i] = inert(c.text)
			}
		}
		records = append(records, fields)
	}
	return records
}

// inert puts an apostrophe before text that a spreadsheet would take for a formula. Where the list
// separator is a semicolon, a cell can start after one too.
func inert(text string) string {
	parts := strings.Split(text, ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeftFunc(part, isBlank), "=+-@＝＋－＠") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '"' }
