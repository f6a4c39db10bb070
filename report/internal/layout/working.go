package layout

import (
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// working sets the lines of a calculation.
func (s *setter) working(entries []record.Entry) {
	for i := 0; i < len(entries); i++ {
		switch e := entries[i].(type) {
		case record.Heading:
			if i+1 < len(entries) && !is[record.Heading](entries[i+1]) {
				s.Landmarks = append(s.Landmarks, flow.Landmark{Block: len(s.Blocks), Title: record.Plain(string(e), false)})
				s.heading(prose.Engine(string(e)))
			}
		case record.Text:
			s.remark(e)
		case *record.Datum:
			data := leadingRun[*record.Datum](entries[i:])
			first := len(s.Blocks)
			s.data(data)
			if i += len(data) - 1; len(data) <= 3 && i+1 < len(entries) && is[*record.Step](entries[i+1]) {
				s.KeepFrom(first) // a few values stay with the step that uses them
				s.Keep()
			}
		case *record.Step:
			s.step(e)
		case *record.Check:
			if i > 0 && (is[*record.Step](entries[i-1]) || is[*record.Datum](entries[i-1])) {
				s.Keep()
			}
			s.check(e, i > 0 && is[*record.Check](entries[i-1]))
			if i+1 < len(entries) && !is[*record.Check](entries[i+1]) {
				s.Space(5)
			}
		case *record.Table:
			s.table(e)
		case *record.Figure:
			figures := leadingRun[*record.Figure](entries[i:])
			s.figures(figures)
			i += len(figures) - 1
		}
	}
}

func is[T record.Entry](entry record.Entry) bool {
	_, ok := entry.(T)
	return ok
}

// leadingRun gives the entries of one type with which a list starts.
func leadingRun[T record.Entry](entries []record.Entry) []T {
	var run []T
	for _, entry := range entries {
		e, ok := entry.(T)
		if !ok {
			break
		}
		run = append(run, e)
	}
	return run
}

// remark sets a paragraph of the working. A warning has a heavy rule beside it.
func (s *setter) remark(t record.Text) {
	const indent = 7
	l := line{words: text(t.Text, t.Own), style: wordsStyle, clause: content.Reference(t.Clause, s.code)}
	s.Space(4)
	first := len(s.Blocks)
	switch {
	case t.Warning:
		l.words = prose.Engine("Warning: " + t.Text)
		s.Within(indent, s.Width-indent, func() { s.line(l) })
		if s.Beside(first, len(s.Blocks), s.Limit/2) {
			s.Pad.Line(s.Left+1, 0, s.Left+1, s.Blocks[first].Height, 2, canvas.Red)
			s.Extend()
		}
	case l.clause == "":
		s.Paragraph(l.words, wordsStyle)
	default:
		s.line(l)
	}
	s.Space(4)
}

// data sets values that need no working. Several in a row go in two columns, as far as they are short.
func (s *setter) data(data []*record.Datum) {
	const fewest, most = 4, 24
	s.Space(4)
	for len(data) > 0 {
		short := 0
		for short < min(len(data), most) && s.isShort(data[short]) {
			short++
		}
		if short < fewest || !s.pairedData(data[:short]) {
			short = max(1, short)
			for _, d := range data[:short] {
				s.terms = content.DatumTerms(s.terms[:0], d)
				s.Space(2)
				s.line(line{words: prose.Engine(d.Description), style: wordsStyle, terms: s.terms, clause: content.Source(d, s.code)})
			}
		}
		data = data[short:]
	}
	s.Space(4.5)
}

// halfGap is the space between two columns of data or inputs.
const halfGap = 16

func (s *setter) half() float64 { return (s.Width - halfGap) / 2 }

// isShort judges by the length of its text whether a datum is likely to fit half the width.
func (s *setter) isShort(d *record.Datum) bool {
	maths := bodyStyle.Width(d.Value.Number) + bodyStyle.Width(d.Value.Unit) + 40
	return wordsStyle.Width(d.Description) < 1.8*wordsWidth && wordsWidth+columnGap+maths+labelStyle.Width(content.Source(d, s.code)) < s.half()+8
}

func (s *setter) pairedData(data []*record.Datum) bool {
	first, half, middle, ok := len(s.Blocks), s.half(), (len(data)+1)/2, true
	for i, d := range data {
		left := 0.0
		if i >= middle {
			left = half + halfGap
		}
		s.Within(left, half, func() {
			s.Space(2)
			ok = s.shortDatum(d) && ok
		})
	}
	if !ok || !s.Beside(first, first+middle, s.Limit/2) {
		s.Undo(first)
		return false
	}
	return true
}

// shortDatum sets a datum as one block, and reports whether it fitted.
func (s *setter) shortDatum(d *record.Datum) bool {
	baseline, start, end, source := flow.Baseline(wordsStyle), s.Left+wordsWidth+columnGap, s.Left+s.Width, content.Source(d, s.code)
	words := s.Lines(prose.Engine(d.Description), wordsStyle, wordsWidth)
	s.label(words, wordsStyle, s.Left, baseline)
	s.terms = content.DatumTerms(s.terms[:0], d)
	boxes, ok := s.Chain(s.terms, bodyStyle, mathset.Room{First: s.Width, Width: s.Width, Height: s.Limit})
	if ok = ok && len(boxes) == 1 && start+boxes[0].Width+labelStyle.Width(source) < end+halfGap; ok {
		s.Pad.Shift(boxes[0].Marks, start, baseline)
		ok = start+boxes[0].Width+2 < end-s.Right(end, baseline, prose.Typed(source), labelStyle)
	}
	s.End(baseline + float64(max(1, len(words))-1)*leading(wordsStyle) + 2.5)
	return ok
}

// table sets a table of the working.
func (s *setter) table(source *record.Table) {
	if len(source.Columns) == 0 {
		return
	}
	t := table()
	for _, c := range source.Columns {
		t.Columns = append(t.Columns, flow.Column{Title: prose.Engine(c.Title), Right: c.Numeric})
	}
	t.Rows = make([]flow.Row, len(source.Rows))
	for i, row := range source.Rows {
		t.Rows[i] = flow.Row{Cells: make([]prose.Text, len(row.Cells)), Strong: row.Strong}
		for j, cell := range row.Cells {
			t.Rows[i].Cells[j] = prose.Engine(cell)
		}
	}
	s.Space(6)
	if caption := prose.Engine(source.Caption); !s.tableBeside(t, caption) {
		first := len(s.Blocks)
		s.Paragraph(caption, wordsStyle)
		s.KeepFrom(first)
		if !caption.Empty() {
			s.Keep()
			s.Space(2)
		}
		s.Table(t)
	}
	s.Space(7)
}

// tableBeside sets a small table where a formula would stand, with its caption for a description.
func (s *setter) tableBeside(t *flow.Table, caption prose.Text) bool {
	const start = wordsWidth + columnGap
	if s.NaturalWidth(t) > s.Width-start || len(s.Lines(caption, wordsStyle, wordsWidth)) > len(t.Rows)+2 {
		return false
	}
	first := len(s.Blocks)
	s.Within(0, wordsWidth, func() { s.Paragraph(caption, wordsStyle) })
	second := len(s.Blocks)
	s.Within(start, s.Width-start, func() { s.Table(t) })
	if caption.Empty() || s.Beside(first, second, s.Limit/4) {
		return true
	}
	s.Undo(first)
	return false
}
