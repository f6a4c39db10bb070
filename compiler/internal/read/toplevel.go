package read

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

var (
	includeSchema = &schema.Block{Key: "include", Usage: `include "file.steel"`,
		Help: "Reads another source in this place. The path is relative to the file that names it. A file that is included twice is read once."}
	headingSchema = &schema.Block{Key: "heading", Usage: `heading "text"`, Help: "Starts a part of the report."}
	noteSchema    = &schema.Block{Key: "note", Usage: `note "text"`, Help: "A paragraph of the report."}
)

// Statements describes every top-level statement, the kinds of item first.
func (l Language) Statements() []*schema.Block {
	var all []*schema.Block
	for _, kind := range l.Kinds {
		all = append(all, kind.Schema)
	}
	all = append(all, projectSchema, letSchema, includeSchema, steelSchema, sectionSchema, combinationSchema, headingSchema, noteSchema)
	for _, directive := range l.Directives {
		all = append(all, directive.Schema)
	}
	return all
}

// Kinds lists the kinds of item.
func (b *Block) Kinds() []*Kind { return b.job.language.Kinds }

func (j *job) kind(key string) *Kind {
	key = schema.Fold(key)
	for _, kind := range j.language.Kinds {
		if kind.Schema.Key == key {
			return kind
		}
	}
	return nil
}

// declare notes what a top-level statement defines. Values are read later, when every name is known.
func (j *job) declare(s *dsl.Statement) {
	switch key := schema.Fold(s.Key.Text); key {
	case "":
	case "let":
		j.declareLet(j.lets, s)
	case "project":
		j.declareProject(s)
	case "steel":
		j.declareSteel(s)
	case "section":
		j.declareSection(s)
	case "combination":
		j.declareCombination(s)
	case "include":
		j.declareInclude(s)
	case "heading", "note":
		j.declareProse(s, key == "heading")
	default:
		j.declareOther(s, key)
	}
}

func (j *job) declareInclude(s *dsl.Statement) {
	name, ok := j.soleText(s, includeSchema.Usage)
	if !ok {
		j.incomplete = true
	} else if file, ok := j.locate(name); ok {
		j.includeFile(file, name.Span)
	}
}

func (j *job) declareProse(s *dsl.Statement, heading bool) {
	text, _ := j.soleText(s, s.Key.Text+` "text"`)
	entry := design.Entry{Note: text.Text}
	if heading {
		entry = design.Entry{Heading: text.Text}
	}
	j.parts = append(j.parts, &part{entry: entry})
}

func (j *job) declareOther(s *dsl.Statement, key string) {
	if kind := j.kind(key); kind != nil {
		p := &part{}
		j.parts = append(j.parts, p)
		j.declareItem(p, kind, s)
		return
	}
	if i := slices.IndexFunc(j.language.Directives, func(d *Directive) bool { return schema.Fold(d.Schema.Key) == key }); i >= 0 {
		j.declareDirective(j.language.Directives[i], s)
		return
	}
	j.excuse(s)
	if s.Form == dsl.Bare && len(s.Values) == 1 {
		_, namesFile := s.Values[0].Text()
		j.incomplete = j.incomplete || namesFile
	}
	if !s.Broken && !j.exhausted() {
		j.fail(s.Key.Span, "unknown statement "+quote(s.Key.Text), j.statementHint(s))
	}
}

func (j *job) statementHint(s *dsl.Statement) string {
	var keys []string
	for _, statement := range j.language.Statements() {
		keys = append(keys, statement.Key)
		if p := statement.Find(s.Key.Text); p != nil && s.Form != dsl.Bare && s.Key.Text == p.Key && len(p.Key) > 2 {
			hint := fmt.Sprintf("%s belongs inside a block, such as %s", p.Key, statement.Key)
			if s.Form == dsl.Assignment && !s.Name.Given() {
				hint += "; to name a value, write let " + p.Key + " = ..."
			}
			return hint
		}
	}
	if s.Form == dsl.Assignment && !s.Name.Given() {
		return "to name a value, write let " + s.Key.Text + " = ..."
	}
	return nearest.Hint(s.Key.Text, keys, "a statement starts with "+either(keys))
}

func (j *job) declareDirective(d *Directive, s *dsl.Statement) {
	ok := !s.Broken
	if s.Form != dsl.Block {
		var title dsl.Label
		title, ok = j.soleText(s, d.Schema.Usage)
		s = &dsl.Statement{Key: s.Key, Title: title, Form: dsl.Block}
	} else if ok && (s.Name.Given() || !s.Title.Given()) {
		j.fail(s.Key.Span, d.Schema.Key+" takes a file's name in quotes", "write "+d.Schema.Usage)
		ok = false
	}
	if !ok {
		j.incomplete = true
		return
	}
	j.parts = append(j.parts, &part{statement: s, directive: d})
}

// soleText reads a statement that is a key and one text.
func (j *job) soleText(s *dsl.Statement, usage string) (dsl.Label, bool) {
	if s.Broken {
		j.failures++
		return dsl.Label{}, false
	}
	if len(s.Values) == 1 && !s.Name.Given() && !s.Title.Given() {
		if text, ok := s.Values[0].Text(); ok {
			label := dsl.Label{Text: text, Span: s.Values[0].Span()}
			return label, j.fits(label, maxTextLength)
		}
	}
	j.fail(s.Key.Span, s.Key.Text+" takes one text in quotes", "write "+usage)
	return dsl.Label{}, false
}

func (j *job) fits(l dsl.Label, limit int) bool {
	if len(l.Text) > limit && utf8.RuneCountInString(l.Text) > limit {
		j.fail(l.Span, fmt.Sprintf("this is too long: the limit is %d characters", limit), "")
		return false
	}
	return true
}

// named checks the head of a block that defines a name. A broken block with a name still defines it.
func (j *job) named(s *dsl.Statement, example string) bool {
	switch usage := "write " + s.Key.Text + " " + example + " { ... }"; {
	case s.Broken:
	case s.Form == dsl.Assignment && projectSchema.Find(s.Key.Text) != nil:
		j.fail(s.Key.Span, s.Key.Text+" = ... belongs inside the project or an item", "to define one, "+usage)
		return false
	case s.Form != dsl.Block:
		j.excuse(s)
		j.fail(s.Key.Span, s.Key.Text+" takes a name and a block in braces", usage)
		return false
	case !s.Name.Given():
		j.excuse(s)
		j.fail(s.Key.Span, "this "+s.Key.Text+" has no name", usage)
	}
	return s.Name.Given() && j.fits(s.Name, maxNameLength)
}

// checkDefinitions reads the steels and sections, so that one that no item uses has its errors found too.
func (j *job) checkDefinitions() {
	for _, name := range sortedKeys(j.steels) {
		j.ownSteel(j.steels[name], j.steels[name].statement.Name.Span)
	}
	for _, name := range sortedKeys(j.sections.blocks) {
		j.sectionBlock(name, j.project.edition(j.project.code), j.sections.blocks[name].Name.Span)
	}
}
