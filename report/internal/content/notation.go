package content

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// Symbol is one line of the notation.
type Symbol struct {
	Name    string // as the language writes it
	Meaning string // prose of the record
}

// Notation lists the symbols of the printed working, Latin before Greek. The designer's own are left out.
func (r *Report) Notation() []Symbol {
	meanings := map[string][]string{}
	for _, part := range r.Parts {
		if part.Item == nil || !isDesigned(part.Item) {
			continue
		}
		for _, entry := range part.Item.Entries {
			if name, meaning := defined(entry); meaning != "" {
				meanings[name] = merge(meanings[name], meaning)
			}
		}
	}
	var symbols []Symbol
	for _, name := range slices.SortedFunc(maps.Keys(meanings), alphabetical) {
		symbols = append(symbols, Symbol{name, strings.Join(meanings[name], "; ")})
	}
	return symbols
}

func defined(entry record.Entry) (symbol, meaning string) {
	switch e := entry.(type) {
	case *record.Datum:
		return e.Symbol, e.Description
	case *record.Step:
		return e.Symbol, e.Description
	}
	return "", ""
}

// merge adds a meaning to a symbol's. Two that differ only in their particulars become what they share.
func merge(meanings []string, meaning string) []string {
	const most = 3
	if slices.Contains(meanings, meaning) {
		return meanings
	}
	for i, known := range meanings {
		if stem(known) == stem(meaning) {
			meanings[i] = stem(known)
			return meanings
		}
	}
	if len(meanings) == most {
		return meanings
	}
	return append(meanings, meaning)
}

// stem is a description up to its first comma or colon outside mathematics.
func stem(description string) string {
	within := false
	for i, r := range description {
		if within = within != (r == '$'); !within && (r == ',' || r == ':') {
			return description[:i]
		}
	}
	return description
}

func alphabetical(a, b string) int {
	p, q := mathset.Spell(a), mathset.Spell(b)
	first, _ := utf8.DecodeRuneInString(p.Letters)
	second, _ := utf8.DecodeRuneInString(q.Letters)
	return cmp.Or(strings.Compare(strings.ToLower(p.Letters), strings.ToLower(q.Letters)),
		cmp.Compare(first, second), natural(p.Subscript, q.Subscript), strings.Compare(a, b))
}
