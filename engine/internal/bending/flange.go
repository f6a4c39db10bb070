package bending

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// sameSize is the share by which two sizes may differ through rounding alone.
const sameSize = 1e-6

// Flange is one flange of a section with its cover plates, taken as rectangles. A section that has no
// such flange gives the zero value.
type Flange struct {
	Area, Iy         float64
	Width, Thickness float64 // overall
	Level            float64 // of its centroid, above that of the section
}

// FlangeOf returns the top or the bottom flange.
func FlangeOf(sec *section.Section, top bool) Flange {
	level := sec.Tf/2 - sec.Bottom
	if top {
		level = sec.Top - sec.Tf/2
	}
	switch sec.Shape {
	case section.I, section.Channel, section.RectangularTube:
		return rectangle(sec.B, sec.Tf, level)
	case section.Tee:
		if top {
			return rectangle(sec.B, sec.Tf, level)
		}
	case section.Pair:
		if piece := sec.Piece(); piece.Shape == section.I || piece.Shape == section.Channel {
			return rectangle(2*piece.B, piece.Tf, level)
		}
	case section.WeldedI:
		return plate(sec.PartsIn(pick(top, section.TopFlange, section.BottomFlange))[0])
	case section.Plated:
		f := FlangeOf(sec.Piece(), top)
		f.Level += sec.Parts[0].Up
		for _, cover := range Covers(sec, top) {
			f = f.plus(plate(cover))
		}
		return f
	default:
	}
	return Flange{}
}

// Covers lists the plates on one flange, from the flange outwards.
func Covers(sec *section.Section, top bool) []section.Part {
	return sec.PartsIn(pick(top, section.TopCover, section.BottomCover))
}

// EqualFlanges reports whether a section is the same either way up.
func EqualFlanges(sec *section.Section) bool {
	top, bottom := FlangeOf(sec, true), FlangeOf(sec, false)
	return math.Abs(sec.Top-sec.Bottom) <= sameSize*sec.D && math.Abs(top.Iy-bottom.Iy) <= sameSize*top.Iy
}

func rectangle(width, thickness, level float64) Flange {
	area := width * thickness
	return Flange{Area: area, Iy: area * width * width / 12, Width: width, Thickness: thickness, Level: level}
}

func plate(p section.Part) Flange { return rectangle(p.Section.D, p.Section.Tw, p.Up) }

func (f Flange) plus(g Flange) Flange {
	area := f.Area + g.Area
	return Flange{
		Area: area, Iy: f.Iy + g.Iy, Width: max(f.Width, g.Width), Thickness: f.Thickness + g.Thickness,
		Level: (float64(f.Area*f.Level) + float64(g.Area*g.Level)) / area,
	}
}

// ShowLeverArm puts h_f, the distance between the centroids of the flanges, on the sheet.
func ShowLeverArm(s *sheet.Sheet, sec *section.Section) {
	if sec.Shape == section.Tee {
		show(s, "h_f", sec.D-sec.Tf/2, unit.MM, "From the flange's centroid to the stem's tip")
		return
	}
	show(s, "h_f", FlangeOf(sec, true).Level-FlangeOf(sec, false).Level, unit.MM, "Between the centroids of the flanges")
}

// showFlangeStiffness puts each flange's second moment about y-y on the sheet, or refuses a section that has no flanges.
func (b Bent) showFlangeStiffness(s *sheet.Sheet) {
	compressed, stretched := b.Flanges()
	if shape := b.Section.Piece().Shape; shape != section.I && shape != section.WeldedI && b.Section.Shape != section.Tee {
		b.refuseBuckling(s)
	}
	show(s, "I_fc", compressed.Iy, unit.MM4, "Compression flange, about y-y")
	show(s, "I_ft", stretched.Iy, unit.MM4, "Tension flange, about y-y")
}

func (b Bent) refuseBuckling(s *sheet.Sheet) {
	s.Refuse("section", "the rules for lateral-torsional buckling do not cover "+b.Section.Name+", a "+b.Section.Shape.String()+" of this form",
		"use an I-section, a channel or a tube")
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}
