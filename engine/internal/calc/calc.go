// Package calc works through the engineer's own formulas with the machinery of the built-in rules.
package calc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// Check records a calc block. finished gives the record of an item that the block needs.
func Check(s *sheet.Sheet, c *design.Calc, finished func(name string) *record.Item) {
	b := block{Sheet: s, calc: c, finished: finished, lets: map[string]design.CalcLine{}}
	for _, line := range c.Lines {
		if line.Name != "" {
			b.lets[line.Name] = line
		}
	}
	checks := 0
	for _, line := range c.Lines {
		switch {
		case line.Formula == nil:
			s.Quote(line.Text)
		case line.Name != "":
			b.gather(line.Formula)
			s.Evaluate(rule(line))
			s.Publish(line.Name)
		default:
			checks++
			b.gather(line.Formula)
			s.Check(sheet.OwnCheck(fmt.Sprintf("calc.%d", checks), line.Formula, cmp.Or(line.Text, fmt.Sprintf("Check %d", checks)), line.Per))
		}
	}
}

func rule(line design.CalcLine) sheet.Rule {
	return sheet.Own(line.Name, line.Formula, line.As, line.Text, line.Per)
}

type block struct {
	*sheet.Sheet
	calc     *design.Calc
	finished func(string) *record.Item
	lets     map[string]design.CalcLine
}

// gather gives a value to each name of a formula that has none yet.
func (b block) gather(n *formula.Node) {
	for _, arg := range n.Args {
		b.gather(arg)
	}
	if n.Kind != formula.Name || b.Has(n.Text) {
		return
	}
	if line, ok := b.lets[n.Text]; ok {
		b.workAhead(line)
	} else if q, ok := b.calc.Outside[n.Text]; ok {
		b.Given(n.Text, q.Value, q.Unit, origin(n.Text))
	} else if name, result, ok := strings.Cut(n.Text, "."); ok && slices.Contains(b.calc.Needs, name) {
		q := b.result(n, b.finished(name), result)
		b.Given(n.Text, q.Value, q.Unit, origin(n.Text))
	}
}

// workAhead finds the value of a name that a later line defines. That line shows the working.
func (b block) workAhead(line design.CalcLine) {
	b.gather(line.Formula)
	q, err := formula.Evaluate(line.Formula, b.Quantity)
	if err != nil || line.As.Size != 0 && line.As.Dimension != q.Unit.Dimension {
		b.Evaluate(rule(line)) // reports the fault
	}
	b.Bind(line.Name, q.Value, cmp.Or(line.As, q.Unit))
}

func (b block) result(at *formula.Node, item *record.Item, name string) unit.Quantity {
	if q, ok := item.Value(name); ok {
		return q
	}
	if name == "utilisation" && item.Headline != nil {
		return unit.Quantity{Value: item.Utilisation, Unit: unit.None}
	}
	var names []string
	for _, v := range item.Values {
		names = append(names, v.Name)
	}
	hint := nearest.Hint(name, names, "its results are "+strings.Join(names, ", "))
	b.RefuseAt(at.Span, fmt.Sprintf("%s has no result %q", item.Name, name), hint)
	return unit.Quantity{}
}

func origin(name string) string {
	if item, _, ok := strings.Cut(name, "."); ok {
		return "From " + item
	}
	return "Named value"
}
