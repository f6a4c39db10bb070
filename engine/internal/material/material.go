// Package material puts an item's steel on the sheet.
package material

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The thicknesses at which the yield stress of IS 2062 steel steps down.
const thin, thick = 20.0, 40.0

// band is which of a grade's three yield stresses applies. Table 1 of the 2007 code puts 20 mm in the
// middle band; under the 1984 code it is still thin.
func band(code design.Code, thickness float64) int {
	switch {
	case thickness > thick:
		return 2
	case thickness > thin, thickness == thin && code == design.IS800_2007:
		return 1
	}
	return 0
}

// Yield is the yield stress of the item's steel at a thickness.
func Yield(item *design.Common, thickness float64) float64 {
	return item.Steel.Fy[band(item.Code, thickness)]
}

// YieldAs shows the yield stress of a part of some thickness under a symbol of the caller's.
func YieldAs(s *sheet.Sheet, symbol, description string, thickness float64) float64 {
	item := s.Item()
	if s.Working() && !item.Steel.Own {
		description += ", " + item.Steel.Name + ", " + unit.MM.Format(thickness) + " thick"
	}
	return s.LookUp(symbol, Yield(item, thickness), unit.MPa, description, authority(item, is800_2007.StrengthClause))
}

// Strength shows f_y for the thickest element and, under the 2007 code, f_u. It publishes f_y.
func Strength(s *sheet.Sheet, thickest float64) {
	item := s.Item()
	YieldAs(s, "f_y", "Yield stress", thickest)
	s.Publish("f_y")
	if item.Code == design.IS800_2007 {
		s.LookUp("f_u", item.Steel.Fu, unit.MPa, "Ultimate stress", authority(item, is800_2007.StrengthClause))
	}
	Declare(s)
}

// Declare puts the item's steel into the design basis.
func Declare(s *sheet.Sheet) {
	if s.Working() {
		s.Basis(record.Materials, describe(s.Item().Steel))
	}
}

// Modulus shows E, unless it is on the sheet already.
func Modulus(s *sheet.Sheet) {
	if item := s.Item(); !s.Has("E") {
		clause := authority(item, is800_2007.ElasticClause)
		if !item.Steel.Own && item.Code == design.IS800_1984 {
			clause = sheet.NoClause
		}
		s.LookUp("E", item.Steel.E, unit.MPa, "Modulus of elasticity", clause)
	}
}

func authority(item *design.Common, in2007 record.Clause) record.Clause {
	switch {
	case item.Steel.Own:
		return sheet.Designer
	case item.Code == design.IS800_1984:
		return record.Clause{Standard: "IS 2062"}
	}
	return in2007
}

func describe(steel design.Steel) string {
	rest := fmt.Sprintf("$E$ = %s.", unit.MPa.Format(steel.E))
	if steel.Fu > 0 {
		rest = fmt.Sprintf("$f_u$ = %s, %s", unit.MPa.Format(steel.Fu), rest)
	}
	if steel.Own {
		return fmt.Sprintf("Steel %s, as the designer states it: $f_y$ = %s at any thickness, %s", steel.Name, unit.MPa.Format(steel.Fy[0]), rest)
	}
	return fmt.Sprintf("Steel %s to IS 2062: $f_y$ = %g, %g or %g MPa, stepping down at %g and %g mm of the thickest element; %s",
		steel.Name, steel.Fy[0], steel.Fy[1], steel.Fy[2], thin, thick, rest)
}
