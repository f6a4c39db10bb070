package truss

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// sharpestKink is the cosine of the greatest turn, at a ridge or a hip, through which a chord is taken to run on.
const sharpestKink = 0.4

// straightest is the bar that turns least from b at one of its nodes, and the cosine of the turn.
func (t *truss) straightest(b *bar, node int) (next *bar, cosine float64) {
	at, back := t.Nodes[node], t.Nodes[b.other(node)]
	for _, c := range t.bars {
		if c == b || c.From != node && c.To != node {
			continue
		}
		ahead := t.Nodes[c.other(node)]
		if turn := (float64((at.X-back.X)*(ahead.X-at.X)) + float64((at.Y-back.Y)*(ahead.Y-at.Y))) / (b.length * c.length); turn > cosine {
			next, cosine = c, turn
		}
	}
	return next, cosine
}

// onward is the bar into which b runs on past one of its nodes, or nil. Each must be the other's straightest.
func (t *truss) onward(b *bar, node int) *bar {
	next, cosine := t.straightest(b, node)
	if next == nil || cosine < sharpestKink {
		return nil
	}
	if back, _ := t.straightest(next, node); back != b {
		return nil
	}
	return next
}

func (b *bar) other(node int) int { return b.From + b.To - node }

// unrestrainedLength is the group's length out of the plane or else, from the bar, the run along its chord
// to a node that is held each way. A bar that ends at a chord is held by it.
func (t *truss) unrestrainedLength(b *bar) float64 {
	if b.group.LengthOut > 0 {
		return b.group.LengthOut
	}
	total, seen := b.length, map[*bar]bool{b: true}
	for _, node := range [...]int{b.From, b.To} {
		for at := b; t.Nodes[node].Free; node = at.other(node) {
			if at = t.onward(at, node); at == nil || seen[at] {
				break
			}
			total, seen[at] = total+at.length, true
		}
	}
	return total
}

// stateRestraint says what holds the nodes out of the plane, and warns where a strut relies on a node that
// is only assumed to be held.
func (t *truss) stateRestraint(s *sheet.Sheet) {
	if t.Restrained {
		var held []string
		for _, n := range t.Nodes {
			if !n.Free {
				held = append(held, n.Name)
			}
		}
		s.Say(sheet.NoClause, "Held out of the plane: %s. A chord buckles sideways over its run between them, unless its group "+
			"states that length. A bar that ends at a chord is held by it.", strings.Join(held, ", "))
		return
	}
	var assumed []string
	for node, n := range t.Nodes {
		relies := func(b *bar) bool {
			return (b.From == node || b.To == node) && b.compression > 0 && b.group.LengthOut == 0 && t.onward(b, node) != nil
		}
		if !n.Free && n.Support == design.Unsupported && !slices.Contains(t.Roof, node) && slices.ContainsFunc(t.bars, relies) {
			assumed = append(assumed, n.Name)
		}
	}
	if len(t.Roof) > 0 {
		s.Say(sheet.Choice, "The purlins are taken to hold each node of the roof out of the plane, unless a group states a longer length.")
	}
	if len(assumed) > 0 {
		s.Warn(sheet.NoClause, "A chord in compression is assumed to be held out of the plane at %s. Brace it there, or list the nodes that are restrained.",
			strings.Join(assumed, ", "))
	}
}
