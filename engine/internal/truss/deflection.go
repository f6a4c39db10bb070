package truss

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/deflection"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// movement is how far one node goes down under one combination.
type movement struct {
	loads.Combination
	node    int
	effects []design.Load
}

func (d movement) total() float64 { return d.Total(d.effects) }

// greatestDeflection searches every node under every combination.
func (t *truss) greatestDeflection(s *sheet.Sheet) (worst movement, found bool) {
	combinations := deflection.Combinations(s, t.cases)
	for node := range t.Nodes {
		var effects []design.Load
		for i, c := range t.cases {
			effects = append(effects, design.Load{Case: c, Value: -t.results[i].Movements[node].Y})
		}
		for _, c := range combinations {
			if d := (movement{c, node, effects}); !found || math.Abs(d.total()) > math.Abs(worst.total()) {
				worst, found = d, true
			}
		}
	}
	return worst, found
}

func (t *truss) checkDeflection(s *sheet.Sheet) {
	if slices.ContainsFunc(t.applied, func(load design.NodeLoad) bool { return load.Right != 0 }) {
		s.NotChecked("Sideways movement of the nodes")
	}
	if t.Code == design.IS800_2007 && slices.ContainsFunc(t.cases, func(c design.Case) bool { return c.Kind == design.Combined }) {
		s.NotChecked("Deflection under the design load, which is factored")
	}
	worst, found := t.greatestDeflection(s)
	span, cantilever := t.span()
	if !found || span == 0 {
		s.NotChecked("Deflection: there is no service load to which the limit applies")
		return
	}
	s.Heading("Deflection")
	direction := "down"
	if worst.total() < 0 {
		direction, worst.effects = "up", loads.Scaled(worst.effects, -1)
	}
	s.Say(sheet.NoClause, "Node %s moves most, %sward. The movements are those of the analysis, with no slip in the joints.", t.Nodes[worst.node].Name, direction)
	worst.Record(s, loads.Action{Symbol: "delta", Description: "Deflection", Unit: unit.MM, Effects: worst.effects})
	s.Given("L", span, unit.MM, "Span")
	deflection.For(t.Code, cantilever, t.DeflectionLimit).Show(s)
	deflection.Check(s)
}
