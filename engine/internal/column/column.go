// Package column checks a member under axial force, with or without moments at its ends, and designs
// the lacing or battens of a built-up one.
package column

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// column is an item with all its loads, and the section that is being checked.
type column struct {
	*design.Column
	thrust       []design.Load   // its own and those that it carries
	carried      [][]design.Load // the reactions among them
	combinations []loads.Combination
	bent         []loads.Combination // those that give a moment
	pushed       compression.Governing
	pulled       compression.Governing
	limit        compression.Limit

	sec *section.Section
}

// Check checks a column, and returns what it does to its base.
func Check(s *sheet.Sheet, item *design.Column, from handover.From) handover.Item {
	c := gather(s, item, from)
	c.refuseUnstable(s)
	chosen := lightest.Choose(s, item.Section, func(trial *sheet.Sheet, candidate design.Profile) { c.with(trial, candidate).check(trial) })
	c = c.with(s, chosen)
	c.describe(s)
	c.check(s)
	bends := slices.ContainsFunc(c.bent, func(in loads.Combination) bool { return in.Total(c.Z.Bottom) != 0 || in.Total(c.Y.Bottom) != 0 })
	return handover.Item{Foot: &handover.Foot{Section: c.sec, Code: c.Code, Forces: c.thrust, Bends: bends}}
}

func gather(s *sheet.Sheet, item *design.Column, from handover.From) column {
	c := column{Column: item, thrust: slices.Clone(item.Loads)}
	for _, carry := range item.Carries {
		reaction := handover.Reaction(s, from, carry)
		c.carried, c.thrust = append(c.carried, reaction), append(c.thrust, reaction...)
	}
	c.combinations = loads.Strength(s, loads.Cases(c.thrust, c.Z.Top, c.Z.Bottom, c.Y.Top, c.Y.Bottom))
	c.bent = slices.DeleteFunc(slices.Clone(c.combinations), func(in loads.Combination) bool { return !bends(in, c.Z) && !bends(in, c.Y) })
	c.pushed = compression.Govern(s, c.combinations, c.thrust)
	c.pulled = compression.Govern(s, c.combinations, loads.Scaled(c.thrust, -1))
	c.limit = compression.LimitFor(c.combinations, c.thrust)
	return c
}

func bends(in loads.Combination, axis design.ColumnAxis) bool {
	return in.Total(axis.Top) != 0 || in.Total(axis.Bottom) != 0
}

func (c column) limitState() bool { return c.Code == design.IS800_2007 }

// check makes every check of the column with its present section.
func (c column) check(s *sheet.Sheet) {
	switch {
	case c.sec.Izy == 0:
		profile.Record(s, c.sec, "A_g", "r_z", "r_y")
	case len(c.bent) > 0:
		s.Refuse("section", "the rules for bending do not cover "+c.sec.Name+", whose principal axes are inclined", "use a section with an axis of symmetry")
	default:
		profile.Record(s, c.sec, "A_g", "r_v")
	}
	material.Strength(s, c.sec.Thickest)
	c.showThrust(s)
	axes := c.slenderness(s)
	compression.EffectiveArea(s, c.sec)
	strength := compression.Member{Section: c.sec, Axes: axes, HotRolled: c.HotRolled, EachAxis: len(c.bent) > 0, Raised: c.pushed.Raised}.Check(s)
	if c.pulled.Acts {
		c.checkTension(s.Scope())
	}
	if len(c.bent) > 0 {
		c.checkBending(s, strength)
	}
	c.joinParts(s.Scope(), strength)
}

func (c column) showThrust(s *sheet.Sheet) {
	if len(c.combinations) > 0 && (c.pushed.Acts || len(c.bent) == 0) {
		s.Heading("Design action")
	}
	if len(c.bent) == 0 {
		loads.Tabulate(s, c.combinations, func(in loads.Combination) bool {
			return in.Name == c.pushed.Name || in.Name == c.pulled.Name
		}, compression.Thrust(c.thrust))
	}
	if len(c.Carries) > 0 {
		s.Say(sheet.NoClause, "The reactions that the column carries are taken on its axis, case by case.")
		s.Table(c.tabulateCarried)
	}
	c.pushed.RecordThrust(s, c.thrust)
}

// tabulateCarried shows how the load of each case is made up.
func (c column) tabulateCarried() record.Table {
	var places []string
	for _, carry := range c.Carries {
		places = append(places, carry.Name)
	}
	forces := slices.Clone(c.carried)
	if len(c.Loads) > 0 {
		places, forces = append(places, "Given directly"), append(forces, c.Loads)
	}
	table := loads.CaseTable("Unfactored loads", "From", append(places, "Total"), append(forces, c.thrust))
	table.Rows[len(places)].Strong = true
	return table
}

func (c column) describe(s *sheet.Sheet) {
	s.Section(c.sec.Name)
	what := "in axial compression"
	switch {
	case len(c.bent) > 0:
		what = "under axial force and end moments"
	case c.pulled.Acts:
		what = "under axial force"
	}
	s.Summary("%s%s, %s, %s long, %s, %s.", c.sec.Name, c.joinedWords(), c.Steel.Name, unit.M.Format(c.height()), c.endWords(), what)
	s.OpeningFigure(func() record.Figure { return profile.Figure(c.sec, c.Code) })
	s.OpeningFigure(c.elevation)
	s.Uses(record.Material{Name: c.sec.Name, Grade: c.Steel.Name, Count: 1, Length: c.height(), Mass: c.sec.MassKgPerM * unit.M.In(c.height())})
	s.NotChecked("The column's end connections and splices")
	s.NotChecked("The column's own weight, unless it is among the loads")
	if len(c.Carries) > 0 && len(c.bent) == 0 {
		s.NotChecked("Bending from the eccentricity of the beams' reactions; give it as moment_z or moment_y")
	}
	compression.ListTwisting(s, c.sec)
}
