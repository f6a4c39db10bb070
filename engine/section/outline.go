package section

import (
	"math"
	"slices"
)

// Outline returns the section's boundary about its centroid, for drawing. An
// assembled section gives the loops of each part in turn.
func (s *Section) Outline() []Loop {
	if len(s.Parts) == 0 {
		return mapped(s.outline, func(p Point) Point { return p })
	}
	var loops []Loop
	for _, part := range s.Parts {
		loops = append(loops, part.outline()...)
	}
	return loops
}

// corner is a vertex of a sharp outline and the radius that rounds it.
type corner struct{ x, y, radius float64 }

func (c corner) point() Point { return Point{c.x, c.y} }

// trace draws a plain shape within the box from the origin to (B, D).
func trace(shape Shape, d Dimensions) []Loop {
	switch shape {
	case Round:
		return []Loop{{Points: box(d, 0, half(d.D))}}
	case CircularTube:
		return []Loop{{Points: box(d, 0, half(d.D))}, {Points: box(d, d.Tw, half(d.D)-d.Tw), Hole: true}}
	case RectangularTube:
		return []Loop{{Points: box(d, 0, d.R1)}, {Points: box(d, d.Tw, d.R2), Hole: true}}
	case I, Channel, Tee, Angle:
		// A toe radius larger than the toe is cut off at the outer face.
		points := rounded(rolledCorners(shape, d))
		points = clipped(clipped(points, Point{0, 1}, d.D), Point{0, -1}, 0)
		return []Loop{{Points: slices.Compact(clipped(points, Point{-1, 0}, 0))}}
	default:
		return []Loop{{Points: box(d, 0, 0)}}
	}
}

// box is a rounded rectangle, inset from the section's own bounds.
func box(d Dimensions, inset, radius float64) []Point {
	right, top := d.B-inset, d.D-inset
	return rounded([]corner{{inset, inset, radius}, {right, inset, radius}, {right, top, radius}, {inset, top, radius}})
}

// flange describes one outstand of an I, a channel or a tee.
type flange struct {
	outstand  float64 // from the face of the web to the toe
	taper     float64 // the tangent of the slope
	toe, root float64 // thickness at the toe and at the face of the web
}

// flangeOf takes Tf to be measured midway along the outstand, as IS 808 does.
func flangeOf(shape Shape, d Dimensions) flange {
	outstand := d.B - d.Tw
	if shape == I || shape == Tee {
		outstand = half(outstand)
	}
	sin, cos := sinCos(d.Slope)
	rise := half(outstand * sin / cos)
	return flange{outstand: outstand, taper: sin / cos, toe: d.Tf - rise, root: d.Tf + rise}
}

func rolledCorners(shape Shape, d Dimensions) []corner {
	if shape == Angle {
		t := d.Tw
		return []corner{{0, 0, 0}, {d.B, 0, 0}, {d.B, t, d.R2}, {t, t, d.R1}, {t, d.D, d.R2}, {0, d.D, 0}}
	}
	f := flangeOf(shape, d)
	web := d.B - f.outstand
	right := []corner{{d.B, 0, 0}, {d.B, f.toe, d.R2}, {web, f.root, d.R1}}
	if shape == Tee {
		sin, cos := sinCos(d.stemSlope)
		narrowing := half((d.D - f.root) * sin / cos)
		right = []corner{{web - narrowing, 0, 0}}
		web += narrowing
	}
	right = append(right, corner{web, d.D - f.root, d.R1}, corner{d.B, d.D - f.toe, d.R2}, corner{d.B, d.D, 0})
	if shape == Channel {
		return append(right, corner{0, d.D, 0}, corner{0, 0, 0})
	}
	all := slices.Clone(right)
	for _, c := range slices.Backward(right) {
		all = append(all, corner{d.B - c.x, c.y, c.radius})
	}
	return all
}

// rounded replaces each corner that has a radius by a tangent arc.
func rounded(corners []corner) []Point {
	n := len(corners)
	points := make([]Point, 0, n*(chords+1))
	for i, c := range corners {
		if c.radius == 0 {
			points = append(points, c.point())
			continue
		}
		points = appendArc(points, corners[(i+n-1)%n].point(), c, corners[(i+1)%n].point())
	}
	return points
}

// chords is the number of straight pieces that stand for one arc.
const chords = 12

// appendArc rounds corner c. The points between the tangent points lie a little
// outside the true arc, by just enough to make the area exact.
func appendArc(points []Point, before Point, c corner, after Point) []Point {
	in, out := c.point().minus(before).unit(), after.minus(c.point()).unit()
	sin, cos := in.cross(out), in.dot(out)
	tangent := c.radius * math.Abs(sin) / (1 + cos)
	start, end := c.point().minus(in.times(tangent)), c.point().plus(out.times(tangent))
	spoke := Point{in.Y, -in.X}.times(math.Copysign(c.radius, sin))
	centre := start.minus(spoke)

	step := steady(math.Atan2(sin, cos)) / chords
	stepSin, stepCos := sinCos(step * 180 / math.Pi)
	// The chords' triangles equal the sector when (n-2)k² + 2k = n·step/sin(step).
	swell := (math.Sqrt(1+chords*(chords-2)*step/stepSin) - 1) / (chords - 2)

	points = append(points, start)
	for range chords - 1 {
		spoke = spoke.turned(stepSin, stepCos)
		points = append(points, centre.plus(spoke.times(swell)))
	}
	return append(points, end)
}
