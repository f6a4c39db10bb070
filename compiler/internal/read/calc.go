package read

import (
	"fmt"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var letSchema = &schema.Block{Key: "let", Usage: "let NAME = expression",
	Help: "Names a quantity for use anywhere in the job, before or after this line. " + `It may end in as UNIT, "a description" and per "a reference".`}

// Calc is the kind that holds the engineer's own formulas.
var Calc = &Kind{NoSteel: true, Schema: &schema.Block{
	Key:  "calc",
	Help: "Your own formulas, checked for units and typeset like the built-in rules. Any property may read one of its names as CALC.name, unless that name depends on an item's result.",
	Properties: ItemProperties([]schema.Property{
		{Key: "let", Type: schema.Phrase, Qualifier: schema.Name, Example: `w * L^2 / 8 as kNm "Moment" per "a reference"`,
			Help: "A step. The unit after as, the description and the reference are optional. It may read an item's result as ITEM.name."},
		{Key: "check", Type: schema.Phrase, Repeats: true, Example: `f <= 165 MPa "Bending"`,
			Help: "A comparison that must hold, written without an equals sign after check. The description and a reference after per are optional."},
	}),
	Example: `# Your own formulas. Units are checked, and each step is typeset.
calc W "Wind on a sheeting rail" {
  let V_z = 47 m/s * 1.05 "Design wind speed"
  let p_z = 0.6 kg/m3 * V_z^2 as kN/m2 "Wind pressure" per "IS 875 (Part 3) cl. 7.2"
  let w   = 0.8 * p_z * 1.4 m as kN/m "Load on the rail"
  check p_z <= 1.5 kN/m2 "Rating of the cladding" # the item fails if this does not hold
}
`}, Read: readCalc}

// declareCalc takes the lines out of a calc's body, and leaves the properties that every item has.
func (j *job) declareCalc(it *item) {
	rest, before := *it.statement, j.failures
	rest.Body, it.scope = nil, newScope(rest.Name.Text)
	for _, s := range it.statement.Body {
		switch key := schema.Fold(s.Key.Text); {
		case key == "let":
			j.declareLet(it.scope, s)
		case len(it.scope.lines) >= maxNames:
			j.giveUp(s.Key.Span, fmt.Sprintf("this calc has too many lines: the limit is %d", maxNames))
		case key == "check" || key == "note":
			it.scope.add(s)
		case s.Form == dsl.Assignment && !s.Broken && !s.Name.Given() && it.kind.Schema.Find(key) == nil:
			j.fail(s.Key.Span, "a step of a calc starts with let", "write let "+s.Key.Text+" = ...")
			j.declareLet(it.scope, &dsl.Statement{Key: s.Key, Name: s.Key, Broken: true})
		default:
			rest.Body = append(rest.Body, s)
		}
	}
	rest.Broken = rest.Broken || j.failures > before
	it.statement = &rest
}

func readCalc(b *Block) design.Item {
	j := b.job
	calc, late := j.gather(j.items[b.Name.Text].scope)
	for _, n := range late {
		name, _, _ := strings.Cut(n.Text, ".")
		b.Need(name, n.Span)
	}
	return calc
}

func (j *job) topLevelLets() *design.Calc {
	calc, _ := j.gather(j.lets)
	if len(calc.Lines) == 0 {
		return nil
	}
	calc.Common = design.Common{Kind: "calc", Span: calc.Lines[0].Span, Code: j.project.code, Quantity: 1}
	return calc
}

// gather makes a calc of the sound lines of a scope. It also gives the names that other items must supply.
func (j *job) gather(in *scope) (calc *design.Calc, late []*formula.Node) {
	calc = &design.Calc{Outside: map[string]unit.Quantity{}}
	for _, sym := range in.lines {
		if !j.resolveSymbol(sym, sym.statement.Key.Span) {
			continue
		}
		calc.Lines = append(calc.Lines, sym.line)
		for _, u := range sym.uses {
			switch {
			case in.symbols[u.node.Text] != nil:
			case u.late():
				late = append(late, u.node)
			default:
				calc.Outside[u.node.Text] = u.symbol.value
			}
		}
	}
	return calc, late
}

// readCalcLine reads a let, a check or a note.
func (j *job) readCalcLine(sym *symbol) bool {
	s, line := sym.statement, &sym.line
	key := schema.Fold(s.Key.Text)
	line.Name, line.Span = s.Name.Text, s.Key.Span
	switch {
	case s.Broken:
		j.failures++
	case key == "note":
		text, ok := j.soleText(s, `note "text"`)
		line.Text = text.Text
		return ok
	case key == "check" && (s.Form != dsl.Bare || len(s.Values) == 0):
		j.fail(line.Span, "check takes a comparison", "write check a <= b; the comparisons are < <= > >= == !=")
	case len(s.Values) != 1:
		j.fail(s.Values[1].Span(), key+" takes one value", "")
	case key == "let":
		line.Span = s.Name.Span
		return j.readFormula(line, s.Values[0])
	case !j.readFormula(line, s.Values[0]):
	case line.Formula.Kind != formula.Compare:
		j.fail(line.Formula.Span, "check takes a comparison", "write check a <= b")
	case line.As.Size != 0:
		j.fail(line.Span, "a check takes no as", "put it on the let that is compared")
	default:
		return true
	}
	return false
}

// readFormula reads: expression [as UNIT] ["text"] [per "reference"].
func (j *job) readFormula(line *design.CalcLine, v dsl.Value) bool {
	v, reference, cited := v.Cut("per")
	if cited {
		var ok bool
		if line.Per, ok = reference.Text(); !ok {
			j.fail(reference.Span(), "per takes a reference in quotes, and comes last", `write per "IS 875 (Part 3) cl. 7.2"`)
			return false
		}
	}
	v, line.Text, _ = v.CutText()
	v, as, converted := v.Cut("as")
	var err error
	if line.Formula, err = v.Expression(); err == nil && converted {
		line.As, err = as.Unit()
	}
	if err != nil {
		j.report(err)
	}
	return err == nil && j.fits(dsl.Label{Text: line.Text + line.Per, Span: line.Span}, maxTextLength)
}
