package imported

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Cut is the moment and the shear that act together on a cross-section of a beam.
type Cut struct {
	Combination, Place string
	Moment             float64 // sagging is positive
	Shear              float64 // its size
	// Wind or earthquake adds to the force, and so IS 800:1984 lets the stresses be raised.
	WindRaisesMoment, WindRaisesShear bool
}

// Bending is what a beam takes from a table.
type Bending struct {
	Cuts         []Cut
	Axial, Minor float64 // the greatest size of two forces that a beam's checks leave out

	span                float64
	bounded, enveloping bool
}

// Beam combines the forces of the sheet's item, none of whose members may be longer than span.
func Beam(s *sheet.Sheet, span float64) Bending {
	forces := s.Item().Forces
	for _, name := range [...]string{"mz", "fy", "m3", "v2"} {
		if slices.Contains(forces.Absent, name) {
			s.Refuse("member", forces.File+" has no column "+strings.ToUpper(name)+", which a beam needs", "export the moment and the shear of major-axis bending")
		}
	}
	const rounding = 1.01
	b := Bending{span: span}
	for _, set := range Sets(s) {
		rows := set.Cases[0].Rows
		if length := rows[len(rows)-1].Station - rows[0].Station; !forces.EndsOnly && length > rounding*span {
			s.Refuse("span", "member "+set.Member+" is "+unit.M.Format(length)+" long, which is more than the beam's longest span", "give the length between its supports")
		}
		for _, c := range set.Combinations {
			b.add(set, c, forces.EndsOnly)
		}
	}
	return b
}

// add enters the stations of a set under one combination, and the peaks between them.
func (b *Bending) add(set Set, c loads.Combination, endsOnly bool) {
	const noise = 1e3 // a newton metre
	name := cmp.Or(c.Name, set.Cases[0].Label)
	moments, shears, greatest := make([]float64, set.Stations()), make([]float64, set.Stations()), 0
	for i := range moments {
		if moments[i], shears[i] = set.Total(c, MomentZ, i), set.Total(c, ShearY, i); math.Abs(moments[i]) < noise {
			moments[i] = 0
		}
		if math.Abs(shears[i]) > math.Abs(shears[greatest]) {
			greatest = i
		}
		b.Axial, b.Minor = max(b.Axial, math.Abs(set.Total(c, Axial, i))), max(b.Minor, math.Abs(set.Total(c, MomentY, i)))
	}
	for i, moment := range moments {
		with := i
		if set.Envelope() {
			with, b.enveloping = greatest, true
		}
		b.Cuts = append(b.Cuts, Cut{
			Combination: name, Place: set.Place(i) + set.rowsOf(c, i, with), Moment: moment, Shear: math.Abs(shears[with]),
			WindRaisesMoment: c.RaisesStresses(set.effects(MomentZ, i)), WindRaisesShear: c.RaisesStresses(set.effects(ShearY, with)),
		})
	}
	rows := set.Cases[0].Rows
	for i := 1; i < len(rows) && !set.Envelope(); i++ {
		length := rows[i].Station - rows[i-1].Station
		if endsOnly {
			length = b.span
		}
		if shears[i-1]*shears[i] >= 0 || length == 0 {
			continue
		}
		for _, sense := range senses(moments, shears, endsOnly) {
			peak := tangentsMeet(moments[i-1], moments[i], sense*shears[i-1], sense*shears[i], length)
			b.Cuts, b.bounded = append(b.Cuts, Cut{
				Combination: name, Place: set.Place(i-1) + " to " + rows[i].Place + ", as bounded" + set.rowsOf(c, i-1, i),
				Moment: peak, Shear: max(math.Abs(shears[i-1]), math.Abs(shears[i])),
			}), true
		}
	}
}

// senses lists the signs that may turn a shear into the slope of the moment. STAAD.Pro's is known. For the
// others it is read from the rows themselves, and both are tried if those do not settle it.
func senses(moments, shears []float64, endsOnly bool) []float64 {
	agreement, scale := 0.0, 0.0
	for i := 1; i < len(moments); i++ {
		agreement += float64((moments[i] - moments[i-1]) * (shears[i] + shears[i-1]))
		scale += float64((math.Abs(moments[i]) + math.Abs(moments[i-1])) * (math.Abs(shears[i]) + math.Abs(shears[i-1])))
	}
	const margin = 0.01
	switch {
	case endsOnly, agreement > margin*scale:
		return []float64{1}
	case agreement < -margin*scale:
		return []float64{-1}
	}
	return []float64{1, -1}
}

// tangentsMeet is the moment where the tangents at two stations cross; their slopes have opposite signs. Loads
// between the stations that all act one way cannot give more.
func tangentsMeet(from, to, slopeFrom, slopeTo, length float64) float64 {
	x := (to - from - float64(slopeTo*length)) / (slopeFrom - slopeTo)
	return from + float64(slopeFrom*min(max(x, 0), length))
}

// rowsOf names the rows that a combination draws on at some stations.
func (set Set) rowsOf(c loads.Combination, stations ...int) string {
	var rows []int
	for _, forces := range set.Cases {
		for _, station := range stations {
			if c.Factor(forces.Case) != 0 {
				rows = append(rows, forces.Rows[station].Row)
			}
		}
	}
	return " (" + nameRows(rows) + ")"
}

// Show is the package's Show for a beam. It also says how the moments between stations were found.
func (b Bending) Show(s *sheet.Sheet) {
	Show(s, MomentZ, ShearY)
	const bound = "Where the shear changes sign between two rows, the moment peaks between them. It is bounded by the point where " +
		"the tangents to the moment diagram meet, $M_a + V_a * (M_b - M_a - V_b * L) / (V_a - V_b)$. The shears at the rows a and b are " +
		"taken as the slopes, and $L$ is "
	switch endsOnly := s.Item().Forces.EndsOnly; {
	case b.bounded && endsOnly:
		s.Say(sheet.Choice, bound+"the longest span, %s.", unit.M.Format(b.span))
		s.Warn(sheet.NoClause, "The table has no moments in the span, so a bound stands in that may be twice the true moment or more. "+
			"For a closer one, divide the member in the analysis at its greatest moment.")
	case b.bounded:
		s.Say(sheet.Choice, bound+"the distance between them.")
	}
	if b.enveloping {
		s.NotChecked("Moments between the stations of Max and Min rows")
	}
	s.NotChecked("Moments between two rows, where the loads between them act both ways or include a couple")
}
