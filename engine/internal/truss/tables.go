package truss

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/pinjointed"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// fixed prints a value with two decimals, so that a column of them lines up.
func fixed(in unit.Unit, value float64) string {
	text := strconv.FormatFloat(in.In(value), 'f', 2, 64)
	if strings.Trim(text, "-0.") == "" {
		return "0"
	}
	return text
}

func metres(value float64) string { return strconv.FormatFloat(unit.M.In(value), 'f', 3, 64) }

func numeric(title string) record.Column { return record.Column{Title: title, Numeric: true} }

// describe tables the nodes.
func (t *truss) describe(s *sheet.Sheet) {
	s.Heading("Nodes")
	s.Table(func() record.Table {
		const abreast = 3
		var table record.Table
		for range abreast {
			table.Columns = append(table.Columns, record.Column{Title: "Node"}, numeric("$x$ (m)"), numeric("$y$ (m)"))
		}
		table.Rows = make([]record.Row, (len(t.Nodes)+abreast-1)/abreast)
		for i := range abreast * len(table.Rows) {
			cells := []string{"", "", ""}
			if i < len(t.Nodes) {
				n := t.Nodes[i]
				cells = []string{n.Name + [...]string{"", ", pinned", ", roller"}[n.Support], metres(n.X), metres(n.Y)}
			}
			row := &table.Rows[i%len(table.Rows)]
			row.Cells = append(row.Cells, cells...)
		}
		return table
	})
}

// column is a force on each node.
type column struct {
	title  string
	forces []float64
}

// components gives the columns for forces of one case, leaving out a direction in which there are none.
func components(name string, forces []pinjointed.Vector, upright string, sign float64) []column {
	both := []column{{title: name + ", " + upright}, {title: name + ", right"}}
	for _, f := range forces {
		both[0].forces, both[1].forces = append(both[0].forces, sign*f.Y), append(both[1].forces, f.X)
	}
	return slices.DeleteFunc(both, func(c column) bool {
		return !slices.ContainsFunc(c.forces, func(f float64) bool { return fixed(unit.KN, f) != "0" })
	})
}

// mostColumns of numbers fit the page.
const mostColumns = 7

// showOnNodes tables forces with their totals, for the nodes that have any.
func (t *truss) showOnNodes(s *sheet.Sheet, caption string, all []column) {
	for columns := range slices.Chunk(all, mostColumns) {
		s.Table(func() record.Table {
			table := record.Table{Caption: caption, Columns: []record.Column{{Title: "Node"}}}
			totals := record.Row{Cells: []string{"Total"}, Strong: true}
			for _, c := range columns {
				sum := 0.0
				for _, f := range c.forces {
					sum += f
				}
				table.Columns, totals.Cells = append(table.Columns, numeric(c.title)), append(totals.Cells, fixed(unit.KN, sum))
			}
			for i, n := range t.Nodes {
				row := record.Row{Cells: []string{n.Name}}
				for _, c := range columns {
					row.Cells = append(row.Cells, fixed(unit.KN, c.forces[i]))
				}
				if slices.ContainsFunc(columns, func(c column) bool { return c.forces[i] != 0 }) {
					table.Rows = append(table.Rows, row)
				}
			}
			table.Rows = append(table.Rows, totals)
			return table
		})
	}
}

func (t *truss) showLoads(s *sheet.Sheet) {
	if !t.SelfWeight {
		s.NotChecked("The truss's own weight, unless it is among the loads given")
	}
	if len(t.cases) == 0 {
		return
	}
	s.Heading("Loads on the nodes")
	var columns []column
	if t.SelfWeight {
		s.Say(sheet.NoClause, "Half the weight of each bar goes to each of its nodes, and is added to the dead load. Gussets and fasteners are not counted.")
		columns = append(columns, column{"Own weight", t.ownWeight()})
	}
	for _, c := range t.cases {
		columns = append(columns, components(loads.Short(c), t.appliedLoads(c), "down", -1)...)
	}
	t.showOnNodes(s, "Unfactored loads (kN)", columns)
}

func (t *truss) showAnalysis(s *sheet.Sheet) {
	if len(t.cases) == 0 {
		return
	}
	s.Heading("Analysis")
	kind := "The truss is statically determinate, so the method of joints gives the same forces."
	if n := t.frame.Redundancy(); n > 0 {
		kind = fmt.Sprintf("The truss is statically indeterminate to degree %d, so the forces depend on the areas of the sections below.", n)
	}
	s.Say(sheet.NoClause, "Linear elastic analysis by the stiffness method, with pinned joints. %s", kind)
	var columns []column
	for i, c := range t.cases {
		columns = append(columns, components(loads.Short(c), t.results[i].Reactions, "up", 1)...)
	}
	t.showOnNodes(s, "Unfactored reactions (kN)", columns)
	for cases := range slices.Chunk(t.cases, mostColumns-1) {
		s.Table(func() record.Table {
			table := record.Table{Caption: "Unfactored forces in the bars (kN); tension is positive",
				Columns: []record.Column{{Title: "Group"}, {Title: "Bar"}, numeric("$L$ (m)")}}
			for _, c := range cases {
				table.Columns = append(table.Columns, numeric(loads.Short(c)))
			}
			for _, b := range t.bars {
				row := record.Row{Cells: []string{b.ifFirst(b.group.Name), b.mark, metres(b.length)}}
				for _, c := range cases {
					row.Cells = append(row.Cells, fixed(unit.KN, loads.Of(b.effects, c)))
				}
				table.Rows = append(table.Rows, row)
			}
			return table
		})
	}
}

// ifFirst gives text only for the first bar of a group.
func (b *bar) ifFirst(text string) string {
	if b != b.group.bars[0] {
		return ""
	}
	return text
}

// showBars draws and tables the verdict on every bar.
func (t *truss) showBars(s *sheet.Sheet) {
	s.Heading("Bars")
	if len(t.cases) > 0 {
		s.Figure(t.forceDiagram)
	}
	s.Figure(t.utilisationDiagram)
	s.Say(sheet.NoClause, "$T$ is the greatest tension and $P$ the greatest compression in any of the %d combinations. "+
		"The working of the bars in bold follows; the others are checked in the same way.", len(t.combinations))
	s.Table(func() record.Table {
		table := record.Table{Columns: []record.Column{{Title: "Bar"}, {Title: "Section"}, numeric("$T$ (kN)"), numeric("$P$ (kN)"),
			{Title: "Each end"}, {Title: "Governing check"}, numeric("Utilisation"), {Title: "Verdict"}}}
		for _, b := range t.bars {
			it, governs := b.checked, ""
			if it.Headline != nil {
				governs = it.Headline.Description
			}
			table.Rows = append(table.Rows, record.Row{Strong: !it.Brief, Cells: []string{b.mark, it.Section,
				fixed(unit.KN, b.tension), fixed(unit.KN, b.compression), b.end(), governs, b.utilisation(), it.Status.String()}})
		}
		return table
	})
}

func (b *bar) utilisation() string {
	return sheet.Utilisation(b.checked.Utilisation)
}

// end describes the connection at one end of the bar.
func (b *bar) end() string {
	n, _ := b.checked.Value("n")
	d, _ := b.checked.Value("d")
	switch c := b.group.Connection; {
	case c == design.Connection{}:
		return "not checked"
	case c.Bolts != nil:
		return fmt.Sprintf("%g M%g", n.Value, d.Value)
	case c.Rivets != nil:
		return fmt.Sprintf("%g rivets, %g mm", n.Value, d.Value)
	}
	return "welded"
}
