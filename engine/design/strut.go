package design

// Strut is an angle, a pair, a tee or a tube meant for compression. Positive loads push.
type Strut struct {
	Common
	Member
	Buckling
}

// Buckling is how a bar of a truss is held against buckling. The member's length is that between its
// joints, in the plane of the truss.
type Buckling struct {
	Continuous  bool    // it runs on past its joints, and is loaded through its centroid
	K           float64 // the effective length factor in the plane of the truss
	LengthOut   float64 // between restraints out of that plane; 0 if it is the member's length
	FixedGusset bool    // the gusset holds the end of a single angle against turning
	HotRolled   bool    // a tube that is not cold formed
}
