package design

import (
	"strings"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/section"
)

// Item is something to check: a *Tie, a *Calc and so on.
type Item interface{ Shared() *Common }

// Common is what every item has.
type Common struct {
	Kind         string // as in the source: "tie"
	Name, Title  string
	Span         diag.Span // of the name
	Code         Code
	Steel        Steel
	Permissible  Permissible
	Combinations []Combination // the designer's own; none means the code's
	Quantity     int           // at least 1
	Notes        []string
	Inputs       []Input  // every property given, and every default that bears on the item
	Needs        []string // the items whose results it reads; never a cycle
	Forces       *Forces  // if it takes its forces from a table, and then it has no loads
}

// Shared returns c, so that a struct that embeds Common is an Item.
func (c *Common) Shared() *Common { return c }

// Given reports whether the source sets a property, such as "threaded" or "bolts.pitch".
func (c *Common) Given(key string) bool {
	for _, input := range c.Inputs {
		if input.Key == key && input.Origin != Assumed {
			return true
		}
	}
	return false
}

// Where is the place of a property in the source. If it is not there, it is the place of the first
// property of the same block ("bolts" for "bolts.pitch"), or else that of the item.
func (c *Common) Where(key string) diag.Span {
	block, _, _ := strings.Cut(key, ".")
	nearest := c.Span
	for _, input := range c.Inputs {
		switch {
		case input.Origin == Assumed:
		case input.Key == key:
			return input.Span
		case nearest == c.Span && (strings.HasPrefix(input.Key, block+".") || strings.HasPrefix(input.Key, block+" ")):
			nearest = input.Span
		}
	}
	return nearest
}

// Input is one property as the report lists it.
type Input struct {
	Key    string // "length", "bolts.pitch", "load dead"
	Label  string // "Length", "Bolt pitch", "Dead load"
	Value  string // "2.4 m"; with the expression that gave it, "panel = 2.4 m"
	Origin Origin
	Span   diag.Span // of the value
}

// Origin is where an input comes from.
type Origin uint8

// The origins of an input.
const (
	Stated     Origin = iota // in the source, or taken by like or from the project
	Assumed                  // a default
	Chosen                   // by the program, for auto or lightest
	Overridden               // stated in place of a value that the code or a table gives
)

// Steel is a grade of steel.
type Steel struct {
	Name  string
	Fy    [3]float64 // yield stress of thin, middling and thick material, as IS 2062 bands it at 20 and 40 mm
	Fu, E float64
	Own   bool // declared in the source, with one yield stress
}

// Permissible holds the stresses that the designer sets under IS 800:1984. Zero leaves the code's.
type Permissible struct {
	Tension, RivetShear, RivetBearing, WeldShear, ButtTension, SlabBending float64
}

// Profile is a section as the source names it. How a pair is put together is up to the item.
type Profile struct {
	Piece *section.Section
	Pair  bool
}

// SectionChoice is an item's section, or the candidates for it.
type SectionChoice struct {
	Candidates []Profile // one, unless Lightest; the lightest first
	Lightest   bool
	Query      string // the families searched: "ISMB, ISWB"
}
