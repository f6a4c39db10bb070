package engine_test

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
	"github.com/steelcalc/steelcalc/internal/randomdesign"
)

// setting is a key, such as "bolts.pitch", with a value that suits it.
type setting struct{ key, value string }

// settings lists ways to give each property of a block that takes no qualifier, and of the blocks directly in it.
func settings(block *schema.Block, prefix string) (all []setting) {
	for _, p := range block.Properties {
		values := p.Words
		switch {
		case p.Qualifier != schema.NoQualifier || p.Key == "like" || p.Key == "note":
			continue
		case p.Type == schema.Nested && prefix == "":
			all = append(all, settings(p.Block, p.Key+".")...)
		case p.Type == schema.YesNo:
			values = []string{"yes", "no"}
		case p.Type == schema.Count:
			values = []string{"2"}
		case p.Type == schema.Quantity:
			values = []string{cmp.Or(p.Example, "2 "+p.Unit.Name)}
		}
		for _, value := range values {
			all = append(all, setting{prefix + p.Key, value})
		}
	}
	return all
}

func TestEveryPropertyGivenIsShownOrRefused(t *testing.T) {
	blocks := compiler.Schema()
	forEach(t, randomdesign.Kinds, false, func(t *rapid.T, d randomdesign.Design, _ *record.Record) {
		all := settings(blocks[slices.IndexFunc(blocks, func(b *schema.Block) bool { return b.Key == d.Kind })], "")
		for _, set := range rapid.SliceOfN(rapid.SampledFrom(all), 4, 4).Draw(t, "settings") {
			c := casefile.FromText(d.Set(set.key, set.value).Source(randomdesign.Style{}))
			for _, fault := range c.Faults {
				if strings.Contains(fault.Message, "internal error") || fault.Span.Line == 0 {
					t.Fatal(c.Text, fault)
				}
			}
			shows := func(it *record.Item) bool {
				return slices.ContainsFunc(it.Inputs, func(in design.Input) bool { return in.Key == set.key && in.Origin != design.Assumed })
			}
			if !c.Faults.HasErrors() && !slices.ContainsFunc(c.Record.Items(), shows) {
				t.Fatalf("%s is neither shown nor refused in\n%s", set.key, c.Text)
			}
		}
	})
}
