package beam

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// bend is a moment, and the segment that it acts in if the flange is not held throughout.
type bend struct {
	action
	segment *segment
}

// compressed lists the flanges that some moment compresses, or the top if there is no moment at all.
func (c *checker) compressed() []flange {
	flanges := slices.DeleteFunc(slices.Clone(bothFlanges), func(f flange) bool { return len(c.forces.moments(c.whole(), f)) == 0 })
	return pick(len(flanges) > 0, flanges, []flange{top})
}

// greatestMoments lists the moments that could govern the section, with any of some flanges in compression.
func (c *checker) greatestMoments(flanges ...flange) []bend {
	var actions []action
	for _, f := range flanges {
		actions = append(actions, c.forces.moments(c.whole(), f)...)
	}
	if len(actions) == 0 {
		return []bend{{action: action{combination: c.forces.shears()[0].combination}}}
	}
	var bends []bend
	for _, a := range strongest(actions, momentOf) {
		bends = append(bends, bend{action: a})
	}
	return bends
}

// segmentMoments lists the moments that could govern each unrestrained segment of a flange.
func (c *checker) segmentMoments(f flange) []bend {
	var bends []bend
	segments := c.unrestrained(f)
	for i := range segments {
		actions := c.forces.moments(segments[i].interval, f)
		if c.C1 != 0 {
			actions = strongest(actions, momentOf)
		}
		for _, a := range actions {
			bends = append(bends, bend{a, &segments[i]})
		}
	}
	return bends
}

// worstSegment picks the segment of a flange that fares worst, and tabulates them all if there are several.
func (c *checker) worstSegment(s *sheet.Sheet, bends []bend, rules func(*sheet.Sheet, bend)) bend {
	governs := worst(c, s, bends, rules)
	s.Say(sheet.NoClause, "%s", c.restraintOf(governs.compresses))
	if bends[0].segment == bends[len(bends)-1].segment || c.unloaded || c.Forces != nil {
		return governs
	}
	s.Table(func() record.Table {
		table := record.Table{Caption: "Segments in which the flange is compressed; the worst is worked below", Columns: []record.Column{
			{Title: "Segment"}, {Title: "Combination"}, {Title: "$L_LT$ (mm)", Numeric: true}, {Title: "$M$ (kNm)", Numeric: true}, {Title: "Utilisation", Numeric: true},
		}}
		for rest := bends; len(rest) > 0; {
			n := slices.IndexFunc(rest, func(b bend) bool { return b.segment != rest[0].segment })
			n = pick(n < 0, len(rest), n)
			b, length := worst(c, s, rest[:n], rules), 0.0
			outcome := s.Try(func(trial *sheet.Sheet) { length = b.segment.showLength(trial.Scope()); rules(trial, b) })
			table.Rows = append(table.Rows, record.Row{Strong: b.segment == governs.segment, Cells: []string{
				stretch(b.segment.interval), b.combination, number(length, unit.MM), number(b.moment, unit.KNM), sheet.Utilisation(outcome.Utilisation),
			}})
			rest = rest[n:]
		}
		return table
	})
	return governs
}

// asBuckling names a check of bending as that of a flange which can buckle sideways.
func asBuckling(check sheet.Criterion, f flange) sheet.Criterion {
	return check.As(pick(f == top, "bending.buckling", "bending.buckling_bottom"), pick(f == top, "Lateral buckling", "Buckling, bottom flange")).
		Remedy("Hold the " + f.String() + " flange at closer intervals, or use a larger section.")
}

var flangeSlenderness = sheet.Limit("bending.slenderness", "L_LT / r_y <= 300", "Flange slenderness", is800_2007.FlangeSlendernessClause)

// slenderness checks the longest of the segments that are compressed. The sheet holds the length of the one worked.
func (c *checker) slenderness(s *sheet.Sheet, bends []bend, worked bend) {
	if c.rating || !c.bent(c.sec, worked.compresses).Buckles() {
		return
	}
	segments := []segment{*worked.segment}
	for _, b := range bends {
		segments = append(segments, *b.segment)
	}
	if longest := c.longest(segments); longest != *worked.segment {
		longest.showLength(s)
	}
	profile.Show(s, c.least(), "r_y")
	check := flangeSlenderness.As("bending.slenderness", pick(worked.compresses == top, "Flange slenderness", "Slenderness, bottom flange"))
	s.Check(check.Per(pick(c.Code == design.IS800_1984, is800_1984.FlangeSlendernessClause, is800_2007.FlangeSlendernessClause)))
}

// governs notes a check of a moment against a resistance, and reports whether it is the worst so far.
func (c *checker) governs(s *sheet.Sheet, a action, resistance float64) bool {
	share := a.moment / resistance
	if share < c.worstBending {
		return false
	}
	if c.worstBending = share; !c.unloaded {
		publish(s, "M", a.peak, unit.KNM)
	}
	return true
}

// buckles is governs for lateral-torsional buckling alone.
func (c *checker) buckles(a action, resistance float64) bool {
	share := a.moment / resistance
	c.worstBuckling = max(c.worstBuckling, share)
	return share == c.worstBuckling
}

// gradientFormula is that of Kirby and Nethercot (1979), as AISC 360 modifies it.
var gradientFormula = sheet.Define("c_1", "min(max(12.5 / (2.5 + 3 * m_A + 4 * m_B + 3 * m_C), 1), 2.5)", unit.None,
	"Moment gradient, after Kirby and Nethercot", sheet.Practice)

// gradient puts c_1 on the sheet, unless the moment is to be taken as uniform.
func (c *checker) gradient(s *sheet.Sheet, b bend) {
	g := b.segment
	switch {
	case c.C1 == 1:
	case g.cantilever && c.C1 > 1:
		s.Say(sheet.Choice, "The stated $c_1$ is not taken for an overhang, whose effective length allows for the moment gradient.")
	case c.C1 > 0:
		s.Given("c_1", c.C1, unit.None, "Factor for the moment gradient")
	case c.Destabilising:
		s.Say(sheet.Choice, "No factor for the moment gradient is taken, as Table 42 would also lower $M_cr$ for the height of a destabilising load.")
	case g.cantilever, g.factor < 1, b.diagram == nil, len(c.layers) > 0, !bending.EqualFlanges(c.sec):
		s.Say(sheet.Choice, "No factor for the moment gradient is taken with this restraint or section.")
	default:
		findGradient(s, b)
	}
}

// findGradient takes c_1 from Table 42 where that has the diagram's shape.
func findGradient(s *sheet.Sheet, b bend) {
	const alike = 0.005
	var m [9]float64 // at each eighth of the segment, over the moment checked
	for i := range m {
		x := b.segment.From + lengthOf(b.segment.interval)*float64(i)/8
		m[i] = b.diagram(x, pick(i == 8, analysis.Left, analysis.Right)) / pick(b.compresses == top, b.moment, -b.moment)
	}
	fits := func(shape func(i int) float64) bool {
		for i, share := range m {
			if math.Abs(share-shape(i)) > alike {
				return false
			}
		}
		return !b.patterned
	}
	if psi := min(m[0], m[8]); max(m[0], m[8]) > 1-alike && psi >= -1-alike && fits(func(i int) float64 { return m[0] + (m[8]-m[0])*float64(i)/8 }) {
		s.Analysed("psi", psi, unit.None, "Ratio of the end moments")
		s.LookUp("c_1", is800_2007.EndMomentFactor(psi), unit.None, "Moment gradient, for end moments", is800_2007.GradientClause)
		return
	}
	for _, row := range is800_2007.SpanLoadings {
		if fits(func(i int) float64 { return row.Moments[min(i, 8-i)] }) {
			s.LookUp("c_1", row.C1, unit.None, "Moment gradient, for "+row.Name, is800_2007.GradientClause)
			return
		}
	}
	s.Analysed("m_A", math.Abs(m[2]), unit.None, "Moment at the first quarter point, over $M$")
	s.Analysed("m_B", math.Abs(m[4]), unit.None, "Moment at the middle, over $M$")
	s.Analysed("m_C", math.Abs(m[6]), unit.None, "Moment at the last quarter point, over $M$")
	s.Evaluate(gradientFormula)
}
