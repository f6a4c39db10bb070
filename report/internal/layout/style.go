package layout

import (
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// The margins of a sheet, in points. The left one leaves room for binding.
const (
	marginLeft   = 56
	marginRight  = 40
	marginTop    = 34
	marginBottom = 30
	bodyTop      = marginTop + 2*titleRow + 12
	bodyBottom   = marginBottom + 20
)

// The styles of text.
var (
	chapterStyle = ink.Style{Face: fonts.SansBold, Size: 15, Colour: canvas.Navy}
	titleStyle   = ink.Style{Face: fonts.SansBold, Size: 13, Colour: canvas.Navy}
	headingStyle = ink.Style{Face: fonts.SansBold, Size: 9.5, Colour: canvas.Navy}
	topicStyle   = headingStyle.Sized(8.5)
	bodyStyle    = ink.Style{Face: fonts.Serif, Size: 9.5}
	wordsStyle   = ink.Style{Face: fonts.Serif, Size: 9}
	cellStyle    = ink.Style{Face: fonts.Serif, Size: 8.5}
	plainStyle   = ink.Style{Face: fonts.Sans, Size: 8.5}
	labelStyle   = ink.Style{Face: fonts.Sans, Size: 7.5, Colour: canvas.Grey}
	verdictStyle = ink.Style{Face: fonts.SansBold, Size: 8.5}
)

var (
	barTrack  = canvas.Colour{R: 222, G: 225, B: 230}
	passShade = canvas.Colour{R: 240, G: 243, B: 247}
	failShade = canvas.Colour{R: 253, G: 236, B: 236}
)

// setter sets one part of a report at a time.
type setter struct {
	*flow.Galley
	report *content.Report
	code   string // of the item in hand; its clauses are cited without it
	terms  terms
}

func text(words string, own bool) prose.Text {
	if own {
		return prose.Typed(words)
	}
	return prose.Engine(words)
}

func table(columns ...flow.Column) *flow.Table {
	return &flow.Table{Columns: columns, Head: labelStyle, Body: cellStyle, Strong: cellStyle.In(fonts.SerifBold), Padding: 0.8}
}

func column(title string) flow.Column { return flow.Column{Title: prose.Typed(title)} }

func wide(title string) flow.Column { return flow.Column{Title: prose.Typed(title), Grow: true} }

func numeric(title string) flow.Column { return flow.Column{Title: prose.Typed(title), Right: true} }

func cells(texts ...string) []prose.Text {
	row := make([]prose.Text, len(texts))
	for i, t := range texts {
		row[i] = prose.Typed(t)
	}
	return row
}

// title opens a part of the report.
func (s *setter) title(words string, style ink.Style) {
	first := len(s.Blocks)
	s.Space(1.4 * style.Size)
	s.Paragraph(prose.Typed(words), style)
	s.KeepFrom(first)
	s.Keep()
	s.Space(0.4 * style.Size)
}

// heading opens a piece of a part, with a rule under it.
func (s *setter) heading(words prose.Text) {
	first := len(s.Blocks)
	s.Space(9)
	s.Paragraph(words, headingStyle)
	s.Pad.Line(s.Left, 1, s.Left+s.Width, 1, 0.5, canvas.Rule)
	s.End(2)
	s.KeepFrom(first)
	s.Keep()
	s.Space(3)
}

func (s *setter) paragraph(t prose.Text, style ink.Style) {
	s.Space(3)
	s.Paragraph(t, style)
	s.Space(4)
}

func (s *setter) bullet(t prose.Text) {
	const indent = 10
	if !t.Empty() {
		s.Space(1)
		s.Pad.Text(s.Left+1, flow.Baseline(wordsStyle), "•", wordsStyle.Coloured(canvas.Grey))
		s.Within(indent, s.Width-indent, func() { s.Paragraph(t, wordsStyle) })
	}
}

// verdictWidth is room for any verdict.
const verdictWidth = 28

// verdict sets a verdict that ends at x. A failure is white on dark, so that it is plain without colour.
func (s *setter) verdict(x, y float64, status record.Status) {
	word, style := content.Verdict(status), verdictStyle.Coloured(canvas.Grey)
	switch status {
	case record.Fail:
		const pad = 3
		width := style.Width(word) + 2*pad
		s.Pad.Rectangle(x-width, y-7.8, width, 10, ink.Solid(canvas.Red))
		x, style.Colour = x-pad, canvas.White
	case record.Pass:
		style.Colour = canvas.Green
	case record.Rated:
	}
	s.Right(x, y, prose.Typed(word), style)
}

// gaugeWidth is the width of a utilisation bar and its number.
const gaugeWidth = 66

// gauge draws a utilisation as a bar and a number. A failure's bar runs through a gap at the limit.
func (s *setter) gauge(x, y, utilisation float64, failed bool) {
	const length, thickness, overrun = 42, 5, 4
	top, style := y-thickness-0.3, plainStyle
	if failed {
		s.Pad.Rectangle(x, top, length, thickness, ink.Solid(canvas.Red))
		s.Pad.Rectangle(x+length+1, top, overrun-1, thickness, ink.Solid(canvas.Red))
		style = verdictStyle.Coloured(canvas.Red)
	} else {
		s.Pad.Rectangle(x, top, length, thickness, ink.Solid(barTrack))
		s.Pad.Rectangle(x, top, length*min(1, utilisation), thickness, ink.Solid(canvas.Navy))
	}
	s.Right(x+gaugeWidth, y, prose.Typed(content.Utilisation(utilisation)), style)
}
