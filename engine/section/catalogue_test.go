package section_test

import (
	"cmp"
	"errors"
	"slices"
	"testing"

	"github.com/steelcalc/steelcalc/engine/section"
)

func TestSpellings(t *testing.T) {
	for want, spellings := range map[string][]string{
		"ISMB 250":             {"ISMB 250", "mb250", "IS MB 250", "ISMB-250", "ISMB 250 @ 37.3 kg/m"},
		"ISHB 350 @ 67.4 kg/m": {"ISHB 350", "HB 350 @ 0.674 kN/m", "HB350@67.42", "HB 350 @ 661 N/m"},
		"ISHB 350 @ 72.4 kg/m": {"hb350 @ 0.724 kN/m", "HB 350*"},
		"ISA 100x75x8":         {"ISA 100 X 75 X 8", "L 100×75×8", "L 100 75 x 8", "∠100×75×8", "ISA 10075 x 8", "ISA 75x100x8", "ISA 100*75*8 mm"},
		"ISA 75x75x6":          {"ISA 75x6", "ISA 7575x6"},
		"ISA 150x115x10":       {"ISA 150115x10"},
		"flat 200x12":          {"200 F 12", "200 ISF 12", "plate 200 x 12", "PL 12x200"},
		"rod 20":               {"ISRO 20", "round 20"},
		"square 16":            {"ISSQ 16", "square bar 16"},
		"NPB 300x150x49.32":    {"ISNPB 300x150x49.3", "NPB 300x150 @ 49 kg/m"},
		"PBP 300x95":           {"PBP 300 x 95"},
		"ISMPC 100":            {"MCP 100"},
		"ISLB(P) 100":          {"LB(P) 100", "LBP 100"},
		"ISJT 87.5":            {"JT87.5"},
		"SHS 100x100x5":        {"SHS 100x5"},
		"CHS 110x3":            {"pipe 110x3"},
	} {
		for _, spelling := range spellings {
			if got := find(t, spelling).Name; got != want {
				t.Errorf("%q found %q, want %q", spelling, got, want)
			}
		}
	}
}

func TestEditions(t *testing.T) {
	for _, c := range []struct {
		name         string
		prefer, from section.Edition
		fellBack     bool
		tf           float64
	}{
		{"ISMB 300", section.SP6, section.SP6, false, 12.4},
		{"ISMB 300", section.IS808, section.IS808, false, 13.1},
		{"ISMB 300 @ 44.2 kg/m", section.IS808, section.SP6, true, 12.4},
		{"ISHT 75", section.IS808, section.SP6, true, 9},
		{"ISA 120x120x10", section.SP6, section.IS808, true, 10},
		{"CHS 114.3x4.5", section.SP6, section.IS1161, false, 4.5},
		{"CHS 114.3x4.6", section.SP6, section.NoEdition, false, 4.6},
	} {
		if s := findIn(t, c.name, c.prefer); s.Edition != c.from || s.FellBack != c.fellBack || s.Tf != c.tf {
			t.Errorf("%s under %s: from %q, fell back %v, Tf %g", c.name, c.prefer, s.Edition, s.FellBack, s.Tf)
		}
	}
}

func TestUnknownSectionsSuggestTheNearest(t *testing.T) {
	for text, want := range map[string]string{
		"ISMB 255": "ISMB 250", "ISBM 250": "ISMB 250", "ISA 100x75x9": "ISA 100x75x10",
		"ISHB 350 @ 80 kg/m": "ISHB 350 @ 72.4 kg/m", "flat 200": "flat 200x12", "falt 150x8": "flat 150x8",
		"ISMB 250 @ 37 lb/ft": "ISMB 250", "Girder": "", "": "", "flat -200x8": "", "rod 1e1": "rod 20",
	} {
		_, err := builtIn.Find(text, section.SP6)
		var missing *section.NotFoundError
		if !errors.As(err, &missing) {
			t.Errorf("%q: got %v, want a NotFoundError", text, err)
		} else if want != "" && (len(missing.Nearest) == 0 || missing.Nearest[0] != want) {
			t.Errorf("%q: nearest %q, want %q first", text, missing.Nearest, want)
		}
	}
	refused(t, "no bore")(builtIn.Find("CHS 20x10", section.SP6))
	refused(t, "longer side first")(builtIn.Find("RHS 50x100x4", section.SP6))
}

func TestEveryListedSectionIsSoundAndFoundByItsName(t *testing.T) {
	all := builtIn.Search("")
	if want := 559 + 252 + 169; len(all) != want {
		t.Errorf("%d sections, want %d", len(all), want)
	}
	for _, s := range all {
		requireSound(t, s)
		if found := findIn(t, s.Name, s.Edition); found != s {
			t.Errorf("%s of %s finds %s of %s", s.Name, s.Edition, found.Name, found.Edition)
		}
	}
}

func TestCandidates(t *testing.T) {
	for _, c := range []struct {
		family, first string
		count         int
	}{
		{"ISMB", "ISMB 100", 14}, {"equal ISA", "ISA 20x20x3", 72}, {"unequal isa", "ISA 30x20x3", 65},
		{"ISA 150x115", "ISA 150x115x8", 4}, {"ISHB 150", "ISHB 150 @ 27.1 kg/m", 3}, {"NPB", "NPB 100x55x8.1", 70},
		{"SHS", "SHS 25x25x2.6", 62}, {"rod", "rod 6", 22}, {"flat 210", "flat 210x5", 11},
	} {
		found, err := builtIn.Candidates(c.family, section.SP6)
		if err != nil {
			t.Fatal(err)
		}
		byMass := func(a, b *section.Section) int { return cmp.Compare(a.MassKgPerM, b.MassKgPerM) }
		if len(found) != c.count || found[0].Name != c.first || !slices.IsSortedFunc(found, byMass) {
			t.Errorf("%s: %d sections from %s, want %d from %s, by mass", c.family, len(found), found[0].Name, c.count, c.first)
		}
	}
	for _, family := range []string{"ISBM", "equal ISMB", "ISMB 255", "equal flat", ""} {
		if _, err := builtIn.Candidates(family, section.SP6); err == nil {
			t.Errorf("%q should not be a family", family)
		}
	}
}

func TestTheUsersOwnSections(t *testing.T) {
	var c section.Catalogue
	size := section.Dimensions{D: 250, B: 125, Tw: 6, Tf: 10}
	for _, name := range []string{"UB 250x125x30", "MB 250", "Crane rail beam"} {
		if err := c.Add(section.Row{Name: name, Shape: section.I, Dimensions: size}); err != nil {
			t.Fatal(err)
		}
	}
	refused(t, "twice")(nil, c.Add(section.Row{Name: "ISMB250", Shape: section.I, Dimensions: size}))
	refused(t, "Bad: ")(nil, c.Add(section.Row{Name: "Bad", Shape: section.I}))
	for _, name := range []string{"ub 250 × 125 × 30", "ISMB 250", "crane rail beam"} {
		if s := must(t)(c.Find(name, section.SP6)); s.Edition != section.UserCatalogue || s.A != 3880 {
			t.Errorf("%s: from %s with area %g", name, s.Edition, s.A)
		}
	}
	for family, want := range map[string]int{"UB": 1, "ISMB": 14} {
		if found, _ := c.Candidates(family, section.SP6); len(found) != want {
			t.Errorf("%s: %d candidates, want %d", family, len(found), want)
		}
	}
}

func TestSearch(t *testing.T) {
	for query, want := range map[string]int{"ISMB": 28, "mb 250": 2, "HB 350 @ 72.4": 2, "flat 33x3": 1, "nothing": 0} {
		if got := len(builtIn.Search(query)); got != want {
			t.Errorf("%q: %d sections, want %d", query, got, want)
		}
	}
}

func BenchmarkNewRolled(b *testing.B) {
	size := find(b, "ISA 100x75x8").Dimensions
	for b.Loop() {
		_, _ = section.New("angle", section.Angle, size)
	}
}
