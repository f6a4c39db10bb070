package web

import (
	"html/template"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// item is an item as its template wants it.
type item struct {
	*record.Item
	Row          content.SummaryRow
	Standard     string
	Opening      []openingCheck
	RulesMet     string
	Beside, Wide []*record.Figure
}

type openingCheck struct {
	*record.Check
	DemandText, CapacityText string
	Governs                  bool
}

func newItem(it *record.Item) item {
	v := item{Item: it, Row: content.Summarise(it), Standard: content.Code(it)}
	listed, met := content.OpeningChecks(it)
	for _, c := range listed {
		demand, capacity := content.Sides(c)
		v.Opening = append(v.Opening, openingCheck{c, mathset.Quantity(demand), mathset.Quantity(capacity), c == it.Headline && it.Status != record.Rated})
	}
	if met > 0 {
		v.RulesMet = content.RulesMet(listed, met)
	}
	for i := range it.Figures {
		if f := &it.Figures[i]; f.Width == record.Wide {
			v.Wide = append(v.Wide, f)
		} else {
			v.Beside = append(v.Beside, f)
		}
	}
	return v
}

// block is one entry of the working, or a run of figures.
type block struct {
	Heading template.HTML
	Table   *record.Table
	Figures []*record.Figure

	// All else is a line.
	Class        string
	Words, Maths template.HTML
	Reference    string
	Check        *record.Check
}

func working(entries []record.Entry, code string) []block {
	var blocks []block
	for _, entry := range entries {
		last := len(blocks) - 1
		f, isFigure := entry.(*record.Figure)
		if isFigure && last >= 0 && blocks[last].Figures != nil {
			blocks[last].Figures = append(blocks[last].Figures, f)
			continue
		}
		b := blockOf(entry, code)
		if b.Heading != "" && last >= 0 && blocks[last].Heading != "" {
			blocks = blocks[:last] // nothing came under it
		}
		blocks = append(blocks, b)
	}
	if last := len(blocks) - 1; last >= 0 && blocks[last].Heading != "" {
		return blocks[:last]
	}
	return blocks
}

func blockOf(entry record.Entry, code string) block {
	switch e := entry.(type) {
	case record.Heading:
		return block{Heading: words(string(e), false)}
	case record.Text:
		if e.Warning {
			return block{Class: "warning", Words: "Warning: " + words(e.Text, e.Own), Reference: content.Reference(e.Clause, code)}
		}
		return block{Class: "remark", Words: words(e.Text, e.Own), Reference: content.Reference(e.Clause, code)}
	case *record.Datum:
		return block{Class: "datum", Words: words(e.Description, false), Maths: chain(content.DatumTerms(nil, e)), Reference: content.Source(e, code)}
	case *record.Step:
		return block{Class: "step", Words: words(e.Description, e.Own), Maths: chain(content.StepTerms(nil, e)), Reference: content.Reference(e.Clause, code)}
	case *record.Check:
		return block{Class: "check " + e.Status.String(), Words: words(e.Description, e.Own), Maths: chain(content.CheckTerms(nil, e)),
			Reference: content.Reference(e.Clause, code), Check: e}
	case *record.Table:
		return block{Table: e}
	case *record.Figure:
		return block{Figures: []*record.Figure{e}}
	}
	return block{}
}
