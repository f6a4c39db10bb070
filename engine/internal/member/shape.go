package member

import (
	"sync"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// shape is a section as it meets its gusset.
type shape struct {
	piece, whole *section.Section
	pair         bool
	by           design.Face
	partName     string     // "long leg ", or empty if it is all connected
	face         plate.Face // zero if the section has no flat part to connect
	groups       int        // of fasteners, at one end
	// width is the formula for the gross width of one face, and outstand that for the area that stands out
	// from it. outstand is empty if the whole section is stressed evenly.
	width, outstand string
}

func (sh shape) pieces() int {
	if sh.pair {
		return 2
	}
	return 1
}

type pairing struct {
	piece *section.Section
	how   section.Pairing
}

// pairs keeps the pairs that have been assembled, since a search tries the same ones for every member.
var pairs sync.Map

func paired(s *sheet.Sheet, p pairing) *section.Section {
	if kept, ok := pairs.Load(p); ok {
		whole, _ := kept.(*section.Section)
		return whole
	}
	whole, err := section.NewPair(p.piece, p.how)
	if err != nil {
		s.Refuse("section", err.Error(), "use a pair of angles, tees, channels or flats")
	}
	// A section of the designer's belongs to one job, and must not outlive it here.
	if p.piece.From == nil && p.piece.Edition != section.UserCatalogue && p.piece.Edition != section.NoEdition {
		pairs.Store(p, whole)
	}
	return whole
}

func newShape(s *sheet.Sheet, m *design.Member, p design.Profile) shape {
	sh := shape{piece: p.Piece, whole: p.Piece, pair: p.Pair, by: m.Connected, groups: 1}
	if m.Threaded && p.Piece.Shape != section.Round {
		s.Refuse("threaded", "only a rod can be threaded, and "+p.Piece.Name+" is not one", "remove threaded")
	}
	sh.meet(s)
	if sh.pair {
		sh.whole = paired(s, pairing{p.Piece, section.Pairing{Gap: m.Gusset, ShortLeg: sh.by == design.ShortLeg, OneSide: m.OneSide}})
		if sh.face.Pieces *= 2; m.OneSide {
			sh.groups = 2
		}
	}
	return sh
}

// meet settles which part is connected, and describes it.
func (sh *shape) meet(s *sheet.Sheet) {
	sec := sh.piece
	flange, web := plate.Rib{Thickness: sec.Tf, Root: sec.R1}, plate.Rib{Thickness: sec.Tw, Root: sec.R1}
	switch sec.Shape {
	case section.Angle:
		sh.connect(s, "long_leg or short_leg", design.LongLeg, design.ShortLeg)
		sh.face = plate.Face{Width: sec.D, OtherLeg: sec.B, Thickness: "t", Near: flange}
		if sh.partName = "long leg "; sh.by == design.ShortLeg {
			sh.face.Width, sh.face.OtherLeg, sh.partName = sec.B, sec.D, "short leg "
		}
		if sec.D == sec.B {
			sh.partName = "one leg "
		}
		sh.width, sh.outstand = "l_c - t / 2", "(w - t / 2) * t"
	case section.Channel:
		sh.connect(s, "web", design.Web)
		sh.face, sh.partName = plate.Face{Width: sec.D, Thickness: "t_w", Near: flange, Far: flange}, "web "
		sh.width, sh.outstand = "D", "2 * (B - t_w) * t_f"
	case section.Tee, section.I:
		sh.meetTeeOrI(s, flange, web)
	case section.Flat, section.Square:
		sh.connect(s, "")
		sh.face, sh.width = plate.Face{Width: sec.D, Thickness: "t"}, "b"
	case section.CircularTube, section.RectangularTube:
		sh.connect(s, "")
		sh.face = plate.Face{Width: sec.D, Thickness: "t"}
	default:
		sh.connect(s, "")
	}
	sh.face.Pieces = sh.groups
}

func (sh *shape) meetTeeOrI(s *sheet.Sheet, flange, web plate.Rib) {
	sec, tee := sh.piece, sh.piece.Shape == section.Tee
	switch {
	case sh.pair && !tee:
		sh.connect(s, "")
		return
	case sh.pair:
		sh.connect(s, "flange", design.Flange)
	default:
		sh.connect(s, "flange or web", design.Flange, design.Web)
	}
	switch {
	case sh.by == design.Flange && tee:
		sh.face, sh.partName = plate.Face{Width: sec.B, Thickness: "t_f", Middle: web}, "flange "
		sh.width, sh.outstand = "B", "(D - t_f) * t_w"
	case sh.by == design.Flange:
		sh.face, sh.partName, sh.groups = plate.Face{Width: sec.B, Thickness: "t_f", Middle: web}, "both flanges ", 2
		sh.width, sh.outstand = "B", "(D / 2 - t_f) * t_w"
	case tee:
		sh.face, sh.partName = plate.Face{Width: sec.D, Thickness: "t_w", Near: flange}, "stem "
		sh.width, sh.outstand = "D - t_f", "B * t_f"
	default:
		sh.face, sh.partName = plate.Face{Width: sec.D, Thickness: "t_w", Near: flange, Far: flange}, "web "
		sh.width, sh.outstand = "D - 2 * t_f", "2 * B * t_f"
	}
}

// connect takes the first of the faces if none was stated, and refuses one that is not among them.
func (sh *shape) connect(s *sheet.Sheet, words string, faces ...design.Face) {
	if sh.by == design.UsualFace {
		if len(faces) > 0 {
			sh.by = faces[0]
		}
		return
	}
	for _, face := range faces {
		if face == sh.by {
			return
		}
	}
	if words == "" {
		s.Refuse("connected", "connected does not apply to "+sh.piece.Name, "remove it")
	}
	s.Refuse("connected", sh.piece.Name+" cannot be connected by that part", "use connected = "+words)
}

func (sh shape) tube() bool {
	return sh.piece.Shape == section.CircularTube || sh.piece.Shape == section.RectangularTube
}

// showDimensions shows those of one piece that the rules for tension and for the connection use.
func (b *bar) showDimensions(s *sheet.Sheet) {
	sec := b.piece
	switch {
	case b.face.Width == 0:
	case sec.Shape == section.Angle:
		s.Given("l_c", b.face.Width, unit.MM, "Connected leg")
		s.Given("w", b.face.OtherLeg, unit.MM, "Outstanding leg")
		s.Given("t", sec.Tw, unit.MM, "Thickness")
	case b.outstand != "":
		s.Given("D", sec.D, unit.MM, "Depth")
		s.Given("B", sec.B, unit.MM, "Flange width")
		s.Given("t_w", sec.Tw, unit.MM, "Web thickness")
		s.Given("t_f", sec.Tf, unit.MM, "Flange thickness")
	case b.tube():
		s.Given("t", sec.Tw, unit.MM, "Wall thickness")
	default:
		s.Given("b", sec.D, unit.MM, "Width")
		s.Given("t", sec.Tw, unit.MM, "Thickness")
	}
	if s.Working() && b.Connected == design.UsualFace && b.outstand != "" && b.partName != "one leg " {
		s.Input(design.Assumed, "connected", "Connected by", b.partName[:len(b.partName)-1])
	}
}

// edges are the parts that a weld joins, and the edges that it runs along.
func (b *bar) edges(s *sheet.Sheet) connection.Parts {
	own := s.Value(b.face.Thickness)
	parts := connection.Parts{Thinner: own, Thicker: own}
	if b.Gusset > 0 {
		parts.Thinner, parts.Thicker = min(own, b.Gusset), max(own, b.Gusset)
	}
	w := b.Connection.Welds
	rolledToe := b.piece.Shape == section.Angle || b.by == design.Flange
	if rolledToe && !w.NoSides {
		parts.Round = own
	}
	if b.width == "b" || !b.tube() && (w.Ends > 0 || w.Slots != nil) {
		parts.Square = own
	}
	if w.Ends == 2 {
		parts.Square = parts.Thinner // the second weld runs along the gusset's edge
	}
	if b.piece.Shape == section.Channel && !w.NoSides {
		parts.Thicker = max(parts.Thicker, b.piece.Tf)
	}
	return parts
}
