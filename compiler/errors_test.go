package compiler_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Each source holds one mistake, marked by », and must get one error, there.
func TestOneMistakeGivesOneError(t *testing.T) {
	const tie = "tie T { section = ISA 75x75x6; %s }"
	for _, c := range []struct{ frame, text, want string }{
		{tie, "»lenght = 2 m", "did you mean length?"},
		{tie, "»pitch = 50 mm", "inside a block, such as bolts"},
		{tie, "»dead = 5 kN", "write load dead"},
		{tie, "»load = 5 kN", "needs a load case"},
		{tie, "load »daed = 5 kN", "did you mean dead?"},
		{tie, "load »live_roof = 5 kN", "only wind and earthquake"},
		{tie, "length = »2400", "2400 mm or 2400 m"},
		{tie, "length = »2 kN", "a length here, not a force"},
		{tie, "length = »-2 m", "more than zero"},
		{tie, "length = »0", "more than zero"},
		{tie, "length = »auto", "cannot be auto"},
		{tie, "length = 2 m, »3 m", "takes one value"},
		{tie, "length = 2 m; »Length = 3 m", "given twice"},
		{tie, "»length 2 m", `needs "="`},
		{tie, "length = »2,4 m", "write 2.4"},
		{tie, "quantity = »2.5", "whole number"},
		{tie, "quantity = »2 deg", "not an angle"},
		{tie, "connected = »lng_leg", "did you mean long_leg?"},
		{tie, "steel = »E255", "did you mean E250?"},
		{tie, "bolts { size = M20 }; »welds { }", "cannot be given with bolts"},
		{tie, "»permissible { tension = 150 MPa }", "only under IS 800:1984"},
		{tie, "like = »T", "cycle"},
		{tie, "like = »T9", "unknown item"},
		{tie, "length = »T.r_min", "only a calc can read"},
		{"%s", "tie »T { length = 2 m }", "needs section"},
		{"%s", "tie T { »sectoin = rod 20 }", "did you mean section?"},
		{"%s", "tie T { section = »ISMB }", "lightest ISMB"},
		{"%s", "tie T { section = »3 ISA 75x75x6 }", "one piece or a pair"},
		{"%s", "tie T { section = »lightest ISXB }", "unknown family"},
		{"%s", "»tei T { section = rod 20 }\ntie U { like = T }", "did you mean tie?"},
		{"%s", "tie T { section = rod 20 }\ncalc »T { }", "the first is at line 1"},
		{"%s", "»span = 6 m\nlet a = span", "let span"},
		{"%s", "let a = 2 »+\ntie T { section = rod 20; length = a }\ncalc C { check a < 1 m }", "missing"},
		{"%s", "let »pi = 3", "cannot be the name"},
		{"%s", "let »a = 2 m as kN", "cannot be shown"},
		{"%s", "calc C { »check 2 = 3 }", ""},
		{"%s", "calc C { check »2 m }", "takes a comparison"},
		{"%s", "calc C { »a = 2; let b = a }", "starts with let"},
		{"%s", "calc C { let a = 1; check a < »1 m }", "do not agree"},
		{"%s", "include »\"none.steel\"\ntie T { section = Theirs; length = bay }", "no such file"},
		{"%s", `include »"C:\jobs\a.steel"`, "must be relative"},
		{"%s", "section A { from = B }\nsection B { from = »A }\ntie T { section = B }", "A -> B -> A"},
		{"%s", "section A { from = ISMB 250; cover = »ISA 75x75x6 }", "takes a flat"},
		{"%s", "section A { part { section = rod 20; turn = »90 } }", "90 deg"},
		{"%s", "steel S { fy = 300 MPa; fu = »250 MPa }\ntie T { section = rod 20; steel = S }", "less than fy"},
		{"%s", "steel »S { fy = 300 MPa }\ntie T { section = rod 20; steel = S }", "needs fu"},
		{"%s", "project { code = »IS 800:1948 }\ntie T { section = rod 20; permissible { tension = 1 MPa } }", "IS 800:1984?"},
		{"%s", "project { date = »02-13-2026 }", "day first"},
		{"%s", `project { logo = »"job.steel" }`, "not a PNG or JPEG"},
		{"%s", "project { »permissible { tension = 150 MPa } }", "only under IS 800:1984"},
		{"%s", "combination C { wind_left = 1; »wind_right = 1 }", "never act together"},
		{"%s", "combination »C { dead = 0 }", "no load in it"},
	} {
		before, after, _ := strings.Cut(fmt.Sprintf(c.frame, c.text), "»")
		place := fmt.Sprintf("job.steel:%d:%d", 1+strings.Count(before, "\n"), len(before)-strings.LastIndex(before, "\n"))
		_, faults := compileFiles(before + after)
		if len(faults) != 1 || faults[0].Span.String() != place || !strings.Contains(faults[0].Message+"\n"+faults[0].Hint, c.want) {
			t.Errorf("%q: got %#v, want %q at %s", c.text, faults, c.want, place)
		}
	}
}

func TestIndependentErrorsComeTogetherAndSoundItemsStay(t *testing.T) {
	d, faults := compileFiles(`tie A { section = ISMB 255; length = 2; colour = red }
		tie B { section = rod 20 }
		calc C { let a = 1 / 0; let b = c; let d = a + b }
		tie D { like = A }`)
	if len(faults) != 5 || len(d.Entries) != 1 || d.Entries[0].Item.Shared().Name != "B" {
		t.Errorf("got %v, and %d entries", faults, len(d.Entries))
	}
}

// lines repeats a format, giving it each number and the next.
func lines(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	for want, source := range map[string]string{
		"the limit is 16 MB":            strings.Repeat(" ", 16<<20+1),
		"too many items":                lines(100_001, "tie T%d_%d {}"),
		"this file is too long":         strings.Repeat("a;", 500_001),
		"too many names":                lines(20_001, "let a%d = %d"),
		"too many combinations":         lines(501, "combination C%d { dead = %d }"),
		"too many statements":           "tie T {" + lines(20_001, "load dead = %d kN + %d kN") + "}",
		"too many errors":               lines(5000, "tie T%d { section = ISMB %d1 }"),
		"too many pieces":               "section S0 { from = rod 1 }\n" + lines(30, "section S%[2]d { part { section = S%[1]d }; part { section = S%[1]d; up = 3^%[2]d * 1 mm } }"),
		"this value is too large":       "let a0 = 10\n" + lines(100, "let a%[2]d = a%[1]d * a%[1]d"),
		"value is too large":            "let a0 = 1 mm\n" + lines(100, "let a%[2]d = a%[1]d * a%[1]d"),
		"the limit is 80 characters":    "tie " + strings.Repeat("T", 81) + " { }",
		"a0 -> a1 -> a2 -> a3 -> a4 ->": lines(10_000, "let a%d = a%d") + "let a10000 = a0",
		"the limit is 10 km":            "joint J { kind = lap; thickness = 10 mm; width = 1e12 mm; bolts { size = M16 } }",
		"too many alternatives":         "tie T { section = rod 20\n" + lines(51, "load wind_%d = %d kN") + "}",
		"too many loads":                "beam B { span = 1 m; lateral = ends; section = ISMB 200\n" + lines(501, "load live = %d N at %d mm") + "}",
		"too many restraints":           "beam B { span = 1 m; section = ISMB 200; lateral = " + strings.Repeat("1 mm, ", 500) + "2 mm }",
		"not a text file":               "%PDF-1.7",
	} {
		if _, faults := compileFiles(source); !strings.Contains(fmt.Sprint(faults), want) || len(faults) > 201 {
			t.Errorf("got %.200s, want %q", fmt.Sprint(faults), want)
		}
	}
	var chain []string
	for i := range 40 {
		chain = append(chain, fmt.Sprint(i), fmt.Sprintf(`include "%d"`, i+1))
	}
	if _, faults := compileFiles(`include "0"`, chain...); len(faults) != 1 || !strings.Contains(faults[0].Message, "nested too deeply") {
		t.Errorf("got %v", faults)
	}
}

// FuzzCompile holds that no source panics, that every error has a place, and that no item is dropped in silence.
func FuzzCompile(f *testing.F) {
	paths, _ := filepath.Glob("../testdata/cases/*/*.steel")
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(content))
	}
	f.Add(messy)
	f.Fuzz(func(t *testing.T, text string) {
		d, faults := compileFiles("tie Sentinel { section = rod 20 }\n" + text)
		for _, fault := range faults {
			if fault.Span.Line < 1 || fault.Span.Column < 1 || fault.Span.File == "" || fault.Message == "" {
				t.Errorf("got %#v", fault)
			}
		}
		if !faults.HasErrors() && len(d.Entries) == 0 {
			t.Error("an item was dropped without an error")
		}
	})
}

func BenchmarkCompile(b *testing.B) {
	source := lines(10_000, "tie T%d {\n  section = lightest ISA\n  length = 2.4 m\n  gusset = 10 mm\n  load dead = %d N\n  load live = 55 kN\n  bolts { size = M20; grade = 4.6; count = auto }\n}")
	b.ReportAllocs()
	for b.Loop() {
		if _, faults := compileFiles(source); len(faults) > 0 {
			b.Fatal(faults)
		}
	}
}
