package section

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// orient mirrors and turns a point of the part's own section.
func (p Part) orient(q Point) Point {
	if p.Mirror {
		q.X = -q.X
	}
	if p.Turn == 0 {
		return q
	}
	return q.turned(sinCos(p.Turn))
}

func (p Part) place(q Point) Point { return p.orient(q).plus(Point{p.Across, p.Up}) }

func (p Part) outline() []Loop { return mapped(p.Section.Outline(), p.place) }

// bounds returns the bottom left and top right corners of the part as placed.
func (p Part) bounds() (low, high Point) {
	if math.Mod(p.Turn, 90) != 0 {
		return bounds(p.outline())
	}
	s := p.Section
	a, b := p.place(Point{-s.Left, -s.Bottom}), p.place(Point{s.Right, s.Top})
	return Point{min(a.X, b.X), min(a.Y, b.Y)}, Point{max(a.X, b.X), max(a.Y, b.Y)}
}

// Inertia returns the part's second moments and product of inertia, as it is
// turned, about horizontal and vertical axes through its own centroid.
func (p Part) Inertia() (iz, iy, izy float64) {
	s, right, up := p.Section, p.orient(Point{1, 0}), p.orient(Point{0, 1})
	// along integrates (a·q)(b·q) over the points q of the part's own section.
	along := func(a, b Point) float64 {
		return mul(a.X*b.X, s.Iy) + mul(a.Y*b.Y, s.Iz) + mul(mul(a.X, b.Y)+mul(a.Y, b.X), s.Izy)
	}
	x, y := Point{right.X, up.X}, Point{right.Y, up.Y}
	return along(y, y), along(x, x), along(x, y)
}

// assemble adds up parts by the parallel-axis theorem, from their properties and
// not their outlines, so that stated values carry through. It keeps parts. The
// torsion constant is the sum of the parts' own, which never overstates it.
func assemble(name string, shape Shape, parts []Part) *Section {
	s := &Section{Name: name, Shape: shape, Parts: parts}
	var moment Point
	for _, p := range parts {
		s.A += p.Section.A
		s.It += p.Section.It
		s.MassKgPerM += p.Section.MassKgPerM
		s.Thickest = max(s.Thickest, p.Section.Thickest)
		moment = moment.plus(Point{p.Across, p.Up}.times(p.Section.A))
	}
	for i := range parts {
		p := &parts[i]
		p.Across, p.Up = offset(p.Across, moment.X/s.A), offset(p.Up, moment.Y/s.A)
		iz, iy, izy := p.Inertia()
		s.Iz += iz + mul(p.Section.A, square(p.Up))
		s.Iy += iy + mul(p.Section.A, square(p.Across))
		s.Izy += izy + mul(p.Section.A, p.Across*p.Up)
		low, high := p.bounds()
		s.Left, s.Right = max(s.Left, -low.X), max(s.Right, high.X)
		s.Bottom, s.Top = max(s.Bottom, -low.Y), max(s.Top, high.Y)
	}
	s.D, s.B = s.Top+s.Bottom, s.Left+s.Right
	s.aboutZ, s.Zp = assembledBending(parts, false)
	s.aboutY, s.Zpy = assembledBending(parts, true)
	s.derive()
	return s
}

// offset is the distance from the centroid, without the rounding error that
// would move a part off an axis that it lies on.
func offset(position, centroid float64) float64 {
	if math.Abs(centroid) < sameLevel {
		centroid = 0
	}
	if math.Abs(position-centroid) < sameLevel {
		return 0
	}
	return position - centroid
}

// takeThicknesses gives an assembly the web, flange and radii of its main part.
func (s *Section) takeThicknesses(main *Section) {
	depth, width := s.D, s.B
	s.Dimensions = main.Dimensions
	s.D, s.B = depth, width
}

// NewBuiltUp assembles parts, placed from any origin. They may touch or stand
// apart, but not overlap. The warping constant is taken as zero.
func NewBuiltUp(parts []Part) (*Section, error) {
	if len(parts) == 0 {
		return nil, errors.New("a built-up section needs at least one part")
	}
	thinnest := math.Inf(1)
	for i, p := range parts {
		if p.Section == nil {
			return nil, fmt.Errorf("part %d has no section", i+1)
		}
		if !(max(math.Abs(p.Across), math.Abs(p.Up)) <= greatestSize && math.Abs(p.Turn) <= 360) {
			return nil, fmt.Errorf("part %d must lie within %g m of the origin and turn through at most 360 degrees", i+1, greatestSize/1e3)
		}
		thinnest = min(thinnest, p.Section.Tw, p.Section.Tf)
	}
	if err := refuseOverlap(parts); err != nil {
		return nil, err
	}
	s := assemble("built-up section", BuiltUp, slices.Clone(parts))
	s.Tw, s.Tf = thinnest, thinnest
	return s, nil
}
