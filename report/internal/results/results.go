// Package results is the JSON form of a record. Its field names are promised for good.
package results

import (
	"strconv"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Format is the version of the JSON.
const Format = 1

// Document is the whole of the JSON.
type Document struct {
	Format   int    `json:"format"`
	Status   string `json:"status"`
	Revision string `json:"revision,omitempty"`
	Items    []Item `json:"items"`
}

// Item is one member, joint or calc block.
type Item struct {
	Name        string           `json:"name"`
	Kind        string           `json:"kind"`
	Title       string           `json:"title,omitempty"`
	File        string           `json:"file"`
	Line        int              `json:"line"`
	Code        string           `json:"code"`
	Section     string           `json:"section,omitempty"`
	Status      string           `json:"status"`
	Utilisation *float64         `json:"utilisation"`
	Governing   string           `json:"governing,omitempty"`
	Inputs      []Input          `json:"inputs"`
	Values      map[string]Value `json:"values"`
	Steps       []Step           `json:"steps"`
	Checks      []Check          `json:"checks"`
	Notes       []string         `json:"notes,omitempty"`
	Warnings    []string         `json:"warnings"`
	NotChecked  []string         `json:"not_checked"`
}

// Input is one property, as the report lists it.
type Input struct {
	Key    string `json:"key"`
	Value  string `json:"value"`
	Origin string `json:"origin"`
}

// Value is a named result.
type Value struct {
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
}

// Step is one line of the working. A value that is given, looked up or chosen has no formula.
type Step struct {
	Symbol       string `json:"symbol"`
	Description  string `json:"description,omitempty"`
	Formula      string `json:"formula,omitempty"`
	Substitution string `json:"substitution,omitempty"`
	Result       string `json:"result"`
	Clause       string `json:"clause,omitempty"`
}

// Check is one comparison. A rated check has no demand, and a detailing rule no utilisation.
type Check struct {
	ID          string   `json:"id"`
	Description string   `json:"description"`
	Clause      string   `json:"clause"`
	Demand      *float64 `json:"demand"`
	Capacity    *float64 `json:"capacity"`
	Unit        string   `json:"unit"`
	Utilisation *float64 `json:"utilisation"`
	Status      string   `json:"status"`
	Combination string   `json:"combination,omitempty"`
	Remedy      string   `json:"remedy,omitempty"`
}

var origins = [...]string{design.Stated: "stated", design.Assumed: "assumed", design.Chosen: "chosen", design.Overridden: "overridden"}

// Revision is the mark of a record's current revision; empty if it has none.
func Revision(r *record.Record) string {
	if all := r.Project.Revisions; len(all) > 0 {
		return all[len(all)-1].Mark
	}
	return ""
}

// Of gives the JSON form of an item.
func Of(item *record.Item) Item {
	out := Item{
		Name: item.Name, Kind: item.Kind, Title: item.Title, File: item.Span.File, Line: item.Span.Line,
		Code: item.Code.String(), Section: item.Section, Status: item.Status.String(),
		Inputs: []Input{}, Values: make(map[string]Value, len(item.Values)), Steps: steps(item.Entries),
		Checks: []Check{}, Warnings: plainAll(item.Warnings), NotChecked: plainAll(item.NotChecked), Notes: item.Notes,
	}
	if item.Headline != nil {
		out.Governing = item.Headline.ID
	}
	for _, input := range item.Inputs {
		out.Inputs = append(out.Inputs, Input{input.Key, input.Value, origins[input.Origin]})
	}
	for _, v := range item.Values {
		out.Values[v.Name] = Value{number(v.Value, v.Unit), v.Unit.Name}
	}
	for _, c := range item.Checks {
		out.Checks = append(out.Checks, check(c))
		if c.HasUtilisation {
			out.Utilisation = new(record.RoundUp(item.Utilisation, 4))
		}
	}
	return out
}

func steps(entries []record.Entry) []Step {
	all := make([]Step, 0, len(entries))
	for _, entry := range entries {
		switch e := entry.(type) {
		case *record.Datum:
			all = append(all, Step{Symbol: e.Symbol, Description: record.Plain(e.Description, false), Result: e.Value.String(), Clause: e.Clause.String()})
		case *record.Step:
			all = append(all, Step{e.Symbol, record.Plain(e.Description, e.Own), e.Formula.String(), e.Substitution(), e.Result.String(), e.Clause.String()})
		}
	}
	return all
}

func check(c *record.Check) Check {
	out := Check{ID: c.ID, Description: record.Plain(c.Description, c.Own), Clause: c.Clause.String(), Unit: c.Unit.Name,
		Status: c.Status.String(), Combination: c.Combination, Remedy: record.Plain(c.Remedy, false)}
	if c.Relation != "" {
		out.Capacity = new(number(c.Capacity, c.Unit))
		if c.Status != record.Rated {
			out.Demand = new(number(c.Demand, c.Unit))
		}
	}
	if c.HasUtilisation {
		out.Utilisation = new(record.RoundUp(c.Utilisation, 7))
	}
	return out
}

// number keeps ten significant digits, which hides the last bits in which processors may differ.
func number(value float64, in unit.Unit) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(in.In(value), 'e', 9, 64), 64)
	return rounded + 0
}

func plainAll(list []string) []string {
	plain := make([]string, len(list))
	for i, prose := range list {
		plain[i] = record.Plain(prose, false)
	}
	return plain
}
