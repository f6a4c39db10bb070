package column

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	singleNodes = sheet.Define("C", "2 * S / tan(theta)", unit.MM, "Spacing of nodes on a flange", sheet.NoClause)
	doubleNodes = sheet.Define("C", "S / tan(theta)", unit.MM, "Spacing of nodes on a flange", sheet.NoClause)
	barLength   = sheet.Define("l", "S / sin(theta)", unit.MM, "Length of a bar between its fixings", sheet.NoClause)
	barRatio    = sheet.Define("SR_b", "l_e * sqrt(12) / t", unit.None, "Slenderness of a bar", sheet.NoClause)
	barArea     = sheet.Define("A_b", "b * t", unit.MM2, "Area of a bar", sheet.NoClause)
	barNetArea  = sheet.Define("A_n", "(b - d_h) * t", unit.MM2, "Net area of a bar", sheet.NoClause)
	barFixings  = sheet.Define("n", "max(ceil(F / R), 1)", unit.None, "Fasteners at each end", sheet.NoClause)
	nodeForce   = sheet.Define("F_n", "2 * F * cos(theta)", unit.KN, "Force that two bars put on a node", sheet.NoClause)
	barWeld     = sheet.Define("L_req", "max(F / (2 * q_w), b, l_min)", unit.MM, "Weld needed on each edge, at least the bar's width", sheet.NoClause)
	barRoom     = sheet.Define("L_max", "(B_f - b * cos(theta) / 2) / sin(theta)", unit.MM, "Room on the flange", sheet.NoClause)

	barStands  = sheet.Strength("lacing.compression", "F <= P_d", "Lacing in compression", sheet.NoClause)
	barHolds   = sheet.Strength("lacing.tension", "F <= T_d", "Lacing in tension", sheet.NoClause)
	barIsFixed = sheet.Strength("lacing.fasteners", "F <= n * R", "Lacing fasteners", sheet.NoClause)
	barIsWeld  = sheet.Strength("lacing.welds", "F <= 2 * L_w * q_w", "Lacing welds", sheet.NoClause)
	barFits    = sheet.Detailing("lacing.lap", "L_w <= L_max", "Room for the welds", sheet.NoClause).Remedy("Use larger welds, a narrower bar or a wider flange.")
)

// bar is a lacing bar, and the size of its welds if it has any.
type bar struct{ width, thickness, weld float64 }

// lace designs what is left open of the lacing and its tie plates, and checks them.
func (f frame) lace(s *sheet.Sheet) {
	lacing := f.Lacing
	if lacing.Angle >= math.Pi/2 {
		s.Refuse("lacing.angle", "a bar at "+unit.Deg.Format(lacing.Angle)+" to the column's axis does not lace it", "use 40 deg to 70 deg")
	}
	s.Heading("Lacing")
	f.showComponent(s)
	x := f.fix(s, lacing.Connection, lacing.Width)
	s.Evaluate(f.rule(is800_2007.ComponentLimit))
	angles := orElse(lacing.Angle, unit.Deg.Of(45), unit.Deg.Of(50), unit.Deg.Of(55), unit.Deg.Of(60), unit.Deg.Of(65), unit.Deg.Of(70))
	x.layOut(s, choose(s, angles, x.layOut))
	f.checkChord(s)

	s.Heading("Lacing bars")
	f.showShear(s)
	x.showBarForce(s)
	loaded := x
	loaded.frame = f.loaded()
	chosen, scope := choose(s, x.bars(s), func(trial *sheet.Sheet, b bar) { loaded.checkBar(trial, b) }), s.Scope()
	x.checkBar(scope, chosen)
	if !s.Trial() {
		x.reportBars(scope, chosen)
	}

	s.Heading("Tie plates at the ends")
	s.Say(compression.Per(s, is800_2007.LacingClause), "A tie plate stands at each end of each laced face, and is designed as an end batten.")
	plates := battening{fixing: x, atEnd: true}
	tie := plates.design(s)
	plates.use(s, 2*f.components, tie)
}

func (x fixing) layOut(s *sheet.Sheet, angle float64) {
	x.showSize(s, "theta", x.Lacing.Angle, angle, unit.Deg, "angle", "Lacing angle")
	if x.Lacing.Angle > 0 {
		s.Check(x.criterion(is800_2007.SteepEnough))
		s.Check(x.criterion(is800_2007.FlatEnough))
	}
	if x.Lacing.Double {
		s.Evaluate(doubleNodes)
	} else {
		s.Evaluate(singleNodes)
	}
	x.checkComponent(s, "Use a greater angle, or double lacing.")
}

// showBarForce binds F and the bar's lengths l and l_e.
func (x fixing) showBarForce(s *sheet.Sheet) {
	if x.Lacing.Double {
		s.Given("N", 4, unit.None, "Bars in a cut, on two faces")
	} else {
		s.Given("N", 2, unit.None, "Bars in a cut, on two faces")
	}
	s.Evaluate(is800_2007.LacingForce)
	if x.welds != nil {
		s.Evaluate(barLength.With("S", "S_0"))
	} else {
		s.Evaluate(barLength)
	}
	if x.welds != nil || x.Lacing.Double {
		s.Evaluate(x.rule(is800_2007.ShortenedLacing))
	} else {
		s.LookUp("l_e", s.Value("l"), unit.MM, "Effective length: the whole", compression.Per(s, is800_2007.LacingLengthClause))
	}
}

// bars lists the flats to try, the lightest first.
func (x fixing) bars(s *sheet.Sheet) (all []bar) {
	narrowest := 40.0
	if x.welds == nil {
		narrowest = connection.RoundUp(max(3*x.fastener.Diameter, 2*x.limits(s, usualFlat).LeastEdge))
	}
	for _, thickness := range orElse(x.Lacing.Thickness, flatThicknesses...) {
		for _, weld := range x.weldSizes(s, thickness) {
			for _, width := range orElse(x.Lacing.Width, narrowest, narrowest+10, narrowest+25, narrowest+50) {
				all = append(all, bar{width, thickness, weld})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b bar) int { return cmp.Compare(a.width*a.thickness, b.width*b.thickness) })
	return all
}

func (x fixing) checkBar(s *sheet.Sheet, b bar) {
	x.showSize(s, "b", x.Lacing.Width, b.width, unit.MM, "", "Width of a bar")
	x.showSize(s, "t", x.Lacing.Thickness, b.thickness, unit.MM, "", "Thickness of a bar")
	thinnest := is800_2007.SingleLacingThin
	if x.Lacing.Double {
		thinnest = is800_2007.DoubleLacingThin
	}
	if !x.limitState() {
		thinnest = thinnest.With("l_e", "l")
	}
	s.Evaluate(x.rule(thinnest))
	s.Check(x.criterion(is800_2007.LacingThick))
	s.Evaluate(barRatio)
	s.Check(x.criterion(is800_2007.LacingStocky))
	x.showYield(s, b.thickness)
	s.Evaluate(barArea)
	strength, clause := axialStrength(s, "SR_b", "A_b")
	x.carries(s, "F", barStands.With("P_d", strength).Per(clause))
	if x.welds != nil {
		x.weldBar(s, b)
	} else {
		x.fastenBar(s, b)
	}
}

// axialStrength works out the strength of a solid or built-up piece from the symbols of its slenderness
// ratio and its area. It returns that of the strength, and the authority for it.
func axialStrength(s *sheet.Sheet, slenderness, area string) (string, record.Clause) {
	if s.Item().Code == design.IS800_1984 {
		is800_1984.CompressiveStress(s, "sigma_ac", slenderness, "")
		s.Evaluate(is800_1984.SafeThrust.With("A_e", area))
		return "P_c", is800_1984.CompressionClause
	}
	is800_2007.CompressiveStress(s, is800_2007.CurveC, slenderness, "")
	s.Evaluate(is800_2007.StrutResistance.With("A_e", area))
	return "P_d", is800_2007.LacingClause
}

func (x fixing) fastenBar(s *sheet.Sheet, b bar) {
	f := x.fastener
	s.Check(x.criterion(is800_2007.LacingWide))
	if b.width <= f.Hole {
		s.Refuse("lacing.bar", "the bar is no wider than its holes", "use a bar at least three times as wide as its "+f.Noun()+"s")
	}
	s.Evaluate(barNetArea)
	strength, clause := tensileStrength(s, "A_b", "A_n", false)
	x.carries(s, "F", barHolds.With("T_d", strength).Per(clause))

	limits := x.limits(s, b.thickness)
	seat := connection.Seat{Plies: []string{"t", "t_f"}, End: limits.End}
	several := f.Layout.Count > 1
	if f.Layout.Count == 0 {
		s.Compute(func(trial *sheet.Sheet) { several = trial.Value("F") > f.Value(trial, seat) })
	}
	if several {
		seat.Pitch = limits.Pitch
	}
	f.Value(s, seat)
	if f.Layout.Count > 0 {
		s.Given("n", float64(f.Layout.Count), unit.None, "Fasteners at each end")
	} else {
		s.Evaluate(barFixings.With("R", f.Symbol()))
	}
	x.carries(s, "F", barIsFixed.With("R", f.Symbol()).Per(f.Clause()))
	f.Detail(s, connection.Spacing{End: limits.End, Edge: min(x.edge, b.width/2)})
	if reach := (s.Value("n") - 1) * seat.Pitch * math.Sin(s.Value("theta")) / 2; several && x.edge-reach < limits.LeastEdge {
		s.Warn(sheet.NoClause, "%g %ss in line along a lacing bar do not fit on the flange. Use a gusset, a stronger %[2]s or welds.", s.Value("n"), f.Noun())
	}
}

func (x fixing) weldBar(s *sheet.Sheet, b bar) {
	weld := x.fillet(s, b.thickness, b.weld)
	s.Evaluate(x.rule(is800_2007.WeldedLap))
	s.Choose("L_w", connection.RoundUp(max(s.Evaluate(barWeld), 4*b.weld)), unit.MM, "Effective length on each edge")
	x.carries(s, "F", barIsWeld.Per(weld.Clause()))
	s.Evaluate(barRoom)
	s.Check(barFits)
}

// reportBars publishes, draws and takes off the bars.
func (x fixing) reportBars(s *sheet.Sheet, b bar) {
	name := fmt.Sprintf("flat %gx%g", b.width, b.thickness)
	if x.Lacing.Width == 0 {
		s.Input(design.Chosen, "lacing.bar", "Lacing bar", name)
	}
	s.Publish("V_t", "theta")
	for _, result := range [][2]string{{"F_lacing", "F"}, {"b_lacing", "b"}, {"t_lacing", "t"}, {"C", "C"}} {
		s.PublishAs(result[0], result[1])
	}
	length, fasteners := s.Value("l"), 0
	if x.welds != nil {
		length += 2 * s.Value("L_w")
	} else {
		limits := x.limits(s, b.thickness)
		fasteners = int(s.Value("n"))
		length += 2*limits.End + float64(fasteners-1)*limits.Pitch
		s.Publish("n")
		s.Publish(connection.Results...)
		x.reportSharing(s)
	}
	// There are two bars to each distance between nodes, whether they zigzag or cross.
	count := x.components * int(math.Ceil(2*x.height()/s.Value("C")))
	x.useFlats(s, count, b.width, b.thickness, connection.RoundUp(length), fasteners)
	if x.Lacing.Double {
		s.NotChecked("The joints where lacing bars cross, which their effective length relies on")
	}
	s.Figure(func() record.Figure { return x.lacingFigure(name, b.width, s.Value("C")) })
}

// reportSharing says whether the two bars that meet at a node may be held by the same fasteners.
func (x fixing) reportSharing(s *sheet.Sheet) {
	f := x.fastener
	if f.Layout.Count == 0 {
		s.Input(design.Chosen, f.Key+".count", "Fasteners at each end of a bar", fmt.Sprint(s.Value("n")))
	}
	if s.Evaluate(nodeForce) <= s.Value(f.Symbol()) && s.Value("n") == 1 {
		s.Say(sheet.NoClause, "As $F_n <= %s$, the two bars at a node may share one %s.", f.Symbol(), f.Noun())
	} else {
		s.Warn(sheet.NoClause, "The two lacing bars at a node must not share a %s: each end needs its own.", f.Noun())
	}
}

// lacingFigure draws a length of one face.
func (x fixing) lacingFigure(name string, width, nodes float64) record.Figure {
	side, rise, kind := x.span/2, nodes/2, "Single"
	if x.Lacing.Double {
		rise, kind = nodes, "Double"
	}
	const drawn = 3
	shapes := x.flanges(drawn*rise + 2*width)
	for i := range drawn {
		from := record.Point{X: -side, Y: width + float64(i)*rise}
		if i%2 == 1 {
			from.X = side
		}
		to := record.Point{X: -from.X, Y: from.Y + rise}
		shapes = append(shapes, x.barShapes(from, to, width)...)
		if x.Lacing.Double {
			shapes = append(shapes, x.barShapes(record.Point{X: to.X, Y: from.Y}, record.Point{X: from.X, Y: to.Y}, width)...)
		}
	}
	shapes = append(shapes, record.Dimension{From: record.Point{X: -side, Y: width}, To: record.Point{X: -side, Y: width + nodes}, Side: record.Left})
	return record.Figure{Caption: kind + " lacing, " + name, Width: record.Medium, Shapes: shapes}
}

func (x fixing) barShapes(from, to record.Point, width float64) []record.Shape {
	length := math.Sqrt(float64((to.X-from.X)*(to.X-from.X)) + float64((to.Y-from.Y)*(to.Y-from.Y)))
	dx, dy := (to.X-from.X)/length*width/2, (to.Y-from.Y)/length*width/2
	shapes := []record.Shape{record.Path{Closed: true, Style: record.Steel, Points: []record.Point{
		{X: from.X - dx + dy, Y: from.Y - dy - dx}, {X: to.X + dx + dy, Y: to.Y + dy - dx},
		{X: to.X + dx - dy, Y: to.Y + dy + dx}, {X: from.X - dx - dy, Y: from.Y - dy + dx},
	}}}
	if x.welds != nil {
		return shapes
	}
	radius := x.fastener.Hole / 2
	return append(shapes, record.Circle{Centre: from, Radius: radius, Style: record.Void}, record.Circle{Centre: to, Radius: radius, Style: record.Void})
}
