package beam

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/analysis"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// showAnalysis shows the loads, the combinations, the working of those that govern, and the diagrams.
func (c *checker) showAnalysis(s *sheet.Sheet) {
	s.Basis(record.Assumptions, "Beams are analysed elastically, on supports that do not settle and without shear deformation. "+
		"Positions are measured from the left end.")
	if len(c.loading.carried) > 0 {
		s.Table(c.carriedTable)
	}
	if len(c.layers) > 0 {
		s.Say(sheet.NoClause, "The analysis allows for the stiffness that is lost where plates stop%s.", pick(c.Weightless, "", ", but not for the weight"))
	}
	if slices.ContainsFunc(c.analysed.states, func(st *state) bool { return len(st.envelope.Parts) > 0 }) {
		s.Say(sheet.NoClause, "Live load is placed on or off, span by span, so as to give the worst value of each effect.")
	}
	governing := c.governingStates()
	if len(c.analysed.states) > 2 {
		s.Table(func() record.Table { return c.combinationTable(governing) })
	}
	for _, st := range governing {
		shear := math.Abs(st.shear.Peak(0, c.length).Value)
		if !c.textbook(s.Scope(), st.Combination, expected{momentFormula, "M", st.peak}, expected{shearFormula, "V", shear}) {
			c.showState(s.Scope(), st)
		}
	}
	s.Figure(c.shearDiagram)
	s.Figure(c.momentDiagram)
	s.Table(c.reactionTable)
}

// governingStates lists the combinations that give the greatest moment of either sign, or the greatest shear.
func (c *checker) governingStates() []*state {
	actions := slices.Concat(strongest(c.forces.moments(c.whole(), top), momentOf),
		strongest(c.forces.moments(c.whole(), bottom), momentOf), strongest(c.forces.shears(), shearOf))
	return slices.DeleteFunc(slices.Clone(c.analysed.states), func(st *state) bool {
		return !slices.ContainsFunc(actions, func(a action) bool { return a.combination == st.Name })
	})
}

func numeric(titles ...string) []record.Column {
	columns := make([]record.Column, len(titles))
	for i, title := range titles {
		columns[i] = record.Column{Title: title, Numeric: i > 0}
	}
	return columns
}

func (c *checker) combinationTable(governing []*state) record.Table {
	table := record.Table{Columns: numeric("Combination", "Sagging (kNm)", "Hogging (kNm)", "Shear (kN)")}
	for _, st := range c.analysed.states {
		table.Rows = append(table.Rows, record.Row{Strong: slices.Contains(governing, st), Cells: []string{
			st.Name, number(max(st.moment.Max(0, c.length).Value, 0), unit.KNM), number(max(-st.moment.Min(0, c.length).Value, 0), unit.KNM),
			number(math.Abs(st.shear.Peak(0, c.length).Value), unit.KN),
		}})
	}
	return table
}

func (c *checker) carriedTable() record.Table {
	var places []string
	var forces [][]design.Load
	for _, k := range c.loading.carried {
		places, forces = append(places, k.Name+" at "+metres(k.At)), append(forces, k.forces)
	}
	return loads.CaseTable("Reactions carried, unfactored", "From", places, forces)
}

func (c *checker) reactionTable() record.Table {
	var places []string
	var forces [][]design.Load
	for i, support := range c.supports {
		places, forces = append(places, fmt.Sprintf("%d, at %s", i+1, metres(support.At))), append(forces, c.reactions(i))
	}
	caption := "Forces on the supports, unfactored, downward positive"
	if slices.Contains(loads.Cases(forces...), handover.Uplift) {
		caption += "; live load gives its greatest and, as uplift, its least"
	}
	return loads.CaseTable(caption, "Support", places, forces)
}

// showState gives the governing values of a combination and, for the pattern with the greatest moment,
// the reactions and their equilibrium with the loads.
func (c *checker) showState(s *sheet.Sheet, st *state) {
	s.Table(func() record.Table { return c.peakTable(st) })
	peak := st.moment.Peak(0, c.length)
	result := st.envelope.Under(peak.Pattern)
	if len(peak.Pattern) > 0 {
		s.Say(sheet.NoClause, "Equilibrium, with live load on %s:", loadedParts(st.envelope, peak.Pattern))
	}
	var forces, moments []string
	for i, r := range result.Reactions {
		n := strconv.Itoa(i + 1)
		s.Analysed("F_"+n, r.Force, unit.KN, "Reaction at "+metres(r.At))
		forces = append(forces, "F_"+n)
		if r.At > 0 {
			s.Bind("x_"+n, r.At, unit.M)
			moments = append(moments, "F_"+n+" * x_"+n)
		}
		if c.supports[i].Fixed {
			s.Analysed("M_f"+n, -r.Moment, unit.KNM, "Fixing moment there, anticlockwise")
			moments = append(moments, "M_f"+n)
		}
	}
	balance := result.Equilibrium()
	s.Evaluate(sheet.Compose("F_sum", strings.Join(forces, " + "), unit.KN, "Sum of the reactions: equals the load, "+unit.KN.Format(clean(balance.Load)), sheet.NoClause))
	s.Evaluate(sheet.Compose("M_sum", strings.Join(moments, " + "), unit.KNM,
		"Moment of the reactions about the left end: equals that of the loads, "+unit.KNM.Format(clean(balance.LoadMoment)), sheet.NoClause))
}

// clean drops what rounding leaves of loads that cancel.
func clean(x float64) float64 { return pick(math.Abs(x) < 1e-4, 0, x) }

// peakTable lists the greatest values in each span and cantilever.
func (c *checker) peakTable(st *state) record.Table {
	patterned := len(st.envelope.Parts) > 0
	table := record.Table{Caption: "Greatest values under " + st.Name, Columns: numeric("Effect", "Value", "At (m)")}
	if patterned {
		table.Columns = append(table.Columns, record.Column{Title: "Live load on"})
	}
	add := func(effect string, e analysis.Extreme, in unit.Unit) {
		cells := []string{effect, in.Format(math.Abs(e.Value)), number(e.X, unit.M)}
		if patterned {
			cells = append(cells, loadedParts(st.envelope, e.Pattern))
		}
		if !slices.ContainsFunc(table.Rows, func(r record.Row) bool { return slices.Equal(r.Cells, cells) }) {
			table.Rows = append(table.Rows, record.Row{Cells: cells})
		}
	}
	for _, region := range c.regions {
		if e := st.moment.Max(region.From, region.To); e.Value > 0 {
			add(top.moment(), e, unit.KNM)
		}
		if e := st.moment.Min(region.From, region.To); e.Value < 0 {
			add(bottom.moment(), e, unit.KNM)
		}
	}
	add("Shear", st.shear.Peak(0, c.length), unit.KN)
	return table
}

func loadedParts(e analysis.Envelope, pattern analysis.Pattern) string {
	var on []interval
	for i, part := range e.Parts {
		if pattern[i] {
			on = append(on, part.Interval)
		}
	}
	var words []string
	for _, in := range merged(on) {
		words = append(words, pick(lengthOf(in) > 0, stretch(in), "the support at "+metres(in.From)))
	}
	return cmp.Or(strings.Join(words, " and "), "no span")
}
