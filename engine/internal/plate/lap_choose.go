package plate

import (
	"math"
	"sort"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// longestUseful is the length, in sizes, beyond which the long-joint factor takes more than a weld gains.
const longestUseful = 450 * 0.7

func (l Lap) sidesOpen() bool { return !l.Welds.NoSides && l.Welds.Heel == 0 }

// Open reports whether a length is left to the program.
func (l Lap) Open() bool {
	return l.sidesOpen() || l.Welds.Slots != nil && l.Welds.Slots.Length == 0 || l.Welds.Plugs != nil && l.Welds.Plugs.Length == 0
}

// Choose sizes the welds: the smallest usual size, and the shortest lengths, that serve. force puts on a
// sheet what they must carry. holds, which may be nil, makes the checks of the plates that longer welds would help.
func (l Lap) Choose(s *sheet.Sheet, force func(*sheet.Sheet, Welded) Force, holds func(*sheet.Sheet, Welded)) Welded {
	l.admit(s)
	sizes := connection.FilletSizes(s, l.Welds, l.Parts)
	var w Welded
	for _, size := range sizes {
		var strong bool
		if w = l.shortest(s, size); len(sizes) == 1 && !l.Open() {
			break
		}
		if w, strong = w.grown(s, force); strong {
			break
		}
	}
	if holds == nil || !l.sidesOpen() {
		return w
	}
	return w.lengthened(s, force, holds)
}

// shortest has the designer's lengths, and elsewhere the least that the detailing rules allow.
func (l Lap) shortest(s *sheet.Sheet, size float64) Welded {
	w := Welded{Lap: l, Size: size, Heel: l.Welds.Heel, Toe: l.Welds.Toe}
	run := connection.RoundUp(max(4*size, 40))
	w.Slots, w.Plugs = l.opening(s, l.Welds.Slots, run), l.opening(s, l.Welds.Plugs, 0)
	if l.sidesOpen() {
		if l.Welds.Ends == 0 {
			run = max(run, connection.RoundUp(w.sideSpacing()))
		}
		w.Heel, w.Toe = min(run, w.longest()), min(run, w.longest())
	}
	w.validate(s)
	return w
}

// opening fills in a width or a length that was left open. A length of zero is that of the width.
func (l Lap) opening(s *sheet.Sheet, given *design.Openings, length float64) design.Openings {
	if given == nil {
		return design.Openings{}
	}
	o := *given
	if o.Width == 0 {
		s.Compute(func(trial *sheet.Sheet) {
			o.Width = connection.RoundUp(trial.Evaluate(openingWidth.With("t", l.Thickness)))
		})
	}
	if o.Length == 0 {
		o.Length = max(length, o.Width)
	}
	return o
}

// longest is the most that a length may be chosen.
func (w Welded) longest() float64 {
	if w.Welds.MaxOverlap > 0 {
		return min(w.Welds.MaxOverlap, connection.RoundDown(longestUseful*w.Size))
	}
	return connection.RoundDown(longestUseful * w.Size)
}

// grown lengthens the open welds until they carry the force: the sides first, then slots, then plugs.
// It reports whether they do.
func (w Welded) grown(s *sheet.Sheet, force func(*sheet.Sheet, Welded) Force) (Welded, bool) {
	for {
		next, strong := w, true
		s.Compute(func(trial *sheet.Sheet) {
			f := force(trial, w)
			if w.lengths(trial, w.Show(trial), f); f.Sizing != "" {
				next, strong = w.toward(trial), trial.Value(f.Sizing) <= trial.Value("P_w")*(1+1e-10)
			}
		})
		if next == w {
			return w, strong
		}
		w = next
	}
}

// toward takes the first open length that can still grow to what the sheet says that it needs.
func (w Welded) toward(s *sheet.Sheet) Welded {
	grow := func(length *float64, need float64) bool {
		before := *length
		*length = max(before, min(connection.RoundUp(need), w.longest()))
		return *length > before
	}
	if w.sidesOpen() {
		heel, toe := w.sidesNeeded(s)
		// What the heel has no room for goes to the toe.
		toe += math.Max(0, heel-w.longest())
		if atHeel, atToe := grow(&w.Heel, heel), grow(&w.Toe, toe); atHeel || atToe {
			return w
		}
	}
	if w.Slots.Count > 0 && w.Welds.Slots.Length == 0 && grow(&w.Slots.Length, s.Value("L_slot_req")) {
		return w
	}
	if w.Plugs.Count > 0 && w.Welds.Plugs.Length == 0 {
		grow(&w.Plugs.Length, s.Value("L_plug_req"))
	}
	return w
}

// lengthened adds as little to both side welds as makes the plates hold, or nothing if no length would.
func (w Welded) lengthened(s *sheet.Sheet, force func(*sheet.Sheet, Welded) Force, holds func(*sheet.Sheet, Welded)) Welded {
	longer := func(steps int) Welded {
		more := w
		more.Heel, more.Toe = min(w.Heel+5*float64(steps), w.longest()), min(w.Toe+5*float64(steps), w.longest())
		return more
	}
	serves := func(steps int) bool { return s.Passes(func(trial *sheet.Sheet) { holds(trial, longer(steps)) }) }
	most := int(2 * w.Heel / 5)
	if serves(0) || !serves(most) {
		return w
	}
	if more, strong := longer(sort.Search(most, serves)).grown(s, force); strong {
		return more
	}
	return w
}

// admit refuses welds that cannot be laid on a lap.
func (l Lap) admit(s *sheet.Sheet) {
	w := l.Welds
	if w.NoSides && w.Ends == 0 && w.Slots == nil && w.Plugs == nil {
		s.Refuse("welds.side", "with side = none there is no weld at all", "give ends = 1 or 2, or a side weld")
	}
	type run struct {
		key    string
		length float64
	}
	runs := []run{{"welds.side", max(w.Heel, w.Toe)}}
	if w.Slots != nil {
		runs = append(runs, run{"welds.slots.length", w.Slots.Length})
	}
	if w.Plugs != nil {
		runs = append(runs, run{"welds.plugs.length", w.Plugs.Length})
	}
	for _, r := range runs {
		if w.MaxOverlap > 0 && r.length > w.MaxOverlap {
			s.Refuse(r.key, "a weld "+unit.MM.Format(r.length)+" long is longer than the overlap, "+unit.MM.Format(w.MaxOverlap),
				"shorten it, or allow a greater max_overlap")
		}
	}
}

// validate refuses openings that do not fit in the width.
func (w Welded) validate(s *sheet.Sheet) {
	hint := "the flat part is " + unit.MM.Format(w.flatWidth()) + " wide; use fewer or narrower ones"
	switch {
	case w.Middle.there() && w.Slots.Count%2+w.Plugs.Count%2 > 0:
		s.Refuse("welds", "slots and plugs in a flange must stand in pairs, either side of the web", "give an even count")
	case float64(w.Slots.Count)*w.Slots.Width >= w.flatWidth():
		s.Refuse("welds.slots.width", "the slots do not fit side by side", hint)
	case w.Plugs.Width >= w.flatWidth():
		s.Refuse("welds.plugs.width", "a plug is as wide as the plate", hint)
	case w.Slots.Count > 0 && w.Slots.Width < 2*w.Size:
		s.Refuse("welds.slots.width", "a slot "+unit.MM.Format(w.Slots.Width)+" wide has no room for a fillet on each side", "widen it, or use plugs")
	}
}
