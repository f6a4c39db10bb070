package figure

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

type point = canvas.Point

// along is the point reached from p by a number of steps.
func along(p, step point, steps float64) point {
	return point{X: p.X + step.X*steps, Y: p.Y + step.Y*steps}
}

// towards gives the direction from one point to another, as a step of length one, and the distance.
func towards(from, to point) (point, float64) {
	x, y := to.X-from.X, to.Y-from.Y
	distance := math.Sqrt(x*x + y*y)
	if distance == 0 {
		return point{Y: 1}, 0
	}
	return point{X: x / distance, Y: y / distance}, distance
}

func square(direction point) point { return point{X: -direction.Y, Y: direction.X} }
func dot(a, b point) float64       { return a.X*b.X + a.Y*b.Y }

// outward is the direction of each side on paper.
var outward = [...]point{
	record.Below: {Y: 1}, record.Above: {Y: -1}, record.Left: {X: -1}, record.Right: {X: 1}, record.On: {},
}

func middle(r canvas.Rectangle) point { return point{X: r.X + r.Width/2, Y: r.Y + r.Height/2} }

// nearest is the point of a rectangle that is closest to p.
func nearest(r canvas.Rectangle, p point) point {
	return point{X: min(max(p.X, r.X), r.X+r.Width), Y: min(max(p.Y, r.Y), r.Y+r.Height)}
}

// reach gives the least and greatest of a rectangle's distances in a direction.
func reach(r canvas.Rectangle, direction point) (low, high float64) {
	centre, half := dot(middle(r), direction), (math.Abs(direction.X)*r.Width+math.Abs(direction.Y)*r.Height)/2
	return centre - half, centre + half
}

type segment struct{ from, to point }

// within gives the part of a segment that lies in a rectangle, as shares of its length.
func (s segment) within(r canvas.Rectangle) (enter, leave float64, crosses bool) {
	right, bottom := r.X+r.Width, r.Y+r.Height
	a, b := s.from, s.to
	if a.X < r.X && b.X < r.X || a.X > right && b.X > right || a.Y < r.Y && b.Y < r.Y || a.Y > bottom && b.Y > bottom {
		return 0, 0, false
	}
	enter, leave = 0, 1
	clip := func(start, run, low, high float64) {
		if run != 0 {
			p, q := (low-start)/run, (high-start)/run
			enter, leave = max(enter, min(p, q)), min(leave, max(p, q))
		}
	}
	clip(a.X, b.X-a.X, r.X, right)
	clip(a.Y, b.Y-a.Y, r.Y, bottom)
	return enter, leave, enter < leave
}

// crossings gives where the edges of a polygon cross a line, in no order. The line is that on which the
// distance in the direction across is level; the results are distances square to that direction.
func crossings(found []float64, polygon []point, across point, level float64) []float64 {
	previous := polygon[len(polygon)-1]
	for _, p := range polygon {
		if a, b := dot(previous, across)-level, dot(p, across)-level; (a < 0) != (b < 0) {
			from, to := dot(previous, square(across)), dot(p, square(across))
			found = append(found, from+(to-from)*a/(a-b))
		}
		previous = p
	}
	return found
}

func inside(polygon []point, p point) bool {
	var buffer [8]float64
	in := false
	for _, y := range crossings(buffer[:0], polygon, point{X: 1}, p.X) {
		in = in != (y < p.Y)
	}
	return in
}
