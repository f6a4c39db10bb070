package report

import (
	"io"
	"slices"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/compare"
)

// Results are the inputs and results of a design, kept to be compared with another.
type Results struct{ snapshot *compare.Snapshot }

// ResultsOf gives the results in a record.
func ResultsOf(r *record.Record) *Results { return &Results{compare.Of(r)} }

// ReadResults reads what JSON wrote.
func ReadResults(r io.Reader) (*Results, error) {
	snapshot, err := compare.Read(r)
	if err != nil {
		return nil, err
	}
	return &Results{snapshot}, nil
}

// Write writes the results, without their steps, as JSON that ReadResults takes back.
func (r *Results) Write(w io.Writer) error { return r.snapshot.Write(w) }

// Change is what became of one item between two designs. Its Sort prints as "changed", "added",
// "removed" or "reworded", and its Details are lines such as "verdict: PASS → FAIL".
type Change = compare.Change

// Compare lists the items that differ, in the order of the later design, and then those removed.
func Compare(before, after *Results) []Change {
	return compare.Changes(before.snapshot, after.snapshot)
}

// WithoutRewording drops the changes that leave an item's inputs and results as they were.
func WithoutRewording(changes []Change) []Change {
	return slices.DeleteFunc(changes, func(c Change) bool { return c.Sort == compare.Reworded })
}

// changes lists what differs from Since, and gives the mark of the revision that Since was, if it had one.
func (o Options) changes(r *record.Record) (changes []compare.Change, earlier string) {
	if o.Since == nil {
		return nil, ""
	}
	return Compare(o.Since, ResultsOf(r)), o.Since.snapshot.Revision
}
