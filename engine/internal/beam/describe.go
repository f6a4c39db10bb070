package beam

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// describe gives the item its opening sentence and figures, its take-off, and the list of what is not checked.
func (c *checker) describe(s *sheet.Sheet) {
	c.takeOff(s)
	c.caveats(s)
	if !s.Working() {
		return
	}
	sentence := c.sec.Name + ", " + c.Steel.Name + ", " + c.arrangement() + "."
	for _, f := range c.compressed() {
		if c.bent(c.sec, f).Buckles() {
			sentence += " " + strings.Replace(c.restraintOf(f), "; lateral_bottom states otherwise", "", 1)
		}
	}
	switch g := c.fastening; {
	case c.holed():
		sentence += " The plates are held by two lines of " + g.fastener.Describe(0) + " at a pitch of " + unit.MM.Format(g.pitch) + "."
	case g != nil:
		sentence += " The parts are joined by continuous " + g.fillet.Describe() + "."
	}
	s.Summary("%s", sentence+pick(c.Forces == nil, "", " Its forces are from a table."))
	s.OpeningFigure(func() record.Figure { return profile.Figure(c.sec, c.Code) })
	if c.Forces == nil {
		s.OpeningFigure(c.loadFigure)
	}
}

// arrangement says how the beam is supported.
func (m *member) arrangement() string {
	var spans, overhangs []string
	for _, region := range m.regions {
		if m.overhangs(region) {
			overhangs = append(overhangs, metres(lengthOf(region)))
		} else {
			spans = append(spans, metres(lengthOf(region)))
		}
	}
	var words string
	switch {
	case len(spans) == 0:
		return "a cantilever of " + strings.Join(overhangs, " and ")
	case len(spans) > 1:
		words = "continuous over spans of " + strings.Join(spans, ", ")
	default:
		words = map[string]string{"simple": "simply supported over ", "propped": "fixed at one end and propped, over ", "fixed": "fixed at both ends, over "}[m.form()] + spans[0]
	}
	if len(overhangs) > 0 {
		words += ", overhanging by " + strings.Join(overhangs, " and ")
	}
	return words
}

func (c *checker) takeOff(s *sheet.Sheet) {
	steel := func(piece *section.Section, count int, length float64) {
		s.Uses(record.Material{Name: piece.Name, Grade: c.Steel.Name, Count: count, Length: length, Mass: float64(count) * piece.MassKgPerM * length / 1000})
	}
	switch c.core.Shape {
	case section.WeldedI:
		for _, part := range c.core.Parts {
			steel(part.Section, 1, c.length)
		}
	case section.Pair:
		steel(c.core.Piece(), 2, c.length)
	default:
		steel(cmp.Or(c.core.From, c.core), 1, c.length)
	}
	fasteners := 0
	for _, k := range c.cuts() {
		if steel(k.plate.Section, 1, lengthOf(k.interval)); k.inner && c.holed() {
			fasteners += lines * (int(math.Ceil(max(lengthOf(k.interval)-2*c.endDistance(), 0)/c.fastening.pitch)) + 1)
		}
	}
	if fasteners > 0 {
		s.Uses(c.fastening.fastener.Material(fasteners))
	}
}

// restraintKeys are the properties that bear only on a flange that can buckle sideways.
var restraintKeys = []string{"K_LT", "warping", "root", "tip", "c_1"}

func (c *checker) caveats(s *sheet.Sheet) {
	s.NotChecked("End connections and the supports")
	compressed := c.compressed()
	if slices.ContainsFunc(compressed, func(f flange) bool { return c.bent(c.sec, f).Buckles() }) {
		s.NotChecked("The lateral restraints, which must resist 2.5 % of the force in the compression flange")
	}
	if !slices.ContainsFunc(compressed, func(f flange) bool { return len(c.segmentMoments(f)) > 0 }) {
		for _, key := range restraintKeys {
			if c.Given(key) {
				s.Warn(sheet.NoClause, "%s has no effect, as no flange in compression can buckle sideways.", key)
			}
		}
	} else if c.Restraint.Warping != design.NoWarping && !slices.ContainsFunc(compressed, c.shortened) {
		s.Warn(sheet.NoClause, "warping has no effect: it counts only for a flange that it holds, over a whole span with no restraint between the supports.")
	}
	switch {
	case c.core.Shape == section.CircularTube && c.Code == design.IS800_1984:
		s.NotChecked("Local buckling of the tube's wall")
	case c.core.Shape == section.Channel:
		s.NotChecked("Torsion: the load is taken to pass through the channel's shear centre, or its twist to be prevented")
	case c.core.Shape == section.Pair:
		s.NotChecked("The fastenings that make the two pieces act as one")
	case c.AutoCover && !c.plated() && c.Connection != design.Connection{}:
		s.Warn(sheet.NoClause, "No plates are needed, so their fastenings are not used.")
	}
	if c.Code == design.IS800_2007 && c.lags() {
		s.NotChecked("Shear lag (cl. 8.2.1.5): the flange is wide for the span, and is taken as fully effective")
	}
	if slices.ContainsFunc(c.loading.cases, func(of design.Case) bool { return of.Kind == design.Crane }) {
		s.NotChecked("Moving loads, surge and fatigue: the crane load stands where it is given")
	}
}

// shortened reports whether some compressed length of a flange has an effective length less than its own.
func (c *checker) shortened(f flange) bool {
	return slices.ContainsFunc(c.segmentMoments(f), func(b bend) bool {
		return b.segment.factor < 1 || c.Destabilising && b.segment.factor < is800_1984.LooseFactor
	})
}

// lags reports whether a flange is too wide, against the length between points of zero moment, for shear lag to be ignored.
func (c *checker) lags() bool {
	outstand := c.sec.B / pick(c.core.Shape == section.Channel, 1.0, 2)
	return c.core.Shape != section.CircularTube && slices.ContainsFunc(c.regions, func(region interval) bool {
		between := lengthOf(region) * pick(c.overhangs(region), 2, pick(c.simple(), 1, 0.5))
		return outstand > between/20
	})
}
