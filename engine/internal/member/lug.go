package member

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	outstandForce = sheet.Define("F_o", "F * A_o / (A_c + A_o)", unit.KN, "Force in the outstanding part", is800_2007.LugClause)
	directForce   = sheet.Define("F_m", "F - F_o", unit.KN, "Force passed straight to the gusset", is800_2007.LugClause)
	lugNetArea    = sheet.Define("A_nl", "n_l * (A_l - 2 * d_h * t_l)", unit.MM2, "Net area of the lugs, with a hole in each leg", sheet.NoClause)
	lugGrossArea  = sheet.Define("A_gl", "n_l * A_l", unit.MM2, "Gross area of the lugs", sheet.NoClause)

	lugCarries = sheet.Strength("lug.strength", "F_lg <= P_l", "Lug angle", is800_2007.LugClause)
)

// lugShares are the forces on a lug and its fasteners to the gusset, and on those to the member.
type lugShares struct{ gusset, member sheet.Rule }

var (
	onAngle = lugShares{
		sheet.Define("F_lg", "1.2 * F_o", unit.KN, "Force from lug to gusset", is800_2007.LugClause),
		sheet.Define("F_lm", "1.4 * F_o", unit.KN, "Force from member to lug", is800_2007.LugClause),
	}
	onChannel = lugShares{
		sheet.Define("F_lg", "1.1 * F_o", unit.KN, "Force from lugs to gusset", is800_2007.LugClause),
		sheet.Define("F_lm", "1.2 * F_o", unit.KN, "Force from member to lugs", is800_2007.LugClause),
	}
)

// lugged is an end whose outstanding parts are picked up by lug angles. Each lug lies with its long leg
// on the gusset and its short leg against the member.
type lugged struct {
	*bar
	shares                   lugShares
	each                     int // lugs on one piece
	clause                   record.Clause
	main, toGusset, toMember plate.Group
}

func (b *bar) admitLug(s *sheet.Sheet, end plate.End) {
	switch shape := b.piece.Shape; {
	case shape != section.Angle && shape != section.Channel || b.OneSide:
		s.Refuse("lug.section", "lug angles are for an angle or a channel whose back is free", "remove the lug")
	case b.Lug.Shape != section.Angle:
		s.Refuse("lug.section", "a lug must be an angle, and "+b.Lug.Name+" is not", "give section = ISA 90x60x8, say")
	case end.SlipsAtService():
		s.Refuse(end.Key+".slip_at", "slip at the service load is not checked for lug angles", "use slip_at = ultimate")
	}
}

func (b *bar) lugged(s *sheet.Sheet, end plate.End, force plate.Force, loaded bool) string {
	b.admitLug(s, end)
	l := &lugged{bar: b, shares: onAngle, each: 1, clause: is800_2007.LugClause}
	if b.piece.Shape == section.Channel {
		l.shares, l.each = onChannel, 2
	}
	if b.old {
		l.clause = is800_1984.ConnectionClause
	}
	s.Given("n_l", float64(l.each*b.pieces()), unit.None, "Lug angles at each end, "+b.Lug.Name)
	s.Given("t_l", b.Lug.Tw, unit.MM, "Thickness of a lug")
	share := func(s *sheet.Sheet, g plate.Group) plate.Force {
		f := force
		if b.pulled() {
			l.wholeSection(s, g)
		}
		if !loaded {
			f = b.developed(s, true)
		}
		return l.share(s, f)
	}
	var holds func(*sheet.Sheet, plate.Group)
	if b.pulled() && !b.old {
		holds = func(trial *sheet.Sheet, g plate.Group) { l.mainBlock(trial, g, part(share(trial, g), "F_m")) }
	}
	l.main = end.Choose(s, func(trial *sheet.Sheet, g plate.Group) plate.Force {
		return part(share(trial, g), "F_m")
	}, holds)
	l.main.Show(s)
	s.PublishAs("n_main", "n")
	force = share(s, l.main)
	l.mainBlock(s, l.main, part(force, "F_m"))
	b.designStrength(s)
	b.checkFasteners(s, l.main, part(force, "F_m"))
	s.Heading("Spacing of the " + end.Noun() + "s")
	l.main.Detail(s)
	l.lugs(s, force)
	return fmt.Sprintf("%s, and by lugs of %s", end.Describe(l.main.Count), b.Lug.Name)
}

// part is a share of a force, which is checked only if the whole is.
func part(whole plate.Force, symbol string) plate.Force {
	if whole.Symbol == whole.Sizing {
		whole.Symbol = symbol
	}
	whole.Sizing = symbol
	return whole
}

// wholeSection checks the member, all of whose net area is effective.
func (l *lugged) wholeSection(s *sheet.Sheet, g plate.Group) {
	l.netHeading(s)
	s.Say(l.clause, "With lugs the whole net area is effective. A hole for each lug is deducted beside those of the connected part.")
	g.Tear(s, l.piece.A/s.Value(l.face.Thickness), func(s *sheet.Sheet, net plate.Net) float64 {
		// The lugs' holes lie beyond the direct fasteners, so no path is relieved by those.
		net.Path.Ahead = 0
		return l.evenSection(s, net, l.grossLess(net)+" - n_l * d_h * "+l.outstandThickness())
	})
	l.checkNet(s)
}

func (l *lugged) outstandThickness() string {
	if l.piece.Shape == section.Channel {
		return "t_f"
	}
	return "t"
}

// share divides the force between the connected part and the outstand, by their gross areas.
func (l *lugged) share(s *sheet.Sheet, force plate.Force) plate.Force {
	s.Heading("Share of the lugs")
	l.area(s, "A_c", plate.Net{}.Less(l.width)+" * "+l.face.Thickness, "Connected part, gross", sheet.NoClause)
	l.area(s, "A_o", l.outstand, "Outstanding part, gross", sheet.NoClause)
	for _, rule := range []sheet.Rule{outstandForce, directForce, l.shares.gusset, l.shares.member} {
		s.Evaluate(rule.With("F", force.Sizing).Per(l.clause))
	}
	s.Publish("F_o")
	return force
}

func (l *lugged) mainBlock(s *sheet.Sheet, g plate.Group, force plate.Force) {
	if blocks := g.Blocks(); l.pulled() && !l.old && len(blocks) > 0 {
		s.Heading("Block shear of the connected part")
		g.BlockShear(s, blocks, "T_db_m")
		s.Check(tearsOut.With("T", force.Symbol, "T_db", "T_db_m"))
	}
}

// lugs counts and checks the two further groups of fasteners, and the lugs themselves.
func (l *lugged) lugs(s *sheet.Sheet, force plate.Force) {
	lug, count := l.Lug, l.each*l.pieces()
	heel := plate.Rib{Thickness: lug.Tw, Root: lug.R1}
	end := l.main.End
	end.Layout = design.Layout{Pitch: end.Layout.Pitch, End: end.Layout.End, Sheared: end.Layout.Sheared}
	end.Blame = "lug.section"

	end.Face = plate.Face{Width: lug.D, OtherLeg: lug.B, Thickness: "t_l", Pieces: count, Near: heel}
	end.Plies, end.Groups = l.plies("t_l"), l.each
	l.toGusset = l.group(s, end, part(force, "F_lg"), "gusset", "Lug to gusset")

	own := l.outstandThickness()
	end.Face = plate.Face{Width: min(lug.B, l.outstandLeg()), OtherLeg: lug.D, Thickness: "t_l", Pieces: count, Near: heel}
	if s.Value(own) < lug.Tw {
		end.Thickness = own
	}
	end.Near.Thickness = max(lug.Tw, s.Value(l.face.Thickness))
	end.Plies, end.Groups = []string{own, "t_l"}, count
	l.toMember = l.group(s, end, part(force, "F_lm"), "member", "Lug to member")

	l.ownStrength(s.Scope(), part(force, "F_lg"))
	length := max(l.toGusset.Overlap(), l.toMember.Overlap()+l.toMember.Grid.Pitch/2)
	l.fits(s, "lug.section", max(length, l.main.Overlap()), true)
	l.takeOff(s, lug.Name, 2*count, connection.RoundUp(length), lug.MassKgPerM)
	s.OpeningFigure(func() record.Figure { return l.plan(length) })
}

func (l *lugged) outstandLeg() float64 {
	if l.piece.Shape == section.Channel {
		return l.piece.B
	}
	return l.face.OtherLeg
}

func (l *lugged) group(s *sheet.Sheet, end plate.End, force plate.Force, name, title string) plate.Group {
	s = s.Scope()
	s.Heading(title)
	end.Title = title
	block := func(s *sheet.Sheet, g plate.Group) {
		if l.pulled() && !l.old {
			g.BlockShear(s, g.Blocks(), "T_db_l")
			s.Check(tearsOut.With("T", force.Symbol, "T_db", "T_db_l").As("lug."+name+".block_shear", title+", block"))
		}
	}
	g := end.Choose(s, func(*sheet.Sheet, plate.Group) plate.Force { return force }, block)
	g.ShowFurther(s)
	s.PublishAs("n_lug_"+name, "n")
	g.CheckAs(s, force, "lug."+name, title)
	block(s, g)
	g.Detail(s)
	s.Uses(g.Material(2 * g.Count))
	return g
}

func (l *lugged) ownStrength(s *sheet.Sheet, force plate.Force) {
	s.Heading("Strength of the lugs")
	s.Under(force.Under)
	s.Given("A_l", l.Lug.A, unit.MM2, "Gross area of one lug")
	material.YieldAs(s, "f_y", "Yield stress of a lug", l.Lug.Thickest)
	s.Evaluate(lugNetArea)
	if l.old {
		// Fasteners govern the choice of combination, so the steel is allowed no more than their increase.
		is800_1984.TensileStress(s, is800_1984.InRod, force.Raised)
		s.Evaluate(is800_1984.SafeTension.As("P_l").With("A_n", "A_nl"))
	} else {
		is800_2007.SafetyFactors(s, is800_2007.GammaM1)
		s.Evaluate(lugGrossArea)
		s.Evaluate(is800_2007.GrossYield.As("T_dg_l").With("A_g", "A_gl").Described("Strength of the lugs in yield"))
		s.Evaluate(is800_2007.NetRupture.As("T_dn_l").With("A_n", "A_nl").Described("Strength of the lugs in rupture"))
		s.Evaluate(plate.Least("P_l", []string{"T_dg_l", "T_dn_l"}, "Design strength of the lugs"))
	}
	s.Check(lugCarries.With("F_lg", force.Symbol).Per(l.clause).Remedy("Use a heavier lug."))
}
