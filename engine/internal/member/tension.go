package member

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	yields    = sheet.Strength("tension.yield", "T <= T_dg", "Yielding", is800_2007.YieldClause)
	ruptures  = sheet.Strength("tension.rupture", "T <= T_dn", "Rupture", is800_2007.PlateRuptureClause)
	tearsOut  = sheet.Strength("tension.block_shear", "T <= T_db", "Block shear", is800_2007.BoltedBlockClause)
	withinNet = sheet.Strength("tension.net", "T <= P_t", "Tension", is800_1984.TensionClause)

	slendernessRatio = sheet.Define("SR", "L / r_min", unit.None, "Slenderness", sheet.NoClause)
	worseRatio       = sheet.Define("SR", "max(L / r_min, L_o / r_o)", unit.None, "Slenderness", sheet.NoClause)
	stiffEnough      = sheet.Limit("tension.slenderness", "SR <= SR_max", "Slenderness", is800_2007.TieSlendernessClause)
)

func (b *bar) stressed() is800_1984.Stressed {
	if b.piece.Shape == section.Round {
		return is800_1984.InRod
	}
	return is800_1984.InSteel
}

// screenArea checks T against the gross area, which no net area exceeds.
func (b *bar) screenArea(s *sheet.Sheet) {
	if b.old {
		is800_1984.TensileStress(s, b.stressed(), b.governing.Raised)
		s.Evaluate(is800_1984.SafeTension.With("A_n", "A_g"))
		s.Check(withinNet)
		return
	}
	is800_2007.SafetyFactors(s, is800_2007.GammaM0)
	s.Evaluate(is800_2007.GrossYield)
	s.Check(yields)
}

// grossSection shows the tension, and all that does not depend on the connection.
func (b *bar) grossSection(s *sheet.Sheet) {
	if len(b.tension) == 0 {
		s.Unloaded("T")
	} else {
		if b.buckling != nil {
			s.Heading("Design action in tension")
		}
		b.governing = b.tension.OnSteel(s, b.stressed())
		b.governing.Record(s, "T", "Tension")
		s.Publish("T")
	}
	if b.old {
		s.Heading("Permissible stress")
		is800_1984.TensileStress(s, b.stressed(), b.governing.Raised)
		s.Publish("sigma_at")
		return
	}
	s.Heading("Yielding of the gross section")
	s.Evaluate(is800_2007.GrossYield)
	s.Check(yields)
	s.Publish("T_dg")
}

// checkNet checks the tension against the net section, once that has been worked out.
func (b *bar) checkNet(s *sheet.Sheet) {
	s.Publish("A_n", "A_1", "A_2", "k", "P_t", "A_nc", "A_go", "beta", "T_dn")
	if b.old {
		s.Check(withinNet)
	} else if s.Has("T_dn") {
		s.Check(ruptures.Per(b.ruptureClause()))
	}
}

func (b *bar) netHeading(s *sheet.Sheet) {
	if b.old {
		s.Heading("Net effective area")
		return
	}
	s.Heading("Rupture of the critical section")
}

// strengths are the symbols whose least is the strength of the member itself.
func (b *bar) strengths(s *sheet.Sheet) []string {
	switch {
	case b.buckling != nil:
		return []string{b.capacity}
	case b.old:
		return []string{"P_t"}
	case s.Has("T_dn"):
		return []string{"T_dg", "T_dn"}
	}
	return []string{"T_dg"}
}

// designStrength sums up the checks in tension under the 2007 code.
func (b *bar) designStrength(s *sheet.Sheet) {
	if b.old || !b.pulled() {
		return
	}
	of := []string{"T_dg"}
	for _, symbol := range []string{"T_dn", "T_ds", "T_db"} {
		if s.Has(symbol) {
			of = append(of, symbol)
		}
	}
	s.Evaluate(plate.Least("T_d", of, "Design strength in tension").Per(is800_2007.TensionClause))
	s.Publish("T_db", "T_d")
}

var slendernessLimits = [...]struct {
	limit float64
	of    string
}{
	design.NoReversal:    {400, "Limit for a member always in tension"},
	design.WindReversal:  {350, "Limit for a tie that wind or earthquake may reverse"},
	design.OtherReversal: {180, "Limit for a tie that other loads may reverse"},
}

func (b *bar) slendernessClause() record.Clause {
	if b.old {
		return is800_1984.TieSlendernessClause
	}
	return is800_2007.TieSlendernessClause
}

// longestTack is the greatest pitch of the tacks that join the pieces of a tie.
const longestTack = 1000.0

var (
	tackCount = sheet.Define("n_tack", "ceil(L / s_tack_max) - 1", unit.None, "Tacks between the ends", sheet.NoClause)
	tackPitch = sheet.Define("s_tack", "L / (n_tack + 1)", unit.MM, "Pitch of the tacks", sheet.NoClause)
)

func (b *bar) slenderness(s *sheet.Sheet) {
	tacked := b.pair && !b.Untacked && !b.compressed
	if b.Length == 0 {
		s.NotChecked("Slenderness: no length is given")
		if tacked {
			s.NotChecked("Tacking: join the pieces at a pitch of at most 1000 mm")
		}
		return
	}
	s = s.Scope()
	s.Heading("Slenderness")
	s.Given("L", b.Length, unit.MM, "Length between joints")
	if b.pair && b.Untacked {
		s.Given("r_min", b.piece.RMin, unit.MM, "Least radius of gyration of one piece, as they are not tacked")
	} else {
		profile.Show(s, b.whole, "r_min")
	}
	if b.lengthOut > b.Length {
		s.Given("L_o", b.lengthOut, unit.MM, "Length between restraints, out of plane")
		s.Given("r_o", b.radiusOut(), unit.MM, "Radius of gyration for that length")
		s.Evaluate(worseRatio)
	} else {
		s.Evaluate(slendernessRatio)
	}
	s.PublishAs("slenderness", "SR")
	row := slendernessLimits[b.Reversal]
	if b.compressed && b.Reversal == design.NoReversal {
		row.of = "Limit in tension; that in compression follows"
	}
	s.LookUp("SR_max", row.limit, unit.None, row.of, b.slendernessClause())
	s.Check(stiffEnough.Per(b.slendernessClause()))
	if tacked && !s.Hasty() {
		b.tack(s)
	}
}

// radiusOut is the radius of gyration of a tacked pair out of the gusset's plane, and otherwise the
// lesser of those about the two square axes.
func (b *bar) radiusOut() float64 {
	if b.pair && !b.Untacked {
		return b.whole.Ry
	}
	return min(b.piece.Rz, b.piece.Ry)
}

func (b *bar) tack(s *sheet.Sheet) {
	clause := is800_2007.TackingClause
	if b.old {
		clause = is800_1984.ConnectionClause
	}
	s.LookUp("s_tack_max", longestTack, unit.MM, "Greatest pitch of the tacks that join the pieces", clause)
	if count := int(s.Evaluate(tackCount)); count > 0 {
		s.Evaluate(tackPitch)
		s.Uses(record.Material{Name: "tack between the pieces of a pair", Fastener: true, Count: count})
	}
	s.Publish("n_tack", "s_tack")
}
