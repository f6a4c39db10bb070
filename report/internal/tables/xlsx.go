package tables

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/steelcalc/steelcalc/report/internal/content"
)

// XLSX writes a workbook of three sheets: the summary, the take-off and the record of the sources.
func XLSX(w io.Writer, r *content.Report) (err error) {
	b := workbook{File: excelize.NewFile(), styles: map[look]int{}}
	defer func() { err = errors.Join(err, b.Close()) }()
	b.keep(b.SetSheetName(b.GetSheetName(0), "Summary"))
	b.keep(b.SetDocProps(&excelize.DocProperties{Title: r.Title(), Creator: r.Program()}))
	for _, t := range []table{summary(r), takeOff(r), provenance(r)} {
		b.sheet(t)
	}
	if b.err != nil {
		return b.err
	}
	return b.Write(w)
}

func provenance(r *content.Report) table {
	t := table{name: "Record", heads: []string{"Project", r.Title()}}
	add := func(label, value string) { t.rows = append(t.rows, row{cells: []cell{text(label), text(value)}}) }
	for _, pair := range r.Particulars() {
		add(pair[0], pair[1])
	}
	add("Made by", r.Program())
	for _, d := range r.Digests() {
		add("SHA-256 of "+d.Name, d.SHA256)
	}
	return t
}

// workbook keeps the first error in writing a file.
type workbook struct {
	*excelize.File
	styles map[look]int
	err    error
}

func (b *workbook) keep(err error) {
	if b.err == nil {
		b.err = err
	}
}

// look is the format of a cell.
type look struct {
	head, strong, isNumber bool
	decimals               int
}

func (b *workbook) style(l look) int {
	if id, known := b.styles[l]; known {
		return id
	}
	const asText = 49 // so that it stays text when the cell is edited
	style := excelize.Style{NumFmt: asText, Font: &excelize.Font{Bold: l.head || l.strong}}
	if l.isNumber {
		style.NumFmt, style.CustomNumFmt = 0, new(strings.TrimSuffix("0."+strings.Repeat("0", l.decimals), "."))
	}
	if l.head {
		style.Font.Color, style.Fill = "FFFFFF", excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"17365D"}}
	}
	id, err := b.NewStyle(&style)
	b.keep(err)
	b.styles[l] = id
	return id
}

func (b *workbook) sheet(t table) {
	_, err := b.NewSheet(t.name)
	b.keep(err)
	b.keep(b.SetPanes(t.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i, head := range t.heads {
		const widest = 66
		column, width := string(rune('A'+i)), utf8.RuneCountInString(head)
		b.cell(t.name, column+"1", text(head), look{head: true})
		for j, r := range t.rows {
			c := r.cells[i]
			b.cell(t.name, column+strconv.Itoa(j+2), c, look{strong: r.strong, isNumber: c.isNumber, decimals: c.decimals})
			width = max(width, utf8.RuneCountInString(c.text))
		}
		b.keep(b.SetColWidth(t.name, column, column, float64(min(width, widest)+3)))
	}
}

// cell stores text as a string, which no spreadsheet evaluates.
func (b *workbook) cell(sheet, name string, c cell, l look) {
	switch {
	case c.isNumber:
		b.keep(b.SetCellFloat(sheet, name, c.number, -1, 64))
	case c.text == "":
		return
	default:
		b.keep(b.SetCellStr(sheet, name, c.text))
	}
	b.keep(b.SetCellStyle(sheet, name, name, b.style(l)))
}
