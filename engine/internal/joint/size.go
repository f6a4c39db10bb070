package joint

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// stockThicknesses are those in which plates and flats are commonly rolled.
var stockThicknesses = []float64{6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63}

// The widths that are tried, and how many sizes beyond the first that the solid plate allows.
const (
	narrowest, widest, widthStep = 40.0, 2500.0, 10.0
	triesBeyondSolid             = 40
)

// sized settles the width, the thickness, the covers and a seam's gauge, where they were left open.
func (j splice) sized(s *sheet.Sheet) splice {
	var candidates []splice
	switch {
	case j.plates[0] == 0:
		for _, t := range stockThicknesses {
			j.plates = [2]float64{t, t}
			candidates = append(candidates, j.gauged(s))
		}
	case j.width == 0 && !j.Seam:
		for j.width = narrowest; j.width <= widest; j.width += widthStep {
			candidates = append(candidates, j)
		}
	default:
		return j.gauged(s).covered(s)
	}
	first := slices.IndexFunc(candidates, func(c splice) bool { return s.Passes(func(trial *sheet.Sheet) { c.begin(trial) }) })
	if first < 0 {
		first = len(candidates) - 1
	}
	candidates = candidates[first:min(first+triesBeyondSolid, len(candidates))]
	for i := range candidates {
		if candidates[i] = candidates[i].covered(s); s.Passes(candidates[i].check) {
			return candidates[i]
		}
	}
	s.Warn(sheet.NoClause, "No size of plate passes every check; the nearest miss is shown.")
	nearest, _ := s.NearestMiss(len(candidates), func(trial *sheet.Sheet, i int) { candidates[i].check(trial) })
	return candidates[nearest]
}

// usualCover is the least thickness of each cover by custom, as a share of the plate's.
func (j splice) usualCover() float64 {
	if j.Form == design.SingleCover {
		return 9.0 / 8
	}
	return 5.0 / 8
}

// covered gives a joint the thinnest usual cover that passes, or else the thinnest usual one.
func (j splice) covered(s *sheet.Sheet) splice {
	if j.covers() == 0 || j.cover > 0 {
		return j
	}
	first, _ := slices.BinarySearch(stockThicknesses, j.usualCover()*j.thinner())
	stock := stockThicknesses[min(first, len(stockThicknesses)-1):]
	for _, j.cover = range stock[:min(len(stock), 5)] {
		if s.Passes(j.check) {
			return j
		}
	}
	j.cover = stock[0]
	return j
}

// gauged gives a seam the designer's gauge, or else the one within the limits at which it is most efficient.
func (j splice) gauged(s *sheet.Sheet) splice {
	if !j.seam() {
		return j
	}
	if j.width = j.layout().Gauge; j.width > 0 {
		return j
	}
	probe := j
	if probe.covers() > 0 && probe.cover == 0 {
		probe.cover = j.usualCover() * j.thinner()
	}
	var limits connection.Limits
	s.Compute(func(trial *sheet.Sheet) {
		probe.width = widest
		probe.begin(trial)
		end := probe.end(trial)
		limits = end.Limits(trial, connection.Spacing{Outer: connection.Seat{Plies: end.Plies}.Outer(trial)})
	})
	j.width = connection.RoundUp(limits.LeastPitch)
	best, passes := 0.0, false
	for probe.width = j.width; probe.width <= limits.GreatestSpacing; probe.width += 5 {
		var eta float64
		ok := s.Try(func(trial *sheet.Sheet) { eta = probe.efficiency(trial) }).Passes()
		if ok && !passes || ok == passes && eta > best*(1+1e-9) {
			j.width, best, passes = probe.width, eta, ok
		}
	}
	return j
}

// efficiency checks a fastened joint and gives its eta.
func (j splice) efficiency(s *sheet.Sheet) float64 {
	j.raised = j.begin(s)
	j.fastened(s)
	return s.Value("eta")
}
