package plate

import (
	"cmp"
	"fmt"
	"math"

	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// admit refuses a layout whose properties contradict each other or cannot apply.
func (e End) admit(s *sheet.Sheet) {
	l := e.Layout
	refuse := func(given bool, key, why string) {
		if given {
			s.Refuse(e.Key+"."+key, key+" does not apply: "+why, "remove it")
		}
	}
	byRule := [...]struct {
		key          string
		given, along bool
	}{
		{"count", l.Count > 0, true}, {"pitch", l.Pitch > 0, true}, {"end", l.End > 0, true}, {"gauge", l.Gauge > 0, true},
		{"lines", l.Lines > 1, false}, {"stagger", l.Stagger > 0, false}, {"offset", l.Offset > 0, false}, {"pattern", l.Diamond, false},
	}
	for _, property := range byRule {
		refuse(property.given && len(l.Holes) > 0, property.key, "the holes are listed one by one")
		refuse(property.given && !property.along && e.Seam, property.key, "a joint with no width is a seam, worked for one line")
	}
	refuse(e.Seam && len(l.Holes) > 0, "hole", "a joint with no width is a seam, worked for one line")
	refuse(l.Diamond && l.Stagger > 0, "stagger", "a diamond staggers its own rows")
	refuse(l.Diamond && (e.Middle.there() || e.Near != e.Far), "pattern", "a diamond needs a flat or a web")
	if single := e.lines() == 1 && !l.Diamond; single {
		refuse(l.Stagger > 0, "stagger", "there is one line; give lines = 2 or more")
		refuse(l.Gauge > 0 && !e.Seam, "gauge", "there is one line, which offset places")
	}
	if l.Pitch > 0 && l.Count > 0 && l.Count <= e.row() { // not an error, since it may be shared with items that have more
		s.Warn(sheet.NoClause, "The pitch is not used: the fasteners stand in one row.")
	}
	switch {
	case max(l.Count, l.Lines*e.Groups*2, len(l.Holes)) > mostFasteners:
		s.Refuse(e.Key+".count", fmt.Sprintf("the rules do not cover more than %d fasteners at one end", mostFasteners), "use larger ones")
	case l.Count%e.Groups != 0:
		s.Refuse(e.Key+".count", "the count is shared by two connected parts, so it must be even", "count all the fasteners at one end")
	case l.Count > 0 && l.Count < e.row():
		s.Refuse(e.Key+".count", fmt.Sprintf("%d fasteners cannot fill one row of %d", l.Count, e.row()), "give more fasteners or fewer lines")
	}
}

// validate refuses holes that cannot be drilled.
func (g Group) validate(s *sheet.Sheet) {
	if g.Count == 0 {
		s.Refuse(g.Key+".hole", "every hole is in the outstanding leg", "put a hole in the connected leg, at a positive distance from the heel")
	}
	for i, h := range g.Pattern {
		if fault, key := g.misplaced(h); fault != "" {
			g.refuseHole(s, i, key, fault)
		}
	}
	if i, j, distance := g.Pattern.Closest(); distance <= g.Hole {
		key := "gauge"
		if g.Pattern[i].Across == g.Pattern[j].Across {
			key = "pitch"
		}
		g.refuseHole(s, j, key, "overlaps another, "+unit.MM.Format(distance)+" away")
	}
	g.validateLines(s)
	if lines := g.Pattern.Lines(); g.Middle.there() && (lines[0].Across() > g.Width/2 || lines[len(lines)-1].Across() < g.Width/2) {
		g.refuseHole(s, 0, "offset", "has none to balance it on the other side of the web")
	}
}

// validateLines refuses lines whose holes stand partly behind each other. Such holes are neither in one
// line nor clear of the next, so the rules for pitch, bearing and block shear would overlook them.
func (g Group) validateLines(s *sheet.Sheet) {
	if g.Rows != nil {
		return // a diamond with lines so close fails the least spacing
	}
	for j, h := range g.Pattern {
		for _, other := range g.Pattern[:j] {
			if apart := math.Abs(h.Across - other.Across); apart > 1e-6 && apart < g.Hole && !h.Idle && !other.Idle {
				g.refuseHole(s, j, "gauge", "is only "+unit.MM.Format(apart)+" off the line of another: the rules cover holes in one line, or a hole's width apart")
			}
		}
	}
}

// misplaced says what a hole runs into, and which property is most likely at fault.
func (g Group) misplaced(h holes.Hole) (fault, key string) {
	radius := g.Hole / 2
	key = "size"
	switch {
	case g.Layout.Offset > 0:
		key = "offset"
	case g.Layout.Gauge > 0:
		key = "gauge"
	case g.Layout.Lines > 0:
		key = "lines"
	}
	across, width := h.Across, g.Width
	if h.Idle {
		across, width = g.Near.Thickness-h.Across, g.OtherLeg
	}
	switch {
	case h.Along <= radius:
		return "breaks through the end of the plate", "end"
	case g.Seam && g.Width <= g.Hole:
		return "overlaps the next along the seam", "gauge"
	case across <= radius || across >= width-radius:
		return "lies outside the plate, or breaks through its edge", key
	case g.ribClearance(across, width, func(Rib) float64 { return 0 }) < radius:
		return "cuts into the part that stands out from the plate", key
	}
	return "", ""
}

// ribClearance is the distance from a line to the nearest rib, less a margin for each.
func (f Face) ribClearance(across, width float64, margin func(Rib) float64) float64 {
	clear := math.Inf(1)
	if f.Near.there() {
		clear = across - f.Near.Thickness - margin(f.Near)
	}
	if f.Far.there() {
		clear = min(clear, width-across-f.Far.Thickness-margin(f.Far))
	}
	if f.Middle.there() {
		clear = min(clear, math.Abs(across-width/2)-f.Middle.Thickness/2-margin(f.Middle))
	}
	return clear
}

func (g Group) refuseHole(s *sheet.Sheet, i int, key, fault string) {
	hint := "the plate is " + unit.MM.Format(g.Width) + " wide; move the holes or use smaller fasteners"
	if len(g.Layout.Holes) > 0 {
		s.RefuseAt(g.Layout.Holes[i].Span, "this "+unit.MM.Format(g.Hole)+" hole "+fault, hint)
	}
	s.Refuse(cmp.Or(g.Blame, g.Key+"."+key), "a hole of "+unit.MM.Format(g.Hole)+" "+fault, hint)
}
