package imported

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// ends are the stations whose moments stand for those at the foot and the head of a column.
type ends struct {
	bottom, top int
	name        string // empty for the member's own ends
}

// Column is the column with the loads and moments that it takes from a table, if it takes any.
func Column(s *sheet.Sheet, column *design.Column) *design.Column {
	if column.Forces == nil {
		return column
	}
	Show(s, Axial, MomentZ, MomentY)
	s.Say(sheet.Choice, "Each member is checked as a whole column, with its start at the foot. Its greatest axial force "+
		"in a combination is taken with its moments in the same combination.")
	if column.Forces.EndsOnly && (changes(column.Forces, ShearY) || changes(column.Forces, ShearZ)) {
		LoadedBetweenEnds(s)
	}
	loaded, uniform := *column, false
	for _, set := range Sets(s) {
		aboutZ, aboutY := set.bending(MomentZ), set.bending(MomentY)
		uniform = uniform || aboutZ[0].name != "" || aboutY[0].name != ""
		for _, station := range set.Peaks(Axial) {
			for _, z := range aboutZ {
				for _, y := range aboutY {
					r := set.Read(set.Place(station)+z.name+y.name, station, z.bottom, z.top, y.bottom, y.top)
					loaded.Loads = append(loaded.Loads, loads.Scaled(r.Loads(Axial, station), -1)...)
					r.bend(&loaded.Z, MomentZ, z)
					r.bend(&loaded.Y, MomentY, y)
				}
			}
		}
	}
	if uniform {
		s.Say(sheet.Choice, "Where a moment does not vary in a straight line, or the rows are an envelope, its greatest value is taken over the whole length.")
	}
	return &loaded
}

func (r Reading) bend(axis *design.ColumnAxis, of Component, at ends) {
	if of.occursIn(r.Cases) {
		axis.Bottom, axis.Top = append(axis.Bottom, r.Loads(of, at.bottom)...), append(axis.Top, r.Loads(of, at.top)...)
	}
}

// bending lists the pairs of end moments that cover a set's moments about one axis: the member's own if they
// vary in a straight line, and otherwise each peak at both ends.
func (set Set) bending(of Component) []ends {
	crooked := func(c design.CaseForces) bool { return !straight(c.Rows, of) }
	if !of.occursIn(set.Cases) || !set.Envelope() && !slices.ContainsFunc(set.Cases, crooked) {
		return []ends{{top: set.Stations() - 1}}
	}
	var all []ends
	for _, station := range set.Peaks(of) {
		all = append(all, ends{station, station, ", " + of.short + " at " + set.Cases[0].Rows[station].Place})
	}
	return all
}

// straight reports whether a moment varies in a straight line, to within the rounding of a table.
func straight(rows []design.ForceRow, of Component) bool {
	const share = 0.005
	first, last := rows[0], rows[len(rows)-1]
	if last.Station == first.Station {
		return false
	}
	from, to := of.value(first), of.value(last)
	return !slices.ContainsFunc(rows, func(row design.ForceRow) bool {
		between := from + float64((to-from)*(row.Station-first.Station))/(last.Station-first.Station)
		return math.Abs(of.value(row)-between) > share*max(math.Abs(from), math.Abs(to))
	})
}

// changes reports whether a shear differs between the ends of some member, which a load between them would cause.
func changes(forces *design.Forces, shear Component) bool {
	const share = 0.01
	return slices.ContainsFunc(forces.Members, func(m design.MemberForces) bool {
		return slices.ContainsFunc(m.Cases, func(c design.CaseForces) bool {
			start, end := shear.value(c.Rows[0]), shear.value(c.Rows[1])
			return math.Abs(start-end) > share*max(math.Abs(start), math.Abs(end))
		})
	})
}

// LoadedBetweenEnds warns that a table of end forces leaves out a moment that may be the greatest.
func LoadedBetweenEnds(s *sheet.Sheet) {
	s.Warn(sheet.NoClause, "The shear differs from end to end, so the member is loaded between them, where the table gives no moment. "+
		"Divide it in the analysis at its greatest moment, or give its loads here.")
	s.NotChecked(SpanMoments)
}

// SpanMoments is what a table of end forces leaves unchecked.
const SpanMoments = "Moments in the span: the table gives only the forces at the ends of each member"
