package sheet

import (
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var (
	carries = Strength("strength", "P <= R", "Strength", NoClause)
	stocky  = Limit("slenderness", "l <= 180", "Slenderness", NoClause)
	spaced  = Detailing("pitch", "p >= p_min", "Pitch", NoClause)
)

func run(t *testing.T, rules func(*Sheet)) *record.Item {
	t.Helper()
	items, err := Run(&design.Common{Name: "X"}, true, rules)
	if err != nil {
		t.Fatal(err)
	}
	return items[0]
}

func loaded(s *Sheet, p, r float64) {
	s.Given("P", p, unit.KN, "")
	s.Given("R", r, unit.KN, "")
	s.Check(carries)
}

func TestANearMissShowsInItsDigitsAndItsUtilisation(t *testing.T) {
	item := run(t, func(s *Sheet) { loaded(s, 100_000.123, 100_000.011) })
	check := item.Checks[0]
	if item.Status != record.Fail || record.RoundUp(item.Utilisation, 2) != 1.01 {
		t.Errorf("got %s at %v", item.Status, record.RoundUp(item.Utilisation, 2))
	}
	if check.Left.Result.Number != "100.0001" || check.Right.Result.Number != "100.0000" {
		t.Errorf("the line reads %s <= %s", check.Left.Result, check.Right.Result)
	}
}

func TestVerdicts(t *testing.T) {
	for name, c := range map[string]struct {
		p, r, l, pitch float64
		status         record.Status
		headline       string
	}{
		"at capacity":      {100, 100, 90, 50, record.Pass, "strength"},
		"slender":          {10, 100, 181, 50, record.Fail, "slenderness"},
		"detailing heads":  {200, 100, 90, 49, record.Fail, "pitch"},
		"no capacity":      {10, 0, 200, 50, record.Fail, "strength"},
		"unloaded":         {-1, 100, 90, 50, record.Rated, "slenderness"},
		"unloaded, spaced": {-1, 100, 90, 49, record.Fail, "pitch"},
	} {
		item := run(t, func(s *Sheet) {
			s.Bind("P", c.p, unit.KN)
			if c.p < 0 {
				s.Unloaded("P")
			}
			s.Bind("R", c.r, unit.KN)
			s.Bind("l", c.l, unit.None)
			s.Bind("p", c.pitch, unit.MM)
			s.Bind("p_min", 50, unit.MM)
			s.Check(carries)
			s.Check(stocky)
			s.Check(spaced)
		})
		if item.Status != c.status || item.Headline.ID != c.headline {
			t.Errorf("%s: got %s, headed by %s", name, item.Status, item.Headline.ID)
		}
	}
}

func TestARemedyOffersAValueThatPasses(t *testing.T) {
	item := run(t, func(s *Sheet) {
		s.Bind("p", 30, unit.MM)
		s.Bind("p_min", 100.0/3, unit.MM)
		s.Check(spaced)
	})
	if got := item.Checks[0].Remedy; got != "Make $p$ at least 33.34 mm." {
		t.Error(got)
	}
}

func TestOperandsGainDigitsWhereTheyCancel(t *testing.T) {
	item := run(t, func(s *Sheet) {
		s.Bind("a", 1000.0/3, unit.MM)
		s.Bind("b", 333.3, unit.MM)
		s.Evaluate(Compose("c", "x - b", unit.MM, "", NoClause).With("x", "a"))
	})
	step, _ := item.Entries[0].(*record.Step)
	if got := step.Formula.String() + " = " + step.Substitution() + " = " + step.Result.String(); got != "a - b = 333.33333 mm - 333.3 mm = 0.03333 mm" {
		t.Error(got)
	}
}

func TestFaultyRulesEndTheItem(t *testing.T) {
	for text, want := range map[string]string{"a / (a - a)": "division by zero", "a * a": "cannot be shown", "a + z": "unknown name"} {
		_, err := Run(&design.Common{}, false, func(s *Sheet) {
			s.Bind("a", 1, unit.MM)
			s.Evaluate(Compose("c", text, unit.MM, "", NoClause))
		})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestTrialsLeaveNoTrace(t *testing.T) {
	item := run(t, func(s *Sheet) {
		demands := []float64{50, 120, 150, 150, 90}
		if worst := s.Worst(len(demands), func(trial *Sheet, i int) { loaded(trial, demands[i], 100) }); worst != 2 {
			t.Errorf("the worst is case %d", worst)
		}
		if s.Passes(func(trial *Sheet) { trial.Refuse("", "no", "") }) || s.Has("P") {
			t.Error("a refused trial passes, or a trial's symbols outlive it")
		}
	})
	if len(item.Entries)+len(item.Checks) > 0 || item.Status != record.Rated {
		t.Errorf("got %+v", item)
	}
}
