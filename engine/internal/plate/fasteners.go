package plate

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var handbookClause = record.Clause{Standard: "SP 6(1):1964", Place: "Table XXXI"}

// Show puts the count and the layout on the sheet, and lists among the inputs what was chosen.
func (g Group) Show(s *sheet.Sheet) {
	count := "Number of " + g.Noun() + "s"
	if g.Seam {
		count += " in each gauge"
	}
	g.line(s, !g.Open(), "n", "count", count, float64(g.Count), unit.None)
	s.Publish("n")
	if g.Grid.Count == 0 {
		return
	}
	if g.Rows != nil && s.Working() {
		rows := make([]string, len(g.Rows))
		for i, n := range g.Rows {
			rows[i] = strconv.Itoa(n)
		}
		s.Say(sheet.NoClause, "The rows of the diamond hold %s.", strings.Join(rows, "-"))
	}
	g.line(s, g.Layout.End > 0, "e", "end", "End distance", g.Grid.End, unit.MM)
	switch {
	case len(g.Rows) > 1:
		g.line(s, g.Layout.Pitch > 0, "p_r", "pitch", "Spacing of the rows", g.Grid.Pitch, unit.MM)
	case g.Grid.Count > g.Grid.Lines:
		g.line(s, g.Layout.Pitch > 0, "p", "pitch", "Pitch", g.Grid.Pitch, unit.MM)
	}
	if g.Seam {
		return
	}
	if g.Grid.Lines > 1 {
		g.line(s, g.Layout.Gauge > 0, "g", "gauge", "Gauge", g.Grid.Gauge, unit.MM)
	}
	g.showOffset(s)
}

// ShowFurther puts on the sheet the count and layout of a further group, all of it the program's choice.
func (g Group) ShowFurther(s *sheet.Sheet) {
	s.Choose("n", float64(g.Count), unit.None, "Number of "+g.Noun()+"s")
	s.Choose("e", g.Grid.End, unit.MM, "End distance")
	s.Choose("p", g.Grid.Pitch, unit.MM, "Pitch")
	s.LookUp("g_1", g.Grid.Offset, unit.MM, "Line from the "+g.origin(), handbookClause)
}

func (g Group) showOffset(s *sheet.Sheet) {
	label := "First line from the " + g.origin()
	switch offset, _ := g.handbook(g.Grid.Lines); {
	case g.Layout.Offset > 0:
		s.Given("g_1", g.Grid.Offset, unit.MM, label)
	case offset > 0:
		s.LookUp("g_1", offset, unit.MM, label, handbookClause)
		s.Input(design.Assumed, g.Key+".offset", label, unit.MM.Format(offset)+" (handbook gauge)")
	default:
		s.Given("g_1", g.Grid.Offset, unit.MM, label+", the lines being centred")
	}
}

func (g Group) line(s *sheet.Sheet, given bool, symbol, key, label string, value float64, in unit.Unit) {
	Settle(s, given, symbol, g.Key+"."+key, label, value, in)
}

// Settle shows a value that the designer gave or, if not, that the program chose and lists among the inputs.
func Settle(s *sheet.Sheet, given bool, symbol, key, label string, value float64, in unit.Unit) {
	if given {
		s.Given(symbol, value, in, label)
		return
	}
	s.Choose(symbol, value, in, label)
	if s.Working() {
		s.Input(design.Chosen, key, label, in.Format(value))
	}
}

func (e End) seat() connection.Seat {
	return connection.Seat{Plies: e.Plies, Packing: e.Packing, ChecksSlip: true}
}

// value works out what one fastener of the group carries.
func (g Group) value(s *sheet.Sheet, raised bool) float64 {
	seat, working := g.seat(), g.working()
	first, last := working.Extent()
	seat.End, seat.Length, seat.Raised = first, last-first, raised
	seat.Pitch, _ = working.Pitches()
	return g.Value(s, seat)
}

var (
	countNeeded   = sheet.Define("n_req", "F / R", unit.None, "Number needed", sheet.NoClause)
	countWithSlip = sheet.Define("n_req", "max(F / R, F_ser / V_dsf)", unit.None, "Number needed", sheet.NoClause)

	// Together is the strength of n fasteners that each carry R.
	Together = sheet.Define("P_f", "n * R", unit.KN, "Strength of the group", sheet.NoClause)

	carries = sheet.Strength("", "F <= P_f", "", sheet.NoClause)
)

// required works out the value of one fastener and, if there is a force to size for, the number needed.
func (g Group) required(s *sheet.Sheet, force Force) float64 {
	g.value(s, force.Raised)
	return g.needed(s, force)
}

func (g Group) needed(s *sheet.Sheet, force Force) float64 {
	switch {
	case force.Sizing == "":
		return 0
	case g.SlipsAtService() && s.Has(force.Service):
		return s.Evaluate(countWithSlip.With("F", force.Sizing, "R", g.Symbol(), "F_ser", force.Service, "V_dsf", g.SlipValue(s)))
	}
	return s.Evaluate(countNeeded.With("F", force.Sizing, "R", g.Symbol()))
}

// Check works out the value of one fastener and the strength P_f of them all, and checks the force
// against it. The count is n on the sheet.
func (g Group) Check(s *sheet.Sheet, force Force) {
	g.value(s, force.Raised)
	g.check(s, force, g.Key, g.Mode(s))
}

// CheckAs is Check for a further group of the same fasteners, on a scope of the sheet that checked the
// first. It takes their value from there if it is the same.
func (g Group) CheckAs(s *sheet.Sheet, force Force, id, description string) {
	var value float64
	s.Compute(func(trial *sheet.Sheet) { value = g.value(trial, force.Raised) })
	if value != s.Value(g.Symbol()) || g.SlipsAtService() {
		g.value(s, force.Raised)
	}
	g.check(s, force, id, description)
}

func (g Group) check(s *sheet.Sheet, force Force, id, description string) {
	remedy := ""
	if need := g.needed(s, force); need > float64(g.Count) && !s.Hasty() {
		remedy = g.remedy(s, force)
	}
	scope := s.Scope()
	scope.Under(force.Under)
	s.Evaluate(Together.With("R", g.Symbol()))
	scope.Check(carries.With("F", force.Symbol).As(id+".strength", description).Per(g.Clause()).Remedy(remedy))
	if !g.SlipsAtService() {
		return
	}
	if force.Service != force.Symbol {
		scope.Under("service load")
	}
	s.Evaluate(Together.As("P_sf").With("R", g.SlipValue(s)).Described("Resistance of the group to slip"))
	scope.Check(carries.With("F", force.Service, "P_f", "P_sf").As(id+".slip", "Slip at service").Per(is800_2007.SlipClause).Remedy(remedy))
}

// Detail checks the group's pitch, gauge and edge distances.
func (g Group) Detail(s *sheet.Sheet) {
	working := g.working()
	lines := working.Lines()
	sp := connection.Spacing{Of: g.Title, Outer: g.seat().Outer(s), Compression: g.Compression, Staggered: g.staggered(lines), Widest: working.WidestGauge()}
	sp.End, _ = g.Pattern.Extent()
	_, sp.Pitch = working.Pitches()
	if len(g.Pattern) > 1 {
		_, _, sp.Closest = g.Pattern.Closest()
	}
	if gap := working.WidestGap(); gap > sp.Pitch+1e-6 {
		sp.Widest = max(sp.Widest, gap)
	}
	if g.Seam {
		sp.Widest, sp.Closest = g.Width, least(sp.Closest, g.Width)
	} else {
		g.edges(&sp, lines)
	}
	g.Fastener.Detail(s, sp)
	if slices.ContainsFunc(lines, func(l holes.Line) bool {
		return g.ribClearance(l.Across(), g.Width, func(r Rib) float64 { return r.Root }) < g.Hole/2
	}) {
		s.Warn(sheet.Practice, "A line of holes runs into the root fillet, where a head or a washer will not seat.")
	}
}

// edges adds what depends on the free edges to a spacing.
func (g Group) edges(sp *connection.Spacing, lines []holes.Line) {
	beside := func(line holes.Line, distance float64) {
		_, pitch := line.Pitches()
		sp.Edge, sp.FarEdge, sp.EdgePitch = least(sp.Edge, distance), max(sp.FarEdge, distance), max(sp.EdgePitch, pitch)
	}
	if !g.Near.there() {
		beside(lines[0], lines[0].Across())
	}
	if last := lines[len(lines)-1]; !g.Far.there() {
		beside(last, g.Width-last.Across())
	}
	for _, h := range g.Pattern {
		if h.Idle {
			sp.Edge = least(sp.Edge, g.OtherLeg-g.Near.Thickness+h.Across)
		}
	}
}

// least is the smaller of two distances, of which the first is zero if there is none.
func least(distance, other float64) float64 {
	if distance == 0 {
		return other
	}
	return min(distance, other)
}

// closeGauge is the widest gauge at which staggered lines hold a plate down between them.
const closeGauge = 75.0

// staggered reports whether the holes of each line stand midway between those of the next, and near it.
func (g Group) staggered(lines []holes.Line) bool {
	if len(lines) < 2 || g.working().WidestGauge() > closeGauge {
		return false
	}
	_, pitch := g.working().Pitches()
	if g.Rows != nil {
		return pitch > 1.5*g.Grid.Pitch
	}
	for i := 1; i < len(lines); i++ {
		for _, h := range lines[i] {
			if !slices.ContainsFunc(lines[i-1], func(other holes.Hole) bool { return math.Abs(math.Abs(other.Along-h.Along)-pitch/2) < 1 }) {
				return false
			}
		}
	}
	return pitch > 0
}
