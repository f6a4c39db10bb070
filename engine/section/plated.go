package section

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// NewPlated adds flats, listed from the flange outwards, to the flanges of core.
// They are centred on its width. A core that is already plated gains more plates.
func NewPlated(core *Section, top, bottom []*Section) (*Section, error) {
	if len(top)+len(bottom) == 0 {
		return nil, errors.New("a plated section needs at least one cover plate")
	}
	if err := requireFlats("a cover plate", slices.Concat(top, bottom)...); err != nil {
		return nil, err
	}
	if core.Shape == Plated && len(core.Stated) == 0 {
		top = slices.Concat(sectionsOf(core.PartsIn(TopCover)), top)
		bottom = slices.Concat(sectionsOf(core.PartsIn(BottomCover)), bottom)
		core = core.Piece()
	}
	if !takesCovers(core) {
		return nil, fmt.Errorf("%s: cover plates go on an I-section, a channel or a rectangular tube; place other plates as parts", core.Name)
	}

	parts := append(make([]Part, 0, 1+len(top)+len(bottom)), Part{Section: core, Role: Core})
	across := half(core.Right - core.Left)
	parts = stack(parts, TopCover, top, Point{across, core.Top}, 1)
	parts = stack(parts, BottomCover, bottom, Point{across, -core.Bottom}, -1)

	s := assemble(platedName(core, top, bottom), Plated, parts)
	s.takeThicknesses(core)
	s.Iw = core.Iw
	if hasCentralWeb(core) {
		s.Iw = stackedWarping(s.Parts)
	}
	return s, nil
}

func takesCovers(core *Section) bool {
	switch core.Shape {
	case I, WeldedI, Channel, RectangularTube:
		return true
	case Pair:
		return core.Piece().Shape == Channel || core.Piece().Shape == I
	default:
		return false
	}
}

// NewWeldedI makes an I-section from three flats. The welds add nothing to it.
func NewWeldedI(web, top, bottom *Section) (*Section, error) {
	if err := requireFlats("the web or a flange of a welded I-section", web, top, bottom); err != nil {
		return nil, err
	}
	name := "web " + joined(web.D, web.Tw) + ", flanges " + joined(top.D, top.Tw)
	if top.Dimensions != bottom.Dimensions {
		name += " and " + joined(bottom.D, bottom.Tw)
	}
	if min(top.D, bottom.D) <= web.Tw {
		return nil, fmt.Errorf("%s: the flanges must be wider than the web is thick", name)
	}
	parts := []Part{{Section: web, Role: Web}}
	parts = stack(parts, TopFlange, []*Section{top}, Point{0, web.Top}, 1)
	parts = stack(parts, BottomFlange, []*Section{bottom}, Point{0, -web.Bottom}, -1)

	s := assemble(name, WeldedI, parts)
	s.Tw, s.Tf = web.Tw, min(top.Tw, bottom.Tw)
	// The sum of b t³/3 is the formula that IS 800 gives for an open section.
	s.It = (mul(web.D, cube(web.Tw)) + mul(top.D, cube(top.Tw)) + mul(bottom.D, cube(bottom.Tw))) / 3
	s.Iw = stackedWarping(s.Parts[1:])
	return s, nil
}

func requireFlats(what string, plates ...*Section) error {
	for _, plate := range plates {
		if plate == nil {
			return fmt.Errorf("%s is missing", what)
		}
		if plate.Shape != Flat {
			return fmt.Errorf("%s must be a flat, such as flat 200x12, and %s is not", what, plate.Name)
		}
	}
	return nil
}

// stack lays plates flat on a face, upwards (direction 1) or downwards (-1).
func stack(parts []Part, role Role, plates []*Section, face Point, direction float64) []Part {
	for _, plate := range plates {
		rise := mul(direction, plate.Tw)
		parts = append(parts, Part{Section: plate, Role: role, Across: face.X, Up: face.Y + half(rise), Turn: 90})
		face.Y += rise
	}
	return parts
}

// stackedWarping is the warping constant of parts that share a vertical axis of
// symmetry: each bends sideways in proportion to the distance of its own shear
// centre from the common one. For two flanges it is I1 I2 h²/(I1 + I2).
func stackedWarping(parts []Part) (iw float64) {
	centre := shearCentre(parts)
	for i, p := range parts {
		_, iy, _ := p.Inertia()
		iw += p.Section.Iw + mul(iy, square(shearCentre(parts[i:i+1])-centre))
	}
	return iw
}

// shearCentre returns the level of the shear centre of such parts.
func shearCentre(parts []Part) float64 {
	var total, moment float64
	for _, p := range parts {
		_, iy, _ := p.Inertia()
		level := p.Up
		if p.Section.Shape == WeldedI {
			level += shearCentre(p.Section.Parts[1:])
		}
		total += iy
		moment += mul(iy, level)
	}
	return moment / total
}

func sectionsOf(parts []Part) []*Section {
	sections := make([]*Section, len(parts))
	for i, p := range parts {
		sections[i] = p.Section
	}
	return sections
}

func platedName(core *Section, top, bottom []*Section) string {
	above, below := coverNames(top), coverNames(bottom)
	switch {
	case above == below:
		return core.Name + " + " + above + " on each flange"
	case below == "":
		return core.Name + " + " + above + " on top"
	case above == "":
		return core.Name + " + " + below + " below"
	}
	return core.Name + " + " + above + " on top, " + below + " below"
}

// coverNames lists plates, counting like ones together: "2 flat 200x18".
func coverNames(plates []*Section) string {
	var names []string
	for len(plates) > 0 {
		n := 1
		for n < len(plates) && plates[n].Name == plates[0].Name {
			n++
		}
		name := plates[0].Name
		if n > 1 {
			name = fmt.Sprint(n, " ", name)
		}
		names, plates = append(names, name), plates[n:]
	}
	return strings.Join(names, " + ")
}
