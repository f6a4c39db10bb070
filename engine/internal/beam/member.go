package beam

import (
	"errors"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// samePlace is the distance, in millimetres, within which two positions are one.
const samePlace = 1e-3

type interval = analysis.Interval

func lengthOf(in interval) float64 { return in.To - in.From }

// flange names the flange that a moment compresses: the top under sagging, the bottom under hogging.
type flange int

const (
	top flange = iota
	bottom
)

var bothFlanges = []flange{top, bottom}

func (f flange) String() string { return [...]string{"top", "bottom"}[f] }

func (f flange) moment() string { return [...]string{"Sagging moment", "Hogging moment"}[f] }

// member is what is known of a beam whatever its section.
type member struct {
	*design.Beam
	length   float64
	supports []analysis.Support
	regions  []interval      // its spans and cantilevers
	model    *analysis.Model // of unit stiffness
	segments [2][]segment    // by flange; none where it is held throughout
	loading  *loading
	table    *tabled   // nil unless the forces are those of another program
	unit     *solution // under a uniform live load of 1 kN/m; see unitSolution
}

func newMember(s *sheet.Sheet, item *design.Beam) *member {
	m := &member{Beam: item}
	x := item.Overhangs[0]
	for i := range len(item.Spans) + 1 {
		end := design.PinnedEnd
		if i == 0 {
			end = item.Ends[0]
		} else if x += item.Spans[i-1]; i == len(item.Spans) {
			end = item.Ends[1]
		}
		if end != design.FreeEnd {
			m.supports = append(m.supports, analysis.Support{At: x, Fixed: end == design.FixedEnd})
		}
	}
	m.length = x + item.Overhangs[1]
	m.model = m.newModel(s, 1, nil)
	m.regions = m.model.Regions()
	m.admitRestraint(s)
	m.segments = [2][]segment{m.divide(s, top, item.Top), m.divide(s, bottom, item.Bottom)}
	return m
}

// newModel is the beam with its stiffness as shares of that of the whole section.
func (m *member) newModel(s *sheet.Sheet, stiffness float64, steps []analysis.Step) *analysis.Model {
	model, err := analysis.New(analysis.Beam{Length: m.length, Supports: m.supports, EI: stiffness, Steps: steps})
	if errors.Is(err, analysis.ErrMechanism) {
		s.Refuse("ends", err.Error(), "for a cantilever write ends = fixed, free")
	} else if err != nil {
		s.Refuse("span", err.Error(), "check the spans")
	}
	return model
}

func (m *member) whole() interval { return interval{To: m.length} }

func (m *member) supported(x float64) bool {
	return slices.ContainsFunc(m.supports, func(s analysis.Support) bool { return math.Abs(s.At-x) < samePlace })
}

// overhangs reports whether a region has a free end.
func (m *member) overhangs(region interval) bool {
	return !m.supported(region.From) || !m.supported(region.To)
}

// cantilever reports whether the whole beam is one.
func (m *member) cantilever() bool { return len(m.supports) == 1 }

// simple reports whether the beam is one span on two pins.
func (m *member) simple() bool {
	return len(m.regions) == 1 && len(m.supports) == 2 && !m.supports[0].Fixed && !m.supports[1].Fixed
}

func metres(x float64) string { return unit.M.Format(x) }

func stretch(in interval) string {
	return unit.M.Print(in.From, unit.Digits).Number + " to " + metres(in.To)
}

// number prints a value for a table whose heading gives its unit.
func number(value float64, in unit.Unit) string { return in.Print(value, unit.Digits).Number }
