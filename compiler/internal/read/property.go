package read

import (
	"fmt"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// Common is what is known of the item that the block belongs to: all but its Inputs and Needs.
func (b *Block) Common() *design.Common { return &b.owner.common }

// Fail reports an error, which leaves the item out of the design.
func (b *Block) Fail(at diag.Span, message, hint string) { b.job.fail(at, message, hint) }

// Report is Fail for an error that is a diag.Diagnostic. It may be a warning.
func (b *Block) Report(err error) { b.job.report(err) }

// Abandon leaves the item out of the design for an error that has been reported elsewhere.
func (b *Block) Abandon() { b.job.failures++ }

// Failed reports whether the item has had an error. A rule between properties should keep quiet if so,
// because a value that could not be read is zero.
func (b *Block) Failed() bool { return b.job.failures > b.owner.failures }

// Has reports whether a property is given, in the block or through like. It does not read it.
func (b *Block) Has(key string) bool {
	l := b.find(key)
	return l != nil && l.statement != nil
}

func (b *Block) find(key string) *Line {
	for _, l := range b.lines {
		if l.property.Key == key {
			return l
		}
	}
	return nil
}

// Where is the place of a property's value, or else of the block.
func (b *Block) Where(key string) diag.Span {
	if l := b.find(key); l != nil {
		return l.Span
	}
	return b.Span
}

// Forbid reports a property that is given where it cannot apply: "KEY why". One that came through like is let be.
func (b *Block) Forbid(key, why string) {
	if l := b.find(key); l != nil && l.statement != nil && !l.inherited && !b.Failed() {
		b.Fail(l.statement.Key.Span, key+" "+why, "leave it out")
	}
}

// Require reports a property that is missing, and returns whether it is there.
func (b *Block) Require(key string) bool {
	switch {
	case b.Has(key):
		return true
	case b.garbled:
		b.job.failures++
	default:
		b.Fail(b.Span, fmt.Sprintf("this %s needs %s", b.noun(), key), "add "+b.property(key).Usage())
	}
	return false
}

func (b *Block) noun() string {
	if b.spec.Example == "" {
		return b.spec.Key + " block"
	}
	return b.spec.Key
}

func (b *Block) property(key string) *schema.Property {
	p := b.spec.Find(key)
	if p == nil {
		panic("the schema of " + b.spec.Key + " has no property " + key)
	}
	return p
}

// Each reads every line of a property that repeats or has a qualifier.
func (b *Block) Each(key string) []*Line {
	var found []*Line
	for _, l := range b.lines {
		if l.property.Key == key {
			l.read, found = true, append(found, l)
		}
	}
	if found == nil && b.property(key).Required {
		b.Require(key)
	}
	return found
}

// line reads a property's one line, or its default. It is nil if there is neither.
func (b *Block) line(key string) *Line {
	if l := b.find(key); l != nil {
		l.read = true
		return l
	}
	p := b.property(key)
	if p.Required {
		b.Require(key)
	}
	if p.Default == "" {
		return nil
	}
	l := &Line{block: b, property: p, read: true}
	l.setValues(b.job.defaultOf(p))
	l.Span = b.Span
	b.lines = append(b.lines, l)
	return l
}

func (j *job) defaultOf(p *schema.Property) []dsl.Value {
	values, known := j.defaults[p]
	if !known {
		var err error
		if values, err = dsl.ParseValues(p.Default, diag.Span{}); err != nil {
			panic("the default of " + p.Key + ": " + err.Error())
		}
		j.defaults[p] = values
	}
	return values
}

// List reads the values of a property, or of its default.
func (b *Block) List(key string) []Value {
	if l := b.line(key); l != nil {
		return l.Values
	}
	return nil
}

// Value reads the first value of a property. If there is none, every reader of the result gives zero.
func (b *Block) Value(key string) Value {
	if values := b.List(key); len(values) > 0 {
		return values[0]
	}
	return Value{}
}

// Block reads a nested block. It is nil if there is none.
func (b *Block) Block(key string) *Block {
	if l := b.line(key); l != nil {
		return l.Body
	}
	return nil
}

// Quantity is Value(key).Quantity().
func (b *Block) Quantity(key string) float64 { return b.Value(key).Quantity() }

// Count is Value(key).Count().
func (b *Block) Count(key string) int { return b.Value(key).Count() }

// Word is Value(key).Word().
func (b *Block) Word(key string) string { return b.Value(key).Word() }

// Choice is Value(key).Choice().
func (b *Block) Choice(key string) int { return b.Value(key).Choice() }

// Yes is Value(key).Yes().
func (b *Block) Yes(key string) bool { return b.Value(key).Yes() }

// Text is Value(key).Text().
func (b *Block) Text(key string) string { return b.Value(key).Text() }

// Quantities reads a list of from least to most quantities. It is empty, or has such a length.
func (b *Block) Quantities(key string, least, most int) []float64 {
	if l := b.line(key); l != nil {
		return l.Quantities(least, most)
	}
	return nil
}

// Quantities reads a line of from least to most quantities. After an error it gives least zeros.
func (l *Line) Quantities(least, most int) []float64 {
	if !l.Takes(least, most) {
		return make([]float64, least)
	}
	numbers := make([]float64, len(l.Values))
	for i, v := range l.Values {
		numbers[i] = v.Quantity()
	}
	return numbers
}

// Takes reports an error unless the line has from least to most values.
func (l *Line) Takes(least, most int) bool {
	n := len(l.Values)
	if least <= n && n <= most {
		return true
	}
	wanted := fmt.Sprintf("from %d to %d", least, most)
	if least == most {
		wanted = fmt.Sprint(least)
	} else if least+1 == most {
		wanted = fmt.Sprintf("%d or %d", least, most)
	}
	l.block.Fail(l.Span, fmt.Sprintf("%s takes %s values, not %d", l.property.Key, wanted, n), "write "+l.property.Usage())
	return false
}
