package dsl

import (
	"fmt"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// outline writes statements with their parts set off, so that a test can see how they were cut.
func outline(statements []*Statement, spell func(Value) string) string {
	var all []string
	for _, s := range statements {
		text := s.Key.Text
		if s.Name.Given() {
			text += "<" + s.Name.Text + ">"
		}
		if s.Title.Given() {
			text += fmt.Sprintf("%q", s.Title.Text)
		}
		for _, v := range s.Values {
			text += "[" + spell(v) + "]"
		}
		if s.Form == Block {
			text += "{" + outline(s.Body, spell) + "}"
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestStatementsAreCutAsTyped(t *testing.T) {
	for typed, want := range map[string]string{
		`tie T1 "Chord" { length = 2.4m; bolts { size = M20 } }`: `tie<T1>"Chord"{length[2.4 m] bolts{size[M20]}}`,
		"tie L0-L1\n{\n}":                         "tie<L0-L1>{}",
		"node 1T = 0 m, 3 m":                      "node<1T>[0 m][3 m]",
		`case "1" = dead`:                         `case"1"[dead]`,
		"span = 4 m, # first\n\n  5 m\nK = 1":     "span[4 m][5 m] K[1]",
		"let a = 1 +\n 2":                         "let<a>[1 + 2]",
		"let a = max(1\n, 2\n)":                   "let<a>[max(1 , 2 )]",
		"section = ISHB 350*\nload dead = 1 kN":   "section[ISHB 350*] load<dead>[1 kN]",
		"section = ISHB 350*\nnote \"heavy\"":     "section[ISHB 350*] note[heavy]",
		"load dead = 10 kN at B, C":               "load<dead>[10 kN at B][C]",
		`check a <= b "Bending" per "cl. 8"`:      "check[a <= b Bending per cl. 8]",
		"note “a # is no comment here” # but now": "note[a # is no comment here]",
	} {
		statements, faults := Parse("a.steel", typed)
		if got := outline(statements, Value.String); got != want || len(faults) > 0 {
			t.Errorf("%q: got %s %v, want %s", typed, got, faults, want)
		}
	}
}

func TestSyntaxErrorsComeOneEach(t *testing.T) {
	for typed, want := range map[string]string{
		"a = = 1":                             `1:5 unexpected "="`,
		"a = 1 b = 2":                         "1:9 ; or a new line",
		"a =\nb = 2":                          "1:3 missing",
		"a = 1,\nb = 2":                       "1:6 missing after this comma",
		"span = 2,4 m":                        "1:8 write 2.4",
		"load dead = 1,30,000 N":              "1:13 write 130000",
		"note \"open\nb = 2":                  "1:6 closing quote",
		"a = 1\n}":                            "2:1 closes nothing",
		"// remark":                           "1:1 starts with #",
		"length: 2 m":                         `1:7 expected "="`,
		"bolts = { size = M20 }":              "1:9 a block has no =",
		"tie T 1 { a = 1 }":                   "1:1 no spaces in the name",
		"tie A {\n a = 1\ntie B {\n a = 1\n}": "1:7 not closed",
		"tie A {\n  bolts { a = 1\n  b = 2\n}\nc = 1": "2:9 not closed",
		strings.Repeat("a {", 100_000):                "1:27 too deeply",
	} {
		_, faults := Parse("a.steel", typed)
		place, words, _ := strings.Cut(want, " ")
		if len(faults) != 1 || faults[0].Span.String() != "a.steel:"+place || !strings.Contains(faults[0].Message+faults[0].Hint, words) {
			t.Errorf("%.40q: got %v, want %s", typed, faults, want)
		}
	}
}

func TestCutLeavesANameOfTheSameSpelling(t *testing.T) {
	values, err := ParseValues("As * 2 * as as cm2", diag.Span{File: "t.csv", Line: 3, Column: 2})
	if err != nil {
		t.Fatal(err)
	}
	before, after, _ := values[0].Cut("as")
	if u, err := after.Unit(); before.String() != "As * 2 * as" || u.Name != "cm2" || err != nil || after.Span().String() != "t.csv:3:2" {
		t.Errorf("got %q and %q at %s: %v", before, after, after.Span(), err)
	}
}
