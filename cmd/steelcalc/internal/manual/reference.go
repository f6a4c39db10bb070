package manual

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
)

//go:generate go test . -run TestReferenceIsCurrent -update

// Reference is the page docs/reference.md.
func Reference() string {
	page := reference{topics: Topics(), common: commonProperties()}
	page.WriteString("<!-- Generated from the compiler's schema by `go generate ./cmd/steelcalc/internal/manual`. Do not edit. -->\n\n" +
		"# Reference\n\nEvery statement and property. `steelcalc help KIND` prints the same in a terminal, and " +
		"[language.md](language.md) explains the syntax.\n\n")
	var links []string
	for _, b := range page.topics {
		links = append(links, page.link(b))
	}
	page.WriteString(strings.Join(links, " · ") + "\n\n## Every item\n\n" + loadCases() + "\n")
	page.table(page.common)
	for _, b := range page.topics {
		page.block(b)
	}
	return page.String()
}

type reference struct {
	strings.Builder
	topics []*schema.Block
	common []schema.Property
}

func commonProperties() []schema.Property {
	kinds := Kinds()
	return slices.DeleteFunc(slices.Clone(kinds[0].Properties), func(p schema.Property) bool {
		return slices.ContainsFunc(kinds, func(kind *schema.Block) bool { return !holds(kind.Properties, p) })
	})
}

func holds(properties []schema.Property, p schema.Property) bool {
	return slices.ContainsFunc(properties, func(other schema.Property) bool { return reflect.DeepEqual(p, other) })
}

// title tells apart the inner blocks that share a key by the first block that holds each.
func (r *reference) title(b *schema.Block) string {
	if Find(r.topics, b.Key) == b {
		return b.Key
	}
	holder := slices.IndexFunc(r.topics, func(outer *schema.Block) bool {
		return slices.ContainsFunc(outer.Properties, func(p schema.Property) bool { return p.Block == b })
	})
	return b.Key + " in " + r.title(r.topics[holder])
}

func (r *reference) link(b *schema.Block) string {
	return fmt.Sprintf("[%s](#%s)", r.title(b), strings.ReplaceAll(r.title(b), " ", "-"))
}

func (r *reference) block(b *schema.Block) {
	fmt.Fprintf(&r.Builder, "\n## %s\n\n`%s`\n\n%s\n", r.title(b), Usage(b), escape(b.Help))
	r.table(slices.DeleteFunc(slices.Clone(b.Properties), func(p schema.Property) bool { return IsKind(b) && holds(r.common, p) }))
	if b.Example == "" {
		return
	}
	language := "steel"
	if strings.Contains(b.Usage, `"file`) {
		language = "text" // it cannot be built without its file
	}
	fmt.Fprintf(&r.Builder, "\n```%s\n%s```\n", language, formatted(b.Example))
}

func (r *reference) table(properties []schema.Property) {
	if len(properties) == 0 {
		return
	}
	r.WriteString("\n| Property | Takes | Default | Meaning |\n|---|---|---|---|\n")
	for i := range properties {
		p := &properties[i]
		takes := escape(p.Takes())
		if p.Block != nil {
			takes = "a " + r.link(p.Block) + " block"
		}
		if p.Repeats {
			takes += "; may repeat"
		}
		fmt.Fprintf(&r.Builder, "| `%s` | %s | %s | %s |\n", Head(p), takes, Default(p), escape(p.Help))
	}
}

var escape = strings.NewReplacer("|", `\|`, "*", `\*`, "<", `\<`).Replace
