package beam

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	parabolicLength = sheet.Define("L_cut_req", "L * sqrt(1 - M_1 / M)", unit.M, "Theoretical length of the plate", sheet.NoClause)
	plateForce      = sheet.Define("F_p", "M_1 * A_p * y_p / I_z", unit.KN, "Force in the plate at its theoretical end", sheet.Practice)
	netPlateForce   = sheet.Define("F_p", "M_1 * A_p * y_p * A_gf / (I_z * A_nf)", unit.KN, "Force in the plate at its theoretical end", sheet.Practice)
	anchorFasteners = sheet.Define("n_ext", "2 * ceil(F_p / (2 * R))", unit.None, "Fasteners beyond each end, in rows of two", sheet.Practice)
	rivetedAnchor   = sheet.Define("L_ext", "n_ext / 2 * p + e", unit.MM, "Length beyond each theoretical end", sheet.Practice)
	weldedAnchor    = sheet.Define("L_ext", "max(F_p / (2 * q_w), b_p)", unit.MM, "Length beyond each theoretical end, at least the width", sheet.Practice)

	cutOffCheck = sheet.Detailing("plates.curtailment", "M <= M_1", "Section beyond a plate", sheet.Practice).Remedy("Run the plate the full length.")
)

// showCurtailment works out where each layer stops and how far it runs on, and draws the result.
func (c *checker) showCurtailment(s *sheet.Sheet) {
	var outer []interval
	for i, l := range c.layers {
		scope := s.Scope()
		scope.Heading("Curtailment of " + pick(len(c.layers) == 1, pick(l.without == c.core, "the plates", "the outer plates"), "layer "+strconv.Itoa(i+1)+" from the outside"))
		scope.Say(sheet.NoClause, "What is left is %s.", l.without.Name)
		for _, f := range c.compressed() {
			c.beyond(scope.Scope(), i, f)
		}
		anchor := 0.0
		if len(l.needed) == 0 {
			scope.Say(sheet.NoClause, "Strength does not call for these plates, so they are not curtailed.")
		} else {
			c.theoreticalLength(scope, l)
			anchor = c.anchorage(scope, l)
		}
		l.laid = slices.Clone(outer)
		for _, in := range l.effective {
			l.laid = append(l.laid, interval{From: max(math.Floor((in.From-anchor)/cutStep)*cutStep, 0), To: min(math.Ceil((in.To+anchor)/cutStep)*cutStep, c.length)})
		}
		if l.laid = merged(l.laid); len(l.needed) > 0 && l.laid[0] == c.whole() {
			scope.Say(sheet.Choice, "With their anchorage these plates run the full length. They are still counted on only where they are needed.")
		}
		if outer = l.laid; i == 0 {
			scope.Publish("L_cut_req", "n_ext", "L_ext")
		}
	}
	if c.plated() && s.Working() {
		s.Heading("Plates")
		s.Table(c.cuttingTable)
		if !c.unloaded && c.analysed != nil {
			s.Figure(c.elevation)
			s.Figure(c.resistanceDiagram)
		}
	}
}

// beyond shows the resistance without a layer, and that it is enough wherever the layer does not count.
func (c *checker) beyond(s *sheet.Sheet, layer int, f flange) {
	if len(c.compressed()) > 1 {
		s.Say(sheet.NoClause, "With the %s flange in compression:", f)
	}
	c.reducedMoment(s, c.layers[layer].without, f)
	var actions []action
	for _, z := range c.zones() {
		if z.stopped > layer {
			actions = append(actions, c.forces.moments(z.interval, f)...)
		}
	}
	if len(actions) > 0 {
		c.putMoment(s, slices.MaxFunc(actions, func(a, b action) int { return cmp.Compare(a.moment, b.moment) }))
		s.Check(cutOffCheck)
	}
}

// theoreticalLength binds M_1, the greater of the layer's two, and L_cut_req.
func (c *checker) theoreticalLength(s *sheet.Sheet, l *layer) {
	longest := slices.MaxFunc(l.needed, func(a, b interval) int { return cmp.Compare(lengthOf(a), lengthOf(b)) })
	resistance, peak := s.Bind("M_1", max(l.resistance[top], l.resistance[bottom]), unit.KNM), c.greatestMoments(bothFlanges...)[0]
	if share := lengthOf(longest) / c.length; c.simple() && math.Abs(share*share-1+resistance/peak.moment) < 1e-9 {
		s.Given("L", c.length, unit.M, "Span")
		c.putMoment(s, peak.action)
		s.Evaluate(parabolicLength)
		return
	}
	var places []string
	for _, in := range l.needed {
		places = append(places, stretch(in))
	}
	s.Say(sheet.NoClause, "The moment is more than $M_1$ from %s.", strings.Join(places, " and from "))
	s.Analysed("L_cut_req", lengthOf(longest), unit.M, "Theoretical length of the "+pick(len(places) > 1, "longest ", "")+"plate")
}

// anchorage works out how far a layer must run on for its fastenings to develop the force in it.
func (c *checker) anchorage(s *sheet.Sheet, l *layer) float64 {
	g := c.fastening
	plate := slices.MaxFunc(l.plates, func(a, b section.Part) int {
		return cmp.Compare(a.Section.A*math.Abs(a.Up), b.Section.A*math.Abs(b.Up))
	})
	clause := pick(c.Code == design.IS800_2007, is800_2007.CurtailmentClause, sheet.Practice)
	s.Given("A_p", plate.Section.A, unit.MM2, "Area of the plate")
	s.Given("y_p", math.Abs(plate.Up), unit.MM, "From the centroid of the section to that of the plate")
	profile.Show(s, l.with, "I_z")
	if !c.netFlange(s, bending.Bent{Section: l.with, Hogging: plate.Up > 0}) {
		s.Evaluate(plateForce.Per(clause))
		s.Given("b_p", plate.Section.D, unit.MM, "Width of the plate")
		s.Bind("q_w", g.strength, unit.NPerMM)
		return s.Evaluate(weldedAnchor)
	}
	s.Evaluate(netPlateForce.Per(clause))
	s.Bind(g.fastener.Symbol(), g.strength, unit.KN)
	s.Bind("p", g.pitch, unit.MM)
	s.Choose("e", c.endDistance(), unit.MM, "End distance")
	s.Evaluate(anchorFasteners.With("R", g.fastener.Symbol()))
	return s.Evaluate(rivetedAnchor)
}

// endDistance is one at which the last fastener in a plate keeps its full value in bearing.
func (c *checker) endDistance() float64 {
	g := c.fastening
	return pick(c.Code == design.IS800_2007, connection.RoundUp(3*g.fastener.Hole), g.limits.End)
}

// cut is one plate as it is cut and placed.
type cut struct {
	interval
	plate section.Part
	on    flange
	inner bool // it lies on the flange itself
}

// cuts lists the plates, those of the top flange first, from the flange outwards.
func (c *checker) cuts() []cut {
	var cuts []cut
	for _, f := range bothFlanges {
		for i, plate := range bending.Covers(c.sec, f == top) {
			laid := []interval{c.whole()}
			for _, l := range c.layers {
				if len(bending.Covers(l.with, f == top)) > i && len(bending.Covers(l.without, f == top)) <= i {
					laid = l.laid
				}
			}
			for _, in := range laid {
				cuts = append(cuts, cut{in, plate, f, i == 0})
			}
		}
	}
	return cuts
}

func (c *checker) cuttingTable() record.Table {
	table := record.Table{Caption: "Cutting list; lengths are to the centres of end supports" + pick(len(c.layers) > 0, ", and cut ends are rounded outward", ""),
		Columns: append([]record.Column{{Title: "Flange"}}, numeric("Plate", "From (mm)", "To (mm)", "Length (mm)")...)}
	whole := func(x float64) string { return strconv.FormatFloat(x, 'f', 0, 64) }
	for _, k := range c.cuts() {
		table.Rows = append(table.Rows, record.Row{Cells: []string{k.on.String(), k.plate.Section.Name, whole(k.From), whole(k.To), whole(lengthOf(k.interval))}})
	}
	return table
}
