package layout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/pdf"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// Printer gives a function that makes sheet n, counting from 0. Each sheet takes over the memory of the
// last. Several printers may work at once.
func (s *Sheets) Printer() func(n int) canvas.Page {
	pad := new(ink.Pad)
	return func(n int) canvas.Page { return s.page(pad, n) }
}

func (s *Sheets) page(pad *ink.Pad, n int) canvas.Page {
	pad.Reset()
	w := prose.NewWriter(pad)
	var page canvas.Page
	if n == 0 && s.report.Full {
		page.Pictures = s.logo()
	} else {
		s.frame.titleBlock(&w, s.partsOn(n), n+1, len(s.pages))
	}
	file, line := "", 0
	for _, slice := range s.pages[n] {
		page.Links = append(page.Links, s.print(pad, slice)...)
		if it := s.parts[slice.Run].Item; it != nil && line == 0 {
			file, line = it.Span.File, it.Span.Line
		}
	}
	s.frame.footer(&w, file, line)
	page.Canvas = pad.Canvas
	return page
}

// print puts a slice on a page, with the sheet numbers that it refers to, and gives its links.
func (s *Sheets) print(pad *ink.Pad, slice flow.Slice) (links []canvas.Link) {
	p := s.parts[slice.Run]
	marks, bottom := s.marks(p), 0.0
	at, _ := slices.BinarySearchFunc(p.references, slice.From, func(r flow.Reference, b int) int { return cmp.Compare(r.Block, b) })
	for b, y := range slice.Tops(p.blocks) {
		y += bodyTop
		pad.Paste(marks.Part(p.blocks[b].Marks), marginLeft, y)
		for ; at < len(p.references) && p.references[at].Block == b; at++ {
			r := p.references[at]
			target := s.parts[s.front+r.To].start
			number := strconv.Itoa(target.Page + 1)
			pad.Text(marginLeft+r.Number.X-plainStyle.Width(number), y+r.Number.Y, number, plainStyle)
			r.Area.X, r.Area.Y = r.Area.X+marginLeft, r.Area.Y+y
			links = append(links, canvas.Link{Area: r.Area, To: target})
		}
		bottom = y + p.blocks[b].Height
	}
	if p.Item != nil && s.report.Change(p.Item) != "" {
		changeBar(pad, marginLeft, bodyTop+slice.Y, bottom)
	}
	return links
}

// marks gives a part's marks for one of its slices, and lets go of them after the last.
func (s *Sheets) marks(p *part) *ink.Pad {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.marks == nil {
		s.set(p, func(g *flow.Galley) { p.marks = g.Finished() })
	}
	marks := p.marks
	if p.slices--; p.slices <= 0 {
		p.marks = nil
	}
	return marks
}

// partsOn names what a sheet holds: its items if it has any, and else its other parts.
func (s *Sheets) partsOn(n int) string {
	var items, others []*part
	for _, slice := range s.pages[n] {
		if p := s.parts[slice.Run]; p.Item != nil {
			items = append(items, p)
		} else if p.Sort != content.NotePart {
			others = append(others, p)
		}
	}
	if items == nil {
		items = others
	}
	short := func(p *part) string {
		if p.Item == nil {
			return p.Heading()
		}
		return content.Part{Number: p.Number, Title: content.Name(p.Item)}.Heading()
	}
	switch items = slices.Compact(items); {
	case len(items) == 0:
		return "Notes"
	case len(items) == 1:
		return items[0].Heading()
	case len(items) > 3:
		return short(items[0]) + " to " + short(items[len(items)-1])
	}
	names := make([]string, len(items))
	for i, p := range items {
		names[i] = short(p)
	}
	return strings.Join(names, "; ")
}

// logo places the firm's logo on the cover, if it has one that can be read.
func (s *Sheets) logo() []canvas.Picture {
	logo := s.report.Project.Logo
	if logo == nil {
		return nil
	}
	w, h, err := pdf.PictureSize(logo.Content)
	if err != nil {
		return nil
	}
	scale := min(logoWidth/float64(w), logoHeight/float64(h))
	width, height := scale*float64(w), scale*float64(h)
	area := canvas.Rectangle{X: s.Width - marginRight - width, Y: bodyTop, Width: width, Height: height}
	return []canvas.Picture{{Area: area, Content: logo.Content}}
}
