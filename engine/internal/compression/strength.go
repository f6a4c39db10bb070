package compression

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Member is a member that is taken as loaded along its axis.
type Member struct {
	Section   *section.Section
	Axes      []Axis
	HotRolled bool // a tube that is not cold formed
	EachAxis  bool // IS 800:2007: the strength is wanted about every axis, not only that which governs
	Eccentric bool // IS 800:1984: its connection leaves it 80 % of the stress
	Raised    bool // IS 800:1984: wind or earthquake raises the permissible stress
}

// Check works out the member's strength, publishes it and checks P against it. It follows
// CheckSlenderness and EffectiveArea, and returns the symbol of the strength.
func (m Member) Check(s *sheet.Sheet) string {
	s.Heading("Buckling")
	material.Modulus(s)
	if s.Item().Code == design.IS800_1984 {
		if len(m.Axes) == 1 {
			m.permissible(s, m.Axes[0].Of("SR"))
		} else {
			m.permissible(s, "SR")
		}
		s.Evaluate(is800_1984.SafeThrust)
		s.Publish("P", "A_e", "sigma_ac", "P_c")
		s.Check(is800_1984.Buckling)
		s.Figure(func() record.Figure { return m.permissibleFigure(s) })
		return "P_c"
	}
	curve, axis := m.design(s)
	s.Publish("P", "A_e", "lambda", "f_cd", "P_d")
	s.Check(is800_2007.Buckling)
	s.Figure(func() record.Figure { return CurveFigure(s, curve, axis) })
	return "P_d"
}

// permissible works out sigma_ac from the slenderness ratio that has the given symbol.
func (m Member) permissible(s *sheet.Sheet, slenderness string) float64 {
	return is800_1984.Permissible(s, "sigma_ac", is800_1984.InSteel, m.Raised, func(symbol string) {
		if !m.Eccentric {
			is800_1984.CompressiveStress(s, symbol, slenderness, "")
			return
		}
		is800_1984.CompressiveStress(s, "sigma_c", slenderness, "")
		s.Evaluate(is800_1984.EccentricStrutStress.As(symbol))
	})
}

// design binds lambda, f_cd and P_d for the axis that governs, and returns that axis and its curve.
func (m Member) design(s *sheet.Sheet) (is800_2007.Curve, Axis) {
	aboutZ, aboutY, line := is800_2007.Curves(m.Section, m.HotRolled)
	curve := func(axis Axis) is800_2007.Curve {
		if axis == Z {
			return aboutZ
		}
		return aboutY
	}
	if aboutZ == aboutY {
		s.Say(is800_2007.CurveClause, "The buckling class is %s about any axis, for %s.", aboutZ, line)
	} else {
		s.Say(is800_2007.CurveClause, "The buckling class is %s about z-z and %s about y-y, for %s.", aboutZ, aboutY, line)
	}
	slenderest := m.Axes[slices.IndexFunc(m.Axes, func(a Axis) bool { return s.Value(a.Of("SR")) == s.Value("SR") })]
	if !m.EachAxis && curve(slenderest) == aboutY {
		if len(m.Axes) > 1 {
			s.Say(sheet.NoClause, "Buckling about %s governs: no other axis is more slender or in a lower class.", slenderest.Name(design.IS800_2007))
		}
		is800_2007.CompressiveStress(s, aboutY, slenderest.Of("SR"), "")
		is800_2007.CompressiveStrength(s, "")
		return aboutY, slenderest
	}
	weakest := m.Axes[0]
	for _, axis := range m.Axes {
		is800_2007.CompressiveStress(s, curve(axis), axis.Of("SR"), string(axis))
		if is800_2007.CompressiveStrength(s, string(axis)) < s.Value(weakest.Of("P_d")) {
			weakest = axis
		}
	}
	s.Evaluate(sheet.Compose("P_d", "min("+listed(m.Axes, "P_d")+")", unit.KN, "Compressive strength, the lesser", sheet.NoClause))
	s.Bind("lambda", s.Value(weakest.Of("lambda")), unit.None)
	s.Bind("f_cd", s.Value(weakest.Of("f_cd")), unit.MPa)
	return curve(weakest), weakest
}

// ListTwisting says that a section which can twist as it buckles is not checked for that.
func ListTwisting(s *sheet.Sheet, sec *section.Section) {
	piece := sec.Piece()
	if piece.Shape == section.Angle || piece.Shape == section.Tee || sec.Shape == section.Channel {
		s.NotChecked("Torsional-flexural buckling, for which the code has no rule")
	}
}
