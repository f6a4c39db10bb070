package section

import "math"

// bending holds two facts about an axis that are dear to find again.
type bending struct {
	// plasticLevel is the distance from the centroid to the equal-area axis.
	plasticLevel float64
	// moment is the first moment of the area on one side of the centroid.
	moment float64
}

// sameLevel is the distance, in mm, within which two levels are one.
const sameLevel = 1e-7

func transposed(p Point) Point { return Point{p.Y, p.X} }

// equalAreaLevel bisects for the level that has half of area above it. A plastic
// modulus is least at that level, so a small error in the level does not show.
func equalAreaLevel(low, high, area float64, areaAbove func(level float64) float64) float64 {
	level := 0.0
	for range 28 {
		excess := areaAbove(level) - half(area)
		if math.Abs(excess) < 1e-10*area {
			break
		}
		if excess > 0 {
			low = level
		} else {
			high = level
		}
		level = half(low + high)
	}
	return level
}

// bendingOf studies an outline, drawn about its centroid, bent about the
// horizontal. It also returns the plastic modulus.
func bendingOf(loops []Loop) (bending, float64) {
	low, high := bounds(loops)
	area, _ := above(loops, low.Y)
	level := equalAreaLevel(low.Y, high.Y, area, func(level float64) float64 {
		a, _ := above(loops, level)
		return a
	})
	_, moment := above(loops, 0)
	_, upper := above(loops, level)
	return bending{plasticLevel: level, moment: moment}, mul(2, upper) + mul(area, level)
}

// layer is a part of an assembly seen along one axis, which is drawn horizontal.
type layer struct {
	centre, low, high float64 // levels of the centroid and the extreme fibres
	area              float64
	// own and modulus are the part's own figures for this axis. They are known
	// only if the part lies square to it.
	own     bending
	modulus float64
	known   bool

	part     Part
	sideways bool
	loops    []Loop // drawn when first needed
}

// newLayer views a part along z-z or, if sideways, along y-y.
func newLayer(p Part, sideways bool) layer {
	s := p.Section
	right, up := p.orient(Point{1, 0}), p.orient(Point{0, 1})
	low, high := p.bounds()
	centre := Point{p.Across, p.Up}
	if sideways {
		right, up = transposed(right), transposed(up)
		low, high, centre = transposed(low), transposed(high), transposed(centre)
	}
	l := layer{centre: centre.Y, low: low.Y, high: high.Y, area: s.A, part: p, sideways: sideways}
	switch {
	case right.Y == 0:
		l.own, l.modulus, l.known = bending{mul(up.Y, s.aboutZ.plasticLevel), s.aboutZ.moment}, s.Zp, true
	case up.Y == 0:
		l.own, l.modulus, l.known = bending{mul(right.Y, s.aboutY.plasticLevel), s.aboutY.moment}, s.Zpy, true
	}
	return l
}

func (l *layer) plasticLevel() float64 { return l.centre + l.own.plasticLevel }

// split returns the part's area above a level, and the first moments about that
// level of the areas above and below it, added together.
func (l *layer) split(level float64) (areaAbove, moments float64) {
	switch {
	case level <= l.low:
		return l.area, mul(l.area, l.centre-level)
	case level >= l.high:
		return 0, mul(l.area, level-l.centre)
	case l.known && math.Abs(level-l.plasticLevel()) < sameLevel:
		return half(l.area), l.modulus
	}
	share, moments := l.drawnSplit(level)
	if !l.known {
		return mul(share, l.area), mul(moments, l.area)
	}
	// Stated values may differ from the outline's. The stated modulus counts in
	// full at the part's own plastic axis and fades towards its extreme fibre,
	// where only the area matters.
	own, edge := l.plasticLevel(), l.high
	if level < own {
		edge = l.low
	}
	_, drawn := l.drawnSplit(own)
	correction := mul(l.modulus-mul(drawn, l.area), (edge-level)/(edge-own))
	return mul(share, l.area), mul(moments, l.area) + correction
}

// drawnSplit is split for the outline alone, for each unit of its area.
func (l *layer) drawnSplit(level float64) (share, moments float64) {
	if l.loops == nil {
		l.loops = l.part.outline()
		if l.sideways {
			l.loops = mapped(l.loops, transposed)
		}
	}
	area, whole := above(l.loops, l.low)
	upperArea, upper := above(l.loops, level)
	lower := upper - whole + mul(area, level-l.low)
	return upperArea / area, (upper + lower) / area
}

// assembledBending is bendingOf for parts placed about their common centroid.
// Pairs and symmetric sections never need an outline.
func assembledBending(parts []Part, sideways bool) (bending, float64) {
	layers := make([]layer, len(parts))
	var low, high, area float64
	shared := true
	for i, p := range parts {
		l := newLayer(p, sideways)
		layers[i] = l
		low, high, area = min(low, l.low), max(high, l.high), area+l.area
		shared = shared && l.known && math.Abs(l.plasticLevel()-layers[0].plasticLevel()) < sameLevel
	}
	level := layers[0].plasticLevel()
	if !shared {
		level = equalAreaLevel(low, high, area, func(level float64) (sum float64) {
			for i := range layers {
				a, _ := layers[i].split(level)
				sum += a
			}
			return sum
		})
	}
	var modulus, moment float64
	for i := range layers {
		l := &layers[i]
		_, plastic := l.split(level)
		modulus += plastic
		if l.known && math.Abs(l.centre) < sameLevel {
			moment += l.own.moment
		} else {
			_, elastic := l.split(0)
			moment += half(elastic)
		}
	}
	return bending{plasticLevel: level, moment: moment}, modulus
}
