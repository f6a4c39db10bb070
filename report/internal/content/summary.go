package content

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
)

// SummaryRow is one item's line of the summary.
type SummaryRow struct {
	Item           *record.Item
	Description    string // plain: the kind and the title
	Governs        Text   // the headline check; for a rated item, the least capacity
	Combination    string
	HasUtilisation bool
	Verdict        string
}

// SummaryRows gives a line for each item: failures first, and otherwise in the order of the source.
func (r *Report) SummaryRows() []SummaryRow {
	rows := make([]SummaryRow, 0, len(r.items))
	for _, failed := range [...]bool{true, false} {
		for _, it := range r.items {
			if (it.Status == record.Fail) == failed {
				rows = append(rows, Summarise(it))
			}
		}
	}
	return rows
}

// Summarise gives an item's line of the summary.
func Summarise(it *record.Item) SummaryRow {
	row := SummaryRow{Item: it, Description: kind(it)}
	if slices.Contains(strings.Fields(strings.ToLower(it.Title)), it.Kind) {
		row.Description = it.Title
	} else if it.Title != "" {
		row.Description += ": " + it.Title
	}
	if len(it.Checks) > 0 {
		row.Verdict = Verdict(it.Status)
	}
	if c := it.Headline; c != nil {
		// The ratio of another check, beside a broken rule or an unloaded member, would mislead.
		row.Governs, row.Combination = Text{c.Description, c.Own}, c.Combination
		row.HasUtilisation = c.HasUtilisation
	}
	if c := leastRating(it); c != nil && it.Status == record.Rated {
		row.Governs = Text{c.Description + ": " + c.Unit.Format(c.Capacity), c.Own}
		row.HasUtilisation = false
	}
	return row
}

// leastRating is the least of the rated capacities that are of the same sort as the first.
func leastRating(it *record.Item) *record.Check {
	var least *record.Check
	for _, c := range it.Checks {
		if c.Status == record.Rated && (least == nil || c.Unit == least.Unit && c.Capacity < least.Capacity) {
			least = c
		}
	}
	return least
}

// Verdict is the word for a status.
func Verdict(s record.Status) string { return [...]string{"RATED", "PASS", "FAIL"}[s] }

// Utilisation prints a ratio, rounded up.
func Utilisation(ratio float64) string {
	if ratio > 999 {
		return ">999"
	}
	decimals := 2
	if ratio > 99 {
		decimals = 0
	}
	return strconv.FormatFloat(record.RoundUp(ratio, decimals), 'f', decimals, 64)
}

// Outcome says in a sentence how many items pass, fail or are only rated.
func (r *Report) Outcome() string {
	var counts [record.Fail + 1]int
	total := 0
	for _, it := range r.items {
		if len(it.Checks) > 0 {
			counts[it.Status]++
			total++
		}
	}
	switch {
	case total == 0:
		return "No checks are made."
	case total == counts[record.Pass] && total == 1:
		return "The one item checked passes."
	case total == counts[record.Pass] && total == 2:
		return "Both items checked pass."
	case total == counts[record.Pass]:
		return fmt.Sprintf("All %d items checked pass.", total)
	}
	words := [...][2]string{
		{"has no load and is only rated", "have no load and are only rated"}, {"passes", "pass"}, {"fails", "fail"}}
	var clauses []string
	for status, count := range slices.Backward(counts[:]) {
		if count > 0 {
			clauses = append(clauses, strconv.Itoa(count)+" "+words[status][min(count-1, 1)])
		}
	}
	if total == 1 {
		return "The one item" + strings.TrimPrefix(clauses[0], "1") + "."
	}
	return fmt.Sprintf("Of %d items, %s.", total, series(clauses))
}

// Legend says how to read the summary.
func (r *Report) Legend() string {
	text := "Utilisation is demand over capacity, rounded up; above 1.00 a check fails."
	if r.Options.Summary {
		text += " This is a summary report: the working is printed only for failures and for the governing item of each kind."
	}
	return text
}

// Remark is a statement, and the items that it is about.
type Remark struct {
	Text  string // prose of the record
	Items string // plain: "T1, T4", "every tie"
}

// Warnings lists the items' warnings, each once.
func (r *Report) Warnings() []Remark {
	return r.remarks(func(it *record.Item) []string { return it.Warnings })
}

// NotChecked lists what the items leave unchecked, each once.
func (r *Report) NotChecked() []Remark {
	return r.remarks(func(it *record.Item) []string { return it.NotChecked })
}

// Scope opens the list of what was not checked.
const Scope = "Only the checks that this report lists were made, for the loads and details that its source states. " +
	"The loads themselves, and the stability of the structure as a whole, are the designer's to establish."

func (r *Report) remarks(of func(*record.Item) []string) []Remark {
	var order []string
	about, population := map[string][]*record.Item{}, map[string]int{}
	for _, it := range r.items {
		population[it.Kind]++
		for _, text := range of(it) {
			list := about[text]
			if list == nil {
				order = append(order, text)
			}
			if list == nil || list[len(list)-1] != it {
				about[text] = append(list, it)
			}
		}
	}
	remarks := make([]Remark, len(order))
	for i, text := range order {
		remarks[i] = Remark{Capital(text), names(about[text], population)}
	}
	return remarks
}

// names lists items, with "every tie" in place of a whole kind of more than a few.
func names(items []*record.Item, population map[string]int) string {
	const few = 4
	count := map[string]int{}
	for _, it := range items {
		count[it.Kind]++
	}
	var list []string
	for _, it := range items {
		switch n := count[it.Kind]; {
		case n == population[it.Kind] && n > few:
			list, count[it.Kind] = append(list, "every "+it.Kind), 0
		case n > 0:
			list = append(list, it.Name)
		}
	}
	return strings.Join(list, ", ")
}

func series(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
