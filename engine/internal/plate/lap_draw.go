package plate

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Draw shows the welds of a lap, with their symbols, and the dimensions that place them. The end weld lies
// at x = 0, and a second one, on the far face, at the end of the overlap.
func (w Welded) Draw(p Placing) []record.Shape {
	shapes := w.Beads(p)
	fillet := func(x, y float64, side record.Side, length float64) {
		shapes = append(shapes, record.Weld{At: record.Point{X: x, Y: y}, Side: side, Kind: "fillet", Site: w.Welds.Site,
			Size: number(unit.MM, w.Size), Length: number(unit.MM, length)})
	}
	if !w.Welds.NoSides {
		fillet(0.75*w.Toe, w.Width+w.Size, record.Above, w.Toe)
		fillet(w.Heel/2, -w.Size, record.Below, w.Heel)
	}
	if w.Welds.Ends > 0 {
		fillet(-w.Size, w.Width, record.Above, w.Width-float64(w.Slots.Count)*w.Slots.Width)
	}
	if w.Welds.Ends == 2 {
		fillet(p.Overlap+w.Size, 0, record.Below, w.Width)
	}
	along, across := []float64{0, p.Overlap}, []float64{0, w.Width}
	for i, y := range w.abreast(w.Slots.Count, w.Slots.Width) {
		along, across = append(along, w.Slots.Length), append(across, y, y+w.Slots.Width)
		if i == 0 {
			fillet(w.Slots.Length, y+w.Slots.Width, record.Above, w.Slots.Length)
		}
	}
	for i, plug := range w.plugs(p) {
		near, far := plug.Points[0], plug.Points[2]
		along, across = append(along, near.X, far.X), append(across, near.Y, far.Y)
		if i == 0 {
			shapes = append(shapes, record.Weld{At: far, Side: record.Above, Kind: "plug", Site: w.Welds.Site,
				Size: number(unit.MM, w.Plugs.Width), Length: number(unit.MM, w.Plugs.Length)})
		}
	}
	for i, y := range across[2:] {
		across[2+i] = math.Round(y)
	}
	return slices.Concat(shapes, Chain(distinct(along), 0, record.Below), Chain(distinct(across), 0, record.Left))
}

// Beads draws the weld metal of a lap, and its slots.
func (w Welded) Beads(p Placing) []record.Shape {
	var shapes []record.Shape
	if !w.Welds.NoSides {
		shapes = append(shapes, Box(0, -w.Size, w.Heel, 0, record.Solid), Box(0, w.Width, w.Toe, w.Width+w.Size, record.Solid))
	}
	from := 0.0
	endWeld := func(to float64) {
		if w.Welds.Ends > 0 {
			shapes = append(shapes, Box(-w.Size, from, 0, to, record.Solid))
		}
	}
	for _, y := range w.abreast(w.Slots.Count, w.Slots.Width) {
		top := y + w.Slots.Width
		endWeld(y)
		from = top
		shapes = append(shapes, Box(0, y, w.Slots.Length, top, record.Void),
			Box(0, y, w.Slots.Length, y+w.Size, record.Solid), Box(0, top-w.Size, w.Slots.Length, top, record.Solid))
	}
	endWeld(w.Width)
	if w.Welds.Ends == 2 {
		shapes = append(shapes, Box(p.Overlap, 0, p.Overlap+w.Size, w.Width, record.Hidden))
	}
	for _, plug := range w.plugs(p) {
		shapes = append(shapes, plug)
	}
	return shapes
}

// abreast spaces openings evenly over the flat width, and gives the near side of each.
func (w Welded) abreast(count int, width float64) []float64 {
	clear := (w.flatWidth() - float64(count)*width) / float64(count+1)
	sides := make([]float64, count)
	for i := range sides {
		if sides[i] = w.Near.Thickness + clear + float64(i)*(width+clear); 2*i >= count {
			sides[i] += w.Middle.Thickness
		}
	}
	return sides
}

func (w Welded) plugs(p Placing) []record.Path {
	plugs := make([]record.Path, w.Plugs.Count)
	for i := range plugs {
		x := w.Slots.Length + p.margin + float64(i/p.abreast)*(w.Plugs.Length+p.margin)
		y := w.abreast(p.abreast, w.Plugs.Width)[i%p.abreast]
		plugs[i] = Box(x, y, x+w.Plugs.Length, y+w.Plugs.Width, record.Solid)
	}
	return plugs
}
