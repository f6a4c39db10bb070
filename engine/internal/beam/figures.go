package beam

import (
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The heights of the diagrams over their width.
const (
	diagramAspect   = 0.16
	elevationAspect = 0.07
)

// drawnPlaces is how finely a curve is drawn.
const drawnPlaces = 32

// loadFigure draws the beam with its supports, restraints, spans and unfactored loads.
func (c *checker) loadFigure() record.Figure {
	figure := record.Figure{Width: record.Wide, Caption: "Spans and unfactored loads" + pick(c.Weightless, "", ", own weight aside"),
		Shapes: []record.Shape{record.Path{Points: []record.Point{{}, {X: c.length}}, Style: record.Bar}}}
	figure.Shapes = append(figure.Shapes, c.supportShapes(0)...)
	for _, region := range c.regions {
		figure.Shapes = append(figure.Shapes, record.Dimension{From: record.Point{X: region.From}, To: record.Point{X: region.To}, Side: record.Below})
	}
	for _, x := range slices.Concat(c.Top.At, c.Bottom.At) {
		figure.Shapes = append(figure.Shapes, record.Support{At: record.Point{X: x}, Kind: record.Restraint, Side: record.On})
	}
	if c.loading.rated {
		figure.Caption = "Spans"
	} else {
		figure.Shapes = slices.Concat(figure.Shapes, c.spreadShapes(), c.pointShapes())
	}
	if len(c.Top.At)+len(c.Bottom.At) > 0 {
		figure.Caption += "; a cross marks a lateral restraint"
	}
	return figure
}

func (c *checker) supportShapes(level float64) []record.Shape {
	shapes := make([]record.Shape, len(c.supports))
	for i, support := range c.supports {
		shape := record.Support{At: record.Point{X: support.At, Y: level}, Kind: pick(i == 0, record.Pinned, record.Roller), Side: record.Below}
		if support.Fixed {
			shape.Kind = record.Fixed
			if support.At == 0 || support.At > c.length-samePlace {
				shape.Side = pick(support.At == 0, record.Left, record.Right)
			}
		}
		shapes[i] = shape
	}
	return shapes
}

// spreadShapes stacks the distributed loads, each in the lowest tier that is free.
func (c *checker) spreadShapes() []record.Shape {
	spread := slices.DeleteFunc(slices.Clone(c.loading.applied), func(l design.BeamLoad) bool { return l.Shape > design.Distributed })
	scale := math.SmallestNonzeroFloat64
	for _, l := range spread {
		scale = max(scale, math.Abs(l.Start), math.Abs(l.End))
	}
	var shapes []record.Shape
	var tiers [][]interval
	for _, l := range spread {
		tier := slices.IndexFunc(tiers, func(taken []interval) bool {
			return !slices.ContainsFunc(taken, func(in interval) bool { return in.From < l.To && l.From < in.To })
		})
		if tier < 0 {
			tier, tiers = len(tiers), append(tiers, nil)
		}
		tiers[tier] = append(tiers[tier], interval{From: l.From, To: l.To})
		// The arrows show the direction of a load that is all upward.
		upward := l.Start <= 0 && l.End <= 0
		start, end := pick(upward, math.Abs(l.Start), l.Start), pick(upward, math.Abs(l.End), l.End)
		text := loads.Short(l.Case) + " " + pick(start == end, "", number(start, unit.KNPerM)+" to ") + unit.KNPerM.Format(end) + pick(upward, " upward", "")
		shapes = append(shapes, record.Spread{From: record.Point{X: l.From}, To: record.Point{X: l.To}, Start: l.Start / scale, End: l.End / scale, Tier: tier, Text: text})
	}
	return shapes
}

// pointShapes draws one arrow for all the forces at a place, and one for all the couples.
func (c *checker) pointShapes() []record.Shape {
	var shapes []record.Shape
	for i, load := range c.loading.applied {
		here := func(l design.BeamLoad) bool { return l.Shape == load.Shape && l.From == load.From }
		if load.Shape <= design.Distributed || slices.IndexFunc(c.loading.applied, here) != i {
			continue
		}
		var effects []design.Load
		total := 0.0
		for _, l := range c.loading.applied {
			if here(l) {
				effects, total = append(effects, design.Load{Case: l.Case, Value: l.Start}), total+l.Start
			}
		}
		in, sign := pick(load.Shape == design.PointForce, unit.KN, unit.KNM), math.Copysign(1, total)
		var words []string
		for _, of := range loads.Cases(effects) {
			words = append(words, loads.Short(of)+" "+number(sign*loads.Of(effects, of), in))
		}
		at, text := record.Point{X: load.From}, strings.Join(words, ", ")+" "+in.Name
		if load.Shape == design.PointForce {
			shapes = append(shapes, record.Arrow{At: at, Direction: record.Point{Y: -sign}, Pulls: sign < 0, Text: text})
		} else {
			shapes = append(shapes, record.Moment{At: at, Clockwise: sign > 0, Text: text})
		}
	}
	return shapes
}

// diagram draws the envelope of some bands, scaled, with the peak on each side in each span.
func (c *checker) diagram(caption string, bands []analysis.Band, scale float64, in unit.Unit) record.Figure {
	figure := record.Figure{Caption: caption, Width: record.Wide, Aspect: diagramAspect}
	var labels []record.Shape
	for _, sign := range []float64{1, -1} {
		curves := make([]analysis.Curve, len(bands))
		for i, b := range bands {
			curves[i] = pick(sign > 0, b.Upper, b.Lower)
		}
		outline := envelopeOf(curves, sign, scale)
		if peaks := c.peaks(curves, sign, scale, in); len(peaks) > 0 {
			figure.Shapes = append(figure.Shapes, record.Path{Points: slices.Concat([]record.Point{{}}, outline, []record.Point{{X: c.length}}), Closed: true, Style: record.Curve})
			labels = append(labels, peaks...)
		}
	}
	figure.Shapes = append(append(figure.Shapes, record.Path{Points: []record.Point{{}, {X: c.length}}, Style: record.Thin}), labels...)
	return figure
}

// envelopeOf traces the furthest that any of the curves goes to one side of zero.
func envelopeOf(curves []analysis.Curve, sign, scale float64) []record.Point {
	var places []float64
	for _, curve := range curves {
		for _, o := range curve.Points(drawnPlaces) {
			places = append(places, o.X)
		}
		places = append(places, curve.Crossings(0)...)
	}
	slices.Sort(places)
	var points []record.Point
	for _, x := range slices.Compact(places) {
		for _, side := range []analysis.Side{analysis.Left, analysis.Right} {
			furthest := 0.0
			for _, curve := range curves {
				furthest = max(furthest, sign*curve.At(x, side))
			}
			points = append(points, record.Point{X: x, Y: sign * furthest * scale})
		}
	}
	return slices.Compact(points)
}

// peaks labels the furthest value to one side in each span, once where two spans share it.
func (c *checker) peaks(curves []analysis.Curve, sign, scale float64, in unit.Unit) []record.Shape {
	var labels []record.Shape
	var last analysis.Ordinate
	for _, region := range c.regions {
		var peak analysis.Ordinate
		for _, curve := range curves {
			if o := pick(sign > 0, curve.Max, curve.Min)(region.From, region.To); sign*o.Value > sign*peak.Value {
				peak = o
			}
		}
		if peak.Value == 0 {
			continue
		}
		if len(labels) > 0 && math.Abs(peak.X-last.X) < samePlace {
			if sign*peak.Value <= sign*last.Value {
				continue
			}
			labels = labels[:len(labels)-1]
		}
		at := record.Point{X: peak.X, Y: peak.Value * scale}
		labels, last = append(labels, record.Label{At: at, Side: pick(at.Y > 0, record.Above, record.Below), Text: number(math.Abs(at.Y), in)}), peak
	}
	return labels
}

// bands gathers one diagram of each combination, and says what they come from.
func (c *checker) bands(of func(*state) analysis.Band) (bands []analysis.Band, under string) {
	for _, st := range c.analysed.states {
		bands = append(bands, of(st))
	}
	if first := c.analysed.states[0]; len(bands) == 1 && len(first.envelope.Parts) == 0 {
		return bands, first.Name
	}
	return bands, "envelope"
}

func (c *checker) shearDiagram() record.Figure {
	bands, under := c.bands(func(st *state) analysis.Band { return st.shear })
	return c.diagram("Shear (kN), "+under, bands, 1, unit.KN)
}

func (c *checker) momentDiagram() record.Figure {
	bands, under := c.bands(func(st *state) analysis.Band { return st.moment })
	return c.diagram("Moment (kNm), "+under+"; sagging is drawn above the line", bands, 1, unit.KNM)
}

func (c *checker) deflectionDiagram(d *deflected) record.Figure {
	figure := c.diagram("Deflection (mm), "+d.Name, []analysis.Band{d.band}, -1/d.stiffness, unit.MM)
	figure.Aspect = elevationAspect
	return figure
}

// resistanceDiagram steps the moment of resistance over the moment diagram.
func (c *checker) resistanceDiagram() record.Figure {
	bands, under := c.bands(func(st *state) analysis.Band { return st.moment })
	figure := c.diagram("Moment of resistance (kNm) over the moment, "+under, bands, 1, unit.KNM)
	figure.Shapes = slices.DeleteFunc(figure.Shapes, func(shape record.Shape) bool { _, is := shape.(record.Label); return is })
	for _, f := range c.compressed() {
		steps, labelled := record.Path{Style: record.Limit}, map[int]bool{}
		for _, z := range c.zones() {
			resistance := c.resistance[f]
			if z.stopped > 0 {
				resistance = c.layers[z.stopped-1].resistance[f]
			}
			y := pick(f == top, resistance, -resistance)
			steps.Points = append(steps.Points, record.Point{X: z.From, Y: y}, record.Point{X: z.To, Y: y})
			if !labelled[z.stopped] {
				labelled[z.stopped] = true
				figure.Shapes = append(figure.Shapes, record.Label{
					At: record.Point{X: (z.From + z.To) / 2, Y: y}, Side: pick(f == top, record.Above, record.Below), Text: number(resistance, unit.KNM),
				})
			}
		}
		figure.Shapes = append(figure.Shapes, steps)
	}
	return figure
}

// elevation draws the plates along the beam. Their thickness is not to scale.
func (c *checker) elevation() record.Figure {
	const halfDepth = 4 // in thicknesses of a plate
	box := func(in interval, from, to float64, style record.Style) record.Path {
		return record.Path{Closed: true, Style: style, Points: []record.Point{{X: in.From, Y: from}, {X: in.To, Y: from}, {X: in.To, Y: to}, {X: in.From, Y: to}}}
	}
	figure := record.Figure{Caption: "Elevation; depths are not to scale", Width: record.Wide, Aspect: elevationAspect, Shapes: []record.Shape{
		box(c.whole(), -halfDepth, halfDepth, record.Behind), record.Label{At: record.Point{X: c.length / 2}, Side: record.On, Text: c.core.Name},
	}}
	dimensioned := pick(len(bending.Covers(c.sec, true)) > len(bending.Covers(c.sec, false)), top, bottom)
	for _, k := range c.cuts() {
		covers := bending.Covers(c.sec, k.on == top)
		nth, sign := slices.Index(covers, k.plate), pick(k.on == top, 1.0, -1)
		from, to := sign*float64(halfDepth+nth), sign*float64(halfDepth+nth+1)
		if figure.Shapes = append(figure.Shapes, box(k.interval, from, to, record.Steel)); k.on == dimensioned {
			figure.Shapes = append(figure.Shapes, record.Dimension{
				From: record.Point{X: k.From, Y: to}, To: record.Point{X: k.To, Y: to}, Side: pick(k.on == top, record.Above, record.Below), Tier: len(covers) - 1 - nth,
			})
		}
	}
	return figure
}
