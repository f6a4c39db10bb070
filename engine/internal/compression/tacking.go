package compression

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Tack works out how the two pieces of a pair must be joined, over the length L, to act as one.
// It follows CheckSlenderness.
func Tack(s *sheet.Sheet, pair *section.Section) {
	s.Heading("Tacking of the pair")
	scope, piece := s.Scope(), pair.Piece()
	scope.Given("r_c", piece.RMin, unit.MM, "Least radius of gyration of one piece")
	scope.Evaluate(is800_2007.TackSpacing.Per(Per(s, is800_2007.TackClause)))
	count := int(scope.Evaluate(is800_2007.TackCount.Per(Per(s, is800_2007.TackCountClause))))
	scope.Evaluate(is800_2007.TackPitch)
	if s.Item().Code == design.IS800_2007 {
		scope.LookUp("d_tack", is800_2007.LeastTack(piece.Tw), unit.MM, "Least diameter of a tacking fastener", is800_2007.TackSizeClause)
	}
	scope.Publish("n_tack", "s_tack")
	s.Say(sheet.NoClause, "Join the pieces at %d evenly spaced places between the ends, through solid packing where they stand apart.", count)
	if s.Item().Code == design.IS800_2007 && (piece.Shape == section.Angle && piece.D >= 125 || piece.Shape == section.Channel && piece.D >= 150) {
		s.Say(is800_2007.TackCountClause, "A piece of this size needs two fasteners at each place.")
	}
	s.Uses(record.Material{Name: "tack between the pieces of a pair", Fastener: true, Count: count})
}
