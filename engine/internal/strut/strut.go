// Package strut checks a bar of a truss in compression, between its end connections.
package strut

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Bar is a strut, or a tie that some combination compresses.
type Bar struct {
	Section *section.Section // the whole, as paired
	Member  *design.Member
	design.Buckling
	Face      design.Face // the one that meets the gusset; UsualFace is an angle's long leg, a tee's flange or any other's web
	Fasteners int         // at one end; 0 if it is welded or they are not known
	Welded    bool

	Combinations []loads.Combination // none has the bar rated
	Thrust       []design.Load       // compression is positive
}

// Check shows the governing thrust, checks slenderness and buckling, and works out the tacking of a
// pair. It needs f_y on the sheet, and leaves no symbol there. It publishes its results, and returns the
// bar's strength with the symbol that it was shown under.
func Check(s *sheet.Sheet, b Bar) (strength float64, symbol string) {
	s = s.Scope()
	if b.Member.Length == 0 {
		s.Refuse("length", s.Item().Name+" is in compression, and cannot be checked for buckling without its length",
			"add length = the distance between its joints")
	}
	governing := compression.Govern(s, b.Combinations, b.Thrust)
	if governing.Acts {
		s.Heading("Design action in compression")
	}
	governing.RecordThrust(s, b.Thrust)

	s.Heading("Slenderness in compression")
	held := b.holding(s)
	b.refuseIdle(s, held)
	axes := b.slenderness(s, held)
	limit := compression.LimitFor(b.Combinations, b.Thrust)
	if held.neverSlender {
		limit = compression.Steady
	}
	compression.CheckSlenderness(s, axes, limit)
	compression.EffectiveArea(s, b.Section)

	if held.oneLeg {
		symbol = b.checkOneLeg(s)
	} else {
		symbol = compression.Member{Section: b.Section, Axes: axes, HotRolled: b.HotRolled, Eccentric: held.eccentric, Raised: governing.Raised}.Check(s)
		compression.ListTwisting(s, b.Section)
	}
	if b.Section.Shape == section.Pair && !b.Member.Untacked {
		compression.Tack(s, b.Section)
	}
	return s.Value(symbol), symbol
}

// planes gives the axes about which a section bends as it buckles in the plane of the truss, and out of it.
func (b Bar) planes(sec *section.Section) (in, out compression.Axis) {
	if sec.Shape != section.Pair && (b.Face == design.ShortLeg || b.Face == design.Flange || b.Face == design.UsualFace && sec.Shape == section.Tee) {
		return compression.Y, compression.Z
	}
	return compression.Z, compression.Y
}

// slenderness works out the ratio about each axis that the bar can buckle about, and returns those axes.
func (b Bar) slenderness(s *sheet.Sheet, held holding) []compression.Axis {
	sec := b.Section
	if held.alone {
		sec = sec.Piece()
	}
	s.Say(held.clause, "%s", held.words)
	s.Given("L", b.Member.Length, unit.MM, "Length between joints")
	outLength := "L"
	if b.LengthOut > 0 && b.LengthOut != b.Member.Length {
		outLength = "L_o"
		s.Given(outLength, b.LengthOut, unit.MM, "Length between restraints, out of plane")
	}
	inLength := []string{"L"}
	if !held.oneLeg {
		b.showFactor(s, held)
		inLength = []string{"K", "L"}
	}
	ratio := func(axis compression.Axis, length ...string) compression.Axis {
		b.showRadius(s, sec, axis)
		compression.Ratio(s, axis, length...)
		return axis
	}
	in, out := b.planes(sec)
	switch {
	case sec.Izy == 0:
		s.Say(sheet.NoClause, "It buckles about %s in the plane of the truss, and about %s out of it.", in.Name(s.Item().Code), out.Name(s.Item().Code))
		return []compression.Axis{ratio(in, inLength...), ratio(out, outLength)}
	case b.LengthOut <= b.Member.Length:
		return []compression.Axis{ratio(compression.V, inLength...)}
	case held.oneLeg || sec.Shape != section.Angle:
		return []compression.Axis{ratio(compression.V, outLength)}
	}
	s.Say(sheet.Practice, "The angle buckles about v-v between its joints, and about %s between its restraints.", out.Name(s.Item().Code))
	return []compression.Axis{ratio(compression.V, inLength...), ratio(out, outLength)}
}

func (b Bar) showRadius(s *sheet.Sheet, sec *section.Section, axis compression.Axis) {
	if sec == b.Section {
		profile.Show(s, sec, axis.Of("r"))
		return
	}
	radius := map[compression.Axis]float64{compression.Z: sec.Rz, compression.Y: sec.Ry, compression.V: sec.Rv}[axis]
	s.Given(axis.Of("r"), radius, unit.MM, "Radius of gyration of one piece, "+axis.Name(s.Item().Code))
}

func (b Bar) showFactor(s *sheet.Sheet, held holding) {
	if b.K > 0 {
		s.Given("K", b.K, unit.None, "Effective length factor in plane, set by the designer")
		return
	}
	s.LookUp("K", held.factor, unit.None, "Effective length factor in plane", held.clause)
}
