// Package profile puts a cross-section on the calculation sheet, for every kind of item.
package profile

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// results are the values that every item with a section offers.
var results = [...]string{"A_g", "I_z", "I_y", "r_z", "r_y", "r_min", "Z_e", "Z_p", "mass"}

// Record opens the heading for a section, says where its properties come from,
// and shows and binds the given symbols, which may be any of
//
//	D B t_w t_f t R_1 A_g I_z I_y r_z r_y r_v r_min Z_e Z_p Z_ey Z_py I_t I_w c_z c_y mass
//
// They are those of the whole section; t is the thickness of an angle, a flat or
// a tube's wall. Record also publishes the results that every section offers,
// without binding them. It does not name the item's section: see Sheet.Section.
func Record(s *sheet.Sheet, sec *section.Section, symbols ...string) {
	if s.Working() {
		s.Heading("Section properties")
		explain(s, sec)
	}
	for _, symbol := range symbols {
		show(s, sec, lookUp(s, symbol))
	}
	scope := s.Scope()
	for _, name := range results {
		p := properties[name]
		scope.Bind("result", p.value(sec), p.unit)
		scope.PublishAs(name, "result")
	}
}

// Show adds more symbols of a section that Record has introduced, at this point
// of the working. It passes over any that already has the section's value.
func Show(s *sheet.Sheet, sec *section.Section, symbols ...string) {
	for _, symbol := range symbols {
		p := lookUp(s, symbol)
		if q, ok := s.Quantity(symbol); !ok || q.Value != p.value(sec) {
			show(s, sec, p)
		}
	}
}

func lookUp(s *sheet.Sheet, symbol string) *property {
	p, ok := properties[symbol]
	if !ok {
		s.Refuse("", "internal error: a section has no property "+symbol, "")
	}
	return p
}

var (
	radius      = sheet.Define("r", "sqrt(I / A_g)", unit.MM, "Radius of gyration", sheet.NoClause)
	leastRadius = sheet.Define("r_min", "sqrt(min(I_z, I_y) / A_g)", unit.MM, "Least radius of gyration", sheet.NoClause)
)

func show(s *sheet.Sheet, sec *section.Section, p *property) {
	if !s.Working() {
		s.Bind(p.symbol, p.value(sec), p.unit)
		return
	}
	description := p.describe(sec, s.Item().Code)
	if rule, ok := radiusRule(sec, p.symbol); ok {
		// The table of parts has shown the area and the second moments.
		scope := s.Scope()
		scope.Bind("A_g", sec.A, unit.MM2)
		scope.Bind("I_z", sec.Iz, unit.MM4)
		scope.Bind("I_y", sec.Iy, unit.MM4)
		scope.Evaluate(rule.Described(description))
		s.Bind(p.symbol, p.value(sec), p.unit)
		return
	}
	if slices.ContainsFunc(p.statedAs(sec), sec.IsStated) {
		description += ", stated by the designer"
	}
	s.Given(p.symbol, p.value(sec), p.unit, description)
}

// radiusRule gives the formula for a radius of gyration that follows from a table of parts.
func radiusRule(sec *section.Section, symbol string) (sheet.Rule, bool) {
	if len(sec.Parts) == 0 || len(sec.Stated) > 0 {
		return sheet.Rule{}, false
	}
	switch symbol {
	case "r_z":
		return radius.As(symbol).With("I", "I_z"), true
	case "r_y":
		return radius.As(symbol).With("I", "I_y"), true
	}
	return leastRadius, symbol == "r_min" && sec.Izy == 0
}

// majorAxis is the letter by which a code knows the horizontal axis.
func majorAxis(code design.Code) string {
	if code == design.IS800_1984 {
		return "x"
	}
	return "z"
}
