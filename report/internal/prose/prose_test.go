package prose

import (
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

var style = Style{Face: fonts.Serif, Size: 10}

func printed(t Text) string {
	w := NewWriter(new(ink.Pad))
	w.Line(0, 0, t, style)
	var out strings.Builder
	for _, text := range w.Pad.Texts {
		out.WriteString(text.String)
	}
	return out.String()
}

func TestEngineProseIsRespeltAndTypedProseIsNot(t *testing.T) {
	for source, want := range map[string]string{
		"ISA 100x75x8, 592 mm2":    "ISA 100×75×8, 592 mm²",
		"-3 kN <= 51.32e6 N":       "−3 kN ≤ 51.32×10⁶ N",
		"the bound on $beta$ (m2)": "the bound on β (m²)",
		"bar m2 at 30 deg":         "bar m2 at 30°",
		"costs $5":                 "costs $5",
	} {
		if got := printed(Engine(source)); got != want {
			t.Errorf("%q is set as %q, want %q", source, got, want)
		}
		if got := printed(Typed(source)); got != source {
			t.Errorf("typed %q is set as %q", source, got)
		}
	}
}

func TestWrapKeepsAQuantityWholeAndChopsOnlyALongWord(t *testing.T) {
	w := NewWriter(new(ink.Pad))
	for source, want := range map[string][]string{
		"a pitch of 50 mm":  {"a pitch of", "50 mm"},
		"one\ntwo":          {"one", "two"},
		"folder/subfolders": {"folder/", "subfolders"},
	} {
		var got []string
		for _, line := range w.Wrap(nil, Engine(source), style, 60) {
			got = append(got, printed(line))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q wraps as %q, want %q", source, got, want)
		}
	}
}
