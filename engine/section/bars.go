package section

import (
	"errors"
	"fmt"
	"slices"
)

// Customary stock sizes in mm, from which the lightest bar is chosen.
var (
	flatWidths = []float64{20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120, 130, 140, 150, 160, 180, 200, 250, 300, 400}
	flatGauges = []float64{5, 6, 8, 10, 12, 16, 18, 20, 25, 32, 40}
	barSizes   = []float64{6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100}
)

// anySize describes the families that come in any size.
var anySize = map[string]struct {
	prefix  string
	shape   Shape
	sizes   int
	example string
}{
	"flat":   {"flat", Flat, 2, "flat 200x12"},
	"rod":    {"rod", Round, 1, "rod 20"},
	"square": {"square", Square, 1, "square 20"},
	"chs":    {"CHS", CircularTube, 2, "CHS 114.3x4.5"},
	"shs":    {"SHS", RectangularTube, 3, "SHS 100x100x5"},
	"rhs":    {"RHS", RectangularTube, 3, "RHS 122x61x4.5"},
}

// spelledOut writes in the sizes that a short form leaves out or turns round.
func (d designation) spelledOut() designation {
	switch s := d.sizes; {
	case d.family == "flat" && len(s) == 2:
		d.sizes = []float64{max(s[0], s[1]), min(s[0], s[1])}
	case d.family == "shs" && len(s) == 2 && s[0] != s[1]:
		d.sizes = []float64{s[0], s[0], s[1]}
	}
	return d
}

// errNotMade says that a designation does not describe a bar or a tube in full.
var errNotMade = errors.New("not a bar or a tube")

// made makes a bar or a tube from the sizes in its designation.
func (d designation) made() (*Section, error) {
	kind, ok := anySize[d.family]
	if !ok || len(d.sizes) != kind.sizes || d.mass != 0 || d.stars != 0 {
		return nil, errNotMade
	}
	name := kind.prefix + " " + joined(d.sizes...)
	dims := Dimensions{D: d.sizes[0], Tw: d.sizes[kind.sizes-1]}
	if kind.shape == RectangularTube {
		dims.B = d.sizes[1]
		if d.family == "shs" && dims.B != dims.D {
			return nil, fmt.Errorf("%s: the sides of an SHS are equal; write RHS", name)
		}
		if dims.B > dims.D {
			return nil, fmt.Errorf("%s: write the longer side first; z-z is the major axis", name)
		}
	}
	s, err := New(name, kind.shape, dims)
	if err != nil {
		return nil, err
	}
	s.Family = kind.prefix
	return s, nil
}

// stock returns the stock flats, rods or square bars; of flats, d may fix the width.
func (d designation) stock() []*Section {
	var sizes [][]float64
	switch {
	case d.family == "flat" && len(d.sizes) <= 1:
		widths := flatWidths
		if len(d.sizes) == 1 {
			widths = d.sizes
		}
		// Of two flats of one mass, the wider loses less to a hole and comes first.
		for _, width := range slices.Backward(widths) {
			for _, t := range flatGauges {
				if 2*t <= width {
					sizes = append(sizes, []float64{width, t})
				}
			}
		}
	case (d.family == "rod" || d.family == "square") && len(d.sizes) == 0:
		for _, size := range barSizes {
			sizes = append(sizes, []float64{size})
		}
	}
	var bars []*Section
	for _, d.sizes = range sizes {
		if bar, err := d.made(); err == nil {
			bars = append(bars, bar)
		}
	}
	return bars
}
