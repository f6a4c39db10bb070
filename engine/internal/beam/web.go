package beam

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var bothWebs = sheet.Define("t_s", "2 * t_w", unit.MM, "Thickness of both webs", sheet.NoClause)

// webs returns the symbol of the thickness of all the section's webs together.
func (c *checker) webs(s *sheet.Sheet) string {
	profile.Show(s, c.sec, "t_w")
	if c.core.Shape != section.Pair && c.core.Shape != section.RectangularTube && c.core.Shape != section.CircularTube {
		return "t_w"
	}
	if !s.Has("t_s") {
		s.Evaluate(bothWebs)
	}
	return "t_s"
}

// webYield returns the symbol of the web's yield stress, which is higher if it is a thinner plate than the rest.
func (c *checker) webYield(s *sheet.Sheet) string {
	thickness := pick(c.core.Shape == section.WeldedI, c.core.Tw, c.core.Thickest)
	if material.Yield(s.Item(), thickness) == s.Value("f_y") {
		return "f_y"
	}
	if !s.Has("f_yw") {
		material.YieldAs(s, "f_yw", "Yield stress of the web", thickness)
	}
	return "f_yw"
}

// coreDepth returns the symbol of the depth without cover plates.
func (c *checker) coreDepth(s *sheet.Sheet) string {
	if !c.plated() {
		return "D"
	}
	show(s, "D_r", c.core.D, unit.MM, "Depth without the plates")
	return "D_r"
}

// shearDepth returns the symbol of the depth that carries shear.
func (c *checker) shearDepth(s *sheet.Sheet) string {
	if c.core.Shape != section.WeldedI {
		return c.coreDepth(s)
	}
	symbol := pick(c.Code == design.IS800_1984, "d_1", "d")
	show(s, symbol, c.core.PartsIn(section.Web)[0].Section.D, unit.MM, "Depth of the web")
	return symbol
}

// shearArea works out A_v. The 1984 code gives it only for an open web, under the clause passed.
func (c *checker) shearArea(s *sheet.Sheet, clause record.Clause) {
	borrowed := pick(c.Code == design.IS800_1984, sheet.Choice, clause)
	switch c.core.Shape {
	case section.CircularTube:
		profile.Show(s, c.sec, "A_g")
		s.Evaluate(is800_2007.CircularShearArea.Per(borrowed))
	case section.RectangularTube:
		profile.Show(s, c.sec, "A_g", "B")
		s.Evaluate(is800_2007.RectangularShearArea.Per(borrowed))
	case section.Tee:
		profile.Show(s, c.sec, "t_w", "t_f")
		s.Evaluate(is800_2007.StemShearArea)
	default:
		s.Evaluate(is800_2007.WebShearArea.With("D", c.shearDepth(s), "t_w", c.webs(s)).Per(clause))
	}
}

// spreads is the number of sides to which a force at a place can spread before it meets an end of the beam.
func (c *checker) spreads(x float64) float64 {
	root := 2.5 * (c.thickestFlange() + c.core.R1)
	return pick(min(x, c.length-x) < c.Bearing/2+max(c.core.D/2, root), 1.0, 2)
}

func (c *checker) thickestFlange() float64 {
	return max(bending.FlangeOf(c.core, true).Thickness, bending.FlangeOf(c.core, false).Thickness)
}

// greatestForces lists the concentrated forces that could govern the web: near an end, and away from one.
// It opens the heading, and is empty if no stiff length is given.
func (c *checker) greatestForces(s *sheet.Sheet) []action {
	if c.Bearing == 0 {
		s.NotChecked("The web at supports and point loads" + pick(c.hasOpenWeb() && c.Forces == nil, " (give bearing, the stiff length, to check it)", ""))
		return nil
	}
	s.Heading("Web at supports and point loads")
	s.Given("b_1", c.Bearing, unit.MM, "Stiff bearing length")
	if c.core.Shape == section.WeldedI {
		s.NotChecked("Flange-to-web welds under concentrated forces: the web is taken to bear on the flange")
	}
	var near, far []action
	for _, a := range c.forces.bearings() {
		if c.spreads(a.at) == 1 {
			near = append(near, a)
		} else {
			far = append(far, a)
		}
	}
	return append(strongest(near, forceOf), strongest(far, forceOf)...)
}

func (c *checker) putForce(s *sheet.Sheet, a action) {
	c.put(s, a, "F", a.force, unit.KN, pick(c.supported(a.at), "Reaction", "Point load"))
	n := c.spreads(a.at)
	show(s, "n", n, unit.None, "Sides to which it spreads"+pick(n == 1, ", near an end", ""))
}

const stiffenerRemedy = "Lengthen the bearing, thicken the web or add load-bearing stiffeners."

var (
	webBearingCheck  = sheet.Strength("web.bearing", "F <= F_w", "Web bearing", is800_2007.WebBearingClause).Remedy(stiffenerRemedy)
	webBucklingCheck = sheet.Strength("web.buckling", "F <= F_wb", "Web buckling", is800_2007.WebBucklingClause).Remedy(stiffenerRemedy)
)

// limitStateWeb checks the web under concentrated forces to IS 800:2007.
func (c *checker) limitStateWeb(s *sheet.Sheet) {
	s = s.Scope()
	actions := c.greatestForces(s)
	if len(actions) == 0 {
		return
	}
	webs, yield := c.webs(s), c.webYield(s)
	profile.Show(s, c.sec, "t_f")
	bearing := func(s *sheet.Sheet, a action) {
		c.putForce(s, a)
		s.Evaluate(pick(c.core.Shape == section.WeldedI, is800_2007.WeldedSpread, is800_2007.BearingSpread))
		s.Evaluate(is800_2007.WebBearing.With("t_w", webs, "f_yw", yield))
		s.Check(webBearingCheck)
	}
	bearing(s, worst(c, s, actions, bearing))

	if c.Destabilising || c.Restraint.Torsion != design.FullTorsion {
		s.LookUp("K", 1, unit.None, "Length factor: the loaded flange can turn", sheet.Choice)
	} else {
		s.LookUp("K", 0.7, unit.None, "Length factor: the loaded flange is taken as held against turning", is800_2007.WebBucklingClause)
	}
	s.Evaluate(is800_2007.WebSlenderness)
	material.Modulus(s)
	is800_2007.CompressiveStress(s, is800_2007.CurveC, "SR_w", "")
	buckling := func(s *sheet.Sheet, a action) {
		c.putForce(s, a)
		s.Evaluate(is800_2007.BucklingSpread.With("D", c.coreDepth(s)))
		s.Evaluate(is800_2007.WebBuckling.With("t_w", webs))
		s.Check(webBucklingCheck)
	}
	buckling(s, worst(c, s, actions, buckling))
	s.Publish("F_w", "F_wb")
}

var (
	contactCheck   = sheet.Strength("web.contact", "sigma_c_cal <= sigma_p", "Bearing", is800_1984.BendingClause)
	cripplingCheck = sheet.Strength("web.bearing", "sigma_p_cal <= sigma_p", "Web crippling", sheet.Practice).Remedy(stiffenerRemedy)
)

// workingWeb checks the web under concentrated forces to IS 800:1984.
func (c *checker) workingWeb(s *sheet.Sheet) {
	s = s.Scope()
	actions := c.greatestForces(s)
	if len(actions) == 0 {
		return
	}
	s.Given("B_f", min(bending.FlangeOf(c.core, true).Width, bending.FlangeOf(c.core, false).Width), unit.MM, "Width of the flange")
	crippling := func(s *sheet.Sheet, a action) {
		c.putForce(s, a)
		permit(s, "sigma_p", is800_1984.BearingLimit, a)
		c.stress(s, "sigma_c_cal", is800_1984.ContactStress)
		s.Check(contactCheck)
		c.cripplingStress(s, "sigma_p_cal")
		s.Check(cripplingCheck)
	}
	crippling(s, worst(c, s, actions, crippling))

	s.Evaluate(is800_1984.WebSlenderness)
	material.Modulus(s)
	buckling := func(s *sheet.Sheet, a action) {
		is800_1984.Permissible(s, "sigma_ac", is800_1984.InSteel, a.raised, func(symbol string) {
			is800_1984.CompressiveStress(s, symbol, "lambda_w", "")
		})
		c.putForce(s, a)
		s.Evaluate(is800_1984.WebBuckling.With("t_w", c.webs(s), "D", c.coreDepth(s)))
		s.Check(webBucklingCheck.Per(is800_1984.BendingClause))
	}
	buckling(s, worst(c, s, actions, buckling))
	s.Publish("F_wb")
}

// cripplingStress works out the stress that the force F puts on the root of the web.
func (c *checker) cripplingStress(s *sheet.Sheet, symbol string) {
	show(s, "b_1", c.Bearing, unit.MM, "Stiff bearing length")
	show(s, "h_2", c.core.Tf+c.core.R1, unit.MM, "Outer face of the flange to the root of the web")
	s.Evaluate(is800_1984.CripplingLength)
	c.stress(s, symbol, is800_1984.CripplingStress.With("t_w", c.webs(s)))
}
