package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

var named = Want{Header: func(keys []string) bool { return slices.Contains(keys, "name") }}

// digest reads a file and writes out every row: a first cell of text, then numbers in their columns' units.
func digest(content []byte) (string, error) {
	tables, err := Read("t.csv", content, named)
	if err != nil {
		return "", err
	}
	var words []string
	for _, t := range tables {
		for _, row := range t.Rows {
			words = append(words, row.Cells[0])
			for i, c := range t.Columns[1:] {
				if c.Key == "" {
					continue
				}
				number, err := t.Number(row, i+1)
				if err != nil {
					return "", err
				}
				u, _ := ParseUnit(c.Unit)
				words = append(words, fmt.Sprintf("%s=%g%s", c.Key, number, u.Name))
			}
		}
	}
	return strings.Join(words, " "), nil
}

const (
	clean = "name,length (m),dead (N)\nTé1,2.4,130000\nT2,1.234,-5\n"
	read  = "Té1 length=2.4m dead=130000N T2 length=1.234m dead=-5N"
)

func sheet(t testing.TB, edit func(*excelize.File) error, rows ...[]any) []byte {
	t.Helper()
	f := excelize.NewFile()
	var errs []error
	for i, row := range rows {
		errs = append(errs, f.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
	if edit != nil {
		errs = append(errs, edit(f))
	}
	saved, err := f.WriteToBuffer()
	if err = errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return saved.Bytes()
}

func variants(t testing.TB) map[string]string {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, ",", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String(clean)
	return map[string]string{
		"clean":              clean,
		"byte-order mark":    "\ufeff" + clean,
		"UTF-16 with tabs":   utf16,
		"Windows-1252":       windows,
		"CRLF":               strings.ReplaceAll(clean, "\n", "\r\n"),
		"decimal commas":     "sep=;\nname;length (m);dead (N)\nTé1;2,4;130000\nT2;1,234;-5\n",
		"continental groups": "name;length (m);dead (N)\nTé1;2,4;130.000,0\nT2;1,234;-5\n",
		"semicolons, points": strings.ReplaceAll(clean, ",", ";"),
		"lakhs":              strings.Replace(clean, "130000", `"1,30,000"`, 1),
		"thousands":          strings.Replace(clean, "130000", `"130,000"`, 1),
		"spaced thousands":   strings.Replace(clean, "130000", "130\u00a0000", 1),
		"minus sign":         strings.Replace(clean, "-5", "\u22125", 1),
		"exponent":           strings.Replace(clean, "130000", "1.3E+05", 1),
		"titles, empty rows": "Bracing, 5\" pipe\n\n,,\n" + strings.ReplaceAll(clean, "\n", "\n,,\n\n"),
		"headings":           " NAME , Length [M] ,Dead_N\nTé1, 2.4 , 130000\nT2,1.234,-5",
		"row of units":       "TABLE:  Ties\nName,Length,Dead\nText,m,N\nTé1,2.4,130000\nT2,1.234,-5\n",
		"header again":       "name,length m,dead in N\nTé1,2.4,130000\nTABLE: more\nname,length m,dead N\nT2,1.234,-5\n",
		"trailing commas":    strings.ReplaceAll(clean, "\n", ",,\n"),
		"workbook": string(sheet(t, func(f *excelize.File) error { _, err := f.NewSheet("Notes"); return err },
			[]any{"Bracing"}, nil, []any{"Name", "Length\n(m)", "Dead (N)"}, []any{"Té1", math.Nextafter(2.4, 3), "1,30,000"}, []any{"T2", 1.234, -5})),
	}
}

func TestEveryWayOfSavingReadsAlike(t *testing.T) {
	for name, content := range variants(t) {
		if got, err := digest([]byte(content)); got != read {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func bomb(t *testing.T) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, UncompressedSize64: mostUnpacked + 1})
	if err = errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestWhatIsNotClearIsAnErrorAtItsCell(t *testing.T) {
	header, row := []any{"name", "a", "b"}, []any{"T1", 1}
	for _, c := range []struct{ content, want string }{
		{"name;a\nT1;1,234\n", `t.csv:2:2: row 2, column "a": it is not clear what number 1,234 is`},
		{"name;a\nT1;1.234\n", "t.csv:2:2: "},
		{"name;a;b\nT1;4.6;1,234\n", "t.csv:2:3: "},
		{"name;a;b\nT1;2,5;1.234\n", "t.csv:2:3: "},
		{"name\ta\nT1\t130,000\n", "t.csv:2:2: "},
		{"name,a\nT1,\"1,2,3\"\n", "t.csv:2:2: "},
		{"name,a\nT1,130,000\n", `t.csv:2:3: row 2, column 3: "000" stands under no heading`},
		{"name,a,b\nT1,130,000,\n", "the row has 4 cells"},
		{"name,a\nT1,(120)\n", "negative"},
		{"name,a\nT1,#REF!\n", "spreadsheet error"},
		{"name,a\nT1,NaN\n", "not a number"},
		{"name,a\nT1,1e999\n", "not a number"},
		{"name,a\nT1,\n", "empty"},
		{"name,a\n\"T1,1\nT2,2\n", "t.csv:2:1: a quote"},
		{"name,a\nT\"0,1\n\"T1,1\nT2,2\n", "t.csv:3:1: a quote"},
		{"name,a (m)\n,mm\nT1,1\n", "the unit is mm here"},
		{"label,a\nT1,1\n", "no header"},
		{"\xd0\xcf\x11\xe0", ".xls"},
		{"PK\x03\x04 cut short", "cannot be read"},
		{string(sheet(t, func(f *excelize.File) error { return f.SetCellFormula("Sheet1", "C2", "B2*2") }, header, row)), "no saved result"},
		{string(sheet(t, func(f *excelize.File) error { return f.MergeCell("Sheet1", "B2", "C2") }, header, row)), `sheet "Sheet1", row 2, column "b": the cell is merged`},
		{string(sheet(t, func(f *excelize.File) error { return f.SetCellValue("Sheet1", "XFD2", 1) }, header, row)), "limit of 256 columns"},
		{bomb(t), "unpacks to more than the limit"},
		{strings.Repeat("\n", mostRows+1), "limit of 500000 rows"},
		{strings.Repeat(",", mostCells+1), "cells"},
		{"name,a\n" + strings.Repeat("x", 70_000), "t.csv:2:1: the line is longer"},
	} {
		if got, err := digest([]byte(c.content)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %q, %v; want %s", c.content, got, err, c.want)
		}
	}
}

func TestCellsMergedDownShareTheirValue(t *testing.T) {
	content := sheet(t, func(f *excelize.File) error { return f.MergeCell("Sheet1", "B2", "B3") }, []any{"name", "a"}, []any{"T1", 7}, []any{"T2"})
	if got, err := digest(content); got != "T1 a=7 T2 a=7" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestPlainKeepsListsApartFromDecimals(t *testing.T) {
	for content, want := range map[string]string{
		"name,a\nB1,\"4, 5.5\"\n":        "4, 5.5",
		"name;a\nB1;4,5, 6\n":            "4.5, 6",
		"name;a\nB1;2,5 kN at 1,250 m\n": "2.5 kN at 1.250 m",
		"name,a\nB1,\"4,5\"\n":           "",
		"name;a\nB1;max(1,5)\n":          "",
	} {
		tables, err := Read("t.csv", []byte(content), named)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := tables[0].Plain(tables[0].Rows[0], 1, true); (err != nil) != (want == "") || err == nil && got != want {
			t.Errorf("%q: got %q, %v", content, got, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, content := range variants(f) {
		f.Add([]byte(content))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		got, err := digest(content)
		var fault diag.Diagnostic
		if err != nil && (!errors.As(err, &fault) || fault.Span.Line < 1 || fault.Span.Column < 1) {
			t.Errorf("an error with no place: %v", err)
		}
		if again, _ := digest(content); again != got {
			t.Errorf("read as %q, then as %q", got, again)
		}
	})
}
