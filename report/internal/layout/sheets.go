// Package layout sets the content of a report on sheets.
//
// Each part is set in a column of its own, on any core. The columns are then cut into pages by the
// heights of their blocks alone. A long report keeps only those heights, and sets a part again when
// its pages are wanted, so that memory does not grow with the marks on them.
package layout

import (
	"fmt"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// keptParts is how many parts keep their marks between being measured and being printed.
const keptParts = 2000

// Sheets is a report that has been cut into pages.
type Sheets struct {
	Width, Height float64 // of the paper, in points

	report  *content.Report
	frame   *frame
	parts   []*part
	front   int // how many parts come before the report's own: the cover and the contents
	pages   []flow.Page
	setters sync.Pool
}

// part is a column, and what is known of it once it has been set.
type part struct {
	content.Part
	set func(*setter)

	blocks     []flow.Block
	references []flow.Reference
	landmarks  []flow.Landmark
	missing    []rune
	start      canvas.Target

	lock   sync.Mutex
	marks  *ink.Pad // nil while they are not kept
	slices int      // how many of its slices have yet to be printed
}

// Set lays out a report.
func Set(r *content.Report) (*Sheets, error) {
	s := &Sheets{report: r, Width: 595.28, Height: 841.89}
	if r.Project.Paper == design.Letter {
		s.Width, s.Height = 612, 792
	}
	width, height := s.Width-marginLeft-marginRight, s.Height-bodyTop-bodyBottom
	s.frame = newFrame(r, width, s.Height)
	s.setters.New = func() any { return &setter{Galley: flow.NewGalley(width, height), report: r} }
	if r.Full {
		s.parts = []*part{
			{Part: content.Part{Title: "Cover"}, set: (*setter).cover},
			{Part: content.Part{Title: "Contents"}, set: (*setter).contents},
		}
	}
	s.front = len(s.parts)
	for _, p := range r.Parts {
		s.parts = append(s.parts, &part{Part: p, set: func(s *setter) { s.part(p) }})
	}
	if err := s.measure(); err != nil {
		return nil, err
	}
	s.paginate(height)
	return s, nil
}

func (s *Sheets) measure() error {
	var next atomic.Int64
	var workers errgroup.Group
	for range min(runtime.GOMAXPROCS(0), len(s.parts)) {
		workers.Go(func() (err error) {
			var p *part
			defer func() {
				if fault := recover(); fault != nil {
					err = fmt.Errorf("internal error in laying out %s: %v", p.Title, fault)
				}
			}()
			for i := int(next.Add(1) - 1); i < len(s.parts); i = int(next.Add(1) - 1) {
				p = s.parts[i]
				s.set(p, func(g *flow.Galley) {
					p.blocks, p.references, p.landmarks, p.missing = slices.Clone(g.Blocks), g.References, g.Landmarks, g.Pad.Missing
					if i < keptParts {
						p.marks = g.Finished()
					}
				})
			}
			return nil
		})
	}
	return workers.Wait()
}

// set sets a part, and lends the result.
func (s *Sheets) set(p *part, use func(*flow.Galley)) {
	column, _ := s.setters.Get().(*setter)
	column.Reset()
	p.set(column)
	use(column.Galley)
	s.setters.Put(column)
}

func (s *Sheets) paginate(height float64) {
	const underHeading = 8
	runs := make([]flow.Run, len(s.parts))
	for i, p := range s.parts {
		runs[i] = flow.Run{Blocks: p.blocks, Room: s.room(i)}
		if i >= s.front && i+1 < len(s.parts) && s.parts[i+1].Sort >= content.HeadingPart && s.parts[i+1].Sort <= content.ItemPart {
			runs[i].Leads = p.Sort == content.HeadingPart || p.Sort == content.NotePart && i > 0 && runs[i-1].Leads
		}
		if i > 0 && s.parts[i-1].Sort == content.HeadingPart && len(p.blocks) > 0 {
			p.blocks[0].Before = underHeading
		}
		if last := len(p.blocks) - 1; last >= 0 && !runs[i].Leads {
			p.blocks[last].Keep = false
		}
	}
	s.pages = flow.Paginate(runs, height)
	for n, page := range s.pages {
		for _, slice := range page {
			p := s.parts[slice.Run]
			if p.slices++; p.slices == 1 {
				p.start = canvas.Target{Page: n, Y: bodyTop + slice.Y}
			}
		}
	}
}

// room is the share of a sheet that must be left for a part to start on it.
func (s *Sheets) room(i int) float64 {
	const newSheet = 2
	switch sort := s.parts[i].Sort; {
	case i < s.front:
		return newSheet
	case sort == content.NotePart, sort == content.LetsPart:
		return 0
	case sort == content.ItemPart, sort == content.HeadingPart:
		if s.report.Full {
			return 0.55
		}
	case s.report.Full:
		return 0.3
	}
	return 0
}

// Count is the number of sheets.
func (s *Sheets) Count() int { return len(s.pages) }

// Bookmarks outlines the report: its parts and, unless it is very long, the headings within each item.
func (s *Sheets) Bookmarks() []canvas.Bookmark {
	var marks []canvas.Bookmark
	for n, page := range s.pages {
		for _, slice := range page {
			p := s.parts[slice.Run]
			if slice.From == 0 && p.Sort != content.NotePart {
				marks = append(marks, canvas.Bookmark{Title: p.Heading(), Level: p.Level, To: p.start})
			}
			if len(s.parts) > outlinedParts {
				continue
			}
			for b, y := range slice.Tops(p.blocks) {
				if at := slices.IndexFunc(p.landmarks, func(l flow.Landmark) bool { return l.Block == b }); at >= 0 {
					marks = append(marks, canvas.Bookmark{Title: p.landmarks[at].Title, Level: p.Level + 1, To: canvas.Target{Page: n, Y: bodyTop + y}})
				}
			}
		}
	}
	return marks
}

// outlinedParts is the most parts that a report may have for its outline to list the headings within them.
const outlinedParts = 100
