package truss

import (
	"cmp"
	"errors"
	"slices"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/pinjointed"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// size chooses the sections that are left to the program, and leaves the truss analysed with them.
func (t *truss) size(s *sheet.Sheet) {
	t.analyse(s)
	t.settle(s)
	for t.stiffen(s) {
		t.settle(s)
	}
}

// settle chooses for the forces and analyses again, until no section changes. A redundant truss may go
// round in a circle, so after some rounds a section may only grow.
func (t *truss) settle(s *sheet.Sheet) {
	const freeRounds = 12
	for round := 0; ; round++ {
		changed := false
		for _, g := range t.groups {
			if round >= freeRounds && g.chosen > g.least {
				g.least, g.reason = g.chosen, "lighter sections did not give forces that settle"
			}
			if next := t.choose(s, g); next != g.chosen {
				g.chosen, changed = next, true
			}
		}
		if !changed {
			return
		}
		t.analyse(s)
	}
}

// aside runs rules on a sheet of the group's own, since its steel and its inputs are not the truss's.
func aside(s *sheet.Sheet, g *group, rules func(*sheet.Sheet)) {
	_, err := sheet.Run(&g.Common, false, rules)
	if refusal := (diag.Diagnostic{}); errors.As(err, &refusal) {
		s.RefuseAt(refusal.Span, refusal.Message, refusal.Hint)
	}
}

// choose finds the lightest candidate with which every bar of a group passes, or else the nearest miss.
func (t *truss) choose(s *sheet.Sheet, g *group) (chosen int) {
	if !g.Section.Lightest {
		return 0
	}
	choice := g.Section
	choice.Candidates = choice.Candidates[g.least:]
	hardestFirst := slices.SortedStableFunc(slices.Values(g.bars), func(a, b *bar) int {
		return cmp.Or(cmp.Compare(b.compression, a.compression), cmp.Compare(b.tension, a.tension))
	})
	telling := slices.Compact([]*bar{hardestFirst[0], g.most(func(b *bar) float64 { return b.tension }),
		g.most(func(b *bar) float64 { return b.compression * b.lengthOut * b.lengthOut }), g.most(func(b *bar) float64 { return b.lengthOut })})
	aside(s, g, func(own *sheet.Sheet) {
		profile := lightest.Choose(own, choice, func(trial *sheet.Sheet, p design.Profile) {
			if !trial.Hasty() { // nothing passes, and these few bars are enough to rank the misses
				for _, b := range telling {
					b.check(trial.Scope(), p)
				}
				return
			}
			for _, b := range hardestFirst {
				b.check(trial.Scope(), p)
			}
		})
		chosen = g.least + slices.Index(choice.Candidates, profile)
	})
	return chosen
}

// stiffen answers too great a deflection by enlarging the group that, by virtual work, adds most to it
// for its mass. It is false if there is no need, or no group can grow.
func (t *truss) stiffen(s *sheet.Sheet) bool {
	if !slices.ContainsFunc(t.groups, func(g *group) bool { return g.Section.Lightest }) || s.Passes(t.checkDeflection) {
		return false
	}
	worst, _ := t.greatestDeflection(s)
	probe := make([]pinjointed.Vector, len(t.Nodes))
	probe[worst.node].Y = -worst.total()
	shares := map[*group]float64{}
	for i, force := range t.solve(s, probe).Tensions {
		b := t.bars[i]
		shares[b.group] += force * worst.Total(b.effects) * b.length / (b.group.Steel.E * area(b.group.profile()))
	}
	var best *group
	var bestGain float64
	var bestNext int
	for _, g := range t.groups {
		next := g.larger()
		if gain := shares[g] / (mass(g.profile()) * g.length()); next > 0 && gain > bestGain {
			best, bestGain, bestNext = g, gain, next
		}
	}
	if best == nil {
		return false
	}
	best.least, best.reason = bestNext, "a lighter one leaves the truss too flexible"
	return true
}

// larger is the next candidate with more area than the chosen one, or 0.
func (g *group) larger() int {
	for i := g.chosen + 1; i < len(g.Section.Candidates); i++ {
		if area(g.Section.Candidates[i]) > area(g.profile()) {
			return i
		}
	}
	return 0
}
