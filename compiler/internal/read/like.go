package read

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
)

// bindItem matches an item with its schema, and adds what it takes through like.
// The item's block stays nil if its kind cannot be told.
func (j *job) bindItem(it *item, at diag.Span) bool {
	return j.resolve(&it.binding, it.statement.Name.Text, at, func() {
		model, sound := j.model(it)
		if it.kind == nil {
			return
		}
		it.block = j.bind(it.kind.Schema, it.statement, nil)
		it.block.garbled = it.block.garbled || !sound
		if model != nil {
			it.block.inherit(model.block)
		}
	})
}

// model finds the item that another is like, if any, and gives its kind to a row of a table that names none.
func (j *job) model(it *item) (model *item, sound bool) {
	s := it.statement
	i := slices.IndexFunc(s.Body, func(inner *dsl.Statement) bool {
		return len(inner.Key.Text) == len("like") && schema.Fold(inner.Key.Text) == "like" && len(inner.Values) > 0
	})
	if i < 0 {
		if s.Broken {
			j.failures++
		} else if it.kind == nil {
			j.fail(s.Name.Span, s.Name.Text+" has no kind", "give its kind, or an item that it is like")
		}
		return nil, true
	}
	name := s.Body[i].Values[0]
	if model = j.findItem(name.Verbatim(), name.Span()); model == nil {
		return nil, false
	}
	if model.scope != nil || it.scope != nil {
		j.fail(name.Span(), "a calc has no properties to take over", "read its names as CALC.name")
		return nil, false
	}
	sound = j.bindItem(model, name.Span())
	if model.block == nil {
		return nil, false
	}
	if it.kind == nil {
		it.kind = model.kind
	}
	return model, sound
}

// inherit adds the lines of another block that this one has a property for, and does not itself set.
func (b *Block) inherit(model *Block) {
	b.garbled = b.garbled || model.garbled
	if b.job.inherited += len(model.lines); b.job.inherited > maxInherited {
		b.garbled = true
		b.job.giveUp(b.Span, fmt.Sprintf("like copies too much: the limit is %d statements in a job", maxInherited))
		return
	}
	own := b.lines
	for _, from := range model.lines {
		p := b.spec.Find(from.property.Key)
		if from.statement == nil || p == nil || p.Load || p.Key == "like" || !sameSort(p, from.property) {
			continue
		}
		i := slices.IndexFunc(own, func(l *Line) bool {
			return l.property == p && (p.Repeats || l.qualifier() == from.qualifier()) || rivals(p, l.property)
		})
		switch {
		case i < 0:
			b.lines = append(b.lines, b.copyOf(from, p))
		case own[i].property == p && p.Type == schema.Nested && !p.Repeats:
			own[i].Body.inherit(from.Body)
		}
	}
}

// sameSort tells a beam's cover from a joint's.
func sameSort(a, b *schema.Property) bool {
	return a.Type == b.Type && a.Unit.Dimension == b.Unit.Dimension && a.Qualifier == b.Qualifier && (a.List || !b.List)
}

func (b *Block) copyOf(from *Line, p *schema.Property) *Line {
	l := &Line{Name: from.Name, Case: from.Case, Span: from.Span, block: b, property: p, statement: from.statement, inherited: true}
	l.setValues(from.statement.Values)
	if body := from.Body; body != nil {
		l.Body = &Block{Name: body.Name, Title: body.Title, Span: body.Span, job: b.job, spec: p.Block, owner: b.owner}
		l.Body.inherit(body)
	}
	return l
}

// Lend gives a block inside this one the properties that it shares with it and does not itself set.
func (b *Block) Lend(inner *Block) {
	inner.inherit(b)
	for _, l := range b.lines {
		if p := inner.spec.Find(l.property.Key); p != nil && !p.Load {
			l.read, l.inherited = true, true
		}
	}
}
