package base

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// stock lists the usual thicknesses of plates and slabs.
var stock = []float64{8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 75, 80, 90, 100, 110, 120, 130, 140, 150}

var (
	thickEnough = sheet.Strength("base.thickness", "t_req <= t", "Slab thickness", sheet.NoClause)
	// In every rule the thickness needed grows with the root of the load.
	ratedLoad = sheet.Define("P_max", "P * min(1, (t / t_req)^2)", unit.KN, "Greatest load on the base", sheet.NoClause)
	fullLoad  = sheet.Define("P", "w_lim * L * B", unit.KN, "Load that the pressure allows", sheet.NoClause)
	carries   = sheet.Strength("base.load", "P <= P_max", "Load on the base", sheet.NoClause)
)

// thickness settles the slab's thickness and checks it.
func (b slab) thickness(s *sheet.Sheet) {
	s.Heading("Thickness")
	if b.round() {
		s.Compute(func(unseen *sheet.Sheet) { s.Bind("a", unseen.Evaluate(greater), unit.MM) })
		s.Bind("b", s.Value("a"), unit.MM)
	} else {
		s.Evaluate(greater)
		s.Evaluate(lesser)
	}
	t := b.Thickness
	if t == 0 {
		// The yield stress falls as the slab thickens, so each thickness is tried in full.
		at := slices.IndexFunc(stock, func(t float64) bool { return b.willDo(s, t) })
		if t = stock[len(stock)-1]; at >= 0 {
			t = stock[at]
		}
	}
	b.checkThickness(s, t)
	b.inside(s)
}

// willDo reports whether a thickness may be chosen. Where the program has chosen the projections too, and
// so may have made them small, the slab must also be thick enough between the flanges.
func (b slab) willDo(s *sheet.Sheet, t float64) bool {
	inside := true
	passes := s.Passes(func(trial *sheet.Sheet) {
		b.checkThickness(trial, t)
		inside = b.Length > 0 && b.Width > 0 || b.inside(trial)
	})
	return passes && inside
}

func (b slab) checkThickness(s *sheet.Sheet, t float64) {
	showSize(s, "t", "thickness", "Thickness", b.Thickness, t, "the thinnest stock plate that will do")
	rule := b.slabRule(s, t)
	clause := compression.Per(s, is800_2007.SlabClause)
	if s.Has("P") {
		s.Evaluate(rule)
		s.Check(thickEnough.Per(clause).Remedy("Use a thicker slab, or smaller projections."))
	} else {
		rate(s, rule, clause)
	}
	if shape := b.column.Shape; b.limitState() && shape != section.Round && shape != section.Square {
		s.Given("t_f", b.column.Thickest, unit.MM, "Flange thickness of the column")
		s.Check(is800_2007.SlabOverFlange.Remedy("Use a slab thicker than the column's flange."))
	}
}

// slabRule shows the stress that the slab may take, and returns the rule for its thickness.
func (b slab) slabRule(s *sheet.Sheet, t float64) sheet.Rule {
	if b.limitState() {
		material.YieldAs(s, "f_y", "Yield stress", t)
		s.Publish("f_y")
		material.Declare(s)
		is800_2007.SafetyFactors(s, is800_2007.GammaM0)
		return is800_2007.SlabThickness
	}
	if own := b.Permissible.SlabBending; own > 0 {
		s.LookUp("sigma_bs", own, unit.MPa, "Permissible bending stress, set by the designer", sheet.Designer)
	} else {
		s.LookUp("sigma_bs", is800_1984.SlabBending, unit.MPa, "Permissible bending stress in a slab", is800_1984.CompressionClause)
	}
	if b.round() {
		return is800_1984.RoundSlabThickness
	}
	return is800_1984.SlabThickness
}

// rate finds the greatest load from the thickness that the full pressure would need.
func rate(s *sheet.Sheet, rule sheet.Rule, clause record.Clause) {
	full := s.Scope()
	full.Evaluate(fullLoad.As("P_w"))
	if full.Evaluate(rule.With("w", "w_lim", "P", "P_w").Described("Thickness needed at that load")) > 0 {
		s.Bind("P_max", full.Evaluate(ratedLoad.With("P", "P_w")), unit.KN)
	} else {
		s.Given("P_max", full.Value("P_w"), unit.KN, "Greatest load on the base")
	}
	s.Check(carries.Per(clause))
}
