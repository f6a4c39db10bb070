package lsp

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
)

// sort is what a name may stand for. Each sort has its own names.
type sort string

const (
	valueName   sort = "let"
	sectionName sort = "section"
	steelName   sort = "steel"
	itemName    sort = "item"
)

// definition is a top-level statement that gives a name.
type definition struct {
	sort      sort
	statement *dsl.Statement
	document  *document
}

func (s *server) definitions(r *run) []definition {
	var all []definition
	kinds := manual.Keys(manual.Kinds())
	for i, source := range r.design.Sources {
		if i > 0 && !strings.EqualFold(filepath.Ext(source.Name), ".steel") {
			continue
		}
		d := s.document(r.path(source.Name))
		for _, statement := range d.statements() {
			key := strings.ToLower(statement.Key.Text)
			if slices.Contains(kinds, key) {
				key = string(itemName)
			}
			if statement.Name.Given() {
				all = append(all, definition{sort(key), statement, d})
			}
		}
	}
	return all
}

// wanted is the sort of name that a place is most likely to hold.
func (c cursor) wanted() sort {
	switch p := c.property(); {
	case c.outer == nil && c.key != "let":
		if c.key == "section" || c.key == "steel" {
			return sort(c.key)
		}
	case p == nil || c.key == "let" || c.key == "check":
		return valueName
	case p.Type == schema.Section:
		return sectionName
	case p.Key == "steel":
		return steelName
	case p.Type != schema.Reference && p.Key != "carry":
		return valueName
	}
	return itemName
}

// lookUp finds what a name stands for: a statement of the block round the cursor, such as a calc's let or
// a truss's node, or a top-level one, or a let of the calc that the name's first part is.
func (s *server) lookUp(r *run, d *document, c cursor, name string) (definition, bool) {
	if c.outer != nil {
		for _, inner := range c.outer.Body {
			if key := strings.ToLower(inner.Key.Text); inner.Name.Text == name && (key == "let" || key == "node") {
				return definition{valueName, inner, d}, true
			}
		}
	}
	first, second, dotted := strings.Cut(name, ".")
	all, wanted := s.definitions(r), c.wanted()
	if dotted {
		wanted = itemName
	}
	i := slices.IndexFunc(all, func(def definition) bool { return def.statement.Name.Text == first && def.sort == wanted })
	if i < 0 {
		return definition{}, false
	}
	found := all[i]
	for _, inner := range found.statement.Body {
		if dotted && inner.Name.Text == second {
			return definition{valueName, inner, found.document}, true
		}
	}
	return found, true
}

func (s *server) definition(_ *glsp.Context, p *protocol.DefinitionParams) (any, error) {
	path := pathOf(p.TextDocument.URI)
	d, r := s.document(path), s.runFor(path)
	c := d.cursorAt(p.Position)
	if c.prose {
		file := filepath.Join(filepath.Dir(path), filepath.FromSlash(strings.ReplaceAll(d.quotedAt(p.Position), `\`, "/")))
		if r.reads(file) {
			return protocol.Location{URI: s.document(file).uri}, nil
		}
		return nil, nil
	}
	start, end := d.wordAt(p.Position)
	for _, name := range []string{start + end, strings.TrimSpace(c.typed + c.rest)} { // the second for L0-L1
		if found, ok := s.lookUp(r, d, c, name); ok && name != "" {
			return protocol.Location{URI: found.document.uri, Range: found.document.rangeOf(found.statement.Name.Span)}, nil
		}
	}
	return nil, nil
}

// quotedAt gives the text between the quotes on each side of a position.
func (d *document) quotedAt(at protocol.Position) string {
	before, after := d.split(at)
	end, _, _ := strings.Cut(string(after), `"`)
	return string(before)[strings.LastIndex(string(before), `"`)+1:] + end
}
