package flow

// Run is the blocks of one column, and where they may start.
type Run struct {
	Blocks []Block
	// Room is the share of a page that must be left for the run to start there, unless all of it fits.
	// Above 1, the run always starts a page.
	Room float64
	// Leads is set for a run, such as a heading, that starts a page if the next run would.
	Leads bool
}

// Slice is the part of a run that lies on one page.
type Slice struct {
	Run      int
	From, To int     // its blocks
	Y        float64 // the top of the first
}

// Page is what lies on one page.
type Page []Slice

// Paginate cuts runs into pages of a height. It breaks between blocks that are kept together only if
// they are taller than a page.
func Paginate(runs []Run, pageHeight float64) []Page {
	p := paginator{runs: runs, height: pageHeight, pages: []Page{nil}}
	held := false
	for r, run := range runs {
		if (r == 0 || !runs[r-1].Leads) && !p.hasRoom(r) {
			p.turn()
		}
		for b := range run.Blocks {
			block := &run.Blocks[b]
			need := block.Before + block.Height
			if !held {
				if whole := p.kept(r, b); whole <= p.height {
					need = whole
				}
			}
			if p.y+need > p.height {
				p.turn()
			}
			if p.y == 0 && block.Head > 0 {
				p.place(r, b-block.Head)
			}
			p.place(r, b)
			held = block.Keep
		}
	}
	return p.pages
}

type paginator struct {
	runs   []Run
	height float64
	pages  []Page
	y      float64
}

func (p *paginator) turn() {
	if p.y > 0 {
		p.pages, p.y = append(p.pages, nil), 0
	}
}

// hasRoom reports whether a run, with those that it leads, may start on the present page.
func (p *paginator) hasRoom(r int) bool {
	need, room := 0.0, 0.0
	for _, run := range p.runs[r:] {
		if len(run.Blocks) > 0 {
			need += run.Blocks[0].Before + height(run.Blocks)
		}
		if room = max(room, run.Room); !run.Leads {
			break
		}
	}
	left := p.height - p.y
	return room <= 1 && (need <= left || room*p.height <= left)
}

// kept is the height of a block and of those kept with it, or anything above a page's if they are taller.
func (p *paginator) kept(r, b int) float64 {
	total := 0.0
	for ; r < len(p.runs); r, b = r+1, 0 {
		for _, block := range p.runs[r].Blocks[b:] {
			if total += block.Before + block.Height; !block.Keep || total > p.height {
				return total
			}
		}
	}
	return total
}

func (p *paginator) place(r, b int) {
	block, page := &p.runs[r].Blocks[b], &p.pages[len(p.pages)-1]
	if p.y > 0 {
		p.y += block.Before
	}
	if last := len(*page) - 1; last >= 0 && (*page)[last].Run == r && (*page)[last].To == b {
		(*page)[last].To++
	} else {
		*page = append(*page, Slice{r, b, b + 1, p.y})
	}
	p.y += block.Height
}

// Tops yields each block of a slice with the height at which it starts.
func (s Slice) Tops(blocks []Block) func(yield func(int, float64) bool) {
	return func(yield func(int, float64) bool) {
		y := s.Y - blocks[s.From].Before
		for b := s.From; b < s.To; b++ {
			if y += blocks[b].Before; !yield(b, y) {
				return
			}
			y += blocks[b].Height
		}
	}
}
