package design

// Stability is a body that must not overturn, slide or lift.
type Stability struct {
	Common
	Overturning, Restoring []Load // moments about the edge on which it would tip
	Sliding                []Load
	Weight                 []Load // downward; a negative one lifts
	Friction               float64
}
