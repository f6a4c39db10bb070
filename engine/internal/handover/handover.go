// Package handover is what a checked item passes to the items that hold it up.
package handover

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
)

// Item is what one item passes down. All its loads are unfactored, case by case.
type Item struct {
	Supports []Support // a beam's, from left to right
	Foot     *Foot     // a column's
}

// From finds what an item passes down. The item must be among the asker's Needs.
type From func(name string) Item

// Support is what a beam does to one of its supports.
type Support struct {
	Forces  []design.Load // downward
	Moments []design.Load // at a fixed end
}

// Foot is what a column does to its base.
type Foot struct {
	Section *section.Section // as given or chosen, and put together
	Code    design.Code
	Forces  []design.Load // downward
	Bends   bool          // it has a moment at its foot
}
