package sheet

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func (s *Sheet) add(entry record.Entry) {
	if s.working {
		s.item.Entries = append(s.item.Entries, entry)
	}
}

func (s *Sheet) datum(sort record.Sort, symbol string, value float64, in unit.Unit, description string, clause record.Clause) float64 {
	s.Bind(symbol, value, in)
	if s.working {
		s.add(&record.Datum{Sort: sort, Symbol: symbol, Description: description, Value: in.Print(value, unit.Digits), Clause: clause})
	}
	return value
}

// Given binds and shows an input, or a dimension read off the inputs.
func (s *Sheet) Given(symbol string, value float64, in unit.Unit, description string) float64 {
	return s.datum(record.Given, symbol, value, in, description, NoClause)
}

// LookUp binds and shows a value that a table or a clause gives.
func (s *Sheet) LookUp(symbol string, value float64, in unit.Unit, description string, clause record.Clause) float64 {
	return s.datum(record.LookedUp, symbol, value, in, description, clause)
}

// Choose binds and shows a value that the program chose. The description says what it is and, briefly, why.
func (s *Sheet) Choose(symbol string, value float64, in unit.Unit, description string) float64 {
	return s.datum(record.Chosen, symbol, value, in, description, NoClause)
}

// Analysed binds and shows a value found by analysis or by a search.
func (s *Sheet) Analysed(symbol string, value float64, in unit.Unit, description string) float64 {
	return s.datum(record.Analysed, symbol, value, in, description, NoClause)
}

// Input adds to the item's list of inputs a value that the engine assumed or chose. It takes the place
// of an input with the same key, such as one given as auto.
func (s *Sheet) Input(origin design.Origin, key, label, value string) {
	if !s.working {
		return
	}
	input := design.Input{Key: key, Label: label, Value: value, Origin: origin, Span: s.common.Where(key)}
	inputs := slices.Clone(s.item.Inputs)
	if at := slices.IndexFunc(inputs, func(in design.Input) bool { return in.Key == key }); at >= 0 {
		inputs[at] = input
	} else {
		inputs = append(inputs, input)
	}
	s.item.Inputs = inputs
}

// Heading opens a part of the working.
func (s *Sheet) Heading(text string) {
	if s.working {
		s.add(record.Heading(text))
	}
}

// Say adds a paragraph, formatted as by fmt.Sprintf.
func (s *Sheet) Say(clause record.Clause, format string, args ...any) {
	if s.working {
		s.add(record.Text{Text: fmt.Sprintf(format, args...), Clause: clause})
	}
}

// Quote adds a paragraph that the designer wrote.
func (s *Sheet) Quote(text string) { s.add(record.Text{Text: text, Own: true}) }

// Warn adds a paragraph that stands out, and is repeated in the summary. It does not change the verdict.
func (s *Sheet) Warn(clause record.Clause, format string, args ...any) {
	if s.trial {
		return
	}
	text := fmt.Sprintf(format, args...)
	s.item.Warnings = appendNew(s.item.Warnings, text)
	s.add(record.Text{Text: text, Clause: clause, Warning: true})
}

// NotChecked lists something that a checker might take to be covered, and is not.
func (s *Sheet) NotChecked(what string) {
	if !s.trial {
		s.item.NotChecked = appendNew(s.item.NotChecked, what)
	}
}

// Basis adds a statement to the report's design basis.
func (s *Sheet) Basis(topic record.Topic, text string) {
	if s.working {
		s.item.Basis = appendNew(s.item.Basis, record.Basis{Topic: topic, Text: text})
	}
}

// Uses adds to the take-off.
func (s *Sheet) Uses(material record.Material) {
	if !s.trial {
		s.item.TakeOff = append(s.item.TakeOff, material)
	}
}

// Section names the item's section, as given or chosen.
func (s *Sheet) Section(name string) { s.item.Section = name }

// Summary sets the sentence that opens the item.
func (s *Sheet) Summary(format string, args ...any) {
	if s.working {
		s.item.Summary = fmt.Sprintf(format, args...)
	}
}

// Table adds a table. It is made only if it will be recorded.
func (s *Sheet) Table(build func() record.Table) {
	if s.working {
		table := build()
		s.add(&table)
	}
}

// Figure adds a figure at this point of the working. It is drawn only if it will be recorded.
func (s *Sheet) Figure(draw func() record.Figure) {
	if s.working {
		figure := draw()
		s.add(&figure)
	}
}

// OpeningFigure adds a figure to those that open the item.
func (s *Sheet) OpeningFigure(draw func() record.Figure) {
	if s.working {
		s.item.Figures = append(s.item.Figures, draw())
	}
}

func appendNew[T comparable](list []T, element T) []T {
	if slices.Contains(list, element) {
		return list
	}
	return append(list, element)
}

// Utilisation prints a ratio for a table or a figure, rounded up.
func Utilisation(ratio float64) string {
	return strconv.FormatFloat(record.RoundUp(ratio, 2), 'f', 2, 64)
}
