package content

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// DatumTerms appends "symbol = value".
func DatumTerms(terms []mathset.Term, d *record.Datum) []mathset.Term {
	return append(terms, mathset.Term{Symbol: d.Symbol}, mathset.Term{Relation: "=", Number: d.Value})
}

// StepTerms appends "symbol = formula = substitution = result", less any link that only repeats another.
func StepTerms(terms []mathset.Term, s *record.Step) []mathset.Term {
	return expression(append(terms, mathset.Term{Symbol: s.Symbol}), "=", &s.Expression, true)
}

var negations = map[string]string{"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}

// CheckTerms appends the two sides of a check, with the relation that truly stands between them.
// A rated check has only its capacity, and a rule in words has nothing.
func CheckTerms(terms []mathset.Term, c *record.Check) []mathset.Term {
	switch {
	case c.Right.Formula == nil:
		return terms
	case c.Status == record.Rated:
		return expression(terms, "", &c.Right, false)
	}
	relation := c.Relation
	if c.Status == record.Fail {
		relation = negations[relation]
	}
	return expression(expression(terms, "", &c.Left, false), relation, &c.Right, false)
}

func expression(terms []mathset.Term, relation string, e *record.Expression, bold bool) []mathset.Term {
	n := e.Formula
	if isResult(n, e.Result) {
		n = nil
	}
	if n != nil {
		terms, relation = append(terms, mathset.Term{Relation: relation, Formula: n}), "="
		if len(e.Operands) > 0 && (n.Kind != formula.Name || e.Operands[0].Value.Unit != e.Result.Unit) {
			terms = append(terms, mathset.Term{Relation: "=", Formula: n, Values: e})
		}
	}
	return append(terms, mathset.Term{Relation: relation, Number: e.Result, Bold: bold})
}

// isResult reports whether a formula is no more than its result, however many zeros it was typed with.
func isResult(n *formula.Node, result unit.Printed) bool {
	sign := ""
	if n.Kind == formula.Negate {
		sign, n = "-", n.Args[0]
	}
	if n.Kind != formula.Number || n.Unit.Name != result.Unit {
		return false
	}
	typed, _ := strconv.ParseFloat(sign+n.Text, 64)
	shown, _ := strconv.ParseFloat(result.Number, 64)
	return typed == shown
}

// Sides gives a check's demand and capacity as its line prints them. Either is empty if it has none.
func Sides(c *record.Check) (demand, capacity unit.Printed) {
	switch {
	case c.Status == record.Rated:
		return unit.Printed{}, c.Unit.Print(c.Capacity, unit.Digits)
	case c.Relation == "":
		return unit.Printed{}, unit.Printed{}
	case c.Right.Formula == nil:
		return c.Unit.Print(c.Demand, unit.Digits), c.Unit.Print(c.Capacity, unit.Digits)
	case c.Relation[0] == '>':
		return c.Right.Result, c.Left.Result
	}
	return c.Left.Result, c.Right.Result
}

// OpeningChecks gives the checks that an item's opening table lists, and how many detailing rules are
// met and so left to the working.
func OpeningChecks(it *record.Item) (listed []*record.Check, met int) {
	listed = slices.DeleteFunc(slices.Clone(it.Checks), func(c *record.Check) bool { return c.Detailing && c.Status != record.Fail })
	return listed, len(it.Checks) - len(listed)
}

// RulesMet says that the detailing rules which OpeningChecks leaves out are met.
func RulesMet(listed []*record.Check, met int) string {
	other := ""
	if slices.ContainsFunc(listed, func(c *record.Check) bool { return c.Detailing }) {
		other = "other "
	}
	if met == 1 {
		return "The " + other + "detailing rule checked below is met."
	}
	return fmt.Sprintf("The %d %sdetailing rules checked below are met.", met, other)
}

// Source is what stands in the clause column of a datum.
func Source(d *record.Datum, code string) string {
	if d.Sort == record.Chosen && d.Clause == (record.Clause{}) {
		return "chosen"
	}
	return Reference(d.Clause, code)
}

// Reference is a clause as a line of an item cites it: without the standard if that is the item's own code.
func Reference(c record.Clause, code string) string {
	if c.Standard == code && c.Place != "" {
		return c.Place
	}
	return c.String()
}

// Origin is the mark of an input that the designer did not simply state.
func Origin(o design.Origin) string { return [...]string{"", "assumed", "chosen", "overridden"}[o] }
