package member

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
)

func (b *bar) layout() design.Layout { return connection.LayoutOf(b.Connection) }

// inLine is the number of fasteners in the longest line, which holds the end of a strut against turning.
// It is 0 if there are none, and 2 if the program is to choose, as it never chooses fewer.
func (b *bar) inLine() int {
	if b.Connection.Bolts == nil && b.Connection.Rivets == nil {
		return 0
	}
	return plate.End{Face: b.face, Fastener: connection.Fastener{Layout: b.layout()}, Groups: b.groups}.LeastInLine()
}

// plies are what a fastener passes through at the gusset, where the member's thickness is a symbol.
func (b *bar) plies(own string) []string {
	gusset := ""
	if b.Gusset > 0 {
		gusset = "t_g"
	}
	if b.pair && !b.OneSide {
		return []string{own, gusset, own}
	}
	return []string{own, gusset}
}

// fastened checks an end held by bolts or rivets.
func (b *bar) fastened(s *sheet.Sheet) string {
	force, loaded := b.carried(s)
	sizing := connection.Sizing{Thickness: s.Value(b.face.Thickness), Edge: b.face.EdgeRoom(b.layout().Lines)}
	end := plate.End{Face: b.face, Fastener: connection.NewFastener(s, b.Connection, sizing),
		Plies: b.plies(b.face.Thickness), Groups: b.groups, Compression: b.compressed || b.buckling != nil}
	if b.Lug != nil {
		return b.lugged(s, end, force, loaded)
	}
	forceOn := func(trial *sheet.Sheet, g plate.Group) plate.Force {
		if loaded {
			return force
		}
		if b.pulled() {
			b.tear(trial, g)
		}
		return b.developed(trial, true)
	}
	var holds func(*sheet.Sheet, plate.Group)
	if b.pulled() && (!b.old || end.Layout.Stagger > 0 || end.Layout.Diamond) {
		holds = func(trial *sheet.Sheet, g plate.Group) { b.perforated(trial, g, force, loaded) }
	}
	g := end.Choose(s, forceOn, holds)
	g.Show(s)
	b.fits(s, g.Key+".count", g.Overlap(), g.Open())
	torn, force := b.perforated(s, g, force, loaded)
	b.checkFasteners(s, g, force)
	s.Heading("Spacing of the " + g.Noun() + "s")
	g.Detail(s)
	s.OpeningFigure(func() record.Figure { return b.fastenedPlan(g, torn) })
	return g.Describe(g.Count)
}

func (b *bar) checkFasteners(s *sheet.Sheet, g plate.Group, force plate.Force) {
	s.Heading("Strength of the " + g.Noun() + "s")
	g.Check(s, force)
	s.Publish(connection.Results...)
	s.Publish("n_req", "P_f")
	s.Uses(g.Material(2 * g.Count))
}

// tearing is where a member is weakest.
type tearing struct {
	path  holes.Path
	block holes.Block
}

func (b *bar) tear(s *sheet.Sheet, g plate.Group) holes.Path {
	first, last := g.Extent()
	width := b.whole.A / float64(b.face.Pieces) / s.Value(b.face.Thickness)
	return g.Tear(s, width, func(s *sheet.Sheet, net plate.Net) float64 {
		return b.netSection(s, hold{Net: net, length: last - first, fromRib: g.FromRib()})
	}).Path
}

// perforated checks the member at its holes, and returns the force that the fasteners carry.
func (b *bar) perforated(s *sheet.Sheet, g plate.Group, force plate.Force, loaded bool) (tearing, plate.Force) {
	var torn tearing
	if b.pulled() {
		b.netHeading(s)
		if g.Unfolded() < 0 {
			s.Say(sheet.Choice, "The outstanding leg is unfolded into the plane of the other, and its holes are deducted from the connected leg. They pass no force.")
		}
		torn.path = b.tear(s, g)
		b.checkNet(s)
	}
	if !loaded {
		force = b.developed(s, g.Open())
	}
	if blocks := g.Blocks(); b.pulled() && !b.old && len(blocks) > 0 {
		s.Heading("Block shear")
		torn.block = g.BlockShear(s, blocks, "T_db")
		b.checkAtEnd(s, tearsOut.Remedy("Lengthen the connection, or move its lines further from the edge."))
	}
	b.designStrength(s)
	return torn, force
}
