package mathset

import "github.com/steelcalc/steelcalc/engine/formula"

// cut is how good a place is for a line to break. A later one is better.
type cut uint8

const (
	never cut = iota
	atProduct
	atSum
	atRelation
	atComma
)

// Measures of broken lines, in ems.
const (
	runOnIndent = 0.8
	lineGap     = 0.3
)

// piece is an operand or a sign of a row, not yet in its place.
type piece struct {
	Box
	gap float64 // before it, unless it starts a line
	cut cut     // before it
}

func (s *Setter) push(b Box, gap float64, at cut) { s.pieces = append(s.pieces, piece{b, gap, at}) }

func length(pieces []piece) float64 {
	width := -pieces[0].gap
	for i := range pieces {
		width += pieces[i].gap + pieces[i].Width
	}
	return width
}

// row sets an expression as one box, of several lines if it is wider than its context allows.
func (s *Setter) row(n *formula.Node, c context) Box {
	first := len(s.pieces)
	s.flatten(n, c)
	return s.pack(first, c)
}

// pack pops the pieces from first on and makes one box of them.
func (s *Setter) pack(first int, c context) Box {
	pieces := s.pieces[first:]
	s.pieces = s.pieces[:first]
	count := s.fitting(pieces, c.width)
	box := s.join(pieces[:count])
	if count == len(pieces) {
		return box
	}
	for pieces = pieces[count:]; len(pieces) > 0; pieces = pieces[count:] {
		indent := c.em(runOnIndent)
		if pieces[0].cut == atComma {
			indent = 0
		}
		count = s.fitting(pieces, c.width-indent)
		line := s.join(pieces[:count])
		s.place(&box, line, indent, box.Descent+c.em(lineGap)+line.Ascent)
	}
	return s.centred(box, c)
}

// centred moves a box so that its middle is on the axis.
func (s *Setter) centred(b Box, c context) Box {
	dy := (b.Ascent-b.Descent)/2 - c.em(axis)
	s.Pad.Shift(b.Marks, 0, dy)
	b.Ascent, b.Descent = b.Ascent-dy, b.Descent+dy
	return b
}

func (s *Setter) join(pieces []piece) Box {
	box := pieces[0].Box
	for i := 1; i < len(pieces); i++ {
		s.extend(&box, pieces[i].gap, pieces[i].Box)
	}
	return box
}

// fitting gives how many pieces go on a line. It breaks at the loosest operator that leaves the line
// reasonably full.
func (s *Setter) fitting(pieces []piece, width float64) int {
	const reasonablyFull = 0.3
	used, best, bestCut := -pieces[0].gap, 0, never
	for i := range pieces {
		if at := pieces[i].cut; i > 0 && at != never && at >= bestCut {
			best = i
			if used >= reasonablyFull*width {
				bestCut = at
			}
		}
		if used += pieces[i].gap + pieces[i].Width; used > width {
			if best > 0 {
				return best
			}
			s.overflow = true
			break
		}
	}
	return len(pieces)
}
