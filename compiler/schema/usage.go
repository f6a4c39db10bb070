package schema

import (
	"cmp"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
)

// LoadCases lists the words that may qualify a load.
func LoadCases() []string {
	var names []string
	for kind := design.Dead; kind <= design.Combined; kind++ {
		names = append(names, kind.String())
	}
	return names
}

// Usage shows a statement that sets the property: "load dead = 10 kN".
func (p *Property) Usage() string {
	head := p.Key + [...]string{NoQualifier: "", LoadCase: " dead", Name: " A"}[p.Qualifier]
	if p.Type == Nested {
		return head + " { " + cmp.Or(p.Example, "...") + " }"
	}
	return head + " = " + cmp.Or(p.Example, p.sample())
}

func (p *Property) sample() string {
	switch p.Type {
	case Quantity:
		if p.Unit.Name == "" {
			return cmp.Or(p.Default, "1.0")
		}
		return "10 " + p.Unit.Name
	case Count:
		return "2"
	case Word:
		return p.Words[0]
	case YesNo:
		return "yes"
	case Text:
		return `"text"`
	case Date:
		return "2026-03-02"
	case Section:
		return "ISMB 250"
	}
	return "NAME"
}

// Choices lists the words that the property may be.
func (p *Property) Choices() []string {
	if p.Type == YesNo {
		return append([]string{"yes", "no"}, p.Words...)
	}
	return p.Words
}

// Takes says in a few words what the property's value may be: "a length (mm), or auto".
func (p *Property) Takes() string {
	what := [...]string{Count: "a whole number", YesNo: "yes or no", Text: "text", Date: "a date",
		Section: "a section", Reference: "a name", Nested: "a block"}[p.Type]
	switch {
	case p.Type == Word:
		return strings.Join(p.Words, ", ")
	case p.Type == Phrase:
		what = "as in " + p.Example
	case p.Type == Quantity && p.Unit.Name == "deg":
		what = "an angle (deg)"
	case p.Type == Quantity && p.Unit.Name == "":
		what = "a number"
	case p.Type == Quantity:
		what = p.Unit.Dimension.String() + " (" + p.Unit.Name + ")"
	}
	if len(p.Words) > 0 {
		what += ", or " + strings.Join(p.Words, ", ")
	}
	return what
}
