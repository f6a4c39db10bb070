package plate

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// End is a face and the fasteners that are to hold it, before they are counted and placed.
type End struct {
	Face
	connection.Fastener
	Plies   []string // as in a connection.Seat
	Packing float64
	// Groups is how many like groups share the count: 2 where two faces each have fasteners of their own.
	Groups      int
	Compression bool   // the plates may be in compression
	Title       string // of a further group, to tell its checks from those of the first
	Blame       string // the property at fault if the holes do not fit, where that is not one of the layout's
}

// Group is the fasteners of one end, counted and placed.
type Group struct {
	End
	Count   int           // in all the groups
	Pattern holes.Pattern // of one group, with any holes in an angle's other leg unfolded into its plane
	Grid    holes.Grid    // the rule that placed them; zero if they were listed
	Rows    []int         // of a diamond, from its point

	limits connection.Limits
}

// steps are the distances along the force.
type steps struct{ pitch, end float64 }

// lines is the number of lines that are filled row by row.
func (e End) lines() int {
	switch {
	case e.Layout.Lines > 0:
		return e.Layout.Lines
	case e.Middle.there():
		return 2
	}
	return 1
}

// row is the number of fasteners that the count grows by.
func (e End) row() int {
	if e.Layout.Diamond {
		return e.Groups
	}
	return e.lines() * e.Groups
}

// listed is the group whose holes the designer gave one by one. A hole at a negative distance across
// lies in an angle's other leg.
func (e End) listed(s *sheet.Sheet) Group {
	g := Group{End: e}
	for _, h := range e.Layout.Holes {
		hole := holes.Hole{Along: h.Along, Across: h.Across}
		if h.Across < 0 && e.OtherLeg > 0 {
			hole.Across, hole.Idle = h.Across+s.Value(e.Thickness), true
		} else {
			g.Count += e.Groups
		}
		g.Pattern = append(g.Pattern, hole)
	}
	return g
}

// arrange places a count of fasteners by rule.
func (e End) arrange(count int, along steps, limits connection.Limits) Group {
	g := Group{End: e, Count: count, limits: limits}
	g.Grid = holes.Grid{Count: count / e.Groups, Lines: e.lines(), Pitch: along.pitch, End: along.end, Stagger: e.Layout.Stagger}
	if e.Layout.Diamond {
		g.Rows = diamondRows(g.Grid.Count, e.widestRow(limits))
		g.Grid.Lines = slices.Max(g.Rows)
	}
	g.Grid.Offset, g.Grid.Gauge = e.across(g.Grid.Lines, limits)
	if !e.Layout.Diamond {
		g.Pattern = g.Grid.Pattern()
		return g
	}
	for i, n := range g.Rows {
		for j := range n {
			g.Pattern = append(g.Pattern, holes.Hole{
				Along:  along.end + float64(len(g.Rows)-1-i)*along.pitch,
				Across: g.Grid.Offset + (float64(g.Grid.Lines-n)/2+float64(j))*g.Grid.Gauge,
			})
		}
	}
	return g
}

// across settles the offset of the first line and the gauge.
func (e End) across(lines int, limits connection.Limits) (offset, gauge float64) {
	if e.Seam {
		return e.Width / 2, e.Width
	}
	offset, gauge = e.handbook(lines)
	switch {
	case lines == 1:
	case e.Layout.Gauge > 0:
		gauge = e.Layout.Gauge
	case gauge == 0:
		gauge = e.spread(lines, e.Hole, limits)
	case e.Layout.Stagger == 0:
		gauge = max(gauge, connection.RoundUp(limits.LeastPitch))
	}
	if e.Layout.Offset > 0 {
		offset = e.Layout.Offset
	} else if offset == 0 {
		offset = e.centred(float64(lines-1)*gauge, e.Hole, limits.LeastEdge)
	}
	return offset, gauge
}

// widestRow is the most fasteners that may stand abreast in a diamond.
func (e End) widestRow(limits connection.Limits) int {
	if e.Layout.Lines > 0 {
		return e.Layout.Lines
	}
	gauge := e.Layout.Gauge
	if gauge == 0 {
		gauge = connection.RoundUp(limits.LeastPitch)
	}
	from, to := e.room(e.Hole, limits.LeastEdge)
	return 1 + max(0, int((to-from)/gauge+1e-9))
}

// diamondRows grows rows of 1, 2, 3 and so on up to the widest. Fasteners left over repeat a row, so
// that nine stand 1-2-3-3.
func diamondRows(count, widest int) []int {
	var rows []int
	for n := 1; count > 0; n++ {
		row := min(n, widest, count)
		rows, count = append(rows, row), count-row
	}
	slices.Sort(rows)
	return rows
}

// working is the holes that pass force.
func (g Group) working() holes.Pattern {
	if len(g.Pattern)*g.Groups == g.Count {
		return g.Pattern
	}
	return slices.DeleteFunc(slices.Clone(g.Pattern), func(h holes.Hole) bool { return h.Idle })
}

// Extent gives the places along the force of the first fastener and the last.
func (g Group) Extent() (first, last float64) { return g.working().Extent() }

// Overlap is the length over which the plates meet, with the same end distance in each.
func (g Group) Overlap() float64 {
	first, last := g.Extent()
	return first + last
}

// FromRib is the distance from the heel, or from the middle of a central rib, to the nearest line. With a
// rib at each edge it is the greater of the two.
func (g Group) FromRib() float64 {
	lines := g.working().Lines()
	first, last := lines[0].Across(), lines[len(lines)-1].Across()
	switch {
	case g.Middle.there():
		beyond := slices.IndexFunc(lines, func(l holes.Line) bool { return l.Across() > g.Width/2 })
		return max(lines[beyond].Across()-g.Width/2, g.Width/2-lines[beyond-1].Across())
	case g.Far.there():
		return max(first, g.Width-last)
	}
	return first
}

// Reversed is the group as the other plate sees it, whose end lies beyond the last fastener.
func (g Group) Reversed() Group {
	overlap := g.Overlap()
	g.Pattern = slices.Clone(g.Pattern)
	for i := range g.Pattern {
		g.Pattern[i].Along = overlap - g.Pattern[i].Along
	}
	return g
}

// Symmetric reports whether both plates see the same pattern.
func (g Group) Symmetric() bool {
	return g.Grid.Count > 0 && g.Rows == nil && g.Grid.Stagger == 0 && g.Grid.Count%g.Grid.Lines == 0
}

// LeastInLine is how many fasteners are sure to stand one behind another, before any choice is made.
func (e End) LeastInLine() int {
	if e.Open() {
		return 2
	}
	var along []float64
	for _, h := range e.Layout.Holes {
		if h.Across > 0 {
			along = append(along, h.Along)
		}
	}
	return max(len(distinct(along)), (e.Layout.Count+e.row()-1)/e.row())
}
