// Package record is what the engine hands to the writers: every line of the calculation with its
// numbers as they are to be printed, and nothing about pages.
//
// In any prose of a record, text between dollar signs is an expression of the language to be set as
// mathematics: "the bound on $beta$". The designer's own text is never read in that way.
package record

import (
	"math"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Record is the calculation of one job.
type Record struct {
	Project design.Project
	Sources []design.Source
	Lets    []Entry // the working of the top-level named values
	Parts   []Part
}

// Part is one part of the report, in the order of the source. Exactly one field is set.
type Part struct {
	Heading string // the designer's text
	Note    string // the designer's text
	Item    *Item
}

// Items lists the record's items in order.
func (r *Record) Items() []*Item {
	var items []*Item
	for _, part := range r.Parts {
		if part.Item != nil {
			items = append(items, part.Item)
		}
	}
	return items
}

// Status is Fail if any item fails, Pass if any passes, and otherwise Rated.
func (r *Record) Status() Status {
	status := Rated
	for _, part := range r.Parts {
		if part.Item != nil {
			status = max(status, part.Item.Status)
		}
	}
	return status
}

// Status is a verdict. A later one outweighs an earlier.
type Status uint8

// The verdicts.
const (
	Rated Status = iota // there is no load: a capacity is reported
	Pass
	Fail
)

func (s Status) String() string { return [...]string{"rated", "pass", "fail"}[s] }

// Item is the calculation of one member, joint or calc block.
type Item struct {
	Name, Kind string
	Title      string // the designer's text
	Span       diag.Span
	Code       design.Code
	Section    string // as chosen, if it has one
	Quantity   int
	Parent     string // the item that this is part of: a bar's truss
	Brief      bool   // its parent's tables stand for it: the report need not print its working

	Status      Status
	Headline    *Check  // a detailing rule that fails, or else the worst check; nil if there is none
	Utilisation float64 // the worst ratio of its checks, not rounded; 0 if none has one

	Summary    string   // the opening sentence
	Notes      []string // the designer's text
	Figures    []Figure // those that open the item
	Inputs     []design.Input
	Entries    []Entry  // the working
	Checks     []*Check // every check; each is also among the entries
	Values     []Value
	Warnings   []string
	NotChecked []string
	Basis      []Basis
	TakeOff    []Material
}

// Value is a named result, offered as ITEM.name and in the JSON.
type Value struct {
	Name string
	unit.Quantity
}

// Value finds a named result.
func (it *Item) Value(name string) (unit.Quantity, bool) {
	for _, v := range it.Values {
		if v.Name == name {
			return v.Quantity, true
		}
	}
	return unit.Quantity{}, false
}

// Basis is one statement for the design basis. Equal statements of different items are printed once.
type Basis struct {
	Topic Topic
	Text  string
}

// Topic is a heading of the design basis.
type Topic uint8

// The headings of the design basis.
const (
	Codes Topic = iota
	Materials
	SectionTables
	LoadCases
	Combinations
	Assumptions
)

// Material is one line of the take-off, for one of the item.
type Material struct {
	Name     string // "ISA 100x75x8", "M20 bolt, grade 4.6"
	Grade    string // of steel; empty for a fastener
	Fastener bool
	Count    int
	Length   float64 // of each, in mm; 0 if it has none or it is not known
	Mass     float64 // of them all, in kg; 0 if not known
}

// RoundUp rounds a utilisation up to a number of decimals, so that rounding never hides a failure.
func RoundUp(utilisation float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Max(0, math.Ceil(utilisation*scale*(1-Tolerance))/scale)
}

// Tolerance is the share by which a demand may exceed a capacity through binary rounding alone.
const Tolerance = 1e-10
