package terminal

import (
	"bytes"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/steelcalc/steelcalc/engine/record"
)

func twoItems() *record.Record {
	pitch := &record.Check{Description: "Least pitch", Status: record.Fail, Remedy: "Make $p$ at least 50 mm."}
	return &record.Record{Parts: []record.Part{
		{Item: &record.Item{Name: "Träger", Kind: "tie", Status: record.Fail, Utilisation: 0.501, Headline: pitch, Checks: []*record.Check{pitch}}},
		{Item: &record.Item{Name: "C", Kind: "calc", Status: record.Pass, Utilisation: 0.25,
			Headline: &record.Check{Description: "Cost in $\x1b[2K", Own: true}}},
	}}
}

func table(t *testing.T, colour bool) string {
	t.Helper()
	var out bytes.Buffer
	if err := (Screen{&out, colour}).Table(twoItems(), false); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTableIsAlignedAndHoldsNoControlCharacter(t *testing.T) {
	want := `Item    Kind  Section  Governing check  Utilisation  Verdict
Träger  tie            Least pitch             0.51  FAIL
C       calc           Cost in $ [2K           0.25  PASS

Träger fails: Least pitch. Make p at least 50 mm.

2 items: 1 fail, 1 pass
`
	if got := table(t, false); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestColourChangesNothingElse(t *testing.T) {
	coloured := table(t, true)
	if !strings.Contains(coloured, "\x1b[1;31mFAIL\x1b[0m") {
		t.Errorf("FAIL is not red in %q", coloured)
	}
	if bare := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""); bare != table(t, false) {
		t.Errorf("without its colours the table is\n%s", bare)
	}
}

func TestNoColourOrProgressOffATerminal(t *testing.T) {
	var out bytes.Buffer
	progress := NewProgress(&out)
	progress.Items(1, 2)
	progress.Clear()
	if out.Len() > 0 || Open(&out).Colour {
		t.Errorf("progress wrote %q; colour is %v", out.String(), Open(&out).Colour)
	}
}

func TestProgressWaitsAndIsErased(t *testing.T) {
	var out bytes.Buffer
	progress := &Progress{w: &out, due: time.Now().Add(time.Hour)}
	progress.Items(1, 3)
	progress.due = time.Time{}
	progress.Items(2, 3)
	progress.Clear()
	if want := eraseLine + "Checked 2 of 3 items" + eraseLine; out.String() != want {
		t.Errorf("got %q", out.String())
	}
}
