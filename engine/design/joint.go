package design

// Joint is a splice of two plates. Positive loads pull.
type Joint struct {
	Common
	Form       JointForm
	Thickness  [2]float64 // of the two plates; equal if one was given
	Width      float64
	Seam       bool    // no width was given: the joint is continuous, and is worked per gauge
	Cover      float64 // the thickness of each
	Connection Connection
	Loads      []Load
	Full       bool // load design = full
}

// JointForm is how the plates of a joint meet.
type JointForm uint8

// The forms of joint.
const (
	Lap JointForm = iota
	SingleCover
	DoubleCover
	Butt
)
