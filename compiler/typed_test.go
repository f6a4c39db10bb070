package compiler_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/steelcalc/steelcalc/engine/design"
)

const clean = `project "Façade" { code = IS 800:2007; date = 2026-03-02; steel = Own }
steel Own { fy = 250 MPa; fu = 410 N/mm2 }
tie T1 "Chord" {
  section = 2 ISA 100x75x8
  length = 2.4 m
  connected = long_leg
  load dead = 60 kN
  load wind_left = -2 * 5 kN
  bolts { size = M20; lines = 2; gauge = 40 mm }
}
`

const messy = `PROJECT “Façade”
{ Code = IS800-2007; DATE = 2 March 2026; Steel=Own }
Steel Own { Fy = 250 Mpa; f_u = 410 N/sq.mm }
Tie T1 “Chord” {
	Section = 2-ISA 100 X 75 × 8
	length=2.4m
	Connected = Long Leg
	Load Dead = 60` + "\u00a0" + `KN
	load wind-left = –2 × 5 kn
	Bolts { size = m20; lines = 2; gage = 40MM; }
}`

// essence is all that a design of one tie says, without its places in the source.
func essence(t *testing.T, source string) string {
	t.Helper()
	d := mustCompile(t, source)
	tie := d.Entries[0].Item.(*design.Tie)
	text := fmt.Sprintln(d.Project.Title, d.Project.Date, tie.Title, tie.Code, tie.Steel, tie.Length, tie.Connected, *tie.Connection.Bolts)
	for _, input := range tie.Inputs {
		text += fmt.Sprintln(input.Key, input.Label, input.Value, input.Origin)
	}
	return text
}

func TestSourceAsPeopleTypeAndSaveIt(t *testing.T) {
	want := essence(t, clean)
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16 without a mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		source, err := saved.NewEncoder().String(strings.ReplaceAll(messy, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := essence(t, source); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestDatesAreDayFirst(t *testing.T) {
	for _, typed := range []string{"2026-03-02", "02-03-2026", "2/3/2026", "02.03.2026", "2 March 2026", "2nd Mar 2026", "02-MAR-2026", "March 2, 2026", `"2 march 2026"`} {
		if got := mustCompile(t, "project { date = "+typed+" }").Project.Date; got != "2026-03-02" {
			t.Errorf("%s: got %s", typed, got)
		}
	}
}
