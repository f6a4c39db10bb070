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

// NotationNote opens the notation.
const NotationNote = "Where a symbol has more than one meaning, the line of the working that introduces it says which applies."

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
		text := meanings[name][0]
		for _, other := range meanings[name][1:] {
			text += "; " + uncapitalised(other)
		}
		symbols = append(symbols, Symbol{name, text})
	}
	return symbols
}

func defined(entry record.Entry) (symbol, meaning string) {
	switch e := entry.(type) {
	case *record.Datum:
		if symbol, meaning = e.Symbol, e.Description; e.Sort == record.Chosen {
			meaning = stem(meaning) // the rest says why
		}
	case *record.Step:
		symbol, meaning = e.Symbol, e.Description
	}
	if general := stem(meaning); strings.ContainsAny(meaning[len(general):], "0123456789") {
		meaning = general // the rest is of one item: a grade, a combination
	}
	return symbol, meaning
}

// uncapitalised starts a phrase with a small letter, unless its first word is an abbreviation.
func uncapitalised(phrase string) string {
	if len(phrase) < 2 || phrase[1] < 'a' || phrase[1] > 'z' {
		return phrase
	}
	return strings.ToLower(phrase[:1]) + phrase[1:]
}

// merge adds a meaning to a symbol's. Two that differ only in their particulars become what they share.
func merge(meanings []string, meaning string) []string {
	const most = 3
	if slices.Contains(meanings, meaning) {
		return meanings
	}
	for i, known := range meanings {
		short, long := stem(known), stem(meaning)
		if len(short) > len(long) {
			short, long = long, short
		}
		if strings.HasPrefix(long, short) {
			meanings[i] = short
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
