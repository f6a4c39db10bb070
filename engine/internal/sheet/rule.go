package sheet

import (
	"fmt"
	"slices"
	"sync"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Practice marks a line that follows custom, not a clause. Choice marks one of the program's own choosing.
var (
	Practice = record.Clause{Place: "Practice"}
	Choice   = record.Clause{Place: "Own choice"}
	// Designer marks a value that the designer set in place of the code's.
	Designer = record.Clause{Place: "Designer"}
	// NoClause is for geometry, statics and arithmetic.
	NoClause = record.Clause{}
)

// source is the text of a formula or a comparison, compiled on first use.
type source struct {
	once     sync.Once
	text     string
	number   int // its place among the declared rules, from 1; 0 if it is not one
	tree     *formula.Node
	programs []*formula.Program // one, or one for each side of a comparison
	err      error
}

func (src *source) compile() error {
	src.once.Do(func() {
		if src.tree == nil {
			if src.tree, src.err = dsl.ParseExpression(src.text); src.err != nil {
				return
			}
			// The root's span outlives renaming, so a recorded step can be traced to its declaration.
			src.tree.Span = diag.Span{Line: src.number}
		}
		sides := []*formula.Node{src.tree}
		if src.tree.Kind == formula.Compare {
			sides = src.tree.Args
		}
		src.programs = make([]*formula.Program, len(sides))
		for i, side := range sides {
			if src.programs[i], src.err = formula.Compile(side); src.err != nil {
				return
			}
		}
	})
	return src.err
}

// renames holds pairs of symbols: the one in the text, then the one that takes its place.
type renames []string

func (r renames) apply(symbol string) string {
	for i := 0; i+1 < len(r); i += 2 {
		if r[i] == symbol {
			return r[i+1]
		}
	}
	return symbol
}

func (r renames) tree(n *formula.Node) *formula.Node {
	if len(r) == 0 {
		return n
	}
	return n.Renamed(r.apply)
}

// Rule is a formula with its symbol, unit, description and clause. Its methods return changed copies.
type Rule struct {
	source      *source
	symbol      string
	unit        unit.Unit
	description string
	clause      record.Clause
	renames     renames
	own         bool
}

// declared lists every rule made by Define, so that a test can see that each is exercised.
// It grows only while packages are initialised.
var declared []Rule

// Define declares a formula, in a package-level variable. The description is short prose.
func Define(symbol, text string, in unit.Unit, description string, clause record.Clause) Rule {
	rule := Rule{source: &source{text: text, number: len(declared) + 1}, symbol: symbol, unit: in, description: description, clause: clause}
	declared = append(declared, rule)
	return rule
}

// composed keeps the texts that Compose has seen, since parsing costs far more than evaluating.
var composed sync.Map

// Compose makes a formula whose shape depends on the item, such as a sum over load cases. Its text must
// hold symbols and fixed constants, never an item's values.
func Compose(symbol, text string, in unit.Unit, description string, clause record.Clause) Rule {
	kept, ok := composed.Load(text)
	if !ok {
		kept, _ = composed.LoadOrStore(text, &source{text: text})
	}
	src, _ := kept.(*source)
	return Rule{source: src, symbol: symbol, unit: in, description: description, clause: clause}
}

// Own makes a rule of a formula that the designer wrote. A zero unit leaves the choice to the formula.
func Own(symbol string, tree *formula.Node, in unit.Unit, description, reference string) Rule {
	return Rule{source: &source{tree: tree}, symbol: symbol, unit: in, description: description,
		clause: record.Clause{Place: reference}, own: true}
}

// As gives the result another symbol.
func (r Rule) As(symbol string) Rule {
	r.symbol = symbol
	return r
}

// With puts other symbols in the formula's, in pairs: With("t", "t_w", "b", "D").
func (r Rule) With(pairs ...string) Rule {
	r.renames = slices.Concat(pairs, r.renames)
	return r
}

// Described gives the step another description.
func (r Rule) Described(description string) Rule {
	r.description = description
	return r
}

// Per gives the step another clause.
func (r Rule) Per(clause record.Clause) Rule {
	r.clause = clause
	return r
}

// Declaration is a declared formula, as tests see it.
type Declaration struct {
	Symbol, Description string
	Clause              record.Clause
	Formula             *formula.Node
}

// Made reports whether a step was made by this formula.
func (d Declaration) Made(step *record.Step) bool { return step.Formula.Span == d.Formula.Span }

// Declarations parses and lists every formula declared with Define.
func Declarations() ([]Declaration, error) {
	all := make([]Declaration, len(declared))
	for i, rule := range declared {
		if err := rule.source.compile(); err != nil {
			return nil, fmt.Errorf("%s = %s: %w", rule.symbol, rule.source.text, err)
		}
		all[i] = Declaration{rule.symbol, rule.description, rule.clause, rule.source.tree}
	}
	return all, nil
}
