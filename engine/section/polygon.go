package section

import "math"

// mul is a product that the compiler may not fuse with a following addition.
// Fusing rounds once instead of twice, and only some processors do it, so every
// product that is added to something goes through here.
func mul(a, b float64) float64 { return float64(a * b) }

func square(a float64) float64 { return mul(a, a) }
func cube(a float64) float64   { return mul(a*a, a) }
func half(a float64) float64   { return mul(a, 0.5) }

// steady drops the last bits of a trigonometric result, which differ between
// processors. It also makes the sine and cosine of a right angle exact.
func steady(x float64) float64 { return mul(math.Round(x*(1<<40)), 1.0/(1<<40)) }

func sinCos(degrees float64) (sin, cos float64) {
	sin, cos = math.Sincos(math.Mod(degrees, 360) * math.Pi / 180)
	return steady(sin), steady(cos)
}

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(k float64) Point { return Point{mul(p.X, k), mul(p.Y, k)} }
func (p Point) dot(q Point) float64   { return mul(p.X, q.X) + mul(p.Y, q.Y) }
func (p Point) cross(q Point) float64 { return mul(p.X, q.Y) - mul(p.Y, q.X) }
func (p Point) length() float64       { return math.Sqrt(p.dot(p)) }
func (p Point) unit() Point           { return p.times(1 / p.length()) }

// turned rotates p anticlockwise about the origin.
func (p Point) turned(sin, cos float64) Point {
	return Point{mul(p.X, cos) - mul(p.Y, sin), mul(p.X, sin) + mul(p.Y, cos)}
}

// mapped returns a copy of loops with every point moved by f.
func mapped(loops []Loop, f func(Point) Point) []Loop {
	out := make([]Loop, len(loops))
	for i, loop := range loops {
		out[i] = Loop{Points: make([]Point, len(loop.Points)), Hole: loop.Hole}
		for j, p := range loop.Points {
			out[i].Points[j] = f(p)
		}
	}
	return out
}

// integrals are those of 1, x, y, x², y² and xy over a region.
type integrals struct{ area, x, y, xx, yy, xy float64 }

// sense is +1 or -1, so that a solid loop counts positive and a hole negative
// whichever way round its points run.
func (l Loop) sense() float64 {
	twice, p := 0.0, l.Points[len(l.Points)-1]
	for _, q := range l.Points {
		twice += p.cross(q)
		p = q
	}
	if (twice < 0) != l.Hole {
		return -1
	}
	return 1
}

// integrate applies Green's theorem edge by edge.
func integrate(loops []Loop) integrals {
	var sum integrals
	for _, loop := range loops {
		sense, p := loop.sense(), loop.Points[len(loop.Points)-1]
		for _, q := range loop.Points {
			c, s := mul(sense, p.cross(q)), p.plus(q)
			sum.area += c
			sum.x += mul(c, s.X)
			sum.y += mul(c, s.Y)
			sum.xx += mul(c, square(s.X)-mul(p.X, q.X))
			sum.yy += mul(c, square(s.Y)-mul(p.Y, q.Y))
			sum.xy += mul(c, mul(s.X, s.Y)+mul(p.X, p.Y)+mul(q.X, q.Y))
			p = q
		}
	}
	return integrals{half(sum.area), sum.x / 6, sum.y / 6, sum.xx / 12, sum.yy / 12, sum.xy / 24}
}

// above returns the area of the region above a level and its first moment about that level.
func above(loops []Loop, level float64) (area, moment float64) {
	for _, loop := range loops {
		sense, from := loop.sense(), loop.Points[len(loop.Points)-1]
		for _, to := range loop.Points {
			p, q := Point{from.X, from.Y - level}, Point{to.X, to.Y - level}
			from = to
			switch {
			case p.Y <= 0 && q.Y <= 0:
				continue
			case p.Y < 0:
				p = Point{crossing(p, q, 0), 0}
			case q.Y < 0:
				q = Point{crossing(p, q, 0), 0}
			}
			// An edge along the level adds nothing, so the loop need not be closed again.
			c := mul(sense, p.cross(q))
			area += c
			moment += mul(c, p.Y+q.Y)
		}
	}
	return half(area), moment / 6
}

// crossing returns the X at which the line through p and q meets a level.
func crossing(p, q Point, level float64) float64 {
	return p.X + mul(q.X-p.X, (level-p.Y)/(q.Y-p.Y))
}

// bounds returns the bottom left and top right corners of the box round loops.
func bounds(loops []Loop) (low, high Point) {
	low, high = loops[0].Points[0], loops[0].Points[0]
	for _, loop := range loops {
		for _, p := range loop.Points {
			low = Point{min(low.X, p.X), min(low.Y, p.Y)}
			high = Point{max(high.X, p.X), max(high.Y, p.Y)}
		}
	}
	return low, high
}

// clipped returns the part of a polygon on the side of a line where
// normal·p <= limit.
func clipped(points []Point, normal Point, limit float64) []Point {
	out, p := make([]Point, 0, len(points)), points[len(points)-1]
	for _, q := range points {
		a, b := normal.dot(p)-limit, normal.dot(q)-limit
		if a*b < 0 {
			out = append(out, p.plus(q.minus(p).times(a/(a-b))))
		}
		if b <= 0 {
			out = append(out, q)
		}
		p = q
	}
	return out
}
