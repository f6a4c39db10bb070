package kinds

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/internal/table"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
)

var schedule = &read.Directive{
	Schema: &schema.Block{
		Key: "schedule", Usage: `schedule "file.csv"`,
		Help: "Reads items from a CSV file or a workbook, one a row. Its columns are name, kind or like, title, any property (bolts.size for one in a block) " +
			"and the load cases. A unit stands in the heading, as in length (m), or in the cell.",
		Properties: []schema.Property{
			sheetProperty,
			{Key: "ignore", Type: schema.Text, List: true, Example: `"S. No.", "Drawing"`, Help: "Headings of columns that are not for this program."},
		},
	},
	Read: readSchedule,
}

// The keys of the columns that are not properties.
var (
	nameKeys  = []string{"name", "mark"}
	kindKeys  = []string{"kind"}
	titleKeys = []string{"title", "description"}
)

func isScheduleHeader(keys []string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(nameKeys, key) }) &&
		(slices.Contains(keys, "kind") || slices.Contains(keys, "like"))
}

func readSchedule(b *read.Block) {
	var ignored []string
	for _, v := range b.List("ignore") {
		ignored = append(ignored, table.Key(v.Text()))
	}
	source, ok := b.Open(b.Title)
	if !ok {
		return
	}
	tables, err := table.Read(source.Name, source.Content,
		table.Want{Header: isScheduleHeader, Sheet: b.Text("sheet"), Hint: "a schedule has the columns name, and kind or like"})
	if err != nil {
		b.Report(err)
		return
	}
	rows := 0
	for _, t := range tables {
		s := scheduled{Table: t, block: b}
		if rows += len(t.Rows); s.readHeader(ignored) {
			for _, row := range t.Rows {
				s.addItem(row)
			}
		}
	}
	if rows == 0 {
		b.Fail(b.Title.Span, b.Title.Text+" has no rows under its header", "")
	}
}

// scheduled is one table of a schedule, with what its columns stand for.
type scheduled struct {
	*table.Table
	block             *read.Block
	name, kind, title int
	settings          []setting
}

// readHeader reports whether every column could be understood.
func (s *scheduled) readHeader(ignored []string) bool {
	var faults []error
	find := func(keys []string) int {
		at, err := s.Find(keys...)
		if err != nil {
			faults = append(faults, err)
		}
		return at
	}
	s.name, s.kind, s.title = find(nameKeys), find(kindKeys), find(titleKeys)
	for i, c := range s.Columns {
		if c.Key == "" || slices.Contains(slices.Concat(nameKeys, kindKeys, titleKeys, ignored), c.Key) {
			continue
		}
		if set, err := s.settingOf(i); err != nil {
			faults = append(faults, err)
		} else {
			s.settings = append(s.settings, set)
		}
	}
	for _, err := range faults {
		s.block.Report(err)
	}
	return faults == nil
}

func (s *scheduled) label(row table.Row, column int) dsl.Label {
	if column < 0 || row.Cells[column] == "" {
		return dsl.Label{}
	}
	return dsl.Label{Text: strings.Join(strings.Fields(row.Cells[column]), " "), Span: s.Span(row, column)}
}

var itemName = lazily(`^[\pL\pN_][\pL\pN_ -]*$`)

func (s *scheduled) addItem(row table.Row) {
	item := &dsl.Statement{Key: s.label(row, s.kind), Name: s.label(row, s.name), Title: s.label(row, s.title), Form: dsl.Block}
	if !itemName().MatchString(item.Name.Text) {
		s.block.Report(s.Fault(row, s.name, fmt.Sprintf("%q is not a name for an item", item.Name.Text), "give each row a name of letters and digits, such as B1"))
		return
	}
	for _, set := range s.settings {
		if slices.Contains([]string{"", "-", "–", "—"}, row.Cells[set.column]) {
			continue
		}
		values, err := s.values(row, set)
		if err != nil {
			s.block.Report(err)
			item.Broken = true
			continue
		}
		set.enter(item, values, s.Span(row, set.column))
	}
	s.block.AddItem(item)
}

// bareNumber is a value of a cell that is a number with no unit.
var bareNumber = regexp.MustCompile(`^\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$`)

// values reads a cell as if it followed an equals sign, giving each bare number the unit of its column.
func (s *scheduled) values(row table.Row, set setting) ([]dsl.Value, error) {
	text, at := row.Cells[set.column], s.Span(row, set.column)
	if set.text {
		return []dsl.Value{dsl.Quoted(strings.Join(strings.Fields(text), " "), at)}, nil
	}
	if set.key != "member" {
		var err error
		if text, err = s.Plain(row, set.column, set.list); err != nil {
			return nil, err
		}
	}
	if set.unit != "" && !strings.Contains(text, "(") {
		parts := strings.Split(text, ",")
		for i, part := range parts {
			if bareNumber.MatchString(part) {
				parts[i] += " " + set.unit
			}
		}
		text = strings.Join(parts, ",")
	}
	return dsl.ParseValues(text, at)
}
