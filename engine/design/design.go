// Package design is what the compiler hands to the engine: the source with its names resolved, its
// units checked and its defaults filled in.
//
// Values are in newtons, millimetres and radians. Unless a field says otherwise, a size or a count of
// zero means that it was left out or given as auto.
package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// Design is one job.
type Design struct {
	Project Project
	Sources []Source // every file that was read, the main one first
	Lets    *Calc    // the top-level named values, in the order of the source; nil if there are none
	Entries []Entry
}

// Entry is one part of the report, in the order of the source. Exactly one field is set.
type Entry struct {
	Heading string
	Note    string
	Item    Item
}

// Source is a file that the design was read from.
type Source struct {
	Name    string // a slash path relative to the main file's folder; it may start with "../"
	Content []byte // exactly as stored
}

// Code is an edition of IS 800.
type Code uint8

// The editions.
const (
	IS800_2007 Code = iota // limit states
	IS800_1984             // working stress
)

func (c Code) String() string {
	if c == IS800_1984 {
		return "IS 800:1984"
	}
	return "IS 800:2007"
}

// Project is the job's particulars, for the cover and the title block.
type Project struct {
	Declared                          bool // false if the source has no project block
	Span                              diag.Span
	Title, Number                     string
	Client, Location, Firm            string
	PreparedBy, CheckedBy, ApprovedBy string
	Date                              string // "2026-03-02", or empty
	Paper                             Paper
	Logo                              *Source // a PNG or JPEG picture; also among the sources
	Revisions                         []Revision
}

// Paper is the size of the report's sheets.
type Paper uint8

// The paper sizes.
const (
	A4 Paper = iota
	Letter
)

// Revision is one issue of the report. The last in the source is the current one.
type Revision struct {
	Mark, Description, Date, By string
}
