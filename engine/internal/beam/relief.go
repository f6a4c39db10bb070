package beam

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// lightDead is the factor of Table 4 on a dead load that steadies or relieves.
const lightDead = 0.9

// warnOfRelief warns where a support must hold the beam down, and where a moment would be greater with less dead load.
func (c *checker) warnOfRelief(s *sheet.Sheet) {
	if c.loading.rated || s.Trial() {
		return
	}
	light := c.analysed.lightened()
	for i, support := range c.supports {
		lift, under := 0.0, ""
		for _, st := range slices.Concat(c.analysed.states, light) {
			if _, least := st.envelope.ReactionForce(i); -least.Value > lift {
				lift, under = -least.Value, st.Name
			}
		}
		if lift > 0 {
			s.Warn(sheet.NoClause, "The support at %s must hold the beam down with %s under %s.", metres(support.At), unit.KN.Format(lift), under)
		}
	}
	const negligible = 0.01
	for _, f := range bothFlanges {
		checked, _ := c.greatestIn(c.analysed.states, f)
		if moment, st := c.greatestIn(light, f); st != nil && moment-checked > negligible*st.peak {
			s.Warn(sheet.Choice, "The dead load lessens the %s, yet has a factor above 1, as Table 4 gives without wind. Under %s that would be %s, not %s. "+
				"If the dead load may be lighter than stated, add that combination.",
				pick(f == top, "sagging moment", "hogging moment"), st.Name, unit.KNM.Format(moment), unit.KNM.Format(checked))
		}
	}
}

// greatestIn is the greatest moment that compresses a flange in any of some states, and that state if there is one.
func (m *member) greatestIn(states []*state, f flange) (moment float64, in *state) {
	for _, st := range states {
		if size := pick(f == top, st.moment.Max(0, m.length).Value, -st.moment.Min(0, m.length).Value); size > moment {
			moment, in = size, st
		}
	}
	return moment, in
}

// lightened is the beam under the code's combinations of dead and imposed load, with the dead load at its lightest.
// Table 4 has such lines only with wind, earthquake or erection loads.
func (a *analysed) lightened() (states []*state) {
	for _, st := range a.states {
		if st.Clause.Standard == "" || st.Factor(dead) <= 1 || st.Has(design.Wind, design.Earthquake, design.Erection, design.Combined) {
			continue
		}
		if in, ok := st.Without(design.Dead); ok {
			in.Name, in.Factors = number(lightDead, unit.None)+" DL + "+in.Name, append(in.Factors, design.Factor{Case: dead, Value: lightDead})
			states = append(states, a.under(in))
		}
	}
	return states
}
