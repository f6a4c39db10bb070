package layout

import (
	"strconv"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// part sets one part of the report.
func (s *setter) part(part content.Part) {
	s.code = ""
	switch {
	case part.Sort == content.ItemPart:
		s.item(part)
		return
	case part.Sort == content.NotePart:
		s.Space(8)
		s.paragraph(prose.Typed(part.Title), bodyStyle)
		return
	case s.report.Full && part.Level == 0 || part.Sort == content.HeadingPart:
		s.title(numbered(part), chapterStyle)
	default:
		s.heading(prose.Typed(part.Title))
	}
	switch part.Sort {
	case content.ChangesPart:
		s.changes()
	case content.BasisPart:
		s.basis()
	case content.SummaryPart:
		s.summary()
	case content.LetsPart:
		s.working(s.report.Lets)
	case content.TakeOffPart:
		s.takeOff()
	case content.NotationPart:
		s.notation()
	case content.NotCheckedPart:
		s.paragraph(prose.Typed(content.Scope), bodyStyle)
		s.remarks("Not checked", s.report.NotChecked())
	case content.RecordPart:
		s.record()
	case content.HeadingPart, content.NotePart, content.ItemPart:
	}
}

// numbered is a part's title, with a wide space after its number.
func numbered(part content.Part) string {
	if part.Number == "" {
		return part.Title
	}
	return part.Number + "   " + part.Title
}

func (s *setter) contents() {
	s.title("Contents", chapterStyle)
	t := table(column(""), wide(""), flow.Column{Least: verdictWidth}, flow.Column{Least: 24})
	t.Body, t.Strong, t.Padding = wordsStyle, wordsStyle.In(fonts.SerifBold), 1.5
	t.Ruled = true
	for i, part := range s.report.Parts {
		if part.Sort == content.NotePart || part.Sort == content.LetsPart && part.Level > 0 {
			continue
		}
		row := flow.Row{Cells: cells(part.Number, part.Title), Strong: part.Level == 0, Linked: true, To: i}
		if part.Item != nil && part.Item.Status == record.Fail {
			row.Draw = func(edges []float64, y float64) { s.verdict(edges[2]+verdictWidth, y, record.Fail) }
		}
		t.Rows = append(t.Rows, row)
	}
	s.Table(t)
}

func (s *setter) changes() {
	if len(s.report.Since.Items) == 0 {
		s.paragraph(prose.Typed("No item has changed."), bodyStyle)
		return
	}
	s.paragraph(prose.Typed("A bar in the margin marks the sheets of each item that is new or has changed."), wordsStyle)
	t := table(column("Item"), wide("Change"))
	t.Ruled, t.Padding = true, 1.5
	for _, c := range s.report.Since.Items {
		t.Rows = append(t.Rows, flow.Row{Cells: cells(c.Name, c.Text)})
	}
	s.Table(t)
}

// basis sets each topic's statements against its title.
func (s *setter) basis() {
	const topicWidth = 72
	style := wordsStyle
	if !s.report.Full {
		style = cellStyle
	}
	for i, topic := range s.report.Basis() {
		if s.Space(3); i > 0 && s.report.Full {
			s.Pad.Line(s.Left, 0, s.Left+s.Width, 0, 0.25, canvas.Rule)
			s.End(0)
			s.Keep()
			s.Space(3)
		}
		first, title := len(s.Blocks), s.Lines(prose.Typed(topic.Title), topicStyle, topicWidth)
		s.label(title, topicStyle, s.Left, flow.Baseline(style))
		depth := float64(len(title)) * flow.Leading(style)
		for _, statement := range topic.Statements {
			s.Within(topicWidth+columnGap, s.Width-topicWidth-columnGap, func() { s.Paragraph(text(statement.Text, statement.Own), style) })
			if s.HeightFrom(first) < depth {
				s.Keep()
			}
			s.Space(1.5)
		}
		if short := depth - s.HeightFrom(first); short > 0 {
			s.End(short)
		}
	}
}

func (s *setter) summary() {
	outcome := bodyStyle
	if s.report.Status() == record.Fail {
		outcome.Face = fonts.SerifBold
	}
	s.paragraph(prose.Typed(s.report.Outcome()), outcome)
	rows := s.report.SummaryRows()
	if len(rows) == 0 {
		return
	}
	s.Keep()
	t := table(column("Item"), wide("Description"), wide("Section"), wide("Governing check"),
		flow.Column{Title: prose.Typed("Utilisation"), Least: gaugeWidth},
		flow.Column{Title: prose.Typed("Verdict"), Least: verdictWidth, Right: true},
		flow.Column{Title: prose.Typed("Sheet"), Least: 22, Right: true})
	t.Ruled, t.Padding, t.Rows = true, 1.5, make([]flow.Row, len(rows))
	for i := range rows {
		t.Rows[i] = s.summaryRow(&rows[i])
	}
	s.Table(t)
	s.Keep()
	s.paragraph(prose.Typed(s.report.Legend()), labelStyle)
	if warnings := s.report.Warnings(); len(warnings) > 0 {
		s.Space(8)
		s.remarks("Warnings", warnings)
	}
}

func (s *setter) summaryRow(r *content.SummaryRow) flow.Row {
	it := r.Item
	row := flow.Row{Strong: it.Status == record.Fail, Cells: []prose.Text{
		prose.Typed(it.Name), prose.Typed(r.Description), prose.Value(it.Section), text(r.Governs.Text, r.Governs.Own)}}
	row.To, row.Linked = s.report.PartOf(it)
	row.Draw = func(edges []float64, y float64) {
		if r.HasUtilisation {
			s.gauge(edges[4], y, it.Utilisation, it.Status == record.Fail)
		}
		if r.Verdict != "" {
			s.verdict(edges[6]-flow.Gutter, y, it.Status)
		}
		if s.report.Change(it) != "" {
			changeBar(s.Pad, s.Left, 0, y+3)
		}
	}
	return row
}

func (s *setter) remarks(title string, remarks []content.Remark) {
	if len(remarks) == 0 {
		return
	}
	t := table(wide(title), flow.Column{Title: prose.Typed("Items"), Least: 70})
	t.Ruled, t.Padding = true, 1.5
	for _, r := range remarks {
		t.Rows = append(t.Rows, flow.Row{Cells: []prose.Text{prose.Engine(r.Text), prose.Typed(r.Items)}})
	}
	s.Table(t)
}

func (s *setter) takeOff() {
	all := s.report.TakeOff()
	if len(all.Steel) > 0 {
		t := table(column("Section"), column("Grade"), wide("Used in"), numeric("Pieces"), numeric("Length (m)"), numeric("Mass (kg)"))
		t.Ruled, t.Padding = true, 1.5
		for _, stock := range all.Steel {
			row := cells("", stock.Grade, stock.Items, strconv.Itoa(stock.Count), content.Amount(stock.Length, 2, false), content.Amount(stock.Mass, 1, stock.Partial))
			row[0] = prose.Value(stock.Name)
			t.Rows = append(t.Rows, flow.Row{Cells: row})
		}
		if len(all.Steel) > 1 {
			t.Rows = append(t.Rows, flow.Row{Strong: true, Cells: cells("Total", "", "", "", "", content.Amount(all.Mass, 1, all.Partial))})
		}
		s.Table(t)
		s.Space(8)
	}
	if len(all.Fasteners) > 0 {
		t := table(column("Fastener"), wide("Used in"), numeric("Number"))
		t.Ruled, t.Padding = true, 1.5
		for _, stock := range all.Fasteners {
			t.Rows = append(t.Rows, flow.Row{Cells: []prose.Text{prose.Value(stock.Name), prose.Typed(stock.Items), prose.Typed(strconv.Itoa(stock.Count))}})
		}
		s.Table(t)
	}
	s.Keep()
	s.paragraph(prose.Typed(all.Note()), labelStyle)
}

// notation lists the symbols in two columns, to be read down, a stretch at a time.
func (s *setter) notation() {
	const stretch = 110
	list := func(symbols []content.Symbol) {
		t := table(flow.Column{Least: 28}, wide(""))
		for _, symbol := range symbols {
			t.Rows = append(t.Rows, flow.Row{Cells: []prose.Text{prose.Engine("$" + symbol.Name + "$"), prose.Engine(symbol.Meaning)}})
		}
		s.Table(t)
	}
	s.paragraph(prose.Typed(content.NotationNote), wordsStyle)
	s.Keep()
	for symbols := s.report.Notation(); len(symbols) > 0; {
		for count := min(stretch, len(symbols)); ; count -= 1 + count/25 {
			first, middle := len(s.Blocks), (count+1)/2
			s.Within(0, s.half(), func() { list(symbols[:middle]) })
			second := len(s.Blocks)
			s.Within(s.half()+halfGap, s.half(), func() { list(symbols[middle:count]) })
			if s.Beside(first, second, s.Limit-60) || count <= 3 {
				symbols = symbols[count:]
				break
			}
			s.Undo(first)
		}
		s.Space(12)
	}
}

func (s *setter) record() {
	s.paragraph(prose.Typed(s.report.Provenance()+" They are attached to this PDF, with the results as JSON: "+
		"“steelcalc verify” builds the report again from them and compares every byte."), wordsStyle)
	s.Keep()
	t := table(wide("Source"), numeric("Bytes"), flow.Column{Title: prose.Typed("SHA-256")})
	t.Body = plainStyle.Sized(8)
	for _, d := range s.report.Digests() {
		t.Columns[2].Least = max(t.Columns[2].Least, t.Body.Width(d.SHA256))
		t.Rows = append(t.Rows, flow.Row{Cells: cells(d.Name, strconv.Itoa(d.Size), d.SHA256)})
	}
	s.Table(t)
}
