package figure

import (
	"github.com/steelcalc/steelcalc/engine/record"
)

// supportDepth is how far each symbol reaches from its point, with the hatching of its ground.
var supportDepth = [...]float64{record.Pinned: 12, record.Roller: 14, record.Fixed: 3, record.Guided: 7, record.Restraint: 0}

// supportAt gives how far a support at a point reaches in a direction.
func (d *drawing) supportAt(p, direction point) (depth float64) {
	each(d, func(s record.Support) {
		if d.paper(s.At) == p && dot(outward[s.Side], direction) > 0.9 {
			depth = max(depth, supportDepth[s.Kind])
		}
	})
	return depth
}

func (d *drawing) support(s record.Support) {
	const hatching = 3
	origin, out, first := d.paper(s.At), outward[s.Side], len(d.Paths)
	if s.Side == record.On && s.Kind != record.Restraint {
		out = outward[record.Below]
	}
	at := func(across, depth float64) point { return along(along(origin, square(out), across), out, depth) }
	ground := supportDepth[s.Kind] - hatching
	rollers := func() {
		d.ring(hollow, at(-2.8, ground-1.6), 1.6)
		d.ring(hollow, at(2.8, ground-1.6), 1.6)
	}
	switch s.Kind {
	case record.Restraint:
		for _, arm := range [...]point{{X: 2.3, Y: 2.3}, {X: 2.3, Y: -2.3}} {
			d.stroke(loadPen, along(at(0, 4), arm, -1), along(at(0, 4), arm, 1))
		}
		d.symbol(first)
		return
	case record.Pinned:
		d.polygon(hollow, origin, at(-5.2, ground), at(5.2, ground))
	case record.Roller:
		d.polygon(hollow, origin, at(-5.2, ground-3.2), at(5.2, ground-3.2))
		rollers()
	case record.Guided:
		rollers()
		d.stroke(paints[record.Bar], at(-6, 0), at(6, 0))
	case record.Fixed:
	}
	d.stroke(loadPen, at(-8.5, ground), at(8.5, ground))
	for across := -8.5; across < 6; across += 2.8 {
		d.stroke(finePen, at(across, ground), at(across+hatching, ground+hatching))
	}
	d.symbol(first)
}
