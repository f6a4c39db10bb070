package dsl

import "strings"

// longestHead counts a key, a name, a title and a sign.
const longestHead = 4

// headShape is all that the grammar sees of a head, so that each shape is parsed once.
type headShape [longestHead]struct {
	kind tokenKind
	sign string
	used bool
}

// head tells which of a head's parts is which. An index of 0 means that there is no such part.
type head struct {
	matched           bool
	name, title, sign int
}

// headParts gives the first parts of a statement, up to its sign, and how many tokens they take.
// A key or a name is one part even if it holds digits and hyphens, as L0-L1 does. The parts last until the next call.
func (p *parser) headParts(tokens []token) (parts []token, taken int) {
	parts = p.parts[:0]
	for taken < len(tokens) && len(parts) < longestHead {
		t := tokens[taken]
		taken++
		if t.kind == wordToken || t.kind == numberToken && len(parts) == 1 {
			start := taken
			for taken < len(tokens) && continuesName(tokens[taken]) {
				taken++
			}
			t = fused(t, tokens[start:taken])
		}
		if parts = append(parts, t); t.kind != wordToken && t.kind != textToken {
			break
		}
	}
	return parts, taken
}

func continuesName(t token) bool {
	return !t.spaced && (t.kind <= unitToken || t.is("-") || t.is("/"))
}

func fused(first token, rest []token) token {
	first.kind = wordToken
	if len(rest) == 0 {
		return first
	}
	var text strings.Builder
	text.WriteString(first.text)
	for _, t := range rest {
		text.WriteString(t.text)
		first.end = t.end
	}
	first.text = text.String()
	return first
}

func (p *parser) match(parts []token) head {
	var shape headShape
	for i, t := range parts {
		shape[i].kind, shape[i].used = t.kind, true
		if t.kind == signToken {
			shape[i].sign = t.text
		}
	}
	h, known := p.heads[shape]
	if !known {
		if rule, err := parseTokens(headParser(), parts); err == nil {
			h = head{true, rule.Name.Pos.Offset, rule.Title.Pos.Offset, rule.Sign.Pos.Offset}
		}
		p.heads[shape] = h
	}
	return h
}

func (p *parser) label(t token) Label {
	text := t.text
	if t.kind == wordToken && isDigit(text, 0) {
		text = p.src.raw(t) // the T of 1T is no tonne
	}
	return Label{text, p.src.span(t)}
}

// read fills in a statement from its tokens.
func (p *parser) read(s *Statement, tokens []token) (err error) {
	if first := tokens[0]; first.kind != wordToken {
		hint := signHint(first)
		if first.is("/") {
			hint = "a comment starts with #"
		} else if isOperator(first) {
			hint = "to go on to another line, end the first with the operator"
		}
		return p.src.fault("a statement starts with a word, not with "+describe(p.src, first), hint, first)
	}
	parts, taken := p.headParts(tokens)
	h := p.match(parts)
	if !h.matched {
		return p.readBare(s, parts, tokens)
	}
	s.Key = p.label(parts[0])
	if h.name > 0 {
		s.Name = p.label(parts[h.name])
	}
	if h.title > 0 {
		s.Title = p.label(parts[h.title])
	}
	switch sign, last := parts[h.sign], tokens[len(tokens)-1]; {
	case sign.is("{"):
		return nil
	case last.is("{"):
		return p.src.fault(`unexpected "{"`, "a block has no =, as in bolts { size = M20 }", last)
	case taken == len(tokens):
		return p.src.fault(`a value is missing after "="`, "", sign)
	}
	s.Values, err = splitValues(p.src, tokens[taken:])
	return err
}

// readBare reads a key that is followed at once by values.
func (p *parser) readBare(s *Statement, parts, tokens []token) (err error) {
	s.Key, s.Form = p.label(tokens[0]), Bare
	if len(tokens) == 1 {
		return nil
	}
	last := tokens[len(tokens)-1]
	switch s.Values, err = splitValues(p.src, tokens[1:]); {
	case tokens[1].is(":"):
		err = p.src.fault(`expected "=", found ":"`, "write "+s.Key.Text+" = ...", tokens[1])
	case last.is("{") && err == nil:
		err = p.src.fault("this is not the head of a block", `write kind NAME "title" {, with no spaces in the name`, tokens...)
	}
	if err != nil && len(parts) > 1 && parts[1].kind == wordToken {
		s.Name = p.label(parts[1])
	}
	return err
}
