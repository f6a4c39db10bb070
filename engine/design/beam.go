package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// Beam is a straight member bent about its major axis. Positive loads act downward, and every position
// is measured from its left end, overhang included.
type Beam struct {
	Common
	Section   SectionChoice
	Spans     []float64
	Ends      [2]BeamEnd
	Overhangs [2]float64 // beyond the first and the last support

	Top, Bottom   Lateral // how each flange is held sideways
	Restraint     EndRestraint
	KLT           float64 // 0 leaves it to Restraint
	Destabilising bool
	C1            float64 // the factor for moment gradient; 0 for auto

	Loads      []BeamLoad
	Carries    []Carry
	Weightless bool // its own weight is not to be added
	// SpanLimit and CantileverLimit are the n of length / n for deflection. Zero leaves the code's.
	SpanLimit, CantileverLimit float64

	Bearing    float64 // the stiff length at supports and point loads
	MaxDepth   float64
	AutoCover  bool
	Curtail    bool
	Connection Connection // holds plates to flanges, or flanges to a web
}

// BeamEnd is how the first or the last span of a beam is supported at its outer end.
type BeamEnd uint8

// The ways of supporting an end.
const (
	PinnedEnd BeamEnd = iota
	FixedEnd
	FreeEnd
)

// Lateral is where a flange is held sideways, apart from the supports, which hold both flanges.
type Lateral struct {
	Continuous bool
	At         []float64
}

// EndRestraint is the code's named conditions for the effective length of a compression flange.
type EndRestraint struct {
	Torsion Torsion
	Warping Warping
	Root    Root
	Tip     Tip
}

// Torsion is how a support keeps a beam from twisting.
type Torsion uint8

// The restraints against twist.
const (
	FullTorsion    Torsion = iota
	PartialTorsion         // only the bottom flange is connected
	BearingTorsion         // the bottom flange only rests on the support
)

// Warping is how a support keeps the flanges from turning in plan.
type Warping uint8

// The restraints against turning in plan. A single flange is the top one.
const (
	NoWarping Warping = iota
	FlangePartly
	BothPartly
	FlangeFully
	BothFully
)

// Root is how a cantilever is held at its support.
type Root uint8

// The roots of a cantilever. All but the built-in one are continuous over the support.
const (
	UsualRoot   Root = iota // not stated
	BuiltInRoot             // also held against turning in plan
	HeldRoot                // held sideways and against twist
	PartialRoot             // partly held against twist
	LateralRoot             // only the top flange is held sideways
)

// Tip is how the free end of a cantilever is held.
type Tip uint8

// The tips of a cantilever.
const (
	FreeTip      Tip = iota
	LateralTip       // the top flange is held sideways
	TorsionalTip     // held against twist
	HeldTip          // both
)

// BeamLoad is one load on a beam.
type BeamLoad struct {
	Case       Case
	Shape      LoadShape
	From, To   float64 // equal for a force or a couple; unused for a load on the whole length
	Start, End float64 // the values at From and To; equal unless the load varies
	Span       diag.Span
}

// LoadShape is how a load is spread along a beam.
type LoadShape uint8

// The shapes of load.
const (
	WholeLength LoadShape = iota // uniform
	Distributed                  // uniform or varying linearly, over a stretch
	PointForce
	PointCouple // clockwise
)
