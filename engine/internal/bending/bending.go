// Package bending gives what a cross-section can carry in bending under either code, lateral-torsional
// buckling included, and its class under IS 800:2007. Beams and columns share it.
//
// Every function that takes a sheet needs f_y on it, and shows whatever else it uses.
package bending

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Axis is what a section is bent about.
type Axis uint8

// The axes. Both is for [Classify] alone.
const (
	Major Axis = iota
	Minor
	Both
)

// Bent is a section and how it is bent.
type Bent struct {
	Section    *section.Section
	Axis       Axis
	Hogging    bool    // about the major axis, the bottom is in compression and not the top
	Cantilever bool    // so 1.5 Z_e bounds the strength, not 1.2 Z_e
	Gauge      float64 // between the outer lines of fasteners in cover plates; zero if they are held at their edges
	// Least is what is left of the section where its cover plates have stopped, or nil if none does.
	// Under IS 800:2007 the critical moment is that of this section.
	Least *section.Section
}

// Buckles reports whether the section can buckle sideways between restraints.
func (b Bent) Buckles() bool {
	switch sec := b.Section; {
	case b.Axis == Minor, sec.Iy >= sec.Iz*(1-sameSize):
		return false
	default:
		return sec.Shape != section.RectangularTube
	}
}

// Flanges returns the flange in compression and the one in tension.
func (b Bent) Flanges() (compressed, stretched Flange) {
	return FlangeOf(b.Section, !b.Hogging), FlangeOf(b.Section, b.Hogging)
}

// Fibres returns the distances from the centroid to the extreme fibres in compression and in tension.
func (b Bent) Fibres() (compressed, stretched float64) {
	if b.Hogging {
		return b.Section.Bottom, b.Section.Top
	}
	return b.Section.Top, b.Section.Bottom
}

// refuseSkew turns away a section that a moment about one axis also bends about the other.
func (b Bent) refuseSkew(s *sheet.Sheet) {
	if sec := b.Section; math.Abs(sec.Izy) > sameSize*sec.Iz {
		s.Refuse("section", "the rules for bending do not cover "+sec.Name+", whose principal axes are inclined",
			"use a section with an axis of symmetry")
	}
}

// show puts a dimension on the sheet, unless the symbol has that value already.
func show(s *sheet.Sheet, symbol string, value float64, in unit.Unit, description string) {
	if q, ok := s.Quantity(symbol); !ok || q.Value != value {
		s.Given(symbol, value, in, description)
	}
}
