package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

type workbook struct {
	*excelize.File
	name  string
	cells int // read so far
}

func readWorkbook(file string, content []byte, want Want) (tables []*Table, err error) {
	if err := checkUnpacked(file, content); err != nil {
		return nil, err
	}
	// excelize trusts what a workbook says of itself, and can panic on one that is damaged.
	defer func() {
		if recover() != nil {
			tables, err = nil, damaged(file)
		}
	}()
	// With equal limits nothing is unpacked to disk, and so there is nothing to close.
	f, err := excelize.OpenReader(bytes.NewReader(content),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: mostUnpacked, UnzipXMLSizeLimit: mostUnpacked})
	if err != nil {
		return nil, damaged(file)
	}
	w := &workbook{File: f, name: file}
	sheets := f.GetSheetList()
	if want.Sheet != "" {
		at := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(trim(name), want.Sheet) })
		if at < 0 {
			return nil, fault(file, 1, fmt.Sprintf("the workbook has no sheet %q", want.Sheet), "its sheets are "+strings.Join(sheets, ", "))
		}
		sheets = sheets[at : at+1]
	}
	for _, sheet := range sheets {
		found, err := w.tables(sheet, want)
		if err != nil {
			return nil, err
		}
		tables = append(tables, found...)
	}
	if len(tables) == 0 {
		return nil, noHeader(file, want)
	}
	return tables, nil
}

func damaged(file string) error {
	return fault(file, 1, "the workbook cannot be read", "save it again as .xlsx or .csv")
}

// checkUnpacked goes by the sizes that the archive declares, to which the reader then holds it.
func checkUnpacked(file string, content []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return damaged(file)
	}
	var size uint64
	for _, part := range archive.File {
		if size += min(part.UncompressedSize64, mostUnpacked+1); size > mostUnpacked {
			return fault(file, 1, fmt.Sprintf("the workbook unpacks to more than the limit of %d MB", mostUnpacked>>20), "save the sheet as CSV, or "+splitHint)
		}
	}
	return nil
}

// tables reads one sheet. It stops early, with none, if the sheet has no header.
func (w *workbook) tables(sheet string, want Want) ([]*Table, error) {
	rows, err := w.Rows(sheet)
	if err != nil {
		return nil, damaged(w.name)
	}
	g, headed := &grid{sheet: sheet}, false
	for line := 1; rows.Next() && (headed || len(g.rows) < mostTitles); line++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		switch w.cells += len(cells); {
		case err != nil:
			return nil, damaged(w.name)
		case len(cells) == 0:
			continue
		case line > mostRows:
			return nil, tooManyRows(w.name)
		case w.cells > mostCells:
			return nil, tooManyCells(w.name)
		case len(cells) > mostColumns:
			return nil, tooManyColumns(w.name, line)
		}
		for i, cell := range cells {
			cells[i] = asShown(cell)
		}
		g.add(line, cells)
		headed = headed || want.Header(keys(cells))
	}
	if rows.Close() != nil {
		return nil, damaged(w.name)
	}
	if g.header(want) < 0 {
		return nil, nil
	}
	if w.mayHide() {
		g.inspect = w.inspectBlanks
	}
	return g.tables(w.name, want)
}

// asShown gives a stored number the 15 digits that a spreadsheet shows: 2.4 for 2.3999999999999999.
func asShown(cell string) string {
	const digits = 15
	if len(cell) > digits+1 && strings.Contains(cell, ".") {
		if number, err := strconv.ParseFloat(cell, 64); err == nil {
			return strconv.FormatFloat(number, 'g', digits, 64)
		}
	}
	return cell
}

// mayHide reports whether the workbook has formulas or merged cells. Only then is it worth loading a
// sheet whole to ask why a cell is blank.
func (w *workbook) mayHide() (found bool) {
	w.Pkg.Range(func(name, part any) bool {
		path, _ := name.(string)
		xml, _ := part.([]byte)
		found = strings.Contains(path, "worksheets/") && slices.ContainsFunc([]string{"mergeCell ", "<f>", "<f ", ":f>", ":f "},
			func(tag string) bool { return bytes.Contains(xml, []byte(tag)) })
		return !found
	})
	return found
}

// inspectBlanks gives a cell that is merged with those above it their value. It refuses one that is merged
// with its neighbour, or whose formula has no saved result.
func (w *workbook) inspectBlanks(t *Table, row Row) error {
	for i, cell := range row.Cells {
		if cell != "" {
			continue
		}
		name, _ := excelize.CoordinatesToCellName(i+1, row.Line) // both are within a sheet's range
		merged, err := w.GetCellValue(t.Sheet, name, excelize.Options{RawCellValue: true})
		if err != nil {
			return damaged(w.name)
		}
		row.Cells[i] = trim(asShown(merged))
		formula, _ := w.GetCellFormula(t.Sheet, name) // the sheet has just been read without error
		kind, _ := w.GetCellType(t.Sheet, name)
		switch {
		case row.Cells[i] != "" && (len(t.Rows) == 0 || t.Rows[len(t.Rows)-1].Cells[i] != row.Cells[i]):
			return t.Fault(row, i, "the cell is merged with another column's, or with the header", "unmerge it")
		case row.Cells[i] == "" && formula != "" && (kind != excelize.CellTypeFormula || !mayGiveText(formula)):
			return t.Fault(row, i, "the cell's formula has no saved result", "open the workbook in a spreadsheet and save it")
		}
	}
	return nil
}

// mayGiveText knows a formula that leaves its cell blank on purpose: IF(A1 = 0, "", A1).
func mayGiveText(formula string) bool { return strings.Contains(formula, `""`) }
