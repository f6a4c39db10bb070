package bending

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// touching is the gap, in millimetres, across which two parts are taken to be joined.
const touching = 0.5

// builtUp judges each rolled part alone, and each plate by where the other parts hold it.
func (c *classifier) builtUp(s *sheet.Sheet, sec *section.Section, n int) {
	loops, first := sec.Outline(), 0
	for i, part := range sec.Parts {
		like := func(p section.Part) bool { return p.Section.Name == part.Section.Name }
		switch {
		case part.Section.Shape == section.Flat:
			c.flat(s.Scope(), part.Section, holds(loops, first, part.Section.D), n)
		case slices.IndexFunc(sec.Parts, like) == i:
			others := slices.DeleteFunc(slices.Clone(sec.Parts), like)
			c.section(s.Scope(), part.Section, n*(len(sec.Parts)-len(others)))
		}
		first += len(part.Section.Outline())
	}
}

// flat judges the stretches into which the places where a plate is held divide its width.
func (c *classifier) flat(s *sheet.Sheet, plate *section.Section, held []float64, n int) {
	s.Given("t_p", plate.Tw, unit.MM, "Thickness of "+plate.Name)
	edges := slices.Concat([]float64{0}, held, []float64{plate.D})
	for i, from := range edges[:len(edges)-1] {
		// A stretch no wider than this is plastic in any steel.
		if width := edges[i+1] - from; width > 4*plate.Tw {
			free := i == 0 || i == len(edges)-2
			s.Given("b", width, unit.MM, pick(free, "Its width beyond the part that holds it", "Its width between the parts that hold it"))
			c.judge(s, outstand(pick(free, "Plate outstand", "Plate between its fastenings"), is800_2007.WidthRatio, "b", "t_p",
				pick(free, is800_2007.WeldedOutstand, is800_2007.InternalFlange), n))
		}
	}
}

// holds lists, in order across its width, the places where other outlines touch the plate that is loops[at].
func holds(loops []section.Loop, at int, width float64) []float64 {
	corners := loops[at].Points
	origin, end := corners[0], corners[1]
	if math.Abs(math.Hypot(end.X-origin.X, end.Y-origin.Y)-width) > touching {
		end = corners[len(corners)-1]
	}
	var places []float64
	meet := func(points, outline []section.Point) {
		for _, p := range points {
			if touches(p, outline) {
				places = append(places, math.Round(along(p, origin, end)*width*100)/100)
			}
		}
	}
	for i, other := range loops {
		if i != at {
			meet(other.Points, corners)
			meet(corners, other.Points)
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// along is where the point nearest to p lies on the line from a (0) to b (1).
func along(p, a, b section.Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	return min(max(((p.X-a.X)*dx+(p.Y-a.Y)*dy)/(dx*dx+dy*dy), 0), 1)
}

func touches(p section.Point, outline []section.Point) bool {
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		if t := along(p, a, b); math.Hypot(a.X+t*(b.X-a.X)-p.X, a.Y+t*(b.Y-a.Y)-p.Y) <= touching {
			return true
		}
	}
	return false
}

// Holds lists, in order across its width, the places where other parts touch a flat that is the given
// part of a built-up section.
func Holds(sec *section.Section, part int) []float64 {
	first := 0
	for _, earlier := range sec.Parts[:part] {
		first += len(earlier.Section.Outline())
	}
	return holds(sec.Outline(), first, sec.Parts[part].Section.D)
}
