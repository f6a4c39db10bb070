package is800_2007

import (
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The authorities for the parts of Section 6, and for the slenderness of a tie.
var (
	YieldClause          = cl("6.2")
	PlateRuptureClause   = cl("6.3.1")
	RodRuptureClause     = cl("6.3.2")
	AngleRuptureClause   = cl("6.3.3")
	SectionRuptureClause = cl("6.3.4")
	BoltedBlockClause    = cl("6.4.1")
	WeldedBlockClause    = cl("6.4.2")
	TensionClause        = cl("6.1")
	LagWidthClause       = place("Fig. 6")
	TieSlendernessClause = table("3")
)

// Yielding of the gross section, and rupture of a net section that is stressed evenly.
var (
	GrossYield = sheet.Define("T_dg", "A_g * f_y / gamma_m0", unit.KN, "Strength in yield", YieldClause)
	NetRupture = sheet.Define("T_dn", "0.9 * A_n * f_u / gamma_m1", unit.KN, "Strength in rupture", PlateRuptureClause)
)

// RupturesFirst reports whether the steel on the sheet has so low an ultimate stress that rupture governs
// even a section without holes.
func RupturesFirst(s *sheet.Sheet) (first bool) {
	s.Compute(func(trial *sheet.Sheet) {
		SafetyFactors(trial, GammaM0, GammaM1)
		first = trial.Evaluate(NetRupture.With("A_n", "A_g")) < trial.Evaluate(GrossYield)
	})
	return first
}

// Rupture of a section that is connected by only a part of it.
var (
	LagWidth           = sheet.Define("b_s", "w + w_1 - t", unit.MM, "Shear lag width", LagWidthClause)
	LaggingRupture     = sheet.Define("T_dn", "0.9 * A_nc * f_u / gamma_m1 + beta * A_go * f_y / gamma_m0", unit.KN, "Strength in rupture", AngleRuptureClause)
	PreliminaryRupture = sheet.Define("T_dn", "alpha * A_n * f_u / gamma_m1", unit.KN, "Preliminary design strength", AngleRuptureClause)

	lagFactor      = sheet.Define("beta_0", "1.4 - 0.076 * (w / t) * (f_y / f_u) * (b_s / L_c)", unit.None, "Shear lag factor, unbounded", AngleRuptureClause)
	lagFactorBound = sheet.Define("beta_max", "0.9 * f_u * gamma_m0 / (f_y * gamma_m1)", unit.None, "Upper bound of the shear lag factor", AngleRuptureClause)
	boundedFactor  = sheet.Define("beta", "min(max(beta_0, 0.7), beta_max)", unit.None, "Shear lag factor", AngleRuptureClause)
)

// LongConnectionAlpha is alpha for four or more bolts in line, or the equivalent weld.
const LongConnectionAlpha = 0.8

// ShearLag works out beta from w and L_c. The other two symbols are those of the thickness and the shear lag width.
func ShearLag(s *sheet.Sheet, thickness, lagWidth string) {
	s.Evaluate(lagFactor.With("t", thickness, "b_s", lagWidth))
	s.Evaluate(lagFactorBound)
	s.Evaluate(boundedFactor)
}

// LeastShearLag gives beta its lower bound, for a connection that has no length along the force.
func LeastShearLag(s *sheet.Sheet) {
	s.LookUp("beta", 0.7, unit.None, "Shear lag factor: its lower bound, as the connection has no length", sheet.Practice)
}

var (
	shearYields   = sheet.Define("T_db1", "A_vg * f_y / (sqrt(3) * gamma_m0) + 0.9 * A_tn * f_u / gamma_m1", unit.KN, "Shear yield with tension rupture", BoltedBlockClause)
	shearRuptures = sheet.Define("T_db2", "0.9 * A_vn * f_u / (sqrt(3) * gamma_m1) + A_tg * f_y / gamma_m0", unit.KN, "Shear rupture with tension yield", BoltedBlockClause)
	weakerBlock   = sheet.Define("T_db", "min(T_db1, T_db2)", unit.KN, "Strength in block shear", BoltedBlockClause)
)

// BoltedBlock works out the strength in block shear, under a symbol, from A_vg, A_vn, A_tg and A_tn.
func BoltedBlock(s *sheet.Sheet, symbol string) float64 {
	s.Evaluate(shearYields)
	s.Evaluate(shearRuptures)
	return s.Evaluate(weakerBlock.As(symbol))
}

// WeldedBlock works out T_db from A_vg and A_tg, for a block that has no holes and whose yield stress the symbol holds.
func WeldedBlock(s *sheet.Sheet, yield string) float64 {
	s.Evaluate(shearYields.With("A_tn", "A_tg", "f_y", yield).Per(WeldedBlockClause))
	s.Evaluate(shearRuptures.With("A_vn", "A_vg", "f_y", yield).Per(WeldedBlockClause))
	return s.Evaluate(weakerBlock.Per(WeldedBlockClause))
}
