package column

import (
	"fmt"
	"math"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// leastBays is how many bays the battens must divide a column into; extraBays is how many more than its
// slenderness needs are tried.
const leastBays, extraBays = 3, 20

var (
	componentBends = sheet.Strength("component.bending", "M_c <= M_dc", "Component between battens", is800_2007.BattenClause).Remedy("Set the battens closer.")
	componentShare = sheet.Define("M_c", "V_t * C / (2 * n_c)", unit.KNM, "Moment in one component", is800_2007.BattenClause)
	battensClear   = sheet.Detailing("battens.clear", "D_b < C", "Battens stand apart", sheet.NoClause).Remedy("Use shallower battens, or lacing.")
)

// batten designs what is left open of the battens, and checks them.
func (f frame) batten(s *sheet.Sheet) {
	s.Heading("Spacing of the battens")
	f.showComponent(s)
	limit := f.rule(is800_2007.ComponentLimit.Per(is800_2007.BattenClause))
	if f.components == 2 {
		limit = limit.With("SR", "SR_z")
	}
	widest := s.Evaluate(limit) * f.piece.RMin
	f.showShear(s)
	var spacings []float64
	for bays, i := max(leastBays, math.Ceil(f.height()/widest)), 0.0; i <= extraBays; i++ {
		spacings = append(spacings, max(connection.RoundDown(f.height()/(bays+i)), 5))
	}
	f.space(s, choose(s, orElse(f.Battens.Spacing, spacings...), f.loaded().space))
	f.checkChord(s)

	s.Heading("Battens")
	b := battening{fixing: f.fix(s, f.Battens.Connection, 0), given: *f.Battens}
	middle := b.design(s)
	s.Bind("D_b", middle.depth, unit.MM)
	s.Check(battensClear)
	end := b.deepened(s, middle)
	s.Publish("V_t", "C", "D_b")
	b.use(s, f.components*max(int(math.Ceil(f.height()/s.Value("C")-1e-9))-1, 0), middle)
	b.use(s, 2*f.components, end)
	s.Figure(func() record.Figure { return b.figure(middle, s.Value("C")) })
}

// space checks the components between battens at some spacing.
func (f frame) space(s *sheet.Sheet, spacing float64) {
	f.showSize(s, "C", f.Battens.Spacing, spacing, unit.MM, "spacing", "Batten spacing")
	s.Check(f.criterion(is800_2007.EnoughBays))
	f.checkComponent(s, "Set the battens closer.")
	if !f.limitState() {
		return
	}
	s = s.Scope()
	s.Given("n_c", float64(f.components), unit.None, "Number of components")
	s.Evaluate(componentShare)
	s.Say(sheet.NoClause, "The moduli that follow are those of one component.")
	bending.SectionStrength(s, bending.Bent{Section: f.piece, Axis: bending.Minor}, f.componentClass(s), "M_dc")
	f.carries(s, "M_c", componentBends)
	s.NotChecked("The local moment in a component together with its axial force")
}

func (f frame) componentClass(s *sheet.Sheet) bending.Classification {
	class := bending.Classification{Class: is800_2007.SemiCompact}
	// One that cannot be classified in bending, as an angle cannot, is held to its elastic strength.
	s.Try(func(trial *sheet.Sheet) {
		class = bending.Classify(trial, bending.Bent{Section: f.piece, Axis: bending.Minor}, "")
	})
	return class
}

// deepened shows the end battens, which differ from the others only in being deeper, and so need no other check.
func (b battening) deepened(s *sheet.Sheet, middle batten) batten {
	s.Heading("End battens")
	s = s.Scope()
	least, end := s.Evaluate(b.rule(is800_2007.EndBattenDepth)), middle
	if b.welds != nil {
		end.depth = max(middle.depth, connection.RoundUp(least))
	} else {
		end.count = max(middle.count, int(math.Ceil(least/middle.pitch-1e-9))+1)
		end.depth += float64(end.count-middle.count) * middle.pitch
		s.Choose("n", float64(end.count), unit.None, "Fasteners on each flange, at the same pitch")
	}
	s.Choose("D_e", end.depth, unit.MM, "Overall depth of an end batten")
	s.Publish("D_e")
	s.Say(compression.Per(s, is800_2007.BattenClause), "The end battens are as thick as the others and no shallower, so they carry the same actions.")
	return end
}

// figure draws one bay of a face.
func (b battening) figure(p batten, spacing float64) record.Figure {
	margin := p.depth * 0.75
	shapes := b.flanges(spacing + 2*margin)
	for _, level := range []float64{margin, margin + spacing} {
		shapes = append(shapes, rectangle(-p.length/2, level-p.depth/2, p.length/2, level+p.depth/2, record.Steel))
		for i := range p.count {
			y := level + p.pitch*(float64(i)-float64(p.count-1)/2)
			for _, side := range []float64{-b.span / 2, b.span / 2} {
				shapes = append(shapes, record.Circle{Centre: record.Point{X: side, Y: y}, Radius: b.fastener.Hole / 2, Style: record.Void})
			}
		}
	}
	at := func(x, y float64) record.Point { return record.Point{X: x * p.length / 2, Y: margin + y} }
	shapes = append(shapes, record.Dimension{From: at(-1, 0), To: at(-1, spacing), Side: record.Left},
		record.Dimension{From: at(1, -p.depth/2), To: at(1, p.depth/2), Side: record.Right})
	return record.Figure{Caption: fmt.Sprintf("Battens %gx%gx%g", p.depth, p.length, p.thickness), Width: record.Medium, Shapes: shapes}
}

// battening is a fixing that carries plates: battens, or the tie plates of lacing.
type battening struct {
	fixing
	given design.Battens
	atEnd bool // the plates are tie plates
}
