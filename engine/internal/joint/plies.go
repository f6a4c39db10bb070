package joint

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// ply is a plate, or the covers together, as something that can tear.
type ply struct {
	name, id  string // "Covers", "cover"
	suffix    string // of its symbols
	thickness string
	pieces    int
	reversed  bool // its end lies beyond the last fastener of the first plate's pattern
}

// plies lists what can tear, the thinner plate first. A thicker plate is left out where it cannot govern.
func (j splice) plies(s *sheet.Sheet, g plate.Group) []ply {
	lap, swapped := j.Form == design.Lap, j.plates[1] < j.plates[0]
	plies := []ply{thinnerPlate(lap && swapped)}
	weaker := j.thicker()*material.Yield(s.Item(), j.thicker()) < j.thinner()*material.Yield(s.Item(), j.thinner())
	if weaker || lap && !g.Symmetric() {
		plies = append(plies, otherPlate(j.other(), lap && !swapped))
	}
	if j.covers() > 0 {
		plies = append(plies, j.coverPly())
	}
	return plies
}

func thinnerPlate(reversed bool) ply { return ply{"Plate", "plate", "p", "t", 1, reversed} }

func otherPlate(thickness string, reversed bool) ply {
	return ply{"Other plate", "other", "o", thickness, 1, reversed}
}

func (j splice) coverPly() ply {
	return ply{[...]string{1: "Cover", 2: "Covers"}[j.covers()], "cover", "c", "t_c", j.covers(), true}
}

func (p ply) holes(g plate.Group) plate.Group {
	if g.Thickness, g.Pieces = p.thickness, p.pieces; p.reversed {
		return g.Reversed()
	}
	return g
}

// tearing is where one ply is weakest.
type tearing struct {
	ply
	net   plate.Net
	block holes.Block
}

// plateStrengths are the symbols whose least is the strength of the thinner plate.
func (j splice) plateStrengths() []string {
	if j.old {
		return []string{"P_tp"}
	}
	return []string{"P_g", "P_tp"}
}

var (
	tears    = sheet.Strength("", "T <= P_t", "", is800_2007.PlateRuptureClause)
	pullsOut = sheet.Strength("", "T <= T_db", "", is800_2007.BoltedBlockClause)
)

// perforated checks every ply at its holes, and returns the force that the fasteners carry.
func (j splice) perforated(s *sheet.Sheet, g plate.Group, force plate.Force, loaded bool) ([]tearing, plate.Force) {
	var all []tearing
	for i, p := range j.plies(s, g) {
		s.Heading("Tearing of the " + p.lower())
		scope := j.steelOf(s, p)
		torn := tearing{ply: p, net: j.tear(scope, p, g)}
		s.Bind("P_t"+p.suffix, scope.Value("P_t"+p.suffix), unit.KN)
		if i == 0 {
			scope.Publish("A_n")
			j.sizesNeeded(scope, torn.net)
		}
		if i == 0 && j.Full {
			s.Unloaded("F") // the plate is what is developed, so it is only rated
		}
		scope.Check(j.tearCheck(p).Remedy(j.thicken(scope, p, "P_t"+p.suffix)))
		if i == 0 && !loaded {
			force = j.developed(s, g.Open(), j.plateStrengths()...)
		}
		if !j.old {
			torn.block = j.yieldAndBlock(s, scope, p, g)
		}
		all = append(all, torn)
	}
	return all, force
}

func (p ply) lower() string { return strings.ToLower(p.name) }

// steelOf is a scope that holds a ply's own yield stress and, under the 1984 code, permissible stress.
func (j splice) steelOf(s *sheet.Sheet, p ply) *sheet.Sheet {
	scope := s.Scope()
	if thickness := s.Value(p.thickness); material.Yield(s.Item(), thickness) != s.Value("f_y") {
		material.YieldAs(scope, "f_y", "Yield stress", thickness)
		if j.old {
			is800_1984.TensileStress(scope, is800_1984.InSteel, j.raised)
		}
	}
	return scope
}

func (j splice) tear(s *sheet.Sheet, p ply, g plate.Group) plate.Net {
	return p.holes(g).Tear(s, j.width, func(s *sheet.Sheet, net plate.Net) float64 { return j.netStrength(s, p, net) })
}

// netStrength works out the strength of a ply along one path.
func (j splice) netStrength(s *sheet.Sheet, p ply, net plate.Net) float64 {
	rule, clause := is800_2007.NetRupture, is800_2007.PlateRuptureClause
	if j.old {
		rule, clause = is800_1984.SafeTension, is800_1984.DeductionClause
	}
	s.Evaluate(sheet.Compose("A_n", plate.Times(p.pieces, net.Less(j.widthOf(p))+" * "+p.thickness), unit.MM2, "Net area", clause))
	return net.Strength(s, rule.Described("Strength of the "+p.lower()+" in tearing"), "P_t"+p.suffix)
}

// tearCheck holds the force to a ply's strength in tearing.
func (j splice) tearCheck(p ply) sheet.Criterion {
	check := tears.With("T", j.pull(), "P_t", "P_t"+p.suffix).As("joint."+p.id+".tearing", p.name+", tearing")
	if j.old {
		return check.Per(is800_1984.TensionClause)
	}
	return check
}

// widthOf is the symbol of a ply's width.
func (j splice) widthOf(p ply) string {
	if p.id == "cover" && j.ledge() > 0 {
		return "b_c"
	}
	return j.across()
}

// yieldAndBlock makes a ply's other checks under the 2007 code, on its own scope, and leaves their strengths on the sheet.
func (j splice) yieldAndBlock(s, scope *sheet.Sheet, p ply, g plate.Group) (block holes.Block) {
	if j.Full {
		scope.Under("full strength")
	}
	if p.id != "plate" {
		j.yields(s, scope, p)
	}
	g = p.holes(g)
	if blocks := g.Blocks(); len(blocks) > 0 {
		symbol := "T_db" + p.suffix
		s.Heading("Block shear of the " + p.lower())
		block = g.BlockShear(scope, blocks, symbol)
		s.Bind(symbol, scope.Value(symbol), unit.KN)
		scope.Check(pullsOut.With("T", j.pull(), "T_db", symbol).As("joint."+p.id+".block_shear", p.name+", block shear").Remedy(j.thicken(scope, p, symbol)))
		if p.id == "plate" {
			s.PublishAs("T_db", symbol)
		}
	}
	return block
}

// yields checks the gross section of a ply other than the thinner plate.
func (j splice) yields(s, scope *sheet.Sheet, p ply) {
	symbol, check := "P_g"+p.suffix, plateYields.As("joint."+p.id+".yield", p.name+", yielding")
	scope.Evaluate(sheet.Compose("A_g", plate.Times(p.pieces, j.widthOf(p)+" * "+p.thickness), unit.MM2, "Gross area", sheet.NoClause))
	rule := is800_2007.GrossYield.Described("Strength of the " + p.lower() + " in yield")
	if j.old {
		rule, check = is800_1984.SafeTension.With("A_n", "A_g"), solidSuffices.As("joint."+p.id+".tension", p.name+", tension")
	}
	s.Bind(symbol, scope.Evaluate(rule.As(symbol)), unit.KN)
	scope.Check(check.With("T", j.pull(), "P_g", symbol).Remedy(j.thicken(scope, p, symbol)))
}

// thicken says how thick a ply must be for a strength, which grows with its thickness, to reach the force.
func (j splice) thicken(s *sheet.Sheet, p ply, strength string) string {
	if s.Hasty() || !s.Has(j.pull()) || s.Value(j.pull()) <= s.Value(strength) {
		return ""
	}
	own := s.Value(p.thickness)
	for _, t := range stockThicknesses {
		gain := t / own * min(1, material.Yield(s.Item(), t)/material.Yield(s.Item(), own))
		if gain*s.Value(strength) >= s.Value(j.pull()) {
			return "Make the " + p.lower() + " at least " + unit.MM.Format(t) + " thick."
		}
	}
	return "Widen the joint."
}
