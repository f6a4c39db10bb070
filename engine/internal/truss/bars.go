package truss

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/member"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var groupHolds = sheet.Strength("truss.group", "u <= 1", "", sheet.NoClause)

// isStrut reports whether a bar is checked as a strut. One with no force may be there to steady a chord,
// so it is held to a strut's slenderness unless it is a rod or a flat.
func (b *bar) isStrut(p design.Profile) bool {
	return b.compression > 0 || b.tension == 0 && p.Piece.Shape != section.Round && p.Piece.Shape != section.Flat
}

// check applies all the rules for the bar with one section.
func (b *bar) check(s *sheet.Sheet, p design.Profile) {
	strut := b.group.Strut
	strut.Common = *s.Item()
	strut.Section = design.SectionChoice{Candidates: []design.Profile{p}}
	strut.Length, strut.LengthOut = b.length, 0
	if b.lengthOut != b.length {
		strut.LengthOut = b.lengthOut
	}
	if b.compression > 0 || b.tension > 0 {
		strut.Loads = b.effects
	}
	if !b.isStrut(p) {
		member.Tie(s, &design.Tie{Common: strut.Common, Member: strut.Member})
		return
	}
	strut.Loads = loads.Scaled(strut.Loads, -1)
	member.Strut(s, &strut)
}

// item describes the bar as an item of its own.
func (t *truss) item(b *bar) *design.Common {
	g := b.group
	common := g.Common
	common.Kind, common.Name, common.Span, common.Quantity, common.Notes = "tie", b.Name, b.Span, t.Quantity, nil
	if b.isStrut(g.profile()) {
		common.Kind = "strut"
	}
	common.Inputs = slices.DeleteFunc(slices.Clone(g.Inputs), func(in design.Input) bool { return in.Key == "between" })
	return &common
}

// checkBars checks every bar. The report prints the working of those that govern their groups.
func (t *truss) checkBars(s *sheet.Sheet) {
	for _, g := range t.groups {
		for _, b := range g.bars {
			b.checked = s.Part(t.item(b), false, func(own *sheet.Sheet) {
				own.Say(sheet.NoClause, "This is bar %s of truss %s, whose analysis gives its forces.", b.mark, t.Name)
				own.Input(design.Stated, "length", "Length between nodes", unit.M.Format(b.length))
				if b.lengthOut != b.length && g.LengthOut == 0 {
					own.Input(design.Stated, "length_out", "Length between restraints", unit.M.Format(b.lengthOut))
				}
				if g.Section.Lightest {
					own.Input(design.Chosen, "section", "Section", lightest.Name(g.profile())+" (lightest "+g.Section.Query+" for the group)")
				}
				b.check(own, g.profile())
			})
		}
		for _, b := range g.governing() {
			b.checked.Brief = false
		}
	}
}

// most is the first of the group's bars with the greatest measure.
func (g *group) most(measure func(*bar) float64) *bar {
	return slices.MaxFunc(g.bars, func(a, b *bar) int { return cmp.Compare(measure(a), measure(b)) })
}

func (g *group) worst() *bar {
	return g.most(func(b *bar) float64 {
		if b.checked.Status == record.Fail {
			return 1 + b.checked.Utilisation
		}
		return b.checked.Utilisation
	})
}

// governing lists the bars whose working stands for the group: the worst, the one with the greatest force,
// and a strut if neither is one. Each way of failing is shown once.
func (g *group) governing() []*bar {
	shown := []*bar{g.worst(), g.most(func(b *bar) float64 { return max(b.tension, b.compression) })}
	if pushed := g.most(func(b *bar) float64 { return b.compression }); shown[0].compression+shown[1].compression == 0 && pushed.compression > 0 {
		shown = append(shown, pushed)
	}
	for _, b := range g.bars {
		failsAlike := func(other *bar) bool {
			return other.checked.Status == record.Fail && other.checked.Headline.ID == b.checked.Headline.ID
		}
		if b.checked.Status == record.Fail && !slices.ContainsFunc(shown, failsAlike) {
			shown = append(shown, b)
		}
	}
	return shown
}

// showGroups makes each group's verdict the truss's own, and says why its section was chosen.
func (t *truss) showGroups(s *sheet.Sheet) {
	s.Heading("Groups")
	for _, g := range t.groups {
		for _, note := range g.Notes {
			s.Quote(note)
		}
		if g.Section.Lightest {
			t.explainChoice(s, g)
		}
		worst := g.worst()
		id, description := "truss."+g.Name, g.Name+" "+worst.mark
		switch it := worst.checked; {
		case it.Status == record.Fail && it.Utilisation <= 1:
			s.Require(false, id, description+": "+it.Headline.Description, it.Headline.Clause, "See "+it.Name+".")
		case it.Headline != nil && (it.Status == record.Fail || len(t.cases) > 0):
			scope := s.Scope()
			scope.Under(it.Headline.Combination)
			scope.Analysed("u", it.Utilisation, unit.None, fmt.Sprintf("Utilisation, %s of %s", strings.ToLower(it.Headline.Description), it.Name))
			scope.Check(groupHolds.As(id, description).Remedy("See " + it.Name + "."))
		}
	}
}

func (t *truss) explainChoice(s *sheet.Sheet, g *group) {
	name := lightest.Name(g.profile())
	if g.worst().checked.Status == record.Fail {
		s.Warn(sheet.NoClause, "No section of %s passes for the group %s; the nearest miss, %s, is shown.", g.Section.Query, g.Name, name)
		return
	}
	if !s.Working() {
		return
	}
	why := ""
	if g.chosen > 0 {
		why = t.whyNot(s, g, g.Section.Candidates[g.chosen-1])
	}
	if g.chosen > 0 && why == "" {
		s.Say(sheet.NoClause, "Group %s takes %s from %s: %s.", g.Name, name, g.Section.Query, g.reason)
		return
	}
	s.Say(sheet.NoClause, "Group %s takes %s, the lightest %s with which all its bars pass.%s", g.Name, name, g.Section.Query, why)
}

// whyNot names the bar that fares worst with another section, if any fails.
func (t *truss) whyNot(s *sheet.Sheet, g *group, p design.Profile) (why string) {
	aside(s, g, func(own *sheet.Sheet) {
		b := g.bars[own.Worst(len(g.bars), func(trial *sheet.Sheet, i int) { g.bars[i].check(trial, p) })]
		switch o := own.Try(func(trial *sheet.Sheet) { b.check(trial, p) }); {
		case o.Refusal != nil:
			why = fmt.Sprintf(" The next lighter, %s, is unsuitable: %s.", lightest.Name(p), o.Refusal.Message)
		case !o.Passes():
			why = fmt.Sprintf(" The next lighter, %s, fails at %s (%s).", lightest.Name(p), b.mark, o.Headline.Description)
		}
	})
	return why
}
