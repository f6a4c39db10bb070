package section

import (
	"fmt"
	"slices"
)

// overlapAllowed, in mm, lets parts touch whose offsets were worked out from
// a handbook's rounded centroid distances.
const overlapAllowed = 0.5

func refuseOverlap(parts []Part) error {
	outlines := make([][]Loop, len(parts))
	for i, p := range parts {
		outlines[i] = p.outline()
		for j, earlier := range parts[:i] {
			if depth := penetration(outlines[j], outlines[i]); depth > overlapAllowed {
				return fmt.Errorf("part %d (%s) overlaps part %d (%s) by about %.1f mm; offsets are those of each part's centroid",
					i+1, p.Section.Name, j+1, earlier.Section.Name, depth)
			}
		}
	}
	return nil
}

// penetration estimates how deeply two regions cut into each other: the area
// they share, found in horizontal strips, over its greater extent.
func penetration(a, b []Loop) float64 {
	const stripsPerBand = 8
	levels := commonLevels(a, b)
	var area, height, width float64
	for i := 1; i < len(levels); i++ {
		strip := mul(levels[i]-levels[i-1], 1.0/stripsPerBand)
		for k := range stripsPerBand {
			level := levels[i-1] + mul(strip, float64(k)+0.5)
			if shared := sharedLength(crossings(a, level), crossings(b, level)); shared > sameLevel {
				area += mul(shared, strip)
				height += strip
				width = max(width, shared)
			}
		}
	}
	if area == 0 {
		return 0
	}
	return area / max(height, width)
}

// commonLevels returns, in order, the levels of all vertices that lie in the box both regions share.
func commonLevels(a, b []Loop) []float64 {
	lowA, highA := bounds(a)
	lowB, highB := bounds(b)
	if lowA.X >= highB.X || lowB.X >= highA.X {
		return nil
	}
	var levels []float64
	for _, loop := range slices.Concat(a, b) {
		for _, p := range loop.Points {
			if p.Y >= max(lowA.Y, lowB.Y) && p.Y <= min(highA.Y, highB.Y) {
				levels = append(levels, p.Y)
			}
		}
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// crossings returns, in order, where a level enters and leaves a region.
func crossings(loops []Loop, level float64) []float64 {
	var xs []float64
	for _, loop := range loops {
		p := loop.Points[len(loop.Points)-1]
		for _, q := range loop.Points {
			if (p.Y > level) != (q.Y > level) {
				xs = append(xs, crossing(p, q, level))
			}
			p = q
		}
	}
	slices.Sort(xs)
	return xs
}

func sharedLength(a, b []float64) (length float64) {
	for i := 1; i < len(a); i += 2 {
		for j := 1; j < len(b); j += 2 {
			length += max(0, min(a[i], b[j])-max(a[i-1], b[j-1]))
		}
	}
	return length
}
