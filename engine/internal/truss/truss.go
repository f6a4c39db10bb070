// Package truss checks plane pin-jointed trusses: it takes the loads to the nodes, analyses, chooses the
// sections of the groups, and has each bar checked as a tie or a strut.
package truss

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/pinjointed"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

type truss struct {
	*design.Truss
	frame  *pinjointed.Frame
	groups []*group
	bars   []*bar // in the frame's order

	applied      []design.NodeLoad // all but its own weight
	cases        []design.Case
	combinations []loads.Combination
	solver       *pinjointed.Solver
	results      []pinjointed.Result // for each case
}

type group struct {
	*design.BarGroup
	bars   []*bar
	chosen int    // among the candidates
	least  int    // the first candidate that may be chosen
	reason string // why lighter ones may not be
}

type bar struct {
	design.Bar
	group     *group
	mark      string // "A-B"
	length    float64
	lengthOut float64       // between the nodes that are held out of the plane
	effects   []design.Load // tension is positive
	// The greatest of each over the combinations, as magnitudes.
	tension, compression float64
	checked              *record.Item
}

// Check checks a truss, and its bars as parts of it.
func Check(s *sheet.Sheet, item *design.Truss) {
	t := assemble(s, item)
	t.describe(s)
	t.takeLoads(s)
	t.size(s)
	t.showLoads(s)
	t.showAnalysis(s)
	t.checkBars(s)
	t.showBars(s)
	t.showGroups(s)
	t.stateRestraint(s)
	t.checkDeflection(s.Scope())
	t.publish(s.Scope())
	s.OpeningFigure(t.outline)
	s.NotChecked("Gusset plates, splices, bearings and holding-down bolts")
	s.NotChecked("Bending of the bars: from loads between nodes, rigid joints or eccentric centre lines")
	s.NotChecked("The purlins and bracing that hold the truss in its plane")
}

func assemble(s *sheet.Sheet, item *design.Truss) *truss {
	t := &truss{Truss: item}
	var nodes []pinjointed.Node
	for _, n := range item.Nodes {
		nodes = append(nodes, pinjointed.Node{Vector: pinjointed.Vector{X: n.X, Y: n.Y},
			HeldX: n.Support == design.PinnedSupport, HeldY: n.Support != design.Unsupported})
	}
	var ends []pinjointed.Bar
	for i := range item.Groups {
		g := &group{BarGroup: &item.Groups[i]}
		for _, b := range g.Bars {
			g.bars = append(g.bars, &bar{Bar: b, group: g, mark: item.Nodes[b.From].Name + "-" + item.Nodes[b.To].Name})
			ends = append(ends, pinjointed.Bar{From: b.From, To: b.To})
		}
		t.groups, t.bars = append(t.groups, g), append(t.bars, g.bars...)
	}
	t.frame = pinjointed.New(nodes, ends)
	for i, b := range t.bars {
		b.length = t.frame.Length(i)
	}
	if node, found := t.frame.FreeNode(); found {
		s.RefuseAt(item.Nodes[node].Span, fmt.Sprintf("truss %s is a mechanism: node %s is free to move", item.Name, item.Nodes[node].Name),
			"divide every panel into triangles, and give the truss a pinned support and at least one more")
	}
	for _, b := range t.bars {
		b.lengthOut = t.unrestrainedLength(b)
	}
	return t
}

func (g *group) profile() design.Profile { return g.Section.Candidates[g.chosen] }

func pieces(p design.Profile) float64 {
	if p.Pair {
		return 2
	}
	return 1
}

func area(p design.Profile) float64 { return pieces(p) * p.Piece.A }

// mass is in kilograms a metre.
func mass(p design.Profile) float64 { return pieces(p) * p.Piece.MassKgPerM }

func (g *group) length() (total float64) {
	for _, b := range g.bars {
		total += b.length
	}
	return total
}

// analyse finds the forces with the sections as they now stand.
func (t *truss) analyse(s *sheet.Sheet) {
	rigidities := make([]float64, len(t.bars))
	for i, b := range t.bars {
		rigidities[i], b.effects = b.group.Steel.E*area(b.group.profile()), nil
	}
	var ok bool
	if t.solver, ok = t.frame.With(rigidities); !ok {
		t.refuseFlimsy(s)
	}
	t.results = nil
	for _, c := range t.cases {
		result := t.solve(s, t.nodeLoads(c))
		t.results = append(t.results, result)
		for i, b := range t.bars {
			b.effects = append(b.effects, design.Load{Case: c, Value: result.Tensions[i], Span: b.Span})
		}
	}
	for _, b := range t.bars {
		b.tension, b.compression = 0, 0
		for _, c := range t.combinations {
			total := c.Total(b.effects)
			b.tension, b.compression = max(b.tension, total), max(b.compression, -total)
		}
	}
}

func (t *truss) solve(s *sheet.Sheet, onNodes []pinjointed.Vector) pinjointed.Result {
	result, ok := t.solver.Solve(onNodes)
	if !ok {
		t.refuseFlimsy(s)
	}
	return result
}

func (t *truss) refuseFlimsy(s *sheet.Sheet) {
	s.Refuse("", "truss "+t.Name+" is so near to being a mechanism that it cannot be analysed", "check the places of its nodes, and the sizes of its loads")
}

// extent is the least and the greatest value of a coordinate over some nodes.
func extent(nodes []design.Node, of func(design.Node) float64) (least, greatest float64) {
	least, greatest = of(nodes[0]), of(nodes[0])
	for _, n := range nodes {
		least, greatest = min(least, of(n)), max(greatest, of(n))
	}
	return least, greatest
}

func across(n design.Node) float64 { return n.X }
func up(n design.Node) float64     { return n.Y }

// span is the distance between the outer supports or, for a cantilever, its reach.
func (t *truss) span() (length float64, cantilever bool) {
	supports := slices.DeleteFunc(slices.Clone(t.Nodes), func(n design.Node) bool { return n.Support == design.Unsupported })
	first, last := extent(supports, across)
	if last > first {
		return last - first, false
	}
	left, right := extent(t.Nodes, across)
	return max(first-left, right-last), true
}

func (t *truss) publish(s *sheet.Sheet) {
	kg, _ := unit.Parse("kg")
	total := 0.0
	for _, g := range t.groups {
		total += float64(unit.KgPerM.Of(mass(g.profile())) * g.length())
	}
	s.Bind("mass", total, kg)
	s.Publish("mass")
	form := "Plane"
	if t.Form != "" {
		form = t.Form
	}
	span, _ := t.span()
	s.Summary("%s truss of %s span, with %d nodes and %d bars. The bars weigh %.0f kg.", form, unit.M.Format(span), len(t.Nodes), len(t.bars), kg.In(total))
}
