package column

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/bending"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// loading is one combination of axial force and moments, and the way up that the section is taken.
type loading struct {
	column
	loads.Combination
	is800_2007.Moments
	tension bool
	hogging bool
}

// aspect is one of the two things checked under axial force with bending.
type aspect uint8

const (
	ofSection aspect = iota
	ofMember
)

// ratios are the values of the interaction equations, by aspect.
type ratios [2]float64

// wanted says which aspects are to be checked.
type wanted [2]bool

var (
	sectionHolds = sheet.Strength("interaction.section", "U_s <= 1", "Section, with bending", sheet.NoClause)
	memberHolds  = sheet.Strength("interaction.member", "U_m <= 1", "Member, with bending", sheet.NoClause)

	greatestMoment = sheet.Define("M", "max(abs(M_1), abs(M_2))", unit.KNM, "Greatest moment", sheet.NoClause)
	momentRatio    = sheet.Define("psi", "M_2 / M_1", unit.None, "Ratio of end moments", sheet.NoClause)
	segmentRatio   = sheet.Define("psi", "1 - (1 - M_2 / M_1) * L_s / L", unit.None, "Ratio of moments between restraints", sheet.NoClause)
)

// checkBending checks the section and the member, each under the combination that is worst for it.
func (c column) checkBending(s *sheet.Sheet, strength string) {
	all := c.loadings()
	found := make([]ratios, len(all))
	var worst [2]int
	for i, l := range all {
		if len(all) > 1 || s.Working() {
			s.Compute(func(trial *sheet.Sheet) { found[i] = l.check(trial, wanted{true, true}) })
		}
		for a := range worst {
			if found[i][a] > found[worst[a]][a] {
				worst[a] = i
			}
		}
	}
	s.Heading("Axial force with bending")
	s.Say(sheet.NoClause, "Forces that act together are checked together. The moment varies in a straight line between the ends, "+
		"and the greatest about each axis is used.")
	if len(c.bent) > 1 {
		s.Table(func() record.Table { return c.tabulate(all, found, worst) })
	}
	most := 0.0
	if c.pushed.Acts {
		most = s.Value("P") / s.Value(strength)
	}
	interaction := 0.0
	for _, i := range slices.Compact(slices.Clone(worst[:])) {
		scope := s.Scope()
		got := all[i].check(scope, wanted{i == worst[ofSection], i == worst[ofMember]})
		if ratio := max(got[ofSection], got[ofMember]); ratio >= interaction {
			interaction = scope.Bind("interaction", ratio, unit.None)
			scope.Publish("interaction", "M_z", "M_y", "M_dz", "M_dy", "lambda_LT", "sigma_bcz", "sigma_bcy")
			if ratio > most && !all[i].tension {
				scope.Publish("P")
			}
		}
	}
	c.checkShear(s)
}

func (c column) loadings() []loading {
	var all []loading
	for _, in := range c.bent {
		l := loading{column: c, Combination: in, Moments: is800_2007.Moments{Z: bends(in, c.Z), Y: bends(in, c.Y)}, tension: in.Total(c.thrust) < 0}
		all = append(all, l)
		// The signs of the moments do not say which flange is in compression.
		if l.hogging = l.Moments.Z && !bending.EqualFlanges(c.sec); l.hogging {
			all = append(all, l)
		}
	}
	return all
}

// mostTabled is how many combinations are tabled in full.
const mostTabled = 40

func (c column) tabulate(all []loading, found []ratios, worst [2]int) record.Table {
	table := record.Table{Columns: []record.Column{{Title: "Combination"}}}
	for _, title := range []string{"$P$ (kN)", "$M_z$ (kNm)", "$M_y$ (kNm)", "Section", "Member"} {
		table.Columns = append(table.Columns, record.Column{Title: title, Numeric: true})
	}
	if len(all) > mostTabled {
		table.Caption = "The combinations that govern"
	}
	for i, l := range all {
		row := record.Row{Cells: []string{l.Combination.Name}, Strong: slices.Contains(worst[:], i)}
		if l.hogging {
			row.Cells[0] += ", the other way up"
		}
		row.Cells = append(row.Cells, unit.KN.Print(l.Total(c.thrust), unit.Digits).Number)
		for _, axis := range bothAxes {
			row.Cells = append(row.Cells, unit.KNM.Print(math.Abs(l.Total(l.greater(axis))), unit.Digits).Number)
		}
		for _, ratio := range found[i] {
			row.Cells = append(row.Cells, sheet.Utilisation(ratio))
		}
		if row.Strong || len(all) <= mostTabled {
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}

// check shows the forces and makes the checks that are wanted.
func (l loading) check(s *sheet.Sheet, want wanted) ratios {
	if s.Working() && len(l.bent) > 1 {
		s.Heading("Under " + l.Combination.Name)
	}
	if l.tension {
		l.Record(s, tension(l.thrust))
	} else {
		l.Record(s, compression.Thrust(l.thrust))
	}
	for _, axis := range l.axes() {
		l.showMoment(s, axis)
	}
	if l.Moments.Z && !bending.EqualFlanges(l.sec) {
		s.Say(sheet.Choice, "The section is not the same either way up, so it is taken the worse way: with its %s in compression.",
			map[bool]string{false: "top", true: "bottom"}[l.hogging])
	}
	if l.limitState() {
		return l.checkLimitState(s, want)
	}
	return l.checkWorkingStress(s, want)
}

// axes lists those that the loading bends the column about.
func (l loading) axes() []compression.Axis {
	return slices.DeleteFunc(slices.Clone(bothAxes), func(axis compression.Axis) bool { return !bends(l.Combination, l.about(axis)) })
}

// showMoment shows the end moments about an axis, and binds the greater to M_z or M_y.
func (l loading) showMoment(s *sheet.Sheet, axis compression.Axis) {
	l.showEndMoments(s, axis)
	s.Evaluate(greatestMoment.As(axis.Of("M")).With("M_1", axis.Of("M")+"t", "M_2", axis.Of("M")+"b").Described("Greatest moment, " + axis.Name(l.Code)))
}

func (l loading) showEndMoments(s *sheet.Sheet, axis compression.Axis) {
	show := func(end, words string, effects []design.Load) {
		action := loads.Action{Symbol: axis.Of("M") + end, Description: "Moment at the " + words + ", " + axis.Name(l.Code), Unit: unit.KNM, Effects: effects}
		if l.Total(effects) == 0 {
			s.Given(action.Symbol, 0, unit.KNM, action.Description)
		} else {
			l.Record(s, action)
		}
	}
	show("t", "top", l.about(axis).Top)
	show("b", "bottom", l.about(axis).Bottom)
}

// greater is the moments at the end where they come to more.
func (l loading) greater(axis compression.Axis) []design.Load {
	if about := l.about(axis); math.Abs(l.Total(about.Bottom)) > math.Abs(l.Total(about.Top)) {
		return about.Bottom
	}
	return l.about(axis).Top
}

func (l loading) bentAbout(axis compression.Axis) bending.Bent {
	if axis == compression.Y {
		return bending.Bent{Section: l.sec, Axis: bending.Minor}
	}
	return bending.Bent{Section: l.sec, Hogging: l.hogging}
}

// momentFactor shows C_m, with a further subscript, for the moments about one axis between the restraints
// about another.
func (l loading) momentFactor(s *sheet.Sheet, subscript string, moments, restraints compression.Axis) {
	larger, smaller := moments.Of("M")+"t", moments.Of("M")+"b"
	if math.Abs(s.Value(smaller)) > math.Abs(s.Value(larger)) {
		larger, smaller = smaller, larger
	}
	ratio := momentRatio
	if l.about(restraints).Length < l.height() {
		s.Given("L", l.height(), unit.MM, "Length of the column")
		ratio = segmentRatio
	}
	s.Evaluate(ratio.As("psi_"+subscript).With("M_1", larger, "M_2", smaller, "L_s", restraints.Of("L")))
	rule := is800_2007.MomentFactor.As("C_m"+subscript).With("psi", "psi_"+subscript)
	if !l.limitState() {
		rule = rule.Per(is800_1984.MomentFactorClause)
	}
	s.Evaluate(rule)
}

// planeFactor shows C_m for bending and buckling about one axis.
func (l loading) planeFactor(s *sheet.Sheet, axis compression.Axis) {
	switch {
	case !l.sways(l.about(axis)):
		l.momentFactor(s, string(axis), axis, axis)
	case l.limitState():
		s.LookUp(axis.Of("C_m"), is800_2007.SwayMomentFactor, unit.None, "Moment factor, with sway", is800_2007.MomentFactorClause)
	default:
		s.LookUp(axis.Of("C_m"), is800_1984.SwayMomentFactor, unit.None, "Moment factor, with sway", is800_1984.MomentFactorClause)
	}
}

var lateralLength = sheet.Define("L_LT", "k_LT * L_y", unit.MM, "Effective length for lateral-torsional buckling", sheet.NoClause)

// showLateralLength binds L_LT.
func (l loading) showLateralLength(s *sheet.Sheet) {
	if l.KLT > 0 {
		s.Given("k_LT", l.KLT, unit.None, "Lateral length factor, as stated")
	} else {
		s.LookUp("k_LT", max(1, factor(l.column.Y)), unit.None, "Lateral length factor: $k_y$, but at least 1", sheet.Choice)
	}
	s.Evaluate(lateralLength)
	s.NotChecked("The restraints about y-y, which are taken to hold the section against twisting too")
}
