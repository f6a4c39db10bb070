package bending

import (
	"math"
	"strings"

	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// section judges each element of n like pieces.
func (c *classifier) section(s *sheet.Sheet, sec *section.Section, n int) {
	switch sec.Shape {
	case section.I, section.Channel:
		c.rolled(s, sec, n)
	case section.Tee:
		depth, width := c.sizes(s, sec, "t_w", "t_f")
		c.judge(s, outstand("Flange outstand", is800_2007.HalfWidthRatio, width, "t_f", is800_2007.RolledOutstand, 2*n))
		c.judge(s, outstand("Stem", is800_2007.WidthRatio, depth, "t_w", is800_2007.TeeStem, n))
	case section.Angle:
		c.angle(s, sec, n)
	case section.CircularTube:
		depth, _ := c.sizes(s, sec, "t")
		wall := outstand("Wall", is800_2007.WidthRatio, depth, "t", pick(c.axial, is800_2007.TubeCompressed, is800_2007.TubeInBending), n)
		wall.circular = true
		c.judge(s, wall)
	case section.RectangularTube:
		c.box(s, sec, n)
	case section.WeldedI:
		c.welded(s, sec, n)
	case section.Plated:
		c.section(s, sec.Piece(), n)
		c.eachFlange(sec, n, func(top bool, n int) { c.covers(s, sec, top, n) })
	case section.Pair:
		c.section(s, sec.Piece(), 2*n)
	case section.BuiltUp:
		c.builtUp(s, sec, n)
	default: // a solid bar does not buckle locally
	}
}

func outstand(name string, ratio sheet.Rule, width, thickness string, limits is800_2007.ClassLimits, n int) element {
	return element{name: name, ratio: ratio.With("b", width, "t", thickness), thickness: thickness, limits: limits, count: n}
}

// sizes shows a piece's depth, width and other dimensions, and returns the symbols of the first two.
func (c *classifier) sizes(s *sheet.Sheet, sec *section.Section, others ...string) (depth, width string) {
	return pieceSizes(s, c.Section, sec, others...)
}

func pieceSizes(s *sheet.Sheet, whole, piece *section.Section, others ...string) (depth, width string) {
	depth, width = "D", "B"
	if piece == whole {
		profile.Show(s, piece, depth)
	} else {
		depth, width = "D_r", "B_r"
		show(s, depth, piece.D, unit.MM, "Depth of "+piece.Name)
	}
	switch {
	case piece.Shape == section.CircularTube:
	case piece == whole:
		profile.Show(s, piece, width)
	default:
		show(s, width, piece.B, unit.MM, "Width of "+piece.Name)
	}
	profile.Show(s, piece, others...)
	return depth, width
}

func (c *classifier) rolled(s *sheet.Sheet, sec *section.Section, n int) {
	depth, width := c.sizes(s, sec, "t_w", "t_f", "R_1")
	if sec.Shape == section.Channel {
		c.judge(s, outstand("Flange outstand", is800_2007.WidthRatio, width, "t_f", is800_2007.RolledOutstand, 2*n))
	} else {
		c.judge(s, outstand("Flange outstand", is800_2007.HalfWidthRatio, width, "t_f", is800_2007.RolledOutstand, 4*n))
	}
	s.Evaluate(is800_2007.RolledWebDepth.With("D", depth))
	c.web(s, sec, n)
}

func (c *classifier) welded(s *sheet.Sheet, sec *section.Section, n int) {
	profile.Show(s, sec, "t_w")
	c.eachFlange(sec, n, func(top bool, n int) {
		flange, scope := FlangeOf(sec, top), s.Scope()
		name := pick(EqualFlanges(sec), "Flange", pick(top, "Top flange", "Bottom flange"))
		scope.Given("b_f", flange.Width, unit.MM, name+" width")
		show(scope, "t_f", flange.Thickness, unit.MM, name+" thickness")
		c.judge(scope, outstand(name+" outstand", is800_2007.ProjectionRatio.With("b_i", "t_w"), "b_f", "t_f", is800_2007.WeldedOutstand, 2*n))
	})
	show(s, "d", sec.PartsIn(section.Web)[0].Section.D, unit.MM, "Depth of the web")
	c.web(s, sec, n)
}

// eachFlange visits the flanges that can be in compression; one stands for both if they are equal.
func (c *classifier) eachFlange(sec *section.Section, n int, visit func(top bool, n int)) {
	switch {
	case EqualFlanges(sec):
		visit(true, 2*n)
	case c.axial || c.thrust != "" || c.Axis != Major || c.Section.Shape == section.BuiltUp:
		visit(true, n)
		visit(false, n)
	default:
		visit(!c.Hogging, n)
	}
}

// web judges the web of an open section, whose depth d is on the sheet.
func (c *classifier) web(s *sheet.Sheet, sec *section.Section, n int) {
	// In a pair or a built-up section a web may lie along the most strained fibre.
	offset := c.Section.Shape == section.BuiltUp || c.Axis != Major && (n > 1 || sec.Shape == section.Channel)
	web := outstand("Web", is800_2007.WidthRatio, "d", "t_w", is800_2007.CompressedWeb, n)
	web.spare = !offset
	switch {
	case c.axial || offset || sec.Shape == section.Channel || c.Axis == Minor && c.thrust != "":
	case c.Axis == Minor:
		return
	default:
		web.limits = c.webLimits(s, "t_w")
	}
	if ratio := c.judge(s, web); c.Axis != Minor && !c.axial {
		// A welded web may be a thinner plate than the flanges, and so yield later and buckle sooner.
		yield := max(s.Value("f_y"), material.Yield(s.Item(), pick(sec.Shape == section.WeldedI, sec.Tw, sec.Thickest)))
		c.ThinWeb = ratio > is800_2007.ThinWebRatio*s.Value("epsilon")*math.Sqrt(s.Value("f_y")/yield)
	}
}

// webLimits gives the limits for a web that is bent in its own plane, showing the stress ratios if they apply.
func (c *classifier) webLimits(s *sheet.Sheet, thickness string) is800_2007.ClassLimits {
	equal := EqualFlanges(c.Section)
	if equal && c.thrust == "" {
		return is800_2007.WebInBending
	}
	onWeb, onSection := pick(equal, "r_1", "r_1P"), pick(equal, "r_2", "r_2P")
	if c.thrust == "" {
		s.Given(onWeb, 0, unit.None, "No axial force on the web")
		s.Given(onSection, 0, unit.None, "No axial force on the section")
	} else {
		is800_2007.SafetyFactors(s, is800_2007.GammaM0)
		profile.Show(s, c.Section, "A_g")
		s.Evaluate(is800_2007.ThrustOnWeb.As(onWeb).With("P", c.thrust, "t_w", thickness))
		s.Evaluate(is800_2007.ThrustOnSection.As(onSection).With("P", c.thrust))
	}
	if !equal {
		compressed, stretched := c.Flanges()
		show(s, "A_fc", compressed.Area, unit.MM2, "Area of the compression flange")
		show(s, "A_ft", stretched.Area, unit.MM2, "Area of the tension flange")
		c.ShowFibres(s)
		s.Evaluate(is800_2007.UnequalOnWeb.With("t_w", thickness))
		s.Evaluate(is800_2007.UnequalOnSection)
	}
	return is800_2007.WebUnderThrust
}

// ShowFibres puts y_c and y_t, the distances to the extreme fibres, on the sheet.
func (b Bent) ShowFibres(s *sheet.Sheet) {
	compressed, stretched := b.Fibres()
	show(s, "y_c", compressed, unit.MM, "Centroid to the compression face")
	show(s, "y_t", stretched, unit.MM, "Centroid to the tension face")
}

func (c *classifier) angle(s *sheet.Sheet, sec *section.Section, n int) {
	long, short := c.sizes(s, sec, "t")
	before := len(c.losses)
	if sec.D == sec.B {
		c.judge(s, outstand("Each leg", is800_2007.WidthRatio, long, "t", is800_2007.RolledOutstand, 2*n))
	} else {
		c.judge(s, outstand("Long leg", is800_2007.WidthRatio, long, "t", is800_2007.RolledOutstand, n))
		c.judge(s, outstand("Short leg", is800_2007.WidthRatio, short, "t", is800_2007.RolledOutstand, n))
	}
	if !c.axial && c.thrust == "" {
		return
	}
	legs := len(c.losses)
	c.judge(s, element{name: "Both legs", ratio: is800_2007.BothLegsRatio.With("D", long, "B", short), thickness: "t", limits: is800_2007.BothLegs, count: n})
	if legs > before && len(c.losses) > legs {
		// What is taken from a leg also counts towards the limit on both.
		c.losses = append(c.losses[:before], "max("+strings.Join(c.losses[before:legs], " + ")+", "+c.losses[legs]+")")
	}
}

func (c *classifier) box(s *sheet.Sheet, sec *section.Section, n int) {
	depth, width := c.sizes(s, sec, "t")
	s = s.Scope()
	if c.Axis == Minor {
		depth, width = width, depth
	}
	s.Evaluate(is800_2007.TubeFlatWidth.With("B", width).Described("Flat width of a flange"))
	c.judge(s, outstand("Flange", is800_2007.WidthRatio, "b", "t", is800_2007.InternalFlange, 2*n))
	s.Evaluate(is800_2007.TubeFlatWidth.As("d").With("B", depth).Described("Flat depth of a web"))
	web := outstand("Web", is800_2007.WidthRatio, "d", "t", is800_2007.InternalFlange, 2*n)
	if !c.axial && c.Axis != Both && sec == c.Section.Piece() && n == 1 {
		web.limits = c.webLimits(s, "t")
	}
	if ratio := c.judge(s, web); c.Axis != Minor && !c.axial {
		c.ThinWeb = ratio > is800_2007.ThinWebRatio*s.Value("epsilon")
	}
}

// covers judges each plate on a flange, between its lines of fastening and beyond them.
func (c *classifier) covers(s *sheet.Sheet, sec *section.Section, top bool, n int) {
	below := sec.Piece().B
	if sec.Piece().Shape == section.WeldedI {
		below = FlangeOf(sec.Piece(), top).Width
	}
	var last [3]float64
	for _, cover := range Covers(sec, top) {
		width, thickness := cover.Section.D, cover.Section.Tw
		held := pick(c.Gauge > 0, c.Gauge, min(width, below))
		if this := [3]float64{width, thickness, held}; this != last || c.axial {
			scope := s.Scope()
			scope.Given("b_p", width, unit.MM, "Width of the plate")
			scope.Given("t_p", thickness, unit.MM, "Thickness of the plate")
			scope.Given("b_i", held, unit.MM, pick(c.Gauge > 0, "Between the lines of fasteners", "Between the edges where it is held"))
			c.judge(scope, outstand("Plate between its fastenings", is800_2007.WidthRatio, "b_i", "t_p", is800_2007.InternalFlange, n))
			if width > held {
				c.judge(scope, outstand("Plate outstand", is800_2007.ProjectionRatio, "b_p", "t_p", is800_2007.WeldedOutstand, 2*n))
			}
			last = this
		}
		below = width
	}
}
