// Package lightest chooses the lightest section that passes, and shows why no lighter one does.
package lightest

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// rivalsShown is how many of the next lighter candidates the report lists.
const rivalsShown = 3

// Rules are all the checks of an item, made with one section.
type Rules func(s *sheet.Sheet, profile design.Profile)

// Check applies the rules with the item's section, having first chosen it if that was asked for.
func Check(s *sheet.Sheet, choice design.SectionChoice, rules Rules) design.Profile {
	profile := Choose(s, choice, rules)
	rules(s, profile)
	return profile
}

// Choose returns the item's section. For lightest, that is the first candidate that passes or, if none
// does, the nearest miss; the choice is recorded, but not the rules.
func Choose(s *sheet.Sheet, choice design.SectionChoice, rules Rules) design.Profile {
	if !choice.Lightest {
		return choice.Candidates[0]
	}
	search := search{s, choice, rules}
	for i, candidate := range choice.Candidates {
		if s.Passes(func(trial *sheet.Sheet) { rules(trial, candidate) }) {
			search.show(i, "is the lightest that passes every check")
			return candidate
		}
	}
	nearest := search.nearestMiss()
	search.show(nearest, "comes nearest, but no section passes")
	s.Warn(sheet.NoClause, "No section of %s passes; the nearest miss is shown.", choice.Query)
	return choice.Candidates[nearest]
}

type search struct {
	*sheet.Sheet
	choice design.SectionChoice
	rules  Rules
}

func (s search) outcome(i int) sheet.Outcome {
	return s.Try(func(trial *sheet.Sheet) { s.rules(trial, s.choice.Candidates[i]) })
}

// nearestMiss is the candidate that comes nearest to passing. The item is refused if none can be checked.
func (s search) nearestMiss() int {
	at, best := s.NearestMiss(len(s.choice.Candidates), func(trial *sheet.Sheet, i int) { s.rules(trial, s.choice.Candidates[i]) })
	if best.Refusal != nil {
		s.RefuseAt(best.Refusal.Span, fmt.Sprintf("no section of %s can be checked; for %s, %s",
			s.choice.Query, Name(s.choice.Candidates[at]), best.Refusal.Message), best.Refusal.Hint)
	}
	return at
}

func (s search) show(chosen int, verdict string) {
	if !s.Working() {
		return
	}
	name := Name(s.choice.Candidates[chosen])
	s.Input(design.Chosen, "section", "Section", name+" (lightest "+s.choice.Query+")")
	s.Heading("Choice of section")
	s.Say(sheet.NoClause, "Of the %d sections of %s, tried in order of mass, %s %s.", len(s.choice.Candidates), s.choice.Query, name, verdict)
	s.Table(func() record.Table {
		table := record.Table{Columns: []record.Column{{Title: "Section"}, {Title: "Mass (kg/m)", Numeric: true},
			{Title: "Governing check"}, {Title: "Utilisation", Numeric: true}, {Title: "Verdict"}}}
		for i := max(0, chosen-rivalsShown); i <= chosen; i++ {
			candidate := s.choice.Candidates[i]
			cells := append([]string{Name(candidate), unit.None.Print(mass(candidate), unit.Digits).Number}, describe(s.outcome(i))...)
			table.Rows = append(table.Rows, record.Row{Cells: cells, Strong: i == chosen})
		}
		return table
	})
}

// describe gives an outcome's governing check, utilisation and verdict.
func describe(o sheet.Outcome) []string {
	switch {
	case o.Refusal != nil:
		return []string{o.Refusal.Message, "", "unsuitable"}
	case o.Headline == nil:
		return []string{"", "", o.Status.String()}
	case !o.Headline.HasUtilisation:
		return []string{o.Headline.Description, "", o.Status.String()}
	}
	return []string{o.Headline.Description, sheet.Utilisation(o.Utilisation), o.Status.String()}
}

// Name is a profile's designation.
func Name(p design.Profile) string {
	if p.Pair {
		return "2 " + p.Piece.Name
	}
	return p.Piece.Name
}

func mass(p design.Profile) float64 {
	if p.Pair {
		return 2 * p.Piece.MassKgPerM
	}
	return p.Piece.MassKgPerM
}
