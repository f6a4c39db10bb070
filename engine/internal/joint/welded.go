package joint

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// solid checks the plates of a welded joint, which have no holes, and returns the force on the welds.
func (j splice) solid(s *sheet.Sheet, open bool) plate.Force {
	if j.old {
		s.Check(solidSuffices)
	}
	j.sizesNeeded(s, plate.Net{})
	force, loaded := j.carried(s)
	if !loaded {
		force = j.developed(s, open, "P_g")
	}
	var plies []ply
	if j.thicker()*material.Yield(s.Item(), j.thicker()) < j.thinner()*s.Value("f_y") {
		plies = append(plies, otherPlate(j.other(), false))
	}
	if j.covers() > 0 {
		plies = append(plies, j.coverPly())
	}
	for _, p := range plies {
		s.Heading("The " + p.lower())
		j.yields(s, j.steelOf(s, p), p)
	}
	if !j.old {
		for _, p := range append([]ply{thinnerPlate(false)}, plies...) {
			j.ruptures(s, p)
		}
	}
	return force
}

// ruptures checks a ply without holes for rupture, if its steel is such that this governs.
func (j splice) ruptures(s *sheet.Sheet, p ply) {
	var first bool
	s.Compute(func(trial *sheet.Sheet) { first = is800_2007.RupturesFirst(j.steelOf(trial, p)) })
	if !first {
		return
	}
	s.Heading("Rupture of the " + p.lower())
	j.netStrength(s, p, plate.Net{})
	s.Check(j.tearCheck(p).Remedy(j.thicken(s, p, "P_t"+p.suffix)))
}

// atSlots checks the slotted ply where its slots end, and leaves its strength there on the sheet as P_ts.
func (j splice) atSlots(s *sheet.Sheet, w plate.Welded) {
	p := thinnerPlate(false)
	if j.covers() > 0 {
		p = j.coverPly()
	}
	p.suffix = "s"
	s.Heading("Section at the ends of the slots")
	scope := j.steelOf(s, p)
	s.Bind("P_ts", j.netStrength(scope, p, w.AtSlots(scope)), unit.KN)
	scope.Check(j.tearCheck(p).As("joint.slots", "At the slots").Remedy(plate.SlotRemedy))
}

// ledge is how far each edge of a cover stands back from the plate's, to leave room for its side welds.
func (j splice) ledge() float64 {
	w := j.Connection.Welds
	if w == nil || w.NoSides || j.covers() == 0 {
		return 0
	}
	return connection.RoundUp(max(j.cover, w.Size))
}

func (j splice) coverWidth() float64 { return j.width - 2*j.ledge() }

func (j splice) narrowCovers(s *sheet.Sheet) {
	if j.coverWidth() <= j.cover {
		s.Refuse("width", "the plates are too narrow for a cover with side welds", "widen them, or use side = none and ends = 1")
	}
	plate.Settle(s, false, "b_c", "cover width", "Cover width, leaving a ledge", j.coverWidth(), unit.MM)
}

// weldedUp gathers the strengths of a welded joint.
func (j splice) weldedUp(s *sheet.Sheet) {
	s.Publish(plate.WeldResults...)
	s.Heading("Strength and efficiency")
	plates := []string{"P_g"}
	for _, symbol := range []string{"P_go", "P_gc", "P_tp", "P_to", "P_tc", "P_ts"} {
		if s.Has(symbol) {
			plates = append(plates, symbol)
		}
	}
	s.Evaluate(plate.Least("P_t", plates, "Strength of the plates"))
	j.conclude(s, "P_w", "P_t")
}

// lap is the ply whose edges are welded: the covers, or else the thinner plate.
func (j splice) lap() plate.Lap {
	lap := plate.Lap{Face: plate.Face{Width: j.width, Thickness: "t", Pieces: 1}, Welds: j.Connection.Welds,
		Parts: connection.Parts{Thinner: j.thinner(), Thicker: j.thicker(), Square: j.thinner()}}
	if j.covers() > 0 {
		lap.Width, lap.Thickness, lap.Pieces = j.coverWidth(), "t_c", j.covers()
		lap.Parts = connection.Parts{Thinner: min(j.cover, j.thinner()), Thicker: max(j.cover, j.thinner()), Square: j.cover}
	}
	return lap
}

func (j splice) filletWelded(s *sheet.Sheet) string {
	lap := j.lap()
	force := j.solid(s, lap.Open())
	var holds func(*sheet.Sheet, plate.Welded)
	if lap.Welds.Slots != nil {
		holds = j.atSlots
	}
	w := lap.Choose(s, func(*sheet.Sheet, plate.Welded) plate.Force { return force }, holds)
	s.Heading("Strength of the welds")
	fillet := w.Show(s)
	w.Check(s, fillet, force)
	if holds != nil {
		holds(s, w)
	}
	s.Heading("Size and length of the welds")
	placing := w.Detail(s, fillet)
	if !w.Welds.NoSides && j.covers() == 0 {
		s.Say(sheet.NoClause, "The side welds need a ledge: over the lap, the plate beneath must be wider than $b$, as drawn.")
	}
	j.weldedUp(s)
	j.takeOff(s, j.covers(), j.cover, 2*placing.Overlap)
	j.drawFillets(s, w, placing)
	return w.Describe(fillet)
}

func (j splice) buttWelded(s *sheet.Sheet) string {
	w := j.Connection.Welds
	if w.Length > j.width {
		s.Refuse("welds.length", "a weld "+unit.MM.Format(w.Length)+" long is longer than its edge, "+unit.MM.Format(j.width),
			"shorten it, or widen the plates")
	}
	force := j.solid(s, false)
	s.Heading("Strength of the weld")
	if w.Length > 0 {
		s.Given("L_w", w.Length, unit.MM, "Effective length")
	} else {
		s.Choose("L_w", j.width, unit.MM, "Effective length: the whole width, with run-off plates")
	}
	yield := "f_y"
	if material.Yield(s.Item(), j.thicker()) < s.Value("f_y") {
		yield = "f_y2"
		material.YieldAs(s, yield, "Yield stress of the thicker plate", j.thicker())
	}
	clause := connection.ButtStrength(s, w, yield, force.Raised)
	plate.WeldTotals(s, 1, force)
	scope := s.Scope()
	scope.Under(force.Under)
	scope.Check(plate.WeldCarries.With("F", force.Symbol).Per(clause).Remedy(j.buttRemedy(s)))
	if j.tapered() {
		s.Warn(sheet.Practice, "The plates differ by %s. Taper the thicker at 1 in 5, or flatter, down to the thinner.", unit.MM.Format(j.thicker()-j.thinner()))
	}
	j.weldedUp(s)
	j.drawButt(s, s.Value("L_w"))
	return "a " + grooveName(w)
}

// taperSlope is the run for each unit of thickness lost.
const taperSlope = 5.0

// tapered reports whether the step between butted plates is too great to leave.
func (j splice) tapered() bool { return j.thicker()-j.thinner() > max(0.25*j.thinner(), 3) }

func (j splice) buttRemedy(s *sheet.Sheet) string {
	switch {
	case !s.Has("L_w_req"):
		return ""
	case connection.RoundUp(s.Value("L_w_req")) <= j.width:
		return "Make the weld at least " + unit.MM.Format(connection.RoundUp(s.Value("L_w_req"))) + " long."
	case !j.Connection.Welds.Groove.Double:
		return "Use a double groove, which penetrates fully."
	}
	return "Widen the plates and the weld to " + unit.MM.Format(connection.RoundUp(s.Value("L_w_req"))) + "."
}

func grooveName(w *design.Welds) string {
	name, where := "single-"+w.Groove.Shape, " shop"
	if w.Groove.Double {
		name = "double-" + w.Groove.Shape
	} else if w.Groove.Shape == "square" {
		name = "square"
	}
	if w.Site {
		where = " site"
	}
	return name + where + " butt weld"
}
