package read

import (
	"fmt"
	"math"
	"strings"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// scope is the names that let defines, at the top level or in one calc.
type scope struct {
	calc    string // empty at the top level
	symbols map[string]*symbol
	lines   []*symbol // in the order of the source, with a calc's checks and notes
}

func newScope(calc string) *scope { return &scope{calc: calc, symbols: map[string]*symbol{}} }

// symbol is a named value, or another line of a calc.
type symbol struct {
	once
	scope     *scope
	statement *dsl.Statement
	line      design.CalcLine
	value     unit.Quantity
	late      bool // it depends on an item's result, so only the engine can work it out
	uses      []use
}

// use is a name in a formula.
type use struct {
	node   *formula.Node
	symbol *symbol // nil for an item's result
}

func (u use) late() bool { return u.symbol == nil || u.symbol.late }

func (j *job) declareLet(in *scope, s *dsl.Statement) {
	name := s.Name
	switch tree, err := dsl.ParseExpression(name.Text); {
	case s.Broken && !name.Given():
		j.failures++
	case !s.Broken && (s.Form != dsl.Assignment || !name.Given() || s.Title.Given()):
		j.excuse(s)
		j.fail(s.Key.Span, "let takes a name, an equals sign and a value", "write let span = 6 m")
	case err != nil || tree.Kind != formula.Name || strings.Contains(name.Text, "."):
		j.fail(name.Span, quote(name.Text)+" cannot be the name of a value", "a name is letters, digits and underscores, starts with a letter, and is not pi")
	case in.symbols[name.Text] != nil:
		j.twice("the name "+name.Text, name, in.symbols[name.Text].statement.Name)
	case len(in.lines) >= maxNames:
		j.giveUp(name.Span, fmt.Sprintf("too many names: the limit is %d in one place", maxNames))
	case j.fits(name, maxNameLength):
		in.symbols[name.Text] = in.add(s)
	}
}

func (in *scope) add(s *dsl.Statement) *symbol {
	sym := &symbol{scope: in, statement: s}
	in.lines = append(in.lines, sym)
	return sym
}

// evaluate works out the value of a property.
func (j *job) evaluate(tree *formula.Node) (unit.Quantity, bool) {
	before := j.failures
	uses := j.usesOf(tree, j.lets, nil)
	if j.failures > before || j.refuseLate(uses) {
		return unit.Quantity{}, false
	}
	return j.compute(tree, uses)
}

func (j *job) refuseLate(uses []use) bool {
	for _, u := range uses {
		if u.late() {
			j.fail(u.node.Span, u.node.Text+" depends on an item's result, which only a calc can read", "")
			return true
		}
	}
	return false
}

// usesOf resolves the names of a formula.
func (j *job) usesOf(n *formula.Node, in *scope, uses []use) []use {
	for _, arg := range n.Args {
		uses = j.usesOf(arg, in, uses)
	}
	if n.Kind != formula.Name {
		return uses
	}
	sym, found := j.lookUp(n, in)
	if found && (sym == nil || j.resolveSymbol(sym, n.Span)) {
		uses = append(uses, use{n, sym})
	}
	return uses
}

// lookUp finds what a name stands for. The symbol is nil for an item's result.
func (j *job) lookUp(n *formula.Node, in *scope) (sym *symbol, found bool) {
	owner, name, dotted := strings.Cut(n.Text, ".")
	if !dotted {
		if sym = in.symbols[owner]; sym == nil {
			sym = j.lets.symbols[owner]
		}
		if sym == nil {
			j.unknown(n.Span, "name", owner, func() []string { return append(sortedKeys(in.symbols), sortedKeys(j.lets.symbols)...) }, "define it with let")
		}
		return sym, sym != nil
	}
	it := j.findItem(owner, n.Span)
	if it == nil || it.scope == nil {
		return nil, it != nil
	}
	if sym = it.scope.symbols[name]; sym == nil && name == "utilisation" {
		return nil, true
	} else if sym == nil {
		j.unknown(n.Span, "name in "+owner+":", name, func() []string { return sortedKeys(it.scope.symbols) }, "")
	}
	return sym, sym != nil
}

func (j *job) compute(tree *formula.Node, uses []use) (unit.Quantity, bool) {
	q, err := formula.Evaluate(tree, scopeOf(uses))
	if err != nil {
		j.report(err)
		return q, false
	}
	if _, bounded := q.Unit.Dimension.Power(1); !bounded || math.Abs(q.Value) > maxMagnitude {
		j.fail(tree.Span, "this value is too large", "")
		return q, false
	}
	return q, true
}

func scopeOf(uses []use) formula.Scope {
	return func(name string) (unit.Quantity, bool) {
		for _, u := range uses {
			if u.node.Text == name {
				return u.symbol.value, true
			}
		}
		return unit.Quantity{}, false
	}
}

func (j *job) resolveSymbol(sym *symbol, at diag.Span) bool {
	name := sym.statement.Name.Text
	if sym.scope.calc != "" {
		name = sym.scope.calc + "." + name
	}
	return j.resolve(&sym.once, name, at, func() {
		before := j.failures
		if !j.readCalcLine(sym) || sym.line.Formula == nil {
			return
		}
		sym.uses = j.usesOf(sym.line.Formula, sym.scope, nil)
		for _, u := range sym.uses {
			sym.late = sym.late || u.late()
		}
		switch {
		case j.failures > before:
		case sym.late && sym.scope == j.lets:
			j.refuseLate(sym.uses)
		case sym.late:
		case sym.line.Name == "":
			j.tryCheck(sym)
		default:
			j.computeLet(sym)
		}
	})
}

func (j *job) computeLet(sym *symbol) {
	q, ok := j.compute(sym.line.Formula, sym.uses)
	if as := sym.line.As; ok && as.Size != 0 {
		if as.Dimension != q.Unit.Dimension {
			hint := ""
			if as.Dimension == q.Unit.Dimension.Times(gravity.Dimension) {
				hint = "for a weight, write kgf or tf, or multiply by 9.81 m/s2"
			}
			j.fail(sym.line.Span, fmt.Sprintf("%s is %s, and cannot be shown in the unit %s", sym.line.Name, q.Unit.Dimension, as.Name), hint)
		}
		q.Unit = as
	}
	sym.value = q
}

// tryCheck finds the errors of a check now, so that they come with all the others.
func (j *job) tryCheck(sym *symbol) {
	if _, err := sym.line.Formula.Dimension(scopeOf(sym.uses)); err != nil {
		j.report(err)
		return
	}
	for _, side := range sym.line.Formula.Args {
		j.compute(side, sym.uses)
	}
}
