// Package connection is the one home of the rules for bolts, rivets and welds under both codes. Members,
// joints, lacing and plated beams all take their fasteners and welds from here.
//
// The sheet must hold f_y and, under the 2007 code, f_u. Nothing here publishes a result or opens a
// heading. The symbols are short (d, e, p), so a caller with its own should hand over a Scope.
package connection

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Fastener is a bolt or a rivet of a settled size.
type Fastener struct {
	Diameter, Hole float64
	Layout         design.Layout
	Key            string // of its block in the source: "bolts", "lacing.rivets"

	bolts  *design.Bolts
	rivets *design.Rivets
	code   design.Code
}

// Sizing is what a fastener's size is chosen from, if the designer left it open.
type Sizing struct {
	Block     string  // the block that holds the bolts or rivets, with its dot: "lacing."; empty at the top
	Thickness float64 // of the part to be fastened
	Edge      float64 // the edge distance that there is room for; 0 if there is no limit
}

var (
	rivetSizes = []float64{12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 48}
	boltSizes  = []float64{12, 16, 20, 24, 30}

	unwin        = sheet.Define("d_u", "6.04 * sqrt(t * 1 mm)", unit.MM, "Diameter by Unwin's formula", sheet.Practice)
	holeDiameter = sheet.Define("d_h", "d + c_h", unit.MM, "Diameter of the drilled hole", sheet.NoClause)
)

// KeyOf is the key of a connection's block in the source.
func KeyOf(c design.Connection) string {
	switch {
	case c.Bolts != nil:
		return "bolts"
	case c.Rivets != nil:
		return "rivets"
	}
	return "welds"
}

// LayoutOf is the layout of a connection's bolts or rivets, or zero if it has neither.
func LayoutOf(c design.Connection) design.Layout {
	switch {
	case c.Bolts != nil:
		return c.Bolts.Layout
	case c.Rivets != nil:
		return c.Rivets.Layout
	}
	return design.Layout{}
}

// NewFastener settles the size of a connection's bolts or rivets, and shows d and d_h.
func NewFastener(s *sheet.Sheet, c design.Connection, sizing Sizing) Fastener {
	f := Fastener{Key: sizing.Block + KeyOf(c), Layout: LayoutOf(c), bolts: c.Bolts, rivets: c.Rivets, code: s.Item().Code}
	if c.Bolts != nil {
		f.Diameter = c.Bolts.Diameter
	} else {
		f.Diameter = c.Rivets.Diameter
	}
	if f.Diameter == 0 {
		f.Diameter = f.choose(s, sizing)
		s.Input(design.Chosen, f.Key+".size", f.Label("size"), f.size())
	} else {
		s.Given("d", f.Diameter, unit.MM, f.Label("diameter"))
	}
	f.admit(s)
	f.Hole = f.drill(s)
	return f
}

func (f Fastener) drill(s *sheet.Sheet) float64 {
	clearance, clause := is800_2007.HoleClearance, is800_2007.HoleClause
	if f.code == design.IS800_1984 {
		clearance, clause = is800_1984.HoleClearance, is800_1984.HoleClause
	}
	s.LookUp("c_h", clearance(s.Value("d")), unit.MM, "Clearance in the hole", clause)
	return s.Evaluate(holeDiameter.Per(clause))
}

// choose takes Unwin's size upward for a rivet and the nearest usual size for a bolt, or the largest below
// it that leaves its edge distance.
func (f Fastener) choose(s *sheet.Sheet, sizing Sizing) float64 {
	scope := s.Scope()
	scope.Bind("t", sizing.Thickness, unit.MM)
	sizes, wanted, why := rivetSizes, scope.Evaluate(unwin), "the next size up"
	if f.bolts != nil {
		sizes, wanted, why = boltSizes, wanted-2, "the nearest usual size"
	}
	at, _ := slices.BinarySearch(sizes, wanted)
	at = min(at, len(sizes)-1)
	for ; at > 0 && sizing.Edge > 0 && f.edgeFor(s, sizes[at]) > sizing.Edge; at-- {
		why = "the largest that leaves its edge distance"
	}
	return s.Choose("d", sizes[at], unit.MM, f.Label("diameter")+", "+why)
}

func (f Fastener) edgeFor(s *sheet.Sheet, diameter float64) (edge float64) {
	s.Compute(func(trial *sheet.Sheet) {
		trial.Bind("d", diameter, unit.MM)
		f.drill(trial)
		edge = f.leastEdge(trial)
	})
	return edge
}

// admit refuses a fastener that the item's code has no rule for.
func (f Fastener) admit(s *sheet.Sheet) {
	if f.Diameter < is800_2007.SmallestFastener {
		s.Refuse(f.Key+".size", "the rules do not cover a "+f.Noun()+" under 12 mm", "use 12 mm or more")
	}
	if f.bolts == nil {
		return
	}
	if _, ok := is800_2007.CoarseThread(f.Diameter); !ok {
		s.Refuse(f.Key+".size", "there is no standard bolt "+f.size(), "the usual sizes are M12, M16, M20, M24, M30 and M36")
	}
	strength, ok := is800_2007.BoltStrength(f.bolts.Grade, f.Diameter)
	switch old := f.code == design.IS800_1984; {
	case !ok:
		s.Refuse(f.Key+".grade", "there is no bolt grade "+f.bolts.Grade, "the usual grades are 4.6, 8.8 and 10.9")
	case old && f.bolts.Friction:
		s.Refuse(f.Key+".kind", "IS 800:1984 has no rule for friction-grip bolts", "use bearing bolts, or code = IS 800:2007")
	case old && strength < 400:
		s.Refuse(f.Key+".grade", "IS 800:1984 gives no stresses for bolts below grade 4.6", "use grade = 4.6")
	case old && f.bolts.Threads != design.ThreadsIncluded:
		s.Refuse(f.Key+".threads", "IS 800:1984 takes a bolt's shear on its nominal diameter, wherever the threads are", "remove threads")
	case f.bolts.Friction && strength < 800:
		s.Refuse(f.Key+".grade", "a bolt of grade "+f.bolts.Grade+" cannot be tensioned to grip by friction", "use grade 8.8 or 10.9")
	case f.bolts.Friction && (f.bolts.Slip <= 0 || f.bolts.Slip > is800_2007.GreatestSlipFactor):
		s.Refuse(f.Key+".slip", "friction-grip bolts need a slip factor above 0 and at most 0.55",
			"Table 20 gives slip = 0.2 for untreated faces, 0.33 for clean mill scale and 0.5 for blasted ones")
	}
}

// Noun is "bolt" or "rivet".
func (f Fastener) Noun() string {
	if f.bolts != nil {
		return "bolt"
	}
	return "rivet"
}

// Label names a property of the fastener: "Bolt pitch".
func (f Fastener) Label(property string) string {
	noun := f.Noun()
	return strings.ToUpper(noun[:1]) + noun[1:] + " " + property
}

func (f Fastener) size() string {
	if f.bolts != nil {
		return fmt.Sprintf("M%g", f.Diameter)
	}
	return unit.MM.Format(f.Diameter)
}

// Describe names some of the fasteners: "4 M20 bolts, grade 4.6". A count of 0 names the kind, in the plural.
func (f Fastener) Describe(count int) string {
	noun := f.Noun()
	if count != 1 {
		noun += "s"
	}
	number := ""
	if count > 0 {
		number = fmt.Sprintf("%d ", count)
	}
	if f.bolts == nil {
		return number + f.driving() + " " + noun + " of " + f.size()
	}
	if f.bolts.Friction {
		noun = "friction-grip " + noun
	}
	return number + f.size() + " " + noun + ", grade " + f.bolts.Grade
}

func (f Fastener) driving() string {
	how, where := "power-driven", " shop"
	if f.rivets.Hand {
		how = "hand-driven"
	}
	if f.rivets.Field {
		where = " field"
	}
	return how + where
}

// Material is the line of the take-off for some of the fasteners.
func (f Fastener) Material(count int) record.Material {
	return record.Material{Name: strings.TrimPrefix(f.Describe(1), "1 "), Fastener: true, Count: count}
}

// RoundUp takes a length to a multiple of 5 mm, as a shop would mark it out.
func RoundUp(length float64) float64 { return 5 * math.Ceil(length/5-1e-9) }

// RoundDown is RoundUp toward zero.
func RoundDown(length float64) float64 { return 5 * math.Floor(length/5+1e-9) }
