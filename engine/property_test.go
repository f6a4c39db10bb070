package engine_test

// These tests draw 100 designs of each kind. For more, add -rapid.checks=5000 -rapid.seed=N.

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
	"github.com/steelcalc/steelcalc/internal/randomdesign"
)

// forEach tests a property on random designs of each kind. Those that are refused are drawn again.
func forEach(t *testing.T, kinds []string, open bool, property func(*rapid.T, randomdesign.Design, *record.Record)) {
	for _, kind := range kinds {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				d := randomdesign.Draw(t, kind, open)
				property(t, d, accepted(t, d, randomdesign.Style{}))
			})
		})
	}
}

// attempt gives a design's record, or nil if it is refused.
func attempt(t *rapid.T, d randomdesign.Design, style randomdesign.Style) *record.Record {
	c := casefile.FromText(d.Source(style))
	t.Log(c.Text, c.Faults)
	for _, fault := range c.Faults {
		if strings.Contains(fault.Message, "internal error") || strings.Contains(fault.Message, "unknown") {
			t.Fatal(fault)
		}
	}
	if c.Faults.HasErrors() {
		return nil
	}
	return c.Record
}

func accepted(t *rapid.T, d randomdesign.Design, style randomdesign.Style) *record.Record {
	r := attempt(t, d, style)
	if r == nil {
		t.Skip("refused")
	}
	return r
}

// rounding is the share by which two results may differ through the order of the arithmetic.
const rounding = 1e-7

func TestMoreLoadNeverLowersAUtilisation(t *testing.T) {
	forEach(t, randomdesign.Kinds, false, func(t *rapid.T, d randomdesign.Design, r *record.Record) {
		more := accepted(t, d, randomdesign.Style{MoreLoad: float64(rapid.IntRange(1, 100).Draw(t, "percent")) / 100})
		if it := r.Items()[0]; it.Headline.ID == "interaction.member" && findWords(it, "are not amplified") == nil {
			t.Skip("IS 800:1984 changes its equation at 0.15 of the permissible axial stress, and the second can give less")
		}
		for i, before := range r.Items() {
			if after := more.Items()[i]; after.Utilisation < before.Utilisation*(1-rounding) || after.Status < before.Status {
				t.Fatalf("%s went from %v, %v to %v, %v", before.Name, before.Utilisation, before.Status, after.Utilisation, after.Status)
			}
		}
	})
}

func TestALongerStrutIsNeverStronger(t *testing.T) {
	forEach(t, []string{"strut", "column"}, false, func(t *rapid.T, d randomdesign.Design, r *record.Record) {
		longer := accepted(t, d, randomdesign.Style{MoreLength: float64(rapid.IntRange(1, 100).Draw(t, "percent")) / 100})
		compared := false
		for _, name := range []string{"P_d", "P_c"} {
			before, has := r.Items()[0].Value(name)
			after, _ := longer.Items()[0].Value(name)
			if compared = compared || has; after.Value > before.Value*(1+rounding) {
				t.Fatalf("%s went from %v to %v", name, before.Value, after.Value)
			}
		}
		if !compared {
			t.Skip("it is never compressed")
		}
	})
}

// sameResults fails the test unless two records have the same sections, verdicts and checks.
func sameResults(t *rapid.T, want, got *record.Record) {
	if got == nil || len(got.Items()) != len(want.Items()) {
		t.Fatal("the second design is refused, or has other items")
	}
	for i, a := range want.Items() {
		b := got.Items()[i]
		alike := slices.EqualFunc(a.Checks, b.Checks, func(p, q *record.Check) bool {
			return p.ID == q.ID && p.Status == q.Status && math.Abs(p.Utilisation-q.Utilisation) <= rounding*p.Utilisation
		})
		if a.Section != b.Section || a.Status != b.Status || !alike {
			t.Fatalf("%s was %s\nand is now %s", a.Name, outline(a), outline(b))
		}
	}
}

func outline(it *record.Item) string {
	text := it.Section + " " + it.Status.String()
	for _, c := range it.Checks {
		text += fmt.Sprintf("; %s %.8g %s", c.ID, c.Utilisation, c.Status)
	}
	return text
}

func TestOtherUnitsAndAnotherOrderChangeNothing(t *testing.T) {
	for _, open := range []bool{false, true} {
		forEach(t, randomdesign.Kinds, open, func(t *rapid.T, d randomdesign.Design, r *record.Record) {
			d.Statements = rapid.Permutation(d.Statements).Draw(t, "order")
			sameResults(t, r, attempt(t, d, randomdesign.Style{OtherUnits: true}))
		})
	}
}

func TestWhatWasChosenPassesWhenTypedIn(t *testing.T) {
	forEach(t, []string{"tie", "strut", "column", "base", "beam", "joint"}, true, func(t *rapid.T, d randomdesign.Design, r *record.Record) {
		chosen := r.Items()[0]
		if chosen.Status == record.Fail {
			t.Skip("nothing passes")
		}
		for _, in := range chosen.Inputs {
			if in.Origin == design.Chosen && strings.Count(in.Key, ".") < 2 && isProperty(d.Kind, in.Key) {
				d = d.Set(in.Key, remark.ReplaceAllString(in.Value, ""))
			}
		}
		typed := attempt(t, d, randomdesign.Style{})
		if typed == nil || typed.Status() != record.Pass || math.Abs(typed.Items()[0].Utilisation-chosen.Utilisation) > rounding {
			t.Fatalf("as chosen it was %s", outline(chosen))
		}
	})
}

// remark is what the report adds to a value, in brackets.
var remark = regexp.MustCompile(` \([^)]*\)`)

func isProperty(kind, key string) bool {
	for _, block := range compiler.Schema() {
		if block.Key != kind {
			continue
		}
		for part := range strings.SplitSeq(key, ".") {
			if block == nil || block.Find(part) == nil {
				return false
			}
			block = block.Find(part).Block
		}
	}
	return true
}

// candidates lists the sections that a design's lightest searches.
func candidates(source string) design.SectionChoice {
	d, _ := compiler.Compile("job.steel", func(string) ([]byte, error) { return []byte(source), nil })
	switch item := d.Entries[0].Item.(type) {
	case *design.Tie:
		return item.Section
	case *design.Strut:
		return item.Section
	case *design.Column:
		return item.Section
	case *design.Beam:
		return item.Section
	}
	return design.SectionChoice{}
}

func TestNoLighterSectionPasses(t *testing.T) {
	forEach(t, []string{"tie", "strut", "column", "beam"}, true, func(t *rapid.T, d randomdesign.Design, r *record.Record) {
		all := candidates(d.Source(randomdesign.Style{})).Candidates
		at := slices.IndexFunc(all, func(p design.Profile) bool { return lightest.Name(p) == r.Items()[0].Section })
		if r.Status() == record.Fail {
			at = len(all)
		}
		if at < 1 {
			t.Skip("there is no lighter section")
		}
		if !slices.IsSortedFunc(all, func(a, b design.Profile) int { return int(1e6 * (a.Piece.MassKgPerM - b.Piece.MassKgPerM)) }) {
			t.Fatal("the candidates are not in order of mass")
		}
		for _, i := range []int{at - 1, rapid.IntRange(0, at-1).Draw(t, "lighter")} {
			if other := attempt(t, d.Set("section", lightest.Name(all[i])), randomdesign.Style{}); other != nil && other.Status() != record.Fail {
				t.Fatalf("%s passes, but %s was chosen", lightest.Name(all[i]), r.Items()[0].Section)
			}
		}
	})
}

func TestTheHeadlineIsTheWorstCheckAndEveryLineHolds(t *testing.T) {
	for _, open := range []bool{false, true} {
		forEach(t, randomdesign.Kinds, open, func(t *rapid.T, _ randomdesign.Design, r *record.Record) {
			for _, it := range r.Items() {
				if err := headlineFault(it); err != nil {
					t.Fatalf("%s: %v in %s", it.Name, err, outline(it))
				}
			}
			for _, err := range brokenLines(r) {
				t.Fatal(err)
			}
		})
	}
}

func headlineFault(it *record.Item) error {
	failed, most := false, 0.0
	for _, c := range it.Checks {
		failed, most = failed || c.Status == record.Fail, max(most, c.Utilisation)
		if c.HasUtilisation && (c.Utilisation > 1+rounding) != (c.Status == record.Fail) {
			return fmt.Errorf("the verdict of %s belies its utilisation", c.ID)
		}
	}
	switch head := it.Headline; {
	case failed != (it.Status == record.Fail) || it.Utilisation != most:
		return fmt.Errorf("the item is %s at %v", it.Status, it.Utilisation)
	case head == nil:
		return fmt.Errorf("there is no headline")
	case failed && head.Status != record.Fail, head.HasUtilisation && head.Utilisation != most:
		return fmt.Errorf("the headline is %s", head.ID)
	}
	return nil
}
