package column

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// fixing is a frame with the way in which its bars or plates are fixed to the flanges.
type fixing struct {
	frame
	welds    *design.Welds // nil if they are bolted or riveted
	fastener connection.Fastener
	span     float64 // between the lines of fasteners, or the middles of the flanges that are welded to
	edge     float64 // from a line of fasteners to the toe of its flange
}

var flatThicknesses = []float64{6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32}

// fix settles the fasteners and shows S, the span. widest is the width of a bar that the designer gave, or 0.
func (f frame) fix(s *sheet.Sheet, c design.Connection, widest float64) fixing {
	if c.Welds != nil {
		s.Given("S_0", f.clear, unit.MM, "Gap between the flanges")
		return fixing{frame: f, welds: c.Welds, span: s.Evaluate(weldedSpan)}
	}
	if c.Bolts == nil && c.Rivets == nil {
		c = f.assumeFasteners(s)
	}
	x := fixing{frame: f}
	x.setOut(s, c)
	s.Given("S", x.span, unit.MM, "Span between fasteners")
	s.Given("t_f", f.piece.Tf, unit.MM, "Flange thickness")
	room := x.edge
	if widest > 0 {
		room = min(room, widest/2)
	}
	x.fastener = connection.NewFastener(s, c, connection.Sizing{Block: f.key + ".", Thickness: min(f.piece.Tf, usualFlat), Edge: room})
	return x
}

// usualFlat is the thickness that fasteners are sized for, before that of the bars or plates is known.
const usualFlat = 10.0

var weldedSpan = sheet.Define("S", "S_0 + B_f", unit.MM, "Span between mid-flanges", sheet.NoClause)

func (f frame) assumeFasteners(s *sheet.Sheet) design.Connection {
	if f.limitState() {
		s.Input(design.Assumed, f.key+".bolts", "Fixed by", "bolts of grade 4.6")
		return design.Connection{Bolts: &design.Bolts{Grade: "4.6"}}
	}
	s.Input(design.Assumed, f.key+".rivets", "Fixed by", "power-driven shop rivets")
	return design.Connection{Rivets: &design.Rivets{}}
}

// setOut places the line of fasteners on a flange: on the inner half of an I-section's.
func (x *fixing) setOut(s *sheet.Sheet, c design.Connection) {
	key, offset := x.key+"."+connection.KeyOf(c)+".offset", connection.LayoutOf(c).Offset
	width, web, from := x.piece.B, x.piece.Tw, "the back"
	if x.piece.Shape == section.I {
		width, web, from = width/2, web/2, "the middle of the web"
	}
	switch {
	case offset >= width || offset > 0 && offset <= web:
		s.Refuse(key, "an offset of "+unit.MM.Format(offset)+" from "+from+" does not lie on the flange", "remove it, to take the usual gauge")
	case offset > 0:
		s.Given("g", offset, unit.MM, "Gauge, from "+from)
	default:
		offset = s.LookUp("g", plate.UsualGauge(width), unit.MM, "Usual gauge, from "+from, sheet.Practice)
	}
	x.edge = width - offset
	if x.span = x.clear + 2*offset; x.toesIn || x.piece.Shape == section.I {
		x.span = x.clear + 2*x.edge
	}
}

// showYield lowers f_y for a bar or a plate that is thicker than the column's own steel.
func (x fixing) showYield(s *sheet.Sheet, thickness float64) {
	if material.Yield(s.Item(), thickness) < s.Value("f_y") {
		material.YieldAs(s, "f_y", "Yield stress", thickness)
	}
}

func (x fixing) limits(s *sheet.Sheet, thickness float64) (l connection.Limits) {
	l = x.fastener.Limits(s, connection.Spacing{Outer: min(thickness, x.piece.Tf), Compression: true})
	if given := x.fastener.Layout.End; given > 0 {
		l.End = given
	}
	return l
}

// fillet shows the weld of a bar or plate of some thickness, and works out its strength q_w.
func (x fixing) fillet(s *sheet.Sheet, thickness, size float64) connection.Fillet {
	weld := connection.NewFillet(s, x.welds, x.parts(thickness), size)
	weld.Detail(s)
	weld.Strength(s, 0, false)
	return weld
}

func (x fixing) parts(thickness float64) connection.Parts {
	return connection.Parts{Block: x.key + ".", Thinner: min(thickness, x.piece.Tf), Thicker: max(thickness, x.piece.Tf), Square: thickness}
}

// weldSizes lists the sizes to try on a thickness; a zero stands for fasteners.
func (x fixing) weldSizes(s *sheet.Sheet, thickness float64) []float64 {
	if x.welds == nil {
		return []float64{0}
	}
	return connection.FilletSizes(s, x.welds, x.parts(thickness))
}

// useFlats adds flats to the take-off, with the fasteners at each of their two ends.
func (x fixing) useFlats(s *sheet.Sheet, count int, width, thickness, length float64, fasteners int) {
	flat, err := section.NewFlat(width, thickness)
	if err != nil {
		s.Refuse(x.key, err.Error(), "")
	}
	s.Uses(record.Material{Name: flat.Name, Grade: x.Steel.Name, Count: count, Length: length, Mass: float64(count) * flat.MassKgPerM * unit.M.In(length)})
	if x.welds == nil {
		s.Uses(x.fastener.Material(2 * count * fasteners))
	}
}

// flanges draws the two flanges of an open face, over some height.
func (x fixing) flanges(height float64) []record.Shape {
	inner, outer := x.clear/2, x.clear/2+x.piece.B
	return []record.Shape{rectangle(-outer, 0, -inner, height, record.Behind), rectangle(inner, 0, outer, height, record.Behind),
		record.Dimension{From: record.Point{X: -x.span / 2}, To: record.Point{X: x.span / 2}, Side: record.Below}}
}

func rectangle(left, bottom, right, top float64, style record.Style) record.Path {
	return record.Path{Closed: true, Style: style, Points: []record.Point{{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top}}}
}
