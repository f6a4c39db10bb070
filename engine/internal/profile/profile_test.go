package profile

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
)

func must(s *section.Section, err error) *section.Section {
	if err != nil {
		panic(err)
	}
	return s
}

func find(name string) *section.Section {
	return must(new(section.Catalogue).Find(name, section.IS808))
}

func run(t *testing.T, code design.Code, working bool, rules func(*sheet.Sheet)) *record.Item {
	t.Helper()
	items, err := sheet.Run(&design.Common{Name: "T1", Code: code}, working, rules)
	if err != nil {
		t.Fatal(err)
	}
	return items[0]
}

// transcript gives the working as plain lines.
func transcript(item *record.Item) string {
	var lines []string
	for _, entry := range item.Entries {
		switch e := entry.(type) {
		case record.Text:
			lines = append(lines, e.Text)
		case *record.Datum:
			lines = append(lines, e.Description+": "+e.Symbol+" = "+e.Value.String())
		case *record.Step:
			lines = append(lines, e.Description+": "+e.Symbol+" = "+e.Result.String())
		case *record.Table:
			for _, row := range e.Rows {
				lines = append(lines, strings.Join(row.Cells, "|"))
			}
		}
	}
	return strings.Join(lines, "\n")
}

func requireLines(t *testing.T, item *record.Item, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if text := transcript(item); !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestBindsWhatIsAskedAndPublishesTheResults(t *testing.T) {
	for _, working := range []bool{false, true} {
		item := run(t, design.IS800_2007, working, func(s *sheet.Sheet) {
			Record(s, find("flat 200x8"), "D", "t", "A_g")
			Show(s, find("flat 200x8"), "A_g", "Z_p")
			if s.Value("t") != 8 || s.Value("Z_p") != 80000 || s.Has("I_z") {
				t.Errorf("working %v: wrong symbols are bound", working)
			}
		})
		mass, _ := item.Value("mass")
		if len(item.Values) != 9 || math.Abs(mass.Unit.In(mass.Value)-12.56) > 1e-9 {
			t.Errorf("working %v: results %v", working, item.Values)
		}
		if working && strings.Count(transcript(item), "A_g") != 1 {
			t.Errorf("the area should be shown once:\n%s", transcript(item))
		}
	}
}

func TestSaysWhereValuesComeFrom(t *testing.T) {
	tee := must(find("ISHT 75").With(section.Value{Symbol: "B", Number: 150}, section.Value{Symbol: "A", Number: 1900})).Named("Tee")
	item := run(t, design.IS800_1984, true, func(s *sheet.Sheet) { Record(s, tee, "A_g", "r_z") })
	requireLines(t, item, "Tee (ISHT 75) are computed from its outline, with the dimensions in SP 6(1):1964, since IS 808:2021 does not list it.",
		"$B$ = 150 mm (for 153 mm)", "Gross area, stated by the designer: A_g = 1900 mm2", "Radius of gyration, x-x: r_z")
}

func TestAnAssemblyShowsItsSums(t *testing.T) {
	girder := must(section.NewWeldedI(find("flat 200x12"), find("flat 100x12"), find("flat 100x12")))
	item := run(t, design.IS800_2007, true, func(s *sheet.Sheet) { Record(s, girder, "r_z", "r_y", "r_min") })
	// A flange: 100 × 12³/12 = 14 400 of its own, and 1200 × 106² = 13 483 200 from its offset.
	requireLines(t, item, "flat 100x12, top flange|1200|106|0.0144|13.4976|0|1|1", "Sum|4800|||34.9952|||2.0288", "r_z = 85.39 mm", "r_min = 20.56 mm")
}

func TestEveryStatableValueCanBeShown(t *testing.T) {
	for _, symbol := range section.Symbols() {
		if _, ok := properties[symbol]; !ok && symbol != "A" {
			t.Errorf("%s is missing", symbol)
		}
	}
}

func TestFigureLettersItsAxes(t *testing.T) {
	for _, c := range []struct {
		name string
		code design.Code
		want []string
	}{
		{"ISMB 250", design.IS800_2007, []string{"$z$", "$y$"}},
		{"ISA 100x75x8", design.IS800_1984, []string{"$x$", "$y$", "$v$"}},
	} {
		var letters []string
		for _, shape := range Figure(find(c.name), c.code).Shapes {
			if label, ok := shape.(record.Label); ok {
				letters = append(letters, label.Text)
			}
		}
		if !slices.Equal(letters, c.want) {
			t.Errorf("%s: axes %v, want %v", c.name, letters, c.want)
		}
	}
}
