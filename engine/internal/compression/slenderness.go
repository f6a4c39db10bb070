// Package compression is what columns and struts share under both codes: slenderness, effective area,
// buckling strength and the tacking of a pair.
//
// The slenderness ratio about an axis has the symbol SR_z, SR_y or SR_v, and the greatest of them SR.
package compression

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Axis is an axis of a section, by the letter that subscripts its symbols.
type Axis string

// The axes. V is the weakest of a section whose principal axes are inclined.
const (
	Z Axis = "z"
	Y Axis = "y"
	V Axis = "v"
)

// Of is a symbol with the axis as a further subscript.
func (a Axis) Of(symbol string) string { return sheet.Subscripted(symbol, string(a)) }

// Name is the axis as a code calls it: "z-z".
func (a Axis) Name(code design.Code) string {
	if a == Z && code == design.IS800_1984 {
		return "x-x"
	}
	return string(a) + "-" + string(a)
}

// Per is a clause of the 2007 code on compression members, or what stands for it under the 1984 code.
func Per(s *sheet.Sheet, in2007 record.Clause) record.Clause {
	if s.Item().Code == design.IS800_1984 {
		return is800_1984.CompressionClause
	}
	return in2007
}

// Ratio works out the slenderness ratio about an axis. The effective length is the product of the symbols.
func Ratio(s *sheet.Sheet, axis Axis, length ...string) float64 {
	return s.Evaluate(sheet.Compose(axis.Of("SR"), strings.Join(length, " * ")+" / "+axis.Of("r"), unit.None,
		"Slenderness ratio, "+axis.Name(s.Item().Code), sheet.NoClause))
}

// Limit is the greatest slenderness ratio allowed, and to what.
type Limit struct {
	Ratio float64
	For   string
}

// The limits, which both codes share.
var (
	Steady      = Limit{180, "Slenderness limit, compression"}
	windAlone   = Limit{250, "Slenderness limit, compressed only with wind or earthquake"}
	neverPushed = Limit{400, "Slenderness limit, tension"}
)

// LimitFor gives the limit for a member by what compresses it. One with no load is taken as always compressed.
func LimitFor(combinations []loads.Combination, thrust []design.Load) Limit {
	pushed := func(forces []design.Load) bool {
		return slices.ContainsFunc(combinations, func(c loads.Combination) bool { return c.Total(forces) > 0 })
	}
	steady := slices.DeleteFunc(slices.Clone(thrust), func(l design.Load) bool {
		return l.Case.Kind == design.Wind || l.Case.Kind == design.Earthquake
	})
	switch {
	case pushed(steady):
		return Steady
	case pushed(thrust):
		return windAlone
	case pushed(loads.Scaled(thrust, -1)):
		return neverPushed
	}
	return Steady
}

var notTooSlender = sheet.Limit("compression.slenderness", "SR <= SR_max", "Slenderness", sheet.NoClause)

// CheckSlenderness binds SR to the greatest of the ratios about the axes, publishes it and holds it to a limit.
func CheckSlenderness(s *sheet.Sheet, axes []Axis, limit Limit) {
	criterion := notTooSlender
	if len(axes) == 1 {
		s.Bind("SR", s.Value(axes[0].Of("SR")), unit.None)
		criterion = criterion.With("SR", axes[0].Of("SR"))
	} else {
		s.Evaluate(sheet.Compose("SR", "max("+listed(axes, "SR")+")", unit.None, "Greatest slenderness ratio", sheet.NoClause))
	}
	s.PublishAs("slenderness", "SR")
	clause := is800_2007.StrutSlendernessClause
	if s.Item().Code == design.IS800_1984 {
		clause = is800_1984.StrutSlendernessClause
	}
	s.LookUp("SR_max", limit.Ratio, unit.None, limit.For, clause)
	if limit == windAlone {
		s.Say(clause, "This limit needs the member's bowing to harm no other part of the structure.")
	}
	s.Check(criterion.Per(clause).Remedy("Use a section with a greater radius of gyration, or add a restraint."))
}

func listed(axes []Axis, symbol string) string {
	symbols := make([]string, len(axes))
	for i, axis := range axes {
		symbols[i] = axis.Of(symbol)
	}
	return strings.Join(symbols, ", ")
}
