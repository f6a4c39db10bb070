package dsl

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

const untidy = `

# A job.   
let  a=1.5*(b+-2)^2 as kN "Force"
let long_name = max( 1,2 ,3m )   # trailing
tie T1 "Chord"   # head
{

	section=ISA 100x75x8 # one
	load   dead=60kN;   # two


  span = 4m ,
  # inside
        5 m
  between = A-B,B-C; date = 2026-03-02
  bolts{size=M20;grade=4.6;}
  lacing {}
  angle = 45°
   # last

} tie T2 { length = 2*a
  gusset = 1 cm }`

const tidy = `# A job.
let a         = 1.5 * (b + -2)^2 as kN "Force"
let long_name = max(1,2, 3 m) # trailing
tie T1 "Chord" {              # head
  section   = ISA 100x75x8 # one
  load dead = 60 kN        # two

  span = 4 m,
    # inside
    5 m
  between = A-B, B-C; date = 2026-03-02
  bolts { size = M20; grade = 4.6 }
  lacing { }
  angle = 45°
  # last
}

tie T2 {
  length = 2 * a
  gusset = 1 cm
}
`

func TestFormat(t *testing.T) {
	if got, faults := Format("a.steel", untidy); got != tidy || len(faults) > 0 {
		t.Errorf("got %v\n%s", faults, got)
	}
	if got, faults := Format("a.steel", "a  = = 1"); got != "a  = = 1" || len(faults) != 1 {
		t.Errorf("a source with an error became %q, with %v", got, faults)
	}
}

// meaning spells a value as the compiler sees it: its tree, or else its tokens.
func meaning(v Value) string {
	if tree, err := v.Expression(); err == nil {
		return tree.String()
	}
	var texts []string
	for _, t := range v.tokens {
		texts = append(texts, t.text)
	}
	return "?" + strings.Join(texts, " ")
}

func comments(text string) []string {
	var all []string
	for _, c := range newParser("", text).comments {
		all = append(all, strings.TrimRightFunc(c.text, isSpace))
	}
	return all
}

// FuzzFormat holds the parser to never failing, and the formatter to keeping all that a source says.
func FuzzFormat(f *testing.F) {
	f.Add(untidy)
	paths, _ := filepath.Glob("../testdata/cases/*/*.steel")
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(content))
	}
	f.Fuzz(checkFormat)
}

func TestFormatOfRandomSources(t *testing.T) {
	pieces := []string{"a = ", "let b = ", "check ", "k {", "k N \"t\"", "{", "}", "}", "\n", "\n", "\n\n", ";", " ", " ", "# c\n", ",", "(", ")",
		"1", "2.5", "m", "kN", "M", "x", "e", "as", "min", "+", "-", "*", "/", "^", "²", "⁻¹", "<", "=", "%", "°", ".", `"t"`}
	random := rand.New(rand.NewPCG(8, 0))
	for range 50_000 {
		text := pieces[random.IntN(5)]
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		checkFormat(t, text)
	}
}

func checkFormat(t *testing.T, text string) {
	before, faults := Parse("a.steel", text)
	if len(faults) > 0 || !utf8.ValidString(text) {
		return
	}
	once, _ := Format("a.steel", text)
	after, faults := Parse("a.steel", once)
	if len(faults) > 0 || outline(before, meaning) != outline(after, meaning) || !slices.Equal(comments(text), comments(once)) {
		t.Fatalf("%q became %q: %v", text, once, faults)
	}
	if twice, _ := Format("a.steel", once); twice != once {
		t.Fatalf("%q became %q, and then %q", text, once, twice)
	}
}
