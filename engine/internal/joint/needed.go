package joint

import (
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// sizesNeeded works out the width and the thickness at which the thinner plate would just carry the
// force, on the path that governs it. net is zero for a plate without holes.
func (j splice) sizesNeeded(s *sheet.Sheet, net plate.Net) {
	if !s.Has("T") || s.Hasty() {
		return
	}
	force, lost := "T", ""
	if net.Shared() {
		force = "r_F * T"
	}
	if net.Lost() != "" {
		lost = " + " + net.Lost()
	}
	b := j.across()
	width, thickness := force+" / (t * sigma_at)"+lost, force+" / ("+net.Less(b)+" * sigma_at)"
	if !j.old {
		width, thickness = "T * gamma_m0 / (t * f_y)", "T * gamma_m0 / ("+b+" * f_y)"
		width = "max(" + width + ", " + force + " * gamma_m1 / (0.9 * t * f_u)" + lost + ")"
		thickness = "max(" + thickness + ", " + force + " * gamma_m1 / (0.9 * " + net.Less(b) + " * f_u))"
	}
	if !j.seam() {
		s.Evaluate(sheet.Compose("b_req", width, unit.MM, "Width needed, at this thickness", sheet.NoClause))
	}
	s.Evaluate(sheet.Compose("t_req", thickness, unit.MM, "Thickness needed, at this width", sheet.NoClause))
	s.Publish("b_req", "t_req")
}

const balanced = "Gauge at which plate and fasteners are equally strong"

var (
	balancedGauge    = sheet.Define("g_req", "d_h + P_f * gamma_m1 / (0.9 * t * f_u)", unit.MM, balanced, sheet.Practice)
	oldBalancedGauge = sheet.Define("g_req", "d_h + P_f / (t * sigma_at)", unit.MM, balanced, sheet.Practice)
)

// sumUp gathers the strengths of a fastened joint.
func (j splice) sumUp(s *sheet.Sheet, g plate.Group, torn []tearing) {
	s.Heading("Strength and efficiency")
	shear, bearing := g.Parts(s)
	s.Evaluate(plate.Together.As("P_s").With("R", shear).Described("Strength of the joint in shear"))
	s.Evaluate(plate.Together.As("P_b").With("R", bearing).Described("Strength of the joint in bearing"))
	var tearings []string
	strengths := []string{"P_s", "P_b", "P_t"}
	if !j.old {
		strengths = append(strengths, "P_g")
	}
	for _, t := range torn {
		tearings, strengths = append(tearings, "P_t"+t.suffix), append(strengths, "P_g"+t.suffix, "T_db"+t.suffix)
	}
	s.Evaluate(plate.Least("P_t", tearings, "Strength of the joint in tearing"))
	j.conclude(s, strengths...)
	if !j.Seam {
		return
	}
	if j.old {
		s.Evaluate(oldBalancedGauge)
	} else {
		s.Evaluate(balancedGauge)
	}
	s.Publish("g_req")
}
