package plate

import (
	"github.com/steelcalc/steelcalc/engine/internal/connection"
)

// Face is the flat part that is fastened or welded.
type Face struct {
	Width     float64
	Thickness string  // its symbol on the sheet
	Pieces    int     // like faces that share the force, such as the legs of a pair of angles
	Near, Far Rib     // what joins each edge; nothing if the edge is free
	Middle    Rib     // a web or a stem down the middle
	OtherLeg  float64 // the width of an angle's other leg, which joins the near edge
	Seam      bool    // the width is one gauge of a continuous seam, and has no edges
}

// Rib is a part that stands out from a face, with the radius of the fillet at its root.
type Rib struct{ Thickness, Root float64 }

func (r Rib) there() bool { return r.Thickness > 0 }

// origin is what distances across are measured from.
func (f Face) origin() string {
	if f.Near.there() {
		return "heel"
	}
	return "edge"
}

// handbookGauges are those of SP 6(1) for an angle's leg: one line, or the first of two and the distance
// to the second.
var handbookGauges = [...]struct{ leg, single, first, between float64 }{
	{200, 115, 75, 85}, {150, 90, 55, 65}, {130, 80, 50, 55}, {125, 75, 45, 55}, {115, 70, 45, 55}, {110, 65, 45, 45},
	{100, 60, 40, 40}, {95, 55, 0, 0}, {90, 50, 0, 0}, {80, 45, 0, 0}, {75, 40, 0, 0}, {70, 40, 0, 0}, {65, 35, 0, 0},
	{60, 35, 0, 0}, {55, 30, 0, 0}, {50, 28, 0, 0}, {45, 25, 0, 0}, {40, 21, 0, 0}, {35, 19, 0, 0}, {30, 17, 0, 0},
	{25, 15, 0, 0}, {20, 12, 0, 0},
}

// handbook gives the offset and gauge of lines in an angle's leg, or zeros if the handbook has none.
// A leg that it does not list takes those of the next smaller.
func (f Face) handbook(lines int) (offset, gauge float64) {
	for _, row := range handbookGauges {
		switch {
		case f.OtherLeg == 0 || lines > 2 || row.leg > f.Width:
		case lines == 1:
			return row.single, 0
		default:
			return row.first, row.between
		}
	}
	return 0, 0
}

// spannerRoom is what is left between a hole and the fillet of a rib.
const spannerRoom = 5.0

// room is the stretch of the width in which holes of a diameter can stand.
func (f Face) room(hole, leastEdge float64) (from, to float64) {
	margin := func(r Rib) float64 {
		if r.there() {
			return r.Thickness + r.Root + hole/2 + spannerRoom
		}
		return leastEdge
	}
	return margin(f.Near), f.Width - margin(f.Far)
}

// EdgeRoom is the edge distance that some lines of fasteners are likely to be left, for choosing their size.
func (f Face) EdgeRoom(lines int) float64 {
	if offset, gauge := f.handbook(max(lines, 1)); offset > 0 {
		return f.Width - offset - gauge
	}
	if f.Middle.there() {
		return (f.Width - f.Middle.Thickness) / 2 / float64(max(lines, 2))
	}
	return f.Width / 2 / float64(max(lines, 1))
}

// spread chooses the gauge of some lines: evenly over the width, within the limits.
func (f Face) spread(lines int, hole float64, limits connection.Limits) float64 {
	from, to := f.room(hole, limits.LeastEdge)
	least, fits := connection.RoundUp(limits.LeastPitch), connection.RoundDown((to-from)/float64(lines-1))
	even := connection.RoundDown(f.Width / float64(lines))
	if f.Middle.there() {
		even = max(even, connection.RoundUp(f.Middle.Thickness+2*(f.Middle.Root+spannerRoom)+hole))
	}
	return max(least, min(even, fits, connection.RoundDown(limits.GreatestSpacing)))
}

// centred is the offset that puts lines of some overall span in the middle of the room for them.
func (f Face) centred(span, hole, leastEdge float64) float64 {
	if f.Near == f.Far {
		return (f.Width - span) / 2
	}
	from, to := f.room(hole, leastEdge)
	return connection.RoundDown((from + to - span) / 2)
}

// UsualGauge is the distance from the heel of a leg or a flange of some width to a single line of fasteners.
// It is zero for one narrower than the handbook lists.
func UsualGauge(width float64) float64 {
	offset, _ := Face{Width: width, OtherLeg: width}.handbook(1)
	return offset
}
