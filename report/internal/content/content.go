// Package content decides what a report says and in what order, whatever its format.
package content

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Subject says what sort of document a report is.
const Subject = "Structural steel calculations"

// Options are the choices for a report that do not come from the source.
type Options struct {
	Version string
	Summary bool
	Since   *Changes // nil unless the report marks its changes
}

// Changes is what differs from an earlier report.
type Changes struct {
	Earlier string // what the report was compared with: "revision A"
	Items   []Change
}

// Change is one item that was added, removed or changed. Its text is plain.
type Change struct{ Name, Text string }

// Brief names the items in a sentence, as far as there is room under the revision.
func (c *Changes) Brief() string {
	const most = 30
	if len(c.Items) == 0 {
		return "No item has changed since " + c.Earlier + "."
	}
	var names []string
	for _, item := range c.Items[:min(most, len(c.Items))] {
		names = append(names, item.Name)
	}
	if more := len(c.Items) - most; more > 0 {
		names = append(names, strconv.Itoa(more)+" more")
	}
	return "Changed, added or removed since " + c.Earlier + ": " + series(names) + "."
}

// Text is prose of the record, or else the designer's own words, in which every character stands for itself.
type Text struct {
	Text string
	Own  bool
}

// Sort is what a part of the report holds.
type Sort uint8

// The sorts of part.
const (
	ChangesPart Sort = iota
	BasisPart
	SummaryPart
	HeadingPart // opens a group of items
	NotePart
	LetsPart
	ItemPart
	TakeOffPart
	NotationPart
	NotCheckedPart
	RecordPart
)

// Part is one part of the report.
type Part struct {
	Sort   Sort
	Number string // "3.1"; empty for a note, and in a short report
	Title  string // plain text; for a note, the note itself
	Level  int    // 0, or 1 under a heading
	Item   *record.Item
}

// Heading is the part's number and title.
func (p Part) Heading() string { return strings.TrimSpace(p.Number + " " + p.Title) }

// Report is a record, and the parts that a report of it has.
type Report struct {
	*record.Record
	Options
	Full  bool // it has a cover and contents; a single member with no project has neither
	Parts []Part

	items   []*record.Item
	parts   map[string]int // by the name of the item
	changes map[string]string
}

// New arranges a report.
func New(rec *record.Record, o Options) *Report {
	r := &Report{Record: rec, Options: o, items: rec.Items(), parts: map[string]int{}, changes: map[string]string{}}
	members := 0
	for _, it := range r.items {
		if isDesigned(it) {
			members++
		}
	}
	r.Full = rec.Project.Declared || members > 1
	if o.Since != nil {
		for _, c := range o.Since.Items {
			r.changes[c.Name] = c.Text
		}
		r.add(ChangesPart, "Changes since "+o.Since.Earlier, true)
	}
	r.add(BasisPart, "Design basis", r.Full && members > 0)
	r.add(LetsPart, "Named values", len(r.Lets) > 0)
	r.add(SummaryPart, "Summary of results", r.Full || len(r.items) > 1)
	r.addCalculations()
	r.add(BasisPart, "Design basis", !r.Full && members > 0)
	r.add(TakeOffPart, "Take-off", slices.ContainsFunc(r.items, func(it *record.Item) bool { return len(it.TakeOff) > 0 }))
	r.add(NotationPart, "Notation", r.Full && members > 0)
	r.add(NotCheckedPart, "What was not checked", r.Full)
	r.add(RecordPart, "Record", true)
	if r.Full {
		r.number()
	}
	return r
}

func (r *Report) add(sort Sort, title string, wanted bool) {
	if wanted {
		r.Parts = append(r.Parts, Part{Sort: sort, Title: title})
	}
}

func (r *Report) addCalculations() {
	level := 0
	for _, p := range r.Record.Parts {
		switch {
		case p.Heading != "":
			r.add(HeadingPart, p.Heading, true)
			level = 1
		case p.Item == nil:
			r.add(NotePart, p.Note, p.Note != "")
		case !p.Item.Brief:
			if level == 0 && r.Full {
				r.add(HeadingPart, "Calculations", true)
				level = 1
			}
			r.parts[p.Item.Name] = len(r.Parts)
			r.Parts = append(r.Parts, Part{Sort: ItemPart, Title: Title(p.Item), Level: level, Item: p.Item})
		}
	}
}

func (r *Report) number() {
	major, minor := 0, 0
	for i := range r.Parts {
		switch p := &r.Parts[i]; {
		case p.Sort == NotePart, p.Sort == ChangesPart:
		case p.Sort == LetsPart && major > 0: // they are part of the design basis
			p.Level = 1
		case p.Level == 0:
			major, minor = major+1, 0
			p.Number = strconv.Itoa(major)
		default:
			minor++
			p.Number = strconv.Itoa(major) + "." + strconv.Itoa(minor)
		}
	}
}

// PartOf gives the index of the part that holds an item's working, or else its parent's.
func (r *Report) PartOf(it *record.Item) (int, bool) {
	if i, ok := r.parts[it.Name]; ok {
		return i, true
	}
	i, ok := r.parts[it.Parent]
	return i, ok
}

// Change says how an item differs from the earlier report. It is empty if it does not.
func (r *Report) Change(it *record.Item) string { return r.changes[it.Name] }

// Title is the project's title, or else the name of the main source.
func (r *Report) Title() string {
	if r.Project.Title == "" && len(r.Sources) > 0 {
		return r.Sources[0].Name
	}
	return r.Project.Title
}

// Revision is the current revision. It is zero if there is none.
func (r *Report) Revision() design.Revision {
	if len(r.Project.Revisions) == 0 {
		return design.Revision{}
	}
	return r.Project.Revisions[len(r.Project.Revisions)-1]
}

// Date is the date of the project, or else of its current revision.
func (r *Report) Date() string { return cmp.Or(r.Project.Date, r.Revision().Date) }

// Particulars gives the cover's labels and values, less those that are not stated. The result comes last.
func (r *Report) Particulars() [][2]string {
	p := r.Project
	return slices.DeleteFunc([][2]string{
		{"Client", p.Client}, {"Location", p.Location}, {"Document number", p.Number}, {"Revision", r.Revision().Mark},
		{"Date", r.Date()}, {"Designed to", strings.Join(r.Codes(), " and ")}, {"Result", r.Outcome()},
	}, func(pair [2]string) bool { return pair[1] == "" })
}

// Name is an item's kind and name: "Tie T1".
func Name(it *record.Item) string { return kind(it) + " " + it.Name }

func kind(it *record.Item) string {
	if !isDesigned(it) {
		return "Calculation"
	}
	return Capital(it.Kind)
}

// Title is an item's kind, name and title: "Tie T1: Bottom chord".
func Title(it *record.Item) string {
	if it.Title == "" {
		return Name(it)
	}
	return Name(it) + ": " + it.Title
}

// isDesigned reports whether a code's rules were applied to an item, and not the designer's own formulas.
func isDesigned(it *record.Item) bool { return it.Kind != "calc" }

// Code names the code that an item was checked to. It is empty for a calc block.
func Code(it *record.Item) string {
	if !isDesigned(it) {
		return ""
	}
	return it.Code.String()
}

// Capital starts text with a capital letter.
func Capital(text string) string {
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
