package beam

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// segment is a length of a flange between the places where it is held sideways.
type segment struct {
	interval
	factor     float64 // its effective length over its length
	twoDepths  bool    // twice the depth is added
	cantilever bool
	why        string
	clause     record.Clause
}

var (
	effectiveLength = sheet.Define("L_LT", "K_LT * L_s", unit.MM, "Effective length", sheet.NoClause)
	lengthWithDepth = sheet.Define("L_LT", "K_LT * L_s + 2 * D", unit.MM, "Effective length", is800_2007.SpanLengthClause)
)

// showLength works out L_LT.
func (g segment) showLength(s *sheet.Sheet) float64 {
	description := ""
	if s.Working() {
		description = "Segment from " + stretch(g.interval)
	}
	s.Given("L_s", lengthOf(g.interval), unit.MM, description)
	s.LookUp("K_LT", g.factor, unit.None, g.why, g.clause)
	return s.Evaluate(pick(g.twoDepths, lengthWithDepth, effectiveLength))
}

// admitRestraint refuses end conditions that the beam does not have, or that contradict each other.
func (m *member) admitRestraint(s *sheet.Sheet) {
	r := m.Restraint
	overhanging := slices.ContainsFunc(m.regions, m.overhangs)
	switch {
	case !overhanging && (r.Root != design.UsualRoot || r.Tip != design.FreeTip):
		s.Refuse(pick(r.Root != design.UsualRoot, "root", "tip"), "root and tip apply only to a cantilever or an overhang", "for a span use torsion and warping")
	case m.cantilever() && (r.Torsion != design.FullTorsion || r.Warping != design.NoWarping):
		s.Refuse(pick(r.Warping != design.NoWarping, "warping", "torsion"), "torsion and warping apply only to a span", "for a cantilever use root and tip")
	case m.cantilever() && m.KLT > 0 && (r.Root != design.UsualRoot || r.Tip != design.FreeTip):
		s.Refuse("K_LT", "K_LT cannot be given with root or tip", "keep one or the other")
	case m.cantilever() && m.C1 > 1:
		s.Refuse("c_1", "c_1 does not apply to a cantilever, whose effective length allows for the moment gradient", "remove it")
	case r.Torsion != design.FullTorsion && r.Warping != design.NoWarping:
		s.Refuse("warping", "ends that can twist are not held against warping", "remove warping, or use torsion = full")
	case r.Root == design.BuiltInRoot && !m.cantilever():
		s.Refuse("root", "an overhang is continuous over its support, not built in", "use root = held, partial or lateral")
	case m.CantileverLimit > 0 && (m.cantilever() || !overhanging):
		s.Refuse("deflection_limit", "a second deflection limit applies only to a beam with a span and an overhang", "give one value")
	}
}

// divide cuts a flange at the supports and at its own restraints.
func (m *member) divide(s *sheet.Sheet, f flange, held design.Lateral) []segment {
	if held.Continuous {
		return nil
	}
	places := slices.Sorted(slices.Values(held.At))
	if len(places) > 0 && places[len(places)-1] > m.length+samePlace {
		s.Refuse(pick(f == top, "lateral", "lateral_bottom"), "the restraint at "+metres(places[len(places)-1])+" lies off the beam, which is "+metres(m.length)+" long",
			"measure positions from the left end")
	}
	var segments []segment
	for _, region := range m.regions {
		edges := []float64{region.From}
		for _, x := range places {
			if x > edges[len(edges)-1]+samePlace && x < region.To-samePlace {
				edges = append(edges, x)
			}
		}
		if m.overhangs(region) && !m.heldAtTip(region, f) {
			if len(edges) > 1 || holds(held, m.tipOf(region)) {
				s.Warn(sheet.Choice, "Restraints along a cantilever count only if its root and its tip are held too, and both flanges at the tip under a destabilising load.")
			}
			segments = append(segments, m.cantileverSegment(region))
			continue
		}
		edges = append(edges, region.To)
		for i, from := range edges[:len(edges)-1] {
			segments = append(segments, m.spanSegment(f, interval{From: from, To: edges[i+1]}))
		}
	}
	return segments
}

// heldAtTip reports whether a cantilever can be taken as lengths between restraints.
func (m *member) heldAtTip(region interval, f flange) bool {
	above, below := holds(m.Top, m.tipOf(region)), holds(m.Bottom, m.tipOf(region))
	return m.root() <= design.HeldRoot && pick(m.Destabilising, above && below, pick(f == top, above, below))
}

func (m *member) tipOf(region interval) float64 {
	return pick(m.supported(region.From), region.To, region.From)
}

// holds reports whether a flange is held sideways at a place that is not a support.
func holds(held design.Lateral, x float64) bool {
	return held.Continuous || slices.ContainsFunc(held.At, func(at float64) bool { return math.Abs(at-x) < samePlace })
}

// root is how a cantilever is held at its support: as stated, or as follows from the supports.
func (m *member) root() design.Root {
	switch {
	case m.Restraint.Root != design.UsualRoot:
		return m.Restraint.Root
	case m.cantilever():
		return design.BuiltInRoot
	}
	return [...]design.Root{design.FullTorsion: design.HeldRoot, design.PartialTorsion: design.PartialRoot, design.BearingTorsion: design.LateralRoot}[m.Restraint.Torsion]
}

var (
	warpingWords = [...]string{
		"Ends held against twist, free in plan", "Top flange partly held in plan", "Both flanges partly held in plan",
		"Top flange held in plan", "Both flanges held in plan",
	}
	torsionWords = [...]string{design.PartialTorsion: "Only the bottom flange connected", design.BearingTorsion: "Bottom flange only bearing"}
	rootWords    = [...]string{
		design.BuiltInRoot: "Built in", design.HeldRoot: "Continuous, held against twist",
		design.PartialRoot: "Continuous, partly held against twist", design.LateralRoot: "Continuous, free to twist",
	}
	tipWords = [...]string{"tip free", "tip held sideways", "tip held against twist", "tip held sideways and against twist"}
)

func (m *member) spanSegment(f flange, in interval) segment {
	g := segment{interval: in, why: "Between restraints", clause: is800_2007.SegmentLengthClause}
	warping, torsion := design.NoWarping, design.FullTorsion
	if m.supported(in.From) && m.supported(in.To) {
		// The one flange that is held in plan is the top, which does nothing for the bottom under hogging or uplift.
		if stated := m.Restraint.Warping; f == top || stated == design.BothPartly || stated == design.BothFully {
			warping = stated
		}
		g.why, g.clause = warpingWords[warping], is800_2007.SpanLengthClause
	}
	if m.Restraint.Torsion != design.FullTorsion && (m.supported(in.From) || m.supported(in.To)) {
		torsion = m.Restraint.Torsion
		g.why, g.clause = torsionWords[torsion], is800_2007.SpanLengthClause
	}
	switch {
	case m.KLT > 0:
		g.factor, g.why, g.clause = m.statedFactor(), "Effective length factor", sheet.Designer
	case m.Code == design.IS800_1984:
		g.factor = is800_1984.WarpingFactors[warping] * loose(torsion != design.FullTorsion) * loose(m.Destabilising)
		g.clause = is800_1984.BendingClause
	case torsion != design.FullTorsion:
		g.factor, g.twoDepths = is800_2007.TorsionFactors[torsion].Under(m.Destabilising), true
	default:
		g.factor = is800_2007.WarpingFactors[warping].Under(m.Destabilising)
	}
	g.why += pick(m.Destabilising, "; raised for a destabilising load", "")
	return g
}

func loose(is bool) float64 { return pick(is, is800_1984.LooseFactor, 1) }

// statedFactor is K_LT, raised for a destabilising load as Table 15 raises it, or else by a fifth.
func (m *member) statedFactor() float64 {
	for _, row := range is800_2007.WarpingFactors {
		if row.Normal == m.KLT && m.Code == design.IS800_2007 {
			return row.Under(m.Destabilising)
		}
	}
	return m.KLT * loose(m.Destabilising)
}

func (m *member) cantileverSegment(in interval) segment {
	root, tip := m.root(), m.Restraint.Tip
	g := segment{interval: in, cantilever: true, why: rootWords[root] + ", " + tipWords[tip] + pick(m.Destabilising, "; destabilising load", "")}
	if m.Code == design.IS800_1984 {
		g.factor, g.clause = is800_1984.CantileverFactors[root][tip]*loose(m.Destabilising), is800_1984.BendingClause
	} else {
		g.factor, g.clause = is800_2007.CantileverFactors[root][tip].Under(m.Destabilising), is800_2007.CantileverLengthClause
	}
	named := m.Restraint.Root != design.UsualRoot || tip != design.FreeTip
	switch stated := m.statedFactor(); {
	case stated > g.factor, stated > 0 && m.cantilever() && !m.Destabilising:
		g.factor, g.why, g.clause = stated, "Effective length factor", sheet.Designer
	case stated == 0 && !named && g.factor < 1:
		g.factor, g.why, g.clause = 1, "Cantilever, its root and tip not stated", sheet.Choice
	}
	return g
}

// unrestrained lists the segments of a flange that can buckle sideways; none if the section cannot.
func (c *checker) unrestrained(f flange) []segment {
	if !c.bent(c.sec, f).Buckles() && (c.Code == design.IS800_2007 || c.sec.Shape != section.RectangularTube) {
		return nil
	}
	return c.segments[f]
}

// longest is the segment with the greatest effective length.
func (c *checker) longest(segments []segment) segment {
	reach := func(g segment) float64 {
		return float64(g.factor*lengthOf(g.interval)) + pick(g.twoDepths, 2*c.sec.D, 0)
	}
	return slices.MaxFunc(segments, func(a, b segment) int { return cmp.Compare(reach(a), reach(b)) })
}

// restraintOf says how a flange is held.
func (m *member) restraintOf(f flange) string {
	held := pick(f == top, m.Top, m.Bottom)
	places := make([]string, len(held.At))
	for i, x := range held.At {
		places[i] = metres(x)
	}
	supports := pick(m.cantilever(), "support", "supports")
	switch {
	case held.Continuous:
		return "The " + f.String() + " flange is held sideways throughout."
	case len(places) > 0:
		return "The " + f.String() + " flange is held sideways at the " + supports + " and at " + strings.Join(places, ", ") + "."
	case f == bottom && !m.Given("lateral_bottom"):
		return "The bottom flange is assumed to be held sideways only at the " + supports + "; lateral_bottom states otherwise."
	}
	return "The " + f.String() + " flange is held sideways only at the " + supports + "."
}
