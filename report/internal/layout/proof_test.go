package layout

import (
	"cmp"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// proof is a report's pages, made and inspected.
type proof struct {
	*Sheets
	printed []canvas.Page
}

// prove lays out a record, and fails the test if any mark is outside the margins or any text overlaps other text.
func prove(t rapid.TB, r *record.Record, o content.Options) proof {
	t.Helper()
	sheets, err := Set(content.New(r, o))
	if err != nil {
		t.Fatal(err)
	}
	p := proof{Sheets: sheets}
	for n := range sheets.Count() {
		page := sheets.Printer()(n)
		p.printed = append(p.printed, page)
		p.checkMargins(t, n)
		checkOverlaps(t, n, page.Texts)
	}
	return p
}

// core is the box of a text's capitals, less the little by which italics and scripts tuck into each other.
func core(text canvas.Text) canvas.Rectangle {
	width, height, tuck := ink.Style{Face: text.Face, Size: text.Size}.Width(text.String), 0.64*text.Size, 0.1*text.Size
	if text.Rotated {
		return canvas.Rectangle{X: text.At.X - height, Y: text.At.Y - width + tuck, Width: height, Height: width - 2*tuck}
	}
	return canvas.Rectangle{X: text.At.X + tuck, Y: text.At.Y - height, Width: width - 2*tuck, Height: height}
}

func (p proof) checkMargins(t rapid.TB, n int) {
	t.Helper()
	inside := func(r canvas.Rectangle, left float64) bool {
		return r.X >= left-1 && r.X+r.Width <= p.Width-marginRight+1 && r.Y >= marginTop-1 && r.Y+r.Height <= p.Height-marginBottom+1
	}
	for _, text := range p.printed[n].Texts {
		inBody := text.At.Y <= p.Height-bodyBottom+0.5 || text.Size <= footerStyle.Size && text.At.Y == p.Height-marginBottom-2
		if !inside(core(text), marginLeft) || !inBody {
			t.Errorf("sheet %d: %q at %v is outside the margins", n+1, text.String, text.At)
		}
		if _, ok := text.Face.Width(text.String); !ok {
			t.Errorf("sheet %d: the face of %q lacks a glyph", n+1, text.String)
		}
	}
	for _, path := range p.printed[n].Paths {
		if !inside(path.Bounds(), marginLeft-10) { // a change bar stands in the margin
			t.Errorf("sheet %d: a line at %v is outside the margins", n+1, path.Bounds())
		}
	}
}

func checkOverlaps(t rapid.TB, n int, texts []canvas.Text) {
	t.Helper()
	type boxed struct {
		canvas.Rectangle
		text string
	}
	var boxes []boxed
	for _, text := range texts {
		if strings.TrimSpace(text.String) != "" {
			boxes = append(boxes, boxed{core(text), text.String})
		}
	}
	slices.SortFunc(boxes, func(a, b boxed) int { return cmp.Compare(a.Y, b.Y) })
	for i, a := range boxes {
		for _, b := range boxes[i+1:] {
			if b.Y >= a.Y+a.Height {
				break
			}
			if a.Overlaps(b.Rectangle) {
				t.Errorf("sheet %d: %q overlaps %q at (%.0f, %.0f)", n+1, a.text, b.text, b.X, b.Y)
			}
		}
	}
}

// text is what a page says, a run to a line.
func (p proof) text(n int) string {
	var out strings.Builder
	for _, text := range p.printed[n].Texts {
		out.WriteString("\n" + text.String)
	}
	return out.String() + "\n"
}

func (p proof) all() string {
	var out strings.Builder
	for n := range p.printed {
		out.WriteString(p.text(n))
	}
	return out.String()
}

// find gives the first page that has a run of exactly these words, or -1.
func (p proof) find(words string) int {
	for n := range p.printed {
		if strings.Contains(p.text(n), "\n"+words+"\n") {
			return n
		}
	}
	return -1
}
