package joint

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func (j splice) drawFillets(s *sheet.Sheet, w plate.Welded, placing plate.Placing) {
	if !s.Working() {
		return
	}
	j.plates = [2]float64{j.thinner(), j.thicker()} // the welded edges are the thinner plate's, so it lies on top
	sp := j.span(placing.Overlap)
	welds, plates := w.Draw(placing), j.outlines(sp, j.width)
	section, low, high := j.layers(sp)
	bead := func(x, y, toward, up float64) record.Shape {
		return record.Path{Closed: true, Style: record.Solid, Points: []record.Point{{X: x, Y: y}, {X: x + toward*w.Size, Y: y}, {X: x, Y: y + up*w.Size}}}
	}
	var beads []record.Shape
	if j.covers() == 0 {
		beads = []record.Shape{bead(0, 0, -1, 1), bead(sp.overlap, 0, 1, -1)}[:w.Welds.Ends]
		if ledge := 2 * w.Size; !w.Welds.NoSides {
			plates = slices.Insert(plates, 0, record.Shape(plate.Box(sp.left, -ledge, sp.overlap, j.width+ledge, record.Behind)))
		}
	} else {
		// A cover's welds are laid out from its own end, which is the left one in the plan.
		shift := func(p record.Point) record.Point { return record.Point{X: p.X - sp.overlap, Y: p.Y + j.ledge()} }
		welds = append(moved(welds, shift), mirrored(moved(w.Beads(placing), shift))...)
		welds = append(welds, j.overall(sp, 1)...)
		beads = []record.Shape{bead(sp.overlap, high-j.cover, 1, 1), bead(sp.overlap, low+j.cover, 1, -1)}[:w.Welds.Ends*j.covers()]
		beads = append(beads, mirrored(beads)...)
	}
	opening(s, "Plan; weld lengths are effective", append(plates, welds...))
	opening(s, j.sectionCaption(), append(section, beads...))
}

func (j splice) drawButt(s *sheet.Sheet, length float64) {
	if !s.Working() {
		return
	}
	w, sp := j.Connection.Welds, j.span(max(0.4*j.width, taperSlope*(j.thicker()-j.thinner())))
	groove := j.groove()
	from := (j.width - length) / 2
	symbol := record.Weld{At: record.Point{Y: from + length}, Side: record.Above, Kind: w.Groove.Shape, BothSides: w.Groove.Double, Site: w.Site,
		Length: unit.MM.Print(length, unit.Digits).Number}
	opening(s, "Plan", slices.Concat(j.outlines(sp, j.width), j.overall(sp, 0),
		[]record.Shape{plate.Box(-groove.Points[0].X, from, groove.Points[0].X, from+length, record.Solid), symbol}))
	section, _, _ := j.layers(sp)
	caption := "Section; " + grooveName(w)
	if j.tapered() {
		j.taper(section, sp)
		caption += ", the thicker plate tapered at 1 in 5"
	}
	opening(s, caption, append(section, groove))
}

// taper redraws the thicker of the two plates that open a section.
func (j splice) taper(section []record.Shape, sp span) {
	at, far, run := 1, sp.right, taperSlope*(j.thicker()-j.thinner())
	if j.plates[1] > j.plates[0] {
		at, far, run = 0, sp.left, -run
	}
	section[at] = record.Path{Closed: true, Style: record.Steel,
		Points: []record.Point{{}, {X: far}, {X: far, Y: j.thicker()}, {X: run, Y: j.thicker()}, {Y: j.thinner()}}}
}

// groove is the weld metal of a butt weld in section, starting from its top right corner.
func (j splice) groove() record.Path {
	g, t := j.Connection.Welds.Groove, j.thinner()
	// One side of a single groove, from its face down to its root, in thicknesses.
	square, cut := []record.Point{{X: 0.08, Y: 1}, {X: 0.08}}, []record.Point{{X: 0.6, Y: 1}, {X: 0.08, Y: 0.1}, {X: 0.08}}
	if g.Shape == "U" || g.Shape == "J" {
		cut = []record.Point{{X: 0.45, Y: 1}, {X: 0.35, Y: 0.35}, {X: 0.25, Y: 0.2}, {X: 0.08, Y: 0.15}, {X: 0.08}}
	}
	right, left := cut, cut
	if g.Shape == "square" {
		right = square
	}
	if g.Shape != "V" && g.Shape != "U" {
		left = square
	}
	side := func(points []record.Point, sign float64) (placed []record.Point) {
		for _, p := range points {
			placed = append(placed, record.Point{X: sign * p.X * t, Y: p.Y * t})
		}
		if !g.Double {
			return placed
		}
		for i := range placed {
			placed[i] = record.Point{X: placed[i].X * 0.6, Y: (t + placed[i].Y) / 2}
		}
		for _, p := range slices.Backward(slices.Clone(placed)) {
			placed = append(placed, record.Point{X: p.X, Y: t - p.Y})
		}
		return placed
	}
	back := side(left, -1)
	slices.Reverse(back)
	return record.Path{Closed: true, Style: record.Solid, Points: append(side(right, 1), back...)}
}
