// Package forcetable reads the member forces that STAAD.Pro, SAP2000 and ETABS export, and gives them
// one sign convention: tension and sagging are positive.
package forcetable

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/table"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// Table is all the forces of one file.
type Table struct {
	Cases []*LoadCase // in the order in which they first appear

	about   design.Forces // without members
	absent  []string
	cases   map[string]*LoadCase
	members map[string][]*run
}

// LoadCase is a load case or a combination of the analysis.
type LoadCase struct {
	Label string // "101 1.5(DL+LL)"
	Span  diag.Span
	// Combined and Single tell whether the table says that it is a combination, or that it is not.
	Combined, Single bool
	Envelope         bool // it has rows of greatest or least values
	Stepped          bool // it has numbered steps, which are alternatives

	// Meaning is set by the caller before it asks for a member. Nil leaves the case out.
	Meaning *design.Case

	names []string // by which the source may call it, in lower case
}

// run is the rows of one member under one case, or one step of it.
type run struct {
	of   *LoadCase
	step string
	rows []design.ForceRow
	span diag.Span // of its first row
}

const exportHint = "export the table again for all cases, without sorting or filtering it"

// Read reads a file, or one sheet of it. The error is a diag.Diagnostic.
func Read(file string, content []byte, sheet string) (*Table, error) {
	parts, err := table.Read(file, content, table.Want{Sheet: sheet, Hint: headerHint,
		Header: func(keys []string) bool { return recognise(keys) != nil }})
	if err != nil {
		return nil, err
	}
	t := &Table{cases: map[string]*LoadCase{}, members: map[string][]*run{}}
	for _, part := range parts {
		l, err := layOut(part)
		if err != nil {
			return nil, err
		}
		if t.about.Program != "" && t.about.Program != l.name {
			return nil, part.Fault(part.Header(), 0, "the file holds the tables of two programs", "put each in a file of its own")
		}
		t.about = design.Forces{File: file, Program: l.name, Convention: l.convention, EndsOnly: l.endsOnly}
		t.absent = append(t.absent, l.absent()...)
		if err := t.readRows(l); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func (t *Table) readRows(l *layout) error {
	var member, label string
	for _, row := range l.Rows {
		// STAAD.Pro leaves blank what repeats the row above.
		if !l.endsOnly {
			member = ""
		}
		if !l.endsOnly || row.Cells[l.memberAt] != "" && row.Cells[l.memberAt] != member {
			label = ""
		}
		member, label = cmp.Or(row.Cells[l.memberAt], member), cmp.Or(row.Cells[l.caseAt], label)
		if at := slices.Index([]string{member, label, row.Cells[l.placeAt]}, ""); at >= 0 {
			return l.Fault(row, []int{l.memberAt, l.caseAt, l.placeAt}[at], "the cell is empty", exportHint)
		}
		forces, err := l.forces(row)
		if err != nil {
			return err
		}
		c, bound, step := t.loadCase(l, row, label)
		if bound != "" {
			forces.Place += " (" + bound + ")"
		}
		r := t.run(memberKey(member), c, step, l.Span(row, l.memberAt))
		r.rows = append(r.rows, forces)
	}
	return nil
}

// memberKey lets 12 stand for "12.0", as a spreadsheet may write it.
func memberKey(name string) string { return strings.ToLower(strings.TrimSuffix(name, ".0")) }

// loadCase finds or enters a row's case, and tells which bound ("Max", "Min") or which step the row is of.
func (t *Table) loadCase(l *layout, row table.Row, label string) (c *LoadCase, bound, step string) {
	label = strings.Join(strings.Fields(strings.ReplaceAll(label, "$", "")), " ")
	for _, word := range [...]string{"Max", "Min"} {
		if bare, cut := strings.CutSuffix(label, " "+word); cut && !l.endsOnly && l.stepTypeAt < 0 {
			label, bound = bare, word
		} else if strings.HasPrefix(strings.ToLower(l.cell(row, l.stepTypeAt)), strings.ToLower(word)) {
			bound = word
		}
	}
	names := []string{strings.ToLower(label)}
	if digits := len(label) - len(strings.TrimLeft(label, "0123456789")); l.endsOnly && digits > 0 {
		names = []string{label[:digits], names[0], strings.TrimLeft(names[0][digits:], " :")}
	}
	if c = t.cases[names[0]]; c == nil {
		c = &LoadCase{Label: label, Span: l.Span(row, l.caseAt), names: names}
		t.cases[names[0]], t.Cases = c, append(t.Cases, c)
	}
	if kind := strings.ToLower(l.cell(row, l.caseTypeAt)); kind != "" {
		c.Combined, c.Single = strings.HasPrefix(kind, "comb"), strings.HasPrefix(kind, "lin")
	}
	if bound == "" && l.cell(row, l.stepTypeAt) != "" {
		step = l.cell(row, l.stepNumberAt)
	}
	c.Envelope, c.Stepped = c.Envelope || bound != "", c.Stepped || step != ""
	return c, bound, step
}

func (t *Table) run(member string, c *LoadCase, step string, span diag.Span) *run {
	for _, r := range slices.Backward(t.members[member]) {
		if r.of == c && r.step == step {
			return r
		}
	}
	r := &run{of: c, step: step, span: span}
	t.members[member] = append(t.members[member], r)
	return r
}

// Find lists the cases that a name may mean: by its label or, for STAAD.Pro, by its number or its title.
func (t *Table) Find(name string) []*LoadCase {
	name = strings.ToLower(strings.Join(strings.Fields(name), " "))
	if c, ok := t.cases[name]; ok {
		return []*LoadCase{c}
	}
	return slices.DeleteFunc(slices.Clone(t.Cases), func(c *LoadCase) bool { return !slices.Contains(c.names, name) })
}

// Has reports whether the table holds a member.
func (t *Table) Has(member string) bool { return len(t.members[memberKey(member)]) > 0 }

// Forces gives the forces of members that the table has. The error is a diag.Diagnostic.
func (t *Table) Forces(members []string) (*design.Forces, error) {
	forces := t.about
	forces.Absent = slices.Compact(slices.Sorted(slices.Values(t.absent)))
	for _, name := range members {
		m, err := t.member(name)
		if err != nil {
			return nil, err
		}
		forces.Members = append(forces.Members, m)
	}
	return &forces, nil
}

func (t *Table) member(name string) (design.MemberForces, error) {
	m := design.MemberForces{Name: name}
	runs := t.members[memberKey(name)]
	fault := func(r *run, format string, args ...any) error {
		return diag.Diagnostic{Span: r.span, Message: "member " + name + " " + fmt.Sprintf(format, args...), Hint: exportHint}
	}
	for _, c := range t.Cases {
		if c.Meaning != nil && !slices.ContainsFunc(runs, func(r *run) bool { return r.of == c }) {
			return m, fault(runs[0], "has no rows for the case %q", c.Label)
		}
	}
	var pattern []design.ForceRow // the rows of the first run that others must match
	for _, r := range runs {
		if r.of.Meaning == nil {
			continue
		}
		if t.about.EndsOnly && (len(r.rows) != 2 || r.rows[0].Place == r.rows[1].Place) {
			return m, fault(r, "must have one row for each of its two nodes in the case %q", r.of.Label)
		}
		forces := r.forces(t.about.EndsOnly)
		if t.about.EndsOnly || forces.Case.Kind != design.Combined {
			if pattern == nil {
				pattern = forces.Rows
			}
			if !slices.EqualFunc(pattern, forces.Rows, func(a, b design.ForceRow) bool { return a.Place == b.Place }) {
				return m, fault(r, "has other nodes or stations, or has them in another order, in the case %q", r.of.Label)
			}
		}
		m.Cases = append(m.Cases, forces)
	}
	return m, nil
}

// forces puts the rows in order along the member, as forces on its cross-sections.
func (r *run) forces(endsOnly bool) design.CaseForces {
	f := design.CaseForces{Label: r.of.Label, Case: *r.of.Meaning, Envelope: r.of.Envelope, Rows: slices.Clone(r.rows)}
	if r.step != "" {
		f.Label += " step " + r.step
		f.Case.Variant = strings.TrimPrefix(f.Case.Variant+"_"+table.Key(r.step), "_")
	}
	if f.Case.Kind == design.Combined {
		f.Case.Variant = f.Label
	}
	if endsOnly {
		start, end := &f.Rows[0], &f.Rows[1]
		start.Axial, start.Torsion, start.MomentY, start.MomentZ = -start.Axial, -start.Torsion, -start.MomentY, -start.MomentZ
		end.ShearY, end.ShearZ, end.Station = -end.ShearY, -end.ShearZ, 1
		return f
	}
	slices.SortStableFunc(f.Rows, func(a, b design.ForceRow) int { return cmp.Compare(a.Station, b.Station) })
	// A station comes twice where a point load or another member meets this one.
	seen := map[string]int{}
	for i, row := range f.Rows {
		f.Rows[i].Place += strings.Repeat("+", seen[row.Place])
		seen[row.Place]++
	}
	return f
}
