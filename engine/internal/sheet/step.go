package sheet

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// mostDigits prints any float64 exactly.
const mostDigits = 17

// Evaluate works out a rule, binds its symbol, records the step and returns the value.
func (s *Sheet) Evaluate(rule Rule) float64 {
	if err := rule.source.compile(); err != nil {
		s.broken(rule.own, rule.symbol, err)
	}
	w := s.work(rule.source.programs[0], rule.renames, rule.own, rule.symbol)
	in := rule.unit
	if !s.trial {
		in = s.resultUnit(rule, w.tree())
	}
	s.Bind(rule.symbol, w.value, in)
	if s.working {
		s.add(&record.Step{Symbol: rule.symbol, Description: rule.description, Own: rule.own,
			Expression: w.printed(in, unit.Digits), Clause: rule.clause})
	}
	return w.value
}

// resultUnit checks the formula's dimensions against those of the symbols as they are bound.
func (s *Sheet) resultUnit(rule Rule, tree *formula.Node) unit.Unit {
	if rule.unit.Size == 0 {
		q, err := formula.Evaluate(tree, s.Quantity)
		if err != nil {
			s.broken(rule.own, rule.symbol, err)
		}
		return q.Unit
	}
	d, err := tree.Dimension(s.Quantity)
	if err == nil && d != rule.unit.Dimension {
		err = diag.Diagnostic{Span: tree.Span,
			Message: fmt.Sprintf("%s is %s, so it cannot be shown in %q", rule.symbol, d, rule.unit.Name)}
	}
	if err != nil {
		s.broken(rule.own, rule.symbol, err)
	}
	return rule.unit
}

// broken ends the item because a formula failed: at the fault if the designer wrote it, else at the item.
func (s *Sheet) broken(own bool, what string, err error) {
	if own {
		s.stop(err)
	}
	d := diag.Diagnostic{Message: err.Error()}
	errors.As(err, &d)
	s.Refuse("", fmt.Sprintf("%s cannot be worked out: %s", what, d.Message), "check the sizes and loads")
}

// worked is an expression with the values that went into it and came out.
type worked struct {
	sheet   *Sheet
	program *formula.Program
	renames renames
	values  []float64
	value   float64
}

func (s *Sheet) work(program *formula.Program, r renames, own bool, what string) worked {
	w := worked{sheet: s, program: program, renames: r, values: make([]float64, len(program.Names()))}
	for i, name := range program.Names() {
		q, ok := s.Quantity(r.apply(name))
		if !ok {
			_, err := w.tree().Dimension(s.Quantity)
			s.broken(own, what, err)
		}
		w.values[i] = q.Value
	}
	var err error
	if w.value, err = program.Run(w.values); err != nil {
		s.broken(own, what, err)
	}
	return w
}

func (w worked) tree() *formula.Node { return w.renames.tree(w.program.Tree()) }

// printed rounds the result, then gives the operands as few digits as let a checker who keys them in
// arrive at it.
func (w worked) printed(in unit.Unit, resultDigits int) record.Expression {
	names := w.program.Names()
	e := record.Expression{Formula: w.tree(), Result: in.Print(w.value, resultDigits), Operands: make([]record.Operand, len(names))}
	shown := read(e.Result, in)
	// A little under one unit of the last digit, since calculators differ in their own rounding.
	slack := 0.98 * in.Of(lastDigit(e.Result.Number, resultDigits))
	keyed := make([]float64, len(names))
	for digits := resultDigits; digits <= mostDigits; digits++ {
		exact := true
		for i, name := range names {
			symbol := w.renames.apply(name)
			q, _ := w.sheet.Quantity(symbol)
			e.Operands[i] = record.Operand{Symbol: symbol, Value: q.Unit.Print(q.Value, digits)}
			keyed[i] = read(e.Operands[i].Value, q.Unit)
			exact = exact && keyed[i] == q.Value
		}
		if exact {
			break
		}
		if got, err := w.program.Run(keyed); err == nil && math.Abs(got-shown) <= slack {
			break
		}
	}
	return e
}

// read is the value that a printed number stands for.
func read(p unit.Printed, in unit.Unit) float64 {
	number, _ := strconv.ParseFloat(p.Number, 64)
	return in.Of(number)
}

// lastDigit is one unit of a printed number's last digit, counting the zeros that an exact number drops.
func lastDigit(number string, digits int) float64 {
	mantissa, exponent, _ := strings.Cut(strings.TrimPrefix(number, "-"), "e")
	scale, _ := strconv.Atoi(exponent)
	whole, decimals, _ := strings.Cut(mantissa, ".")
	significant := len(strings.TrimLeft(whole+decimals, "0"))
	return math.Pow10(scale - len(decimals) - max(0, digits-significant))
}
