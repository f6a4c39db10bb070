package beam

import (
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// term is one of the results for which a handbook gives formulas.
type term int

const (
	momentFormula term = iota
	shearFormula
	deflectionFormula
)

// formulas gives each term for one load on one span. An empty one has no short form.
type formulas [3]string

// handbook has, for each way of supporting a span, the formulas for a uniform load w, for a load W at the
// middle or the tip, and for one at a from the left end or the root.
var handbook = map[string][3]formulas{
	"simple": {
		{"w * L^2 / 8", "w * L / 2", "5 * w * L^4 / (384 * E * I_z)"},
		{"W * L / 4", "W / 2", "W * L^3 / (48 * E * I_z)"},
		{"W * a * (L - a) / L", "W * max(a, L - a) / L", ""},
	},
	"cantilever": {
		{"w * L^2 / 2", "w * L", "w * L^4 / (8 * E * I_z)"},
		{"W * L", "W", "W * L^3 / (3 * E * I_z)"},
		{"W * a", "W", "W * a^2 * (3 * L - a) / (6 * E * I_z)"},
	},
	"propped": {
		{"w * L^2 / 8", "5 * w * L / 8", ""},
		{"3 * W * L / 16", "11 * W / 16", ""},
	},
	"fixed": {
		{"w * L^2 / 12", "w * L / 2", "w * L^4 / (384 * E * I_z)"},
		{"W * L / 8", "W / 2", "W * L^3 / (192 * E * I_z)"},
	},
}

// expected is a result of the analysis that a formula must reproduce if it is to be printed.
type expected struct {
	term
	symbol string
	size   float64
}

// plainLoad is a combination that comes to a uniform load, one point load, or both.
type plainLoad struct {
	loads.Combination
	uniform, point []design.Load
	at             float64
}

// plain reports whether a combination on a single span is that plain.
func (c *checker) plain(in loads.Combination) (p plainLoad, ok bool) {
	p.Combination = in
	if !c.Weightless && in.Factor(dead) != 0 {
		p.uniform = append(p.uniform, design.Load{Case: dead, Value: c.analysed.ownWeight})
	}
	for _, l := range c.loading.applied {
		switch {
		case in.Factor(l.Case) == 0:
		case l.Shape == design.PointForce && (p.point == nil || l.From == p.at):
			p.point, p.at = append(p.point, design.Load{Case: l.Case, Value: l.Start}), l.From
		case l.Shape <= design.Distributed && l.Start == l.End && l.From == 0 && l.To > c.length-samePlace:
			p.uniform = append(p.uniform, design.Load{Case: l.Case, Value: l.Start})
		default:
			return p, false
		}
	}
	if c.cantilever() && c.supports[0].At > 0 {
		p.at = c.length - p.at
	}
	return p, len(c.regions) == 1 && len(p.uniform)+len(p.point) > 0
}

// form names the way in which a single span is supported.
func (m *member) form() string {
	switch {
	case m.cantilever():
		return "cantilever"
	case m.supports[0].Fixed && m.supports[1].Fixed:
		return "fixed"
	case m.supports[0].Fixed || m.supports[1].Fixed:
		return "propped"
	}
	return "simple"
}

// textbook works out results from handbook formulas. It records nothing, and is false, unless there is a
// formula for each and every one agrees with the analysis.
func (c *checker) textbook(s *sheet.Sheet, in loads.Combination, results ...expected) bool {
	p, ok := c.plain(in)
	if !ok {
		return false
	}
	central := math.Abs(p.at-pick(c.cantilever(), c.length, c.length/2)) < samePlace
	rules := make([]sheet.Rule, len(results))
	for i, r := range results {
		var parts []string
		if len(p.uniform) > 0 {
			parts = append(parts, handbook[c.form()][0][r.term])
		}
		if len(p.point) > 0 {
			parts = append(parts, handbook[c.form()][pick(central, 1, 2)][r.term])
		}
		if slices.Contains(parts, "") {
			return false
		}
		text := strings.Join(parts, " + ")
		if p.Total(p.uniform)*c.length+p.Total(p.point) < 0 {
			text = "abs(" + text + ")"
		}
		rules[i] = sheet.Compose(r.symbol, text, [...]unit.Unit{unit.KNM, unit.KN, unit.MM}[r.term],
			[...]string{"Greatest moment", "Greatest shear", "Greatest deflection"}[r.term], sheet.NoClause)
	}
	work := func(s *sheet.Sheet) {
		c.showPlain(s, p, central, results[0].term == deflectionFormula)
		for i, rule := range rules {
			ok = math.Abs(s.Evaluate(rule)-results[i].size) <= 1e-9*results[i].size && ok
		}
	}
	if s.Compute(work); ok {
		work(s)
	}
	return ok
}

// showPlain shows the loads, leaving out the cases that add nothing to them.
func (c *checker) showPlain(s *sheet.Sheet, p plainLoad, central, inMillimetres bool) {
	show(s, "L", c.length, pick(inMillimetres, unit.MM, unit.M), "Span")
	for _, a := range []loads.Action{
		{Symbol: "w", Description: "Uniform load", Unit: unit.KNPerM, Effects: p.uniform},
		{Symbol: "W", Description: "Point load", Unit: unit.KN, Effects: p.point},
	} {
		in := p.Combination
		in.Factors = slices.DeleteFunc(slices.Clone(in.Factors), func(f design.Factor) bool { return loads.Of(a.Effects, f.Case) == 0 })
		switch {
		case len(in.Factors) == 1 && in.Factors[0].Value == 1, len(in.Factors) == 0 && len(a.Effects) > 0:
			s.Given(a.Symbol, in.Total(a.Effects), a.Unit, a.Description+", "+in.Name)
		case len(in.Factors) > 0:
			in.Record(s, a)
		}
	}
	if len(p.point) > 0 && !central {
		s.Given("a", p.at, pick(inMillimetres, unit.MM, unit.M), pick(c.cantilever(), "From the root to the load", "From the left end to the load"))
	}
}
