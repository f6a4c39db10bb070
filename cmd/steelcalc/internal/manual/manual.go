// Package manual sets out the language's schema for people: as help in a terminal, as the reference
// page, and as starter files.
package manual

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
)

// IsKind reports whether a statement is a kind of item.
func IsKind(b *schema.Block) bool { return b.Usage == "" && b.Find("like") != nil }

// Kinds lists the kinds of item.
func Kinds() []*schema.Block {
	return slices.DeleteFunc(compiler.Schema(), func(b *schema.Block) bool { return !IsKind(b) })
}

// Topics lists the top-level statements, and then the blocks that stand inside them.
func Topics() []*schema.Block {
	topics := compiler.Schema()
	for i := 0; i < len(topics); i++ {
		for _, p := range topics[i].Properties {
			if p.Block != nil && !slices.Contains(topics, p.Block) {
				topics = append(topics, p.Block)
			}
		}
	}
	return topics
}

// Keys gives the key of each block, once.
func Keys(blocks []*schema.Block) []string {
	var keys []string
	for _, b := range blocks {
		if !slices.Contains(keys, b.Key) {
			keys = append(keys, b.Key)
		}
	}
	return keys
}

// Find gives the first block with a key, however that is spelt, or nil.
func Find(blocks []*schema.Block, key string) *schema.Block {
	for _, b := range blocks {
		if schema.Fold(b.Key) == schema.Fold(key) {
			return b
		}
	}
	return nil
}

// Usage shows how a block is written.
func Usage(b *schema.Block) string {
	switch {
	case b.Usage != "":
		return b.Usage
	case IsKind(b):
		return b.Key + ` NAME "title" { }`
	}
	return b.Key + " { }"
}

// Head is a property's key with a placeholder for its qualifier.
func Head(p *schema.Property) string {
	return p.Key + [...]string{schema.NoQualifier: "", schema.LoadCase: " CASE", schema.Name: " NAME"}[p.Qualifier]
}

// Default says what holds when a property is left out.
func Default(p *schema.Property) string {
	if p.Required {
		return "required"
	}
	return p.Default
}

// Facts joins what a property takes with its default: "yes or no; default no".
func Facts(p *schema.Property) string {
	facts := p.Takes()
	if p.Required {
		facts += "; required"
	} else if p.Default != "" {
		facts += "; default " + p.Default
	}
	if p.Repeats {
		facts += "; may repeat"
	}
	return facts
}

const starterProject = `project "My job" {
  number      = "J-001"
  prepared_by = "AB"
  code        = IS 800:2007 # or IS 800:1984
  steel       = E250
}

`

// Starter is a commented source for one kind, which builds and passes.
func Starter(kind *schema.Block) string {
	text := "# Change the values below, then run: steelcalc build FILE\n" +
		"# Every property, with its unit and default: steelcalc help " + kind.Key + "\n\n"
	if !strings.Contains("\n"+kind.Example, "\nproject ") {
		text += starterProject
	}
	return formatted(text + kind.Example)
}

func formatted(source string) string {
	text, _ := dsl.Format("", source) // a test builds every example
	return text
}
