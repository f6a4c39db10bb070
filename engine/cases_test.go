package engine_test

// Every .steel file under testdata is run here and held to the expectations in its comments:
//
//	# expect T1.T_dn = 312.4 kN            a named result, within 0.5 %
//	# expect T1.slenderness = 126.6 +- 2%  another tolerance
//	# expect T1.n = 5 exactly
//	# expect T1.status = pass              also T1.section and T1.utilisation
//	# expect error = 7 unit                an error at line 7 (or *) whose message or hint holds "unit"
//	# step T1.A_vg = 1480 mm2              some line of the working has this symbol and value, within 0.2 %
//	# check T1.bolts.pitch_min = fail      the worst check with this id: pass, fail, rated or absent
//	# check T1.tension.yield = 0.5622      or its utilisation
//	# says T1 = not relied on              a paragraph, warning, remedy or unchecked matter holds these words
//
// The values are model-computed from the formulas of the standards, independently of this program.

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/internal/casefile"
)

type expectation struct{ verb, target, want string }

var expectationLine = regexp.MustCompile(`(?m)#\s*(expect|step|check|says)\s+(\S+)\s*=\s*([^#\n]*)`)

func expectations(c *casefile.Case) []expectation {
	var all []expectation
	for _, m := range expectationLine.FindAllStringSubmatch(c.Text, -1) {
		all = append(all, expectation{m[1], m[2], strings.TrimSpace(m[3])})
	}
	return all
}

func TestCases(t *testing.T) {
	casefile.Each(t, []string{"testdata"}, func(t *testing.T, c *casefile.Case) {
		wanted := expectations(c)
		if len(wanted) == 0 {
			t.Fatal("the file holds no expectation")
		}
		if c.Faults.HasErrors() && !slices.ContainsFunc(wanted, func(e expectation) bool { return e.target == "error" }) {
			t.Fatal(c.Faults)
		}
		for _, fault := range c.Faults {
			if strings.Contains(fault.Message, "internal error") {
				t.Error(fault)
			}
		}
		for _, e := range wanted {
			if _, err := e.verify(c); err != nil {
				t.Errorf("%s %s = %s: %v", e.verb, e.target, e.want, err)
			}
		}
	})
}

// verify holds a case to one expectation, and returns the steps whose value that asserts.
func (e expectation) verify(c *casefile.Case) ([]*record.Step, error) {
	if e.target == "error" {
		return nil, findFault(c.Faults, e.want)
	}
	name, key, _ := strings.Cut(e.target, ".")
	items := c.Record.Items()
	at := slices.IndexFunc(items, func(item *record.Item) bool { return item.Name == name })
	if at < 0 {
		return nil, fmt.Errorf("no such item; %v", c.Faults)
	}
	switch item := items[at]; e.verb {
	case "step":
		return findStep(item, key, e.want)
	case "check":
		return nil, findCheck(item, key, e.want)
	case "says":
		return nil, findWords(item, e.want)
	default:
		return findResult(item, key, e.want)
	}
}

func findFault(faults diag.List, want string) error {
	line, words, _ := strings.Cut(want, " ")
	for _, fault := range faults {
		said := strings.ToLower(fault.Message + " " + fault.Hint)
		if !fault.Warning && (line == "*" || line == strconv.Itoa(fault.Span.Line)) && strings.Contains(said, strings.ToLower(words)) {
			return nil
		}
	}
	return fmt.Errorf("got %v", faults)
}

func findResult(item *record.Item, key, want string) ([]*record.Step, error) {
	const tolerance = 0.005
	switch key {
	case "status":
		return nil, same(item.Status.String(), want)
	case "section":
		name, _, _ := strings.Cut(squeeze(item.Section), "@")
		if squeeze(item.Section) == squeeze(want) {
			return nil, nil
		}
		return nil, same(name, squeeze(want))
	case "utilisation":
		return nil, near(unit.Quantity{Value: item.Utilisation, Unit: unit.None}, want, tolerance)
	}
	got, ok := item.Value(key)
	if !ok {
		return nil, errors.New("no such result")
	}
	steps, _ := findStep(item, key, got.Unit.Format(got.Value))
	return steps, near(got, want, tolerance)
}

func squeeze(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, " ", "")), "is")
}

func findStep(item *record.Item, symbol, want string) (steps []*record.Step, err error) {
	const tolerance = 0.002
	var seen []unit.Printed
	found := false
	matches := func(has string, value unit.Printed) bool {
		if has != symbol {
			return false
		}
		seen = append(seen, value)
		q, err := keyIn(value.String())
		ok := err == nil && near(q, want, tolerance) == nil
		found = found || ok
		return ok
	}
	for _, entry := range item.Entries {
		if step, ok := entry.(*record.Step); ok && matches(step.Symbol, step.Result) {
			steps = append(steps, step)
		} else if datum, ok := entry.(*record.Datum); ok {
			matches(datum.Symbol, datum.Value)
		}
	}
	if !found {
		return nil, fmt.Errorf("got %v", seen)
	}
	return steps, nil
}

func findCheck(item *record.Item, id, want string) error {
	status, utilisation := "absent", 0.0
	worst := record.Rated
	for _, check := range item.Checks {
		if check.ID == id {
			worst, utilisation = max(worst, check.Status), max(utilisation, check.Utilisation)
			status = worst.String()
		}
	}
	if want[0] >= '0' && want[0] <= '9' && status != "absent" {
		return near(unit.Quantity{Value: utilisation, Unit: unit.None}, want, 0.005)
	}
	return same(status, want)
}

func findWords(item *record.Item, want string) error {
	said := slices.Concat([]string{item.Summary}, item.Warnings, item.NotChecked)
	for _, entry := range item.Entries {
		switch e := entry.(type) {
		case record.Text:
			said = append(said, e.Text)
		case *record.Check:
			said = append(said, e.Remedy)
		}
	}
	if !strings.Contains(strings.ToLower(strings.Join(said, "\n")), strings.ToLower(want)) {
		return fmt.Errorf("got %q", slices.DeleteFunc(said, func(s string) bool { return s == "" }))
	}
	return nil
}

func same(got, want string) error {
	if got != want {
		return fmt.Errorf("got %s", got)
	}
	return nil
}

// near compares a quantity with "312.4 kN", "126.6 +- 2%" or "5 exactly".
func near(got unit.Quantity, want string, tolerance float64) error {
	if text, ok := strings.CutSuffix(want, "exactly"); ok {
		want, tolerance = text, 1e-9
	} else if text, percent, ok := strings.Cut(want, "+-"); ok {
		q, err := keyIn(percent)
		if err != nil {
			return err
		}
		want, tolerance = text, q.Value
	}
	q, err := keyIn(want)
	if err != nil {
		return err
	}
	if q.Unit.Dimension != got.Unit.Dimension || !(math.Abs(got.Value-q.Value) <= tolerance*math.Abs(q.Value)+1e-12) {
		return fmt.Errorf("got %s", got.Unit.Print(got.Value, 6))
	}
	return nil
}

// keyIn works out text that holds only numbers.
func keyIn(text string) (unit.Quantity, error) {
	tree, err := dsl.ParseExpression(strings.TrimSpace(text))
	if err != nil {
		return unit.Quantity{}, err
	}
	return formula.Evaluate(tree, func(string) (unit.Quantity, bool) { return unit.Quantity{}, false })
}
