package kinds

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/internal/table"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

const maxCatalogueRows = 2000

var catalogue = &read.Directive{
	Schema: &schema.Block{Key: "catalogue", Usage: `catalogue "file.csv"`,
		Help: "Your own table of sections (CSV or xlsx), one a row. Columns: name, shape (I, channel, angle, tee, flat, round, square, CHS or RHS), " +
			"the dimensions D, B, t_w and t_f (or t for both), R_1, R_2 and slope, and any value that a section block may state. " +
			"Units stand in the headings, as in D (mm). A section of yours wins over a built-in one of the same name. " +
			"What stands before the first digit of a name is its family, for lightest."},
	Read: func(b *read.Block) {
		if readCatalogue(b); b.Failed() {
			b.Incomplete()
		}
	},
}

var designationKeys = []string{"name", "designation", "section"}

// catalogueColumns are the numbers that a catalogue may give.
var catalogueColumns = &schema.Block{Properties: slices.Concat(read.StatedProperties, []schema.Property{
	{Key: "t", Aliases: []string{"thickness"}, Unit: unit.MM},
	{Key: "R_2", Unit: unit.MM, Range: schema.NotNegative},
	{Key: "slope", Unit: unit.Deg, Range: schema.NotNegative},
})}

var columnSynonyms = map[string]string{"h": "D", "depth": "D", "width": "B", "area": "A", "weight": "mass"}

var shapeWords = map[string]section.Shape{
	"i": section.I, "h": section.I, "beam": section.I, "column": section.I, "isection": section.I,
	"channel": section.Channel, "c": section.Channel, "angle": section.Angle, "l": section.Angle, "tee": section.Tee, "t": section.Tee,
	"flat": section.Flat, "plate": section.Flat, "round": section.Round, "rod": section.Round, "square": section.Square,
	"chs": section.CircularTube, "pipe": section.CircularTube, "circulartube": section.CircularTube,
	"rhs": section.RectangularTube, "shs": section.RectangularTube, "rectangulartube": section.RectangularTube,
}

// catalogueSize counts the rows of all the catalogues of a job.
type catalogueSize struct{ rows int }

func readCatalogue(b *read.Block) {
	source, ok := b.Open(b.Title)
	if !ok {
		return
	}
	tables, err := table.Read(source.Name, source.Content, table.Want{
		Hint: "the header needs the columns name and shape, and the dimensions: D (mm), B (mm), t_w (mm), t_f (mm)",
		Header: func(keys []string) bool {
			return slices.Contains(keys, "shape") && slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(designationKeys, key) })
		}})
	if err != nil {
		b.Report(err)
	}
	size := read.State[catalogueSize](b)
	for _, t := range tables {
		if size.rows += len(t.Rows); size.rows > maxCatalogueRows {
			b.Fail(b.Title.Span, fmt.Sprintf("too many sections: the limit is %d in the catalogues of a job", maxCatalogueRows), "")
			return
		}
		addSections(b, t)
	}
}

// sectionTable is a catalogue's table with its columns made out.
type sectionTable struct {
	*table.Table
	name, shape int
	numbers     []sectionColumn
}

type sectionColumn struct {
	index    int
	property *schema.Property
	unit     unit.Unit
}

func addSections(b *read.Block, t *table.Table) {
	st, ok := readSectionHeader(b, t)
	if !ok {
		return
	}
	for _, row := range t.Rows {
		entry, err := st.section(row)
		if err != nil {
			b.Report(err)
		} else if err := b.Catalogue().Add(entry); err != nil {
			b.Report(t.Fault(row, st.name, err.Error(), ""))
		}
	}
}

func readSectionHeader(b *read.Block, t *table.Table) (sectionTable, bool) {
	st := sectionTable{Table: t}
	var nameErr, shapeErr error
	st.name, nameErr = t.Find(designationKeys...)
	st.shape, shapeErr = t.Find("shape")
	faults := []error{nameErr, shapeErr}
	for i, c := range t.Columns {
		if p := catalogueColumns.Find(cmp.Or(columnSynonyms[c.Key], c.Key)); p != nil {
			faults = append(faults, st.addColumn(i, p))
		} else if c.Key != "" && c.Key != "shape" && !slices.Contains(designationKeys, c.Key) {
			unused := t.Fault(t.Header(), i, "this column is not used", "steelcalc help catalogue lists the columns")
			unused.Warning = true
			b.Report(unused)
		}
	}
	for _, err := range faults {
		if err != nil {
			b.Report(err)
		}
	}
	return st, errors.Join(faults...) == nil
}

func (st *sectionTable) addColumn(i int, p *schema.Property) error {
	u, known := table.ParseUnit(st.Columns[i].Unit)
	switch {
	case slices.ContainsFunc(st.numbers, func(c sectionColumn) bool { return c.property == p }):
		return st.Fault(st.Header(), i, "another column gives "+p.Key+" too", "remove one of them")
	case !known || u.Dimension != p.Unit.Dimension:
		return st.Fault(st.Header(), i, "the heading needs the unit of "+p.Takes(), fmt.Sprintf("write %s (%s)", p.Key, p.Unit.Name))
	}
	st.numbers = append(st.numbers, sectionColumn{i, p, u})
	return nil
}

func (st *sectionTable) section(row table.Row) (section.Row, error) {
	entry := section.Row{Name: row.Cells[st.name], Shape: shapeWords[table.Key(row.Cells[st.shape])]}
	if entry.Shape == 0 {
		return entry, st.Fault(row, st.shape, fmt.Sprintf("unknown shape %q", row.Cells[st.shape]), "the shapes are I, channel, angle, tee, flat, round, square, CHS and RHS")
	}
	var thickness float64
	dimensions := map[string]*float64{"D": &entry.D, "B": &entry.B, "t_w": &entry.Tw, "t_f": &entry.Tf, "t": &thickness,
		"R_1": &entry.R1, "R_2": &entry.R2, "slope": &entry.Slope}
	for _, c := range st.numbers {
		if strings.Trim(row.Cells[c.index], "-–") == "" {
			continue
		}
		x, err := st.number(row, c)
		if err != nil {
			return entry, err
		}
		if field := dimensions[c.property.Key]; field != nil {
			*field = x
		} else {
			entry.Stated = append(entry.Stated, section.Value{Symbol: c.property.Key, Number: x})
		}
	}
	entry.Tw, entry.Tf = cmp.Or(entry.Tw, thickness), cmp.Or(entry.Tf, thickness)
	if entry.Slope > 89.99 { // the handbooks give the angle between the flange and the web
		entry.Slope = max(0, entry.Slope-90)
	}
	return entry, nil
}

// number gives a cell in the unit that the section package keeps it in, which is its property's.
func (st *sectionTable) number(row table.Row, c sectionColumn) (float64, error) {
	x, err := st.Number(row, c.index)
	if err == nil && (x < 0 || x == 0 && c.property.Range == schema.Positive) {
		err = st.Fault(row, c.index, c.property.Key+" must be more than zero", "leave the cell empty if it is not known")
	}
	return c.property.Unit.In(c.unit.Of(x)), err
}
