package read

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// Block is the statements of one block, matched with its schema. Reading a property lists it, or its
// default, among the item's inputs. A property that is given but never read is an error.
type Block struct {
	Name, Title dsl.Label
	Span        diag.Span // of its name, or else its key

	job     *job
	spec    *schema.Block
	owner   *owner
	lines   []*Line
	garbled bool // a statement could not be matched, and may be the one that seems to be missing
	apart   bool // its inputs are not those of the block round it
}

// owner is what the blocks of one item, or of another top-level statement, share.
type owner struct {
	common   design.Common
	edition  section.Edition
	variants []design.Case // of the load cases named so far
	failures int           // the job's count when reading began
}

// Line is one statement of a block.
type Line struct {
	Name   dsl.Label   // the qualifier
	Case   design.Case // the qualifier, if it is a load case
	Values []Value
	Body   *Block    // of a nested block
	Span   diag.Span // of the first value, or of the key of a block

	block     *Block
	property  *schema.Property
	statement *dsl.Statement // nil for a default
	inherited bool
	read      bool
	shown     []string // each value as the report lists it, where that is not as typed
	worked    []string // the expressions inside longer values, with their results
}

// bind matches the body of a statement with a schema.
func (j *job) bind(spec *schema.Block, s *dsl.Statement, o *owner) *Block {
	if o == nil {
		o = &owner{failures: j.failures}
	}
	b := &Block{Name: s.Name, Title: s.Title, Span: s.Key.Span, job: j, spec: spec, owner: o, garbled: s.Broken}
	if s.Name.Given() {
		b.Span = s.Name.Span
	}
	if s.Broken {
		j.failures++
	}
	j.fits(s.Title, maxTextLength)
	if len(s.Body) > maxLines {
		b.garbled = true
		j.fail(b.Span, fmt.Sprintf("this block has too many statements: the limit is %d", maxLines), "")
		return b
	}
	b.lines = make([]*Line, 0, len(s.Body)+4)
	var seen firsts
	for _, inner := range s.Body {
		if l := b.match(inner); l == nil {
			b.garbled = true
		} else if seen.admit(l) {
			b.lines = append(b.lines, l)
		}
	}
	return b
}

// match makes the line of a statement, or reports why there is none.
func (b *Block) match(s *dsl.Statement) *Line {
	j, p := b.job, b.spec.Find(s.Key.Text)
	switch {
	case s.Broken && (p == nil || p.Type != schema.Nested || s.Form != dsl.Block):
		j.failures++
		return nil
	case p == nil || p.Qualifier == schema.NoQualifier && s.Name.Given():
		b.unknownKey(s, p)
		return nil
	case !b.wellFormed(s, p):
		return nil
	}
	l := &Line{Name: s.Name, Span: s.Key.Span, block: b, property: p, statement: s}
	if !l.Name.Given() {
		l.Name = s.Title
	}
	if p.Qualifier == schema.LoadCase {
		var ok bool
		if l.Case, ok = b.LoadCase(l.Name); !ok {
			return nil
		}
	}
	if p.Type == schema.Nested {
		l.Body = j.bind(p.Block, s, b.owner)
	}
	l.setValues(s.Values)
	return l
}

func (l *Line) setValues(values []dsl.Value) {
	l.Values = make([]Value, len(values))
	for i, v := range values {
		l.Values[i] = Value{source: v, line: l, index: i}
	}
	if len(values) > 0 {
		l.Span = values[0].Span()
	}
}

func (b *Block) wellFormed(s *dsl.Statement, p *schema.Property) bool {
	var problem string
	at := s.Key.Span
	switch nested, qualified := p.Type == schema.Nested, s.Name.Given() || s.Title.Given(); {
	case nested && s.Form != dsl.Block:
		problem = " takes a block in braces"
	case !nested && s.Form == dsl.Block:
		problem = " takes a value, not a block"
	case !nested && len(s.Values) == 0:
		problem = " has no value"
	case s.Form == dsl.Bare && p.Type != schema.Text:
		problem = ` needs "=" before its value`
	case p.Qualifier == schema.LoadCase && !qualified:
		problem = " needs a load case"
	case p.Qualifier == schema.Name && !qualified:
		problem = " needs a name"
	case s.Title.Given() && (p.Qualifier == schema.NoQualifier || s.Name.Given() && !nested):
		at, problem = s.Title.Span, " takes no title"
	case len(s.Values) > 1 && !p.List && p.Type != schema.Date:
		at, problem = s.Values[1].Span(), " takes one value"
	case len(s.Values) > maxLines:
		problem = fmt.Sprintf(" has too many values: the limit is %d", maxLines)
	default:
		return p.Qualifier == schema.NoQualifier || b.job.fits(s.Name, maxNameLength)
	}
	b.job.fail(at, p.Key+problem, "write "+p.Usage())
	return false
}

func (b *Block) unknownKey(s *dsl.Statement, p *schema.Property) {
	if b.job.exhausted() {
		b.job.failures++
		return
	}
	key := s.Key.Text
	if joined := b.spec.Find(key + s.Name.Text); joined != nil {
		b.job.fail(s.Key.Span, "a key has no spaces in it", "write "+joined.Key)
	} else if p != nil {
		b.job.fail(s.Name.Span, fmt.Sprintf("unexpected %s after %s", quote(s.Name.Text), p.Key), "write "+p.Usage())
	} else {
		b.job.fail(s.Key.Span, fmt.Sprintf("unknown property %s of %s", quote(key), b.spec.Key), b.keyHint(key))
	}
}

func (b *Block) keyHint(key string) string {
	if _, isCase := parseCase(key); isCase && b.spec.Find("load") != nil {
		return "write load " + key + " = ..."
	}
	var keys []string
	for _, p := range b.spec.Properties {
		if keys = append(keys, p.Key); p.Block != nil && p.Block != b.spec && p.Block.Find(key) != nil && p.Key != "permissible" {
			if _, near := nearest.Word(key, keys); !near {
				return key + " belongs inside a block, such as " + p.Key + " { }"
			}
		}
	}
	return nearest.Hint(key, keys, "the properties are "+strings.Join(keys, ", "))
}

// firsts finds keys that are repeated, or given with a rival.
type firsts struct {
	keys      []*Line // the first line of each property
	qualified map[[2]string]*Line
}

func (f *firsts) admit(l *Line) bool {
	j, p, key := l.block.job, l.property, l.statement.Key
	if p.Qualifier != schema.NoQualifier && !p.Repeats {
		id := [2]string{p.Key, l.qualifier()}
		if first := f.qualified[id]; first != nil {
			j.twice(id[0]+" "+id[1], key, first.statement.Key)
			return false
		}
		if f.qualified == nil {
			f.qualified = map[[2]string]*Line{}
		}
		f.qualified[id] = l
	}
	for _, first := range f.keys {
		switch {
		case first.property == p && (p.Repeats || p.Qualifier != schema.NoQualifier):
			return true
		case first.property == p:
			j.twice(p.Key, key, first.statement.Key)
			return false
		case rivals(p, first.property):
			j.fail(key.Span, fmt.Sprintf("%s cannot be given with %s", p.Key, first.property.Key), "keep one of them")
			return false
		}
	}
	f.keys = append(f.keys, l)
	return true
}

func rivals(a, b *schema.Property) bool {
	return slices.Contains(a.Rivals, b.Key) || slices.Contains(b.Rivals, a.Key)
}

func (l *Line) qualifier() string {
	if l.property.Qualifier == schema.LoadCase {
		return l.Case.String()
	}
	return l.Name.Text
}

// finish refuses the properties that were given but never read.
func (b *Block) finish() {
	if !b.Failed() {
		b.refuseUnread()
	}
}

func (b *Block) refuseUnread() {
	for _, l := range b.lines {
		switch {
		case l.inherited:
		case !l.read:
			b.job.fail(l.statement.Key.Span, l.property.Key+" does not apply here", "leave it out")
		case l.Body != nil:
			l.Body.refuseUnread()
		}
	}
}

func sortedKeys[T any](m map[string]T) []string { return slices.Sorted(maps.Keys(m)) }
