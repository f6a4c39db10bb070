package sheet

import (
	"math"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Outcome is the verdict of rules that were tried without being recorded.
type Outcome struct {
	Status      record.Status
	Utilisation float64
	Headline    *record.Check    // its ID, description, demand, capacity and utilisation; nil if there is no check
	Refusal     *diag.Diagnostic // set, with the status Fail, if the rules refused
}

// Passes reports whether nothing failed and nothing was refused.
func (o Outcome) Passes() bool { return o.Status != record.Fail }

// Worse reports whether o is worse than other: a refusal is worst, then a failure, then the greater utilisation.
func (o Outcome) Worse(other Outcome) bool {
	if (o.Refusal != nil) != (other.Refusal != nil) {
		return o.Refusal != nil
	}
	if o.Passes() != other.Passes() {
		return other.Passes()
	}
	return o.Utilisation > other.Utilisation*(1+record.Tolerance)
}

// Try runs rules on a scope that records nothing and leaves this sheet as it was.
func (s *Sheet) Try(rules func(*Sheet)) Outcome { return s.try(rules, false) }

// Passes is a quicker Try for searches: it stops at the first check that fails.
func (s *Sheet) Passes(rules func(*Sheet)) bool { return s.try(rules, true).Passes() }

func (s *Sheet) try(rules func(*Sheet), hasty bool) Outcome {
	trial := &Sheet{parent: s, page: &page{common: s.common, item: &record.Item{}, trial: true, hasty: hasty}}
	if refused := trial.apply(rules); refused != nil {
		return Outcome{Status: record.Fail, Utilisation: math.Inf(1), Refusal: refused}
	}
	return Outcome{Status: trial.item.Status, Utilisation: trial.item.Utilisation, Headline: trial.item.Headline}
}

// Worst tries rules for each of n cases and returns the first of those that fare worst.
func (s *Sheet) Worst(n int, rules func(trial *Sheet, i int)) int {
	if n == 1 {
		return 0
	}
	at, worst := 0, Outcome{}
	for i := range n {
		if o := s.Try(func(trial *Sheet) { rules(trial, i) }); i == 0 || o.Worse(worst) {
			at, worst = i, o
		}
	}
	return at
}

// NearestMiss tries rules for n candidates of which none passes. It returns the first that is strong enough,
// and so fails only on detailing, or else the one with the least utilisation.
func (s *Sheet) NearestMiss(n int, rules func(trial *Sheet, i int)) (at int, best Outcome) {
	for i := 0; i < n && (i == 0 || best.Utilisation > 1); i++ {
		if o := s.Try(func(trial *Sheet) { rules(trial, i) }); i == 0 || best.Refusal != nil || best.Worse(o) {
			at, best = i, o
		}
	}
	return at, best
}

// Compute runs steps that are needed for a choice but are not to be recorded. Unlike Try, a refusal
// among them ends the item.
func (s *Sheet) Compute(steps func(*Sheet)) {
	if o := s.Try(steps); o.Refusal != nil {
		panic(refusal{*o.Refusal})
	}
}

// Trial reports whether only the checks are wanted, so that rules may skip what leads only to a warning.
func (s *Sheet) Trial() bool { return s.trial }

// Hasty reports whether the first failure ends the rules, as under Passes. They may then begin with a
// cheap check that anything which passes the rest must also pass.
func (s *Sheet) Hasty() bool { return s.hasty }
