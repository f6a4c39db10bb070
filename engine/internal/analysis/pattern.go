package analysis

import (
	"math"
	"slices"
)

// Part is the share of a load case that lies on one span or overhang. Concentrated loads right
// over a support with beam on both sides belong to neither: they are a part with From equal to To.
type Part struct {
	Interval
	Result *Result
}

// SolveParts analyses a load case part by part, from left to right, leaving out unloaded parts.
func (m *Model) SolveParts(loads ...Load) ([]Part, error) {
	if err := m.checkLoads(loads); err != nil {
		return nil, err
	}
	var parts []Part
	for i, region := range m.regions {
		places := []Interval{region}
		if i > 0 {
			places = []Interval{{region.From, region.From}, region}
		}
		for _, place := range places {
			share := m.share(loads, place)
			if len(share) == 0 {
				continue
			}
			r, err := m.solve(share)
			if err != nil {
				return nil, err
			}
			parts = append(parts, Part{place, r})
		}
	}
	return parts, nil
}

// share returns as much of the loads as belongs to the part at a place.
func (m *Model) share(loads []Load, place Interval) []Load {
	var share []Load
	edges := m.edges()
	for _, l := range loads {
		from, to := snapTo(edges, l.from, m.tolerance()), snapTo(edges, l.to, m.tolerance())
		if l.kind == spread {
			if from, to = max(from, place.From), min(to, place.To); from < to {
				share = append(share, Varying(l.intensity(from), from, l.intensity(to), to))
			}
			continue
		}
		overSupport := slices.Contains(edges[1:len(edges)-1], from)
		if place.From <= from && from <= place.To && overSupport == (place.From == place.To) {
			share = append(share, l)
		}
	}
	return share
}

// Envelope is a load combination in which each part may be on or off.
// Without parts it is just Base, so unpatterned combinations can be treated alike.
type Envelope struct {
	Base  *Result // what is always there, already factored
	Parts []Part  // already factored: see [Envelope.With]
}

// With returns the envelope with more parts, each multiplied by factor.
func (e Envelope) With(factor float64, parts []Part) Envelope {
	e.Parts = slices.Clone(e.Parts)
	for _, p := range parts {
		e.Parts = append(e.Parts, Part{p.Interval, Combine(Term{factor, p.Result})})
	}
	return e
}

// Pattern says which of an envelope's parts are on.
type Pattern []bool

// Under returns the result of one pattern.
func (e Envelope) Under(pattern Pattern) *Result {
	var on []Term
	for i, p := range e.Parts {
		if pattern[i] {
			on = append(on, Term{1, p.Result})
		}
	}
	return Combine(Term{1, e.Base}, on...)
}

// Extreme is a greatest or least value over all patterns, with a pattern that gives it.
// Parts that make no difference to it are off.
type Extreme struct {
	Ordinate
	Pattern Pattern
}

// worst turns on each part whose effect has the given sign, and returns the total effect.
func (e Envelope) worst(sign int, effect func(*Result) float64) (float64, Pattern) {
	total, pattern := effect(e.Base), make(Pattern, len(e.Parts))
	for i, p := range e.Parts {
		if v := effect(p.Result); signOf(v) == sign {
			total, pattern[i] = total+v, true
		}
	}
	return total, pattern
}

// ReactionForce returns the greatest and least upward force at a support.
func (e Envelope) ReactionForce(support int) (greatest, least Extreme) {
	return e.reaction(support, Shear, func(r *Result) float64 { return r.Reactions[support].Force })
}

// ReactionMoment returns the greatest and least clockwise fixing moment at a support.
func (e Envelope) ReactionMoment(support int) (greatest, least Extreme) {
	return e.reaction(support, Moment, func(r *Result) float64 { return r.Reactions[support].Moment })
}

func (e Envelope) reaction(support int, like Quantity, effect func(*Result) float64) (greatest, least Extreme) {
	extreme := func(sign int) Extreme {
		v, pattern := e.worst(sign, effect)
		return Extreme{Ordinate{X: e.Base.Reactions[support].At, Value: denoise(v, e.noise(like))}, pattern}
	}
	return extreme(1), extreme(-1)
}

func (e Envelope) noise(q Quantity) float64 {
	noise := e.Base.curves[q].noise
	for _, p := range e.Parts {
		noise += p.Result.curves[q].noise
	}
	return noise
}

// Band is the greatest and least value of one diagram at every place, over all patterns.
type Band struct {
	Upper, Lower Curve

	envelope Envelope
	quantity Quantity
}

// Band returns the exact envelope of one diagram. At any place the worst pattern has just those
// parts on that add to the value there, so it changes only where a part's diagram changes sign.
func (e Envelope) Band(q Quantity) Band {
	base := e.Base.curves[q]
	if len(e.Parts) == 0 {
		return Band{base, base, e, q}
	}
	breaks := e.patternBreaks(q)
	b := Band{zeroCurve(breaks), zeroCurve(breaks), e, q}
	b.Upper.accumulate(1, base)
	b.Lower.accumulate(1, base)
	b.Upper.noise, b.Lower.noise = e.noise(q), e.noise(q)
	for _, part := range e.Parts {
		for i := range len(breaks) - 1 {
			p := part.Result.curves[q].over(breaks[i], breaks[i+1])
			if p.mean(breaks[i+1]-breaks[i]) > 0 {
				b.Upper.pieces[i].add(1, &p)
			} else {
				b.Lower.pieces[i].add(1, &p)
			}
		}
	}
	return b
}

// patternBreaks returns the breaks of all the results, and the parts' changes of sign.
func (e Envelope) patternBreaks(q Quantity) []float64 {
	breaks := slices.Clone(e.Base.breaks())
	for _, p := range e.Parts {
		breaks = p.Result.includeBreaks(breaks)
	}
	for _, p := range e.Parts {
		c := p.Result.curves[q]
		for i := range c.pieces {
			changes := c.pieces[i].signChanges(0, c.breaks[i+1]-c.breaks[i])
			for _, t := range changes.list() {
				breaks = include(breaks, c.breaks[i]+t, c.tolerance())
			}
		}
	}
	return breaks
}

// Max is [Curve.Max] over all patterns.
func (b Band) Max(from, to float64) Extreme { return b.extreme(1, b.Upper.Max(from, to)) }

// Min is [Curve.Min] over all patterns.
func (b Band) Min(from, to float64) Extreme { return b.extreme(-1, b.Lower.Min(from, to)) }

// Peak is [Curve.Peak] over all patterns. Of two values of equal size it returns the positive.
func (b Band) Peak(from, to float64) Extreme {
	greatest, least := b.Upper.Max(from, to), b.Lower.Min(from, to)
	if math.Abs(least.Value) > math.Abs(greatest.Value)+b.Upper.noise {
		return b.extreme(-1, least)
	}
	return b.extreme(1, greatest)
}

func (b Band) extreme(sign int, o Ordinate) Extreme {
	_, pattern := b.envelope.worst(sign, func(r *Result) float64 { return r.curves[b.quantity].At(o.X, o.Side) })
	return Extreme{o, pattern}
}
