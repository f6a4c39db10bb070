package imported

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Component is one of the six forces on a cross-section.
type Component struct {
	symbol, short, words string
	unit                 unit.Unit
	value                func(design.ForceRow) float64
}

// The components.
var (
	Axial   = Component{"N", "N", "Axial force", unit.KN, func(r design.ForceRow) float64 { return r.Axial }}
	MomentZ = Component{"M_z", "Mz", "Moment about the major axis", unit.KNM, func(r design.ForceRow) float64 { return r.MomentZ }}
	MomentY = Component{"M_y", "My", "Moment about the minor axis", unit.KNM, func(r design.ForceRow) float64 { return r.MomentY }}
	ShearY  = Component{"V_y", "Vy", "Shear with major-axis bending", unit.KN, func(r design.ForceRow) float64 { return r.ShearY }}
	ShearZ  = Component{"V_z", "Vz", "Shear with minor-axis bending", unit.KN, func(r design.ForceRow) float64 { return r.ShearZ }}
	torsion = Component{"M_t", "Mt", "Torsion", unit.KNM, func(r design.ForceRow) float64 { return r.Torsion }}
)

// occursIn reports whether the component is more than an analysis's rounding: a newton, or a newton metre.
func (of Component) occursIn(cases []design.CaseForces) bool {
	const noise = 1e-3
	return slices.ContainsFunc(cases, func(c design.CaseForces) bool {
		return slices.ContainsFunc(c.Rows, func(r design.ForceRow) bool { return math.Abs(of.unit.In(of.value(r))) >= noise })
	})
}

// Show states where the item's forces come from and how their signs were read, tables them, and lists as
// not checked any component that occurs but is not among those that are.
func Show(s *sheet.Sheet, checked ...Component) {
	forces := s.Item().Forces
	var cases []design.CaseForces
	var names []string
	for _, m := range forces.Members {
		cases, names = append(cases, m.Cases...), append(names, m.Name)
	}
	var occurring []Component
	for _, c := range [...]Component{Axial, MomentZ, MomentY, ShearY, ShearZ, torsion} {
		if !c.occursIn(cases) {
			continue
		}
		occurring = append(occurring, c)
		if !slices.ContainsFunc(checked, func(other Component) bool { return other.symbol == c.symbol }) {
			s.NotChecked(c.words + " $" + c.symbol + "$, which the table of forces gives")
		}
	}
	if len(forces.Absent) > 0 {
		s.NotChecked("Forces for which the table has no column: " + strings.ToUpper(strings.Join(forces.Absent, ", ")))
	}
	if !s.Working() {
		return
	}
	s.Heading("Forces from the analysis")
	file := strings.ReplaceAll(forces.File, "$", "")
	s.Say(sheet.NoClause, "Member %s of %s, a table of %s. %s Below, tension and sagging are positive.",
		strings.Join(names, ", "), file, forces.Program, forces.Convention)
	s.Basis(record.Assumptions, fmt.Sprintf("The forces in %s are those of an analysis by %s, which is not checked here. %s", file, forces.Program, forces.Convention))
	if slices.ContainsFunc(cases, func(c design.CaseForces) bool { return c.Envelope }) {
		s.Say(sheet.Choice, "Rows marked Max and Min are bounds that need not occur together. The worst of each force is taken with the worst of the others.")
	}
	s.Table(func() record.Table { return tabled(forces, occurring) })
}

// line is a row with what it is of.
type line struct {
	design.ForceRow
	member string
	of     *design.CaseForces
}

// tabled lists the rows or, if they are many, those that hold the extremes.
func tabled(forces *design.Forces, components []Component) record.Table {
	const mostRows = 24
	var lines []line
	for _, m := range forces.Members {
		for i, c := range m.Cases {
			for _, row := range c.Rows {
				lines = append(lines, line{row, m.Name, &m.Cases[i]})
			}
		}
	}
	table := record.Table{Columns: []record.Column{{Title: "Row", Numeric: true}, {Title: "Member"}, {Title: "Case"}, {Title: "At"}}}
	if len(lines) > mostRows {
		table.Caption = fmt.Sprintf("Of %d rows, all of which are checked, those with the greatest and the least of each force", len(lines))
		lines = extremes(lines, components)
	}
	for _, c := range components {
		table.Columns = append(table.Columns, record.Column{Title: "$" + c.symbol + "$ (" + c.unit.Name + ")", Numeric: true})
	}
	for _, l := range lines {
		label := l.of.Label
		if l.of.Case.Kind != design.Combined {
			label += ", as " + loads.Short(l.of.Case)
		}
		cells := []string{fmt.Sprint(l.Row), l.member, label, l.Place}
		for _, c := range components {
			cells = append(cells, c.unit.Print(c.value(l.ForceRow), unit.Digits).Number)
		}
		table.Rows = append(table.Rows, record.Row{Cells: cells})
	}
	return table
}

func extremes(lines []line, components []Component) []line {
	var kept []line
	for _, c := range components {
		order := func(a, b line) int { return cmp.Compare(c.value(a.ForceRow), c.value(b.ForceRow)) }
		kept = append(kept, slices.MinFunc(lines, order), slices.MaxFunc(lines, order))
	}
	return slices.DeleteFunc(lines, func(l line) bool { return !slices.Contains(kept, l) })
}
