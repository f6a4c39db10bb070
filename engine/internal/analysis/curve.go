package analysis

import (
	"iter"
	"math"
	"slices"
)

// Curve is a diagram along a beam: an exact piecewise polynomial, which may jump.
// Values no larger than its rounding error are given as exactly zero.
type Curve struct {
	breaks []float64 // rising, from 0 to the beam's length
	pieces []poly    // each in the distance from its own start
	noise  float64
}

// Side picks one of the two values at a jump.
type Side int

// Just left of a place, and just right of it.
const (
	Left Side = iota
	Right
)

// Ordinate is a value of a curve and its place.
type Ordinate struct {
	X, Value float64
	Side     Side
}

// Length is that of the beam.
func (c Curve) Length() float64 { return c.breaks[len(c.breaks)-1] }

func (c Curve) tolerance() float64 { return mul(closeness, c.Length()) }

// At returns the value on one side of x. At or beyond an end, it is the value just inside that end.
func (c Curve) At(x float64, side Side) float64 {
	x = min(max(x, 0), c.Length())
	i, onBreak := locate(c.breaks, x, c.tolerance())
	if onBreak {
		x = c.breaks[i]
	}
	if !onBreak || side == Left {
		i--
	}
	return c.value(min(max(i, 0), len(c.pieces)-1), x)
}

func (c Curve) value(piece int, x float64) float64 {
	return denoise(c.pieces[piece].at(x-c.breaks[piece]), c.noise)
}

func denoise(v, noise float64) float64 {
	if math.Abs(v) <= noise {
		return 0
	}
	return v
}

// Max returns the greatest value between from and to; of equal values, the leftmost.
// A jump at either end counts only with its inner side, unless from and to are one place.
func (c Curve) Max(from, to float64) Ordinate {
	return c.best(from, to, func(v float64) float64 { return v })
}

// Min is like [Curve.Max], for the least value.
func (c Curve) Min(from, to float64) Ordinate {
	return c.best(from, to, func(v float64) float64 { return -v })
}

// Peak is like [Curve.Max], for the value of greatest size. The value keeps its sign.
func (c Curve) Peak(from, to float64) Ordinate { return c.best(from, to, math.Abs) }

func (c Curve) best(from, to float64, score func(float64) float64) Ordinate {
	best, found := Ordinate{}, false
	consider := func(o Ordinate) {
		if !found || score(o.Value) > score(best.Value)+c.noise {
			best, found = o, true
		}
	}
	for i, in := range c.within(min(from, to), max(from, to)) {
		start := c.breaks[i]
		consider(Ordinate{in.From, c.value(i, in.From), Right})
		turns := c.pieces[i].turningPoints(in.From-start, in.To-start)
		for _, t := range turns.list() {
			if x := start + t; in.To-x > c.tolerance() {
				consider(Ordinate{x, c.value(i, x), Right})
			}
		}
		consider(Ordinate{in.To, c.value(i, in.To), Left})
	}
	if !found {
		consider(Ordinate{from, c.At(from, Left), Left})
		consider(Ordinate{from, c.At(from, Right), Right})
	}
	return best
}

// within yields each piece that reaches between from and to, with its share of that stretch.
func (c Curve) within(from, to float64) iter.Seq2[int, Interval] {
	return func(yield func(int, Interval) bool) {
		first, _ := slices.BinarySearch(c.breaks, from)
		for i := max(first-1, 0); i < len(c.pieces) && c.breaks[i] < to; i++ {
			in := Interval{max(from, c.breaks[i]), min(to, c.breaks[i+1])}
			if in.To-in.From > c.tolerance() && !yield(i, in) {
				return
			}
		}
	}
}

// Above returns the stretches where the curve is higher than level.
func (c Curve) Above(level float64) []Interval { return c.stretches(level, 1) }

// Below returns the stretches where the curve is lower than level.
func (c Curve) Below(level float64) []Interval { return c.stretches(level, -1) }

func (c Curve) stretches(level float64, sign int) []Interval {
	var found []Interval
	for _, r := range c.runs(level) {
		if r.sign == sign {
			found = append(found, r.Interval)
		}
	}
	return found
}

// Crossings returns the places where the curve passes or jumps from one side of level to the
// other. If it rests on the level on its way across, the place is where it arrives there.
func (c Curve) Crossings(level float64) []float64 {
	var found []float64
	var last run
	for _, r := range c.runs(level) {
		if r.sign == 0 {
			continue
		}
		if r.sign == -last.sign {
			found = append(found, last.To)
		}
		last = r
	}
	return found
}

// run is a stretch that lies wholly above (1), on (0) or below (-1) a level.
type run struct {
	Interval
	sign int
}

func (c Curve) runs(level float64) []run {
	var runs []run
	for i, p := range c.pieces {
		p[0] -= level
		start, h := c.breaks[i], c.breaks[i+1]-c.breaks[i]
		changes := p.signChanges(0, h)
		from := start
		for k := 0; k <= changes.n; k++ {
			to := c.breaks[i+1]
			if k < changes.n {
				to = start + changes.t[k]
			}
			rest := p.shifted(from - start)
			sign := signOf(denoise(rest.mean(to-from), c.noise))
			if n := len(runs); n > 0 && (runs[n-1].sign == sign || to-from <= c.tolerance()) {
				runs[n-1].To = to
				from = to
			} else if to-from > c.tolerance() {
				runs = append(runs, run{Interval{from, to}, sign})
				from = to
			}
		}
	}
	return runs
}

func signOf(v float64) int {
	switch {
	case v > 0:
		return 1
	case v < 0:
		return -1
	}
	return 0
}

// Points returns a polyline for drawing: both sides of each jump, every corner and turning
// point, and curved parts cut to about 1/divisions of the beam's length.
func (c Curve) Points(divisions int) []Ordinate {
	var points []Ordinate
	for i, p := range c.pieces {
		start, end := c.breaks[i], c.breaks[i+1]
		h := end - start
		if v := c.value(i, start); i == 0 || math.Abs(v-points[len(points)-1].Value) > c.noise {
			points = append(points, Ordinate{start, v, Right})
		}
		if p != (poly{p[0], p[1]}) {
			turns := p.turningPoints(0, h)
			inner := append([]float64{0}, h)
			for _, t := range turns.list() {
				inner = include(inner, t, c.tolerance())
			}
			n := math.Ceil(float64(divisions) * h / c.Length())
			for k := 1.0; k < n; k++ {
				inner = include(inner, h*k/n, c.tolerance())
			}
			for _, t := range inner[1 : len(inner)-1] {
				points = append(points, Ordinate{start + t, c.value(i, start+t), Right})
			}
		}
		points = append(points, Ordinate{end, c.value(i, end), Left})
	}
	return points
}

// over returns the curve from one place to another inside one piece, in the distance from the first.
func (c Curve) over(from, to float64) poly {
	i, _ := slices.BinarySearch(c.breaks, mul(from+to, 0.5))
	i = min(max(i-1, 0), len(c.pieces)-1)
	return c.pieces[i].shifted(from - c.breaks[i])
}

func zeroCurve(breaks []float64) Curve {
	return Curve{breaks: breaks, pieces: make([]poly, len(breaks)-1)}
}

// accumulate adds factor times d, all of whose breaks are among those of c.
func (c *Curve) accumulate(factor float64, d Curve) {
	for i := range c.pieces {
		p := d.over(c.breaks[i], c.breaks[i+1])
		c.pieces[i].add(factor, &p)
	}
	c.noise += mul(math.Abs(factor), d.noise)
}
