package compare

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

const tie = `{"name":"T1","kind":"tie","title":"Chord","line":3,"section":"flat 80x8","status":"pass","utilisation":0.9528,"governing":"yield",
"inputs":[{"key":"length","value":"2 m","origin":"stated"}],"values":{"T_d":{"value":145.4545455,"unit":"kN"}},
"steps":[{"symbol":"T_d","result":"145.5 kN"}],"warnings":[],"not_checked":["fatigue"],
"checks":[{"id":"yield","description":"Yielding","status":"pass"},{"id":"edge","description":"Edge","capacity":30,"unit":"mm","status":"pass"}]}`

func snapshot(t *testing.T, items string) *Snapshot {
	t.Helper()
	s, err := Read(strings.NewReader(`{"format":1,"later":[{}],"items":[` + items + `]}`))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestEachDifferenceIsTold(t *testing.T) {
	for _, c := range [][3]string{
		{`"line":3`, `"line":9`, ""},
		{`145.4545455`, `145.4545454`, ""},
		{`"steps":[{"symbol":"T_d","result":"145.5 kN"}]`, `"steps":[]`, ""}, // as in a summary report
		{`"pass","utilisation":0.9528`, `"fail","utilisation":1.0001`, "changed [verdict: PASS → FAIL utilisation (Yielding): 0.96 → 1.01]"},
		{`0.9528`, `0.9571`, "changed [utilisation (Yielding): 0.953 → 0.958]"},
		{`"governing":"yield"`, `"governing":"edge"`, "changed [governing check: Yielding → Edge]"},
		{`80x8`, `90x8`, "changed [section: flat 80x8 → flat 90x8]"},
		{`"stated"`, `"assumed"`, "changed [length: 2 m → 2 m (assumed)]"},
		{`"key":"length"`, `"key":"gusset"`, "changed [gusset: none → 2 m length: 2 m → none]"},
		{`145.4545455`, `145.46`, "changed [T_d: 145.45 kN → 145.46 kN]"},
		{`"capacity":30`, `"capacity":33`, "changed [check Edge, capacity: 30 mm → 33 mm]"},
		{`"mm","status":"pass"`, `"mm","status":"fail"`, "changed [check Edge: PASS → FAIL]"},
		{`"warnings":[]`, `"warnings":["long grip"]`, "changed [warning added: long grip]"},
		{`"Chord"`, `"Rafter"`, "reworded [title: Chord → Rafter]"},
		{`["fatigue"]`, `[]`, "reworded [not checked removed: fatigue]"},
		{`"145.5 kN"`, `"145.45 kN"`, "reworded [the working differs, with the same results]"},
		{`"T1"`, `"T2"`, "added [flat 80x8, Yielding 0.96, PASS]removed [flat 80x8, Yielding 0.96, PASS]"},
	} {
		got := ""
		for _, change := range Changes(snapshot(t, tie), snapshot(t, strings.Replace(tie, c[0], c[1], 1))) {
			got += fmt.Sprint(change.Sort, " ", change.Details)
		}
		if got != c[2] {
			t.Errorf("%s: got %q, want %q", c[1], got, c[2])
		}
	}
}

func TestOtherJSONIsRefused(t *testing.T) {
	for _, text := range []string{"", "[]", "{}", `{"format":1}`, `{"format":2,"items":[]}`, `{"format":1,"items":[{}]}`, `{"format":1,"items":[` + tie} {
		if _, err := Read(strings.NewReader(text)); err == nil {
			t.Errorf("%.40s is accepted", text)
		}
	}
}

// A report that marks its changes is built again from the snapshot that it carries, so a snapshot must
// come back as it was written.
func FuzzSnapshot(f *testing.F) {
	f.Add(`{"format":1,"revision":"A","items":[` + tie + `]}`)
	text := func(t *testing.T, r io.Reader) (*Snapshot, string) {
		var out strings.Builder
		s, err := Read(r)
		if err != nil {
			t.Skip()
		}
		if err := s.Write(&out); err != nil {
			t.Fatal(err)
		}
		return s, out.String()
	}
	f.Fuzz(func(t *testing.T, source string) {
		first, once := text(t, strings.NewReader(source))
		second, twice := text(t, strings.NewReader(once))
		if changes := Changes(first, second); once != twice || len(changes) > 0 {
			t.Errorf("%s came back as %s: %v", once, twice, changes)
		}
		Changes(snapshot(t, tie), first)
	})
}
