package mathset

import "github.com/steelcalc/steelcalc/engine/formula"

// power raises an exponent. Over a symbol it stands above the subscript.
func (s *Setter) power(n *formula.Node, c context) Box {
	base, inner := n.Args[0], c.narrowed(1.5)
	var box Box
	var x float64
	switch {
	case !standsAlone(base, c):
		box = s.fenced(base, round, inner)
		x = box.Width
	case base.Kind == formula.Name && c.values == nil:
		box, x = s.symbol(base.Text, inner)
	default:
		box = s.atom(base, inner)
		x = box.Width
	}
	script := c.script()
	script.width -= x + c.em(0.1)
	exponent := s.row(n.Args[1], script)
	rise := max(c.em(0.4), box.Ascent-c.em(0.42), exponent.Descent+c.em(0.25))
	s.place(&box, exponent, x+c.em(0.03), -rise)
	return box
}

// standsAlone reports whether a power of it can be read in only one way without brackets.
func standsAlone(base *formula.Node, c context) bool {
	if number, ok := c.number(base); ok {
		return plain(number)
	}
	_, barred := fences[base.Text]
	return base.Kind == formula.Name || base.Kind == formula.Pi || base.Kind == formula.Call && barred
}
