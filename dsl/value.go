package dsl

import (
	"strings"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Value is one of the values that commas part in a statement, or a piece of one. The zero value is empty.
type Value struct {
	src    *source
	tokens []token
}

// ParseValues reads text that stands in no source file, such as a table's cell, as if it followed an
// equals sign. Every span in the result is at. Its error is a diag.Diagnostic.
func ParseValues(text string, at diag.Span) ([]Value, error) {
	src := &source{name: at.File, text: text, cell: &at}
	var tokens []token
	s := newScanner(text)
	for t, ok := s.next(); ok; t, ok = s.next() {
		if t.kind == commentToken {
			return nil, src.fault(`unexpected "#"`, "", t)
		}
		if t.kind != newlineToken {
			tokens = append(tokens, t)
		}
	}
	if len(tokens) == 0 {
		return nil, src.fault("a value is missing", "")
	}
	return splitValues(src, tokens)
}

// Quoted makes the value that text in quotes would be.
func Quoted(text string, at diag.Span) Value {
	return Value{&source{name: at.File, text: text, cell: &at}, []token{{kind: textToken, text: text, end: int32(len(text))}}}
}

// splitValues cuts tokens at the commas outside brackets.
func splitValues(src *source, tokens []token) ([]Value, error) {
	var values []Value
	start, depth := 0, 0
	for i, t := range tokens {
		depth += nesting(t)
		switch {
		case t.kind == unclosedToken:
			return nil, src.fault("this text has no closing quote", `add " before the end of the line`, t)
		case t.is("=") && i > 1:
			return nil, src.fault(`unexpected "="`, "a statement has one =; put ; or a new line between statements", t)
		case t.is("="):
			return nil, src.fault(`unexpected "="`, signHint(t), t)
		case !t.is(",") || depth > 0:
		case i == start:
			return nil, src.fault("a value is missing before this comma", "", t)
		case i == len(tokens)-1:
			return nil, src.fault("a value is missing after this comma", "", t)
		case splitsDigits(tokens, i):
			return nil, commaFault(src, tokens, i)
		default:
			values, start = append(values, Value{src, tokens[start:i]}), i+1
		}
	}
	return append(values, Value{src, tokens[start:]}), nil
}

// Empty reports whether there is nothing in the value.
func (v Value) Empty() bool { return len(v.tokens) == 0 }

// Span is the value's place, as far as it stands on its first line.
func (v Value) Span() diag.Span {
	if v.src == nil {
		return diag.Span{}
	}
	return v.src.span(v.tokens...)
}

// String gives the value in plain spelling: "250 N/mm2" for 250N/sq.mm. Text is given without its quotes.
func (v Value) String() string { return v.spelt(true) }

// Verbatim is String with the units left as they were typed, for what is not a quantity: "2 T", "3M".
func (v Value) Verbatim() string { return v.spelt(false) }

func (v Value) spelt(plainUnits bool) string {
	if len(v.tokens) == 1 && v.tokens[0].kind != unitToken {
		return v.tokens[0].text
	}
	var text strings.Builder
	for i, t := range v.tokens {
		if i > 0 && (t.spaced || plainUnits && t.kind == unitToken) {
			text.WriteByte(' ')
		}
		if t.kind == unitToken && !plainUnits {
			t.text = v.src.raw(t)
		}
		text.WriteString(t.text)
	}
	return text.String()
}

// Text gives the content of a value that is one text in quotes.
func (v Value) Text() (string, bool) {
	if len(v.tokens) != 1 || v.tokens[0].kind != textToken {
		return "", false
	}
	return v.tokens[0].text, true
}

// Unit gives the unit that follows "as".
func (v Value) Unit() (unit.Unit, error) {
	if len(v.tokens) == 1 && v.tokens[0].kind == unitToken {
		if u, ok := unit.Parse(v.tokens[0].text); ok {
			return u, nil
		}
	}
	if v.Empty() {
		return unit.Unit{}, diag.Diagnostic{Span: v.Span(), Message: "a unit is missing"}
	}
	return unit.Unit{}, diag.Diagnostic{Span: v.Span(), Message: `unknown unit "` + v.Verbatim() + `"`,
		Hint: unitHint(v.Verbatim(), "write a unit without spaces, as in kN/m2")}
}

// Expression reads the value as an expression or a comparison. Its error is a diag.Diagnostic.
func (v Value) Expression() (*formula.Node, error) {
	if v.src == nil {
		return ParseExpression("")
	}
	return parseExpression(v.src, v.tokens)
}

// Cut parts the value round a joining word, such as the "at" of "40 kN at 2 m", in any letter case.
// The word must follow a finished operand, so that a name of the same spelling is left alone.
func (v Value) Cut(word string) (before, after Value, found bool) {
	depth := 0
	for i, t := range v.tokens {
		depth += nesting(t)
		if i > 0 && depth == 0 && t.kind == wordToken && strings.EqualFold(t.text, word) && !isOperator(v.tokens[i-1]) {
			return v.around(i)
		}
	}
	return v, Value{}, false
}

// CutPrefix takes a first word, such as "lightest", off the value.
func (v Value) CutPrefix(word string) (after Value, found bool) {
	if v.Empty() || v.tokens[0].kind != wordToken || !strings.EqualFold(v.tokens[0].text, word) {
		return v, false
	}
	_, after, _ = v.around(0)
	return after, true
}

// CutText takes a final text in quotes off the value.
func (v Value) CutText() (before Value, text string, found bool) {
	last := len(v.tokens) - 1
	if last < 1 || v.tokens[last].kind != textToken {
		return v, "", false
	}
	return Value{v.src, v.tokens[:last]}, v.tokens[last].text, true
}

// around gives what stands on each side of a token. If nothing follows, the empty value is placed at the token.
func (v Value) around(i int) (before, after Value, found bool) {
	before, after = Value{v.src, v.tokens[:i]}, Value{v.src, v.tokens[i+1:]}
	if after.Empty() {
		at := v.src.span(v.tokens[i])
		after.src = &source{name: v.src.name, cell: &at}
	}
	return before, after, true
}
