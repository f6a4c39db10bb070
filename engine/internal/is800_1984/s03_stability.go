package is800_1984

// The authorities for checking a body against overturning, and against sliding and uplift.
var (
	OverturningClause = cl("3.12")
	SlidingClause     = place("Section 3")
)

// The factors on what upsets a body. Wind and earthquake count as imposed loads.
const (
	OverturningDeadFactor    = 1.2
	OverturningImposedFactor = 1.4
	SlidingFactor            = 1.4
)
