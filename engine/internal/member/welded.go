package member

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// slotted reports whether a tube is slotted over its gusset, and not welded all round to a plate.
func (b *bar) slotted() bool { return b.Connection.Welds != nil && !b.Connection.Welds.NoSides }

// lap is the member as its welds see it.
func (b *bar) lap(s *sheet.Sheet) plate.Lap {
	lap := plate.Lap{Face: b.face, Welds: b.Connection.Welds, Parts: b.edges(s)}
	switch {
	case b.tube():
		b.admitTube(s)
		if lap.Closed = true; b.slotted() {
			s.Say(sheet.NoClause, "The tube is slotted over the gusset. Each half is a piece with two side welds.")
			lap.Pieces = 2
		} else {
			s.Say(sheet.NoClause, "The tube is welded all round to a plate across its end; $b_w$ is its girth.")
			lap.Width = b.girth()
		}
	case b.pair && b.OneSide:
		s.Say(sheet.NoClause, "The pieces touch along their heels, which cannot be welded, so the pair is welded as one part along its outer edges.")
		lap.Face = plate.Face{Width: 2 * b.face.Width, Thickness: b.face.Thickness, Pieces: 1,
			Middle: plate.Rib{Thickness: 2 * b.face.Near.Thickness}}
	case b.by == design.LongLeg:
		lap.Centroid = b.piece.Cz
	case b.by == design.ShortLeg:
		lap.Centroid = b.piece.Cy
	}
	return lap
}

func (b *bar) admitTube(s *sheet.Sheet) {
	if w := b.Connection.Welds; w.Slots != nil || w.Plugs != nil || w.Ends > 1 || w.NoSides != (w.Ends == 1) {
		s.Refuse("welds.ends", "a tube is either slotted over its gusset or welded all round to an end plate",
			"give side welds alone, or side = none and ends = 1")
	}
	if w := b.Connection.Welds; w.NoSides && w.MaxOverlap > 0 {
		s.Refuse("welds.max_overlap", "max_overlap does not apply: a tube on an end plate does not lap", "remove it")
	}
}

func (b *bar) girth() float64 {
	if b.piece.Shape == section.CircularTube {
		return math.Floor(math.Pi * b.piece.D)
	}
	return math.Floor(2*(b.piece.D+b.piece.B) - (8-2*math.Pi)*b.piece.R1)
}

var halfOfPair = sheet.Define("L_w1_req", "L_w_req / 2", unit.MM, "Length needed on each piece", sheet.NoClause)

// welded checks an end held by fillet welds.
func (b *bar) welded(s *sheet.Sheet) string {
	force, loaded := b.carried(s)
	forceOn := func(trial *sheet.Sheet, w plate.Welded) plate.Force {
		if loaded {
			return force
		}
		if b.pulled() {
			b.weldedSection(trial, w)
		}
		return b.developed(trial, true)
	}
	var holds func(*sheet.Sheet, plate.Welded)
	if b.pulled() && (!b.old || b.Connection.Welds.Slots != nil) {
		holds = func(trial *sheet.Sheet, w plate.Welded) { b.besideWelds(trial, w, force, loaded) }
	}
	w := b.lap(s).Choose(s, forceOn, holds)
	fillet := w.Show(s)
	force = b.besideWelds(s, w, force, loaded)
	s.Heading("Strength of the welds")
	w.Check(s, fillet, force)
	s.Publish(plate.WeldResults...)
	if b.pair && b.OneSide && force.Sizing != "" {
		s.Evaluate(halfOfPair)
		s.PublishAs("L_w_req", "L_w1_req")
	}
	s.Heading("Size and length of the welds")
	placing := w.Detail(s, fillet)
	if b.slotted() || !b.tube() {
		b.fits(s, "welds.side", placing.Overlap, w.Open())
		s.OpeningFigure(func() record.Figure { return b.weldedPlan(w, placing) })
	}
	return w.Describe(fillet)
}

func (b *bar) weldedHold(w plate.Welded) hold {
	h := hold{length: w.Length()}
	if b.by == design.Flange {
		h.fromRib = b.face.Width / 2
	} else if b.pair && b.OneSide && b.piece.Shape == section.Angle {
		h.fromRib = b.face.Width
	}
	return h
}

// atSlots checks the member where its slots end, and leaves its strength there on the sheet as T_ds.
func (b *bar) atSlots(s *sheet.Sheet, w plate.Welded) {
	s.Heading("Section at the ends of the slots")
	scope, h := s.Scope(), b.weldedHold(w)
	h.Net = w.AtSlots(scope)
	b.netSection(scope, h)
	check := withinNet
	if !b.old {
		check = ruptures.With("T_dn", "T_ds").Per(b.ruptureClause())
		s.Bind("T_ds", scope.Evaluate(plate.Least("T_ds", []string{"T_dn"}, "Strength at the slots")), unit.KN)
	}
	b.checkAtEnd(scope, check.As("tension.slots", "At the slots").Remedy(plate.SlotRemedy))
}

// weldedSection works out the strength of the member where its welds begin.
func (b *bar) weldedSection(s *sheet.Sheet, w plate.Welded) {
	if !b.tube() || !b.slotted() {
		b.netSection(s, b.weldedHold(w))
		return
	}
	area := "A_g - 2 * t * (t_g + 2 mm)"
	if b.Gusset == 0 {
		area = "A_g"
		s.NotChecked("The area lost to the slots in the tube: no gusset is given")
	}
	if b.old {
		b.evenSection(s, plate.Net{}, area)
		return
	}
	s.Say(sheet.Choice, "The code has no rule for shear lag in a slotted tube; its factor for a long welded connection is used.")
	b.area(s, "A_n", area, "Net area at the end of the slots", sheet.NoClause)
	b.preliminary(s, sheet.Choice)
}

// besideWelds checks the member and the block of gusset that the welds hold, and returns the force that they carry.
func (b *bar) besideWelds(s *sheet.Sheet, w plate.Welded, force plate.Force, loaded bool) plate.Force {
	if b.pulled() {
		b.netHeading(s)
		b.weldedSection(s, w)
		b.checkNet(s)
	}
	if !loaded {
		force = b.developed(s, w.Open())
	}
	if b.pulled() && w.Slots.Count > 0 {
		b.atSlots(s, w)
	}
	switch {
	case b.old || !b.pulled() || b.tube() && !b.slotted():
	case b.Gusset == 0:
		s.NotChecked("Block shear round the welds: no gusset is given")
	default:
		b.weldedBlock(s, w)
	}
	b.designStrength(s)
	return force
}

// weldedBlock checks the piece of gusset inside the welds.
func (b *bar) weldedBlock(s *sheet.Sheet, w plate.Welded) {
	s.Heading("Block shear in the gusset")
	gussets, yield := 1, "f_y"
	if b.piece.Shape == section.I {
		gussets = 2
	}
	if material.Yield(s.Item(), b.Gusset) != s.Value("f_y") {
		yield = "f_yg"
		material.YieldAs(s, yield, "Yield stress of the gusset", b.Gusset)
	}
	s.Given("L_v", w.Heel+w.Toe, unit.MM, "Length in shear, along both side welds")
	s.Given("L_t", w.Width, unit.MM, "Length in tension, between the side welds")
	s.Evaluate(sheet.Compose("A_vg", plate.Times(gussets, "L_v * t_g"), unit.MM2, "Area in shear", is800_2007.WeldedBlockClause))
	s.Evaluate(sheet.Compose("A_tg", plate.Times(gussets, "L_t * t_g"), unit.MM2, "Area in tension", is800_2007.WeldedBlockClause))
	is800_2007.WeldedBlock(s, yield)
	b.checkAtEnd(s, tearsOut.Per(is800_2007.WeldedBlockClause).Remedy("Lengthen the side welds, or thicken the gusset."))
}
