package loads

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Action is a force or a moment, and what each load case adds to it.
type Action struct {
	Symbol      string // "T"
	Description string // "Tension"
	Unit        unit.Unit
	Effects     []design.Load
}

// Record shows the cases' shares of an action and their factored sum, binds the sum to the action's
// symbol, and names the combination for the checks that follow.
func (c Combination) Record(s *sheet.Sheet, a Action) float64 {
	s.Under(c.Name)
	description := a.Description
	if s.Working() {
		description += ", " + c.Name
	}
	if len(c.Factors) == 1 && c.Factors[0].Case.Kind == design.Combined {
		return s.Given(a.Symbol, c.Total(a.Effects), a.Unit, withRows(description, c.Factors[0].Case))
	}
	symbol := func(of design.Case) string { return Symbol(a.Symbol, of) }
	for _, f := range c.Factors {
		s.Given(symbol(f.Case), Of(a.Effects, f.Case), a.Unit, withRows(Words(f.Case), f.Case))
	}
	if c.leansOnDeadLoad(a.Effects) {
		s.Warn(sheet.Choice, "In %s the dead load works against $%s$, yet has a factor above 1, as Table 4 gives without wind. "+
			"If it may be lighter than stated, add a combination with 0.9 on it.", c.Name, a.Symbol)
	}
	return s.Evaluate(sheet.Compose(a.Symbol, sum(c.Factors, " * ", symbol), a.Unit, description, c.Clause))
}

// leansOnDeadLoad reports whether the dead load of one of the code's combinations is factored up although it
// lessens the action, and no other line of the code's table would lower it.
func (c Combination) leansOnDeadLoad(effects []design.Load) bool {
	if c.Clause.Standard == "" || c.Has(design.Wind, design.Earthquake, design.Erection) {
		return false
	}
	total := c.Total(effects)
	return slices.ContainsFunc(c.Factors, func(f design.Factor) bool {
		return f.Case.Kind == design.Dead && f.Value > 1 && Of(effects, f.Case)*total < -negligibleShare*total*total
	})
}

// negligibleShare is the part of an action below which a load's relief is not worth a warning.
const negligibleShare = 0.01

// withRows adds to a description the rows of the table that a force was read from.
func withRows(description string, c design.Case) string {
	if c.Rows == "" {
		return description
	}
	return description + ", " + c.Rows
}

// mostTabled is how many combinations are tabled in full.
const mostTabled = 40

// Tabulate shows what the actions come to under each combination, marking those that govern. With only
// one or two combinations, the working says as much and there is no table.
func Tabulate(s *sheet.Sheet, combinations []Combination, governs func(Combination) bool, actions ...Action) {
	if len(combinations) <= 2 {
		return
	}
	s.Table(func() record.Table {
		table := record.Table{Columns: []record.Column{{Title: "Combination"}}}
		for _, a := range actions {
			table.Columns = append(table.Columns, record.Column{Title: a.Description + " (" + a.Unit.Name + ")", Numeric: true})
		}
		if len(combinations) > mostTabled {
			table.Caption = fmt.Sprintf("The combinations that govern, of %d", len(combinations))
		}
		for _, c := range combinations {
			if len(combinations) > mostTabled && !governs(c) {
				continue
			}
			row := record.Row{Cells: []string{c.Name}, Strong: governs(c)}
			for _, a := range actions {
				row.Cells = append(row.Cells, a.Unit.Print(c.Total(a.Effects), unit.Digits).Number)
			}
			table.Rows = append(table.Rows, row)
		}
		return table
	})
}

// state puts the cases and combinations, and what is assumed in forming them, into the design basis.
func state(s *sheet.Sheet, cases []design.Case, formed []Combination, limitState string) {
	if !s.Working() {
		return
	}
	code := s.Item().Code
	for _, c := range cases {
		s.Basis(record.LoadCases, caseStatement(c, code))
		if c.Kind == design.Snow || c.Kind == design.Temperature {
			s.Basis(record.Assumptions, kinds[c.Kind].words+" is combined as one more imposed load (own choice).")
		}
		if c.Kind == design.Wind && code == design.IS800_1984 {
			s.Basis(record.Assumptions, "Under IS 800:1984 stresses are not raised where wind is the main load, "+
				"taken to mean that its effect exceeds that of the other loads together (own choice).")
		}
	}
	for _, c := range formed {
		if !c.Has(design.Combined) {
			s.Basis(record.Combinations, limitState+", "+c.Clause.String()+": "+strings.TrimSuffix(c.Name, " at "+c.Factors[0].Case.Place))
		}
	}
}

func caseStatement(c design.Case, code design.Code) string {
	switch {
	case c.Kind != design.Combined:
		return Short(c) + ": " + Words(c)
	case c.Place != "":
		return Short(c) + ": a combination formed by the analysis program, taken as it stands"
	case code == design.IS800_1984:
		return Words(c) + ": a working load, already combined by the designer"
	}
	return Words(c) + ": already combined and factored by the designer"
}

// CaseTable sets out unfactored forces, a row for each place and a column for each case.
func CaseTable(caption, first string, places []string, forces [][]design.Load) record.Table {
	cases, table := Cases(forces...), record.Table{Caption: caption, Columns: []record.Column{{Title: first}}}
	for _, of := range cases {
		table.Columns = append(table.Columns, record.Column{Title: Words(of) + " (kN)", Numeric: true})
	}
	for i, place := range places {
		row := record.Row{Cells: []string{place}}
		for _, of := range cases {
			row.Cells = append(row.Cells, unit.KN.Print(Of(forces[i], of), unit.Digits).Number)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
