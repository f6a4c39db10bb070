package plate

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	openingWidth     = sheet.Define("b_min", "max(3 * t, 25 mm)", unit.MM, "Least width of a slot or plug", sheet.Practice)
	oldOpeningWidth  = sheet.Define("b_min", "3 * t", unit.MM, "Least width of a slot or plug", is800_1984.WeldClause)
	openingMargin    = sheet.Define("a_min", "max(2 * t, 25 mm)", unit.MM, "Least clear distance beside a slot or plug", sheet.Practice)
	oldOpeningMargin = sheet.Define("a_min", "2 * t", unit.MM, "Least clear distance beside a slot or plug", is800_1984.WeldClause)
	clearBeside      = sheet.Define("a", "(b_f - n * b) / (n + 1)", unit.MM, "Clear distance, evenly spaced", sheet.NoClause)
	endReturn        = sheet.Define("L_ret", "2 * s_w", unit.MM, "Least return round a corner", is800_2007.WeldReturnClause)

	wideEnough  = sheet.Detailing("", "b >= b_min", "", sheet.Practice)
	clearEnough = sheet.Detailing("", "a >= a_min", "", sheet.Practice)
	longSides   = sheet.Detailing("welds.side_length", "L >= b_w", "Length of side welds", is800_2007.WeldLapClause)
	withinLap   = sheet.Detailing("welds.overlap", "L_lap <= L_lap_max", "Overlap", sheet.NoClause)
)

// flatWidth is the width that is free of ribs.
func (f Face) flatWidth() float64 {
	return f.Width - f.Near.Thickness - f.Far.Thickness - f.Middle.Thickness
}

// sideSpacing is the distance between neighbouring welds along the force.
func (w Welded) sideSpacing() float64 {
	return (w.Width - float64(w.Slots.Count)*w.Slots.Width) / float64(w.Slots.Count+1)
}

// Placing is where a lap's welds go.
type Placing struct {
	Overlap float64
	abreast int     // plugs in one row
	margin  float64 // clear of a plug, along the force
}

// Detail checks the welds against every rule on size and length, gives the lengths to be laid, and
// settles the overlap. Its symbols end with it.
func (w Welded) Detail(s *sheet.Sheet, fillet connection.Fillet) Placing {
	s = s.Scope()
	fillet.Detail(s)
	if w.Closed && w.Welds.NoSides {
		return Placing{}
	}
	w.detailSides(s, fillet)
	placing := w.detailOpenings(s, fillet)
	needed := connection.RoundUp(max(fillet.LeastLap(s), placing.Overlap))
	placing.Overlap = s.Choose("L_lap", max(needed, w.Heel, w.Toe, w.Slots.Length), unit.MM, "Overlap")
	if w.Welds.MaxOverlap > 0 {
		s.Given("L_lap_max", w.Welds.MaxOverlap, unit.MM, "Greatest overlap")
		s.Check(withinLap.Remedy("Allow an overlap of " + unit.MM.Format(placing.Overlap) + "."))
	}
	if w.Welds.NoSides && w.Welds.Ends == 1 && w.Slots.Count+w.Plugs.Count == 0 {
		s.Warn(fillet.Per(is800_2007.WeldLapClause), "A lone fillet must not bend about its own length: hold the lap against opening.")
	}
	return placing
}

func (w Welded) detailSides(s *sheet.Sheet, fillet connection.Fillet) {
	runs := []string{"L_heel", "L_toe"}
	switch {
	case w.Welds.NoSides:
		runs = nil
	case w.even():
		runs = []string{"L_side"}
	}
	for _, run := range runs {
		fillet.DetailRun(s, run)
	}
	s.Evaluate(endReturn.Per(fillet.Per(is800_2007.WeldReturnClause)))
	if len(runs) == 0 || w.Welds.Ends > 0 {
		return
	}
	spacing, shorter := "b_w", runs[0]
	if w.Slots.Count > 0 {
		spacing = "b_ws"
		s.Given(spacing, w.sideSpacing(), unit.MM, "Distance between the welds along the force")
	}
	if w.Toe < w.Heel {
		shorter = "L_toe"
	}
	s.Check(longSides.With("L", shorter, "b_w", spacing).Per(fillet.Per(is800_2007.WeldLapClause)))
	if s.Item().Code == design.IS800_1984 && w.Plugs.Count == 0 && !w.Closed {
		s.Check(is800_1984.WidestSideWelds.With("b_w", spacing).Remedy("Add a weld across the end (ends = 1), or a slot or a plug."))
	}
}

// detailOpenings checks slots and plugs, and finds the overlap that the plugs need: they stand in rows
// beyond the slots.
func (w Welded) detailOpenings(s *sheet.Sheet, fillet connection.Fillet) (p Placing) {
	if w.Slots.Count+w.Plugs.Count == 0 {
		return p
	}
	width, margin, clause := openingWidth, openingMargin, sheet.Practice
	if s.Item().Code == design.IS800_1984 {
		width, margin, clause = oldOpeningWidth, oldOpeningMargin, is800_1984.WeldClause
	}
	s.Evaluate(width.With("t", w.Thickness))
	p.margin = connection.RoundUp(s.Evaluate(margin.With("t", w.Thickness)))
	s.Given("b_f", w.flatWidth(), unit.MM, "Flat width for slots or plugs")
	check := func(noun, count string) {
		s.Check(wideEnough.With("b", "b_"+noun).As("welds."+noun+"_width", "Width of a "+noun).Per(clause))
		s.Evaluate(clearBeside.As("a_"+noun).With("n", count, "b", "b_"+noun))
		s.Check(clearEnough.With("a", "a_"+noun).As("welds."+noun+"_clear", "Clear of a "+noun).Per(clause).Remedy("Use fewer or narrower " + noun + "s."))
		if s.Value("b_"+noun) < 25 && s.Value("b_"+noun) >= s.Value("b_min") {
			s.Warn(sheet.Practice, "A %s under 25 mm wide is hard to weld in.", noun)
		}
	}
	if w.Slots.Count > 0 {
		check("slot", "n_slot")
		fillet.DetailRun(s, "L_slot")
	}
	if w.Plugs.Count > 0 {
		p.abreast = min(w.Plugs.Count, max(1, int((w.flatWidth()-s.Value("a_min"))/(w.Plugs.Width+s.Value("a_min")))))
		if w.Middle.there() {
			p.abreast = max(2, p.abreast&^1)
		}
		s.Choose("n_row", float64(p.abreast), unit.None, "Plugs abreast")
		check("plug", "n_row")
		rows := math.Ceil(float64(w.Plugs.Count) / float64(p.abreast))
		p.Overlap = w.Slots.Length + p.margin + rows*(w.Plugs.Length+p.margin)
	}
	return p
}
