package design

// Column is a member for axial force, with or without moments at its ends. Positive loads push.
type Column struct {
	Common
	Section SectionChoice
	Spacing float64 // between the backs of a pair
	// BackToBack sets a pair's backs in contact, which a Spacing of zero does not mean.
	BackToBack bool
	Length     float64 // overall; 0 if only the lengths between restraints are given
	Z, Y       ColumnAxis
	Sway       bool    // as stated; if it is not, an axis sways when its effective length factor exceeds 1
	HotRolled  bool    // a tube that is not cold formed
	KLT        float64 // the effective length for lateral-torsional buckling over the length about y-y
	Loads      []Load
	Carries    []Carry
	Lacing     *Lacing
	Battens    *Battens
}

// ColumnAxis is how a column is held, and how it is bent, about one axis of its section.
type ColumnAxis struct {
	Length float64 // between restraints; always set
	Ends   [2]ColumnEnd
	K      float64 // if set, it takes the place of Ends
	// Top and Bottom are the moments at the ends. Equal signs bend the column in single curvature.
	Top, Bottom []Load
}

// ColumnEnd is how one end of a column is held.
type ColumnEnd uint8

// The ways of holding an end.
const (
	EndPinned  ColumnEnd = iota // held in position, free to turn
	EndFixed                    // held in position and against turning
	EndGuided                   // sways without turning
	EndPartial                  // sways, and is partly held against turning
	EndFree
)

func (e ColumnEnd) String() string {
	return [...]string{"pinned", "fixed", "guided", "partial", "free"}[e]
}

// Lacing is the flat bars that join the two components of a column, on both open faces.
type Lacing struct {
	Double           bool
	Angle            float64 // to the column's axis
	Width, Thickness float64 // of a bar
	Connection       Connection
}

// Battens are the plates that join the two components of a column, on both open faces.
type Battens struct {
	Spacing    float64 // centre to centre
	Depth      float64 // overall, along the column
	Thickness  float64
	Connection Connection
}
