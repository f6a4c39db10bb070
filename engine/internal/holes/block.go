package holes

import "math"

// Plate is what limits the blocks that can pull out of a plate.
type Plate struct {
	Width             float64
	NearFree, FarFree bool // the edge is free, not joined to another part of the section
	Ribbed            bool // a web or a stem runs down the middle, and no block can cross it
}

// Block is a way in which all the fasteners can pull out together, taking one or two pieces of plate.
type Block struct {
	Name string
	// Sheared is the length of the planes along the force, and ShearedHoles the holes that they cut;
	// Torn and TornHoles are the same for the planes across it.
	Sheared, ShearedHoles float64
	Torn, TornHoles       float64
	// Allowance is the sum of s²/4g over the inclined legs of the torn planes.
	Allowance float64
	// Pieces are the outlines, each from the plate's end round to the plate's end.
	Pieces [][]Hole
}

// Blocks lists the blocks that can pull out of the plate.
func (p Pattern) Blocks(plate Plate, diameter float64) []Block {
	lines := p.Lines()
	var blocks []Block
	add := func(name string, pieces ...piece) {
		b := Block{Name: name}
		for _, one := range pieces {
			one.addTo(&b, plate.Width, diameter)
		}
		blocks = append(blocks, b)
	}
	if !plate.Ribbed {
		if len(lines) > 1 {
			add("between the outer lines", piece{lines: lines})
		}
		if plate.FarFree {
			add("out to the far edge", piece{lines: lines, toFar: true})
		}
		if plate.NearFree {
			add("out to the near edge", piece{lines: lines, toNear: true})
		}
	}
	for i := 1; i < len(lines) && plate.NearFree && plate.FarFree; i++ {
		if !plate.Ribbed || lines[i-1].Across() < plate.Width/2 && lines[i].Across() > plate.Width/2 {
			add("out to both edges", piece{lines: lines[:i], toNear: true}, piece{lines: lines[i:], toFar: true})
		}
	}
	return blocks
}

// piece is the plate that holds some neighbouring lines. Each side is an edge, or shears along a line.
type piece struct {
	lines         []Line
	toNear, toFar bool
}

func (p piece) addTo(b *Block, width, diameter float64) {
	first, last := p.lines[0], p.lines[len(p.lines)-1]
	torn := tornPlane(p.lines, diameter)
	b.TornHoles += float64(len(torn))
	for _, leg := range (Path{Holes: torn}).Inclined() {
		b.Allowance += leg.allowance()
	}
	side := func(line Line, free bool, edge float64) Hole {
		if free {
			return line.Lead().squareTo(edge)
		}
		b.Sheared += line.Lead().Along
		b.ShearedHoles += float64(len(line)) - 0.5
		b.TornHoles -= 0.5
		return line.Lead()
	}
	near, far := side(first, p.toNear, 0), side(last, p.toFar, width)
	b.Torn += far.Across - near.Across
	outline := append([]Hole{{Across: near.Across}, near}, torn...)
	b.Pieces = append(b.Pieces, append(outline, far, Hole{Across: far.Across}))
}

// tornPlane is the weakest way from the leading hole of the first line to that of the last, through
// leading holes, that leaves no fastener behind in the member.
func tornPlane(lines []Line, diameter float64) []Hole {
	leads := make(Pattern, len(lines))
	best := make([]*route, len(lines))
	for j, line := range lines {
		leads[j] = line.Lead()
		best[j] = &route{hole: leads[j]}
		if j > 0 {
			best[j].loss = math.Inf(-1)
		}
		for i, from := range leads[:j] {
			next := &route{best[i].loss + diameter - between(from, leads[j]).allowance(), leads[j], best[i]}
			if leads[:j].ahead(from, leads[j]) == 0 && next.beats(best[j]) {
				best[j] = next
			}
		}
	}
	return best[len(lines)-1].holes()
}
