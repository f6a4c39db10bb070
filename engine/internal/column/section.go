package column

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// with is the column made of one profile.
func (c column) with(s *sheet.Sheet, p design.Profile) column {
	if !p.Pair {
		c.sec = p.Piece
		return c
	}
	gap := c.Spacing
	if gap == 0 && !c.BackToBack {
		gap = c.chooseSpacing(s, p.Piece)
	}
	c.sec = pair(s, p.Piece, gap)
	return c
}

func pair(s *sheet.Sheet, piece *section.Section, gap float64) *section.Section {
	sec, err := section.NewPair(piece, section.Pairing{Gap: gap})
	if err != nil {
		s.Refuse("spacing", err.Error(), "")
	}
	return sec
}

// leastGap leaves room between the flanges of a laced or battened pair, for painting and for the bars' ends.
const leastGap = 50.0

var equalSpacing = sheet.Define("s_req", "2 * (sqrt(max(I_z1 - I_y1, 0 mm4) / A_1) - c_b)", unit.MM, "Spacing for equal stiffness", sheet.NoClause)

// chooseSpacing finds the distance between the backs at which a pair is as stiff about y-y as about z-z.
func (c column) chooseSpacing(s *sheet.Sheet, piece *section.Section) float64 {
	closed := pair(s, piece, 0)
	one := closed.Parts[0]
	iz, iy, _ := one.Inertia()
	scope := s.Scope()
	scope.Heading("Spacing of the pair")
	scope.Given("A_1", piece.A, unit.MM2, "Area of one piece")
	scope.Given("I_z1", iz, unit.MM4, "Second moment of one, "+compression.Z.Name(c.Code))
	scope.Given("I_y1", iy, unit.MM4, "Second moment of one, y-y")
	scope.Given("c_b", math.Abs(one.Across)-closed.Gap/2, unit.MM, "Back to centroid of one")
	gap, why := scope.Evaluate(equalSpacing), "rounded up"
	if least := closed.Gap + leastGap; gap < least && c.open() {
		gap, why = least, "leaving room between the pieces"
	} else if gap < closed.Gap {
		gap, why = closed.Gap, "as close as the pieces go"
	}
	gap = scope.Choose("s", connection.RoundUp(gap), unit.MM, "Spacing back to back, "+why)
	scope.Publish("s_req")
	scope.PublishAs("spacing", "s")
	if s.Working() {
		s.Input(design.Chosen, "spacing", "Spacing", unit.MM.Format(gap))
	}
	return gap
}

// open reports whether the column is laced or battened.
func (c column) open() bool { return c.Lacing != nil || c.Battens != nil }

func (c column) joinedWords() string {
	words := ""
	if c.sec.Gap > 0 {
		words = ", " + unit.MM.Format(c.sec.Gap) + " back to back"
	}
	switch {
	case c.Lacing != nil:
		return words + ", laced"
	case c.Battens != nil:
		return words + ", battened"
	}
	return words
}

// widestPacking is the gap up to which a pair is tacked through packing, not laced or battened.
const widestPacking = 50.0

// joinParts deals with what makes the parts of a section act as one. strength is the symbol of the column's.
func (c column) joinParts(s *sheet.Sheet, strength string) {
	switch sec := c.sec; {
	case c.Lacing != nil:
		c.frame(s, "lacing", strength).lace(s)
	case c.Battens != nil:
		c.frame(s, "battens", strength).batten(s)
	case sec.Shape == section.Pair && sec.Gap <= widestPacking+pair(s, sec.Piece(), 0).Gap:
		s.Given("L", c.height(), unit.MM, "Length of the column")
		compression.Tack(s, sec)
	case sec.Shape == section.Pair, sec.Shape == section.BuiltUp && !s.Trial() && standsApart(sec):
		s.Warn(sheet.NoClause, "The parts stand apart and are taken to act as one, but nothing joins them. "+
			"Add lacing { } or battens { }, which lower the strength.")
		s.NotChecked("The lacing or battens, and the buckling of each part between them")
	case len(sec.Parts) > 0:
		s.NotChecked("The welds or fasteners that join the parts of the section")
	}
}

// standsApart reports whether a gap runs right through a built-up section, across it or up it.
func standsApart(sec *section.Section) bool {
	const touching = 0.5
	type extent struct{ low, high float64 }
	for _, along := range []func(section.Point) float64{func(p section.Point) float64 { return p.X }, func(p section.Point) float64 { return p.Y }} {
		var extents []extent
		end := math.Inf(-1)
		for _, loop := range sec.Outline() {
			e := extent{math.Inf(1), math.Inf(-1)}
			for _, p := range loop.Points {
				e = extent{min(e.low, along(p)), max(e.high, along(p))}
			}
			extents, end = append(extents, e), max(end, e.high)
		}
		for _, e := range extents {
			beyond := e.high + touching
			if beyond < end && !slices.ContainsFunc(extents, func(other extent) bool { return other.low <= beyond && beyond <= other.high }) {
				return true
			}
		}
	}
	return false
}
