package design

// Base is a slab base under a column in axial compression. Positive loads push.
type Base struct {
	Common
	Column   string  // the column that it takes its section and loads from, which is among its Needs; or empty
	Section  Profile // if there is no Column
	Loads    []Load  // beside the column's
	Concrete float64 // the characteristic cube strength
	Bearing  float64 // the greatest pressure allowed; it takes the place of Concrete
	// Length lies along the depth of the section, and Width along its flanges.
	Length, Width, Thickness float64
}
