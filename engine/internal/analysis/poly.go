package analysis

import "math"

// degree is that of the deflection under a linearly varying load.
const degree = 5

// poly is a polynomial's coefficients, the constant first.
type poly [degree + 1]float64

// mul is a product rounded by itself. Some processors would otherwise fuse it with
// the sum that follows, and give other last digits.
func mul(a, b float64) float64 { return float64(a * b) }

func (p *poly) at(t float64) float64 {
	v := p[degree]
	for k := degree - 1; k >= 0; k-- {
		v = mul(v, t) + p[k]
	}
	return v
}

func (p *poly) derivative() (d poly) {
	for k := 1; k <= degree; k++ {
		d[k-1] = mul(p[k], float64(k))
	}
	return d
}

// integral returns start + factor ∫p, for a p of less than the full degree.
func (p *poly) integral(start, factor float64) poly {
	q := poly{start}
	for k := range degree {
		q[k+1] = mul(p[k], factor) / float64(k+1)
	}
	return q
}

// shifted returns q such that q(t) = p(t + by).
func (p *poly) shifted(by float64) poly {
	q := *p
	if by == 0 {
		return q
	}
	for i := range degree {
		for k := degree - 1; k >= i; k-- {
			q[k] += mul(q[k+1], by)
		}
	}
	return q
}

func (p *poly) add(factor float64, q *poly) {
	for k := range p {
		p[k] += mul(factor, q[k])
	}
}

// mean is the average of p from 0 to h.
func (p *poly) mean(h float64) float64 {
	var q poly
	for k := range p {
		q[k] = p[k] / float64(k+1)
	}
	return q.at(h)
}

// roots is a short rising list that needs no allocation.
type roots struct {
	t [degree]float64
	n int
}

func (r *roots) list() []float64 { return r.t[:r.n] }

// signChanges returns the places between lo and hi where p changes sign.
// Between two turning points there is at most one, so none is missed.
func (p *poly) signChanges(lo, hi float64) (found roots) {
	if *p == (poly{p[0]}) {
		return found
	}
	d := p.derivative()
	turns := d.signChanges(lo, hi)
	a, atA := lo, p.at(lo)
	for i := 0; i <= turns.n; i++ {
		b := hi
		if i < turns.n {
			b = turns.t[i]
		}
		atB := p.at(b)
		if atB == 0 {
			continue // a change of sign here shows at the next turning point
		}
		if atA != 0 && (atA < 0) != (atB < 0) {
			found.t[found.n] = p.rootBetween(&d, a, b, atA < 0)
			found.n++
		}
		a, atA = b, atB
	}
	return found
}

// turningPoints returns the places between lo and hi where p is locally greatest or least.
func (p *poly) turningPoints(lo, hi float64) roots {
	d := p.derivative()
	return d.signChanges(lo, hi)
}

// rootBetween is Newton's method, kept inside the bracket by halving it.
func (p *poly) rootBetween(derivative *poly, a, b float64, rising bool) float64 {
	enough := mul(1e-14, b-a)
	t := mul(a+b, 0.5)
	for range 100 {
		v := p.at(t)
		if v == 0 {
			break
		}
		if (v < 0) == rising {
			a = t
		} else {
			b = t
		}
		step := v / derivative.at(t)
		if math.Abs(step) <= enough || b-a <= enough {
			break
		}
		if t -= step; !(a < t && t < b) {
			t = mul(a+b, 0.5)
		}
	}
	return t
}
