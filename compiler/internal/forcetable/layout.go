package forcetable

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/table"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// program is how an analysis program heads its columns. Each list holds the keys that one column may have.
type program struct {
	name, convention        string
	endsOnly                bool
	member, loadCase, place []string
	// The axial force, the shears along y and z, the torsion, and the moments about y-y and z-z.
	components [6][]string
}

const csiConvention = "Positive P is tension at every station. M3 and V2 are taken about the major axis, and positive M3 as sagging."

var csiComponents = [6][]string{{"p"}, {"v2"}, {"v3"}, {"t"}, {"m2"}, {"m3"}}

var programs = []program{{
	name: "STAAD.Pro", endsOnly: true,
	convention: "Its rows are the action of a node on the member, the start node first: positive Fx is compression at the start " +
		"and tension at the end. Mz and Fy are taken about the major axis; positive Mz hogs at the start and sags at the end.",
	member: []string{"beam", "member"}, loadCase: []string{"lc", "load", "loadcase"}, place: []string{"node", "jt", "joint"},
	components: [6][]string{{"fx", "axial", "axialforce"}, {"fy", "sheary"}, {"fz", "shearz"}, {"mx", "torsion"}, {"my", "momenty", "momy"}, {"mz", "momentz", "momz"}},
}, {
	name: "ETABS", convention: csiConvention, components: csiComponents,
	member: []string{"uniquename"}, loadCase: []string{"outputcase", "loadcasecombo"}, place: []string{"station"},
}, {
	name: "SAP2000", convention: csiConvention, components: csiComponents,
	member: []string{"frame"}, loadCase: []string{"outputcase"}, place: []string{"station"},
}}

const headerHint = `export STAAD.Pro's "Beam End Forces" (Beam, L/C, Node, Fx), SAP2000's "Element Forces - Frames" ` +
	`(Frame, Station, OutputCase, P) or the "Element Forces" of ETABS (Unique Name, Output Case, Station, P)`

// recognise finds the program that writes a header, or nil.
func recognise(keys []string) *program {
	has := func(wanted []string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(wanted, key) })
	}
	for i, p := range programs {
		if has(p.member) && has(p.loadCase) && has(p.place) && has(p.components[0]) {
			return &programs[i]
		}
	}
	return nil
}

// layout is where one table keeps each thing; -1 for a column that it lacks.
type layout struct {
	*table.Table
	*program
	memberAt, caseAt, placeAt            int
	caseTypeAt, stepTypeAt, stepNumberAt int
	componentAt                          [6]int
	sizes                                []float64 // of the unit of each column that has one
}

func layOut(t *table.Table) (*layout, error) {
	var keys []string
	for _, c := range t.Columns {
		keys = append(keys, c.Key)
	}
	l := &layout{Table: t, program: recognise(keys), sizes: make([]float64, len(keys))}
	var first error
	find := func(keys ...string) int {
		at, err := t.Find(keys...)
		if first == nil {
			first = err
		}
		return at
	}
	l.memberAt, l.caseAt, l.placeAt = find(l.member...), find(l.loadCase...), find(l.place...)
	l.caseTypeAt, l.stepTypeAt, l.stepNumberAt = find("casetype"), find("steptype"), find("stepnum", "stepnumber")
	for i, keys := range l.components {
		l.componentAt[i] = find(keys...)
	}
	if first != nil {
		return nil, first
	}
	for i, at := range l.componentAt {
		if err := l.takeUnit(at, []unit.Unit{unit.KN, unit.KNM}[i/3]); err != nil {
			return nil, err
		}
	}
	if l.endsOnly {
		return l, nil
	}
	return l, l.takeUnit(l.placeAt, unit.M)
}

// takeUnit reads a column's unit, which must measure the same as an example. A mass is read as its weight.
func (l *layout) takeUnit(column int, example unit.Unit) error {
	if column < 0 {
		return nil
	}
	c := l.Columns[column]
	hint := fmt.Sprintf("head it %q", c.Title+" ("+example.Name+")")
	if c.Unit == "" {
		return l.Fault(l.Header(), column, "the column has no unit", hint)
	}
	u, ok := table.ParseUnit(c.Unit)
	gravity, _ := unit.Parse("mm/s2")
	switch {
	case ok && u.Dimension == example.Dimension:
		l.sizes[column] = u.Size
	case ok && u.Dimension.Times(gravity.Dimension) == example.Dimension:
		l.sizes[column] = u.Size * unit.Gravity
	default:
		return l.Fault(l.Header(), column, fmt.Sprintf("%s is not a unit of %s", c.Unit, example.Dimension), hint)
	}
	return nil
}

// absent lists the titles of the components that the table lacks.
func (l *layout) absent() (names []string) {
	for i, at := range l.componentAt {
		if at < 0 {
			names = append(names, l.components[i][0])
		}
	}
	return names
}

func (l *layout) cell(row table.Row, column int) string {
	if column < 0 {
		return ""
	}
	return row.Cells[column]
}

func (l *layout) value(row table.Row, column int) (float64, error) {
	if column < 0 {
		return 0, nil
	}
	number, err := l.Number(row, column)
	return number * l.sizes[column], err
}

// forces reads a row with the signs that it has in the table.
func (l *layout) forces(row table.Row) (design.ForceRow, error) {
	f := design.ForceRow{Row: row.Line}
	for i, field := range [...]*float64{&f.Axial, &f.ShearY, &f.ShearZ, &f.Torsion, &f.MomentY, &f.MomentZ} {
		var err error
		if *field, err = l.value(row, l.componentAt[i]); err != nil {
			return f, err
		}
	}
	if l.endsOnly {
		f.Place = "node " + row.Cells[l.placeAt]
		return f, nil
	}
	var err error
	f.Station, err = l.value(row, l.placeAt)
	f.Place = unit.M.Format(f.Station)
	return f, err
}
