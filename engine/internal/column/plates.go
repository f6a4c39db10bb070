package column

import (
	"math"

	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// batten is a batten or a tie plate, with one line of fasteners or one fillet weld on each flange.
type batten struct {
	depth, thickness, length float64
	count                    int // of fasteners in a line
	pitch, end               float64
	weld                     float64
}

var (
	plateShearStress   = sheet.Define("tau", "V_b / (D_b * t)", unit.MPa, "Average shear stress", sheet.NoClause)
	plateBendingStress = sheet.Define("f_b", "6 * M_b / (t * D_b^2)", unit.MPa, "Bending stress", sheet.NoClause)
	plateShearLimit    = sheet.Define("tau_d", "f_y / (sqrt(3) * gamma_m0)", unit.MPa, "Design shear stress", is800_2007.BattenClause)
	plateBendingLimit  = sheet.Define("f_d", "f_y / gamma_m0", unit.MPa, "Design bending stress", is800_2007.BattenClause)
	fastenedDepth      = sheet.Define("d_e", "(n - 1) * p", unit.MM, "Effective depth, between the outer fasteners", sheet.NoClause)
	outerFastener      = sheet.Define("F_b", "sqrt((V_b / n)^2 + (6 * M_b / (n * (n + 1) * p))^2)", unit.KN, "Force on an outer fastener", sheet.Practice)
	weldFlow           = sheet.Define("q", "sqrt((V_b / D_b)^2 + (6 * M_b / D_b^2)^2)", unit.NPerMM, "Force per length at the end of the weld", sheet.Practice)

	plateDeep      = sheet.Detailing("", "d_e >= d_min", "", is800_2007.BattenClause)
	plateThick     = sheet.Detailing("", "t >= t_min", "", is800_2007.BattenClause)
	plateLaps      = sheet.Detailing("", "l_min <= B_f", "", sheet.NoClause).Remedy("Use thinner plates.")
	plateWithstand = sheet.Strength("", "x <= limit", "", is800_2007.BattenClause)
)

// moreFasteners is how many beyond the fewest are tried in a line, and deeperWelds how many steps of depth.
const moreFasteners, deeperWelds, depthStep = 8, 8, 25.0

// design settles a plate and checks it, from V_t, C, S, h and B_f.
func (b battening) design(s *sheet.Sheet) batten {
	s = s.Scope()
	s.Given("N", 2, unit.None, "Number of faces")
	s.Evaluate(b.rule(is800_2007.BattenShear))
	s.Evaluate(b.rule(is800_2007.BattenMoment))
	depth := is800_2007.MiddleBattenDepth
	if b.atEnd {
		depth = is800_2007.EndBattenDepth
	}
	least, thinnest := s.Evaluate(b.rule(depth)), s.Evaluate(b.rule(is800_2007.BattenThin))
	var candidates []batten
	for _, thickness := range orElse(b.given.Thickness, flatThicknesses...) {
		if thickness >= thinnest || b.given.Thickness > 0 || thickness == flatThicknesses[len(flatThicknesses)-1] {
			candidates = append(candidates, b.plates(s, thickness, least)...)
		}
	}
	loaded := b
	loaded.frame = b.loaded()
	chosen := choose(s, candidates, loaded.check)
	b.check(s, chosen)
	if !b.atEnd {
		s.Publish("V_b", "M_b", "n")
		s.PublishAs("t_batten", "t")
		s.Publish(connection.Results...)
	}
	return chosen
}

// plates lists those of one thickness to try, the shallowest first. least is the least effective depth.
func (b battening) plates(s *sheet.Sheet, thickness, least float64) (all []batten) {
	if b.welds == nil {
		return b.fastenedPlates(s, thickness, least)
	}
	for step := range deeperWelds {
		depth := b.given.Depth
		if depth == 0 {
			depth = connection.RoundUp(least) + float64(step)*depthStep
		} else if step > 0 {
			break
		}
		for _, weld := range b.weldSizes(s, thickness) {
			// The ends lap at least to the middles of the flanges, where the span is measured.
			all = append(all, batten{depth: depth, thickness: thickness, weld: weld, length: connection.RoundUp(max(b.span, b.clear+2*max(4*thickness, 40)))})
		}
	}
	return all
}

func (b battening) fastenedPlates(s *sheet.Sheet, thickness, least float64) (all []batten) {
	limits := b.limits(s, thickness)
	fewest, most := 2, 0
	room := b.given.Depth - 2*limits.End
	if b.given.Depth > 0 {
		if least = room; room <= 0 {
			s.Refuse("battens.depth", "a depth of "+unit.MM.Format(b.given.Depth)+" leaves no room for two fasteners", "use a deeper batten, or depth = auto")
		}
	}
	if given := b.fastener.Layout.Count; given == 1 && !b.atEnd {
		s.Refuse(b.fastener.Key+".count", "one fastener cannot carry the moment of a batten", "use two or more, or count = auto")
	} else if given > 0 && !b.atEnd {
		fewest, most = given, given
	} else {
		fewest = max(fewest, int(math.Ceil(least/connection.RoundDown(limits.GreatestPitch)))+1)
		most = fewest + moreFasteners
	}
	for count := fewest; count <= most; count++ {
		gaps := float64(count - 1)
		pitches := []float64{room / gaps}
		if b.given.Depth == 0 {
			pitches = []float64{max(limits.Pitch, connection.RoundUp(least/gaps))}
			for pitch := pitches[0] + 10; fewest == most && pitch <= limits.GreatestPitch; pitch += 10 {
				pitches = append(pitches, pitch)
			}
		}
		for _, pitch := range pitches {
			all = append(all, batten{depth: gaps*pitch + 2*limits.End, thickness: thickness, length: b.span + 2*limits.End, count: count, pitch: pitch, end: limits.End})
		}
	}
	return all
}

// named gives a check of the plate its id and description.
func (b battening) named(c sheet.Criterion, id, words string) sheet.Criterion {
	if b.atEnd {
		return c.As("tie_plate."+id, "Tie plate "+words)
	}
	return c.As("battens."+id, "Batten "+words)
}

func (b battening) check(s *sheet.Sheet, p batten) {
	depthKey, thicknessKey, what := "depth", "thickness", "Batten"
	if b.atEnd {
		depthKey, thicknessKey, what = "", "", "Tie plate"
	}
	b.showSize(s, "D_b", b.given.Depth, p.depth, unit.MM, depthKey, what+" depth")
	b.showSize(s, "t", b.given.Thickness, p.thickness, unit.MM, thicknessKey, what+" thickness")
	s.Check(b.named(b.criterion(plateThick), "thickness", "thickness"))
	b.showYield(s, p.thickness)
	shear, flexure := b.stressLimits(s)
	s.Evaluate(plateShearStress)
	b.withstands(s, "tau", shear, "shear")
	s.Evaluate(plateBendingStress)
	b.withstands(s, "f_b", flexure, "bending")
	if b.welds != nil {
		b.checkWeld(s, p)
	} else {
		b.checkFasteners(s, p)
	}
}

// stressLimits shows the stresses that a plate may take in shear and in bending, and returns their symbols.
func (b battening) stressLimits(s *sheet.Sheet) (shear, flexure string) {
	if b.limitState() {
		s.Evaluate(plateShearLimit)
		s.Evaluate(plateBendingLimit)
		return "tau_d", "f_d"
	}
	s.Evaluate(is800_1984.AverageShearLimit)
	s.Evaluate(is800_1984.BendingStress)
	return "tau_va", "sigma_bc"
}

func (b battening) withstands(s *sheet.Sheet, action, limit, what string) {
	b.carries(s, action, b.named(plateWithstand, what, what).With("x", action, "limit", limit).Per(compression.Per(s, is800_2007.BattenClause)))
}

func (b battening) checkWeld(s *sheet.Sheet, p batten) {
	s.Check(b.named(b.criterion(plateDeep), "depth", "depth").With("d_e", "D_b"))
	s.Evaluate(b.rule(is800_2007.WeldedLap))
	s.Check(b.named(plateLaps, "lap", "lap"))
	b.fillet(s, p.thickness, p.weld)
	s.Say(sheet.Choice, "Only the weld along the end of the plate is counted. It is returned along both edges.")
	s.Evaluate(weldFlow)
	b.withstands(s, "q", "q_w", "welds")
}

func (b battening) checkFasteners(s *sheet.Sheet, p batten) {
	f := b.fastener
	if f.Layout.Count > 0 && !b.atEnd {
		s.Given("n", float64(p.count), unit.None, "Fasteners on each flange")
	} else {
		s.Choose("n", float64(p.count), unit.None, "Fasteners on each flange")
	}
	s.Choose("p", p.pitch, unit.MM, "Pitch")
	s.Evaluate(fastenedDepth)
	s.Check(b.named(b.criterion(plateDeep), "depth", "depth"))
	// The moment pulls an outer fastener across the flange, so the flange's toe is an end too.
	f.Value(s, connection.Seat{Plies: []string{"t", "t_f"}, End: min(p.end, b.edge), Pitch: p.pitch})
	s.Evaluate(outerFastener)
	b.withstands(s, "F_b", f.Symbol(), "fasteners")
	f.Detail(s, connection.Spacing{Outer: min(p.thickness, b.piece.Tf), Compression: true, Closest: p.pitch, Pitch: p.pitch, Edge: min(p.end, b.edge)})
}

func (b battening) use(s *sheet.Sheet, count int, p batten) {
	if !s.Trial() && count > 0 {
		b.useFlats(s, count, p.depth, p.thickness, p.length, p.count)
	}
}
