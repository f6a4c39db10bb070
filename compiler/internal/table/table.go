// Package table reads tables as people save them: CSV, tab-separated text and xlsx, in any common
// encoding, under title rows, with either decimal mark. What could mean two things is an error that names
// the file, the row and the column.
package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// The limits on what a file holds, beside the compiler's on its size. Each is well above a real job.
const (
	mostUnpacked = 128 << 20 // of a workbook
	mostRows     = 500_000
	mostColumns  = 256
	mostCells    = 10_000_000
	mostTitles   = 50 // rows above the header that are not empty
)

// Want says which tables to read from a file.
type Want struct {
	// Header knows the header row by the keys of its cells.
	Header func(keys []string) bool
	// Hint says what the header must hold, for when there is none.
	Hint string
	// Sheet is the one sheet of a workbook to read. If it is empty, every sheet that has a header is read.
	Sheet string
}

// Table is a header and the rows under it.
type Table struct {
	File    string
	Sheet   string // empty for text
	Columns []Column
	Rows    []Row // none is empty

	headerLine    int
	marks         marks
	decimalCommas bool // semicolons part its cells and commas its decimals, so a bare comma parts no list
}

// Row is one row. It has a cell for each column, with no space around it.
type Row struct {
	Line  int // counted from 1, as an editor or a spreadsheet shows it
	Cells []string
}

// grid is the rows of a text file or of one sheet that are not empty, each as long as it was saved.
type grid struct {
	sheet     string
	delimiter rune // 0 for a sheet
	rows      []Row
	// inspect, if set, finds what a row's text does not show. It may fill in cells.
	inspect func(t *Table, row Row) error
}

// Read finds the tables of a file, which is told from its content, not its name. There is one for each
// header row, and at least one. The error is a diag.Diagnostic.
func Read(file string, content []byte, want Want) ([]*Table, error) {
	switch {
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, fault(file, 1, "this is an old .xls workbook, or one with a password", "save it as .xlsx or .csv, without a password")
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return readWorkbook(file, content, want)
	case want.Sheet != "":
		return nil, fault(file, 1, "this file is text, so it has no sheet "+want.Sheet, "leave out sheet")
	}
	g, err := readText(file, content, want)
	if err != nil {
		return nil, err
	}
	return g.tables(file, want)
}

const splitHint = "split it, or export only what is to be checked"

func fault(file string, line int, message, hint string) error {
	return diag.Diagnostic{Span: diag.Span{File: file, Line: line, Column: 1}, Message: message, Hint: hint}
}

func tooManyRows(file string) error {
	return fault(file, 1, fmt.Sprintf("the table has more than the limit of %d rows", mostRows), splitHint)
}

func tooManyColumns(file string, line int) error {
	return fault(file, line, fmt.Sprintf("the row has more than the limit of %d columns", mostColumns), "")
}

func tooManyCells(file string) error {
	return fault(file, 1, fmt.Sprintf("the table has more than the limit of %d cells", mostCells), splitHint)
}

func noHeader(file string, want Want) error {
	return fault(file, 1, "no header row was found", want.Hint)
}

// add keeps a row unless it is empty.
func (g *grid) add(line int, cells []string) {
	empty := true
	for i, cell := range cells {
		cells[i] = trim(cell)
		empty = empty && cells[i] == ""
	}
	if !empty {
		g.rows = append(g.rows, Row{Line: line, Cells: cells})
	}
}

// header is the place of the first header row, or -1.
func (g *grid) header(want Want) int {
	return slices.IndexFunc(g.rows[:min(len(g.rows), mostTitles)], func(row Row) bool { return want.Header(keys(row.Cells)) })
}

// tables cuts a grid that has a header at each header row, since exports repeat it or follow one table with another.
func (g *grid) tables(file string, want Want) ([]*Table, error) {
	var tables []*Table
	for rest := g.rows[g.header(want):]; len(rest) > 0; {
		end := 1
		for end < len(rest) && (hasNumber(rest[end].Cells) || !want.Header(keys(rest[end].Cells))) {
			end++
		}
		t, err := g.table(file, rest[0], rest[1:end])
		if err != nil {
			return nil, err
		}
		tables, rest = append(tables, t), rest[end:]
	}
	return tables, nil
}

func (g *grid) table(file string, header Row, body []Row) (*Table, error) {
	t := &Table{File: file, Sheet: g.sheet, headerLine: header.Line}
	for _, cell := range header.Cells {
		t.Columns = append(t.Columns, readHeading(cell))
	}
	if len(body) > 0 && isUnitRow(body[0].Cells) {
		if err := t.takeUnits(body[0]); err != nil {
			return nil, err
		}
		body = body[1:]
	}
	body = slices.DeleteFunc(slices.Clone(body), isCaption)
	trailing := g.delimiter != ',' || endAlike(body)
	for _, row := range body {
		if err := t.fits(row, trailing); err != nil {
			return nil, err
		}
		row.Cells = append(row.Cells, make([]string, max(0, len(t.Columns)-len(row.Cells)))...)[:len(t.Columns)]
		if g.inspect != nil {
			if err := g.inspect(t, row); err != nil {
				return nil, err
			}
		}
		t.Rows = append(t.Rows, row)
	}
	t.marks = survey(t.Rows, g.delimiter)
	t.decimalCommas = g.delimiter == ';' && t.marks.comma == decimal
	return t, nil
}

// isCaption knows the line that analysis programs put above each of their tables.
func isCaption(row Row) bool { return strings.HasPrefix(row.Cells[0], "TABLE:") }

// endAlike reports whether there are several rows, all of one length. Empty cells past the header are then
// the writer's habit, not the sign of a cell that a comma has split.
func endAlike(rows []Row) bool {
	return len(rows) > 1 && !slices.ContainsFunc(rows, func(row Row) bool { return len(row.Cells) != len(rows[0].Cells) })
}

// fits refuses a row that has something under no heading, or a spreadsheet's error in place of a value.
func (t *Table) fits(row Row, mayTrail bool) error {
	const commaHint = `put quotes round a cell that holds a comma, as in "1,30,000"`
	for i, cell := range row.Cells {
		switch {
		case cell != "" && (i >= len(t.Columns) || t.Columns[i].Key == ""):
			return t.Fault(row, i, fmt.Sprintf("%q stands under no heading", cell), "give the column a heading, or "+commaHint)
		case slices.Contains([]string{"#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#N/A"}, cell):
			return t.Fault(row, i, "the cell holds the spreadsheet error "+cell, "mend its formula")
		}
	}
	if len(row.Cells) > len(t.Columns) && !mayTrail {
		return t.Fault(row, len(t.Columns), fmt.Sprintf("the row has %d cells, but the header has %d", len(row.Cells), len(t.Columns)), commaHint)
	}
	return nil
}

// Header is the header as a row, for Span and Fault.
func (t *Table) Header() Row { return Row{Line: t.headerLine} }

// Span is the place of a cell.
func (t *Table) Span(row Row, column int) diag.Span {
	return diag.Span{File: t.File, Line: row.Line, Column: column + 1}
}

// Fault is an error at a cell. Its message names the column, and the sheet if there is one.
func (t *Table) Fault(row Row, column int, message, hint string) diag.Diagnostic {
	place := fmt.Sprintf("row %d, column %d", row.Line, column+1)
	if column < len(t.Columns) && t.Columns[column].Title != "" {
		place = fmt.Sprintf("row %d, column %q", row.Line, t.Columns[column].Title)
	}
	if t.Sheet != "" {
		place = fmt.Sprintf("sheet %q, %s", t.Sheet, place)
	}
	return diag.Diagnostic{Span: t.Span(row, column), Message: place + ": " + message, Hint: hint}
}

// Find is the place of the one column that has any of the keys, or -1. Two such columns are an error.
func (t *Table) Find(keys ...string) (int, error) {
	found := -1
	for i, c := range t.Columns {
		if !slices.Contains(keys, c.Key) {
			continue
		}
		if found >= 0 {
			return -1, t.Fault(t.Header(), i, fmt.Sprintf("this column repeats column %d", found+1), "remove one of them")
		}
		found = i
	}
	return found, nil
}
