package read

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// Value is one value of a line, or a piece of one. The zero value stands for a property that is not given.
type Value struct {
	source dsl.Value
	line   *Line
	index  int
	piece  bool
}

// Given reports whether there is a value, if only a default.
func (v Value) Given() bool { return v.line != nil }

// Empty reports whether there is nothing in it, as when nothing follows the word at which a value was cut.
func (v Value) Empty() bool { return v.source.Empty() }

// Span is the place of the value. That of a default is its block's.
func (v Value) Span() diag.Span {
	if v.line != nil && v.line.statement == nil {
		return v.line.Span
	}
	return v.source.Span()
}

// String gives the value as it was typed, without quotes: "B1.left", "A-B", "M20".
func (v Value) String() string { return v.source.Verbatim() }

// Fail reports an error at the value.
func (v Value) Fail(message, hint string) { v.line.block.Fail(v.Span(), message, hint) }

// Cut parts the value round a joining word, such as the "at" of "40 kN at 2 m".
// If the word is not there, after is not Given.
func (v Value) Cut(word string) (before, after Value, found bool) {
	left, right, found := v.source.Cut(word)
	if !found {
		return v, Value{}, false
	}
	return Value{left, v.line, v.index, true}, Value{right, v.line, v.index, true}, true
}

// Show sets how the report lists the value, in place of what was typed.
func (v Value) Show(text string) {
	if l := v.line; l != nil && !v.piece {
		if l.shown == nil {
			l.shown = make([]string, len(l.Values))
		}
		l.shown[v.index] = text
	}
}

// Is reports whether the value is one of its property's Words, however that is spelt.
func (v Value) Is(word string) bool { return v.Given() && v.keyword() == word }

// keyword gives the one of the property's Words that the value is, or "".
func (v Value) keyword() string {
	p := v.line.property
	words, synonyms := p.Choices(), p.Synonyms
	if p.Type == schema.YesNo {
		synonyms = yesNoSynonyms
	}
	if len(words) == 0 {
		return ""
	}
	word := matchWord(v.String(), words, synonyms)
	if word != "" {
		v.Show(word)
	}
	return word
}

var yesNoSynonyms = map[string]string{"true": "yes", "false": "no", "y": "yes", "n": "no"}

func matchWord(typed string, words []string, synonyms map[string]string) string {
	if slices.Contains(words, typed) {
		return typed
	}
	if strings.HasPrefix(typed, "-") {
		return ""
	}
	typed = schema.Fold(typed)
	for _, word := range words {
		if schema.Fold(word) == typed {
			return word
		}
	}
	for synonym, word := range synonyms {
		if schema.Fold(synonym) == typed {
			return word
		}
	}
	return ""
}

// Word reads one of the property's Words, and gives it as the schema spells it.
func (v Value) Word() string {
	if !v.Given() {
		return ""
	}
	word := v.keyword()
	if p := v.line.property; word == "" {
		words := p.Choices()
		v.Fail(fmt.Sprintf("%s is %s, not %s", p.Key, either(words), quote(v.String())), nearest.Hint(v.String(), words, ""))
	}
	return word
}

// Choice reads a word and gives its index among the property's Words; 0 if there is none.
func (v Value) Choice() int {
	if word := v.Word(); word != "" {
		return slices.Index(v.line.property.Words, word)
	}
	return 0
}

// Yes reads yes or no.
func (v Value) Yes() bool { return v.Word() == "yes" }

// Text reads text in quotes.
func (v Value) Text() string {
	if !v.Given() {
		return ""
	}
	text, ok := v.source.Text()
	if !ok {
		v.Fail(v.line.property.Key+" takes text in quotes", "write "+v.line.property.Key+" = "+quote(v.String()))
	}
	v.line.block.job.fits(dsl.Label{Text: text, Span: v.Span()}, maxTextLength)
	return text
}

// Quantity reads an expression with the property's dimension and range, in newtons and millimetres.
// One of the property's Words, such as auto, gives zero.
func (v Value) Quantity() float64 {
	if !v.Given() || v.keyword() != "" {
		return 0
	}
	p := v.line.property
	x := v.As(p.Unit, p.Range)
	if p.Most != 0 && x > p.Most*(1+1e-12) {
		v.Fail(fmt.Sprintf("%s cannot be more than %s", p.Key, orNone(p.Unit).Format(p.Most)), "")
		return 0
	}
	return x
}

// Count reads a whole number. One of the property's Words gives zero.
func (v Value) Count() int {
	x := v.Quantity()
	switch {
	case math.Abs(x-math.Round(x)) > 1e-9 || x != 0 && math.Round(x) == 0:
		v.Fail(v.line.property.Key+" must be a whole number", "")
	case math.Abs(x) > maxCount && v.line.property.Most == 0:
		v.Fail(fmt.Sprintf("%s cannot be more than %d", v.line.property.Key, maxCount), "")
	default:
		return int(math.Round(x))
	}
	return 0
}

// As reads an expression with the dimension of u, whatever the property's is.
func (v Value) As(u unit.Unit, r schema.Range) float64 {
	x, _ := v.AsOneOf(r, u)
	return x
}

// AsOneOf reads an expression with the dimension of one of the units, and tells which: -1 after an error.
// A mass is read as a weight.
func (v Value) AsOneOf(r schema.Range, units ...unit.Unit) (value float64, which int) {
	if !v.Given() {
		return 0, -1
	}
	tree, q, ok := v.evaluate()
	if !ok {
		return 0, -1
	}
	q, which, weighed := fit(q, units)
	if which < 0 {
		v.wrongDimension(tree, q, units)
		return 0, -1
	}
	if !v.inRange(q, r) {
		return 0, -1
	}
	v.showQuantity(tree, q, weighed)
	return q.Value, which
}

func (v Value) evaluate() (*formula.Node, unit.Quantity, bool) {
	j := v.line.block.job
	tree, err := v.source.Expression()
	if err != nil {
		j.report(err)
		return nil, unit.Quantity{}, false
	}
	if _, defined := j.lets.symbols[tree.Text]; tree.Kind == formula.Name && !defined && !strings.Contains(tree.Text, ".") {
		v.unknownWord(tree.Text)
		return nil, unit.Quantity{}, false
	}
	q, ok := j.evaluate(tree)
	return tree, q, ok
}

// unknownWord reports a value that is one word, which may have been meant for a word of the property.
func (v Value) unknownWord(word string) {
	j, p := v.line.block.job, v.line.property
	if strings.EqualFold(word, "auto") {
		v.Fail(p.Key+" cannot be auto here", "write "+p.Usage())
		return
	}
	j.unknown(v.Span(), "name", word, func() []string { return slices.Concat(p.Words, sortedKeys(j.lets.symbols)) },
		"define it with let, or write "+p.Usage())
}

func orNone(u unit.Unit) unit.Unit {
	if u.Size == 0 {
		return unit.None
	}
	return u
}

var gravity, _ = unit.Parse("mm/s2")

// fit finds the unit whose dimension a quantity has, or has once it is weighed.
func fit(q unit.Quantity, units []unit.Unit) (fitted unit.Quantity, which int, weighed bool) {
	for i, u := range units {
		isAngle := q.Unit == unit.Deg || q.Unit.Name == "rad"
		if u.Dimension == q.Unit.Dimension && (isAngle == (u == unit.Deg) || q.Value == 0) {
			return q, i, false
		}
	}
	for i, u := range units {
		if !q.Unit.Dimension.Plain() && u.Dimension == q.Unit.Dimension.Times(gravity.Dimension) {
			return unit.Quantity{Value: q.Value * unit.Gravity, Unit: u}, i, true
		}
	}
	if q.Value == 0 && q.Unit == unit.None {
		return unit.Quantity{Unit: orNone(units[0])}, 0, false
	}
	return q, -1, false
}

func (v Value) wrongDimension(tree *formula.Node, q unit.Quantity, units []unit.Unit) {
	var wanted, spelt []string
	for _, u := range units {
		wanted, spelt = append(wanted, describe(u)), append(spelt, tree.String()+" "+u.Name)
	}
	key := v.line.property.Key
	if q.Unit != unit.None {
		v.Fail(fmt.Sprintf("%s needs %s here, not %s", key, either(wanted), describe(q.Unit)), "write "+v.line.property.Usage())
		return
	}
	if units[0].Dimension == unit.MM.Dimension && len(units) == 1 {
		spelt = []string{tree.String() + " mm", tree.String() + " m"}
	}
	hint := "write " + either(spelt)
	if !isLiteral(tree) {
		hint = "give one of its numbers a unit, such as " + units[0].Name
	}
	v.Fail(fmt.Sprintf("%s needs a unit: it is %s", key, either(wanted)), hint)
}

func describe(u unit.Unit) string {
	if u == unit.Deg || u.Name == "rad" {
		return "an angle"
	}
	return u.Dimension.String()
}

func (v Value) inRange(q unit.Quantity, r schema.Range) bool {
	const least = 1e-9
	switch x, key := q.Value, v.line.property.Key; {
	case q.Unit.Dimension == unit.MM.Dimension && math.Abs(x) > maxLength:
		v.Fail(key+" is too long: the limit is 10 km", "check its unit")
	case r == schema.Positive && x < least:
		v.Fail(key+" must be more than zero", "")
	case r == schema.NotNegative && x < 0:
		v.Fail(key+" cannot be negative", "")
	default:
		return true
	}
	return false
}

func isLiteral(n *formula.Node) bool {
	return n.Kind == formula.Number || n.Kind == formula.Negate && n.Args[0].Kind == formula.Number
}

// showQuantity lists an expression with its result.
func (v Value) showQuantity(tree *formula.Node, q unit.Quantity, weighed bool) {
	if isLiteral(tree) && !weighed {
		return
	}
	text := tree.String() + " = " + q.Unit.Format(q.Value)
	if weighed {
		text += " as a weight"
	}
	if v.Show(text); v.piece && !slices.Contains(v.line.worked, text) {
		v.line.worked = append(v.line.worked, text)
	}
}
