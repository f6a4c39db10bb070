package flow

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// Table is a table that may run over many pages. Its head is repeated on each.
type Table struct {
	Columns            []Column
	Rows               []Row
	Head, Body, Strong ink.Style
	Padding            float64 // above and below each row
	Ruled              bool    // a hairline parts the rows
}

// Column is the head of a column, and how its cells are set.
type Column struct {
	Title prose.Text
	Right bool
	Least float64 // the width that it needs for cells that are drawn
	Grow  bool    // it shares whatever width the table does not need
}

// Row is one row of a table.
type Row struct {
	Cells  []prose.Text
	Strong bool
	// Draw, if set, adds to the row's first line, given the columns' left edges and the table's right one.
	Draw func(edges []float64, baseline float64)
	// Linked makes the row lead to the column To, whose page number ends the row.
	Linked bool
	To     int
}

// Gutter is the space between the columns of a table.
const Gutter = 9

// Table sets a table from the left of the column.
func (g *Galley) Table(t *Table) {
	edges := g.edges(t)
	right := edges[len(edges)-1]
	head := -1
	if slices.ContainsFunc(t.Columns, func(c Column) bool { return !c.Title.Empty() }) {
		head = len(g.Blocks)
		g.head(t, edges)
	}
	cells := make([][]prose.Text, len(t.Columns))
	for i := range t.Rows {
		first, last := len(g.Blocks), i == len(t.Rows)-1
		g.row(t, &t.Rows[i], edges, cells)
		if last && head >= 0 || t.Ruled {
			width, end := 0.25, &g.Blocks[len(g.Blocks)-1]
			if last {
				width = 0.5
			}
			g.Pad.Line(g.Left, end.Height, right, end.Height, width, canvas.Rule)
			g.Extend()
		}
		for b := first; b < len(g.Blocks) && head >= 0; b++ {
			g.Blocks[b].Head = b - head
		}
		if !last && (len(t.Rows) <= 6 || i == 0 || i == len(t.Rows)-2) {
			g.Keep()
		}
	}
}

func (g *Galley) head(t *Table, edges []float64) {
	titles, count := make([][]prose.Text, len(t.Columns)), 0
	for i, c := range t.Columns {
		titles[i] = g.Wrap(nil, c.Title, t.Head, cellWidth(edges, i))
		count = max(count, len(titles[i]))
	}
	for i, lines := range titles {
		for j, line := range lines {
			g.cell(t, edges, i, float64(count-len(lines)+j)*Leading(t.Head)+Baseline(t.Head), line, t.Head)
		}
	}
	y := float64(count)*Leading(t.Head) + 1.5
	g.Pad.Line(g.Left, y, edges[len(edges)-1], y, 0.5, canvas.Grey)
	g.End(y + 1)
	g.Keep()
}

// row sets a block for each line, so that even a row taller than a page is not cut off.
func (g *Galley) row(t *Table, row *Row, edges []float64, cells [][]prose.Text) {
	style, count := t.style(row), 1
	for i := range cells {
		if cells[i] = cells[i][:0]; i < len(row.Cells) {
			cells[i] = g.Wrap(cells[i], row.Cells[i], style, cellWidth(edges, i))
		}
		count = max(count, len(cells[i]))
	}
	first, top := len(g.Blocks), t.Padding
	for j := range count {
		baseline, height := top+Baseline(style), top+Leading(style)
		for i, lines := range cells {
			if j < len(lines) {
				g.cell(t, edges, i, baseline, lines[j], style)
			}
		}
		if j == 0 && row.Draw != nil {
			row.Draw(edges, baseline)
		}
		if right := edges[len(edges)-1]; j == 0 && row.Linked {
			g.References = append(g.References, Reference{Block: first, To: row.To, Number: canvas.Point{X: right, Y: baseline},
				Area: canvas.Rectangle{X: g.Left, Width: right - g.Left, Height: height}})
		}
		if top = 0; j == count-1 {
			height += t.Padding
		}
		g.End(height)
	}
	if count <= 12 {
		g.KeepFrom(first)
	}
}

func (t *Table) style(row *Row) ink.Style {
	if row.Strong {
		return t.Strong
	}
	return t.Body
}

func (g *Galley) cell(t *Table, edges []float64, i int, y float64, text prose.Text, style ink.Style) {
	if t.Columns[i].Right {
		g.Right(edges[i]+cellWidth(edges, i)-slack, y, text, style)
	} else {
		g.Line(edges[i], y, text, style)
	}
}

// slack keeps rounding from wrapping the very cell that set a column's width.
const slack = 0.01

func cellWidth(edges []float64, i int) float64 {
	if i == len(edges)-2 {
		return edges[i+1] - edges[i] + slack
	}
	return edges[i+1] - edges[i] - Gutter + slack
}

// NaturalWidth is the width that a table takes if nothing in it wraps.
func (g *Galley) NaturalWidth(t *Table) float64 {
	total := Gutter * float64(len(t.Columns)-1)
	for i, c := range t.Columns {
		total += max(g.widest(t, i), g.Writer.Width(c.Title, t.Head))
	}
	return total
}

// widest is the width that a column's cells need.
func (g *Galley) widest(t *Table, column int) float64 {
	width := t.Columns[column].Least
	for r := range t.Rows {
		if row := &t.Rows[r]; column < len(row.Cells) {
			width = max(width, g.Writer.Width(row.Cells[column], t.style(row)))
		}
	}
	return width
}

// edges shares out the width. Titles wrap before cells do, and the widest cells wrap first.
func (g *Galley) edges(t *Table) []float64 {
	widths, spare := make([]float64, len(t.Columns)), g.Width-Gutter*float64(len(t.Columns)-1)
	growing := 0.0
	for i, c := range t.Columns {
		widths[i] = g.widest(t, i)
		for word := range strings.FieldsSeq(c.Title.String()) {
			widths[i] = max(widths[i], min(t.Head.Width(word), g.Writer.Width(c.Title, t.Head)))
		}
		if spare -= widths[i]; c.Grow {
			growing++
		}
	}
	if spare < 0 {
		narrow(widths, t.Columns, -spare)
		spare = 0
	}
	for i, c := range t.Columns {
		if more := g.Writer.Width(c.Title, t.Head) - widths[i]; more > 0 && more <= spare {
			widths[i], spare = widths[i]+more, spare-more
		}
	}
	edges := append(make([]float64, 0, len(widths)+1), g.Left)
	for i, width := range widths {
		if t.Columns[i].Grow {
			width += spare / growing
		}
		edges = append(edges, edges[i]+width+Gutter)
	}
	edges[len(widths)] -= Gutter
	return edges
}

// narrow takes the excess off the widest columns, by halving in on the width that none may exceed.
func narrow(widths []float64, columns []Column, excess float64) {
	low, high := 0.0, slices.Max(widths)
	for range 40 {
		most, saved := (low+high)/2, 0.0
		for i, width := range widths {
			saved += max(0, width-max(most, columns[i].Least))
		}
		if saved >= excess {
			low = most
		} else {
			high = most
		}
	}
	for i := range widths {
		widths[i] = min(widths[i], max(low, columns[i].Least))
	}
}
