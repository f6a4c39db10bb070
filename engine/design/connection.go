package design

import "github.com/steelcalc/steelcalc/dsl/diag"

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

	Friction      bool    // they grip by friction, not by bearing
	Slip          float64 // the coefficient of friction
	SlipAtService bool    // they may slip beyond the service load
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
	Angle     float64 // between the fusion faces of a fillet; 0 for a right angle

	MaxOverlap   float64
	Slots, Plugs *Openings

	Groove Groove  // of a butt weld
	Length float64 // of a butt weld
}

// Openings are like holes cut in the lapping part: slots open to its end and fillet welded along
// their sides, or plugs filled with weld metal.
type Openings struct {
	Count         int
	Width, Length float64
}

// Groove is the preparation of a butt weld. The zero value means that there is none.
type Groove struct {
	Shape  string // "square", "V", "U", "J" or "bevel"
	Double bool   // cut and welded from both faces
}
