package sheet

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

type nature uint8

const (
	strength  nature = iota // has a utilisation, and shows that the item carries its load
	limit                   // has a utilisation, but needs no load
	detailing               // only passes or fails
)

// Criterion is a comparison that must hold. Its methods return changed copies.
type Criterion struct {
	source      *source
	nature      nature
	id          string
	description string
	clause      record.Clause
	renames     renames
	remedy      string
	own         bool
}

// Strength declares a check of an action or a deflection against a capacity: "T <= T_dg".
// The id is promised for good; the description fits a narrow column: "Yielding".
func Strength(id, text, description string, clause record.Clause) Criterion {
	return Criterion{source: &source{text: text}, id: id, description: description, clause: clause}
}

// Limit declares a check, such as slenderness, that has a utilisation whether or not there is a load.
func Limit(id, text, description string, clause record.Clause) Criterion {
	c := Strength(id, text, description, clause)
	c.nature = limit
	return c
}

// Detailing declares a rule that only passes or fails: "p >= p_min". The value that the designer controls
// stands on the left, so that a failure can say what would pass.
func Detailing(id, text, description string, clause record.Clause) Criterion {
	c := Strength(id, text, description, clause)
	c.nature = detailing
	return c
}

// OwnCheck makes a criterion of a comparison that the designer wrote.
func OwnCheck(id string, tree *formula.Node, description, reference string) Criterion {
	return Criterion{source: &source{tree: tree}, id: id, description: description,
		clause: record.Clause{Place: reference}, own: true}
}

// With puts other symbols in the comparison's, in pairs.
func (c Criterion) With(pairs ...string) Criterion {
	c.renames = slices.Concat(pairs, c.renames)
	return c
}

// As gives the check another id and description.
func (c Criterion) As(id, description string) Criterion {
	c.id, c.description = id, description
	return c
}

// Per gives the check another clause.
func (c Criterion) Per(clause record.Clause) Criterion {
	c.clause = clause
	return c
}

// Remedy says what would mend a failure: "Use at least 5 bolts."
func (c Criterion) Remedy(text string) Criterion {
	c.remedy = text
	return c
}

// Check makes a comparison, records it and reports whether it holds. If its left side needs an action
// that is Unloaded, the capacity on its right is rated instead.
func (s *Sheet) Check(c Criterion) bool {
	if err := c.source.compile(); err != nil {
		s.broken(c.own, c.description, err)
	}
	check := &record.Check{ID: c.id, Description: c.description, Own: c.own, Clause: c.clause,
		Detailing: c.nature == detailing, Relation: c.source.tree.Text}
	right := s.work(c.source.programs[1], c.renames, c.own, c.description)
	if s.lacksAction(c) {
		s.rate(check, c, right)
	} else {
		s.compare(check, c, s.work(c.source.programs[0], c.renames, c.own, c.description), right)
	}
	return s.enter(check, c.nature)
}

// Require records a detailing rule that is stated in words, and whether it is met.
func (s *Sheet) Require(met bool, id, description string, clause record.Clause, remedy string) bool {
	check := &record.Check{ID: id, Description: description, Clause: clause, Detailing: true, Status: record.Pass, Unit: unit.None}
	if !met {
		check.Status, check.Remedy = record.Fail, remedy
	}
	return s.enter(check, detailing)
}

func (s *Sheet) enter(check *record.Check, n nature) bool {
	s.item.Checks = append(s.item.Checks, check)
	s.add(check)
	if n == strength || check.Status == record.Fail {
		s.item.Status = max(s.item.Status, check.Status)
	}
	if check.Status == record.Fail && s.hasty {
		panic(failure{})
	}
	return check.Status != record.Fail
}

func (s *Sheet) lacksAction(c Criterion) bool {
	return slices.ContainsFunc(c.source.programs[0].Names(), func(name string) bool {
		b, _ := s.find(c.renames.apply(name))
		return b.absent
	})
}

func (s *Sheet) rate(check *record.Check, c Criterion, right worked) {
	check.Status, check.Capacity = record.Rated, right.value
	if s.trial {
		return
	}
	check.Unit = s.sideUnit(c, right.tree())
	if s.working {
		check.Left.Formula = c.renames.tree(c.source.tree.Args[0])
		check.Right = right.printed(check.Unit, unit.Digits)
	}
}

func (s *Sheet) compare(check *record.Check, c Criterion, left, right worked) {
	check.Demand, check.Capacity = left.value, right.value
	if check.Relation[0] == '>' {
		check.Demand, check.Capacity = right.value, left.value
	}
	check.Status = record.Fail
	if holds(check.Relation, check.Demand, check.Capacity) {
		check.Status = record.Pass
	}
	ordered := check.Relation[0] == '<' || check.Relation[0] == '>'
	if ratio := check.Demand / check.Capacity; c.nature != detailing && ordered && check.Capacity > 0 && ratio >= 0 && !math.IsInf(ratio, 0) {
		check.HasUtilisation, check.Utilisation = true, ratio
	}
	if c.nature == strength {
		check.Combination = s.combination
	}
	if s.trial {
		return
	}
	if _, err := c.renames.tree(c.source.tree).Dimension(s.Quantity); err != nil {
		s.broken(c.own, c.description, err)
	}
	if check.Unit = s.sideUnit(c, left.tree()); check.Unit == unit.None {
		check.Unit = s.sideUnit(c, right.tree())
	}
	digits := tellingDigits(check, left.value, right.value)
	if s.working {
		check.Left, check.Right = left.printed(check.Unit, digits), right.printed(check.Unit, digits)
	}
	if check.Status == record.Fail {
		check.Remedy = c.remedyFor(check, left, right.value, digits)
	}
}

func (s *Sheet) sideUnit(c Criterion, side *formula.Node) unit.Unit {
	if side.Kind == formula.Name {
		q, _ := s.Quantity(side.Text)
		return q.Unit
	}
	d, err := side.Dimension(s.Quantity)
	if err == nil && d.Plain() && !c.own {
		return unit.None
	}
	q, err := formula.Evaluate(side, s.Quantity)
	if err != nil {
		s.broken(c.own, c.description, err)
	}
	return q.Unit
}

// holds compares a demand with a capacity, taking values that differ by binary rounding alone as equal.
func holds(relation string, demand, capacity float64) bool {
	equal := math.Abs(demand-capacity) <= record.Tolerance*math.Abs(capacity)
	switch relation {
	case "==":
		return equal
	case "!=":
		return !equal
	case "<", ">":
		return demand < capacity && !equal
	}
	return demand < capacity || equal
}

// tellingDigits is how many digits it takes for the two sides, as printed, to bear out the verdict.
func tellingDigits(check *record.Check, left, right float64) int {
	for digits := unit.Digits; ; digits++ {
		demand, capacity := read(check.Unit.Print(left, digits), check.Unit), read(check.Unit.Print(right, digits), check.Unit)
		if check.Relation[0] == '>' {
			demand, capacity = capacity, demand
		}
		if holds(check.Relation, demand, capacity) == (check.Status == record.Pass) || digits == mostDigits {
			return digits
		}
	}
}

func (c Criterion) remedyFor(check *record.Check, left worked, bound float64, digits int) string {
	if c.remedy != "" || c.nature != detailing {
		return c.remedy
	}
	words, toward := "at most", -1.0
	if check.Relation[0] == '>' {
		words, toward = "at least", 1
	}
	// The value offered must itself pass, so it is rounded away from the failing side.
	offered := check.Unit.Print(bound, digits)
	if value := read(offered, check.Unit); (bound-value)*toward > record.Tolerance*math.Abs(bound) {
		offered = check.Unit.Print(value+toward*check.Unit.Of(lastDigit(offered.Number, digits)), digits)
	}
	return "Make $" + left.tree().String() + "$ " + words + " " + offered.String() + "."
}

// conclude finds the item's utilisation and headline.
func conclude(item *record.Item) {
	for _, check := range item.Checks {
		item.Utilisation = max(item.Utilisation, check.Utilisation)
		if weight(check) > weight(item.Headline) {
			item.Headline = check
		}
	}
}

// weight ranks checks for the headline: a failure with no ratio, then by ratio. Any failure outranks any pass.
func weight(check *record.Check) float64 {
	switch {
	case check == nil:
		return -1
	case check.Status == record.Fail && !check.HasUtilisation:
		return math.Inf(1)
	case check.Status == record.Fail:
		return 1 + check.Utilisation
	case check.HasUtilisation:
		return check.Utilisation
	}
	return -1
}
