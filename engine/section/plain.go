package section

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// kgPerMetrePerMM2 is the mass of steel, at 7850 kg/m³, for each mm² of section.
const kgPerMetrePerMM2 = 7850e-6

// Dimensions outside these limits, in mm, are a slip of units.
const (
	leastSize    = 0.1
	greatestSize = 100e3
)

// New makes a section of a shape from I to RectangularTube from its dimensions.
// A dimension that the shape repeats (see Dimensions) need be given only once.
// A rectangular tube with no radii gets the corners of IS 4923: 2t outside, t inside.
func New(name string, shape Shape, d Dimensions) (*Section, error) {
	d, err := completed(shape, d)
	if err == nil {
		err = possible(shape, d)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	s := &Section{Name: name, Shape: shape, Dimensions: d}
	s.measure()
	return s, nil
}

// NewFlat makes a flat or a plate.
func NewFlat(width, thickness float64) (*Section, error) {
	s, err := New("flat "+joined(width, thickness), Flat, Dimensions{D: width, Tw: thickness})
	if err != nil {
		return nil, err
	}
	s.Family = "flat"
	return s, nil
}

// number prints a size as a designation does, without the noise of unit conversion.
func number(x float64) string {
	return strconv.FormatFloat(math.Round(x*1e6)/1e6, 'f', -1, 64)
}

func joined(sizes ...float64) string {
	texts := make([]string, len(sizes))
	for i, size := range sizes {
		texts[i] = number(size)
	}
	return strings.Join(texts, "x")
}

// alike returns the groups of dimensions that are one and the same in a shape.
func alike(shape Shape, d *Dimensions) [][]*float64 {
	switch shape {
	case Angle, RectangularTube:
		return [][]*float64{{&d.Tw, &d.Tf}}
	case Flat:
		return [][]*float64{{&d.B, &d.Tw, &d.Tf}}
	case Round, Square:
		return [][]*float64{{&d.D, &d.B, &d.Tw, &d.Tf}}
	case CircularTube:
		return [][]*float64{{&d.D, &d.B}, {&d.Tw, &d.Tf}}
	default:
		return nil
	}
}

// completed fills in the dimensions that follow from the others.
func completed(shape Shape, d Dimensions) (Dimensions, error) {
	if shape < I || shape > RectangularTube {
		return d, errors.New("only a rolled shape, a bar or a tube can be made from dimensions")
	}
	for _, group := range alike(shape, &d) {
		given := 0.0
		for _, size := range group {
			if *size != 0 && given != 0 && *size != given {
				return d, fmt.Errorf("%s mm and %s mm are given for what is one dimension of this %s", number(given), number(*size), shape)
			}
			if *size != 0 {
				given = *size
			}
		}
		for _, size := range group {
			*size = given
		}
	}
	if shape == RectangularTube && d.R2 == 0 {
		if d.R1 == 0 {
			d.R1 = mul(2, d.Tw)
		}
		d.R2 = max(0, d.R1-d.Tw)
	}
	return d, nil
}

// possible refuses dimensions that make no section.
func possible(shape Shape, d Dimensions) error {
	for _, size := range [...]float64{d.D, d.B, d.Tw, d.Tf} {
		if !(size >= leastSize && size <= greatestSize) {
			return fmt.Errorf("its depth, width and thicknesses must each lie between %g mm and %g m", leastSize, greatestSize/1e3)
		}
	}
	if !(d.R1 >= 0 && d.R2 >= 0 && d.Slope >= 0 && d.Slope <= 20) {
		return errors.New("its radii cannot be negative, and its flange slope must lie between 0 and 20 degrees")
	}
	if d.Slope != 0 && shape != I && shape != Channel && shape != Tee {
		return fmt.Errorf("this %s has no flange slope", shape)
	}
	switch shape {
	case I, Channel, Tee:
		return possibleFlanged(shape, d)
	case Angle:
		return possibleAngle(d)
	case RectangularTube:
		side := min(d.D, d.B)
		if 2*d.Tw >= side || 2*d.R1 > side || d.R2 > half(side)-d.Tw || d.R2 < d.R1-d.Tw-1e-9 {
			return errors.New("its wall and corner radii do not fit within its sides")
		}
		return nil
	default:
		return possibleBar(shape, d)
	}
}

func possibleBar(shape Shape, d Dimensions) error {
	switch {
	case d.R1 != 0 || d.R2 != 0:
		return fmt.Errorf("a %s has no root or toe radius", shape)
	case shape == Flat && d.Tw > d.D:
		return errors.New("its thickness is greater than its width")
	case shape == CircularTube && 2*d.Tw >= d.D:
		return errors.New("its wall leaves no bore")
	}
	return nil
}

func possibleAngle(d Dimensions) error {
	switch {
	case d.B > d.D:
		return errors.New("the long leg D cannot be less than B")
	case d.Tw >= d.B:
		return errors.New("its thickness must be less than its legs")
	case d.Tw+d.R1+d.R2 > d.B || d.R2 > 2*d.Tw:
		return errors.New("its root and toe radii do not fit on its legs")
	}
	return nil
}

func possibleFlanged(shape Shape, d Dimensions) error {
	f, room := flangeOf(shape, d), half(d.D)
	if shape == Tee {
		room = d.D
	}
	sin, cos := sinCos(d.Slope)
	stemSin, _ := sinCos(d.stemSlope)
	reach := (1 - sin) / cos // of a fillet along each face, for unit radius
	switch {
	case f.outstand <= 0:
		return errors.New("its web must be thinner than its flange is wide")
	case f.toe <= 0 || stemSin*d.D >= d.Tw:
		return errors.New("its flange or stem tapers to nothing before the toe")
	case f.root+mul(d.R1, reach) >= room:
		return errors.New("its flanges and root fillets leave no web")
	case (d.R1+d.R2)*(1-sin) > f.outstand || d.R2 > 2*d.Tf:
		return errors.New("its root and toe radii do not fit on its flange")
	}
	return nil
}

// measure computes every property of a plain shape from its outline.
func (s *Section) measure() {
	loops := trace(s.Shape, s.Dimensions)
	whole := integrate(loops)
	centroid := Point{centred(whole.x/whole.area, s.B), centred(whole.y/whole.area, s.D)}
	s.outline = mapped(loops, func(p Point) Point { return p.minus(centroid) })
	s.Left, s.Right, s.Bottom, s.Top = centroid.X, s.B-centroid.X, centroid.Y, s.D-centroid.Y

	own := integrate(s.outline)
	s.A, s.Iz, s.Iy, s.Izy = own.area, own.yy, own.xx, own.xy
	s.aboutZ, s.Zp = bendingOf(s.outline)
	s.aboutY, s.Zpy = bendingOf(mapped(s.outline, transposed))
	s.useClosedForms()

	s.Thickest = max(s.Tw, s.Tf)
	s.MassKgPerM = s.A * kgPerMetrePerMM2
	s.It, s.Iw = s.torsionConstant(), s.warpingConstant()
	s.derive()
}

// centred removes the rounding error from the centroid of a symmetric shape.
func centred(c, size float64) float64 {
	if math.Abs(c-half(size)) < 1e-9*size {
		return half(size)
	}
	return c
}

// useClosedForms replaces the sums over the outline where a formula is exact.
func (s *Section) useClosedForms() {
	switch s.Shape {
	case Flat, Square:
		s.A = s.D * s.B
		s.Iz, s.Iy = s.B*cube(s.D)/12, s.D*cube(s.B)/12
		s.Zp, s.Zpy = s.A*s.D/4, s.A*s.B/4
	case Round, CircularTube:
		bore := max(0, s.D-mul(2, s.Tw))
		s.A = math.Pi * (square(s.D) - square(bore)) / 4
		s.Iz = s.A * (square(s.D) + square(bore)) / 16
		s.Zp = (cube(s.D) - cube(bore)) / 6
		s.Iy, s.Zpy = s.Iz, s.Zp
	default:
		return
	}
	s.aboutZ, s.aboutY = bending{moment: half(s.Zp)}, bending{moment: half(s.Zpy)}
}

// derive fills in what follows from the area, the second moments and the extents.
func (s *Section) derive() {
	noise := 1e-10 * math.Sqrt(s.Iz*s.Iy)
	if math.Abs(s.Iz-s.Iy) < noise {
		s.Iy = s.Iz
	}
	if math.Abs(s.Izy) < noise {
		s.Izy = 0
	}
	s.Iu, s.Iv = max(s.Iz, s.Iy), min(s.Iz, s.Iy)
	if s.Izy != 0 {
		mean, radius := half(s.Iz+s.Iy), Point{half(s.Iz - s.Iy), s.Izy}.length()
		s.Iu, s.Iv = mean+radius, mean-radius
	}
	s.Alpha = half(steady(math.Atan2(0-mul(2, s.Izy), s.Iz-s.Iy)))

	s.Rz, s.Ry = math.Sqrt(s.Iz/s.A), math.Sqrt(s.Iy/s.A)
	s.Ru, s.Rv = math.Sqrt(s.Iu/s.A), math.Sqrt(s.Iv/s.A)
	s.RMin = s.Rv
	s.ZeTop, s.ZeBottom = s.Iz/s.Top, s.Iz/s.Bottom
	s.Ze, s.Zey = min(s.ZeTop, s.ZeBottom), s.Iy/max(s.Left, s.Right)
	s.Qz = s.aboutZ.moment
	s.Cz, s.Cy = s.Bottom, s.Left
	if s.Shape == Tee {
		s.Cz = s.Top
	}
}
