// Package imported turns the forces of an analysis program's table into the loads of an item.
//
// Each set of forces that act together becomes load cases with a Place of their own, so that the rules
// for the item combine and check them place by place.
package imported

import (
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// Set is cases of one member that are combined with each other: all its load cases, or one ready combination.
type Set struct {
	Member       string
	Cases        []design.CaseForces
	Combinations []loads.Combination // of the cases as they are before they have a place
}

// Sets parts the forces of the sheet's item.
func Sets(s *sheet.Sheet) []Set {
	var sets []Set
	for _, m := range s.Item().Forces.Members {
		separate := Set{Member: m.Name}
		var cases []design.Case
		for _, c := range m.Cases {
			if c.Case.Kind != design.Combined {
				separate.Cases, cases = append(separate.Cases, c), append(cases, c.Case)
				continue
			}
			sets = append(sets, Set{m.Name, []design.CaseForces{c}, []loads.Combination{{Factors: []design.Factor{{Case: c.Case, Value: 1}}}}})
		}
		if len(cases) > 0 {
			separate.Combinations = loads.Strength(s, cases)
			sets = append(sets, separate)
		}
	}
	return sets
}

// Stations is how many rows each of the cases has.
func (set Set) Stations() int { return len(set.Cases[0].Rows) }

// Envelope reports whether the set's rows are bounds, which do not act together.
func (set Set) Envelope() bool { return set.Cases[0].Envelope }

// Place names a station.
func (set Set) Place(station int) string {
	return "member " + set.Member + ", " + set.Cases[0].Rows[station].Place
}

// Total is a component at a station under one of the set's combinations.
func (set Set) Total(c loads.Combination, of Component, station int) float64 {
	return c.Total(set.effects(of, station))
}

// effects is a component at a station, case by case.
func (set Set) effects(of Component, station int) []design.Load {
	effects := make([]design.Load, len(set.Cases))
	for i, forces := range set.Cases {
		effects[i] = design.Load{Case: forces.Case, Value: of.value(forces.Rows[station])}
	}
	return effects
}

// Peaks lists the stations at which some combination gives a component its greatest positive or negative value.
func (set Set) Peaks(of Component) []int {
	var peaks []int
	for _, c := range set.Combinations {
		for _, sign := range [...]float64{1, -1} {
			at, greatest := -1, 0.0
			for station := range set.Stations() {
				if total := sign * set.Total(c, of, station); total > greatest {
					at, greatest = station, total
				}
			}
			if at >= 0 {
				peaks = append(peaks, at)
			}
		}
	}
	if len(peaks) == 0 {
		return []int{0}
	}
	slices.Sort(peaks)
	return slices.Compact(peaks)
}

// Reading is some stations of a set whose forces are checked together.
type Reading struct {
	Set
	cases []design.Case // for each of the set's, with its place and its rows
}

// Read gives the set's cases a place, and names the rows of the stations that it draws on.
func (set Set) Read(place string, stations ...int) Reading {
	r := Reading{Set: set}
	for _, forces := range set.Cases {
		var rows []int
		for _, same := range set.Cases {
			for _, station := range stations {
				if same.Case == forces.Case {
					rows = append(rows, same.Rows[station].Row)
				}
			}
		}
		c := forces.Case
		if c.Place, c.Rows = place, nameRows(rows); c.Kind == design.Combined {
			// A place of its own keeps a ready combination from being added to load cases.
			c.Place += " (" + c.Rows + ")"
			c.Rows = ""
		}
		r.cases = append(r.cases, c)
	}
	return r
}

func nameRows(rows []int) string {
	slices.Sort(rows)
	var numbers []string
	for _, row := range slices.Compact(rows) {
		numbers = append(numbers, strconv.Itoa(row))
	}
	if len(numbers) == 1 {
		return "row " + numbers[0]
	}
	return "rows " + strings.Join(numbers, ", ")
}

// Loads is a component at a station, case by case.
func (r Reading) Loads(of Component, station int) []design.Load {
	list := make([]design.Load, len(r.cases))
	for i, c := range r.cases {
		list[i] = design.Load{Case: c, Value: of.value(r.Cases[i].Rows[station])}
	}
	return list
}

// tensions is the axial force wherever it is greatest, having shown the table.
func tensions(s *sheet.Sheet) (all []design.Load) {
	Show(s, Axial)
	for _, set := range Sets(s) {
		for _, station := range set.Peaks(Axial) {
			all = append(all, set.Read(set.Place(station), station).Loads(Axial, station)...)
		}
	}
	return all
}

// Tie is the tie with the loads that it takes from a table, if it takes any.
func Tie(s *sheet.Sheet, tie *design.Tie) *design.Tie {
	if tie.Forces == nil {
		return tie
	}
	loaded := *tie
	loaded.Loads = tensions(s)
	return &loaded
}

// Strut is the strut with the loads that it takes from a table, if it takes any.
func Strut(s *sheet.Sheet, strut *design.Strut) *design.Strut {
	if strut.Forces == nil {
		return strut
	}
	loaded := *strut
	loaded.Loads = loads.Scaled(tensions(s), -1)
	return &loaded
}
