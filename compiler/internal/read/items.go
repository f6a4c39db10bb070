package read

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// item is a block that is to be checked.
type item struct {
	kind      *Kind
	statement *dsl.Statement
	scope     *scope // of a calc

	binding, reading once
	block            *Block
	made             design.Item
}

// ItemProperties joins the properties of a kind with those that every item has.
func ItemProperties(groups ...[]schema.Property) []schema.Property {
	return slices.Concat(append(groups, commonProperties)...)
}

var commonProperties = []schema.Property{
	{Key: "steel", Label: "Steel", Type: schema.Reference, Words: gradeNames(), Example: "E350", Help: "An IS 2062 grade or the name of a steel block. The default is the project's."},
	{Key: "code", Label: "Code", Type: schema.Word, Words: codeWords, Synonyms: codeSynonyms, Help: "The edition of IS 800. The default is the project's."},
	{Key: "sections", Label: "Section tables", Type: schema.Word, Words: editionWords, Synonyms: editionSynonyms,
		Help: "The edition that gives the dimensions of sections. The default is the project's."},
	permissibleProperty,
	{Key: "quantity", Aliases: []string{"qty"}, Label: "Quantity", Type: schema.Count, Most: 1e6, Help: "How many there are, for the take-off."},
	{Key: "like", Type: schema.Reference, Example: "T1", Help: "Starts from another item's properties, loads aside. Inner blocks are merged key by key."},
	{Key: "note", Type: schema.Text, Repeats: true, Help: "A remark that is printed with the item."},
}

// AddItem declares an item as if the statement, a block, stood in the place of the directive being read.
// Its key is its kind; if that is empty, the kind is that of the item that it is like.
func (b *Block) AddItem(s *dsl.Statement) {
	j := b.job
	kind := j.kind(s.Key.Text)
	if kind == nil && s.Key.Text != "" {
		j.unknown(s.Key.Span, "kind", s.Key.Text, j.kindKeys, "the kinds are "+either(j.kindKeys()))
		s = &dsl.Statement{Name: s.Name, Form: dsl.Block, Broken: true}
	}
	j.declareItem(j.current, kind, s)
}

func (j *job) kindKeys() []string {
	var keys []string
	for _, kind := range j.language.Kinds {
		keys = append(keys, kind.Schema.Key)
	}
	return keys
}

func (j *job) declareItem(p *part, kind *Kind, s *dsl.Statement) {
	if !j.named(s, "A1") {
		return
	}
	if first := j.items[s.Name.Text]; first != nil {
		j.twice("the name "+s.Name.Text, s.Name, first.statement.Name)
		return
	}
	if len(j.items) == maxItems {
		j.giveUp(s.Name.Span, fmt.Sprintf("too many items: the limit is %d", maxItems))
		return
	}
	it := &item{kind: kind, statement: s}
	if kind != nil && kind.Schema.Key == "calc" {
		j.declareCalc(it)
	}
	j.items[s.Name.Text], p.items = it, append(p.items, it)
}

func (j *job) findItem(name string, at diag.Span) *item {
	it := j.items[name]
	if it == nil {
		j.unknown(at, "item", name, func() []string { return sortedKeys(j.items) }, "")
	}
	return it
}

// Need gives another item, whose results this one reads. It is nil if that item is unknown, has an
// error, or needs this one in turn; the error has then been reported.
func (b *Block) Need(name string, at diag.Span) design.Item {
	it := b.job.findItem(name, at)
	if it == nil {
		return nil
	}
	if c := b.Common(); !slices.Contains(c.Needs, name) {
		c.Needs = append(c.Needs, name)
	}
	return b.job.compile(it, at)
}

// compile reads an item, unless that has been done. It gives nil for one that is unsound.
func (j *job) compile(it *item, at diag.Span) design.Item {
	sound := j.resolve(&it.reading, it.statement.Name.Text, at, func() {
		before := j.failures
		if j.bindItem(it, at); it.block == nil {
			j.failures++
			return
		}
		b := it.block
		b.owner.failures = before
		j.readCommon(b, it.kind)
		it.made = it.kind.Read(b)
		b.finish()
		if !b.Failed() {
			b.Common().Inputs = j.itemInputs(b, it.kind)
			*it.made.Shared() = *b.Common()
		}
	})
	if !sound {
		return nil
	}
	return it.made
}

func (j *job) readCommon(b *Block, kind *Kind) {
	c, p := b.Common(), &j.project
	if p.broken || j.combos.broken {
		j.failures++
	}
	c.Kind, c.Name, c.Title, c.Span = kind.Schema.Key, b.Name.Text, b.Title.Text, b.Span
	c.Code, c.Steel, c.Combinations = p.code, p.steel, j.combos.list
	if b.Has("code") {
		c.Code = design.Code(b.Choice("code"))
	}
	b.owner.edition = p.edition(c.Code)
	if b.Has("sections") {
		b.owner.edition = editions[b.Choice("sections")]
	}
	if b.Has("steel") {
		c.Steel = b.Value("steel").Steel()
	}
	if c.Steel.Own && c.Steel.Fu == 0 && c.Code == design.IS800_2007 && !kind.NoSteel {
		b.Fail(j.steels[c.Steel.Name].statement.Name.Span, "this steel needs fu under IS 800:2007", "add fu = 410 MPa")
	}
	c.Permissible = j.itemPermissible(b)
	c.Quantity = max(1, b.Count("quantity"))
	b.line("like")
	for _, l := range b.Each("note") {
		c.Notes = append(c.Notes, l.Values[0].Text())
	}
}

func (j *job) itemInputs(b *Block, kind *Kind) []design.Input {
	inputs := b.appendInputs(make([]design.Input, 0, b.countLines()+1), "")
	if kind.NoSteel || b.Has("steel") {
		return inputs
	}
	steel := j.project.steelInput
	if steel.Origin == design.Assumed {
		steel.Span = b.Span
	}
	return append(inputs, steel)
}
