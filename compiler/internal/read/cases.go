package read

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

var caseSynonyms = map[string]string{"imposed": "live", "seismic": "earthquake"}

// parseCase reads a load case: a kind, or wind or earthquake with a variant.
func parseCase(text string) (design.Case, bool) {
	name, variant, cut := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "-", "_"), "_")
	if main, ok := caseSynonyms[name]; ok {
		name = main
	}
	for kind := design.Dead; kind <= design.Combined; kind++ {
		if kind.String() == name {
			return design.Case{Kind: kind, Variant: variant}, !cut || variant != "" && (kind == design.Wind || kind == design.Earthquake)
		}
	}
	return design.Case{}, false
}

// IsLoadCase reports whether a word names a load case.
func IsLoadCase(text string) bool {
	_, ok := parseCase(text)
	return ok
}

// LoadCase reads the name of a load case, and reports one that is unknown.
func (b *Block) LoadCase(name dsl.Label) (design.Case, bool) {
	c, ok := parseCase(name.Text)
	if !ok {
		hint := nearest.Hint(name.Text, schema.LoadCases(), "the cases are "+strings.Join(schema.LoadCases(), ", "))
		if c.Variant != "" {
			hint = "only wind and earthquake have alternatives; lines of " + c.Kind.String() + " add up"
		}
		b.Fail(name.Span, "unknown load case "+quote(name.Text), hint)
	}
	if o := b.owner; ok && c.Variant != "" && !slices.Contains(o.variants, c) {
		if len(o.variants) == maxVariants {
			b.job.giveUp(name.Span, fmt.Sprintf("too many alternatives of wind and earthquake: the limit is %d", maxVariants))
			return c, false
		}
		o.variants = append(o.variants, c)
	}
	return c, ok
}

// Loads reads a property that gives one quantity for a load case, and may repeat.
func (b *Block) Loads(key string) []design.Load {
	var loads []design.Load
	for _, l := range b.Each(key) {
		loads = append(loads, design.Load{Case: l.Case, Value: l.Values[0].Quantity(), Span: l.Span})
	}
	return loads
}
