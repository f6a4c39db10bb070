package terminal

import (
	"io"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
)

// lineWidth is where paragraphs wrap and steps break at their equals signs.
const lineWidth = 100

var (
	originMarks = [...]string{design.Stated: "", design.Assumed: "assumed", design.Chosen: "chosen", design.Overridden: "set by the designer"}
	sortMarks   = [...]string{record.Given: "", record.LookedUp: "", record.Chosen: "chosen", record.Analysed: "by analysis"}
)

// working gathers the text of one item.
type working struct {
	Screen
	text strings.Builder
}

// Working prints an item's inputs, every line of its calculation, and what was not checked.
func (s Screen) Working(item *record.Item) error {
	w := &working{Screen: s}
	title := s.paint(bold, strings.TrimSpace(item.Kind+" "+item.Name+" "+item.Title)) + ": " + s.verdict(item.Status)
	if item.Utilisation > 0 {
		title += ", utilisation " + ratio(item.Utilisation)
	}
	w.line("", title)
	w.paragraph("", plain, record.Plain(item.Summary, false))
	for _, note := range item.Notes {
		w.paragraph("", plain, note)
	}
	w.inputs(item.Inputs)
	for _, entry := range item.Entries {
		w.entry(entry)
	}
	if len(item.NotChecked) > 0 {
		w.heading("Not checked")
	}
	for _, matter := range item.NotChecked {
		w.paragraph("  ", plain, record.Plain(matter, false))
	}
	_, err := io.WriteString(s, w.text.String())
	return err
}

func (w *working) line(indent, text string) { w.text.WriteString(indent + text + "\n") }

func (w *working) heading(text string) { w.line("\n", w.paint(bold, text)) }

func (w *working) paragraph(indent string, st style, text string) {
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && columns(indent+line+" "+word) > lineWidth {
			w.line(indent, w.paint(st, line))
			line = ""
		}
		line = strings.TrimPrefix(line+" "+word, " ")
	}
	if line != "" {
		w.line(indent, w.paint(st, line))
	}
}

func (w *working) inputs(inputs []design.Input) {
	if len(inputs) == 0 {
		return
	}
	w.heading("Inputs")
	rows := make([][]cell, len(inputs))
	for i, input := range inputs {
		rows[i] = []cell{{text: input.Label}, {text: input.Value}, {text: originMarks[input.Origin], style: faint}}
	}
	w.text.WriteString(w.grid("  ", rows))
}

func (w *working) entry(entry record.Entry) {
	switch e := entry.(type) {
	case record.Heading:
		w.heading(record.Plain(string(e), false))
	case record.Text:
		if e.Warning {
			w.paragraph("  ", yellow, noted("Warning: "+record.Plain(e.Text, e.Own), e.Clause.String()))
		} else {
			w.paragraph("  ", plain, noted(record.Plain(e.Text, e.Own), e.Clause.String()))
		}
	case *record.Datum:
		w.line("  ", w.paint(plain, e.Symbol+" = "+e.Value.String())+"   "+
			w.paint(faint, noted(record.Plain(e.Description, false), sortMarks[e.Sort], e.Clause.String())))
	case *record.Step:
		w.paragraph("  ", faint, noted(record.Plain(e.Description, e.Own), e.Clause.String()))
		w.equation(append([]string{e.Symbol}, stages(&e.Expression)...))
	case *record.Check:
		w.check(e)
	case *record.Table:
		w.table(e)
	}
}

// noted puts those remarks that are not empty in brackets after a text.
func noted(text string, remarks ...string) string {
	for _, remark := range remarks {
		if remark != "" {
			text += " [" + remark + "]"
		}
	}
	return text
}

// stages is a formula, its substitution and its result, less any that says nothing new.
func stages(e *record.Expression) []string {
	all := []string{e.Formula.String()}
	if e.Result.Number == "" {
		return all
	}
	if substitution := e.Substitution(); e.Formula.Kind != formula.Name && substitution != all[0] {
		all = append(all, substitution)
	}
	if result := e.Result.String(); result != all[len(all)-1] {
		all = append(all, result)
	}
	return all
}

func (w *working) equation(sides []string) {
	if whole := strings.Join(sides, " = "); columns(whole)+4 <= lineWidth || len(sides) < 3 {
		w.line("    ", whole)
		return
	}
	w.line("    ", sides[0]+" = "+sides[1])
	for _, side := range sides[2:] {
		w.line(strings.Repeat(" ", 5+columns(sides[0])), "= "+side)
	}
}

func (w *working) check(c *record.Check) {
	verdict := w.verdict(c.Status)
	if c.HasUtilisation {
		verdict += " " + ratio(c.Utilisation)
	}
	w.line("  ", verdict+"  "+w.paint(bold, record.Plain(c.Description, c.Own))+w.paint(faint, noted("", c.Combination, c.Clause.String())))
	if c.Left.Formula != nil && c.Right.Formula != nil {
		w.line("    ", "required: "+strings.Join(stages(&c.Left), " = ")+"  "+c.Relation+"  "+strings.Join(stages(&c.Right), " = "))
	}
	w.paragraph("    ", red, record.Plain(c.Remedy, false))
}

func (w *working) table(t *record.Table) {
	w.paragraph("  ", plain, record.Plain(t.Caption, false))
	head := []cell{{}}
	for _, column := range t.Columns {
		head = append(head, cell{record.Plain(column.Title, false), faint, column.Numeric})
	}
	rows := [][]cell{head}
	for _, row := range t.Rows {
		cells := []cell{{}}
		if row.Strong {
			cells[0].text = ">"
		}
		for i, text := range row.Cells {
			cells = append(cells, cell{text: record.Plain(text, false), right: i < len(t.Columns) && t.Columns[i].Numeric})
		}
		rows = append(rows, cells)
	}
	w.text.WriteString(w.grid(" ", rows))
}
