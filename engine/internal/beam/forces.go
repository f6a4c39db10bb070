package beam

import (
	"cmp"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// action is what acts at one place under one combination. Its values are magnitudes.
type action struct {
	combination   string
	at            float64
	place         string // names the rows of a table, in place of at
	compresses    flange
	moment, shear float64
	force         float64 // of a support or a point load
	onTop         bool    // the force bears on the top flange
	raised        bool    // IS 800:1984 lets the permissible stresses be raised
	peak          float64 // the greatest moment anywhere under the combination

	// diagram gives the moment of greatest size at a place, sagging positive. It is nil if that is not known.
	diagram   func(x float64, side analysis.Side) float64
	patterned bool // the diagram is an envelope
}

func (a action) where() string { return cmp.Or(a.place, metres(a.at)) }

// forces is where the checks get their actions. Each method gives those of every combination.
type forces interface {
	// moments gives the greatest moment that compresses a flange within a stretch, if there is any.
	moments(in interval, f flange) []action
	// shears gives the greatest shear.
	shears() []action
	// together gives the moment and shear at the place within a stretch that scores highest, if any
	// scores above zero. The score may jump where the shear passes the threshold.
	together(in interval, threshold float64, score func(action) float64) []action
	// bearings gives each reaction and point load, with the moment and shear beside it.
	bearings() []action
}

// strongest keeps, of the actions that do and do not raise stresses, the first of greatest size.
func strongest(actions []action, size func(action) float64) []action {
	var kept []action
	for _, a := range actions {
		switch i := slices.IndexFunc(kept, func(b action) bool { return b.raised == a.raised }); {
		case i < 0:
			kept = append(kept, a)
		case size(a) > size(kept[i])*(1+record.Tolerance):
			kept[i] = a
		}
	}
	return kept
}

func momentOf(a action) float64 { return a.moment }
func shearOf(a action) float64  { return a.shear }
func forceOf(a action) float64  { return a.force }

// put shows one value of an action, and names its combination for the checks that follow.
func (c *checker) put(s *sheet.Sheet, a action, symbol string, value float64, in unit.Unit, what string) {
	if c.unloaded {
		s.Unloaded(symbol)
		return
	}
	if s.Under(a.combination + pick(a.place == "", "", " at "+a.place)); s.Working() {
		what += " at " + a.where() + ", " + a.combination
	}
	s.Analysed(symbol, value, in, what)
}

func (c *checker) putMoment(s *sheet.Sheet, a action) {
	c.put(s, a, "M", a.moment, unit.KNM, a.compresses.moment())
}

func (c *checker) putShear(s *sheet.Sheet, a action) { c.put(s, a, "V", a.shear, unit.KN, "Shear") }

// stress works out a stress that follows from an action, if there is one.
func (c *checker) stress(s *sheet.Sheet, symbol string, rule sheet.Rule) {
	if c.unloaded {
		s.Unloaded(symbol)
	} else {
		s.Evaluate(rule.As(symbol))
	}
}

// worst is the first of the cases that fare worst under some rules. A rated beam's are compared under a uniform load.
func worst[T any](c *checker, s *sheet.Sheet, cases []T, rules func(*sheet.Sheet, T)) T {
	unloaded := c.unloaded
	c.unloaded = false
	defer func() { c.unloaded = unloaded }()
	return cases[s.Worst(len(cases), func(trial *sheet.Sheet, i int) { rules(trial, cases[i]) })]
}
