package dsl

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// Format lays out a decoded source in the one standard way. It changes only white space and the
// semicolons between statements. A source with a syntax error is returned as it is, with the errors.
func Format(name, text string) (string, diag.List) {
	p := newParser(name, text)
	statements := p.body(nil, 0)
	if len(p.faults) > 0 {
		return text, p.faults
	}
	f := formatter{parser: p}
	f.body(statements, 0)
	f.flushComments(math.MaxInt, 0)
	return render(f.rows), nil
}

// row is one line of the output.
type row struct {
	depth         int
	code, comment string
	equals        int  // where " =" stands in the code of a lone assignment, to be aligned; else 0
	opens         bool // it ends in a brace, so no empty line follows
}

type formatter struct {
	*parser // its comments are those not yet placed
	rows    []row
	line    int  // the last line of the source that has been placed
	parted  bool // an empty line is due before the next row
}

func (f *formatter) last() *row { return &f.rows[len(f.rows)-1] }

// flushComments places the comments that stand before a line.
func (f *formatter) flushComments(before, depth int) {
	for len(f.comments) > 0 && int(f.comments[0].line) < before {
		c := f.comments[0]
		f.comments = f.comments[1:]
		text := strings.TrimRightFunc(c.text, isSpace)
		if len(f.rows) > 0 && int(c.line) <= f.line && f.last().comment == "" {
			f.last().comment = text
			continue
		}
		f.parted = false // a comment may belong to the block above it
		f.add(row{depth: depth, comment: text}, int(c.line), true)
	}
}

// add starts a row for what stands on a line of the source, keeping one empty line where there were any.
func (f *formatter) add(r row, line int, mayPart bool) {
	if mayPart && len(f.rows) > 0 && !f.last().opens && (line > f.line+1 || f.parted) {
		f.rows = append(f.rows, row{})
	}
	f.rows, f.line, f.parted = append(f.rows, r), max(f.line, line), false
}

func (f *formatter) body(statements []*Statement, depth int) {
	for i, s := range statements {
		line := int(s.tokens[0].line)
		if i > 0 && depth > 0 && line == f.line && s.Form != Block && statements[i-1].Form != Block {
			f.last().code += "; "
			f.last().equals = 0
		} else {
			if i > 0 && s.Form == Bare && runsOn(statements[i-1].tokens) {
				f.last().code += ";"
			}
			f.flushComments(line, depth)
			f.add(row{depth: depth}, line, true)
		}
		f.statement(s, depth, f.last().code == "")
	}
}

// runsOn reports whether a line end would not end a statement.
func runsOn(tokens []token) bool {
	brackets := 0
	for _, t := range tokens {
		brackets += nesting(t)
	}
	return brackets > 0 || isOperator(tokens[len(tokens)-1])
}

func (f *formatter) statement(s *Statement, depth int, alone bool) {
	head, values := f.head(s)
	if f.last().code += head; s.Form == Assignment && alone {
		f.last().equals = len(head) - len(" =")
	}
	if s.Form != Block {
		f.values(s, values, depth)
		return
	}
	if f.line = s.Start.Line; f.line == s.End.Line {
		f.inline(s, depth)
		return
	}
	f.last().opens = true
	f.body(s.Body, depth+1)
	f.flushComments(s.End.Line, depth+1)
	f.add(row{depth: depth, code: "}"}, s.End.Line, false)
	f.parted = depth == 0
}

// inline writes the body of a block that stands on one line.
func (f *formatter) inline(s *Statement, depth int) {
	for i, inner := range s.Body {
		if i > 0 {
			f.last().code += ";"
		}
		f.last().code += " "
		f.statement(inner, depth, false)
	}
	f.last().code += " }"
}

// head gives the text of a statement up to its sign, and the tokens that follow.
func (f *formatter) head(s *Statement) (string, []token) {
	if s.Form == Bare {
		return f.src.raw(s.tokens[0]), s.tokens[1:]
	}
	parts, taken := f.headParts(s.tokens)
	texts := make([]string, len(parts))
	for i, t := range parts {
		texts[i] = f.src.raw(t)
	}
	return strings.Join(texts, " "), s.tokens[taken:]
}

func (f *formatter) values(s *Statement, tokens []token, depth int) {
	var text strings.Builder
	spaces := f.spacing(s, tokens)
	for i, t := range tokens {
		switch {
		case int(t.line) > f.line:
			f.last().code += text.String()
			text.Reset()
			f.flushComments(int(t.line), depth+1)
			f.add(row{depth: depth + 1}, int(t.line), false)
		case i == 0 || spaces[i]:
			text.WriteByte(' ')
		}
		text.WriteString(f.src.raw(t))
	}
	f.last().code += text.String()
}

// spacing says which tokens get a space before them. Where the standard spacing would have them read as
// other tokens, it is the spacing as typed.
func (f *formatter) spacing(s *Statement, tokens []token) []bool {
	spaces, arithmetic := make([]bool, len(tokens)), isArithmetic(s, tokens)
	var text strings.Builder
	for i, t := range tokens {
		if spaces[i] = i > 0 && f.spaceBefore(tokens, i, arithmetic); spaces[i] {
			text.WriteByte(' ')
		}
		text.WriteString(f.src.raw(t))
	}
	if !slices.EqualFunc(scan(text.String()), tokens, func(a, b token) bool { return a.text == b.text }) {
		for i, t := range tokens {
			spaces[i] = t.spaced
		}
	}
	return spaces
}

// isArithmetic reports whether the signs in some values are surely operators, unlike those of A-B,
// 2026-03-02 and L 75*75*6.
func isArithmetic(s *Statement, tokens []token) bool {
	if key := strings.ToLower(s.Key.Text); key == "let" || key == "check" {
		return true
	}
	for _, v := range s.Values {
		if _, err := v.Expression(); err != nil {
			return false
		}
	}
	for _, t := range tokens {
		if t.kind == unitToken && !isMark(s.Values[0].src.raw(t)) || t.is("*") || t.is("+") {
			return true
		}
	}
	return false
}

// isMark knows a unit that may as well be part of a name, as in 3M or 1T2.
func isMark(typed string) bool {
	return typed[0] >= 'A' && typed[0] <= 'Z' && typed[0] != 'N' && strings.Trim(typed[1:], "0123456789") == ""
}

func (f *formatter) spaceBefore(tokens []token, i int, arithmetic bool) bool {
	before, t := tokens[i-1], tokens[i]
	switch {
	case t.start == t.end: // the digits of a superscript
		return false
	case t.is(",") || t.is(")") || before.is("("):
		return false
	case before.is(","):
		return i < 2 || !splitsDigits(tokens, i-1) || neededComma(tokens, i-1)
	case t.kind == unitToken:
		typed := f.src.raw(t)
		return t.spaced || before.start < before.end && typed[0] < utf8.RuneSelf && typed != "%" && !isMark(typed)
	case !arithmetic || t.is("^") || before.is("^"):
		return t.spaced
	case isOperator(before):
		return isBinary(tokens, i-1) || t.spaced && isOperator(t)
	}
	return t.spaced || isOperator(t)
}

func isBinary(tokens []token, i int) bool {
	return i > 0 && (tokens[i-1].kind != signToken || tokens[i-1].is(")"))
}

// render aligns the equals signs of neighbouring rows, and then their comments.
func render(rows []row) string {
	align(rows, func(r *row) int { return r.equals }, func(r *row, padding string) {
		r.code = r.code[:r.equals] + padding + r.code[r.equals:]
	})
	align(rows, func(r *row) int {
		if r.comment == "" {
			return 0
		}
		return len(r.code)
	}, func(r *row, padding string) { r.code += padding + " " })
	var text strings.Builder
	for _, r := range rows {
		text.WriteString(strings.Repeat("  ", r.depth) + r.code + r.comment + "\n")
	}
	return text.String()
}

// align pads each run of rows of one depth, so that the place that at gives, if not 0, is in one column.
func align(rows []row, at func(*row) int, pad func(*row, string)) {
	width := func(r *row) int { return utf8.RuneCountInString(r.code[:at(r)]) }
	for start := 0; start < len(rows); {
		end, widest := start, 0
		for end < len(rows) && at(&rows[end]) > 0 && rows[end].depth == rows[start].depth {
			widest = max(widest, width(&rows[end]))
			end++
		}
		for i := start; i < end; i++ {
			pad(&rows[i], strings.Repeat(" ", widest-width(&rows[i])))
		}
		start = max(end, start+1)
	}
}
