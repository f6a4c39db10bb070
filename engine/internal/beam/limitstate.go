package beam

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	bendingCheck   = sheet.Strength("bending.section", "M <= M_d", "Bending", is800_2007.BendingClause)
	bucklingCheck  = sheet.Strength("bending.buckling", "M <= M_d", "Lateral buckling", is800_2007.BucklingClause)
	highShearCheck = sheet.Strength("bending.high_shear", "M <= M_d", "Bending with shear", is800_2007.HighShearClause)
	shearCheck     = sheet.Strength("shear.strength", "V <= V_d", "Shear", is800_2007.ShearClause)
)

// side is a section bent one way under IS 800:2007, or either way if its flanges are equal.
type side struct {
	*sheet.Sheet // holds its class and strength
	bending.Bent
	flanges []flange
	class   bending.Classification
	gross   string // the symbol of its strength before any loss for holes
	net     string // and after
}

// limitState makes the checks of strength under IS 800:2007.
func (c *checker) limitState(s *sheet.Sheet) {
	var sides []*side
	for _, f := range c.compressed() {
		if len(sides) > 0 && bending.EqualFlanges(c.sec) {
			sides[0].flanges = bothFlanges
		} else {
			sides = append(sides, &side{Sheet: pick(len(sides) == 0, s, s.Scope()), Bent: c.bent(c.sec, f), flanges: []flange{f}})
		}
	}
	for _, d := range sides {
		d.Heading("Bending strength of the section" + pick(bending.EqualFlanges(c.sec), "", pick(d.Hogging, ", hogging", ", sagging")))
		buckles := slices.ContainsFunc(d.flanges, func(f flange) bool { return len(c.segmentMoments(f)) > 0 })
		c.sectionStrength(d, pick(buckles, "M_ds", "M_d"))
		b := c.greatestMoments(d.flanges...)[0]
		c.putMoment(d.Sheet, b.action)
		d.Check(bendingCheck.With("M_d", d.net))
		c.resists(d.Sheet, b.action, d.net)
		for _, f := range d.flanges {
			c.resistance[f] = d.Value(d.net)
		}
	}
	for _, d := range sides {
		for _, f := range d.flanges {
			c.lateralBuckling(d, f)
		}
	}
	shear := c.shearStrength(s, sides[0].class.ThinWeb)
	for _, d := range sides {
		c.highShear(d, shear)
	}
	c.limitStateWeb(s)
}

// resists publishes a bending strength if it is the one that governs.
func (c *checker) resists(s *sheet.Sheet, a action, symbol string) {
	if c.governs(s, a, s.Value(symbol)) {
		s.PublishAs("M_d", symbol)
	}
}

// sectionStrength classifies a side and works out its strength in low shear.
func (c *checker) sectionStrength(d *side, symbol string) {
	d.class = bending.Classify(d.Sheet, d.Bent, "")
	bending.SectionStrength(d.Sheet, d.Bent, d.class, symbol)
	d.gross, d.net = symbol, symbol
	if !c.netFlange(d.Sheet, d.Bent) {
		return
	}
	is800_2007.SafetyFactors(d.Sheet, is800_2007.GammaM1)
	if d.Evaluate(is800_2007.EffectiveFlange) == d.Value("A_gf") {
		d.Say(is800_2007.FlangeHolesClause, "The holes do not lower the strength.")
		return
	}
	bending.ShowLeverArm(d.Sheet, d.Bent.Section)
	d.net = "M_dh"
	d.Evaluate(is800_2007.LessHoles.With("M_d", symbol))
}

func (c *checker) lateralBuckling(d *side, f flange) {
	bends := c.segmentMoments(f)
	if len(bends) == 0 {
		return
	}
	rules := func(s *sheet.Sheet, b bend) {
		b.segment.showLength(s)
		c.gradient(s, b)
		bending.BucklingStrength(s, c.bent(c.sec, f), d.net, "M_d")
		c.putMoment(s, b.action)
		s.Check(asBuckling(bucklingCheck, f))
	}
	s := d.Scope()
	s.Heading("Lateral-torsional buckling, " + f.String() + " flange")
	b := c.worstSegment(s, bends, rules)
	rules(s, b)
	c.resists(s, b.action, "M_d")
	if c.resistance[f] = s.Value("M_d"); c.buckles(b.action, s.Value("M_d")) {
		s.Publish("L_LT", "M_cr", "lambda_LT", "f_bd")
	}
	c.slenderness(s, bends, b)
}

// shearStrength checks the shear, and returns the greatest. It leaves A_v and V_d on the sheet.
func (c *checker) shearStrength(s *sheet.Sheet, thin bool) action {
	s.Heading("Shear")
	yield := c.webYield(s)
	if thin && !c.hasOpenWeb() {
		s.Refuse("section", "the rules for shear buckling do not cover a "+c.core.Shape.String(), "use a thicker wall")
	} else if thin {
		epsilon := pick(yield == "f_y", "epsilon", "epsilon_w")
		if yield != "f_y" {
			s.Evaluate(is800_2007.WebEpsilon)
		}
		s.Say(is800_2007.ThinShearClause, "As $d / t_w > 67 * %s$, the web may buckle in shear.", epsilon)
		s.Check(is800_2007.UnstiffenedWebIsThick.With("epsilon", epsilon).Remedy("Use a thicker web: intermediate stiffeners are not covered."))
		material.Modulus(s)
		is800_2007.ShearBuckling(s, c.webs(s), yield)
		s.Warn(is800_2007.ShearBucklingClause, "The shear strength of the thin web relies on stiffeners at the supports.")
		s.NotChecked("Stiffeners at the supports")
	} else {
		c.shearArea(s, is800_2007.ShearAreaClause)
		s.Evaluate(is800_2007.PlasticShear.With("f_yw", yield))
	}
	a := strongest(c.forces.shears(), shearOf)[0]
	c.putShear(s, a)
	s.Check(shearCheck)
	s.Publish("V", "V_d")
	return a
}

// highShear checks the place where moment and high shear together are worst, if there is one.
func (c *checker) highShear(d *side, greatest action) {
	threshold := is800_2007.HighShear * d.Value("V_d")
	switch {
	case c.unloaded || d.class.ThinWeb:
		return
	case greatest.shear <= threshold:
		d.Say(is800_2007.LowShearClause, "As $V <= 0.6 * V_d$, shear does not lower the bending strength.")
		return
	case d.class.Class == is800_2007.SemiCompact:
		d.Say(is800_2007.HighShearClause, "The shear is high, but does not lower the strength of a semi-compact section.")
		return
	}
	s := d.Scope()
	s.Heading("Bending with high shear")
	c.withoutShearArea(s, d)
	var actions []action
	s.Compute(func(trial *sheet.Sheet) {
		actions = c.forces.together(c.whole(), threshold, func(a action) float64 {
			if !slices.Contains(d.flanges, a.compresses) {
				return 0
			}
			trial.Bind("V", a.shear, unit.KN)
			return a.moment / trial.Value(withShear(trial, d))
		})
	})
	if len(actions) == 0 {
		s.Say(sheet.NoClause, "No such moment acts where the shear is high.")
		return
	}
	rules := func(s *sheet.Sheet, a action) {
		c.putShear(s, a)
		strength := withShear(s, d)
		c.putMoment(s, a)
		s.Check(highShearCheck.With("M_d", strength))
	}
	a := worst(c, s, actions, rules)
	s.Say(is800_2007.HighShearClause, "Where $V > 0.6 * V_d$, the moment comes nearest to the lowered strength at %s.", a.where())
	rules(s, a)
	c.resists(s, a, pick(d.net == d.gross, "M_dv", "M_dvh"))
}

// withoutShearArea works out M_fd.
func (c *checker) withoutShearArea(s *sheet.Sheet, d *side) {
	compressed, stretched := d.Flanges()
	switch {
	case compressed.Area == 0 || stretched.Area == 0:
		s.LookUp("M_fd", 0, unit.KNM, "The whole section is taken to carry the shear", sheet.Choice)
	case bending.EqualFlanges(d.Bent.Section):
		s.Evaluate(is800_2007.WithoutShearArea.With("D", c.shearDepth(s), "M_d", d.gross))
	default:
		show(s, "A_f", min(compressed.Area, stretched.Area), unit.MM2, "Area of the smaller flange")
		bending.ShowLeverArm(s, d.Bent.Section)
		s.Evaluate(is800_2007.OnSmallerFlange.With("M_d", d.gross))
	}
}

// withShear works out the strength under the shear V, and returns its symbol.
func withShear(s *sheet.Sheet, d *side) string {
	s.Evaluate(is800_2007.ShearShare)
	if s.Evaluate(is800_2007.PlasticWithShear.With("M_d", d.gross)); d.net == d.gross {
		return "M_dv"
	}
	s.Evaluate(is800_2007.LessHoles.As("M_dvh").With("M_d", "M_dv"))
	return "M_dvh"
}

var curtailedBuckling = sheet.Define("M_1", "min(beta_b * Z_p * f_bd, M_d)", unit.KNM, "Strength without the plate", is800_2007.BucklingClause)

// limitStateMoment binds M_1, the strength of what is left of the section where a plate has stopped.
// It takes the least buckling stress and the greatest shear of the whole beam.
func (c *checker) limitStateMoment(s *sheet.Sheet, sec *section.Section, f flange) float64 {
	d := &side{Sheet: s, Bent: c.bent(sec, f)}
	c.sectionStrength(d, "M_ds")
	strength := d.net
	if a := strongest(c.forces.shears(), shearOf)[0]; !d.class.ThinWeb && d.class.Class < is800_2007.SemiCompact {
		if !s.Has("V_d") {
			c.shearArea(s, is800_2007.ShearAreaClause)
			s.Evaluate(is800_2007.PlasticShear.With("f_yw", c.webYield(s)))
		}
		if a.shear > is800_2007.HighShear*s.Value("V_d") {
			c.withoutShearArea(s, d)
			c.putShear(s, a)
			strength = withShear(s, d)
		}
	}
	segments := c.unrestrained(f)
	if len(segments) == 0 {
		return s.Evaluate(sheet.Compose("M_1", strength, unit.KNM, "Strength without the plate", sheet.NoClause))
	}
	stress := 0.0
	s.Compute(func(trial *sheet.Sheet) {
		whole := &side{Sheet: trial, Bent: c.bent(c.sec, f)}
		c.sectionStrength(whole, "M_ds")
		c.longest(segments).showLength(trial)
		bending.BucklingStrength(trial, whole.Bent, whole.net, "M_d")
		stress = trial.Value("f_bd")
	})
	s.Analysed("f_bd", stress, unit.MPa, "Design bending stress of the longest segment, under uniform moment")
	return s.Evaluate(curtailedBuckling.With("M_d", strength))
}
