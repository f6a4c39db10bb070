package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// offers collects completions.
type offers struct {
	at    protocol.Position
	items []protocol.CompletionItem
}

// add offers a label in place of the text just typed. The editor filters the labels by that text.
func (o *offers) add(typed, label string, kind protocol.CompletionItemKind, detail string) *protocol.CompletionItem {
	start := o.at
	start.Character -= min(start.Character, protocol.UInteger(len(utf16.Encode([]rune(typed)))))
	item := protocol.CompletionItem{Label: label, Kind: &kind, TextEdit: protocol.TextEdit{Range: protocol.Range{Start: start, End: o.at}, NewText: label}}
	if detail != "" {
		item.Detail = &detail
	}
	o.items = append(o.items, item)
	return &o.items[len(o.items)-1]
}

func (s *server) complete(_ *glsp.Context, p *protocol.CompletionParams) (any, error) {
	path := pathOf(p.TextDocument.URI)
	d := s.document(path)
	c := d.cursorAt(p.Position)
	word, _ := d.wordAt(p.Position)
	o := &offers{at: p.Position, items: []protocol.CompletionItem{}}
	switch property := c.property(); {
	case c.prose:
	case c.valued:
		s.offerValues(o, s.runFor(path), c, word)
	case c.key == "":
		o.keys(c, word)
	case property != nil && property.Qualifier == schema.LoadCase:
		for _, name := range schema.LoadCases() {
			o.add(word, name, protocol.CompletionItemKindEnumMember, "load case")
		}
	}
	return o.items, nil
}

func (o *offers) keys(c cursor, word string) {
	if c.outer == nil {
		for _, b := range compiler.Schema() {
			o.add(word, b.Key, protocol.CompletionItemKindKeyword, manual.Usage(b)).Documentation = b.Help
		}
	}
	if c.spec == nil {
		return
	}
	for i := range c.spec.Properties {
		p := &c.spec.Properties[i]
		given := slices.ContainsFunc(c.inner.Body, func(s *dsl.Statement) bool { return s.Key.Text == p.Key && s.Key.Text != word })
		if !given || p.Repeats || p.Qualifier != schema.NoQualifier {
			o.add(word, p.Key, protocol.CompletionItemKindProperty, manual.Facts(p)).Documentation = p.Help
		}
	}
}

func (s *server) offerValues(o *offers, r *run, c cursor, word string) {
	if p := c.property(); p != nil {
		for _, choice := range p.Choices() {
			o.add(c.typed, choice, protocol.CompletionItemKindEnumMember, "")
		}
		switch p.Type {
		case schema.Word, schema.YesNo, schema.Text, schema.Date:
			return
		case schema.Section:
			o.sections(c, p)
		}
	}
	owner, member, dotted := strings.Cut(word, ".")
	for _, def := range s.definitions(r) {
		switch name := def.statement.Name.Text; {
		case dotted && def.sort == itemName && name == owner:
			o.members(r, def.statement, member)
		case !dotted && def.sort == c.wanted() && def.statement != c.outer:
			o.add(word, name, protocol.CompletionItemKindVariable, def.statement.Key.Text)
		}
	}
	if c.wanted() != valueName || dotted {
		return
	}
	if c.outer != nil {
		o.lets(c.outer, word)
	}
	for _, name := range formula.Functions() {
		if c.key == "let" || c.key == "check" {
			o.add(word, name, protocol.CompletionItemKindFunction, "function")
		}
	}
}

func (o *offers) lets(calc *dsl.Statement, typed string) (found bool) {
	for _, inner := range calc.Body {
		if strings.EqualFold(inner.Key.Text, "let") && inner.Name.Given() {
			o.add(typed, inner.Name.Text, protocol.CompletionItemKindVariable, "let")
			found = true
		}
	}
	return found
}

// members offers what may follow an item's name and a dot.
func (o *offers) members(r *run, item *dsl.Statement, typed string) {
	if checked := r.item(item.Name.Text); !o.lets(item, typed) && checked != nil {
		for _, v := range checked.Values {
			o.add(typed, v.Name, protocol.CompletionItemKindField, v.Unit.Format(v.Value))
		}
	}
}

func (o *offers) sections(c cursor, p *schema.Property) {
	typed, lightest := strings.CutPrefix(c.typed, "lightest ")
	typed = strings.TrimPrefix(strings.TrimLeft(typed, " "), "2 ")
	if !lightest && p.List && p.Key == "section" {
		o.add(c.typed, "lightest", protocol.CompletionItemKindKeyword, "the lightest of a family that passes")
	}
	seen := map[string]bool{}
	for _, s := range builtIn.Search("") {
		label, detail := s.Name, unit.None.Print(s.MassKgPerM, 3).Number+" kg/m"
		if lightest {
			label, detail = s.Family, s.Shape.String()
		}
		if !seen[label] {
			seen[label] = true
			o.add(typed, label, protocol.CompletionItemKindValue, detail)
		}
	}
	for _, family := range []string{"flat", "rod", "square"} {
		o.add(typed, family, protocol.CompletionItemKindValue, "any size")
	}
}

var builtIn section.Catalogue
