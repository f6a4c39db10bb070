package truss

import (
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/pinjointed"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	slopeLength = sheet.Define("l_s", "sqrt(l_p^2 + h_p^2)", unit.M, "Panel, along the slope", sheet.NoClause)
	onSlope     = sheet.Define("W", "q * s * l_s", unit.KN, "Downward load on a panel", sheet.NoClause)
	onPlan      = sheet.Define("W", "q * s * l_p", unit.KN, "Downward load on a panel", sheet.NoClause)
	onElevation = sheet.Define("H", "q * s * h_p", unit.KN, "Level load on a panel, into the slope", sheet.NoClause)
)

var dead = design.Case{Kind: design.Dead}

// panel is the roof between two nodes.
type panel struct {
	from, to  int
	run, rise float64 // from left to right
	slope     design.Slope
}

func (t *truss) panels() []panel {
	middle := (t.Nodes[t.Roof[0]].X + t.Nodes[t.Roof[len(t.Roof)-1]].X) / 2
	var all []panel
	for i := range len(t.Roof) - 1 {
		from, to := t.Nodes[t.Roof[i]], t.Nodes[t.Roof[i+1]]
		p := panel{t.Roof[i], t.Roof[i+1], to.X - from.X, to.Y - from.Y, design.RightSlope}
		if p.rise > 0 || p.rise == 0 && (from.X+to.X)/2 <= middle {
			p.slope = design.LeftSlope
		}
		all = append(all, p)
	}
	return all
}

// like reports whether two panels are the same or mirror images, but for binary rounding.
func (p panel) like(other panel) bool {
	const tolerance = 1e-6
	return math.Abs(p.run-other.run) < tolerance && math.Abs(math.Abs(p.rise)-math.Abs(other.rise)) < tolerance
}

// takeLoads gathers the loads on the nodes, working out those from the roof, and forms the combinations.
func (t *truss) takeLoads(s *sheet.Sheet) {
	t.applied = slices.Clone(t.Loads)
	if len(t.RoofLoads) > 0 {
		t.takeRoof(s.Scope())
	}
	var all []design.Load
	for _, load := range t.applied {
		all = append(all, design.Load{Case: load.Case})
	}
	if t.SelfWeight {
		all = append(all, design.Load{Case: dead})
	}
	t.cases = loads.Cases(all)
	t.combinations = loads.Strength(s, t.cases)
}

func (t *truss) takeRoof(s *sheet.Sheet) {
	s.Heading("Roof loads")
	s.Say(sheet.NoClause, "Dead load acts on the area of the slope, and imposed load on the area in plan. Wind acts at right angles "+
		"to each slope, and is positive towards it. Each panel's load goes half to each of its two nodes.")
	s.Given("s", t.Spacing, unit.M, "Spacing of the trusses")
	rest := t.panels()
	var pressures []design.Load
	for _, load := range t.RoofLoads {
		if !slices.ContainsFunc(rest, func(p panel) bool { return covers(load, p.slope) }) {
			s.RefuseAt(load.Span, "the roof has no such slope", "the left slope is the one that rises to the right")
		}
		pressures = append(pressures, load.Load)
	}
	for len(rest) > 0 {
		first := rest[0]
		alike := slices.DeleteFunc(slices.Clone(rest), func(p panel) bool { return !p.like(first) })
		rest = slices.DeleteFunc(rest, first.like)
		if len(alike) < len(t.Roof)-1 {
			s.Say(sheet.NoClause, "Panels %s:", t.marks(alike))
		}
		s.Given("l_p", first.run, unit.M, "Panel, in plan")
		s.Given("h_p", math.Abs(first.rise), unit.M, "Rise over a panel")
		s.Evaluate(slopeLength)
		for _, c := range loads.Cases(pressures) {
			t.takeCase(s, c, alike)
		}
	}
}

func (t *truss) marks(panels []panel) string {
	var marks []string
	for _, p := range panels {
		marks = append(marks, t.Nodes[p.from].Name+"-"+t.Nodes[p.to].Name)
	}
	return strings.Join(marks, ", ")
}

func covers(load design.RoofLoad, slope design.Slope) bool {
	return load.Slope == design.BothSlopes || load.Slope == slope
}

func (t *truss) pressure(c design.Case, slope design.Slope) (total float64) {
	for _, load := range t.RoofLoads {
		if load.Case == c && covers(load, slope) {
			total += load.Value
		}
	}
	return total
}

// takeCase works out one case on panels that are alike: once if both slopes bear the same.
func (t *truss) takeCase(s *sheet.Sheet, c design.Case, alike []panel) {
	if q := t.pressure(c, design.LeftSlope); q == t.pressure(c, design.RightSlope) {
		t.takePressure(s, c, q, loads.Words(c), alike)
		return
	}
	for i, slope := range [...]design.Slope{design.LeftSlope, design.RightSlope} {
		on := slices.DeleteFunc(slices.Clone(alike), func(p panel) bool { return p.slope != slope })
		if len(on) > 0 {
			t.takePressure(s, c, t.pressure(c, slope), loads.Words(c)+[...]string{", left slope", ", right slope"}[i], on)
		}
	}
}

func (t *truss) takePressure(s *sheet.Sheet, c design.Case, q float64, description string, on []panel) {
	kind := design.Case{Kind: c.Kind}
	pressure := loads.Symbol("q", kind)
	s.Given(pressure, q, unit.KNPerM2, description)
	rule := onPlan
	if c.Kind == design.Dead {
		rule = onSlope
	}
	down, level := s.Evaluate(rule.As(loads.Symbol("W", kind)).With("q", pressure)), 0.0
	if c.Kind == design.Wind && on[0].rise != 0 {
		level = s.Evaluate(onElevation.As(loads.Symbol("H", kind)).With("q", pressure))
	}
	for _, p := range on {
		right := level
		if p.rise < 0 {
			right = -level
		}
		for _, node := range [...]int{p.from, p.to} {
			t.applied = append(t.applied, design.NodeLoad{Case: c, Node: node, Right: right / 2, Down: down / 2})
		}
	}
}

// ownWeight is the weight of the bars, half of each at each of its nodes.
func (t *truss) ownWeight() []float64 {
	weights := make([]float64, len(t.Nodes))
	for _, b := range t.bars {
		half := float64(unit.KgPerM.Of(mass(b.group.profile())) * b.length * unit.Gravity / 2)
		weights[b.From] += half
		weights[b.To] += half
	}
	return weights
}

// appliedLoads is the load of one case on each node, without the truss's own weight.
func (t *truss) appliedLoads(c design.Case) []pinjointed.Vector {
	onNodes := make([]pinjointed.Vector, len(t.Nodes))
	for _, load := range t.applied {
		if load.Case == c {
			onNodes[load.Node].X += load.Right
			onNodes[load.Node].Y -= load.Down
		}
	}
	return onNodes
}

func (t *truss) nodeLoads(c design.Case) []pinjointed.Vector {
	onNodes := t.appliedLoads(c)
	if c == dead && t.SelfWeight {
		for node, weight := range t.ownWeight() {
			onNodes[node].Y -= weight
		}
	}
	return onNodes
}
