package strut

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
)

// The effective length factors in the plane of a truss: the least that the codes allow, and the usual one
// for an end that two or more fasteners hold against turning.
const leastFactor, heldFactor = 0.7, 0.85

// holding is what the way in which a bar is connected means for its buckling.
type holding struct {
	words  string
	clause record.Clause
	factor float64 // on the length in the plane of the truss, unless the designer gives another
	least  float64 // the least factor that the designer may give

	alone        bool // each piece of a pair buckles by itself
	oneLeg       bool // IS 800:2007: cl. 7.5.1.2 applies
	eccentric    bool // IS 800:1984: the stress is cut to 80 %
	neverSlender bool // IS 800:1984: the limit on slenderness is not eased for wind
}

// firm reports whether the ends are known to be held against turning in the plane of the gusset.
func (b Bar) firm() bool { return b.Welded || b.Fasteners >= 2 }

func (b Bar) holding(s *sheet.Sheet) holding {
	pair, angles := b.Section.Shape == section.Pair, b.Section.Piece().Shape == section.Angle
	loose := pair && b.Member.Untacked
	var h holding
	switch {
	case b.Continuous:
		h = holding{words: "The member runs on past its joints, and is loaded through its centroid.",
			clause: compression.Per(s, is800_2007.EffectiveLengthClause), factor: 1, least: leastFactor}
	case !angles:
		h = b.otherShape(s, loose)
	case pair && !loose && !b.Member.OneSide:
		h = b.astride(s)
	case s.Item().Code == design.IS800_2007:
		h = holding{words: "The angle is loaded through one leg.", clause: is800_2007.OneLegClause, oneLeg: true, alone: pair}
		if pair && !loose {
			h.words, h.clause = "Both angles are on one face of the gusset, so each is checked as a single angle loaded through one leg.", is800_2007.PairOnOneSideClause
		}
	case pair && !loose:
		h = holding{words: "Both angles are on one face of the gusset: the whole length counts, and 80 % of the stress.",
			clause: is800_1984.CompressionClause, factor: 1, least: 1, eccentric: true}
	default:
		h = b.workingAngle()
	}
	if loose {
		h.words, h.alone = "The pieces are not tacked, so each buckles alone. "+h.words, true
	}
	if angles && !b.Continuous && !b.Welded && b.Fasteners == 0 {
		s.Say(sheet.Choice, "The end connection is not given, so the weakest is assumed: one fastener at each end.")
	}
	return h
}

func (b Bar) astride(s *sheet.Sheet) holding {
	if b.firm() {
		return holding{words: "The angles stand on both faces of the gusset, with two or more fasteners or welds, so the load is axial.",
			clause: compression.Per(s, is800_2007.PairAstrideClause), factor: heldFactor, least: leastFactor}
	}
	h := holding{words: "The angles stand on both faces of the gusset, so the load is axial. One fastener does not hold an end against turning.",
		clause: sheet.Practice, factor: 1, least: 1}
	if b.Fasteners == 0 && b.K > 0 && b.K < 1 {
		h.words, h.least = "The angles stand on both faces of the gusset, so the load is axial. The designer's $K$ needs two or more fasteners, or welds.", leastFactor
	}
	return h
}

// workingAngle is a single angle under IS 800:1984.
func (b Bar) workingAngle() holding {
	if b.firm() {
		return holding{words: "A single angle with two or more fasteners or welds is taken as axially loaded, on 0.85 of its length.",
			clause: is800_1984.CompressionClause, factor: heldFactor, least: heldFactor}
	}
	h := holding{words: "A single angle with one fastener at each end takes its whole length, and 80 % of the stress.",
		clause: is800_1984.CompressionClause, factor: 1, least: 1, eccentric: true, neverSlender: true}
	if b.Fasteners == 0 {
		h.least = heldFactor
	}
	return h
}

// otherShape is anything but angles. The codes have no rule of their own for its connection.
func (b Bar) otherShape(s *sheet.Sheet, loose bool) holding {
	sec := b.Section
	if loose {
		sec = sec.Piece()
	}
	if sec.Shape == section.Channel && b.Face != design.Flange || sec.Shape == section.Tee && b.Face != design.Web ||
		sec.Shape == section.Pair && b.Member.OneSide {
		s.Warn(sheet.NoClause, "The gusset lies off the member's axis, and the moment that this gives is not checked. "+
			"Check it as a column with end moments, or set continuous = yes if it is loaded through its centroid.")
		s.NotChecked("Bending from the eccentricity of the end connection")
	}
	h := holding{words: "The member is taken as loaded along its axis.", clause: compression.Per(s, is800_2007.EffectiveLengthClause), factor: 1, least: leastFactor}
	if b.Fasteners == 1 {
		h.least = 1
	}
	return h
}

// refuseIdle turns away a property that the bar's rule has no use for, or does not allow.
func (b Bar) refuseIdle(s *sheet.Sheet, held holding) {
	switch {
	case held.oneLeg && b.K > 0:
		s.Refuse("K", "cl. 7.5.1.2 takes the whole length of an angle loaded through one leg, so K cannot apply",
			"remove K and use restraint, or set continuous = yes if it is loaded through its centroid")
	case !held.oneLeg && s.Item().Given("restraint"):
		s.Refuse("restraint", "restraint applies only to an angle loaded through one leg under IS 800:2007", "remove it; K sets the effective length")
	case b.K > 0 && b.K < held.least:
		s.Refuse("K", fmt.Sprintf("K = %g is below the %g that the code allows a strut connected in this way", b.K, held.least),
			fmt.Sprintf("use K = %g or more", held.least))
	}
}
