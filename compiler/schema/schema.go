// Package schema describes the statements of the design language. One description drives the compiler,
// the help, completion in editors and the reference page.
package schema

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/unit"
)

// Block is a kind of item, another top-level statement, or a block inside one.
type Block struct {
	Key        string
	Help       string // one or more sentences
	Usage      string // how the head is written; empty for an item or an inner block
	Example    string // a commented source that builds alone and passes
	Properties []Property
}

// Property is one key of a block.
type Property struct {
	Key     string
	Aliases []string // other keys for it; letter case, hyphens, underscores and -ize need none
	Label   string   // in a report's list of inputs
	Help    string   // one or more sentences
	Example string   // a value, where the type does not show how to write one

	Type     Type
	Unit     unit.Unit // of a Quantity: gives its dimension, and is suggested when a unit is missing
	Range    Range
	Most     float64           // the greatest value of a number, if not zero; for a Count, zero means 10,000
	Words    []string          // those of a Word; for any other type, those that may stand in place of a value
	Synonyms map[string]string // other spellings of Words
	Block    *Block            // of a Nested property

	Qualifier Qualifier
	Default   string // as it would be typed
	Required  bool
	List      bool     // takes several values
	Repeats   bool     // may be given more than once, with the same qualifier
	Load      bool     // not taken over by like
	Rivals    []string // keys that cannot be given with this one; under like, either displaces the other
}

// Type is the sort of value that a property takes.
type Type uint8

// The types.
const (
	Quantity Type = iota // an expression with the dimension of Unit; a plain number if Unit is not set
	Count                // a whole number
	Word                 // one of Words
	YesNo
	Text
	Date
	Section   // a designation or the name of a section block
	Reference // the name of an item or of a steel
	Phrase    // a form of its own, which Example shows
	Nested    // a block
)

// Range is the sign that a number may have.
type Range uint8

// The ranges.
const (
	Positive Range = iota
	NotNegative
	AnySign
)

// Qualifier is what stands between a key and its equals sign or brace.
type Qualifier uint8

// The qualifiers.
const (
	NoQualifier Qualifier = iota
	LoadCase              // load dead = …
	Name                  // node A = …, case "1" = …
)

// Find returns the property that a key means, however it is spelt, or nil.
func (b *Block) Find(key string) *Property {
	for i := range b.Properties {
		if b.Properties[i].Key == key {
			return &b.Properties[i]
		}
	}
	key = Fold(key)
	for i := range b.Properties {
		p := &b.Properties[i]
		if Fold(p.Key) == key {
			return p
		}
		for _, alias := range p.Aliases {
			if Fold(alias) == key {
				return p
			}
		}
	}
	return nil
}

var spellings = strings.NewReplacer("_", "", "-", "", " ", "", ":", "", "(", "", ")", "",
	"ilizing", "ilising", "ization", "isation", "gage", "gauge", "center", "centre", "catalogue", "catalog")

// Fold removes what does not matter in a key or a word: letter case, the marks between its parts,
// and the differences of American spelling.
func Fold(word string) string { return spellings.Replace(strings.ToLower(word)) }
