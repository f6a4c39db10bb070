package layout

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/flow"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// item sets one item: its verdict first, then its inputs, its working and what was not checked.
func (s *setter) item(part content.Part) {
	it := part.Item
	s.code = content.Code(it)
	s.itemTitle(part)
	if change := s.report.Change(it); change != "" {
		s.paragraph(prose.Typed("Since "+s.report.Since.Earlier+", "+change), labelStyle)
		s.Keep()
	}
	s.paragraph(prose.Engine(it.Summary), bodyStyle)
	for _, note := range it.Notes {
		s.paragraph(prose.Typed(note), bodyStyle.In(fonts.SerifItalic))
	}
	s.opening(it)
	if len(it.Entries) > 0 && !is[record.Heading](it.Entries[0]) && len(it.Checks)+len(it.Inputs) > 0 {
		s.heading(prose.Typed("Working"))
	}
	s.working(it.Entries)
	if len(it.NotChecked) > 0 {
		first := len(s.Blocks)
		s.heading(prose.Typed("Not checked"))
		for _, what := range it.NotChecked {
			s.bullet(prose.Engine(content.Capital(what)))
		}
		s.KeepFrom(first)
	}
}

func (s *setter) itemTitle(part content.Part) {
	const verdictRoom = 125
	row := content.Summarise(part.Item)
	x, y := s.Left+s.Width, flow.Baseline(titleStyle)
	if row.Verdict != "" {
		s.verdict(x, y, part.Item.Status)
		x -= verdictWidth + 4
	}
	if row.HasUtilisation {
		x -= s.Right(x, y, prose.Typed(content.Utilisation(part.Item.Utilisation)), verdictStyle) + 10
	}
	s.Right(x, y, prose.Typed(s.code), plainStyle)
	s.Within(0, s.Width-verdictRoom, func() { s.title(numbered(part), titleStyle) })
}

// opening sets the checks with the smaller figures beside them, then the wide figures and the inputs.
// If the figures are much the taller, the inputs fill the space under the checks.
func (s *setter) opening(it *record.Item) {
	var beside, below []*record.Figure
	for i := range it.Figures {
		if f := &it.Figures[i]; f.Width == record.Wide || len(beside) == 3 {
			below = append(below, f)
		} else {
			beside = append(beside, f)
		}
	}
	s.Space(6)
	first, inputs := len(s.Blocks), it.Inputs
	if len(beside) > 0 {
		var placed bool
		if inputs, placed = s.checksBeside(it, beside); !placed {
			s.Undo(first)
			beside, below = nil, slices.Concat(beside, below)
		}
	}
	if len(beside) == 0 {
		s.checks(it, true)
	}
	s.figures(below)
	s.inputs(inputs)
}

// checksBeside gives the inputs that are still to be set, and reports whether the two columns fit a page.
func (s *setter) checksBeside(it *record.Item, figures []*record.Figure) (inputs []design.Input, placed bool) {
	const inputsWorthMoving = 70
	first, share := len(s.Blocks), 0.54
	if len(figures) == 1 && figures[0].Width == record.Narrow {
		share = 0.7
	}
	left := share * s.Width
	s.Within(left+figureGap, s.Width-left-figureGap, func() { s.figures(figures) })
	second, tall, rest := len(s.Blocks), s.HeightFrom(first), it.Inputs
	s.Within(0, left, func() {
		s.checks(it, share > 0.6)
		if tall-s.HeightFrom(second) > inputsWorthMoving && len(rest) > 0 {
			s.heading(prose.Typed("Inputs"))
			s.inputTable(rest)
			rest = nil
		}
	})
	if !s.Beside(first, second, 0.75*s.Limit) {
		return it.Inputs, false
	}
	return rest, true
}

// checks tables an item's checks with their utilisations. The one that governs is in bold.
func (s *setter) checks(it *record.Item, roomy bool) {
	listed, met := content.OpeningChecks(it)
	roomy = roomy && slices.ContainsFunc(listed, func(c *record.Check) bool { return c.Clause != record.Clause{} })
	if len(listed) > 0 {
		t := table(wide("Check"), numeric("Demand"), numeric("Capacity"), flow.Column{Title: prose.Typed("Utilisation"), Least: gaugeWidth})
		if roomy {
			t.Columns = slices.Insert(t.Columns, 1, wide("Clause"))
		}
		if it.Status == record.Fail {
			t.Columns = append(t.Columns, flow.Column{Least: verdictWidth - 6})
		}
		for _, c := range listed {
			t.Rows = append(t.Rows, s.checkRow(c, c == it.Headline && it.Status != record.Rated, roomy))
		}
		s.Table(t)
	}
	if met > 0 {
		s.Keep()
		s.Space(2.5)
		s.Paragraph(prose.Typed(content.RulesMet(listed, met)), labelStyle)
	}
}

func (s *setter) checkRow(c *record.Check, governs, roomy bool) flow.Row {
	demand, capacity := content.Sides(c)
	row := flow.Row{Strong: governs, Cells: append(make([]prose.Text, 0, 4), text(c.Description, c.Own))}
	if roomy {
		row.Cells = append(row.Cells, prose.Typed(content.Reference(c.Clause, s.code)))
	}
	row.Cells = append(row.Cells, prose.Typed(mathset.Quantity(demand)), prose.Typed(mathset.Quantity(capacity)))
	at := len(row.Cells)
	row.Draw = func(edges []float64, y float64) {
		if c.HasUtilisation {
			s.gauge(edges[at], y, c.Utilisation, c.Status == record.Fail)
		} else if c.Status != record.Fail {
			s.verdict(edges[at]+gaugeWidth, y, c.Status)
		}
		if c.Status == record.Fail {
			s.verdict(edges[len(edges)-1], y, c.Status)
		}
	}
	return row
}

// inputs lists an item's inputs, in two columns if there are enough.
func (s *setter) inputs(inputs []design.Input) {
	if len(inputs) == 0 {
		return
	}
	s.heading(prose.Typed("Inputs"))
	first, middle := len(s.Blocks), (len(inputs)+1)/2
	if len(inputs) > 3 {
		s.Within(0, s.half(), func() { s.inputTable(inputs[:middle]) })
		second := len(s.Blocks)
		s.Within(s.half()+halfGap, s.half(), func() { s.inputTable(inputs[middle:]) })
		if s.Beside(first, second, s.Limit/2) {
			return
		}
		s.Undo(first)
	}
	s.inputTable(inputs)
}

func (s *setter) inputTable(inputs []design.Input) {
	t := table(flow.Column{Least: 0.6 * wordsWidth}, wide(""), flow.Column{})
	t.Padding, t.Rows = 0.3, make([]flow.Row, len(inputs))
	for i, in := range inputs {
		t.Rows[i].Cells = []prose.Text{prose.Engine(in.Label), prose.Value(in.Value)}
		mark, style := content.Origin(in.Origin), labelStyle
		if in.Origin == design.Stated {
			continue
		}
		if in.Origin != design.Assumed {
			style = style.In(fonts.SansBold).Coloured(canvas.Navy)
		}
		t.Columns[2].Least = max(t.Columns[2].Least, style.Width(mark))
		t.Rows[i].Draw = func(edges []float64, y float64) { s.Right(edges[3], y, prose.Typed(mark), style) }
	}
	s.Table(t)
}
