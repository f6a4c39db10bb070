// Package beam checks a beam under either code: it finds the forces, decides which rules apply to the
// section and its restraints, and designs any cover plates and their fastenings.
//
// The checks take their actions from a [forces], and know nothing of the analysis behind it.
package beam

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Check records the calculation of a beam, and returns what it passes to the items that hold it up.
func Check(s *sheet.Sheet, item *design.Beam, from handover.From) handover.Item {
	m := newMember(s, item)
	if item.Forces != nil {
		m.loading, m.table = &loading{}, newTabled(s, m)
	} else {
		m.loading = newLoading(s, m, from)
	}
	c := m.check(s, m.choose(s))
	c.safeLoad(s)
	c.describe(s)
	return c.handover()
}

// choose returns the beam's section, having first searched for it if that was asked for.
func (m *member) choose(s *sheet.Sheet) *section.Section {
	if m.AutoCover {
		return m.chooseCovers(s)
	}
	return assemble(s, lightest.Choose(s, m.Section, func(trial *sheet.Sheet, p design.Profile) { m.check(trial, assemble(trial, p)) }))
}

func assemble(s *sheet.Sheet, p design.Profile) *section.Section {
	if !p.Pair {
		return p.Piece
	}
	pair, err := section.NewPair(p.Piece, section.Pairing{})
	if err != nil {
		s.Refuse("section", err.Error(), "")
	}
	return pair
}

// checker is a beam with one section.
type checker struct {
	*member
	sec  *section.Section
	core *section.Section // without its cover plates

	forces    forces
	analysed  *analysed  // nil if the forces are from a table
	fastening *fastening // nil if no plate is said to be fastened
	layers    []*layer   // the plates that are curtailed, the outermost first

	unloaded bool // capacities are shown with no action against them
	rating   bool // only the checks that a load can fail are wanted

	// The greatest shares of the capacity found so far, which settle the results that are published.
	worstBending, worstBuckling float64
	resistance                  [2]float64 // the moment that the whole section resists, by flange
	deflected                   *deflected
}

var depthCheck = sheet.Detailing("beam.depth", "D <= D_max", "Depth", sheet.Designer)

// check makes every check of the beam with one section.
func (m *member) check(s *sheet.Sheet, sec *section.Section) *checker {
	c := &checker{member: m, sec: sec, core: sec, unloaded: m.loading.rated}
	if sec.Shape == section.Plated {
		c.core = sec.Piece()
	}
	c.admit(s)
	s.Section(sec.Name)
	profile.Record(s, sec, "D", "I_z", "Z_e", "mass")
	material.Strength(s, sec.Thickest)
	if m.MaxDepth > 0 {
		s.Given("D_max", m.MaxDepth, unit.MM, "Greatest depth allowed")
		s.Check(depthCheck)
	}
	c.drill(s)
	c.analyse(s)
	c.strength(s)
	c.showCurtailment(s)
	c.deflection(s)
	return c
}

// strength makes the checks of the section, the flanges, the web and the fastenings.
func (c *checker) strength(s *sheet.Sheet) {
	if c.Code == design.IS800_1984 {
		c.workingStress(s)
	} else {
		c.limitState(s)
	}
	c.fasten(s)
}

// admit refuses a section that the rules do not cover, and a property that does not suit the section.
func (c *checker) admit(s *sheet.Sheet) {
	shape, piece := c.core.Shape, c.core.Piece().Shape
	switch {
	case c.plated() && shape != section.I && shape != section.WeldedI:
		s.Refuse("section", "the rules for beams do not cover plates on a "+shape.String(), "put cover plates on an I-section")
	case shape == section.Pair && piece != section.I && piece != section.Channel:
		s.Refuse("section", "the rules for beams do not cover a pair of "+piece.String()+"s", "pair channels or I-sections")
	case slices.Contains([]section.Shape{section.Angle, section.Flat, section.Round, section.Square, section.BuiltUp}, shape):
		s.Refuse("section", "the rules for beams do not cover the "+shape.String()+" "+c.sec.Name,
			"use an I-section (rolled, plated or welded), a channel, a tube or a tee")
	case c.Bearing > 0 && !c.hasOpenWeb():
		s.Refuse("bearing", "the rules for a web in bearing do not cover a "+shape.String(), "remove bearing, and check the supports separately")
	case c.C1 != 0 && c.C1 != 1 && !bending.EqualFlanges(c.sec):
		s.Refuse("c_1", "c_1 applies only to a section with equal flanges", "remove it")
	case c.Curtail && !c.plated() && !c.AutoCover:
		s.Refuse("curtail", "curtail applies only to a section with cover plates", "remove it, or add cover = auto")
	}
	c.admitConnection(s)
}

func (c *checker) plated() bool { return c.sec != c.core }

// hasOpenWeb reports whether the section is made of webs that stand between two flanges.
func (c *checker) hasOpenWeb() bool {
	shape := c.core.Piece().Shape
	return shape == section.I || shape == section.Channel || shape == section.WeldedI
}

// bent is a section of the beam with one flange in compression.
func (c *checker) bent(sec *section.Section, f flange) bending.Bent {
	b := bending.Bent{Section: sec, Hogging: f == bottom, Cantilever: c.cantilever()}
	if c.fastening != nil {
		b.Gauge = c.fastening.gauge
	}
	if least := c.least(); least != sec {
		b.Least = least
	}
	return b
}

// show puts a dimension on the sheet, unless the symbol has that value already.
func show(s *sheet.Sheet, symbol string, value float64, in unit.Unit, description string) {
	if q, ok := s.Quantity(symbol); !ok || q.Value != value {
		s.Given(symbol, value, in, description)
	}
}

// publish offers a value that the page shows under some other symbol, or in a table, as a named result.
func publish(s *sheet.Sheet, name string, value float64, in unit.Unit) {
	s = s.Scope()
	s.Bind(name, value, in)
	s.Publish(name)
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}
