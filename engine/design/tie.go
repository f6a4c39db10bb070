package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// Tie is a member meant for tension. Positive loads pull.
type Tie struct {
	Common
	Member
}

// Member is what ties, struts and the bars of a truss have in common.
type Member struct {
	Section    SectionChoice
	Length     float64
	Gusset     float64 // its thickness
	Connected  Face
	OneSide    bool // a pair on one side of the gusset, not astride it
	Untacked   bool
	Threaded   bool
	Reversal   Reversal
	Connection Connection
	Loads      []Load
	Full       bool // load design = full
}

// Face is the part of a section that meets the gusset.
type Face uint8

// The faces.
const (
	UsualFace Face = iota // not stated: the engine assumes the one usual for the shape
	LongLeg
	ShortLeg
	Web
	Flange
)

// Reversal is what may put a tie in compression.
type Reversal uint8

// The kinds of reversal.
const (
	NoReversal    Reversal = iota
	WindReversal           // wind or earthquake, and the tie is then not relied on
	OtherReversal          // any other load
)

// Connection is how an item is fastened. At most one field is set.
type Connection struct {
	Bolts  *Bolts
	Rivets *Rivets
	Welds  *Welds
}

// Bolts is a group of bolts.
type Bolts struct {
	Diameter float64
	Grade    string // "4.6"
	Threads  Threads
	Layout   Layout
}

// Threads is which shear planes pass through a bolt's threads.
type Threads uint8

// The places of the threads.
const (
	ThreadsIncluded Threads = iota
	ThreadsExcluded
	ThreadsInOnePlane
)

// Rivets is a group of rivets.
type Rivets struct {
	Diameter    float64 // nominal
	Hand, Field bool    // driven by hand, not by power; in the field, not the shop
	Layout      Layout
}

// Layout is where the fasteners of one end stand: either by rule or hole by hole.
type Layout struct {
	Count   int
	Lines   int // parallel to the force; 0 if left out
	Pitch   float64
	Gauge   float64
	Stagger float64
	End     float64
	Offset  float64
	Diamond bool
	Sheared bool // the edges are sheared or cut by hand flame
	Holes   []Hole
}

// Hole is the place of one fastener, from the member's end and its heel or edge.
type Hole struct {
	Along, Across float64
	Span          diag.Span
}

// Welds is a group of welds. Lengths are effective lengths.
type Welds struct {
	Size      float64
	Heel, Toe float64 // the side welds; equal if one length was given
	NoSides   bool    // side = none
	Ends      int     // welds across the full width
	Site      bool
}
