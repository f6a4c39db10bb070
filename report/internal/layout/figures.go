package layout

import (
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/figure"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

const figureGap = 12

// drawn is a figure, and the width that it and its caption take.
type drawn struct {
	canvas.Box
	caption prose.Text
	width   float64
}

func (s *setter) draw(f *record.Figure) drawn {
	const leastCaption = 100
	width, height := s.Width, 210.0
	switch f.Width {
	case record.Narrow:
		width, height = min(s.Width, 125), 115
	case record.Medium:
		width, height = min(s.Width, 240), 150
	case record.Wide:
	}
	d := drawn{Box: figure.Draw(*f, width, height), caption: prose.Engine(f.Caption)}
	d.width = max(d.Width, min(s.Writer.Width(d.caption, labelStyle)+1, max(leastCaption, 0.9*width)))
	return d
}

// figures sets figures in rows, as many to a row as fit.
func (s *setter) figures(figures []*record.Figure) {
	var row []drawn
	used := 0.0
	for _, f := range figures {
		d := s.draw(f)
		if len(row) > 0 && (used+d.width > s.Width || f.Width == record.Wide) {
			s.figureRow(row, used-figureGap)
			row, used = row[:0], 0
		}
		row, used = append(row, d), used+d.width+figureGap
	}
	if len(row) > 0 {
		s.figureRow(row, used-figureGap)
	}
}

// figureRow centres figures on one level, with their captions in line beneath.
func (s *setter) figureRow(row []drawn, used float64) {
	const mostLines = 8
	tallest, captions := 0.0, 0.0
	for _, d := range row {
		tallest = max(tallest, d.Height)
	}
	spare := max(0, s.Width-used) / float64(len(row)+1)
	x := s.Left + spare
	s.Space(7)
	for _, d := range row {
		s.Pad.Paste(d.Canvas, x+(d.width-d.Width)/2, (tallest-d.Height)/2)
		lines := s.Lines(d.caption, labelStyle, d.width)
		for i, words := range lines[:min(len(lines), mostLines)] {
			depth := 2 + float64(i+1)*leading(labelStyle)
			s.Line(x+(d.width-s.Writer.Width(words, labelStyle))/2, tallest+depth, words, labelStyle)
			captions = max(captions, depth+2)
		}
		x += d.width + figureGap + spare
	}
	s.End(tallest + captions)
	s.Space(7)
}
