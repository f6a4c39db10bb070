package beam

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// placesPerSpan is how finely a curved diagram is searched for the worst moment and shear together.
// Every corner, jump and turning point is searched as well.
const placesPerSpan = 100

// analysed is the forces that analysis finds in a beam with one section.
type analysed struct {
	*member
	*solution
	ownWeight float64
	states    []*state
}

// state is the beam under one combination.
type state struct {
	loads.Combination
	envelope      analysis.Envelope
	moment, shear analysis.Band
	peak          float64
}

var ownWeight = sheet.Define("w_s", "mass * 9.80665 m/s2", unit.KNPerM, "Own weight, added to the dead load", sheet.NoClause)

// analyse finds the forces, first settling where any plates stop, and shows them.
func (c *checker) analyse(s *sheet.Sheet) {
	if c.Forces != nil {
		c.useTable(s)
		return
	}
	weight := 0.0
	if !c.Weightless || !c.loading.rated {
		s.Heading("Loads and analysis")
	}
	if !c.Weightless {
		weight = s.Evaluate(ownWeight)
	}
	c.use(c.loading.uniform, c.loading.strength, weight)
	c.curtail(s)
	c.warnOfRelief(s)
	if s.Working() && !c.loading.rated {
		c.showAnalysis(s.Scope())
	}
}

// use takes the forces from a solution.
func (c *checker) use(sol *solution, combinations []loads.Combination, weight float64) {
	a := &analysed{member: c.member, solution: sol, ownWeight: weight}
	for _, in := range combinations {
		a.states = append(a.states, a.under(in))
	}
	c.analysed, c.forces = a, a
}

func (a *analysed) under(in loads.Combination) *state {
	e := a.envelope(in, a.ownWeight)
	st := &state{Combination: in, envelope: e, moment: e.Band(analysis.Moment), shear: e.Band(analysis.Shear)}
	st.peak = max(st.moment.Upper.Max(0, a.length).Value, -st.moment.Lower.Min(0, a.length).Value)
	return st
}

// greatest is the value of greatest size that a band has on one side of a place.
func greatest(b analysis.Band, x float64, side analysis.Side) float64 {
	upper, lower := b.Upper.At(x, side), b.Lower.At(x, side)
	return pick(upper >= -lower, upper, lower)
}

// raises reports whether stresses may be raised for an effect, whose value under the combination is total.
func (a *analysed) raises(st *state, total float64, effect func(*analysis.Result) float64) bool {
	if a.Code != design.IS800_1984 || !st.WindOrEarthquake() {
		return false
	}
	shares, effects := alone(dead), []design.Load{{Case: dead, Value: total}}
	for _, solved := range a.cases {
		if solved.Kind == design.Wind || solved.Kind == design.Earthquake {
			share := float64(st.Factor(solved.Case) * effect(solved.result))
			shares.Factors = append(shares.Factors, design.Factor{Case: solved.Case, Value: 1})
			effects = append(effects, design.Load{Case: solved.Case, Value: share})
			effects[0].Value -= share
		}
	}
	return shares.RaisesStresses(effects)
}

func (a *analysed) raisesAt(st *state, q analysis.Quantity, o analysis.Ordinate) bool {
	return a.raises(st, o.Value, func(r *analysis.Result) float64 { return r.Curve(q).At(o.X, o.Side) })
}

// bend is the action of a moment.
func (a *analysed) bend(st *state, o analysis.Ordinate) action {
	return action{
		combination: st.Name, at: o.X, compresses: pick(o.Value < 0, bottom, top), moment: math.Abs(o.Value),
		raised: a.raisesAt(st, analysis.Moment, o), peak: st.peak,
	}
}

func (a *analysed) moments(in interval, f flange) []action {
	var actions []action
	for _, st := range a.states {
		var o analysis.Ordinate
		if f == top {
			o = st.moment.Upper.Max(in.From, in.To)
		} else {
			o = st.moment.Lower.Min(in.From, in.To)
		}
		if act := a.bend(st, o); act.moment > 0 && act.compresses == f {
			act.diagram = func(x float64, side analysis.Side) float64 { return greatest(st.moment, x, side) }
			act.patterned = len(st.envelope.Parts) > 0
			if actions = append(actions, act); !act.raised {
				continue
			}
			if o, ok := a.unraised(st, in, analysis.Moment, pick(f == top, st.moment.Upper, st.moment.Lower), pick(f == top, 1.0, -1)); ok {
				actions = append(actions, a.bend(st, o))
			}
		}
	}
	return actions
}

// unraised finds the greatest value of one sign for which stresses may not be raised. Wind may be the main
// load at one place although it is not at the peak.
func (a *analysed) unraised(st *state, in interval, q analysis.Quantity, curve analysis.Curve, sign float64) (found analysis.Ordinate, ok bool) {
	for _, o := range a.places(st, in, 0) {
		if o.Value = curve.At(o.X, o.Side); sign*o.Value > sign*found.Value && !a.raisesAt(st, q, o) {
			found, ok = o, true
		}
	}
	return found, ok
}

func (a *analysed) shears() []action {
	var actions []action
	for _, st := range a.states {
		add := func(o analysis.Ordinate) bool {
			raised := a.raisesAt(st, analysis.Shear, o)
			actions = append(actions, action{combination: st.Name, at: o.X, shear: math.Abs(o.Value), raised: raised})
			return raised
		}
		if !add(st.shear.Peak(0, a.length).Ordinate) {
			continue
		}
		for _, sign := range []float64{1, -1} {
			if o, ok := a.unraised(st, a.whole(), analysis.Shear, pick(sign > 0, st.shear.Upper, st.shear.Lower), sign); ok {
				add(o)
			}
		}
	}
	return actions
}

func (a *analysed) together(in interval, threshold float64, score func(action) float64) []action {
	var actions []action
	for _, st := range a.states {
		best, highest := action{}, 0.0
		for _, place := range a.places(st, in, threshold) {
			shear := math.Abs(greatest(st.shear, place.X, place.Side))
			if shear < threshold*(1-record.Tolerance) {
				continue
			}
			for _, curve := range []analysis.Curve{st.moment.Upper, st.moment.Lower}[:1+min(len(st.envelope.Parts), 1)] {
				place.Value = curve.At(place.X, place.Side)
				act := a.bend(st, place)
				act.shear = shear
				if points := score(act); points > highest*(1+record.Tolerance) {
					best, highest = act, points
				}
			}
		}
		if highest > 0 {
			actions = append(actions, best)
		}
	}
	return actions
}

// places lists where to look within a stretch, on both sides of each jump.
func (a *analysed) places(st *state, in interval, threshold float64) []analysis.Ordinate {
	places := []analysis.Ordinate{{X: in.From, Side: analysis.Right}, {X: in.To, Side: analysis.Left}}
	add := func(x float64, side analysis.Side) {
		if x > in.From && x < in.To {
			places = append(places, analysis.Ordinate{X: x, Side: side})
		}
	}
	curves := []analysis.Curve{st.moment.Upper, st.shear.Upper, st.moment.Lower, st.shear.Lower}
	for _, curve := range curves[:2+2*min(len(st.envelope.Parts), 1)] {
		for _, o := range curve.Points(placesPerSpan * len(a.regions)) {
			add(o.X, o.Side)
		}
	}
	if threshold > 0 {
		for _, x := range slices.Concat(st.shear.Upper.Crossings(threshold), st.shear.Lower.Crossings(-threshold)) {
			add(x, analysis.Left)
			add(x, analysis.Right)
		}
	}
	return places
}

func (a *analysed) bearings() []action {
	var actions []action
	for _, st := range a.states {
		for i, support := range a.supports {
			// A reaction that holds the beam down may bear on either flange, and is checked like any other.
			up, down := st.envelope.ReactionForce(i)
			force := pick(up.Value >= -down.Value, up.Value, down.Value)
			act := a.beside(st, support.At)
			act.force, act.onTop = math.Abs(force), force < 0
			act.raised = a.raises(st, force, func(r *analysis.Result) float64 { return r.Reactions[i].Force })
			actions = append(actions, act)
		}
		for i, load := range a.applied {
			here := func(l design.BeamLoad) bool {
				return l.Shape == design.PointForce && math.Abs(l.From-load.From) < samePlace
			}
			if here(load) && slices.IndexFunc(a.applied, here) == i {
				actions = append(actions, a.pointLoad(st, load.From, here))
			}
		}
	}
	return actions
}

// pointLoad is the greatest action of the loads at one place, each live one being there or not.
func (a *analysed) pointLoad(st *state, x float64, here func(design.BeamLoad) bool) action {
	var effects []design.Load
	var down, up float64
	for _, l := range a.applied {
		if here(l) {
			effects = append(effects, design.Load{Case: l.Case, Value: l.Start})
			force, optional := float64(st.Factor(l.Case)*l.Start), l.Case.Kind == design.Live
			down, up = down+pick(optional, max(force, 0), force), up-pick(optional, min(force, 0), force)
		}
	}
	act := a.beside(st, x)
	act.force, act.onTop = max(down, up), down >= up
	act.raised = a.Code == design.IS800_1984 && st.RaisesStresses(effects)
	return act
}

// beside is the greatest moment and shear on either side of a place.
func (a *analysed) beside(st *state, x float64) action {
	act := a.bend(st, st.moment.Peak(x, x).Ordinate)
	act.shear = math.Abs(st.shear.Peak(x, x).Value)
	return act
}
