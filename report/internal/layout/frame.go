package layout

import (
	"strconv"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// titleRow is the height of each of the title block's two rows.
const titleRow = 15

var (
	fieldLabel  = labelStyle.Sized(6.5)
	footerStyle = labelStyle.Sized(7)
)

// field is a cell of the title block. Its edges are shares of the block's width.
type field struct {
	label    string
	row      int
	from, to float64
}

var (
	projectField  = field{"Project", 0, 0, 0.43}
	jobField      = field{"Job", 0, 0.43, 0.585}
	revisionField = field{"Rev", 0, 0.585, 0.67}
	dateField     = field{"Date", 0, 0.67, 0.81}
	sheetField    = field{"Sheet", 0, 0.81, 1}
	partField     = field{"Part", 1, 0, 0.43}
	preparedField = field{"Prepared", 1, 0.43, 0.62}
	checkedField  = field{"Checked", 1, 0.62, 0.81}
	approvedField = field{"Approved", 1, 0.81, 1}
)

// frame is what is printed round the body of every sheet.
type frame struct {
	width, height float64 // of the body, and of the paper
	fixed         *ink.Pad
	program       string
	hashes        map[string]string // by the name of the source
	main          string
}

func newFrame(r *content.Report, width, height float64) *frame {
	f := &frame{width: width, height: height, fixed: new(ink.Pad), program: r.Program(), hashes: map[string]string{}}
	for i, d := range r.Digests() {
		if f.hashes[d.Name] = d.SHA256[:12]; i == 0 {
			f.main = d.Name
		}
	}
	w, p := prose.NewWriter(f.fixed), r.Project
	f.fixed.Rectangle(marginLeft, marginTop, width, 2*titleRow, canvas.Paint{Width: 0.5, Stroke: canvas.Grey})
	f.fixed.Line(marginLeft, marginTop+titleRow, marginLeft+width, marginTop+titleRow, 0.25, canvas.Grey)
	f.fill(&w, projectField, r.Title(), plainStyle.In(fonts.SansBold))
	for _, cell := range [...]struct {
		field
		value string
	}{
		{jobField, p.Number}, {revisionField, r.Revision().Mark}, {dateField, r.Date()},
		{preparedField, p.PreparedBy}, {checkedField, p.CheckedBy}, {approvedField, p.ApprovedBy},
	} {
		f.fill(&w, cell.field, cell.value, plainStyle)
	}
	return f
}

// fill sets a cell's label and value, and the line to its left.
func (f *frame) fill(w *prose.Writer, cell field, value string, style ink.Style) {
	const pad = 4
	left, top := marginLeft+cell.from*f.width, marginTop+float64(cell.row*titleRow)
	if cell.from > 0 {
		w.Pad.Line(left, top, left, top+titleRow, 0.25, canvas.Grey)
	}
	x, y := left+pad, top+10.5
	x += w.Pad.Text(x, y, cell.label, fieldLabel) + pad
	room := marginLeft + cell.to*f.width - pad/2 - x
	if style.Width(value) > room*style.Size/leastSize { // two small lines say more than one
		style.Size = leastSize
	}
	count := 1
	if style.Size == leastSize {
		count = 2
	}
	style, lines := shrunk(w, value, style, room, count)
	for i, words := range lines {
		w.Line(x, y+6.4*float64(i)-4.1*float64(len(lines)-1), words, style)
	}
}

// leastSize is the smallest that text is made to fit a box.
const leastSize = 6

// shrunk fits the designer's text to a box: by a smaller size, and at last by an ellipsis.
func shrunk(w *prose.Writer, words string, style ink.Style, width float64, most int) (ink.Style, []prose.Text) {
	for ; ; style.Size = max(leastSize, style.Size-0.5) {
		lines := w.Wrap(nil, prose.Typed(words), style, width)
		if len(lines) <= most {
			return style, lines
		}
		if style.Size == leastSize {
			last := w.Wrap(lines[most-1:most-1], lines[most-1], style, width-style.Width("…"))
			if len(last) > 0 {
				lines[most-1] = prose.Typed(last[0].String() + "…")
			}
			return style, lines[:most]
		}
	}
}

// titleBlock heads a sheet.
func (f *frame) titleBlock(w *prose.Writer, part string, sheet, of int) {
	w.Pad.Paste(f.fixed.Canvas, 0, 0)
	f.fill(w, sheetField, strconv.Itoa(sheet)+" of "+strconv.Itoa(of), plainStyle)
	f.fill(w, partField, part, plainStyle)
}

// footer names the source of what is on a sheet, with the start of its hash, and the program.
func (f *frame) footer(w *prose.Writer, file string, line int) {
	y, right := f.height-marginBottom-2, marginLeft+f.width
	w.Pad.Line(marginLeft, y-9, right, y-9, 0.25, canvas.Rule)
	if file == "" {
		file = f.main
	}
	place := file
	if line > 0 {
		place += ":" + strconv.Itoa(line)
	}
	x := float64(marginLeft)
	if style, lines := shrunk(w, place, footerStyle, f.width/2, 1); len(lines) > 0 {
		x += w.Line(x, y, lines[0], style) + 10
	}
	if hash := f.hashes[file]; hash != "" {
		w.Pad.Text(x, y, "SHA-256 "+hash, footerStyle)
	}
	if style, lines := shrunk(w, f.program, footerStyle, f.width/4, 1); len(lines) > 0 {
		w.Line(right-w.Width(lines[0], style), y, lines[0], style)
	}
}

// changeBar marks in the margin, to the left of x, something that has changed.
func changeBar(pad *ink.Pad, x, top, bottom float64) {
	pad.Line(x-9, top, x-9, bottom, 2, canvas.Black)
}
