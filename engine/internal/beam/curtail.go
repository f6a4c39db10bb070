package beam

import (
	"cmp"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
)

// cutStep is the multiple, in millimetres, to which the place where a plate takes effect is rounded outward.
const cutStep = 10

// layer is the plates, one on each flange or on just one, that stop at the same places.
type layer struct {
	with, without *section.Section
	plates        []section.Part // as they stand in with
	resistance    [2]float64     // of the section without them, by flange
	needed        []interval     // where the moment is more than that
	effective     []interval     // where they are counted on: at least that
	laid          []interval     // with the length that anchors them
}

// least is the section with every curtailed plate left off.
func (c *checker) least() *section.Section {
	if len(c.layers) == 0 {
		return c.sec
	}
	return c.layers[len(c.layers)-1].without
}

// sections lists the whole section, and what is left of it as each layer stops.
func (c *checker) sections() []*section.Section {
	all := []*section.Section{c.sec}
	for _, l := range c.layers {
		all = append(all, l.without)
	}
	return all
}

// peel lists the layers that may stop. Where a flange has several plates, the inner ones run the full length.
func (c *checker) peel(s *sheet.Sheet) []*layer {
	var plates [2][]*section.Section
	for _, f := range bothFlanges {
		for _, cover := range bending.Covers(c.sec, f == top) {
			plates[f] = append(plates[f], cover.Section)
		}
	}
	keep := min(max(len(plates[top]), len(plates[bottom]))-1, 1)
	var layers []*layer
	for with := c.sec; max(len(plates[top]), len(plates[bottom])) > keep; with = layers[len(layers)-1].without {
		l := &layer{with: with, without: c.core}
		for _, f := range bothFlanges {
			if n := len(plates[f]); n > keep {
				l.plates, plates[f] = append(l.plates, bending.Covers(with, f == top)[n-1]), plates[f][:n-1]
			}
		}
		if keep > 0 {
			var err error
			if l.without, err = section.NewPlated(c.core, plates[top], plates[bottom]); err != nil {
				s.Refuse("curtail", err.Error(), "")
			}
		}
		layers = append(layers, l)
	}
	return layers
}

// curtail finds where each layer is needed, and takes the forces from the beam so stepped. The steps
// move the moments of a continuous beam, so it goes round until no plate has to grow.
func (c *checker) curtail(s *sheet.Sheet) {
	if !c.Curtail || !c.plated() {
		return
	}
	const mostRounds = 20
	c.layers = c.peel(s)
	for round := 0; c.extend(s) && round < mostRounds; round++ {
		var steps []analysis.Step
		for _, z := range c.zones() {
			steps = append(steps, analysis.Step{From: z.From, To: z.To, EI: z.sec.Iz / c.sec.Iz})
		}
		c.use(c.solve(s, c.newModel(s, 1, steps), c.loading.applied, c.loading.cases), c.loading.strength, c.analysed.ownWeight)
	}
}

// extend makes each layer effective wherever it is now needed, and reports whether any has grown.
func (c *checker) extend(s *sheet.Sheet) (grown bool) {
	var outer []interval
	for _, l := range c.layers {
		l.needed = nil
		for _, f := range c.compressed() {
			s.Compute(func(trial *sheet.Sheet) { l.resistance[f] = c.reducedMoment(trial, l.without, f) })
			for _, st := range c.analysed.states {
				if f == top {
					l.needed = append(l.needed, st.moment.Upper.Above(l.resistance[f])...)
				} else {
					l.needed = append(l.needed, st.moment.Lower.Below(-l.resistance[f])...)
				}
			}
		}
		l.needed = merged(l.needed)
		effective := slices.Concat(l.effective, outer)
		for _, in := range l.needed {
			effective = append(effective, interval{From: math.Floor(in.From/cutStep) * cutStep, To: min(math.Ceil(in.To/cutStep)*cutStep, c.length)})
		}
		// A plate that strength does not call for is there for stiffness, and runs the full length.
		if effective = merged(effective); len(effective) == 0 {
			effective = []interval{c.whole()}
		}
		grown = grown || !slices.Equal(effective, l.effective)
		l.effective, outer = effective, effective
	}
	return grown
}

func (c *checker) reducedMoment(s *sheet.Sheet, sec *section.Section, f flange) float64 {
	if c.Code == design.IS800_1984 {
		return c.workingMoment(s, sec, f)
	}
	return c.limitStateMoment(s, sec, f)
}

// merged sorts stretches and joins those that meet.
func merged(stretches []interval) []interval {
	var joined []interval
	for _, in := range slices.SortedFunc(slices.Values(stretches), func(a, b interval) int { return cmp.Compare(a.From, b.From) }) {
		if last := len(joined) - 1; last >= 0 && in.From <= joined[last].To+samePlace {
			joined[last].To = max(joined[last].To, in.To)
		} else {
			joined = append(joined, in)
		}
	}
	return joined
}

// zone is a stretch of one section.
type zone struct {
	interval
	sec     *section.Section
	stopped int // the number of layers that do not count in it
}

func (c *checker) zones() []zone {
	edges := []float64{0, c.length}
	for _, l := range c.layers {
		for _, in := range l.effective {
			edges = append(edges, in.From, in.To)
		}
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	zones := make([]zone, len(edges)-1)
	for i := range zones {
		z := zone{interval: interval{From: edges[i], To: edges[i+1]}, sec: c.sec}
		for _, l := range c.layers {
			if !slices.ContainsFunc(l.effective, func(in interval) bool { return in.From <= z.From && z.To <= in.To }) {
				z.sec, z.stopped = l.without, z.stopped+1
			}
		}
		zones[i] = z
	}
	return zones
}

// sectionAt is the section at a place; where it changes, the lesser.
func (c *checker) sectionAt(x float64) *section.Section {
	sec := c.sec
	for _, z := range c.zones() {
		if z.From <= x && x <= z.To && z.sec.Iz < sec.Iz {
			sec = z.sec
		}
	}
	return sec
}
