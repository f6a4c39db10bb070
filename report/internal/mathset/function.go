package mathset

import "github.com/steelcalc/steelcalc/engine/formula"

// call sets a function of its arguments.
func (s *Setter) call(n *formula.Node, c context) Box {
	if f, ok := fences[n.Text]; ok {
		return s.fenced(n.Args[0], f, c)
	}
	switch {
	case n.Text == "sqrt":
		return s.radical(n.Args[0], c)
	case n.Text == "if" && !c.inline:
		return s.cases(n, c)
	}
	box := s.sign(n.Text, c)
	if n.Text == "log" { // some read a bare log as natural
		s.place(&box, s.sign("10", c.script()), box.Width, c.em(0.22))
	}
	c.width -= box.Width + c.em(0.05)
	s.extend(&box, c.em(0.05), s.enclose(s.arguments(n.Args, c.narrowed(2*fenceWidth)), round, c))
	return box
}

func (s *Setter) arguments(args []*formula.Node, c context) Box {
	first := len(s.pieces)
	for i, arg := range args {
		argument := s.row(arg, c.narrowed(0.4))
		if i < len(args)-1 {
			s.extend(&argument, 0, s.sign(",", c))
		}
		s.push(argument, c.em(0.35), atComma)
	}
	return s.pack(first, c)
}
