package plate

import (
	"fmt"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// mostFasteners bounds a group, since the search for a tearing path grows with the cube of its size.
const mostFasteners = 200

// Open reports whether the count is left to the program.
func (e End) Open() bool { return e.Layout.Count == 0 && len(e.Layout.Holes) == 0 }

// Choose counts and places the fasteners. force puts on a sheet what a group must carry. holds, which may
// be nil, makes the checks of the plates that a longer group would help.
//
// The choice is the fewest fasteners, in whole rows and at least two rows, at the closest spacing that
// serves. If the plates do not hold however long the group, it is the fewest that carry the force.
func (e End) Choose(s *sheet.Sheet, force func(*sheet.Sheet, Group) Force, holds func(*sheet.Sheet, Group)) Group {
	e.admit(s)
	if len(e.Layout.Holes) > 0 {
		g := e.listed(s)
		g.validate(s)
		return g
	}
	limits := e.Limits(s, connection.Spacing{Outer: e.seat().Outer(s), Compression: e.Compression})
	c := chooser{End: e, s: s, limits: limits, spacings: e.spacings(s.Item().Code, limits), force: force, holds: holds}
	g := c.first()
	if e.Open() || len(c.spacings) > 1 {
		g = c.improve(g)
	}
	g.validate(s)
	return g
}

// spacings lists the pitches and end distances to try, the closest first. Wider ones add to the strength
// in bearing and in block shear, and weaken a zig-zag path less.
func (e End) spacings(code design.Code, limits connection.Limits) []steps {
	longest := connection.RoundDown(limits.GreatestPitch)
	if e.Layout.Diamond {
		longest = connection.RoundDown(limits.GreatestPitch / 2)
	}
	all := []steps{{limits.Pitch, limits.End}, {3 * e.Hole, 2 * e.Hole}, {3.75 * e.Hole, 3 * e.Hole}}
	for i := range all {
		pitch := max(min(connection.RoundUp(max(all[i].pitch, 2*e.Layout.Stagger)), longest), connection.RoundUp(limits.LeastPitch))
		all[i] = steps{pitch, max(connection.RoundUp(all[i].end), limits.End)}
		if code == design.IS800_1984 {
			all[i].end = limits.End
		}
		if e.Layout.Pitch > 0 {
			all[i].pitch = e.Layout.Pitch
		}
		if e.Layout.End > 0 {
			all[i].end = e.Layout.End
		}
	}
	return slices.Compact(all)
}

type chooser struct {
	End
	s        *sheet.Sheet
	limits   connection.Limits
	spacings []steps
	force    func(*sheet.Sheet, Group) Force
	holds    func(*sheet.Sheet, Group)
}

// first is the group of the designer's count, or else of the least, at the closest spacing.
func (c chooser) first() Group {
	count := c.Layout.Count
	switch {
	case count > 0:
	case c.Seam:
		count = 1
	case c.Layout.Diamond:
		count = 3 * c.row()
	default:
		count = 2 * c.row()
	}
	g := c.arrange(count, c.spacings[0], c.limits)
	g.validate(c.s)
	return g
}

// need is how many fasteners a group needs, and whether bearing is what limits them.
func (c chooser) need(g Group) (count float64, bearing bool) {
	c.s.Compute(func(trial *sheet.Sheet) {
		count = g.required(trial, c.force(trial, g))
		shear, crushing := g.Parts(trial)
		bearing = trial.Value(crushing) < trial.Value(shear)
	})
	return count - 1e-9, bearing
}

// enough adds rows to a group until it carries the force, and reports whether bearing limits it.
func (c chooser) enough(g Group) (Group, bool) {
	for {
		need, bearing := c.need(g)
		count := c.row() * int(min(math.Ceil(need/float64(c.row())), float64(mostFasteners/c.row())))
		if count <= g.Count {
			return g, bearing
		}
		g = c.arrange(count, steps{g.Grid.Pitch, g.Grid.End}, c.limits)
	}
}

func (c chooser) serves(g Group) bool {
	if need, _ := c.need(g); need > float64(g.Count) {
		return false
	}
	return c.plateHolds(g)
}

func (c chooser) plateHolds(g Group) bool {
	return c.holds == nil || c.s.Passes(func(trial *sheet.Sheet) { c.holds(trial, g) })
}

func (c chooser) improve(least Group) Group {
	if !c.Open() {
		if g, ok := c.spaced(least.Count); ok {
			return g
		}
		return least
	}
	strong, bearing := c.enough(least)
	count := strong.Count
	widest := c.spacings[len(c.spacings)-1]
	if bearing && len(c.spacings) > 1 {
		roomy, _ := c.enough(c.arrange(least.Count, widest, c.limits))
		count = min(count, roomy.Count)
	}
	if count == strong.Count && c.plateHolds(strong) {
		return strong
	}
	most := min(2*strong.Count+2*c.row(), mostFasteners/c.row()*c.row())
	if !c.plateHolds(c.arrange(most, widest, c.limits)) {
		most = strong.Count - c.row()
	}
	for ; count <= most; count += c.row() {
		if g, ok := c.spaced(count); ok {
			return g
		}
	}
	return strong
}

// spaced is the group of some count at the closest spacing that serves.
func (c chooser) spaced(count int) (Group, bool) {
	for _, along := range c.spacings {
		if g := c.arrange(count, along, c.limits); c.serves(g) {
			return g, true
		}
	}
	return Group{}, false
}

// remedy says how many fasteners would carry the force that is on the sheet.
func (g Group) remedy(s *sheet.Sheet, force Force) string {
	if g.Grid.Count == 0 {
		return fmt.Sprintf("Use at least %.0f %ss.", math.Ceil(s.Value("n_req")), g.Noun())
	}
	c := chooser{End: g.End, s: s, limits: g.limits, force: func(*sheet.Sheet, Group) Force { return force }}
	more, _ := c.enough(g)
	if !c.serves(more) {
		return "Use larger or stronger " + g.Noun() + "s."
	}
	return fmt.Sprintf("Use at least %d %ss.", more.Count, g.Noun())
}
