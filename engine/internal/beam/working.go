package beam

import (
	"cmp"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	compressionCheck   = sheet.Strength("bending.compression", "sigma_bc_cal <= sigma_bc", "Bending, compression", is800_1984.BendingClause)
	tensionCheck       = sheet.Strength("bending.tension", "sigma_bt_cal <= sigma_bt", "Bending, tension", is800_1984.BendingClause)
	averageShearCheck  = sheet.Strength("shear.average", "tau_va_cal <= tau_va", "Average shear", is800_1984.ShearClause)
	greatestShearCheck = sheet.Strength("shear.greatest", "tau_vm_cal <= tau_vm", "Greatest shear", is800_1984.ShearClause)
	equivalentCheck    = sheet.Strength("bending.equivalent", "sigma_e_cal <= sigma_e", "Equivalent stress", is800_1984.EquivalentStressClause)
)

// workingStress makes the checks of strength under IS 800:1984.
func (c *checker) workingStress(s *sheet.Sheet) {
	flanges := c.compressed()
	if len(flanges) == 2 && bending.EqualFlanges(c.sec) && len(c.unrestrained(top))+len(c.unrestrained(bottom)) == 0 {
		c.workingBending(s.Scope(), flanges...)
	} else {
		for _, f := range flanges {
			c.workingBending(s.Scope(), f)
		}
	}
	c.outstands(s.Scope(), flanges)
	c.workingShear(s)
	c.workingWeb(s)
	c.equivalentStress(s.Scope())
}

// permit works out a permissible stress, raised if the action allows.
func permit(s *sheet.Sheet, symbol string, rule sheet.Rule, a action) {
	is800_1984.Permissible(s, symbol, is800_1984.InSteel, a.raised, func(basic string) { s.Evaluate(rule.As(basic)) })
}

// workingBending checks the stresses at both faces with one flange in compression, or with either if both are held.
func (c *checker) workingBending(s *sheet.Sheet, flanges ...flange) {
	s.Heading("Bending" + pick(len(flanges) == 1, ", "+flanges[0].String()+" flange in compression", ""))
	rules := func(s *sheet.Sheet, b bend) {
		c.permissibleCompression(s, b)
		compressed, stretched := c.momentOfResistance(s, c.bent(c.sec, b.compresses), b.action, "M_r")
		c.putMoment(s, b.action)
		c.stress(s, "sigma_bc_cal", is800_1984.FibreStress.With("Z", compressed).Described("Stress in compression"))
		check := compressionCheck
		if b.segment != nil {
			check = asBuckling(check, b.compresses).Per(is800_1984.BucklingClause)
		}
		s.Check(check)
		c.stress(s, "sigma_bt_cal", is800_1984.FibreStress.With("Z", stretched).Described("Stress in tension"))
		s.Check(tensionCheck)
	}
	var b bend
	bends := c.segmentMoments(flanges[0])
	if len(bends) > 0 {
		b = c.worstSegment(s, bends, rules)
	} else {
		b = worst(c, s, c.greatestMoments(flanges...), rules)
	}
	rules(s, b)
	for _, f := range flanges {
		c.resistance[f] = s.Value("M_r")
	}
	if c.governs(s, b.action, s.Value("M_r")) {
		s.Publish("sigma_bc", "sigma_bt", "M_r", "sigma_bc_cal", "sigma_bt_cal")
	}
	if b.segment != nil {
		if c.buckles(b.action, s.Value("M_r")) {
			s.Publish("L_LT", "f_cb")
		}
		c.slenderness(s, bends, b)
	}
}

// permissibleCompression works out sigma_bc.
func (c *checker) permissibleCompression(s *sheet.Sheet, b bend) float64 {
	length := ""
	if b.segment != nil {
		b.segment.showLength(s)
		length = "L_LT"
		if least := c.least(); least != c.sec {
			area := func(sec *section.Section) float64 {
				return bending.FlangeOf(sec, true).Area + bending.FlangeOf(sec, false).Area
			}
			s.Given("A_f1", area(least), unit.MM2, "Area of both flanges, curtailed")
			s.Given("A_f2", area(c.sec), unit.MM2, "Area of both flanges, in full")
			s.Evaluate(is800_1984.CurtailedArea)
		}
	}
	return is800_1984.Permissible(s, "sigma_bc", is800_1984.InSteel, b.raised, func(symbol string) {
		bending.Permissible(s, c.bent(c.sec, b.compresses), length, symbol)
	})
}

// momentOfResistance goes from sigma_bc to a section's moment of resistance. It returns the symbols of
// the moduli in compression and in tension.
func (c *checker) momentOfResistance(s *sheet.Sheet, b bending.Bent, a action, symbol string) (compressed, stretched string) {
	permit(s, "sigma_bt", is800_1984.BendingStress.Described("Permissible stress in tension"), a)
	compressed, stretched = "Z_e", "Z_e"
	if bending.EqualFlanges(b.Section) {
		profile.Show(s, b.Section, "Z_e")
	} else {
		compressed, stretched = "Z_c", "Z_t"
		s.Given(compressed, pick(b.Hogging, b.Section.ZeBottom, b.Section.ZeTop), unit.MM3, "Elastic modulus, compression face")
		s.Given(stretched, pick(b.Hogging, b.Section.ZeTop, b.Section.ZeBottom), unit.MM3, "Elastic modulus, tension face")
	}
	if c.netFlange(s, b) {
		s.Evaluate(is800_1984.NetModulus.With("Z_t", stretched))
		stretched = "Z_tn"
	}
	s.Evaluate(is800_1984.Resistance.As(symbol).With("Z_c", compressed, "Z_t", stretched))
	return compressed, stretched
}

// workingMoment binds M_1, the moment of resistance of what is left of the section where a plate has
// stopped. It takes the least permissible stress of the whole flange, with no increase for wind.
func (c *checker) workingMoment(s *sheet.Sheet, sec *section.Section, f flange) float64 {
	b := bend{action: action{compresses: f}}
	if segments := c.unrestrained(f); len(segments) == 0 {
		c.permissibleCompression(s, b)
	} else {
		longest, stress := c.longest(segments), 0.0
		b.segment = &longest
		s.Compute(func(trial *sheet.Sheet) { stress = c.permissibleCompression(trial, b) })
		s.Analysed("sigma_bc", stress, unit.MPa, "Permissible stress of the longest segment")
	}
	c.momentOfResistance(s, c.bent(sec, f), b.action, "M_1")
	return s.Value("M_1")
}

// workingShear checks the shear. It leaves A_v on the sheet.
func (c *checker) workingShear(s *sheet.Sheet) {
	s.Heading("Shear")
	yield := c.webYield(s)
	if c.hasOpenWeb() || c.core.Shape == section.RectangularTube {
		bending.ShowClearDepth(s, c.sec)
		s.Check(is800_1984.WebNeedsNoStiffener.With("f_y", yield).Remedy("Use a thicker web: stiffened webs are not covered."))
	}
	c.shearArea(s, is800_1984.ShearClause)
	webs := c.webs(s)
	s = s.Scope()
	// Of the sections along a curtailed beam, the least has the shortest lever arm.
	least, inertia := c.least(), "I_z"
	if least != c.sec {
		inertia = "I_z1"
		s.Given(inertia, least.Iz, unit.MM4, "Second moment of the curtailed section")
	}
	s.Given("Q", least.Qz, unit.MM3, pick(least == c.sec, "First moment of the area", "First moment of its area")+" above the centroid")
	rules := func(s *sheet.Sheet, a action) {
		c.putShear(s, a)
		c.stress(s, "tau_va_cal", is800_1984.AverageShear)
		permit(s, "tau_va", is800_1984.AverageShearLimit.With("f_y", yield), a)
		s.Check(averageShearCheck)
		c.stress(s, "tau_vm_cal", is800_1984.GreatestShear.With("t_w", webs, "I_z", inertia))
		permit(s, "tau_vm", is800_1984.GreatestShearLimit.With("f_y", yield), a)
		s.Check(greatestShearCheck)
	}
	rules(s, worst(c, s, strongest(c.forces.shears(), shearOf), rules))
	s.Publish("V", "tau_va_cal", "tau_va")
}

// equivalentStress checks the root of the web where moment, shear and any bearing together are worst.
func (c *checker) equivalentStress(s *sheet.Sheet) {
	if c.unloaded {
		return
	}
	var actions []action
	for _, z := range c.zones() {
		perMoment, perShear := c.rootOfWeb(z.sec)/z.sec.Iz, math.Sqrt(3)/s.Value("A_v")
		actions = append(actions, c.forces.together(z.interval, 0, func(a action) float64 {
			return math.Hypot(a.moment*perMoment, a.shear*perShear)
		})...)
	}
	if c.Bearing > 0 {
		actions = append(actions, c.forces.bearings()...)
	}
	if len(actions) == 0 {
		return
	}
	rules := func(s *sheet.Sheet, a action) {
		sec := c.sectionAt(a.at)
		c.putMoment(s, a)
		c.putShear(s, a)
		profile.Show(s, sec, "I_z")
		s.Given("y_w", c.rootOfWeb(sec), unit.MM, "Centroid to the root of the web")
		s.Evaluate(is800_1984.RootStress)
		s.Evaluate(is800_1984.AverageShear.As("f_v"))
		rule := is800_1984.BendingAndShear
		if a.force > 0 {
			c.putForce(s, a)
			c.cripplingStress(s, "f_p")
			rule = pick(a.onTop == (a.compresses == top), is800_1984.BearingCompressed, is800_1984.BearingInTension)
		}
		s.Evaluate(rule)
		s.Evaluate(is800_1984.EquivalentLimit)
		s.Check(equivalentCheck)
	}
	s.Heading("Equivalent stress")
	rules(s, worst(c, s, actions, rules))
}

// rootOfWeb is the distance from the centroid to the further end of the web. A tube or a tee has it at the face.
func (c *checker) rootOfWeb(sec *section.Section) float64 {
	if !c.hasOpenWeb() {
		return max(sec.Top, sec.Bottom)
	}
	return max(sec.Top-bending.FlangeOf(sec, true).Thickness, sec.Bottom-bending.FlangeOf(sec, false).Thickness) - c.core.R1
}

var outstandCheck = sheet.Detailing("bending.outstand", "b_o / t_o <= rho_max", "Flange outstand", is800_1984.OutstandClause).
	Remedy("Use a thicker or narrower flange or plate.")

// outstand is a part of a flange with a free edge.
type outstand struct {
	name             string
	width, thickness float64
	compressed       bool
}

// tensionOutstand is the greatest ratio of an outstand in tension to its thickness.
const tensionOutstand = 20

// outstands checks the most slender outstand in compression and, if one is more slender still, in tension.
func (c *checker) outstands(s *sheet.Sheet, compressed []flange) {
	var all []outstand
	for _, sec := range c.sections() {
		for _, f := range bothFlanges {
			for _, o := range c.outstandsOf(sec, f) {
				o.compressed = slices.Contains(compressed, f)
				o.name += pick(sec == c.sec, "", ", where the outer plates have stopped")
				all = append(all, o)
			}
		}
	}
	if len(all) == 0 || c.rating {
		return
	}
	s.Heading("Most slender outstand")
	slices.SortStableFunc(all, func(a, b outstand) int { return cmp.Compare(b.width/b.thickness, a.width/a.thickness) })
	first := max(slices.IndexFunc(all, func(o outstand) bool { return o.compressed }), 0)
	for _, i := range slices.Compact([]int{first, pick(all[0].width/all[0].thickness > all[first].width/all[first].thickness, 0, first)}) {
		o := all[i]
		s.Given("b_o", o.width, unit.MM, o.name)
		s.Given("t_o", o.thickness, unit.MM, "Its thickness")
		switch {
		case c.core.Shape == section.RectangularTube:
			s.Evaluate(is800_1984.HeldPlateLimit)
		case o.compressed:
			s.Evaluate(is800_1984.OutstandLimit)
		default:
			s.LookUp("rho_max", tensionOutstand, unit.None, "Limit for an outstand in tension", is800_1984.OutstandClause)
		}
		s.Check(outstandCheck)
	}
}

func (c *checker) outstandsOf(sec *section.Section, f flange) []outstand {
	piece := c.core.Piece()
	own := bending.FlangeOf(piece, f == top)
	switch {
	case piece.Shape == section.CircularTube:
		return nil
	case piece.Shape == section.Tee && f == bottom:
		return []outstand{{name: "Depth of the stem", width: piece.D, thickness: piece.Tw}}
	case piece.Shape == section.Channel, piece.Shape == section.RectangularTube:
		return []outstand{{name: "Width of the flange", width: own.Width, thickness: own.Thickness}}
	}
	all := []outstand{{name: "Half the width of the flange", width: own.Width / 2, thickness: own.Thickness}}
	below, packed := own.Width, bending.FlangeOf(sec, f == top).Thickness-own.Thickness
	for _, cover := range bending.Covers(sec, f == top) {
		width, thickness := cover.Section.D, cover.Section.Tw
		if c.holed() {
			all = append(all, outstand{name: "Plates beyond the line of fasteners", width: (width - c.fastening.gauge) / 2, thickness: packed})
		} else {
			// A plate that is held at both edges may span about three times as far as an outstand.
			all = append(all, outstand{name: "Plate beyond what it lies on", width: (width - below) / 2, thickness: thickness},
				outstand{name: "A third of the plate between its welds", width: min(width, below) / 3, thickness: thickness})
		}
		below = width
	}
	return all
}
