package connection

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Spacing is how a group of fasteners is set out. A distance of zero is one that the group does not
// have, and is not checked.
type Spacing struct {
	Of          string  // the group's name, if the item has several
	Outer       float64 // the thickness of the thinner outside plate
	Compression bool    // the plates are, or may be, in compression
	Staggered   bool    // the lines are evenly staggered, at most 75 mm apart

	Closest   float64 // between the two nearest holes
	Widest    float64 // between neighbouring lines, or any neighbours that are not in one line
	Pitch     float64 // the greatest along a line
	EdgePitch float64 // the greatest along a line next to an edge of an outside plate
	End       float64
	Edge      float64 // the least, from a hole to a free edge
	FarEdge   float64 // the greatest, from a free edge to the nearest line
}

// Limits are the bounds on a group's spacing, and the values that a shop would mark out.
type Limits struct {
	LeastPitch, GreatestPitch  float64
	LeastEdge, GreatestSpacing float64
	// Pitch and End are the closest usual values. Under the 1984 code End leaves the full bearing value.
	Pitch, End float64
}

// The two codes space fasteners by the same rules, but for the distance to an edge.
var (
	leastSpacing     = sheet.Define("p_min", "2.5 * d", unit.MM, "Least spacing", is800_2007.LeastSpacingClause)
	greatestSpacing  = sheet.Define("g_max", "min(32 * t_o, 300 mm)", unit.MM, "Greatest spacing", is800_2007.WidestClause)
	pitchInTension   = sheet.Define("p_max", "min(16 * t_o, 200 mm)", unit.MM, "Greatest pitch in tension", is800_2007.LongestPitchClause)
	pitchCompressed  = sheet.Define("p_max", "min(12 * t_o, 200 mm)", unit.MM, "Greatest pitch in compression", is800_2007.LongestPitchClause)
	pitchNextToEdge  = sheet.Define("p_max_e", "min(100 mm + 4 * t_o, 200 mm)", unit.MM, "Greatest pitch next to an edge", is800_2007.EdgePitchClause)
	pitchIfStaggered = sheet.Define("p_max", "min(1.5 * p_0, 32 * t_o, 300 mm)", unit.MM, "Greatest pitch, half as much again for staggered lines", is800_2007.EdgePitchClause)

	atLeast = sheet.Detailing("", "x >= limit", "", sheet.NoClause)
	atMost  = sheet.Detailing("", "x <= limit", "", sheet.NoClause)
)

// per is a clause of the 2007 code, or what stands for it under the 1984 code.
func (f Fastener) per(in2007 record.Clause) record.Clause {
	if f.code == design.IS800_1984 {
		return is800_1984.ConnectionClause
	}
	return in2007
}

func (f Fastener) leastEdge(s *sheet.Sheet) float64 {
	switch {
	case f.code == design.IS800_1984:
		return is800_1984.LeastEdge(s, f.Layout.Sheared)
	case f.Layout.Sheared:
		return s.Evaluate(is800_2007.ShearedEdge)
	}
	return s.Evaluate(is800_2007.RolledEdge)
}

func (sp Spacing) pitchRule() sheet.Rule {
	if sp.Compression {
		return pitchCompressed
	}
	return pitchInTension
}

// greatestPitch works out a limit on the pitch under a symbol, with the allowance for staggered lines.
func (f Fastener) greatestPitch(s *sheet.Sheet, sp Spacing, rule sheet.Rule, symbol string, clause record.Clause) float64 {
	if !sp.Staggered {
		return s.Evaluate(rule.As(symbol).Per(f.per(clause)))
	}
	s.Evaluate(rule.As("p_0").Per(f.per(clause)))
	return s.Evaluate(pitchIfStaggered.As(symbol).Per(f.per(is800_2007.EdgePitchClause)))
}

// Limits works out, without recording, the bounds that Detail holds a group to. It reads only the
// spacing's Outer, Compression and Staggered.
func (f Fastener) Limits(s *sheet.Sheet, sp Spacing) (l Limits) {
	s.Compute(func(trial *sheet.Sheet) {
		trial.Bind("d", f.Diameter, unit.MM)
		trial.Bind("d_h", f.Hole, unit.MM)
		trial.Bind("t_o", sp.Outer, unit.MM)
		l.LeastPitch, l.LeastEdge = trial.Evaluate(leastSpacing), f.leastEdge(trial)
		l.GreatestSpacing = trial.Evaluate(greatestSpacing)
		l.GreatestPitch = min(f.greatestPitch(trial, sp, sp.pitchRule(), "p_max", sheet.NoClause),
			f.greatestPitch(trial, sp, pitchNextToEdge, "p_max_e", sheet.NoClause))
	})
	l.Pitch, l.End = RoundUp(l.LeastPitch), RoundUp(l.LeastEdge)
	if f.code == design.IS800_1984 {
		l.Pitch = max(l.Pitch, min(RoundUp(3*f.Diameter), RoundDown(l.GreatestPitch)))
		l.End = max(l.End, RoundUp(2*f.Hole))
	}
	return l
}

// Detail checks a group's spacing. Its symbols end with it.
func (f Fastener) Detail(s *sheet.Sheet, sp Spacing) {
	d := detailer{s.Scope(), f, sp.Of}
	d.Bind("d", f.Diameter, unit.MM)
	if sp.Closest > 0 {
		d.Evaluate(leastSpacing.Per(f.per(is800_2007.LeastSpacingClause)))
		d.hold(atLeast, bound{"pitch_min", "Least spacing", "p_min", is800_2007.LeastSpacingClause}, sp.Closest, "p", "g", "p_near")
		if f.code == design.IS800_1984 && sp.Closest >= d.Value("p_min") && sp.Closest < 2.5*f.Hole {
			d.Say(sheet.Practice, "The spacing is under 2.5 times the diameter of the hole, which some offices take as the least.")
		}
	}
	if sp.Pitch > 0 || sp.Widest > 0 || sp.FarEdge > 0 && f.code == design.IS800_2007 {
		d.Given("t_o", sp.Outer, unit.MM, "Thinner outside plate")
	}
	d.pitches(sp)
	d.edges(sp)
}

type detailer struct {
	*sheet.Sheet
	f  Fastener
	of string
}

// bound is one limit on a distance.
type bound struct {
	id, description, symbol string
	in2007                  record.Clause
}

var distances = map[string]string{
	"p_near": "Distance between the nearest holes", "p_far": "Longest pitch in any line", "p_edge": "Longest pitch next to an edge",
	"g_far": "Widest spacing across", "e": "End distance", "e_s": "Distance to the nearest edge", "e_far": "Distance to the furthest edge",
}

// hold checks a distance under the first of the symbols that already has its value, or else shows it
// under the last.
func (d detailer) hold(c sheet.Criterion, b bound, distance float64, symbols ...string) {
	symbol := symbols[len(symbols)-1]
	for _, known := range symbols {
		if q, ok := d.Quantity(known); ok && q.Unit == unit.MM && same(q.Value, distance) {
			symbol, distance = known, q.Value
			break
		}
	}
	show(d.Sheet, symbol, distance, distances[symbol])
	if d.of != "" {
		b.description = d.of + ", " + strings.ToLower(b.description)
	}
	d.Check(c.With("x", symbol, "limit", b.symbol).As(d.f.Key+"."+b.id, b.description).Per(d.f.per(b.in2007)))
}

func same(a, b float64) bool { return a-b < 1e-6 && b-a < 1e-6 }

func (d detailer) pitches(sp Spacing) {
	if sp.Pitch > 0 {
		d.f.greatestPitch(d.Sheet, sp, sp.pitchRule(), "p_max", is800_2007.LongestPitchClause)
		d.hold(atMost, bound{"pitch_max", "Greatest pitch", "p_max", is800_2007.LongestPitchClause}, sp.Pitch, "p", "p_far")
	}
	if sp.EdgePitch > 0 {
		d.f.greatestPitch(d.Sheet, sp, pitchNextToEdge, "p_max_e", is800_2007.EdgePitchClause)
		d.hold(atMost, bound{"pitch_edge", "Pitch at an edge", "p_max_e", is800_2007.EdgePitchClause}, sp.EdgePitch, "p", "p_far", "p_edge")
	}
	if sp.Widest > 0 {
		d.Evaluate(greatestSpacing.Per(d.f.per(is800_2007.WidestClause)))
		d.hold(atMost, bound{"gauge_max", "Greatest spacing", "g_max", is800_2007.WidestClause}, sp.Widest, "g", "g_far")
	}
}

func (d detailer) edges(sp Spacing) {
	if sp.End > 0 || sp.Edge > 0 {
		d.f.leastEdge(d.Sheet)
	}
	if sp.End > 0 {
		d.hold(atLeast, bound{"end_min", "End distance", "e_min", is800_2007.LeastEdgeClause}, sp.End, "e")
	}
	if sp.Edge > 0 {
		d.hold(atLeast, bound{"edge_min", "Edge distance", "e_min", is800_2007.LeastEdgeClause}, sp.Edge, "e_s")
	}
	if sp.FarEdge > 0 && d.f.code == design.IS800_2007 {
		d.Evaluate(is800_2007.WidestEdge)
		d.hold(atMost, bound{"edge_max", "Greatest edge distance", "e_max", is800_2007.WidestEdgeClause}, sp.FarEdge, "e_s", "e_far")
	}
}
