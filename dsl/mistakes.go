package dsl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// Limits on one expression, which keep every later walk of its tree short.
const (
	maxExpressionTokens = 1000
	maxBrackets         = 50
	maxNumberLength     = 40
)

// describe quotes a token for a message.
func describe(src *source, t token) string {
	const longest = 40
	text := []rune(src.raw(t))
	switch {
	case t.kind == textToken || t.kind == unclosedToken:
		return "text in quotes"
	case len(text) == 0:
		return strconv.Quote(t.text)
	case len(text) > longest:
		return strconv.Quote(string(text[:longest]) + "...")
	}
	return strconv.Quote(string(text))
}

func isComparison(t token) bool {
	return t.kind == signToken && slices.Contains([]string{"<", "<=", ">", ">=", "==", "!="}, t.text)
}

func isOperator(t token) bool {
	return t.kind == signToken && len(t.text) == 1 && strings.Contains("+-*/^", t.text) || isComparison(t)
}

// checkExpression finds the first mistake in an expression. The grammar would refuse the same
// expressions, but it blames the last token that fitted and cannot say what was meant.
func checkExpression(src *source, tokens []token) error {
	if len(tokens) == 0 {
		return src.fault("a value is missing", "")
	}
	if len(tokens) > maxExpressionTokens {
		return src.fault(fmt.Sprintf("this expression is too long: the limit is %d numbers, names and signs", maxExpressionTokens),
			"name its parts with let", tokens[0])
	}
	if err := checkCommas(src, tokens); err != nil {
		return err
	}
	c := expressionChecker{src: src, tokens: tokens, wantValue: true}
	for i := range tokens {
		check := c.afterValue
		if c.wantValue {
			check = c.value
		}
		if err := check(i); err != nil {
			return err
		}
	}
	if last := tokens[len(tokens)-1]; c.wantValue {
		return src.fault("a value is missing after "+describe(src, last), "", last)
	}
	if len(c.open) > 0 {
		return src.fault("this bracket is not closed", "add )", tokens[c.open[len(c.open)-1]])
	}
	return nil
}

type expressionChecker struct {
	src       *source
	tokens    []token
	open      []int // the brackets not yet closed
	wantValue bool
}

func (c *expressionChecker) push(i int) error {
	c.open, c.wantValue = append(c.open, i), true
	if len(c.open) > maxBrackets {
		return c.src.fault(fmt.Sprintf("brackets are nested too deeply: the limit is %d", maxBrackets), "name the parts with let", c.tokens[i])
	}
	return nil
}

func (c *expressionChecker) value(i int) error {
	switch t := c.tokens[i]; {
	case t.kind == numberToken && len(t.text) > maxNumberLength:
		return c.src.fault("this number has too many digits", "", t)
	case t.kind == numberToken || t.kind == wordToken:
		c.wantValue = false
	case t.is("("):
		return c.push(i)
	case t.is("*") && i > 0 && c.tokens[i-1].is("*"):
		return c.src.fault(`expected a value, found "*"`, "a power is written with ^", t)
	case t.kind == textToken:
		return c.src.fault("expected a number or a name, found text in quotes", "leave out the quotes", t)
	case !t.is("-") && !t.is("+"):
		return c.src.fault("expected a value, found "+describe(c.src, t), signHint(t), t)
	}
	return nil
}

func (c *expressionChecker) afterValue(i int) error {
	t, before := c.tokens[i], c.tokens[i-1]
	switch {
	case t.kind == unitToken && before.kind == numberToken:
	case t.is("^") && before.kind == unitToken:
		return c.src.fault("it is not clear whether this power belongs to the unit or to the quantity",
			"write 3 m2 for an area, or (3 m)^2 for a square", t)
	case isOperator(t), t.is(",") && len(c.open) > 0 && isCall(c.tokens, c.open[len(c.open)-1]):
		c.wantValue = true
	case t.is(")") && len(c.open) > 0:
		c.open = c.open[:len(c.open)-1]
	case t.is("(") && before.kind == wordToken:
		if !slices.Contains(functionNames, strings.ToLower(before.text)) {
			return c.src.fault("unknown function "+describe(c.src, before),
				nearest.Hint(before.text, functionNames, "write * to multiply; the functions are "+strings.Join(functionNames, ", ")), before)
		}
		return c.push(i)
	default:
		return c.stray(t, before)
	}
	return nil
}

var functionNames = formula.Functions()

func isCall(tokens []token, bracket int) bool {
	return bracket > 0 && tokens[bracket-1].kind == wordToken
}

func (c *expressionChecker) stray(t, before token) error {
	found := describe(c.src, t)
	switch {
	case t.kind == wordToken && strings.EqualFold(t.text, "x"):
		return c.src.fault("unexpected "+found, "write * to multiply", t)
	case t.kind == wordToken && before.kind == numberToken:
		return c.src.fault("unknown unit "+found, unitHint(t.text, "to multiply by a name, write "+before.text+" * "+t.text), t)
	case t.kind == numberToken && before.kind == numberToken:
		return c.src.fault("unexpected "+found, "write a number without spaces, and with one decimal point at most", t)
	case t.kind == wordToken || t.kind == numberToken || t.is("("):
		hint := "write * to multiply, or ; between statements"
		if _, ok := simpleUnit(t.text); ok && before.kind == unitToken {
			hint = "write a unit without spaces: " + before.text + "*" + t.text
		} else if ok {
			hint = "a unit stands only right after a number; multiply by 1 " + t.text
		}
		return c.src.fault("expected an operator before "+found, hint, t)
	case t.is(")"):
		return c.src.fault("this bracket closes nothing", "", t)
	}
	return c.src.fault("unexpected "+found, signHint(t), t)
}

func signHint(t token) string {
	if t.kind != signToken {
		return ""
	}
	switch t.text {
	case "=":
		return "a statement has one =; comparisons are < <= > >= == !="
	case "[", "]":
		return "use round brackets"
	case "√":
		return "write sqrt(x)"
	case "'", "‘", "’":
		return `text stands in double quotes: "text"`
	}
	return ""
}

// checkCommas refuses a comma between digits, which may be a decimal comma or may group thousands.
// It is let through only where a function could not do without it: min(1,2).
func checkCommas(src *source, tokens []token) error {
	for i := 1; i+1 < len(tokens); i++ {
		if splitsDigits(tokens, i) && !neededComma(tokens, i) {
			return commaFault(src, tokens, i)
		}
	}
	return nil
}

func splitsDigits(tokens []token, i int) bool {
	return i+1 < len(tokens) && tokens[i].is(",") && !tokens[i].spaced && !tokens[i+1].spaced &&
		tokens[i-1].kind == numberToken && tokens[i+1].kind == numberToken
}

func neededComma(tokens []token, comma int) bool {
	if len(tokens) > maxExpressionTokens {
		return false
	}
	open := comma
	for depth := 0; open >= 0 && (depth > 0 || !tokens[open].is("(")); open-- {
		depth -= nesting(tokens[open])
	}
	if !isCall(tokens, open) {
		return false
	}
	commas := 0
	for i, depth := open+1, 1; i < len(tokens) && depth > 0; i++ {
		if depth += nesting(tokens[i]); depth == 1 && tokens[i].is(",") {
			commas++
		}
	}
	function := strings.ToLower(tokens[open-1].text)
	return commas == 1 && (function == "min" || function == "max") || commas == 2 && function == "if"
}

// nesting is what a token adds to the depth of brackets.
func nesting(t token) int {
	switch {
	case t.is("("):
		return 1
	case t.is(")"):
		return -1
	}
	return 0
}

func commaFault(src *source, tokens []token, comma int) error {
	const mostGroups = 8
	groups, end := []string{tokens[comma-1].text}, comma
	for ; splitsDigits(tokens, end) && len(groups) < mostGroups; end += 2 {
		groups = append(groups, tokens[end+1].text)
	}
	last, _, _ := strings.Cut(groups[len(groups)-1], ".")
	whole, decimal := strings.Join(groups, ""), strings.Join(groups, ".")
	hint := "write " + whole
	if len(groups) == 2 && len(last) == 3 {
		hint += " or " + decimal
	} else if len(groups) == 2 {
		hint = "write " + decimal
	}
	return src.fault("a number cannot hold a comma: "+hint, "in a list, put a space after each comma", tokens[comma-1:end]...)
}
