package layout

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// The columns of a line of working, and the spaces within it.
const (
	wordsWidth  = 132
	clauseWidth = 50
	columnGap   = 8
	lineGap     = 3 // between the lines of one formula
)

type terms = []mathset.Term

// line is a description, some mathematics and a clause, side by side.
type line struct {
	words   prose.Text
	style   ink.Style // of the words
	terms   terms
	clause  string
	inset   float64 // from both edges
	reserve float64 // left free before the clause
}

// line sets a line of working in blocks that stay on one page, and gives the depth of its first baseline.
// A description that is too long for its column goes above, as it does if the formula needs the room.
func (s *setter) line(l line) (baseline float64) {
	first := len(s.Blocks)
	left, right := s.Left+l.inset, s.Left+s.Width-l.inset
	end := right - clauseWidth - l.reserve - 2
	if l.reserve == 0 && len(l.terms) > 0 { // a formula may use what its clause does not
		end = right - min(clauseWidth, labelStyle.Width(l.clause)) - columnGap
	}
	baseline, ok := s.sideBySide(l, left, s.Left+wordsWidth+columnGap, end)
	if !ok {
		baseline = s.stacked(l, left, end)
	}
	s.KeepFrom(first)
	return baseline
}

func (s *setter) sideBySide(l line, left, start, end float64) (baseline float64, ok bool) {
	words := s.Lines(l.words, l.style, start-columnGap-left)
	if len(l.terms) == 0 || len(words) > 4 {
		return 0, false
	}
	from := s.Pad.Mark()
	baseline = flow.Baseline(l.style)
	s.label(words, l.style, left, 0)
	labels := s.Pad.Since(from)
	room := mathset.Room{First: end - start, Width: end - start, Height: s.Limit / 2}
	if labelStyle.Width(l.clause) <= clauseWidth { // later lines may pass under it
		room.Width = s.Left + s.Width - l.inset - start
	}
	boxes, ok := s.Chain(l.terms, bodyStyle, room)
	height := 0.0
	for _, b := range boxes {
		height += b.Height() + lineGap
	}
	if !ok || len(words) > 2 && float64(len(words)-1)*leading(l.style) > height || height > s.Limit/2 {
		s.Pad.Undo(from)
		return 0, false
	}
	baseline = max(baseline, boxes[0].Ascent)
	s.Pad.Shift(labels, 0, baseline)
	y := baseline - boxes[0].Ascent - lineGap
	for _, b := range boxes {
		y += lineGap + b.Ascent
		s.Pad.Shift(b.Marks, start, y)
		y += b.Descent
	}
	depth := max(float64(max(1, len(words))-1)*leading(l.style)+2, s.cite(l.clause, s.Left+s.Width-l.inset, baseline))
	s.End(max(y, baseline+depth))
	return baseline, true
}

// leading is for the lines of a description, which are set closer than a paragraph's.
func leading(style ink.Style) float64 { return 1.12 * style.Size }

func (s *setter) label(lines []prose.Text, style ink.Style, x, y float64) {
	for i, words := range lines {
		s.Line(x, y+float64(i)*leading(style), words, style)
	}
}

// stacked sets the words, with the clause, and under them the mathematics.
func (s *setter) stacked(l line, left, end float64) (baseline float64) {
	first := len(s.Blocks)
	baseline = flow.Baseline(l.style)
	depth := s.cite(l.clause, s.Left+s.Width-l.inset, baseline)
	s.Within(left-s.Left, end-left, func() { s.Paragraph(l.words, l.style) })
	if short := baseline + depth - s.HeightFrom(first); short > 0 {
		s.End(short)
	}
	if len(l.terms) == 0 {
		return baseline
	}
	s.Space(2)
	right := s.Left + s.Width - l.inset
	start := s.Left + wordsWidth + columnGap
	if !s.formula(l.terms, start, right, 3) && !s.formula(l.terms, left+columnGap, right, 0) {
		// Only a formula nested beyond any use comes to this: it is written out as the language has it.
		written := make([]string, len(l.terms))
		for i, t := range l.terms {
			written[i] = t.String()
		}
		s.Within(left+columnGap-s.Left, right-left-columnGap, func() { s.Paragraph(prose.Typed(strings.Join(written, " ")), bodyStyle) })
	}
	return baseline
}

// formula sets a chain a block to a line, if it can be broken to the width in at most so many lines.
func (s *setter) formula(t terms, start, end float64, most int) bool {
	from := s.Pad.Mark()
	boxes, ok := s.Chain(t, bodyStyle, mathset.Room{First: end - start, Width: end - start, Height: s.Limit / 2})
	if !ok || most > 0 && len(boxes) > most {
		s.Pad.Undo(from)
		return false
	}
	for i, b := range boxes {
		if i > 0 {
			s.Space(lineGap)
		}
		s.Pad.Shift(b.Marks, start, b.Ascent)
		s.EndAt(b.Marks.To, b.Height())
	}
	return true
}

// cite sets a clause that ends at x, and gives how far it reaches below the baseline.
func (s *setter) cite(clause string, x, y float64) float64 {
	const most = 24 // lines; a page is no place for a longer reference
	if clause == "" {
		return 0
	}
	var buffer [2]prose.Text
	lines := s.Wrap(buffer[:0], prose.Typed(clause), labelStyle, clauseWidth)
	if standard, place, ok := strings.Cut(clause, " cl. "); ok && len(lines) > 1 {
		lines = s.Wrap(s.Wrap(buffer[:0], prose.Typed(standard), labelStyle, clauseWidth), prose.Typed("cl. "+place), labelStyle, clauseWidth)
	}
	if len(lines) > most {
		lines = append(lines[:most], prose.Typed("…"))
	}
	for i, words := range lines {
		s.Right(x, y+float64(i)*leading(labelStyle), words, labelStyle)
	}
	return float64(len(lines)-1)*leading(labelStyle) + 2
}

func (s *setter) step(step *record.Step) {
	s.terms = content.StepTerms(s.terms[:0], step)
	s.Space(4)
	first := len(s.Blocks)
	s.line(line{words: text(step.Description, step.Own), style: wordsStyle, terms: s.terms, clause: content.Reference(step.Clause, s.code)})
	if s.Space(4); s.HeightFrom(first) > 2.2*bodyStyle.Size { // a tall step stands further off than its own lines do
		s.Blocks[first].Before = max(s.Blocks[first].Before, 5.5)
		s.Space(5.5)
	}
}

// check sets a comparison on a band, with its verdict. A failure is boxed, and says what would mend it.
func (s *setter) check(c *record.Check, afterCheck bool) {
	const pad, inset, ratioWidth = 2.5, 4, 24
	if !afterCheck {
		s.Space(4.5)
	}
	first := len(s.Blocks)
	s.End(pad)
	s.terms = content.CheckTerms(s.terms[:0], c)
	l := line{words: text(c.Description, c.Own), style: wordsStyle.In(fonts.SerifBold), terms: s.terms,
		clause: content.Reference(c.Clause, s.code), inset: inset, reserve: verdictWidth + 4}
	if c.HasUtilisation {
		l.reserve += ratioWidth
	} else if c.Detailing && c.Status != record.Fail {
		l.style = wordsStyle
	}
	baseline := pad + s.line(l)
	if c.Remedy != "" {
		s.Space(2)
		s.Within(wordsWidth+columnGap, s.Width-wordsWidth-columnGap-inset, func() { s.Paragraph(prose.Engine(c.Remedy), wordsStyle) })
	}
	s.End(pad)
	s.KeepFrom(first)

	right := s.Left + s.Width - inset - clauseWidth - 2
	decorate := func() {
		if c.HasUtilisation {
			s.Right(right-verdictWidth-1, baseline, prose.Typed(content.Utilisation(c.Utilisation)), plainStyle)
		}
		s.verdict(right, baseline, c.Status)
	}
	if !s.Beside(first, len(s.Blocks), s.Limit/2) { // too tall for a band: the verdict follows it
		s.Keep()
		baseline = flow.Baseline(verdictStyle)
		decorate()
		s.End(flow.Leading(verdictStyle))
		return
	}
	paint := ink.Solid(passShade)
	if c.Status == record.Fail {
		paint = canvas.Paint{Filled: true, Fill: failShade, Width: 1, Stroke: canvas.Red}
	}
	s.Pad.Rectangle(s.Left+paint.Width/2, 0, s.Width-paint.Width, s.Blocks[first].Height, paint)
	s.Pad.MoveLastPath(s.Blocks[first].Marks.From)
	decorate()
	s.Extend()
	s.Space(2)
}
