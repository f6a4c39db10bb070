package section

import (
	"fmt"
)

// Pairing says how two pieces stand against a gusset. The gusset is vertical, so
// the pair bends about z-z in the gusset's plane and about y-y out of it.
// Channels stand on their webs and tees on their flanges.
type Pairing struct {
	// Gap is the clear distance between the backs: the gusset's thickness, or
	// the spacing of a column's two pieces. For I-sections it is measured
	// between the faces of the webs, and zero sets their flanges toe to toe.
	Gap float64
	// ShortLeg connects angles by their short legs.
	ShortLeg bool
	// OneSide puts two angles or channels on one side of the gusset, with their
	// outstanding legs touching; Gap is unused.
	OneSide bool
}

// NewPair sets two like pieces back to back. It is named "2 " + piece.Name.
// The torsion and warping constants are those of the two pieces acting alone.
func NewPair(piece *Section, how Pairing) (*Section, error) {
	name := "2 " + piece.Name
	switch {
	case !(how.Gap >= 0 && how.Gap <= greatestSize):
		return nil, fmt.Errorf("%s: the distance between the pieces must lie between 0 and %g m", name, greatestSize/1e3)
	case how.ShortLeg && piece.Shape != Angle:
		return nil, fmt.Errorf("%s: only an angle has a short leg", name)
	case how.OneSide && piece.Shape != Angle && piece.Shape != Channel:
		return nil, fmt.Errorf("%s: only angles and channels can be paired on one side of a gusset", name)
	}

	// first stands with its back to the left, and second is its reflection.
	first := Part{Section: piece}
	switch {
	case how.ShortLeg:
		first.Mirror, first.Turn = true, -90
	case piece.Shape == Tee:
		first.Turn = 90
	}
	second := Part{Section: piece, Mirror: !first.Mirror}
	low, _ := first.bounds()
	gap := 0.0
	if how.OneSide {
		first.Up, second.Up, second.Turn = -low.Y, low.Y, 180-first.Turn
		if second.Turn > 180 {
			second.Turn -= 360
		}
	} else {
		// recess is how far the back lies behind the piece's leftmost fibre.
		recess := 0.0
		if hasCentralWeb(piece) {
			recess = piece.Left - half(piece.Tw)
		}
		gap = max(how.Gap, 2*recess)
		if how.Gap != 0 && how.Gap < gap-sameLevel {
			return nil, fmt.Errorf("%s: the flanges overlap unless the webs are at least %s mm apart", name, number(gap))
		}
		first.Across = half(gap) - recess - low.X
		second.Across, second.Turn = -first.Across, 0-first.Turn
	}

	s := assemble(name, Pair, []Part{first, second})
	s.takeThicknesses(piece)
	s.Gap, s.Iw = gap, 2*piece.Iw
	return s, nil
}

// hasCentralWeb reports whether s is an I-section, rolled, welded or plated.
func hasCentralWeb(s *Section) bool {
	if s.Shape == Plated {
		s = s.Piece()
	}
	return s.Shape == I || s.Shape == WeldedI
}
