// Package handover is what a checked item passes to the items that hold it up.
package handover

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
)

// Item is what one item passes down. All its loads are unfactored, case by case.
type Item struct {
	Supports []Support   // a beam's, from left to right
	Code     design.Code // a beam's
	Rated    bool        // the beam has no load but its own weight
	Foot     *Foot       // a column's
}

// From finds what an item passes down. The item must be among the asker's Needs.
type From func(name string) Item

// Support is what a beam does to one of its supports.
type Support struct {
	// Forces act downward. A patterned live load gives its greatest reaction and, if some pattern lifts
	// the support, its least as the case [Uplift].
	Forces []design.Load
	Fixed  bool // it also takes a moment
}

// Uplift is the case under which the least reaction of a patterned live load is passed down.
var Uplift = design.Case{Kind: design.Live, Variant: "uplift"}

// Reaction gives the forces that the sheet's item takes from a beam's support, and says what is not passed on.
func Reaction(s *sheet.Sheet, from From, c design.Carry) []design.Load {
	beam := from(c.Beam)
	if c.Support < 0 || c.Support >= len(beam.Supports) {
		s.RefuseAt(c.Span, fmt.Sprintf("%s is not a support of %s", c.Name, c.Beam), "name one that it has")
	}
	support := beam.Supports[c.Support]
	forces := slices.Clone(support.Forces)
	for i := range forces {
		forces[i].Span = c.Span
		if forces[i].Case.Kind == design.Combined && beam.Code != s.Item().Code {
			s.RefuseAt(c.Span, fmt.Sprintf("the design load of %s is combined to %s, so it cannot be carried under %s", c.Beam, beam.Code, s.Item().Code),
				"give the loads of "+c.Beam+" case by case")
		}
	}
	if support.Fixed {
		s.Warn(sheet.NoClause, "%s is a fixed end: its force is carried, but not its fixing moment.", c.Name)
		s.NotChecked("The fixing moment of " + c.Name)
	}
	if beam.Rated {
		s.Warn(sheet.NoClause, "%s has no load, so only its own weight, if any, is carried.", c.Beam)
	}
	return forces
}

// Foot is what a column does to its base.
type Foot struct {
	Section *section.Section // as given or chosen, and put together
	Code    design.Code
	Forces  []design.Load // downward
	Bends   bool          // it has a moment at its foot
}
