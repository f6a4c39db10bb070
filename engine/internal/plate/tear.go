package plate

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Net is what a tearing path takes from a plate, as terms of a formula. The zero value has no holes.
type Net struct {
	Path      holes.Path
	holes     string   // "n_h * d_h"
	allowance []string // one term for each kind of inclined leg
	relieved  bool     // welds take a share of the force before the path
}

// Less writes a width less the path's loss, ready to be multiplied.
func (n Net) Less(width string) string {
	if n.holes != "" {
		width += " - " + n.holes
	}
	for _, term := range n.allowance {
		width += " + " + term
	}
	return "(" + width + ")"
}

// Lost writes the width that is lost, ready to be multiplied. It is empty if there are no holes.
func (n Net) Lost() string {
	if len(n.allowance) == 0 {
		return n.holes
	}
	text := n.holes
	for _, term := range n.allowance {
		text += " - " + term
	}
	return "(" + text + ")"
}

// Shared reports whether only a share r_F of the force crosses the path.
func (n Net) Shared() bool { return n.Path.Ahead > 0 || n.relieved }

var (
	shareOfForce = sheet.Define("r_F", "1 - n_a / n", unit.None, "Share of the force that crosses the path", sheet.NoClause)
	wholeForce   = sheet.Define("T", "T_path / r_F", unit.KN, "Strength, as a force in the member", sheet.NoClause)
)

// Strength evaluates a rule for the strength of the path, and binds to a symbol the force in the member that reaches it.
func (n Net) Strength(s *sheet.Sheet, rule sheet.Rule, symbol string) float64 {
	if !n.Shared() {
		return s.Evaluate(rule.As(symbol))
	}
	s.Evaluate(rule.As("T_path").Described("Strength of the path"))
	return s.Evaluate(wholeForce.As(symbol))
}

// rivalsShown is the most paths or blocks that a table lists.
const rivalsShown = 6

// Tear finds the weakest path through the holes, lists its rivals, and works out its strength by the
// caller's rules. The width is the gross area of one piece over the face's thickness.
func (g Group) Tear(s *sheet.Sheet, width float64, strength func(*sheet.Sheet, Net) float64) Net {
	paths := g.Pattern.Paths(width, g.Hole)
	rate := func(path holes.Path) (force float64) {
		s.Compute(func(trial *sheet.Sheet) { force = strength(trial, g.deduct(trial, path)) })
		return force
	}
	// Where part of the section lags, a path that loses more may be weaker than its area suggests.
	for i, path := range paths {
		if path.Loss > paths[0].Loss+1e-6 && rate(path) < rate(paths[0]) {
			paths[0], paths[i] = path, paths[0]
		}
	}
	if s.Working() && len(g.Pattern.Lines()) > 1 && len(paths) > 1 {
		s.Table(func() record.Table { return g.pathTable(paths, rate) })
	}
	net := g.deduct(s, paths[0])
	strength(s, net)
	return net
}

// deduct shows the holes and the inclined legs of a path.
func (g Group) deduct(s *sheet.Sheet, path holes.Path) Net {
	net := Net{Path: path, holes: "d_h"}
	if len(path.Holes) > 1 {
		s.Analysed("n_h", float64(len(path.Holes)), unit.None, "Holes on the weakest path")
		net.holes = "n_h * d_h"
	}
	for legs := path.Inclined(); len(legs) > 0; {
		leg, all := legs[0], len(legs)
		legs = slices.DeleteFunc(legs, func(other holes.Leg) bool { return other == leg })
		i := strconv.Itoa(len(net.allowance) + 1)
		s.Analysed("p_s"+i, leg.Stagger, unit.MM, "Stagger of an inclined leg")
		s.Analysed("g_s"+i, leg.Gauge, unit.MM, "Gauge of an inclined leg")
		net.allowance = append(net.allowance, Times(all-len(legs), "p_s"+i+"^2 / (4 * g_s"+i+")"))
	}
	if net.Shared() {
		s.Bind("n", float64(g.Count), unit.None)
		s.Analysed("n_a", float64(path.Ahead*g.Groups), unit.None, "Fasteners that take their share before the path")
		s.Evaluate(shareOfForce)
	}
	return net
}

// pathTable lists the governing path and its nearest rivals, straight rows before zig-zags.
func (g Group) pathTable(paths []holes.Path, rate func(holes.Path) float64) record.Table {
	table := record.Table{Caption: "Tearing paths, by their distance from the plate's end", Columns: []record.Column{
		{Title: "Path"}, {Title: "Holes", Numeric: true}, {Title: "Width lost (mm)", Numeric: true},
		{Title: "Share of the force", Numeric: true}, {Title: "Strength (kN)", Numeric: true}}}
	zigzags := 0
	for i, path := range paths {
		first, last := holes.Pattern(path.Holes).Extent()
		name := "Straight, at " + unit.MM.Format(first)
		if len(path.Inclined()) > 0 {
			name, zigzags = "Zig-zag, "+number(unit.MM, first)+" to "+unit.MM.Format(last), zigzags+1
		}
		if len(table.Rows) == rivalsShown || zigzags > 2 && len(path.Inclined()) > 0 {
			continue
		}
		all := g.Count / g.Groups
		table.Rows = append(table.Rows, record.Row{Strong: i == 0, Cells: []string{name, strconv.Itoa(len(path.Holes)),
			number(unit.MM, path.Loss), fmt.Sprintf("%d/%d", all-path.Ahead, all), number(unit.KN, rate(path))}})
	}
	return table
}

func number(in unit.Unit, value float64) string { return in.Print(value, unit.Digits).Number }
