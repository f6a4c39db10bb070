package engine_test

import (
	"os"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/internal/casefile"
)

// FuzzCheck holds the rules to refusing what they cannot check, and to printing only lines that hold.
func FuzzCheck(f *testing.F) {
	for _, path := range casefile.Paths(f, "testdata/cases") {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(expectationLine.ReplaceAllString(string(text), ""))
	}
	f.Fuzz(func(t *testing.T, text string) {
		c := casefile.FromText(text)
		for _, fault := range c.Faults {
			if strings.Contains(fault.Message, "internal error") {
				t.Fatal(fault)
			}
		}
		for _, err := range brokenLines(c.Record) {
			t.Fatal(err)
		}
	})
}
