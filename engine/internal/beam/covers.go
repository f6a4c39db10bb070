package beam

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// The plates that cover = auto tries: each width in each thickness, up to three on a flange.
var (
	coverWidths      = []float64{80, 100, 120, 140, 160, 180, 200, 220, 250, 280, 300, 350, 400, 450, 500}
	coverThicknesses = []float64{6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40}
)

const (
	mostCovers = 3
	// weldedStep is how much narrower each welded plate is than the one that it lies on.
	weldedStep = 30
	// densityOfSteel turns an area in mm2 into a mass in kg/m.
	densityOfSteel = 7.85e-3
)

// covering is a rolled section with the same plates on both flanges, or with none.
type covering struct {
	core             *section.Section
	count            int
	width, thickness float64
	step             float64 // by which each plate is narrower than the last
	mass             float64
}

func (k covering) area() float64 {
	n := float64(k.count)
	return n * (k.width - k.step*(n-1)/2) * k.thickness
}

func (k covering) depth() float64 { return k.core.D + float64(2*float64(k.count)*k.thickness) }

func (k covering) section(s *sheet.Sheet) *section.Section {
	if k.count == 0 {
		return k.core
	}
	plates := make([]*section.Section, k.count)
	var faults []error
	for i := range plates {
		plate, err := section.NewFlat(k.width-float64(float64(i)*k.step), k.thickness)
		plates[i], faults = plate, append(faults, err)
	}
	sec, err := section.NewPlated(k.core, plates, plates)
	if err = errors.Join(append(faults, err)...); err != nil {
		s.Refuse("cover", err.Error(), "")
	}
	return sec
}

// coverings lists every covering that fits the depth and can be fastened, the lightest first.
func (m *member) coverings(s *sheet.Sheet) []covering {
	welded := m.Connection.Bolts == nil && m.Connection.Rivets == nil
	var all []covering
	for _, p := range m.Section.Candidates {
		core := p.Piece
		if p.Pair || core.Shape != section.I && core.Shape != section.WeldedI {
			s.Refuse("cover", "cover = auto needs an I-section without plates, and "+lightest.Name(p)+" is not one", "write section = lightest ISMB, or name an I-section")
		}
		all = append(all, covering{core: core, mass: core.MassKgPerM})
		for count := 1; count <= mostCovers; count++ {
			for _, width := range coverWidths {
				for _, thickness := range coverThicknesses {
					k := covering{core: core, count: count, width: width, thickness: thickness, step: pick[float64](welded, weldedStep, 0)}
					k.mass = core.MassKgPerM + float64(2*densityOfSteel*k.area())
					ledge := pick(welded, math.Abs(width-core.B) >= leastLedge, width >= core.B)
					if ledge && width <= 2*core.B && width-k.step*float64(count-1) >= core.B/2 && thickness <= 2.5*core.Tf {
						all = append(all, k)
					}
				}
			}
		}
	}
	if m.MaxDepth > 0 {
		all = slices.DeleteFunc(all, func(k covering) bool { return k.depth() > m.MaxDepth })
	}
	if len(all) == 0 {
		s.Refuse("max_depth", "no section to choose from is within a depth of "+unit.MM.Format(m.MaxDepth), "allow more depth, or choose from another family")
	}
	slices.SortStableFunc(all, func(a, b covering) int { return cmp.Or(cmp.Compare(a.mass, b.mass), cmp.Compare(a.count, b.count)) })
	return all
}

// chooseCovers returns the lightest covering that passes every check or, if none does, a near miss.
func (m *member) chooseCovers(s *sheet.Sheet) *section.Section {
	all := m.coverings(s)
	need := m.roughNeed()
	for _, k := range all {
		if need.share(k) > roughMargin {
			continue
		}
		if sec := k.section(s); s.Passes(func(trial *sheet.Sheet) { m.check(trial, sec) }) {
			m.showChoice(s, k, sec, need, fmt.Sprintf("Of %d rolled sections and sizes of plate, tried in order of mass, %s is the lightest that passes every check.", len(all), sec.Name))
			return sec
		}
	}
	const missesTried = 40
	slices.SortStableFunc(all, func(a, b covering) int { return cmp.Compare(need.share(a), need.share(b)) })
	nearest, best := all[0], sheet.Outcome{}
	for i, k := range all[:min(missesTried, len(all))] {
		if o := s.Try(func(trial *sheet.Sheet) { m.check(trial, k.section(trial)) }); i == 0 || best.Worse(o) {
			nearest, best = k, o
		}
	}
	sec := nearest.section(s)
	m.showChoice(s, nearest, sec, need, "")
	s.Warn(sheet.NoClause, "No section with cover plates passes; a near miss is shown.")
	return sec
}

// roughMargin is how far over its rough capacity a covering may be and still be tried. It covers what the
// rough figures leave out: the relief that own weight, or curtailment in a continuous beam, may give.
const roughMargin = 1.1

// need is what the loads ask of any section, so that hopeless ones need not be built and checked.
type need struct {
	moment, shear, inertia float64
	stress                 float64 // the most that the code allows in bending
	elastic                bool
}

func (m *member) roughNeed() need {
	probe := &checker{member: m, sec: m.Section.Candidates[0].Piece}
	probe.use(m.loading.uniform, m.loading.strength, 0)
	n := need{stress: m.Steel.Fy[0] * pick(m.Code == design.IS800_1984, 0.66, 1/1.1), elastic: m.Code == design.IS800_1984}
	for _, b := range probe.greatestMoments(bothFlanges...) {
		n.moment = max(n.moment, b.moment*pick(b.raised, 0.75, 1))
	}
	for _, a := range probe.forces.shears() {
		n.shear = max(n.shear, a.shear*pick(a.raised, 0.75, 1))
	}
	if d := probe.worstDeflection(m.loading.uniform, m.loading.service, 0); d != nil {
		limit := m.limit(d.region).N
		n.inertia = math.Abs(d.peak.Value) / m.Steel.E * limit / lengthOf(d.region)
	}
	return n
}

// share is a lower bound on a covering's utilisation.
func (n need) share(k covering) float64 {
	arm := (k.core.D + k.depth()) / 2
	inertia := k.core.Iz + k.area()*arm*arm/2
	modulus := pick(n.elastic, 2*inertia/k.depth(), k.core.Zp+k.area()*arm)
	return max(n.moment/(modulus*n.stress), n.inertia/inertia, n.shear/(0.61*n.stress*k.core.D*k.core.Tw))
}

var (
	trialModulus = sheet.Define("Z_req", "M / f_b", unit.MM3, "Modulus needed", sheet.Practice)
	trialPlates  = sheet.Define("A_req", "max(Z_req - Z_r, 0 mm3) / D_r", unit.MM2, "Area of plates on each flange, as a first trial", sheet.Practice)
)

// showChoice gives the first trial that a designer would make, and what the search found.
func (m *member) showChoice(s *sheet.Sheet, k covering, sec *section.Section, n need, found string) {
	if !s.Working() {
		return
	}
	s = s.Scope()
	s.Input(design.Chosen, "cover", "Section and plates", sec.Name)
	s.Heading("Choice of section and plates")
	if k.count > 0 {
		s.Analysed("M", n.moment, unit.KNM, "Greatest moment, own weight aside")
		s.Given("f_b", n.stress, unit.MPa, "Stress in bending, before holes and buckling")
		s.Evaluate(trialModulus)
		s.Given("Z_r", pick(n.elastic, k.core.Ze, k.core.Zp), unit.MM3, pick(n.elastic, "Elastic", "Plastic")+" modulus of "+k.core.Name)
		s.Given("D_r", k.core.D, unit.MM, "Its depth")
		s.Evaluate(trialPlates)
		s.Choose("A_p", k.area(), unit.MM2, "Area provided on each flange")
	} else if found != "" {
		found += " It needs no plates."
	}
	if found != "" {
		s.Say(sheet.NoClause, "%s", found)
	}
}
