// Package tables writes a report's summary and take-off for a spreadsheet.
package tables

import (
	"math"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

// table is one sheet.
type table struct {
	name  string
	heads []string
	rows  []row
}

type row struct {
	cells  []cell
	strong bool
}

// cell is text or a number. A number keeps the form in which it is shown, too.
type cell struct {
	text     string
	isNumber bool
	number   float64
	decimals int
}

func text(s string) cell { return cell{text: s} }

func number(value float64, decimals int) cell {
	scale := math.Pow10(decimals)
	return cell{strconv.FormatFloat(math.Round(value*scale)/scale, 'f', decimals, 64), true, math.Round(value*scale) / scale, decimals}
}

// amount is a length or a mass, which is blank if it is not known.
func amount(value float64, decimals int) cell {
	if value == 0 {
		return cell{}
	}
	return number(value, decimals)
}

func summary(r *content.Report) table {
	t := table{name: "Summary", heads: []string{
		"Item", "Kind", "Title", "Code", "Section", "Quantity", "Governing check", "Combination", "Utilisation", "Verdict"}}
	for _, s := range r.SummaryRows() {
		it, utilisation := s.Item, cell{}
		if s.HasUtilisation {
			utilisation = number(record.RoundUp(it.Utilisation, 3), 3)
		}
		t.rows = append(t.rows, row{strong: it.Status == record.Fail, cells: []cell{
			text(it.Name), text(it.Kind), text(it.Title), text(content.Code(it)), text(it.Section), number(float64(max(1, it.Quantity)), 0),
			text(record.Plain(s.Governs.Text, s.Governs.Own)), text(s.Combination), utilisation, text(s.Verdict),
		}})
	}
	return t
}

func takeOff(r *content.Report) table {
	t := table{name: "Take-off", heads: []string{"Section or fastener", "Grade", "Used in", "Number", "Length (m)", "Mass (kg)", "Note"}}
	note := func(partial bool) cell {
		if partial {
			return text("Omits pieces whose length is not stated")
		}
		return cell{}
	}
	add := func(stocks []content.Stock) {
		for _, s := range stocks {
			t.rows = append(t.rows, row{cells: []cell{
				text(s.Name), text(s.Grade), text(s.Items), number(float64(s.Count), 0), amount(s.Length, 2), amount(s.Mass, 1), note(s.Partial)}})
		}
	}
	all := r.TakeOff()
	add(all.Steel)
	if len(all.Steel) > 0 {
		t.rows = append(t.rows, row{strong: true, cells: []cell{text("Total steel"), {}, {}, {}, {}, amount(all.Mass, 1), note(all.Partial)}})
	}
	add(all.Fasteners)
	return t
}
