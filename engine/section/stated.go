package section

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// statable lists the values that may be stated, the dimensions first.
var statable = [...]struct {
	symbol string
	field  func(*Section) *float64
}{
	{"D", func(s *Section) *float64 { return &s.D }},
	{"B", func(s *Section) *float64 { return &s.B }},
	{"t_w", func(s *Section) *float64 { return &s.Tw }},
	{"t_f", func(s *Section) *float64 { return &s.Tf }},
	{"R_1", func(s *Section) *float64 { return &s.R1 }},
	{"A", func(s *Section) *float64 { return &s.A }},
	{"I_z", func(s *Section) *float64 { return &s.Iz }},
	{"I_y", func(s *Section) *float64 { return &s.Iy }},
	{"r_z", func(s *Section) *float64 { return &s.Rz }},
	{"r_y", func(s *Section) *float64 { return &s.Ry }},
	{"r_v", func(s *Section) *float64 { return &s.Rv }},
	{"Z_e", func(s *Section) *float64 { return &s.Ze }},
	{"Z_p", func(s *Section) *float64 { return &s.Zp }},
	{"Z_ey", func(s *Section) *float64 { return &s.Zey }},
	{"Z_py", func(s *Section) *float64 { return &s.Zpy }},
	{"I_t", func(s *Section) *float64 { return &s.It }},
	{"I_w", func(s *Section) *float64 { return &s.Iw }},
	{"c_z", func(s *Section) *float64 { return &s.Cz }},
	{"c_y", func(s *Section) *float64 { return &s.Cy }},
	{"mass", func(s *Section) *float64 { return &s.MassKgPerM }},
}

// dimensionCount is how many of statable are dimensions.
const dimensionCount = 5

// Symbols lists the values that may be stated:
// D B t_w t_f R_1 A I_z I_y r_z r_y r_v Z_e Z_p Z_ey Z_py I_t I_w c_z c_y mass.
func Symbols() []string {
	symbols := make([]string, len(statable))
	for i, v := range statable {
		symbols[i] = v.symbol
	}
	return symbols
}

// statement holds stated values by symbol.
type statement map[string]float64

// or returns the stated value of symbol, if there is one, or else computed.
func (st statement) or(symbol string, computed float64) float64 {
	if v, ok := st[symbol]; ok {
		return v
	}
	return computed
}

// With returns the section with stated values in place of computed ones. The
// name is kept: see Named. What depends on a stated value follows it:
//
//   - a dimension changes the outline, and so every property;
//   - A changes the mass and the radii of gyration;
//   - a radius of gyration changes its second moment, and the reverse;
//   - a second moment changes its elastic moduli, the principal values and,
//     for I_y of an I-section, the warping constant;
//   - c_z and c_y move the centroid, and so change the elastic moduli.
//
// The plastic moduli and the torsion constant follow only the dimensions.
func (s *Section) With(stated ...Value) (*Section, error) {
	if len(stated) == 0 {
		return s, nil
	}
	st := statement{}
	for _, v := range slices.Concat(s.Stated, stated) {
		if err := v.usable(); err != nil {
			return nil, err
		}
		st[v.Symbol] = v.Number
	}
	// Starting again from the unstated section makes the order of stating immaterial.
	base := s
	if s.From != nil {
		base = s.From
	}
	out, err := base.resized(st)
	if err != nil {
		return nil, err
	}
	out.Name, out.From = s.Name, base
	for _, v := range statable {
		if n, ok := st[v.symbol]; ok {
			out.Stated = append(out.Stated, Value{v.symbol, n})
		}
	}
	if err := out.restate(st); err != nil {
		return nil, err
	}
	return out, nil
}

func (v Value) usable() error {
	mayBeZero := v.Symbol == "R_1" || v.Symbol == "I_w"
	switch {
	case !slices.Contains(Symbols(), v.Symbol):
		return fmt.Errorf("%s cannot be stated; these can: %s", v.Symbol, strings.Join(Symbols(), " "))
	case v.Number == 0 && mayBeZero:
		return nil
	case !(v.Number > 0):
		return fmt.Errorf("%s must be greater than zero", v.Symbol)
	case v.Number < 1e-6 || v.Number > 1e30:
		return fmt.Errorf("%s is beyond any steel section; check its unit", v.Symbol)
	}
	return nil
}

// resized returns a copy of s, drawn again if a dimension is stated.
func (s *Section) resized(st statement) (*Section, error) {
	out, changed := *s, false
	// Of dimensions that are one, a stated one replaces the others.
	for _, group := range alike(s.Shape, &out.Dimensions) {
		for _, v := range statable[:dimensionCount] {
			if _, ok := st[v.symbol]; ok && slices.Contains(group, v.field(&out)) {
				for _, size := range group {
					*size = 0
				}
			}
		}
	}
	for _, v := range statable[:dimensionCount] {
		if n, ok := st[v.symbol]; ok {
			if len(s.Parts) > 0 {
				return nil, fmt.Errorf("%s of a %s follows from its parts; state it in the section of a part", v.symbol, s.Shape)
			}
			*v.field(&out), changed = n, true
		}
	}
	if !changed {
		return &out, nil
	}
	if s.Shape == RectangularTube {
		out.R1, out.R2 = st.or("R_1", 0), 0
	}
	drawn, err := New(s.Name, s.Shape, out.Dimensions)
	if err != nil {
		return nil, err
	}
	drawn.Family, drawn.Edition, drawn.FellBack = s.Family, s.Edition, s.FellBack
	return drawn, nil
}

// restate puts stated properties into s, which is not yet shared.
func (s *Section) restate(st statement) error {
	before := s.Properties
	if err := s.moveCentroid(st); err != nil {
		return err
	}
	s.A = st.or("A", s.A)
	s.MassKgPerM *= s.A / before.A
	s.Iz, s.Iy = st.inertia("I_z", "r_z", s.A, s.Iz), st.inertia("I_y", "r_y", s.A, s.Iy)
	s.Izy *= math.Sqrt(s.Iz / before.Iz * s.Iy / before.Iy)
	if hasCentralWeb(s) {
		s.Iw *= s.Iy / before.Iy
	}
	if rv, ok := st["r_v"]; ok {
		iv := mul(s.A, square(rv))
		if before.Izy == 0 {
			return fmt.Errorf("the principal axes of this %s are z-z and y-y: state r_z or r_y, not r_v", s.Shape)
		}
		if iv >= min(s.Iz, s.Iy) {
			return errors.New("r_v is the least radius of gyration, so it must be less than r_z and r_y")
		}
		s.Izy = math.Copysign(math.Sqrt((s.Iz-iv)*(s.Iy-iv)), s.Izy)
	}
	s.derive()

	scale := st.or("Z_e", s.Ze) / s.Ze
	s.ZeTop, s.ZeBottom = s.ZeTop*scale, s.ZeBottom*scale
	for _, v := range statable[dimensionCount:] {
		*v.field(s) = st.or(v.symbol, *v.field(s))
	}
	if s.Izy == 0 {
		s.Ru, s.Rv = max(s.Rz, s.Ry), min(s.Rz, s.Ry)
	}
	s.RMin = min(s.Rz, s.Ry, s.Rv)
	return s.credible()
}

// inertia returns a second moment: as stated, or from a stated radius, or as computed.
func (st statement) inertia(symbol, radius string, area, computed float64) float64 {
	if r, ok := st[radius]; ok {
		computed = area * square(r)
	}
	return st.or(symbol, computed)
}

func (s *Section) moveCentroid(st statement) error {
	cz, cy := st.or("c_z", s.Cz), st.or("c_y", s.Cy)
	if cz >= s.D || cy >= s.B {
		return errors.New("c_z and c_y must put the centroid within the section's depth and width")
	}
	shift := Point{cy - s.Cy, cz - s.Cz}
	if s.Shape == Tee {
		shift.Y = -shift.Y
	}
	if shift == (Point{}) {
		return nil
	}
	s.Left, s.Right, s.Bottom, s.Top = s.Left+shift.X, s.Right-shift.X, s.Bottom+shift.Y, s.Top-shift.Y
	s.outline = mapped(s.outline, func(p Point) Point { return p.minus(shift) })
	s.Parts = slices.Clone(s.Parts)
	for i := range s.Parts {
		s.Parts[i].Across -= shift.X
		s.Parts[i].Up -= shift.Y
	}
	return nil
}

// credible refuses values that no section of this depth and width can have.
// They come from a slip of units, and would pass a member that should fail.
func (s *Section) credible() error {
	const rounding = 1.02
	// No arrangement of an area does better than all of it at the extreme fibres.
	rz, ry := math.Sqrt(s.Top*s.Bottom), math.Sqrt(s.Left*s.Right)
	polar := mul(s.A, square(rz)+square(ry))
	limits := [...]struct {
		symbol       string
		value, limit float64
	}{
		{"A", s.A, s.D * s.B},
		{"I_z", s.Iz, s.A * square(rz)}, {"r_z", s.Rz, rz},
		{"I_y", s.Iy, s.A * square(ry)}, {"r_y", s.Ry, ry},
		{"Z_e", s.Ze, s.A * half(s.D)}, {"Z_p", s.Zp, s.A * half(s.D)},
		{"Z_ey", s.Zey, s.A * half(s.B)}, {"Z_py", s.Zpy, s.A * half(s.B)},
		{"I_t", s.It, polar}, {"I_w", s.Iw, s.A * square(s.D*s.B)},
	}
	for _, l := range limits {
		if l.value > l.limit*rounding {
			return fmt.Errorf("%s is more than is possible within %.4g mm by %.4g mm with an area of %.6g mm2; check the stated values and their units",
				l.symbol, s.D, s.B, s.A)
		}
	}
	if s.Ze > s.Zp*rounding || s.Zey > s.Zpy*rounding {
		return errors.New("the stated values make an elastic modulus greater than the plastic one; check them and their units, or state both")
	}
	return nil
}
