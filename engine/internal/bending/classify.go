package bending

import (
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Classification is a section's class in bending under IS 800:2007, which is never slender.
type Classification struct {
	Class is800_2007.Class
	// ThinWeb means that the web may buckle in shear, and SlenderWeb that it may in bending. Either
	// leaves a moment about the major axis to the flanges.
	ThinWeb, SlenderWeb bool
}

// Classify finds the class of a section in bending, and refuses a slender one unless only an open
// section's web is slender. thrust is the symbol of an axial compression that acts too, or is empty.
func Classify(s *sheet.Sheet, b Bent, thrust string) Classification {
	b.refuseSkew(s)
	is800_2007.Epsilon(s)
	c := classifier{Bent: b, thrust: thrust}
	c.section(s, b.Section, 1)
	if c.Class == is800_2007.Slender {
		s.Refuse("section", "the "+strings.ToLower(c.worst)+" of "+b.Section.Name+" is slender, which the rules for bending do not cover",
			"use a thicker or narrower one, within the semi-compact limit of Table 2")
	}
	if c.SlenderWeb {
		s.Say(is800_2007.ClassClause, "The web is slender, so it is left out and the rest is taken as semi-compact.")
	} else {
		s.Say(is800_2007.ClassClause, "The section is %s.", c.Class)
	}
	return c.Classification
}

// EffectiveArea classifies a section in axial compression. It binds A_e, the gross area less the width
// of each element beyond its semi-compact limit, and returns it.
func EffectiveArea(s *sheet.Sheet, sec *section.Section) float64 {
	profile.Show(s, sec, "A_g")
	is800_2007.Epsilon(s)
	c := classifier{Bent: Bent{Section: sec}, axial: true, lost: s}
	c.section(s, sec, 1)
	if len(c.losses) == 0 {
		return s.LookUp("A_e", sec.A, unit.MM2, "Effective area: the gross, as no element is slender", is800_2007.ClassClause)
	}
	return s.Evaluate(sheet.Compose("A_e", "A_g - "+strings.Join(c.losses, " - "), unit.MM2, "Effective area of the slender section", is800_2007.ClassClause))
}

// classifier goes through the elements of a section, keeping the worst class.
type classifier struct {
	Bent
	Classification
	axial  bool   // there is no bending
	thrust string // with bending
	worst  string // the element that sets the class

	lost   *sheet.Sheet // where the areas lost in axial compression are bound
	losses []string     // the terms to take from the gross area
	count  int          // of the symbols among them
}

// element is a flat part of a section, or the wall of a circular tube.
type element struct {
	name      string
	ratio     sheet.Rule
	thickness string
	limits    is800_2007.ClassLimits
	count     int
	spare     bool // the section can bend without it
	circular  bool
}

// judge shows an element's ratio and the limit that settles its class, and returns the ratio.
func (c *classifier) judge(s *sheet.Sheet, e element) float64 {
	s = s.Scope()
	ratio := s.Evaluate(e.ratio.Described(e.described(s)))
	class := is800_2007.Slender
	s.Compute(func(t *sheet.Sheet) {
		for class = pick(c.axial, is800_2007.SemiCompact, is800_2007.Plastic); class < is800_2007.Slender; class++ {
			if e.limits[class] != "" && ratio <= t.Evaluate(e.limits.Limit(class))*(1+record.Tolerance) {
				return
			}
		}
	})
	if s.Working() || class == is800_2007.Slender {
		s.Evaluate(e.limits.Limit(min(class, is800_2007.SemiCompact)))
	}
	if class == is800_2007.Slender && c.axial {
		c.discard(s, e)
	} else if class == is800_2007.Slender && e.spare {
		class, c.SlenderWeb = is800_2007.SemiCompact, true
	}
	if class > c.Class {
		c.Class, c.worst = class, e.name
	}
	return ratio
}

func (c *classifier) discard(s *sheet.Sheet, e element) {
	c.count++
	symbol := "A_x" + strconv.Itoa(c.count)
	s.Given("n", float64(e.count), unit.None, "Number of such elements, all slender")
	rule := pick(e.circular, is800_2007.ExcessTubeArea, is800_2007.ExcessArea)
	c.lost.Bind(symbol, s.Evaluate(rule.As(symbol).With("t", e.thickness)), unit.MM2)
	c.losses = append(c.losses, symbol)
}

func (e element) described(s *sheet.Sheet) string {
	if !s.Working() {
		return ""
	}
	return "Width to thickness, " + strings.ToLower(e.name)
}
