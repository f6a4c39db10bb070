package beam

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/imported"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
)

// tabled is the forces that a table gives. It does not say where its members lie along the beam, so any
// of its moments may act in any stretch.
type tabled struct {
	imported.Bending
	byMoment, byShear []action // the same forces, raised as each of the two allows
}

func newTabled(s *sheet.Sheet, m *member) *tabled {
	longest := 0.0
	for _, region := range m.regions {
		longest = max(longest, lengthOf(region))
	}
	t := &tabled{Bending: imported.Beam(s, longest)}
	for _, cut := range t.Cuts {
		a := action{
			combination: cut.Combination, place: cut.Place, compresses: pick(cut.Moment < 0, bottom, top),
			moment: math.Abs(cut.Moment), peak: math.Abs(cut.Moment), shear: cut.Shear,
		}
		a.raised = m.Code == design.IS800_1984 && cut.WindRaisesMoment
		t.byMoment = append(t.byMoment, a)
		a.raised = m.Code == design.IS800_1984 && cut.WindRaisesShear
		t.byShear = append(t.byShear, a)
	}
	return t
}

// useTable takes the forces from the table, and shows them.
func (c *checker) useTable(s *sheet.Sheet) {
	if c.forces = c.table; s.Trial() {
		return
	}
	c.table.Show(s)
	s.Say(sheet.Choice, "Moment and shear are checked together, row by row; a sagging moment compresses the top flange. "+
		"The greatest moment of each sign is taken over the longest unrestrained length. Own weight is not added.")
	const notable = 0.05
	if stress := c.table.Axial/c.sec.A + c.table.Minor/c.sec.Zey; stress > notable*material.Yield(s.Item(), c.sec.Thickest) {
		s.Warn(sheet.Choice, "The axial force and the moment about the minor axis, which a beam's checks leave out, stress the section "+
			"to more than a twentieth of its yield stress. Check the member as a column too.")
	}
}

func (t *tabled) moments(_ interval, f flange) []action {
	var actions []action
	for _, a := range strongest(t.byMoment, func(a action) float64 { return pick(a.compresses == f, a.moment, 0) }) {
		if a.compresses == f && a.moment > 0 {
			actions = append(actions, a)
		}
	}
	return actions
}

func (t *tabled) shears() []action { return strongest(t.byShear, shearOf) }

func (t *tabled) together(_ interval, threshold float64, score func(action) float64) (found []action) {
	highest := 0.0
	for _, a := range t.byMoment {
		if a.shear < threshold*(1-record.Tolerance) {
			continue
		}
		if points := score(a); points > highest*(1+record.Tolerance) {
			found, highest = []action{a}, points
		}
	}
	return found
}

func (t *tabled) bearings() []action { return nil }
