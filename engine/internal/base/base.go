// Package base sizes and checks a slab base under an axial load.
package base

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// slab is a base with its column's section and all its loads.
type slab struct {
	*design.Base
	column *section.Section
	forces []design.Load
}

func (b slab) limitState() bool { return b.Code == design.IS800_2007 }

// round reports whether the rule for a solid round column applies, which only the 1984 code has.
func (b slab) round() bool { return !b.limitState() && b.column.Shape == section.Round }

// Check sizes what is left to the program, and checks the pressure under the slab and its thickness.
func Check(s *sheet.Sheet, item *design.Base, from handover.From) {
	b := gather(s, item, from)
	s.Section(b.column.Name)
	b.action(s)
	b.plan(s)
	b.thickness(s)
	s.Publish("P", "w", "w_lim", "a", "b", "L", "B", "t", "t_req", "t_i", "P_max")
	b.describe(s)
}

func gather(s *sheet.Sheet, item *design.Base, from handover.From) slab {
	if item.Column == "" {
		return slab{item, ownSection(s, item.Section), item.Loads}
	}
	foot := from(item.Column).Foot
	switch {
	case foot.Bends:
		s.Refuse("column", fmt.Sprintf("base %s takes a moment from the foot of %s, and a base with moment is not covered", item.Name, item.Column),
			"only slab bases under axial compression are checked; design this one, with its anchor bolts, in a calc block")
	case foot.Code != item.Code && slices.ContainsFunc(foot.Forces, func(l design.Load) bool { return l.Case.Kind == design.Combined }):
		s.Refuse("column", fmt.Sprintf("the design load of %s is combined for %s, and this base is to %s", item.Column, foot.Code, item.Code),
			"use one code for both, or give the column's loads case by case")
	}
	return slab{item, foot.Section, slices.Concat(foot.Forces, item.Loads)}
}

func ownSection(s *sheet.Sheet, profile design.Profile) *section.Section {
	if !profile.Pair {
		return profile.Piece
	}
	pair, err := section.NewPair(profile.Piece, section.Pairing{})
	if err != nil {
		s.Refuse("section", err.Error(), "")
	}
	s.Warn(sheet.NoClause, "The two pieces are taken to touch. For a spaced pair, name its column.")
	return pair
}

// action shows the greatest thrust, having refused any combination that lifts the base.
func (b slab) action(s *sheet.Sheet) {
	combinations := loads.Strength(s, loads.Cases(b.forces))
	if len(combinations) == 0 {
		s.Unloaded("P", "w", "t_req")
		if b.Length == 0 || b.Width == 0 || b.Thickness == 0 {
			s.Refuse("", "base "+b.Name+" has no load to be sized for", "give it a load, or give length, width and thickness to have it rated")
		}
		return
	}
	worst := combinations[0]
	for _, c := range combinations {
		total := c.Total(b.forces)
		if total < 0 {
			s.Refuse("column", fmt.Sprintf("base %s is lifted by %s under %s, and a base with uplift is not covered", b.Name, unit.KN.Format(-total), c.Name),
				"only slab bases under axial compression are checked; design this one, with its anchor bolts, in a calc block")
		}
		if total > worst.Total(b.forces) {
			worst = c
		}
	}
	s.Heading("Design action")
	if b.Column != "" {
		s.Say(sheet.NoClause, "The section and the loads are those of column %s, without its own weight.", b.Column)
	}
	thrust := compression.Thrust(b.forces)
	loads.Tabulate(s, combinations, func(c loads.Combination) bool { return c.Name == worst.Name }, thrust)
	worst.Record(s, thrust)
	if !b.limitState() && worst.WindOrEarthquake() {
		s.Say(sheet.Choice, "The permissible stresses of a base are not raised for wind or earthquake.")
	}
}

// bearing shows the greatest pressure allowed.
func (b slab) bearing(s *sheet.Sheet) {
	switch {
	case b.Bearing > 0:
		s.Given("w_lim", b.Bearing, unit.MPa, "Greatest pressure allowed, set by the designer")
	case b.Concrete > 0 && b.limitState():
		s.Given("f_ck", b.Concrete, unit.MPa, "Cube strength of the concrete")
		s.Evaluate(is800_2007.ConcreteBearing)
		s.Say(is800_2007.BasePressureClause, "The limit of $0.45 * f_ck$ is chosen: the clause as printed in 2007 allows $0.6 * f_ck$, "+
			"but Amendment No. 2 may have lowered it. The bedding must be as strong as the concrete.")
	case b.Concrete > 0:
		s.Given("f_ck", b.Concrete, unit.MPa, "Cube strength of the concrete")
		s.Evaluate(is800_1984.ConcreteBearing)
	case b.limitState():
		s.Refuse("", "base "+b.Name+" needs the strength of what it stands on", "add concrete = M20, or bearing = 9 MPa")
	default:
		s.LookUp("w_lim", is800_1984.UsualBearing, unit.MPa, "Permissible pressure on concrete", sheet.Practice)
		s.Input(design.Assumed, "bearing", "Bearing pressure", unit.MPa.Format(is800_1984.UsualBearing))
	}
}

func (b slab) describe(s *sheet.Sheet) {
	length, width, thickness := s.Value("L"), s.Value("B"), s.Value("t")
	size := fmt.Sprintf("%gx%gx%g", length, width, thickness)
	plate, err := section.NewFlat(width, thickness)
	if err != nil {
		s.Refuse("thickness", err.Error(), "")
	}
	s.Uses(record.Material{Name: "plate " + size, Grade: b.Steel.Name, Count: 1, Mass: plate.MassKgPerM * unit.M.In(length)})
	s.Summary("Slab base %s mm, %s, under %s in axial compression.", size, b.Steel.Name, b.column.Name)
	s.OpeningFigure(func() record.Figure { return planFigure(b.column, length, width, thickness) })
	s.NotChecked("Holding-down bolts, shear at the base, and the foundation")
	s.NotChecked("The joint of column to slab: the column's end is taken as machined to bear")
	if !b.round() && !b.hasInside(s) {
		s.NotChecked("Bending of the slab inside the rectangle that encloses the column")
	}
}
