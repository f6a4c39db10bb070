package mathset

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// Term is one link of a chain such as "T = a b = 2 × 3 = 6": a Symbol, a Formula or a Number.
type Term struct {
	Relation string // before it, as the language writes it: "=", "<="; empty for the first
	Symbol   string
	Formula  *formula.Node
	Values   Values // if set, they stand for the formula's symbols
	Number   unit.Printed
	Bold     bool // of a Number
}

// String writes the term and the relation before it on one line, in the language.
func (t Term) String() string {
	text := t.Symbol + t.Number.String()
	switch {
	case t.Values != nil:
		text = t.Formula.Substituted(t.Values.Operand)
	case t.Formula != nil:
		text = t.Formula.String()
	}
	if t.Relation == "" {
		return text
	}
	return Relation(t.Relation) + " " + text
}

// Room is the most that each line of a chain may take.
type Room struct {
	First, Width float64 // the widths of the first line and of the others
	Height       float64
}

// Chain sets terms in lines that fit the room, each with the start of its baseline at the origin.
// It breaks before a relation, and within a term only if that is wider than a
// line. If no breaking will do, it sets nothing and reports false. The lines last until the next call.
func (s *Setter) Chain(terms []Term, style ink.Style, room Room) ([]Box, bool) {
	from := s.Pad.Mark()
	for _, explicit := range [...]bool{false, true} {
		s.explicit, s.overflow, s.lines = explicit, false, s.lines[:0]
		s.chain(terms, context{Style: style, width: room.First}, room.Width)
		tooLarge := func(b Box) bool { return b.Height() > room.Height || b.Width > room.Width }
		if !s.overflow && s.lines[0].Width <= room.First && !slices.ContainsFunc(s.lines, tooLarge) {
			return s.lines, true
		}
		s.Pad.Undo(from)
	}
	return nil, false
}

func (s *Setter) chain(terms []Term, c context, laterWidth float64) {
	s.term(terms[0], c)
	s.spill(s.empty(), 0, c)
	// Relations line up under the first, unless that would leave too little room.
	hang := s.lines[0].Width + c.em(thickSpace)
	if len(s.lines) > 1 || hang > c.width/4 {
		hang = c.em(1)
	}
	broken := len(s.lines) > 1
	for i, t := range terms[1:] {
		space := c.em(thickSpace)
		if t.Relation != "=" {
			space *= 2.2 // the comparison stands out from the equations on each side of it
		}
		sign := s.sign(Relation(t.Relation), c)
		start := hang + sign.Width + space
		line, lines := s.lines[len(s.lines)-1], len(s.lines)
		opens := i == 0 && line.Width+space <= hang+0.01 // a new line would give it no more room
		if lines > 1 {
			c.width = laterWidth
		}
		inner := c
		if !opens {
			inner.width = laterWidth
		}
		inner.width -= start
		s.term(t, inner)

		need := length(s.pieces)
		if t.Values != nil && i+2 < len(terms) { // the result stays with the numbers that give it, if one line holds both
			if both := need + resultWidth(terms[i+2], c); start+both <= laterWidth {
				need = both
			}
		}
		fits := line.Width+sign.Width+2*space+need <= c.width
		if fits && (!broken || t.Formula == nil) || opens {
			s.lines = s.lines[:lines-1]
			s.extend(&line, space, sign)
		} else {
			line, lines, c.width = Box{Marks: sign.Marks}, lines+1, laterWidth
			s.place(&line, sign, hang, 0)
		}
		line.Width += space
		s.spill(line, start, c)
		broken = len(s.lines) > lines
	}
}

func resultWidth(t Term, c context) float64 {
	if t.Bold {
		c.Face = fonts.SerifBold
	}
	return c.Width(Quantity(t.Number)) + c.Width("=") + c.em(2*thickSpace)
}

// term pushes the pieces of a term.
func (s *Setter) term(t Term, c context) {
	switch {
	case t.Formula != nil:
		c.values = t.Values
		s.flatten(t.Formula, c)
	case t.Symbol != "":
		box, _ := s.symbol(t.Symbol, c)
		s.push(box, 0, never)
	case t.Bold:
		s.push(s.text(Quantity(t.Number), c.In(fonts.SerifBold)), 0, never)
	default:
		s.push(s.text(Quantity(t.Number), c.Style), 0, never)
	}
}

// spill pops all the pieces on to the end of a line, and on to further lines set in from start.
func (s *Setter) spill(line Box, start float64, c context) {
	for pieces := s.pieces; len(pieces) > 0; {
		count := s.fitting(pieces, c.width-line.Width)
		part := s.join(pieces[:count])
		if line.Marks.From == line.Marks.To {
			line.Marks = part.Marks
		}
		s.extend(&line, 0, part)
		s.lines = append(s.lines, line)
		line, pieces = Box{Width: start + c.em(runOnIndent)}, pieces[count:]
	}
	s.pieces = s.pieces[:0]
}
