// Package loads forms the combinations of load cases and shows them on the sheet.
package loads

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Combination is a set of cases that act together, each with its factor.
type Combination struct {
	Name    string // "1.5 DL + 1.5 LL"
	Factors []design.Factor
	Clause  record.Clause
}

// Factor is the factor on a case, or zero if the case is not in the combination.
func (c Combination) Factor(of design.Case) float64 {
	for _, f := range c.Factors {
		if f.Case == of {
			return f.Value
		}
	}
	return 0
}

// Has reports whether the combination holds a case of any of the kinds.
func (c Combination) Has(kinds ...design.LoadKind) bool {
	return slices.ContainsFunc(c.Factors, func(f design.Factor) bool { return slices.Contains(kinds, f.Case.Kind) })
}

// WindOrEarthquake reports whether wind or earthquake is in the combination.
func (c Combination) WindOrEarthquake() bool { return c.Has(design.Wind, design.Earthquake) }

// Total is the combined effect, for searches; Record gives the one that is reported.
// Effects that cancel but for binary rounding give zero.
func (c Combination) Total(effects []design.Load) float64 {
	var total, size float64
	for _, effect := range effects {
		term := float64(c.Factor(effect.Case) * effect.Value)
		total, size = total+term, max(size, math.Abs(term))
	}
	if math.Abs(total) < 1e-12*size {
		return 0
	}
	return total
}

// RaisesStresses reports whether IS 800:1984 lets permissible stresses be raised for an action made up
// of these effects. Wind or earthquake must add to the action, and wind must not be the main load, which
// is taken to mean that its effect is greater than that of all the other loads together.
func (c Combination) RaisesStresses(effects []design.Load) bool {
	var wind, earthquake, others float64
	for _, effect := range effects {
		switch term := float64(c.Factor(effect.Case) * effect.Value); effect.Case.Kind {
		case design.Wind:
			wind += term
		case design.Earthquake:
			earthquake += term
		default:
			others += term
		}
	}
	adds := (wind+earthquake)*(wind+earthquake+others) > 0
	return adds && math.Abs(wind) <= math.Abs(others+earthquake)*(1+record.Tolerance)
}

// Without is the combination less the cases of one kind. It is false if nothing is left.
func (c Combination) Without(kind design.LoadKind) (Combination, bool) {
	factors := slices.DeleteFunc(slices.Clone(c.Factors), func(f design.Factor) bool { return f.Case.Kind == kind })
	return Combination{Name: nameOf(factors), Factors: factors, Clause: c.Clause}, len(factors) > 0
}

// Raised is the combination with its dead load multiplied by one factor, and all other loads by another.
func (c Combination) Raised(dead, others float64, clause record.Clause) Combination {
	factors := slices.Clone(c.Factors)
	for i, f := range factors {
		if f.Case.Kind == design.Dead {
			factors[i].Value *= dead
		} else {
			factors[i].Value *= others
		}
	}
	return Combination{Name: nameOf(factors), Factors: factors, Clause: clause}
}

// Cases lists the cases of some loads, each once, in a fixed order.
func Cases(lists ...[]design.Load) []design.Case {
	var cases []design.Case
	for _, list := range lists {
		for _, load := range list {
			cases = append(cases, load.Case)
		}
	}
	return ordered(cases)
}

func ordered(cases []design.Case) []design.Case {
	return slices.Compact(slices.SortedFunc(slices.Values(cases), compareCases))
}

func compareCases(a, b design.Case) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), strings.Compare(a.Variant, b.Variant),
		strings.Compare(a.Place, b.Place), strings.Compare(a.Rows, b.Rows))
}

// Of is the sum of the loads of one case.
func Of(list []design.Load, c design.Case) float64 {
	return Combination{Factors: []design.Factor{{Case: c, Value: 1}}}.Total(list)
}

// Scaled is the loads, each multiplied by a factor.
func Scaled(list []design.Load, factor float64) []design.Load {
	scaled := slices.Clone(list)
	for i := range scaled {
		scaled[i].Value *= factor
	}
	return scaled
}

var kinds = [...]struct{ short, words string }{
	design.Dead: {"DL", "Dead load"}, design.Live: {"LL", "Live load"}, design.Wind: {"WL", "Wind"},
	design.Earthquake: {"EL", "Earthquake"}, design.Snow: {"SL", "Snow"}, design.Crane: {"CL", "Crane load"},
	design.Erection: {"ER", "Erection load"}, design.Temperature: {"TL", "Temperature"},
	design.Combined: {"design", "Design load"},
}

// Short is a case as a combination's name shows it: "DL", "WL (uplift)".
func Short(c design.Case) string {
	switch {
	case c.Kind == design.Combined && c.Variant != "":
		return c.Variant
	case c.Kind == design.Combined:
		return "design load"
	case c.Variant != "":
		return kinds[c.Kind].short + " (" + c.Variant + ")"
	}
	return kinds[c.Kind].short
}

// Words is a case in prose: "Wind (uplift)".
func Words(c design.Case) string {
	if c.Variant == "" {
		return kinds[c.Kind].words
	}
	return kinds[c.Kind].words + " (" + c.Variant + ")"
}

// Symbol is the symbol for one case's share of an action: T_DL for T. No combination holds two cases of
// one kind unless the designer's does, so the variant is left out where it is an imported name.
func Symbol(action string, c design.Case) string {
	if c.Variant == "" || c.Kind == design.Combined {
		return action + "_" + kinds[c.Kind].short
	}
	return action + "_" + kinds[c.Kind].short + "_" + c.Variant
}

func nameOf(factors []design.Factor) string {
	if len(factors) > 0 && factors[0].Case.Place != "" {
		return sum(factors, " ", Short) + " at " + factors[0].Case.Place
	}
	return sum(factors, " ", Short)
}

// sum writes factors as a sum of terms, with times between each factor and its case.
func sum(factors []design.Factor, times string, name func(design.Case) string) string {
	var text strings.Builder
	for i, f := range factors {
		switch {
		case f.Value < 0 && i == 0:
			text.WriteString("-")
		case f.Value < 0:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		if size := math.Abs(f.Value); size != 1 {
			text.WriteString(strconv.FormatFloat(size, 'f', -1, 64) + times)
		}
		text.WriteString(name(f.Case))
	}
	return text.String()
}
