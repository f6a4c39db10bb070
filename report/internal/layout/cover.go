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

// The most room that a logo takes, at the top right of the cover.
const logoWidth, logoHeight = 150, 56

// cover sets the front sheet: whose job it is, its revisions, and room to sign.
func (s *setter) cover() {
	const signaturesHeight = 190
	p := s.report.Project
	s.Within(0, s.Width-logoWidth-columnGap, func() { s.Paragraph(prose.Typed(p.Firm), titleStyle) })
	s.End(max(0, logoHeight+8-s.HeightFrom(0)))
	s.Pad.Line(s.Left, 1, s.Left+s.Width, 1, 1.5, canvas.Navy)
	s.End(2)
	s.Space(64)
	s.Paragraph(prose.Typed(content.Subject), ink.Style{Face: fonts.Sans, Size: 13, Colour: canvas.Grey})
	s.Space(4)
	s.Paragraph(prose.Typed(s.report.Title()), chapterStyle.Sized(26))
	s.Space(24)
	s.particulars()
	if len(p.Revisions) > 0 {
		s.Space(24)
		t := table(column("Revision"), column("Date"), wide("Description"), column("By"))
		t.Body, t.Strong, t.Ruled, t.Padding = wordsStyle, wordsStyle.In(fonts.SerifBold), true, 2.5
		for i, r := range p.Revisions {
			t.Rows = append(t.Rows, flow.Row{Cells: cells(r.Mark, r.Date, r.Description, r.By), Strong: i == len(p.Revisions)-1})
		}
		s.Table(t)
	}
	if since := s.report.Since; since != nil {
		s.Space(6)
		s.Paragraph(prose.Typed(since.Brief()), wordsStyle)
	}
	s.Space(max(24, s.Limit-s.HeightFrom(0)-signaturesHeight-1))
	s.signatures(signaturesHeight)
}

func (s *setter) particulars() {
	t := table(flow.Column{Least: 90}, wide(""))
	t.Body, t.Strong, t.Padding = bodyStyle.Sized(11), bodyStyle.Sized(11).In(fonts.SerifBold), 2.5
	for _, pair := range s.report.Particulars() {
		t.Rows = append(t.Rows, flow.Row{Cells: cells("", pair[1]), Draw: func(edges []float64, y float64) {
			s.Pad.Text(edges[0], y, pair[0], labelStyle.Sized(9))
		}})
	}
	t.Rows[len(t.Rows)-1].Strong = s.report.Status() == record.Fail
	s.Table(t)
}

// signatures draws a box for each of the three who sign, and one for a seal.
func (s *setter) signatures(height float64) {
	const pad, sealWidth = 5, 130
	p := s.report.Project
	width := (s.Width - sealWidth) / 3
	rows := [...]struct {
		label string
		top   float64
	}{{"Name", 20}, {"Registration number", 62}, {"Signature", 96}, {"Date", height - 30}}
	s.Pad.Rectangle(s.Left, 0, s.Width, rows[0].top, ink.Solid(passShade))
	for i, signer := range [...][2]string{{"Prepared by", p.PreparedBy}, {"Checked by", p.CheckedBy}, {"Approved by", p.ApprovedBy}, {"Seal", ""}} {
		x := s.Left + float64(i)*width
		s.Pad.Text(x+pad, 13.5, signer[0], headingStyle)
		if i == 3 {
			break
		}
		for _, row := range rows {
			s.Pad.Text(x+pad, row.top+9, row.label, labelStyle)
		}
		style, lines := shrunk(&s.Writer, signer[1], wordsStyle, width-2*pad, 3)
		s.label(lines, style, x+pad, rows[0].top+19)
		s.Pad.Line(x+width, 0, x+width, height, 0.5, canvas.Grey)
	}
	s.Pad.Line(s.Left, rows[0].top, s.Left+s.Width, rows[0].top, 0.5, canvas.Grey)
	for _, row := range rows[1:] {
		s.Pad.Line(s.Left, row.top, s.Left+3*width, row.top, 0.25, canvas.Rule)
	}
	s.Pad.Rectangle(s.Left, 0, s.Width, height, canvas.Paint{Width: 0.5, Stroke: canvas.Grey})
	s.End(height)
}
