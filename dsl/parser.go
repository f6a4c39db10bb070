package dsl

import (
	"fmt"
	"iter"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// Limits on one file.
const (
	maxBlockDepth = 8
	maxStatements = 500_000
	maxTokens     = 4_000_000
	maxFaults     = 200
)

// Parse reads the statements of a decoded source. After an error it goes on with the next statement.
func Parse(name, text string) ([]*Statement, diag.List) {
	p := newParser(name, text)
	statements := p.body(nil, 0)
	return statements, p.faults
}

// parser finds where statements begin and end, which participle cannot do once it has met an error,
// and hands each head and each expression to the grammar.
type parser struct {
	src      *source
	tokens   []token // without comments
	comments []token
	at       int
	unclosed int // how many more braces open than close
	faults   diag.List
	stopped  bool
	heads    map[headShape]head
	parts    [longestHead]token
}

func newParser(name, text string) *parser {
	p := &parser{src: &source{name: name, text: text}, heads: map[headShape]head{}}
	tokens, statements := 0, 0
	for t := range significant(text) { // counted first, so that too large a source takes no memory
		if tokens++; t.kind == newlineToken || t.is(";") || t.is("{") {
			statements++
		}
		if tokens > maxTokens || statements > maxStatements {
			p.report(p.src.fault(fmt.Sprintf("this file is too long: the limit is %d statements, and %d words, numbers and signs", maxStatements, maxTokens),
				"split it, or use a schedule", t))
			return p
		}
	}
	p.tokens = make([]token, 0, tokens)
	for t := range significant(text) {
		if t.kind == commentToken {
			p.comments = append(p.comments, t)
		} else if t.kind != newlineToken || len(p.tokens) > 0 && p.tokens[len(p.tokens)-1].kind != newlineToken {
			p.tokens = append(p.tokens, t)
			p.unclosed += bracing(t)
		}
	}
	return p
}

// significant gives the tokens of a text without its empty lines.
func significant(text string) iter.Seq[token] {
	return func(yield func(token) bool) {
		s, previous := newScanner(text), newlineToken
		for t, ok := s.next(); ok; t, ok = s.next() {
			if (t.kind != newlineToken || previous != newlineToken) && !yield(t) {
				return
			}
			previous = t.kind
		}
	}
}

// bracing is what a token adds to the depth of blocks.
func bracing(t token) int {
	switch {
	case t.is("{"):
		return 1
	case t.is("}"):
		return -1
	}
	return 0
}

func endsStatement(t token) bool { return t.kind == newlineToken || t.is(";") || t.is("}") }

func (p *parser) report(err error) {
	d, _ := err.(diag.Diagnostic) //nolint:errorlint // the package's errors are never wrapped
	if len(p.faults) == maxFaults {
		d.Message, d.Hint, p.stopped = "too many errors; the rest of the file is not read", "", true
	}
	p.faults = append(p.faults, d)
}

// opening is the start of a block.
type opening struct {
	statement  *Statement
	key, brace token
}

// body reads statements up to the brace that closes a block, or to the end of the file if open is nil.
func (p *parser) body(open *opening, depth int) []*Statement {
	var statements []*Statement
	for p.at < len(p.tokens) && !p.stopped {
		switch t := p.tokens[p.at]; {
		case t.kind == newlineToken || t.is(";"):
			p.at++
		case open != nil && p.outdented(open, statements):
			p.unclosed--
			p.notClosed(open)
			return statements
		case t.is("}") && open != nil:
			p.at++
			open.statement.End = p.src.span(t)
			return statements
		case t.is("}"):
			p.at++
			p.report(p.src.fault("this brace closes nothing", "", t))
		default:
			statements = append(statements, p.statement(depth))
		}
	}
	if open != nil {
		p.notClosed(open)
	}
	return statements
}

func (p *parser) notClosed(open *opening) {
	open.statement.Broken = true
	if !p.stopped {
		p.report(p.src.fault("this block is not closed", "add }", open.brace))
	}
}

// outdented guesses from the indentation where a missing brace belongs, so that the blocks after it are
// still read for what they are. It is never true in a file whose braces pair.
func (p *parser) outdented(open *opening, body []*Statement) bool {
	t := p.tokens[p.at]
	if p.unclosed <= 0 || p.tokens[p.at-1].kind != newlineToken {
		return false
	}
	if t.is("}") {
		return t.column < open.key.column
	}
	return t.column <= open.key.column && len(body) > 0 && body[0].Key.Span.Column > int(open.key.column)
}

func (p *parser) statement(depth int) *Statement {
	tokens := p.line()
	s := &Statement{tokens: tokens}
	if err := p.read(s, tokens); err != nil {
		p.report(err)
		s.Broken = true
	}
	if last := tokens[len(tokens)-1]; last.is("{") {
		if depth == maxBlockDepth {
			p.report(p.src.fault(fmt.Sprintf("blocks are nested too deeply: the limit is %d", maxBlockDepth), "", last))
			s.Broken, p.stopped = true, true
			return s
		}
		s.Form, s.Start = Block, p.src.span(last)
		s.Body = p.body(&opening{s, tokens[0], last}, depth+1)
	}
	return s
}

// line takes the tokens of one statement, up to its end or through its opening brace.
func (p *parser) line() []token {
	start, kept, brackets := p.at, p.at, 0
	for ; p.at < len(p.tokens); p.at++ {
		t := p.tokens[p.at]
		if t.kind == newlineToken && p.goesOn(p.tokens[kept-1], brackets) {
			continue
		}
		if endsStatement(t) {
			break
		}
		p.tokens[kept] = t // closes the gaps that line ends leave
		kept++
		if brackets += nesting(t); t.is("{") {
			p.at++
			break
		}
	}
	return p.tokens[start:kept:kept]
}

// goesOn reports whether a statement runs past the line end at hand.
func (p *parser) goesOn(last token, brackets int) bool {
	next := p.tokens[p.at+1:]
	if len(next) == 0 || endsStatement(next[0]) {
		return false
	}
	if next[0].is("{") {
		return true
	}
	if !last.is(",") && !isOperator(last) && brackets <= 0 {
		return false
	}
	parts, _ := p.headParts(next)
	isNote := len(next) > 1 && next[0].text == "note" && next[1].kind == textToken
	return !p.match(parts).matched && !isNote
}
