package kinds

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/internal/table"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// setting is the statement that a column of a schedule stands for.
type setting struct {
	column         int
	blocks         []string // that it stands in, outermost first
	key, qualifier string
	unit           string
	text, list     bool
}

// enter adds the statement to an item, making the blocks that it stands in.
func (set setting) enter(in *dsl.Statement, values []dsl.Value, at diag.Span) {
	for _, key := range set.blocks {
		i := slices.IndexFunc(in.Body, func(s *dsl.Statement) bool { return s.Key.Text == key })
		if i < 0 {
			i, in.Body = len(in.Body), append(in.Body, &dsl.Statement{Key: dsl.Label{Text: key, Span: at}, Form: dsl.Block})
		}
		in = in.Body[i]
	}
	s := &dsl.Statement{Key: dsl.Label{Text: set.key, Span: at}, Values: values}
	if set.qualifier != "" {
		s.Name = dsl.Label{Text: set.qualifier, Span: at}
	}
	in.Body = append(in.Body, s)
}

var (
	camelHump = lazily(`(\p{Ll})(\p{Lu})`)
	word      = lazily(`[\pL\pN]+`)
	// shortHeadings are what engineers write for some keys and load cases.
	shortHeadings = map[string]string{"dl": "dead", "ll": "live", "wl": "wind", "el": "earthquake", "sl": "snow",
		"remark": "note", "remarks": "note", "notes": "note", "bolt": "bolts", "rivet": "rivets", "weld": "welds"}
)

// lazily puts off compiling a pattern of Unicode classes, which would cost every run a millisecond.
func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// settingOf reads a heading. Rows may be of several kinds, so it need suit only one.
func (s *scheduled) settingOf(column int) (setting, error) {
	c := s.Columns[column]
	title, unitName := c.Title, ""
	if u, ok := table.ParseUnit(c.Unit); ok {
		unitName = u.Name
	} else {
		title += " " + c.Unit // wind (left)
	}
	words := word().FindAllString(strings.ToLower(camelHump().ReplaceAllString(title, "$1 $2")), -1)
	for i, w := range words {
		words[i] = cmp.Or(shortHeadings[w], w)
	}
	var found setting
	var keys []string
	for _, kind := range s.block.Kinds() {
		if set, ok := settingIn(kind.Schema, words); ok {
			set.list = set.list || found.list
			found = set
		}
		keys = append(keys, headings(kind.Schema, "")...)
	}
	if found.key == "" {
		otherwise := fmt.Sprintf("head it with a property or a load case, and a unit in brackets; or pass over it with { ignore = %q }", c.Title)
		return found, s.Fault(s.Header(), column, "unknown column", nearest.Hint(strings.Join(words, "."), append(keys, schema.LoadCases()...), otherwise))
	}
	found.column, found.unit = column, unitName
	return found, nil
}

// headings lists the keys of a block as a schedule heads them.
func headings(spec *schema.Block, prefix string) (all []string) {
	for _, p := range spec.Properties {
		if p.Type == schema.Nested && prefix == "" {
			all = append(all, headings(p.Block, p.Key+".")...)
		} else if p.Type != schema.Nested {
			all = append(all, prefix+p.Key)
		}
	}
	return all
}

// settingIn reads the words of a heading as a property of a block: "length", "bolts size", "moment z dead", "dead load".
func settingIn(spec *schema.Block, words []string) (setting, bool) {
	bare := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return w == "load" })
	if name := strings.Join(bare, "_"); read.IsLoadCase(name) && spec.Find("load") != nil {
		return setting{key: "load", qualifier: name}, true
	}
	for n := len(words); n > 0; n-- {
		p, rest := spec.Find(strings.Join(words[:n], "_")), strings.Join(words[n:], "_")
		switch {
		case p == nil || p.Qualifier == schema.Name:
		case p.Type == schema.Nested:
			if set, ok := settingIn(p.Block, words[n:]); ok {
				set.blocks = slices.Insert(set.blocks, 0, p.Key)
				return set, true
			}
		case p.Qualifier == schema.LoadCase && read.IsLoadCase(rest), p.Qualifier == schema.NoQualifier && rest == "":
			// The key stays as it is headed: what is another name for one kind's property may be a second kind's own.
			return setting{key: strings.Join(words[:n], "_"), qualifier: rest, text: p.Type == schema.Text, list: p.List}, true
		}
	}
	return setting{}, false
}
