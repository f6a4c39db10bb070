package section_test

import (
	"math"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Run(m) }

var builtIn section.Catalogue

func findIn(t testing.TB, designation string, edition section.Edition) *section.Section {
	t.Helper()
	return must(t)(builtIn.Find(designation, edition))
}

func find(t testing.TB, designation string) *section.Section {
	t.Helper()
	return findIn(t, designation, section.SP6)
}

// must unwraps a constructor's results.
func must(t testing.TB) func(*section.Section, error) *section.Section {
	return func(s *section.Section, err error) *section.Section {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
}

// refused checks that a constructor failed with a message that contains words.
func refused(t *testing.T, words string) func(*section.Section, error) {
	return func(_ *section.Section, err error) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("got error %v, want one that says %q", err, words)
		}
	}
}

func within(t *testing.T, what string, got, want, fraction float64) {
	t.Helper()
	if !(math.Abs(got-want) <= fraction*math.Abs(want)) {
		t.Errorf("%s = %.9g, want %.9g", what, got, want)
	}
}

func exact(t *testing.T, what string, got, want float64) {
	t.Helper()
	within(t, what, got, want, 1e-8)
}
