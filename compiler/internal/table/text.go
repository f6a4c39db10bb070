package table

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/internal/textfile"
)

const delimiters = "\t;,|"

// readText splits text at whichever delimiter gives it a header.
func readText(file string, content []byte, want Want) (*grid, error) {
	text := textfile.Decode(content)
	if err := checkSize(file, text); err != nil {
		return nil, err
	}
	var delimiter rune
	widest := 0
	for _, d := range delimiters {
		if width := headerWidth(text, d, want); width > widest {
			delimiter, widest = d, width
		}
	}
	if widest == 0 {
		return nil, noHeader(file, want)
	}
	g, err := split(file, text, delimiter, false)
	if errors.Is(err, csv.ErrBareQuote) {
		g, err = split(file, text, delimiter, true)
	}
	if broken := (*csv.ParseError)(nil); errors.As(err, &broken) {
		return nil, unclosed(file, broken.StartLine)
	}
	if err == nil && g.header(want) < 0 {
		return nil, noHeader(file, want)
	}
	return g, err
}

func unclosed(file string, line int) error {
	return fault(file, line, "a quote in this row is not closed where its cell ends", `close it; inside quotes, write "" for a quote`)
}

// checkSize refuses text that is past a limit before any of it is split.
func checkSize(file, text string) error {
	const longestLine = 1 << 16
	if strings.Count(text, "\n") > mostRows {
		return tooManyRows(file)
	}
	for _, d := range delimiters {
		if strings.Count(text, string(d)) > mostCells {
			return tooManyCells(file)
		}
	}
	number := 0
	for line := range strings.Lines(text) {
		if number++; len(line) > longestLine {
			return fault(file, number, "the line is longer than the limit of 65536 bytes", "save the table as CSV or xlsx")
		}
	}
	return nil
}

func newReader(text string, delimiter rune, lenient bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = delimiter, -1, lenient, delimiter != '\t'
	return r
}

// headerWidth is the number of cells of the header row that a delimiter gives, or 0.
func headerWidth(text string, delimiter rune, want Want) int {
	r := newReader(text, delimiter, true)
	for seen := 0; seen < mostTitles; {
		cells, err := r.Read()
		if err != nil {
			break
		}
		if len(cells) <= mostColumns && want.Header(keys(cells)) {
			return len(cells)
		}
		if strings.Join(cells, "") != "" {
			seen++
		}
	}
	return 0
}

// split reads the rows. If lenient, it lets a quote stand inside a cell, as in 5" pipe; a cell must then
// keep to one line, lest an unclosed quote swallow the rows below it.
func split(file, text string, delimiter rune, lenient bool) (*grid, error) {
	g := &grid{delimiter: delimiter}
	r := newReader(text, delimiter, lenient)
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return g, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := r.FieldPos(0)
		switch {
		case len(cells) > mostColumns:
			return nil, tooManyColumns(file, line)
		case lenient && slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") }):
			return nil, unclosed(file, line)
		case len(cells) == 1 && cells[0] == "\x1a": // the end mark of DOS
			continue
		}
		g.add(line, cells)
	}
}
