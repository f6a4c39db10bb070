package content

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func tie(name string, status record.Status) *record.Item {
	check := &record.Check{Description: "Yielding", Status: status, HasUtilisation: status != record.Rated, Capacity: 306818.18, Unit: unit.KN}
	it := &record.Item{Name: name, Kind: "tie", Status: status, Quantity: 1, Checks: []*record.Check{check}}
	if status != record.Rated {
		it.Headline = check
	}
	return it
}

func report(items ...*record.Item) *Report {
	r := &record.Record{}
	for _, it := range items {
		r.Parts = append(r.Parts, record.Part{Item: it})
	}
	return New(r, Options{})
}

func TestPartsAreNumberedUnderTheirHeadings(t *testing.T) {
	r := New(&record.Record{Parts: []record.Part{
		{Item: tie("T1", record.Pass)}, {Heading: "Roof"}, {Note: "A note."}, {Item: tie("T2", record.Pass)}}}, Options{})
	var got []string
	for _, p := range r.Parts {
		got = append(got, p.Heading())
	}
	want := []string{"1 Design basis", "2 Summary of results", "3 Calculations", "3.1 Tie T1", "4 Roof", "A note.", "4.1 Tie T2",
		"5 Notation", "6 What was not checked", "7 Record"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestSummaryPutsFailuresFirst(t *testing.T) {
	r := report(tie("T1", record.Pass), tie("T2", record.Rated), tie("T3", record.Fail), tie("T4", record.Fail))
	var got []string
	for _, row := range r.SummaryRows() {
		got = append(got, row.Item.Name+" "+row.Governs.Text+" "+row.Verdict)
	}
	if want := []string{"T3 Yielding FAIL", "T4 Yielding FAIL", "T1 Yielding PASS", "T2 Yielding: 306.8 kN RATED"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if got, want := r.Outcome(), "Of 4 items, 2 fail, 1 passes and 1 has no load and is only rated."; got != want {
		t.Errorf("got %q", got)
	}
}

func TestUtilisationNeverHidesAFailure(t *testing.T) {
	for ratio, want := range map[float64]string{0.561: "0.57", 1: "1.00", 1.0001: "1.01", 150.2: "151", 1e9: ">999"} {
		if got := Utilisation(ratio); got != want {
			t.Errorf("%g is printed as %s, want %s", ratio, got, want)
		}
	}
}

func TestTakeOffCountsQuantities(t *testing.T) {
	a, b := tie("T1", record.Pass), tie("T2", record.Pass)
	a.Quantity = 3
	a.TakeOff = []record.Material{{Name: "ISA 100x75x8", Count: 2, Length: 2000, Mass: 42}, {Name: "M20 bolt", Fastener: true, Count: 8}}
	b.TakeOff = []record.Material{{Name: "ISA 100x75x8", Count: 1}, {Name: "ISA 65x65x6", Count: 1, Length: 1000, Mass: 6}}
	want := TakeOff{
		Steel: []Stock{{Name: "ISA 65x65x6", Items: "T2", Count: 1, Length: 1, Mass: 6},
			{Name: "ISA 100x75x8", Items: "T1, T2", Count: 7, Length: 12, Mass: 126, Partial: true}},
		Fasteners: []Stock{{Name: "M20 bolt", Items: "T1", Count: 24}},
		Mass:      132, Partial: true,
	}
	if got := report(a, b).TakeOff(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestStatementsAreMadeOnceWithTheirItems(t *testing.T) {
	var items []*record.Item
	for i := range 6 {
		it := tie(fmt.Sprint("T", i+1), record.Pass)
		it.NotChecked, it.Basis = []string{"fatigue"}, []record.Basis{{Topic: record.Materials, Text: "E250"}}
		items = append(items, it)
	}
	items[1].NotChecked = append(items[1].NotChecked, "the gusset")
	items[2].Inputs = []design.Input{{Label: "Hole", Value: "23 mm", Origin: design.Overridden}, {Label: "Length", Value: "2 m"}}
	r := report(items...)
	if got, want := r.NotChecked(), []Remark{{"Fatigue", "every tie"}, {"The gusset", "T2"}}; !slices.Equal(got, want) {
		t.Errorf("not checked: %v", got)
	}
	want := []Topic{{"Materials", []Text{{Text: "E250"}}}, {"Overridden by the designer", []Text{{"Hole: 23 mm (T3)", true}}}}
	if got := r.Basis(); !reflect.DeepEqual(got, want) {
		t.Errorf("basis: %v", got)
	}
}

func TestNotationMergesMeaningsAndPutsGreekLast(t *testing.T) {
	it := tie("T1", record.Pass)
	it.Entries = []record.Entry{
		&record.Datum{Symbol: "beta", Description: "Shear lag factor"}, &record.Datum{Symbol: "t", Description: "Thickness"},
		&record.Step{Symbol: "T", Description: "Tension, 1.5 DL"}, &record.Step{Symbol: "T", Description: "Tension, 1.2 DL"},
		&record.Datum{Symbol: "t", Description: "Throat"},
	}
	want := []Symbol{{"T", "Tension"}, {"t", "Thickness; throat"}, {"beta", "Shear lag factor"}}
	if got := report(it).Notation(); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
