package joint

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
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
	return force
}

// weldedUp gathers the strengths of a welded joint.
func (j splice) weldedUp(s *sheet.Sheet) {
	s.Publish(plate.WeldResults...)
	s.Heading("Strength and efficiency")
	plates := []string{"P_g"}
	for _, symbol := range []string{"P_go", "P_gc"} {
		if s.Has(symbol) {
			plates = append(plates, symbol)
		}
	}
	s.Evaluate(plate.Least("P_t", plates, "Of the plates"))
	j.conclude(s, "P_w", "P_t")
}

// lap is the ply whose edges are welded: the covers, or else the thinner plate.
func (j splice) lap() plate.Lap {
	lap := plate.Lap{Face: plate.Face{Width: j.width, Thickness: "t", Pieces: 1}, Welds: j.Connection.Welds,
		Parts: connection.Parts{Thinner: j.thinner(), Thicker: j.thicker(), Square: j.thinner()}}
	if j.covers() > 0 {
		lap.Thickness, lap.Pieces = "t_c", j.covers()
		lap.Parts = connection.Parts{Thinner: min(j.cover, j.thinner()), Thicker: max(j.cover, j.thinner()), Square: j.cover}
	}
	return lap
}

func (j splice) filletWelded(s *sheet.Sheet) string {
	lap := j.lap()
	force := j.solid(s, lap.Open())
	w := lap.Choose(s, func(*sheet.Sheet, plate.Welded) plate.Force { return force }, nil)
	s.Heading("Strength of the welds")
	fillet := w.Show(s)
	w.Check(s, fillet, force)
	s.Heading("Size and length of the welds")
	placing := w.Detail(s, fillet)
	if !w.Welds.NoSides {
		s.Say(sheet.NoClause, "The side welds need a ledge: the part beneath must be wider than $b$ over the length of the lap.")
	}
	j.weldedUp(s)
	j.takeOff(s, j.covers(), j.cover, 2*placing.Overlap)
	j.drawFillets(s, w, placing)
	return fillet.Describe()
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
	clause := connection.ButtStrength(s, w, force.Raised)
	plate.WeldTotals(s, 1, force)
	scope := s.Scope()
	scope.Under(force.Under)
	scope.Check(plate.WeldCarries.With("F", force.Symbol).Per(clause).Remedy(j.buttRemedy(s)))
	if step := j.thicker() - j.thinner(); step > max(0.25*j.thinner(), 3) {
		s.Warn(sheet.Practice, "The plates differ by %s. Taper the thicker at 1 in 5, or flatter, down to the thinner.", unit.MM.Format(step))
	}
	j.weldedUp(s)
	j.drawButt(s, s.Value("L_w"))
	return "a " + grooveName(w)
}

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
