// Package section describes steel cross-sections and computes their properties
// from the true outline: tapers, root fillets and toe radii included.
//
// Lengths are in millimetres and mass is in kilograms per metre. The z-z axis
// is horizontal and the y-y axis vertical, both through the centroid. A section
// stands as the handbooks draw it: a web, a tee's stem, a flat's width and an
// angle's long leg are vertical; a channel's toes point right; an angle's heel
// is at the bottom left; a tee's flange is on top.
package section

import "slices"

// Section is a cross-section. It is never changed once made, is passed by
// pointer, and is safe for use by several goroutines.
type Section struct {
	// Name is the designation as printed, such as "ISMB 250", "2 ISA 75x50x8"
	// or, where several sections share a name, "ISHB 350 @ 67.4 kg/m".
	Name string
	// Family is the prefix of the designation: "ISMB", "ISA", "SHS", "flat",
	// "rod" or "square". It is empty for a section assembled from parts.
	Family string
	// Edition is where the dimensions come from; NoEdition for an assembly.
	Edition Edition
	// FellBack reports that the edition asked for lacks this section.
	FellBack bool
	Shape    Shape

	Dimensions
	Properties

	// Stated lists the values that the designer gave in place of computed ones.
	Stated []Value
	// From is the section as it was before it was renamed or any value was stated, or nil.
	From *Section
	// Parts are the pieces of a WeldedI, Plated, Pair or BuiltUp section.
	Parts []Part
	// Gap is the clear distance between the backs of a Pair.
	Gap float64

	// outline is the boundary about the centroid; an assembly has none of its own.
	outline []Loop
	// aboutZ and aboutY let an assembly find its plastic moduli without the outline.
	aboutZ, aboutY bending
}

// Dimensions are the nominal sizes of a section.
//
//	Shape              D          B           Tw        Tf
//	I, Channel, Tee    depth      flange      web       flange (mean)
//	Angle              long leg   short leg   t         t
//	Flat               width      t           t         t
//	Round, Square      size       size        size      size
//	tubes              depth      width       wall      wall
//	WeldedI            overall    wider       web       thinner flange
//	Plated             overall    overall     core's    core's
//	Pair               overall    overall     piece's   piece's
//	BuiltUp            overall    overall     thinnest  thinnest
type Dimensions struct {
	D, B, Tw, Tf float64
	// R1 is the root radius and R2 the toe radius; for a rectangular tube
	// they are the outer and the inner corner radius.
	R1, R2 float64
	// Slope is the taper of the flange's inner face in degrees; 0 if parallel.
	Slope float64

	// stemSlope is the taper, in degrees, of each face of a rolled tee's stem.
	// Tw is then measured midway down it.
	stemSlope float64
}

// Properties are the geometric properties of a section.
type Properties struct {
	// A is the gross area.
	A float64
	// Iz and Iy are the second moments about z-z and y-y, and Izy the product
	// of inertia (the integral of X·Y), which is zero if either is an axis of symmetry.
	Iz, Iy, Izy float64
	// Iu and Iv are the greatest and the least second moment, and Alpha the
	// angle from z-z to u-u, anticlockwise, in radians.
	Iu, Iv, Alpha float64
	// Rz, Ry, Ru and Rv are radii of gyration, and RMin the least of them.
	Rz, Ry, Ru, Rv, RMin float64
	// ZeTop and ZeBottom are the elastic moduli about z-z, Ze the lesser of
	// them, and Zp the plastic modulus.
	Ze, ZeTop, ZeBottom, Zp float64
	// Zey is the least elastic modulus about y-y, and Zpy the plastic one.
	Zey, Zpy float64
	// It is the torsion constant and Iw the warping constant.
	It, Iw float64
	// Cz is the vertical distance to the centroid from an angle's heel, the
	// back of a tee's flange, or the bottom of any other section. Cy is the
	// horizontal distance from the left: the heel, or the back of a channel.
	Cz, Cy float64
	// Top, Bottom, Left and Right are the distances, all positive, from the
	// centroid to the extreme fibres.
	Top, Bottom, Left, Right float64
	// Qz is the first moment about z-z of the area above it.
	Qz float64
	// Thickest is the thickness of the thickest element, which sets the yield stress.
	Thickest float64
	// MassKgPerM is the mass in kg/m.
	MassKgPerM float64
}

// Shape is the form of a section.
type Shape int

// The shapes. Those from WeldedI on are assembled from Parts.
const (
	I Shape = iota + 1
	Channel
	Angle
	Tee
	Flat
	Round
	Square
	CircularTube
	RectangularTube
	WeldedI
	Plated
	Pair
	BuiltUp
)

var shapeNames = [...]string{
	I: "I-section", Channel: "channel", Angle: "angle", Tee: "tee", Flat: "flat",
	Round: "round bar", Square: "square bar", CircularTube: "circular tube",
	RectangularTube: "rectangular tube", WeldedI: "welded I-section",
	Plated: "plated section", Pair: "pair", BuiltUp: "built-up section",
}

// String names the shape as a sentence would, such as "circular tube".
func (s Shape) String() string {
	if s < I || s > BuiltUp {
		return "unknown shape"
	}
	return shapeNames[s]
}

// Edition is the source of a section's dimensions, as a report cites it.
type Edition string

// The editions.
const (
	NoEdition     Edition = ""
	IS808         Edition = "IS 808:2021"
	SP6           Edition = "SP 6(1):1964"
	IS1161        Edition = "IS 1161:2014"
	IS4923        Edition = "IS 4923:1997"
	UserCatalogue Edition = "the designer's catalogue"
)

// Part is one piece of an assembled section. The piece is first mirrored, then
// turned about its centroid, then moved.
type Part struct {
	Section *Section
	Role    Role
	// Across (to the right) and Up place the part's centroid. In
	// Section.Parts they are measured from the centroid of the whole.
	Across, Up float64
	// Turn is anticlockwise, in degrees.
	Turn float64
	// Mirror swaps left and right.
	Mirror bool
}

// Role is what a part does in an assembled section.
type Role int

// The roles. A cover or a flange is a Flat turned through 90 degrees, so its D
// is its width. Covers are listed from the flange outwards.
const (
	Piece Role = iota // of a Pair or a BuiltUp section
	Core
	TopCover
	BottomCover
	Web
	TopFlange
	BottomFlange
)

// String names the role, such as "top cover".
func (r Role) String() string {
	names := [...]string{"piece", "core", "top cover", "bottom cover", "web", "top flange", "bottom flange"}
	if r < Piece || r > BottomFlange {
		return "unknown role"
	}
	return names[r]
}

// Value is a dimension or a property under its symbol in the design language
// (see Symbols), in powers of millimetres; "mass" is in kg/m.
type Value struct {
	Symbol string
	Number float64
}

// Point is a place in the plane of a section: X to the right, Y up.
type Point struct{ X, Y float64 }

// Loop is a closed polyline. Its last point joins its first.
type Loop struct {
	Points []Point
	Hole   bool
}

// IsStated reports whether the designer gave the value of symbol.
func (s *Section) IsStated(symbol string) bool {
	return slices.ContainsFunc(s.Stated, func(v Value) bool { return v.Symbol == symbol })
}

// PartsIn returns the parts that have the given role, in order.
func (s *Section) PartsIn(role Role) []Part {
	var parts []Part
	for _, p := range s.Parts {
		if p.Role == role {
			parts = append(parts, p)
		}
	}
	return parts
}

// Piece returns one of the two pieces of a Pair, the core of a Plated section,
// and any other section itself.
func (s *Section) Piece() *Section {
	if s.Shape == Pair || s.Shape == Plated {
		return s.Parts[0].Section
	}
	return s
}

// Named returns the same section under another name.
func (s *Section) Named(name string) *Section {
	named := *s
	named.Name = name
	if named.From == nil {
		named.From = s
	}
	return &named
}
