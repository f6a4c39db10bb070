package compression

import (
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// EffectiveArea binds A_e: the gross area, less any width that is too thin to count in compression.
func EffectiveArea(s *sheet.Sheet, sec *section.Section) {
	if s.Item().Code == design.IS800_2007 {
		s.Heading("Classification and effective area")
		bending.EffectiveArea(s, sec)
		return
	}
	s.Heading("Outstands and effective area")
	profile.Show(s, sec, "A_g")
	terms, scope := []string{"A_g"}, s.Scope()
	for _, e := range merged(elements(sec, 1)) {
		symbol := "A_x" + strconv.Itoa(len(terms))
		if excess := e.excess(scope.Scope(), symbol); excess > 0 {
			scope.Bind(symbol, excess, unit.MM2)
			terms = append(terms, symbol)
		}
	}
	if len(terms) == 1 {
		s.LookUp("A_e", sec.A, unit.MM2, "Effective area: the gross", is800_1984.OutstandClause)
		return
	}
	area := sheet.Compose("A_e", strings.Join(terms, " - "), unit.MM2, "Effective area, without the excess", is800_1984.OutstandClause)
	s.Bind("A_e", scope.Evaluate(area), unit.MM2)
}

// element is count like strips of a section, whose width IS 800:1984 limits.
type element struct {
	name             string
	width, thickness float64
	limit            *sheet.Rule
	count            int
}

var outstand, heldPlate, weldedWeb = &is800_1984.OutstandLimit, &is800_1984.HeldPlateLimit, &is800_1984.WeldedWebLimit

// excess shows an element against its limit, and returns the area beyond that, shown under symbol.
func (e element) excess(s *sheet.Sheet, symbol string) float64 {
	s.Given("b", e.width, unit.MM, e.name)
	s.Given("t", e.thickness, unit.MM, "Thickness of the element")
	if s.Evaluate(is800_2007.WidthRatio.Per(is800_1984.OutstandClause)) <= s.Evaluate(*e.limit) {
		return 0
	}
	s.Given("n", float64(e.count), unit.None, "Number of such elements")
	return s.Evaluate(is800_2007.ExcessArea.As(symbol).Per(is800_1984.OutstandClause))
}

// elements lists those of n like pieces. The web of a rolled section has no limit.
func elements(sec *section.Section, n int) []element {
	switch sec.Shape {
	case section.I:
		return []element{{"Flange outstand, half the width", sec.B / 2, sec.Tf, outstand, 4 * n}}
	case section.Channel:
		return []element{{"Flange outstand", sec.B, sec.Tf, outstand, 2 * n}}
	case section.Tee:
		return []element{{"Flange outstand, half the width", sec.B / 2, sec.Tf, outstand, 2 * n}, {"Stem, below the flange", sec.D - sec.Tf, sec.Tw, outstand, n}}
	case section.Angle:
		return []element{{"Leg", sec.D, sec.Tw, outstand, n}, {"Leg", sec.B, sec.Tw, outstand, n}}
	case section.RectangularTube:
		return []element{{"Wall, inside width", sec.D - 2*sec.Tw, sec.Tw, heldPlate, 2 * n}, {"Wall, inside width", sec.B - 2*sec.Tw, sec.Tw, heldPlate, 2 * n}}
	case section.Pair:
		return elements(sec.Piece(), 2*n)
	case section.WeldedI:
		return weldedElements(sec, n)
	case section.Plated:
		return slices.Concat(elements(sec.Piece(), n), coverElements(sec, true, n), coverElements(sec, false, n))
	case section.BuiltUp:
		return builtUpElements(sec, n)
	default:
		return nil
	}
}

func weldedElements(sec *section.Section, n int) []element {
	all := []element{{"Web", sec.PartsIn(section.Web)[0].Section.D, sec.Tw, weldedWeb, n}}
	for _, top := range []bool{true, false} {
		flange := bending.FlangeOf(sec, top)
		all = append(all, element{"Flange outstand, half the width", flange.Width / 2, flange.Thickness, outstand, 2 * n})
	}
	return all
}

// coverElements takes each plate as fastened along the edges of what lies under it.
func coverElements(sec *section.Section, top bool, n int) (all []element) {
	below := sec.Piece().B
	if sec.Piece().Shape == section.WeldedI {
		below = bending.FlangeOf(sec.Piece(), top).Width
	}
	for _, cover := range bending.Covers(sec, top) {
		width, thickness := cover.Section.D, cover.Section.Tw
		all = append(all, element{"Plate between its fastenings", min(width, below), thickness, heldPlate, n})
		if width > below {
			all = append(all, element{"Plate beyond its fastenings", (width - below) / 2, thickness, outstand, 2 * n})
		}
		below = width
	}
	return all
}

func builtUpElements(sec *section.Section, n int) (all []element) {
	for i, part := range sec.Parts {
		plate := part.Section
		if plate.Shape != section.Flat {
			all = append(all, elements(plate, n)...)
			continue
		}
		edges := slices.Concat([]float64{0}, bending.Holds(sec, i), []float64{plate.D})
		for j := range len(edges) - 1 {
			e := element{"Plate between the parts that hold it", edges[j+1] - edges[j], plate.Tw, heldPlate, n}
			if j == 0 || j == len(edges)-2 {
				e.name, e.limit = "Plate beyond the part that holds it", outstand
			}
			// A stretch no wider than this counts in full in any steel.
			if e.width > 4*e.thickness {
				all = append(all, e)
			}
		}
	}
	return all
}

// merged counts like elements together.
func merged(all []element) (distinct []element) {
	for _, e := range all {
		at := slices.IndexFunc(distinct, func(known element) bool {
			known.count = e.count
			return known == e
		})
		if at < 0 {
			distinct = append(distinct, e)
		} else {
			distinct[at].count += e.count
		}
	}
	return distinct
}
