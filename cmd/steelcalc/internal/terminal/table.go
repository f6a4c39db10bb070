package terminal

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
)

// Table prints a line for each item, then what would mend each failure, the warnings, and the tally.
func (s Screen) Table(r *record.Record, withFiles bool) error {
	rows := [][]cell{{{"File", bold, false}, {"Item", bold, false}, {"Kind", bold, false}, {"Section", bold, false},
		{"Governing check", bold, false}, {"Utilisation", bold, true}, {"Verdict", bold, false}}}
	var remarks strings.Builder
	for _, item := range r.Items() {
		governing, utilisation := "", ""
		if item.Headline != nil {
			governing = record.Plain(item.Headline.Description, item.Headline.Own)
		}
		if item.Utilisation > 0 {
			utilisation = ratio(item.Utilisation)
		}
		rows = append(rows, []cell{{text: item.Span.File}, {text: item.Name}, {text: item.Kind}, {text: item.Section},
			{text: governing}, {text: utilisation, right: true}, {text: strings.ToUpper(item.Status.String()), style: statusStyles[item.Status]}})
		remarks.WriteString(s.remarks(item))
	}
	if !withFiles {
		for i := range rows {
			rows[i] = rows[i][1:]
		}
	}
	if remarks.Len() > 0 {
		remarks.WriteString("\n")
	}
	_, err := io.WriteString(s, s.grid("", rows)+"\n"+remarks.String()+s.paint(statusStyles[r.Status()], Tally(r))+"\n")
	return err
}

// remarks lists an item's failing checks and warnings.
func (s Screen) remarks(item *record.Item) string {
	var out strings.Builder
	for _, check := range item.Checks {
		if check.Status != record.Fail {
			continue
		}
		text := record.Plain(check.Description, check.Own)
		if check.HasUtilisation {
			text += ", " + ratio(check.Utilisation)
		}
		text = strings.TrimSpace(text + ". " + record.Plain(check.Remedy, false))
		fmt.Fprintf(&out, "%s %s\n", s.paint(red, item.Name+" fails:"), s.paint(plain, text))
	}
	for _, warning := range item.Warnings {
		fmt.Fprintf(&out, "%s %s\n", s.paint(yellow, item.Name+" warning:"), s.paint(plain, record.Plain(warning, false)))
	}
	return out.String()
}

func ratio(utilisation float64) string {
	return strconv.FormatFloat(record.RoundUp(utilisation, 2), 'f', 2, 64)
}

// Tally counts a record's verdicts: "5 items: 1 fail, 4 pass".
func Tally(r *record.Record) string {
	items := r.Items()
	switch len(items) {
	case 0:
		return "no items"
	case 1:
		return "1 item: " + items[0].Status.String()
	}
	var counts [record.Fail + 1]int
	for _, item := range items {
		counts[item.Status]++
	}
	var parts []string
	for _, status := range []record.Status{record.Fail, record.Pass, record.Rated} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[status], status))
		}
	}
	return fmt.Sprintf("%d items: %s", len(items), strings.Join(parts, ", "))
}
