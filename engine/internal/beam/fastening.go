package beam

import (
	"cmp"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// fastening is what holds the plates to the flanges, or the flanges to the web.
type fastening struct {
	welds    *design.Welds
	fillet   connection.Fillet // its size is zero until it is settled
	strength float64           // of one fastener, or of a unit length of weld

	fastener              *connection.Fastener
	gauge, stagger, pitch float64
	limits                connection.Limits
}

// lines is the number of lines of fasteners in a flange: one on each side of the web.
const lines = 2

var (
	holesAcross   = sheet.Define("n_h", "max(2 - p_s^2 / (4 * g * d_h), 1)", unit.None, "Holes that count in a flange, on the worst path", sheet.NoClause)
	netFlangeArea = sheet.Define("A_nf", "A_gf - n_h * d_h * t_F", unit.MM2, "Net area of the tension flange", sheet.NoClause)
	fastenerFlow  = sheet.Define("V_w", "2 * R * I_z / (p * Q_f)", unit.KN, "Shear that the two lines allow", sheet.Practice)
	pitchNeeded   = sheet.Define("s_req", "2 * R * I_z / (V * Q_f)", unit.MM, "Pitch that the shear needs, in each line", sheet.Practice)
	weldFlow      = sheet.Define("V_w", "2 * q_w * I_z / Q_f", unit.KN, "Shear that two fillets allow", sheet.Practice)

	flowCheck = sheet.Strength("plates.shear_flow", "V <= V_w", "Shear flow", sheet.Practice)
)

func (c *checker) holed() bool { return c.fastening != nil && c.fastening.fastener != nil }

func (c *checker) admitConnection(s *sheet.Sheet) {
	key := connection.KeyOf(c.Connection)
	switch {
	case c.Connection == design.Connection{}, c.plated(), c.AutoCover:
	case c.core.Shape != section.WeldedI:
		s.Refuse(key, key+" apply only to a plated or a welded section, and "+c.sec.Name+" is neither", "remove them, or add cover = auto")
	case key != "welds":
		s.Refuse(key, "the flanges of a welded I-section are held by welds", "write welds { size = auto }")
	}
}

// pack gives the least and the greatest size among the plates and the flanges that they lie on.
type pack struct{ narrowest, widest, flange, plate, grip float64 }

func (c *checker) pack() pack {
	p := pack{narrowest: math.Inf(1), flange: math.Inf(1), plate: math.Inf(1)}
	for _, f := range bothFlanges {
		own := bending.FlangeOf(c.core, f == top)
		for _, cover := range bending.Covers(c.sec, f == top) {
			p.narrowest, p.widest = min(p.narrowest, own.Width, cover.Section.D), max(p.widest, cover.Section.D)
			p.flange, p.plate = min(p.flange, own.Thickness), min(p.plate, cover.Section.Tw)
			p.grip = max(p.grip, bending.FlangeOf(c.sec, f == top).Thickness)
		}
	}
	return p
}

// drill settles the kind of fastening and, for bolts or rivets, the holes that they leave in a flange.
func (c *checker) drill(s *sheet.Sheet) {
	drilled := c.plated() && (c.Connection.Bolts != nil || c.Connection.Rivets != nil)
	welded := c.core.Shape == section.WeldedI
	switch {
	case drilled:
		c.fastening = &fastening{}
		c.setOut(s)
	case c.Connection.Welds != nil && (welded || c.plated()):
		c.fastening = &fastening{welds: c.Connection.Welds}
	case c.plated() && (c.AutoCover || c.Curtail):
		c.fastening = &fastening{welds: &design.Welds{}}
	case c.plated():
		s.NotChecked("The fastening of the plates, which is taken to need no holes (give welds, bolts or rivets)")
	}
	if welded && (c.fastening == nil || drilled) {
		s.NotChecked("The welds between the flanges and the web")
	}
}

// setOut shows the fasteners' size and lines, and leaves d_h and n_h on the sheet.
func (c *checker) setOut(outer *sheet.Sheet) {
	s, g, p := outer.Scope(), c.fastening, c.pack()
	s.Heading("Holes in the flanges")
	// The heads must clear the fillets, and each line then needs its distance from the toe.
	web := c.core.Tw + 2*c.core.R1
	f := connection.NewFastener(s, c.Connection, connection.Sizing{Thickness: min(p.flange, p.plate), Edge: (p.narrowest - web) * 3 / 8})
	g.fastener, g.gauge, g.stagger, g.pitch = &f, f.Layout.Gauge, f.Layout.Stagger, f.Layout.Pitch
	if g.pitch > 0 && g.stagger >= g.pitch {
		s.Refuse(f.Key+".stagger", "the stagger must be less than the pitch", "half the pitch is usual")
	} else if g.pitch > 0 {
		g.stagger = min(g.stagger, g.pitch-g.stagger)
	}
	if g.gauge == 0 {
		g.gauge = max(min(connection.RoundDown(p.narrowest-2*f.Limits(s, c.spacing()).LeastEdge), 140), connection.RoundUp(web+f.Hole))
		s.Choose("g", g.gauge, unit.MM, "Gauge between the two lines")
		s.Input(design.Chosen, f.Key+".gauge", "Gauge", unit.MM.Format(g.gauge))
	} else {
		s.Given("g", g.gauge, unit.MM, "Gauge between the two lines")
	}
	if g.gauge+f.Hole >= p.narrowest {
		s.Refuse(f.Key+".gauge", "two lines of holes "+unit.MM.Format(g.gauge)+" apart do not fit in a width of "+unit.MM.Format(p.narrowest),
			"use a smaller gauge or fastener, or a wider flange")
	}
	s.Require(g.gauge-f.Hole >= web, f.Key+".web_clearance", "Holes clear of the web", sheet.Practice,
		"Make the gauge at least "+unit.MM.Format(math.Ceil(web+f.Hole))+".")
	if g.limits = f.Limits(s, c.spacing()); g.stagger == 0 {
		s.Given("n_h", lines, unit.None, "Holes across a flange")
	} else {
		s.Given("p_s", g.stagger, unit.MM, "Stagger")
		s.Evaluate(holesAcross)
	}
	outer.Bind("d_h", f.Hole, unit.MM)
	outer.Bind("n_h", s.Value("n_h"), unit.None)
}

// spacing is how the fasteners stand. Either flange may come to be compressed, so both are spaced for it.
func (c *checker) spacing() connection.Spacing {
	g, p := c.fastening, c.pack()
	return connection.Spacing{
		Outer: min(p.flange, p.plate), Compression: true, Staggered: g.stagger > 0 && 2*g.stagger == g.fastener.Layout.Pitch && g.gauge <= 75,
		Closest: min(g.pitch, math.Hypot(g.gauge, g.stagger)), Widest: g.gauge, Pitch: g.pitch, EdgePitch: g.pitch,
		Edge: (p.narrowest - g.gauge) / 2,
	}
}

// netFlange works out A_gf and A_nf, and reports whether the tension flange has holes.
func (c *checker) netFlange(s *sheet.Sheet, b bending.Bent) bool {
	// The holes for a plate that has stopped run on into the flange beyond its theoretical end.
	if !c.holed() || len(bending.Covers(c.sec, b.Hogging)) == 0 {
		return false
	}
	_, stretched := b.Flanges()
	s.Given("A_gf", stretched.Area, unit.MM2, "Gross area of the tension flange, with its plates")
	s.Given("t_F", stretched.Thickness, unit.MM, "Its whole thickness")
	s.Evaluate(netFlangeArea)
	return true
}

// fasten checks the fasteners or welds for the shear that flows between the parts, choosing their pitch
// or size if that was left open. No stress is raised for wind.
func (c *checker) fasten(s *sheet.Sheet) {
	if c.fastening == nil {
		return
	}
	s = s.Scope()
	web := !c.holed() && c.core.Shape == section.WeldedI
	s.Heading(pick(web, "Welds of the flanges", "Fastening of the plates"))
	sec := slices.MaxFunc(c.sections(), func(a, b *section.Section) int {
		return cmp.Compare(firstMoment(a, web)/a.Iz, firstMoment(b, web)/b.Iz)
	})
	if sec != c.sec {
		s.Say(sheet.NoClause, "The shear flow is greatest in the curtailed section, %s.", sec.Name)
		profile.Show(s, sec, "I_z")
	}
	s.Given("Q_f", firstMoment(sec, web), unit.MM3, pick(web, "First moment of a flange about the centroid", "First moment of one flange's plates about the centroid"))
	a := slices.MaxFunc(c.forces.shears(), func(a, b action) int { return cmp.Compare(a.shear, b.shear) })
	c.putShear(s, a)
	if c.holed() {
		c.rivet(s, a)
	} else {
		c.weld(s)
	}
	s.Publish("V_w", "s_req", "t_t", "q_w")
}

// firstMoment is the greater first moment of one flange's plates, with or without the flange itself.
func firstMoment(sec *section.Section, withFlange bool) (greater float64) {
	for _, f := range bothFlanges {
		whole, plates := bending.FlangeOf(sec, f == top), 0.0
		for _, cover := range bending.Covers(sec, f == top) {
			plates += float64(cover.Section.A * math.Abs(cover.Up))
		}
		greater = max(greater, pick(withFlange, whole.Area*math.Abs(whole.Level), plates))
	}
	return greater
}

func (c *checker) rivet(s *sheet.Sheet, a action) {
	g, p := c.fastening, c.pack()
	f := g.fastener
	if c.Code == design.IS800_2007 && p.grip > 5*f.Diameter && p.grip > p.flange+p.plate {
		s.Refuse(f.Key+".size", "a grip of "+unit.MM.Format(p.grip)+" through several plates is over five diameters, which is not covered", "use a larger size")
	}
	s.Bind("d", f.Diameter, unit.MM)
	s.Bind("g", g.gauge, unit.MM)
	show(s, "t_f", p.flange, unit.MM, "Thickness of the flange")
	s.Given("t_p", p.plate, unit.MM, "Thickness of a plate")
	flow := func(s *sheet.Sheet) {
		g.strength = f.Value(s, connection.Seat{Plies: []string{"t_f", "t_p"}, Pitch: g.pitch})
		if !c.unloaded && a.shear > 0 {
			s.Evaluate(pitchNeeded.With("R", f.Symbol()))
		}
		s.Evaluate(fastenerFlow.With("R", f.Symbol()))
		s.Check(flowCheck.As("plates.shear_flow", f.Label("pitch")).Remedy("Close up the pitch to $s_req$, or use larger fasteners."))
	}
	if f.Layout.Pitch == 0 && !c.rating {
		least := max(g.limits.Pitch, 2*g.stagger)
		for g.pitch = max(connection.RoundDown(g.limits.GreatestPitch), least); g.pitch-5 >= least; g.pitch -= 5 {
			if s.Passes(func(trial *sheet.Sheet) { trial.Bind("p", g.pitch, unit.MM); flow(trial) }) {
				break
			}
		}
		s.Choose("p", g.pitch, unit.MM, "Pitch in each line: the greatest that passes")
		s.Input(design.Chosen, f.Key+".pitch", "Pitch", unit.MM.Format(g.pitch))
	} else {
		s.Given("p", g.pitch, unit.MM, "Pitch in each line")
	}
	flow(s)
	s.Publish(connection.Results...)
	spacing := c.spacing()
	spacing.FarEdge = (p.widest - g.gauge) / 2
	f.Detail(s, spacing)
}

func (c *checker) weld(s *sheet.Sheet) {
	g, parts := c.fastening, c.weldedParts(s)
	flow := func(s *sheet.Sheet, size float64) {
		g.fillet = connection.NewFillet(s, g.welds, parts, size)
		g.strength = g.fillet.Strength(s, 0, false)
		s.Evaluate(weldFlow)
		s.Check(flowCheck.As("plates.shear_flow", "Flange welds").Remedy("Use larger welds."))
	}
	sizes := []float64{g.fillet.Size}
	if !c.rating {
		sizes = connection.FilletSizes(s, g.welds, parts)
	}
	for len(sizes) > 1 && !s.Passes(func(trial *sheet.Sheet) { flow(trial, sizes[0]) }) {
		sizes = sizes[1:]
	}
	flow(s, sizes[0])
	g.fillet.Detail(s)
}

// weldedParts gives the bounds on a fillet that suits every joint of the section.
func (c *checker) weldedParts(s *sheet.Sheet) connection.Parts {
	parts := connection.Parts{Thinner: math.Inf(1)}
	join := func(a, b float64) { parts.Thinner, parts.Thicker = min(parts.Thinner, a, b), max(parts.Thicker, a, b) }
	edge := func(least *float64, thickness float64) { *least = min(cmp.Or(*least, thickness), thickness) }
	for _, f := range bothFlanges {
		below, rolled := bending.FlangeOf(c.core, f == top), c.core.Shape == section.I
		if !rolled {
			join(c.core.Tw, below.Thickness)
		}
		for _, cover := range bending.Covers(c.sec, f == top) {
			plate := bending.Flange{Width: cover.Section.D, Thickness: cover.Section.Tw}
			join(below.Thickness, plate.Thickness)
			// The fillet lies along the edge of the narrower of the two.
			if plate.Width <= below.Width {
				edge(&parts.Square, plate.Thickness)
			} else {
				edge(pick(rolled, &parts.Round, &parts.Square), below.Thickness)
			}
			if math.Abs(plate.Width-below.Width) < leastLedge {
				s.Warn(sheet.Practice, "A plate is too near in width to what it lies on to leave a ledge for a fillet weld.")
			}
			below, rolled = plate, false
		}
	}
	return parts
}

// leastLedge is the difference in width, both sides together, that leaves room for fillet welds.
const leastLedge = 20
