package plate

import (
	"cmp"
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/holes"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Blocks lists the blocks that can pull out of the face. A seam has none.
func (g Group) Blocks() []holes.Block {
	if g.Seam {
		return nil
	}
	return g.working().Blocks(holes.Plate{Width: g.Width, NearFree: !g.Near.there(), FarFree: !g.Far.there(), Ribbed: g.Middle.there()}, g.Hole)
}

// BlockShear works out, under a symbol, the strength of the weakest of some blocks to IS 800:2007, and
// returns that block. There must be at least one.
func (g Group) BlockShear(s *sheet.Sheet, blocks []holes.Block, symbol string) holes.Block {
	weakest := blocks[0]
	if len(blocks) > 1 {
		rated := make([]ratedBlock, len(blocks))
		for i, b := range blocks {
			s.Compute(func(trial *sheet.Sheet) { rated[i] = ratedBlock{b, g.blockStrength(trial, b, symbol)} })
		}
		slices.SortStableFunc(rated, func(a, b ratedBlock) int { return cmp.Compare(a.strength, b.strength) })
		weakest = rated[0].Block
		s.Table(func() record.Table { return blockTable(rated[:min(len(rated), rivalsShown)]) })
	}
	g.blockStrength(s, weakest, symbol)
	return weakest
}

type ratedBlock struct {
	holes.Block
	strength float64
}

func (g Group) blockStrength(s *sheet.Sheet, b holes.Block, symbol string) float64 {
	s.Analysed("L_v", b.Sheared, unit.MM, "Length in shear")
	s.Analysed("n_v", b.ShearedHoles, unit.None, "Holes in shear")
	s.Analysed("L_t", b.Torn, unit.MM, "Length in tension")
	s.Analysed("n_t", b.TornHoles, unit.None, "Holes in tension")
	torn := "(L_t - n_t * d_h)"
	if b.Allowance > 0 {
		s.Analysed("L_z", b.Allowance, unit.MM, "Sum of $p_s^2 / (4 * g_s)$ over the inclined legs")
		torn = "min(L_t - n_t * d_h + L_z, L_t)"
	}
	area := func(symbol, length, description string) {
		s.Evaluate(sheet.Compose(symbol, Times(g.Pieces, length+" * "+g.Thickness), unit.MM2, description, is800_2007.BoltedBlockClause))
	}
	area("A_vg", "L_v", "Gross area in shear")
	area("A_vn", "(L_v - n_v * d_h)", "Net area in shear")
	area("A_tg", "L_t", "Gross area in tension")
	area("A_tn", torn, "Net area in tension")
	return is800_2007.BoltedBlock(s, symbol)
}

func blockTable(rated []ratedBlock) record.Table {
	table := record.Table{Caption: "Blocks that can tear out", Columns: []record.Column{{Title: "Block"},
		{Title: "In shear (mm)", Numeric: true}, {Title: "In tension (mm)", Numeric: true}, {Title: "Strength (kN)", Numeric: true}}}
	for i, b := range rated {
		table.Rows = append(table.Rows, record.Row{Strong: i == 0,
			Cells: []string{"Torn " + b.Name, number(unit.MM, b.Sheared), number(unit.MM, b.Torn), number(unit.KN, b.strength)}})
	}
	return table
}
