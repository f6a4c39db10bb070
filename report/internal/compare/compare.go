package compare

import (
	"fmt"
	"slices"
	"strings"
)

// Sort is the kind of a change.
type Sort uint8

// The sorts of change.
const (
	Changed  Sort = iota // in its inputs or its results
	Added                // only in the later design
	Removed              // only in the earlier
	Reworded             // the same inputs and results, under another title or with other notes or working
)

func (s Sort) String() string { return [...]string{"changed", "added", "removed", "reworded"}[s] }

// Change is what became of one item.
type Change struct {
	Name, Kind string
	Sort       Sort
	Flipped    bool     // its verdict changed
	Details    []string // plain text, weightiest first: "verdict: PASS → FAIL"
}

// Changes lists the items that differ, in the order of the later design, and then those removed.
// Moving an item within or between files is no change.
func Changes(before, after *Snapshot) []Change {
	var changes []Change
	pair(before.Items, after.Items, func(it *item) string { return it.Name }, func(old, now *item) {
		switch {
		case old == nil:
			changes = append(changes, Change{Name: now.Name, Kind: now.Kind, Sort: Added, Details: []string{now.outline()}})
		case now == nil:
			changes = append(changes, Change{Name: old.Name, Kind: old.Kind, Sort: Removed, Details: []string{old.outline()}})
		default:
			if c := change(old, now); len(c.Details) > 0 {
				changes = append(changes, c)
			}
		}
	})
	return changes
}

// pair visits the members of two lists that have the same key, in the order of the later list and then
// the rest of the earlier. One that has no partner is visited with nil. Equal keys pair off in order.
func pair[T any](before, after []T, key func(*T) string, visit func(old, now *T)) {
	waiting, taken := make(map[string][]int, len(before)), make([]bool, len(before))
	for i := range before {
		k := key(&before[i])
		waiting[k] = append(waiting[k], i)
	}
	for i := range after {
		var old *T
		if k := key(&after[i]); len(waiting[k]) > 0 {
			old, taken[waiting[k][0]] = &before[waiting[k][0]], true
			waiting[k] = waiting[k][1:]
		}
		visit(old, &after[i])
	}
	for i := range before {
		if !taken[i] {
			visit(&before[i], nil)
		}
	}
}

func change(old, now *item) Change {
	var d details
	d.compare("verdict", strings.ToUpper(old.Status), strings.ToUpper(now.Status))
	d.compare("kind", old.Kind, now.Kind)
	d.compare("code", old.Code, now.Code)
	d.compare("section", old.Section, now.Section)
	d.governing(old, now)
	d.inputs(old, now)
	d.flippedChecks(old, now)
	// An input that changes moves many numbers. They are listed only where nothing else tells the story.
	if len(d) == 0 || old.Utilisation == nil && now.Utilisation == nil || now.Kind == "calc" {
		d.values(old, now)
	}
	if len(d) == 0 {
		d.checks(old, now)
	}
	d.statements("warning", old.Warnings, now.Warnings)
	c := Change{Name: now.Name, Kind: now.Kind, Flipped: old.Status != now.Status}
	if len(d) == 0 {
		c.Sort = Reworded
		d.statements("not checked", old.NotChecked, now.NotChecked)
		if len(d) == 0 && old.Working != now.Working && old.Working != "" && now.Working != "" {
			d.add("the working differs, with the same results")
		}
	}
	d.compare("title", old.Title, now.Title)
	if !slices.Equal(old.Notes, now.Notes) {
		d.add("its notes differ")
	}
	c.Details = d
	return c
}

// outline is an item in one line: "ISA 100x75x8, Bolt shear 0.96, PASS".
func (it *item) outline() string {
	governing := strings.TrimSpace(fmt.Sprint(it.governing(), " ", ratio(it.Utilisation, 2)))
	parts := []string{it.Section, governing, strings.ToUpper(it.Status)}
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), ", ")
}

// governing describes the check that governs.
func (it *item) governing() string {
	for _, c := range it.Checks {
		if c.ID == it.Governing {
			return c.Description
		}
	}
	return it.Governing
}
