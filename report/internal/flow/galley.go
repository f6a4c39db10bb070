// Package flow sets paragraphs and tables in a long column, and cuts columns into pages.
// It knows nothing of what they say.
package flow

import (
	"slices"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// Block is a strip of a column that is never split between pages. Its marks have its top at y = 0.
type Block struct {
	Marks  ink.Span
	Height float64
	Before float64 // the space above it, unless it starts a page
	Keep   bool    // it stays on one page with the next
	Head   int     // how many blocks back lies the head that is repeated if this starts a page; 0 for none
}

// Reference is an area of a block that leads to another column.
type Reference struct {
	Block int
	Area  canvas.Rectangle
	To    int
	// Number, unless zero, is where the number of the page that it leads to ends, on its baseline.
	Number canvas.Point
}

// Landmark is a block that the document's outline lists.
type Landmark struct {
	Block int
	Title string
}

// Galley is a column that is being set.
type Galley struct {
	prose.Writer
	Blocks     []Block
	References []Reference
	Landmarks  []Landmark

	Left, Width float64 // of what is set next
	Limit       float64 // the height of a page

	space float64
	from  ink.Mark
	lines []prose.Text
}

// NewGalley gives an empty column for pages of the given size.
func NewGalley(width, height float64) *Galley {
	return &Galley{Writer: prose.NewWriter(new(ink.Pad)), Width: width, Limit: height}
}

// Reset empties the galley and keeps its memory.
func (g *Galley) Reset() {
	g.Pad.Reset()
	g.Blocks, g.References, g.Landmarks, g.space, g.from = g.Blocks[:0], nil, nil, 0, ink.Mark{}
}

// Space asks for at least this much space before the next block.
func (g *Galley) Space(points float64) { g.space = max(g.space, points) }

// End makes a block of all that has been written since the last.
func (g *Galley) End(height float64) { g.EndAt(g.Pad.Mark(), height) }

// EndAt makes a block of what was written from the last block up to a moment.
func (g *Galley) EndAt(to ink.Mark, height float64) {
	g.Blocks = append(g.Blocks, Block{Marks: ink.Span{From: g.from, To: to}, Height: height, Before: g.space})
	g.from, g.space = to, 0
}

// Extend adds to the last block all that has been written since.
func (g *Galley) Extend() {
	g.from = g.Pad.Mark()
	g.Blocks[len(g.Blocks)-1].Marks.To = g.from
}

// Keep holds the last block on one page with the next.
func (g *Galley) Keep() {
	if len(g.Blocks) > 0 {
		g.Blocks[len(g.Blocks)-1].Keep = true
	}
}

// KeepFrom holds the blocks from first on together.
func (g *Galley) KeepFrom(first int) {
	for i := first; i < len(g.Blocks)-1; i++ {
		g.Blocks[i].Keep = true
	}
}

// HeightFrom is the height of the blocks from first on, with the spaces between them.
func (g *Galley) HeightFrom(first int) float64 { return height(g.Blocks[first:]) }

func height(blocks []Block) float64 {
	total := 0.0
	for i := range blocks {
		if total += blocks[i].Height; i > 0 {
			total += blocks[i].Before
		}
	}
	return total
}

// Within sets something in a narrower column, whose left edge is measured from the present one.
func (g *Galley) Within(left, width float64, set func()) {
	outerLeft, outerWidth := g.Left, g.Width
	g.Left, g.Width = g.Left+left, width
	set()
	g.Left, g.Width = outerLeft, outerWidth
}

// Beside makes one block of two columns with their tops level: the blocks from first up to second, and
// those from second on. If that would be taller than most, it leaves them in sequence and reports false.
func (g *Galley) Beside(first, second int, most float64) bool {
	tall := max(height(g.Blocks[first:second]), g.HeightFrom(second))
	if tall > most || first == len(g.Blocks) {
		return false
	}
	y := 0.0
	for i := first; i < len(g.Blocks); i++ {
		b := g.Blocks[i]
		if y += b.Before; i == first || i == second {
			y = 0
		}
		g.Pad.Shift(b.Marks, 0, y)
		y += b.Height
	}
	g.Blocks[first] = Block{Marks: g.Pad.Since(g.Blocks[first].Marks.From), Height: tall, Before: g.Blocks[first].Before}
	g.Blocks = g.Blocks[:first+1]
	return true
}

// Undo takes back the blocks from first on.
func (g *Galley) Undo(first int) {
	if first < len(g.Blocks) {
		g.from, g.space = g.Blocks[first].Marks.From, g.Blocks[first].Before
		g.Pad.Undo(g.from)
		g.Blocks = g.Blocks[:first]
	}
}

// Leading is the distance between the baselines of text in a style.
func Leading(style ink.Style) float64 { return 1.25 * style.Size }

// Baseline is how far the baseline of a line lies below its top.
func Baseline(style ink.Style) float64 { return 0.9 * style.Size }

// Lines breaks text to a width. The lines last until the next call.
func (g *Galley) Lines(t prose.Text, style ink.Style, width float64) []prose.Text {
	g.lines = g.Wrap(g.lines[:0], t, style, width)
	return g.lines
}

// Paragraph sets text a block to a line, and leaves no line alone at the foot or the head of a page.
// Whatever has been written since the last block goes with its first line.
func (g *Galley) Paragraph(t prose.Text, style ink.Style) {
	lines := g.Lines(t, style, g.Width)
	for i, line := range lines {
		g.Line(g.Left, Baseline(style), line, style)
		g.End(Leading(style))
		if i == 0 && len(lines) > 1 || i == len(lines)-2 {
			g.Keep()
		}
	}
}

// Right sets a line of text that ends at x, and gives its width.
func (g *Galley) Right(x, y float64, t prose.Text, style ink.Style) float64 {
	from := g.Pad.Mark()
	width := g.Line(0, y, t, style)
	g.Pad.Shift(g.Pad.Since(from), x-width, 0)
	return width
}

// Finished copies the galley's marks into no more memory than they need.
func (g *Galley) Finished() *ink.Pad {
	pad := &ink.Pad{Canvas: canvas.Canvas{Texts: slices.Clone(g.Pad.Texts), Paths: make([]canvas.Path, 0, len(g.Pad.Paths))}}
	pad.Append(canvas.Canvas{Paths: g.Pad.Paths}, canvas.Point{})
	return pad
}
