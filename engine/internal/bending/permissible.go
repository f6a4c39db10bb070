package bending

import (
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// deepestTube is the ratio of depth to width up to which a tube is taken not to buckle sideways under
// IS 800:1984, whose formula is for open sections.
const deepestTube = 4

// Permissible binds to symbol the permissible bending stress in compression under IS 800:1984, before
// any increase for wind. length is the symbol of the effective length of the compression flange, or is
// empty if that is held throughout. Where the flange can buckle, f_cb is bound too. Flanges are taken
// as curtailed if psi is on the sheet.
func Permissible(s *sheet.Sheet, b Bent, length, symbol string) float64 {
	b.refuseSkew(s)
	sec := b.Section
	if length != "" && b.Axis == Major && sec.Shape == section.RectangularTube && sec.D > deepestTube*sec.B {
		b.refuseBuckling(s)
	}
	if length == "" || !b.Buckles() {
		return s.Evaluate(is800_1984.BendingStress.As(symbol))
	}
	profile.Show(s, sec, "D", "r_y")
	thickness := b.flangeThickness(s)
	if sec.Shape == section.Tee || sec.Shape == section.BuiltUp {
		s.LookUp("k_s", 1, unit.None, "No increase is taken for this shape", sheet.Choice)
	} else {
		ShowClearDepth(s, sec)
		s.Evaluate(is800_1984.StockyIncrease.With("T_f", thickness))
	}
	curtailed := s.Has("psi")
	if curtailed {
		s.Evaluate(is800_1984.CurtailmentFactor)
		s.Evaluate(is800_1984.CurtailedFlange.With("T_f", thickness))
		thickness = "T_e"
	}
	s.Evaluate(is800_1984.CriticalY.With("l", length))
	s.Evaluate(is800_1984.CriticalX.With("l", length, "T_f", thickness))
	if !curtailed && EqualFlanges(sec) {
		s.Evaluate(is800_1984.PlainCriticalStress)
	} else {
		b.generalCriticalStress(s, curtailed)
	}
	return s.Evaluate(is800_1984.BucklingStress.As(symbol))
}

// flangeThickness shows the mean thickness of the compression flange, and returns its symbol.
func (b Bent) flangeThickness(s *sheet.Sheet) string {
	sec := b.Section
	compressed, _ := b.Flanges()
	switch {
	case sec.Shape == section.Tee && b.Hogging:
		profile.Show(s, sec, "t_w")
		return "t_w"
	case sec.Shape == section.Plated, sec.Shape == section.WeldedI && compressed.Thickness != sec.Tf:
		show(s, "A_fc", compressed.Area, unit.MM2, "Area of the compression flange")
		show(s, "B_fc", compressed.Width, unit.MM, "Width of the compression flange")
		s.Evaluate(is800_1984.MeanFlange)
		return "T_f"
	case compressed.Area == 0 && sec.Shape != section.BuiltUp:
		b.refuseBuckling(s)
	}
	profile.Show(s, sec, "t_f")
	return "t_f"
}

func (b Bent) generalCriticalStress(s *sheet.Sheet, curtailed bool) {
	if !curtailed {
		s.LookUp("k_1", 1, unit.None, "Flanges not curtailed", is800_1984.BendingClause)
	}
	b.showFlangeStiffness(s)
	s.Evaluate(is800_1984.FlangeShare)
	s.Evaluate(is800_1984.InequalityFactor)
	show(s, "c_1", min(b.Section.Top, b.Section.Bottom), unit.MM, "Centroid to the nearer face")
	show(s, "c_2", max(b.Section.Top, b.Section.Bottom), unit.MM, "Centroid to the further face")
	s.Evaluate(is800_1984.GeneralCriticalStress)
}

// ShowClearDepth puts t_w and d_1, the clear depth of the web under IS 800:1984, on the sheet.
func ShowClearDepth(s *sheet.Sheet, sec *section.Section) {
	profile.Show(s, sec, "t_w")
	switch piece := sec.Piece().Piece(); {
	case s.Has("d_1"):
	case piece.Shape == section.WeldedI:
		s.Given("d_1", piece.PartsIn(section.Web)[0].Section.D, unit.MM, "Clear depth of the web")
	default:
		depth, _ := pieceSizes(s, sec, piece, "t_f", "R_1")
		s.Evaluate(is800_1984.ClearWebDepth.With("D", depth))
	}
}
