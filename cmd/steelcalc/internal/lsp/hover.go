package lsp

import (
	"fmt"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func (s *server) hover(_ *glsp.Context, p *protocol.HoverParams) (*protocol.Hover, error) {
	path := pathOf(p.TextDocument.URI)
	d := s.document(path)
	c := d.cursorAt(p.Position)
	start, end := d.wordAt(p.Position)
	text := ""
	switch {
	case c.prose:
	case c.key == "":
		text = explainKey(c, start+end)
	default:
		text = s.explainValue(s.runFor(path), d, c, start+end)
	}
	if text == "" {
		return nil, nil
	}
	return &protocol.Hover{Contents: protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}}, nil
}

func explainKey(c cursor, key string) string {
	if b := manual.Find(compiler.Schema(), key); c.outer == nil && b != nil {
		return fmt.Sprintf("`%s`\n\n%s", manual.Usage(b), b.Help)
	}
	c.key = key
	if p := c.property(); p != nil {
		return fmt.Sprintf("`%s`: %s\n\n%s", manual.Head(p), manual.Facts(p), p.Help)
	}
	return ""
}

func (s *server) explainValue(r *run, d *document, c cursor, word string) string {
	def, defined := s.lookUp(r, d, c, word)
	owner, member, dotted := strings.Cut(word, ".")
	if !dotted && c.outer != nil && def.sort == valueName {
		owner, member = c.outer.Name.Text, word
	}
	if item := r.item(owner); item != nil && defined {
		if q, ok := item.Value(member); ok {
			return fmt.Sprintf("`%s` = %s", word, q.Unit.Format(q.Value))
		}
		if def.sort == itemName {
			return explainItem(item)
		}
	}
	if defined && word != "" {
		return "```steel\n" + def.source() + "\n```"
	}
	if p := c.property(); p != nil && p.Type == schema.Section {
		return explainDesignation(r, c)
	}
	return explainKey(c, c.key)
}

// source is the first lines of a definition.
func (def definition) source() string {
	const most = 12
	first := def.statement.Key.Span.Line
	return strings.TrimSpace(strings.Join(def.document.lines[first-1:min(max(first, def.statement.End.Line), first+most)], "\n"))
}

func explainItem(item *record.Item) string {
	var text strings.Builder
	fmt.Fprintf(&text, "**%s**: %s\n\n| Check | Utilisation | Verdict |\n|---|--:|---|\n", item.Name, verdict(item))
	for _, check := range item.Checks {
		if check.HasUtilisation {
			fmt.Fprintf(&text, "| %s | %.2f | %s |\n", check.Description, record.RoundUp(check.Utilisation, 2), check.Status)
		} else if check.Status == record.Fail {
			fmt.Fprintf(&text, "| %s | | %s |\n", check.Description, check.Status)
		}
	}
	return text.String()
}

// explainDesignation shows a listed section in each edition that has it, or the one that lightest chose.
func explainDesignation(r *run, c cursor) string {
	name := strings.Trim(c.typed+c.rest, " \t\"")
	if item := r.item(c.outer.Name.Text); item != nil && strings.HasPrefix(strings.ToLower(name), "lightest") {
		name = item.Section
	}
	name = strings.TrimPrefix(name, "2 ")
	var editions []*section.Section
	for _, edition := range []section.Edition{section.IS808, section.SP6} {
		if s, err := builtIn.Find(name, edition); err == nil && (editions == nil || editions[0].Edition != s.Edition) {
			editions = append(editions, s)
		}
	}
	if editions == nil {
		return explainKey(c, c.key)
	}
	return sectionTable(editions)
}

var sectionRows = []struct {
	symbol string
	unit   unit.Unit
	value  func(*section.Section) float64
}{
	{"mass", unit.KgPerM, func(s *section.Section) float64 { return unit.KgPerM.Of(s.MassKgPerM) }},
	{"D", unit.MM, func(s *section.Section) float64 { return s.D }},
	{"B", unit.MM, func(s *section.Section) float64 { return s.B }},
	{"t_w", unit.MM, func(s *section.Section) float64 { return s.Tw }},
	{"t_f", unit.MM, func(s *section.Section) float64 { return s.Tf }},
	{"A", unit.MM2, func(s *section.Section) float64 { return s.A }},
	{"I_z", unit.MM4, func(s *section.Section) float64 { return s.Iz }},
	{"I_y", unit.MM4, func(s *section.Section) float64 { return s.Iy }},
	{"r_min", unit.MM, func(s *section.Section) float64 { return s.RMin }},
	{"Z_e", unit.MM3, func(s *section.Section) float64 { return s.Ze }},
	{"Z_p", unit.MM3, func(s *section.Section) float64 { return s.Zp }},
}

func sectionTable(editions []*section.Section) string {
	text := "| " + editions[0].Name + " |"
	for _, s := range editions {
		text += " " + string(s.Edition) + " |"
	}
	text += "\n|---|" + strings.Repeat("--:|", len(editions))
	for _, row := range sectionRows {
		text += "\n| " + row.symbol + " |"
		for _, s := range editions {
			text += " " + row.unit.Format(row.value(s)) + " |"
		}
	}
	return text
}
