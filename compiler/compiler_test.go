package compiler_test

import (
	"io/fs"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
)

// compileFiles compiles a main text, and others given as pairs of name and content.
func compileFiles(main string, others ...string) (*design.Design, diag.List) {
	files := append([]string{"job.steel", main}, others...)
	return compiler.Compile("job.steel", func(name string) ([]byte, error) {
		for i := 0; i < len(files); i += 2 {
			if files[i] == name {
				return []byte(files[i+1]), nil
			}
		}
		return nil, fs.ErrNotExist
	})
}

func mustCompile(t *testing.T, main string, others ...string) *design.Design {
	t.Helper()
	d, faults := compileFiles(main, others...)
	if faults.HasErrors() {
		t.Fatalf("%q: %v", main, faults)
	}
	return d
}

// lastTie compiles a source that ends in a tie.
func lastTie(t *testing.T, main string) *design.Tie {
	t.Helper()
	entries := mustCompile(t, main).Entries
	return entries[len(entries)-1].Item.(*design.Tie)
}

func inputOf(item design.Item, key string) design.Input {
	inputs := item.Shared().Inputs
	if i := slices.IndexFunc(inputs, func(input design.Input) bool { return input.Key == key }); i >= 0 {
		return inputs[i]
	}
	return design.Input{}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

func TestInputsShowWhatWasTypedAndWhatWasAssumed(t *testing.T) {
	tie := lastTie(t, `tie T { load wind_left = 2 t; length = 2 * panel; section = 2 l75x50x8; gusset = 1cm }
		let panel = 1.2 m`)
	for key, want := range map[string]design.Input{
		"section":        {Label: "Section", Value: "2 ISA 75x50x8"},
		"length":         {Label: "Length", Value: "2 * panel = 2.4 m"},
		"gusset":         {Label: "Gusset thickness", Value: "1 cm"},
		"load wind_left": {Label: "Wind load, left", Value: "2 t = 19.6133 kN as a weight"},
		"steel":          {Label: "Steel", Value: "E250", Origin: design.Assumed},
	} {
		if got := inputOf(tie, key); got.Label != want.Label || got.Value != want.Value || got.Origin != want.Origin {
			t.Errorf("%s: got %+v, want %+v", key, got, want)
		}
	}
	if tie.Length != 2400 || !near(tie.Loads[0].Value, 19613.3) || !tie.Section.Candidates[0].Pair {
		t.Errorf("got %+v", tie.Member)
	}
}

func TestLikeTakesPropertiesButNotLoads(t *testing.T) {
	const model = `tie A { section = ISA 75x75x6; length = 2 m; steel = E350; load dead = 9 kN; bolts { size = M16; count = 3; pitch = 50 mm } }
		`
	merged := lastTie(t, model+"tie M { like = A; length = 3 m }; tie B { like = M; bolts { count = 4 } }")
	if bolts := merged.Connection.Bolts; merged.Length != 3000 || merged.Steel.Name != "E350" || merged.Loads != nil ||
		bolts.Diameter != 16 || bolts.Layout.Count != 4 || bolts.Layout.Pitch != 50 || merged.Needs != nil {
		t.Errorf("got %+v with %+v", merged, bolts)
	}
	if c := lastTie(t, model+"tie B { like = A; welds { size = 5 mm } }").Connection; c.Bolts != nil || c.Welds == nil {
		t.Errorf("welds did not displace the bolts: %+v", c)
	}
	if l := lastTie(t, model+"tie B { like = A; bolts { hole = 40 mm, 40 mm } }").Connection.Bolts.Layout; l.Count != 0 || len(l.Holes) != 1 {
		t.Errorf("listed holes did not displace the count: %+v", l)
	}
}

func TestProjectGivesDefaults(t *testing.T) {
	d := mustCompile(t, `tie A { section = ISMB 200; permissible { tension = 140 MPa } }
		heading "Later"
		tie B { section = ISMB 200; code = IS 800:2007; steel = Fe 410 W }
		project "Shed" {
		  code = IS 800:1984; steel = Old; number = J-12; paper = Letter
		  permissible { tension = 120 MPa; weld_shear = 100 MPa }
		  revision 0 "First" { date = 1 Feb 2026; by = AB }
		}
		steel Old { fy = 236 MPa }
		combination Uplift { wind_up = 1.5; dead = 0.9; limit_state = service }`)
	a, b := d.Entries[0].Item.(*design.Tie), d.Entries[2].Item.(*design.Tie)
	if a.Steel.Fy[2] != 236 || a.Steel.E != 2e5 || a.Permissible != (design.Permissible{Tension: 140, WeldShear: 100}) ||
		a.Section.Candidates[0].Piece.Edition != section.SP6 || inputOf(a, "permissible.tension").Origin != design.Overridden {
		t.Errorf("A is %+v", a.Common)
	}
	if b.Steel.Fy != [3]float64{250, 240, 230} || b.Steel.Fu != 410 || b.Permissible != (design.Permissible{}) || b.Section.Candidates[0].Piece.Edition != section.IS808 {
		t.Errorf("B is %+v", b.Common)
	}
	wind := design.Factor{Case: design.Case{Kind: design.Wind, Variant: "up"}, Value: 1.5}
	if c := b.Combinations[0]; !c.Service || !slices.Equal(c.Factors, []design.Factor{{Value: 0.9}, wind}) {
		t.Errorf("the combination is %+v", c)
	}
	if p := d.Project; p.Title != "Shed" || p.Number != "J-12" || p.Paper != design.Letter || d.Entries[1].Heading != "Later" ||
		p.Revisions[0] != (design.Revision{Mark: "0", Description: "First", Date: "2026-02-01", By: "AB"}) {
		t.Errorf("the project is %+v", p)
	}
}

func TestGrades(t *testing.T) {
	for typed, want := range map[string][2]float64{
		"E250": {250, 410}, "e 250 BR": {250, 410}, "Fe410WA": {250, 410}, "IS 2062 E275": {275, 430}, "Fe 440": {300, 440},
		"E350C": {350, 490}, "Fe-540": {410, 540}, "E450": {450, 570}, "E450 E": {450, 590},
	} {
		if steel := lastTie(t, "tie T { section = rod 20; steel = "+typed+" }").Steel; steel.Fy[0] != want[0] || steel.Fu != want[1] {
			t.Errorf("%s: got %+v", typed, steel)
		}
	}
}

func TestSectionBlocks(t *testing.T) {
	const blocks = `section Girder { web = flat 200x10; flange_top = flat 100x10; flange_bottom = 150 F 10 }
		section Heavy { from = Girder; cover = 2 flat 80x10, flat 60x10 }
		section Twin { part { section = 20 F 5; across = -50 mm }; part { section = flat 20x5; across = 50 mm; turn = 90 deg } }
		section Stated { from = ISMB 250; A = 47.55 cm2; mass = 37.3 kg/m }
		`
	for name, area := range map[string]float64{"Girder": 4500, "Heavy": 4500 + 2*2200, "Twin": 200, "Stated": 4755} {
		if s := lastTie(t, blocks+"tie T { section = "+name+" }").Section.Candidates[0].Piece; !near(s.A, area) || s.Name != name {
			t.Errorf("%s: got %s of %g mm2, want %g", name, s.Name, s.A, area)
		}
	}
}

func TestLightestJoinsFamiliesByMass(t *testing.T) {
	d := mustCompile(t, "tie A { section = lightest 2 ISA 75x75, ISMC, ISMC 100 }\ntie B { section = Lightest 2 ISA 75x75, ISMC, ISMC 100 }")
	a, b := d.Entries[0].Item.(*design.Tie).Section, d.Entries[1].Item.(*design.Tie).Section
	previous, names := 0.0, map[string]bool{}
	for _, c := range a.Candidates {
		mass := c.Piece.MassKgPerM
		if c.Pair {
			mass *= 2
		}
		if mass < previous || names[c.Piece.Name] || c.Pair != (c.Piece.Shape == section.Angle) {
			t.Errorf("%s is out of place", c.Piece.Name)
		}
		previous, names[c.Piece.Name] = mass, true
	}
	if !a.Lightest || !names["ISA 75x75x6"] || !names["ISMC 100"] || &a.Candidates[0] != &b.Candidates[0] {
		t.Errorf("got %v; the two items must share one list", names)
	}
}

func TestCatalogue(t *testing.T) {
	const table = "Name,Shape,D (cm),B (mm),t (mm),A (cm2),Supplier\nXA 2,angle,8,80,8,12.5,own\nXA 1,angle,6,60,6,,own\n"
	d, faults := compileFiles(`tie T { section = lightest XA }; catalogue "own.csv"`, "own.csv", table)
	if len(faults) != 1 || !faults[0].Warning || !strings.Contains(faults[0].Message, "Supplier") {
		t.Fatalf("got %v, want a warning of the unused column", faults)
	}
	if c := d.Entries[0].Item.(*design.Tie).Section.Candidates; len(c) != 2 || !near(c[0].Piece.A, 114*6) || !near(c[1].Piece.A, 1250) {
		t.Errorf("got %+v", c)
	}
	for wrong, want := range map[string]string{"D (cm)": "needs the unit", "angle": "unknown shape", "12.5": "not a number"} {
		_, faults := compileFiles(`tie T { section = XA 2 }; catalogue "own.csv"`, "own.csv", strings.Replace(table, wrong, "D", 1))
		if faults = slices.DeleteFunc(faults, func(d diag.Diagnostic) bool { return d.Warning }); len(faults) != 1 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("without %s: got %v", wrong, faults)
		}
	}
}

func TestIncludesAreRelativeAndReadOnce(t *testing.T) {
	d := mustCompile(t, `include "parts\façade ties.steel"; include "../office/loads.steel"`,
		"parts/façade ties.steel", `include "../../office/loads.steel"; tie T { section = rod 20; load dead = P }`,
		"../office/loads.steel", "let P = 5 kN")
	if len(d.Sources) != 3 || d.Sources[2].Name != "../office/loads.steel" || d.Entries[0].Item.Shared().Span.File != "parts/façade ties.steel" {
		t.Errorf("got %+v", d.Sources)
	}
	_, faults := compileFiles(`include "a.steel"`, "a.steel", `include "./job.steel"`)
	if len(faults) != 1 || !strings.Contains(faults[0].Error(), "a.steel:1:9: these files include each other in a cycle: job.steel -> a.steel -> job.steel") {
		t.Errorf("got %v", faults)
	}
}

func TestCalcNeedsOnlyWhatItCannotKnow(t *testing.T) {
	d := mustCompile(t, `calc B { let x = A.early + A.late + bay }
		calc A { let early = 2 m; let late = T.r_min }
		tie T { section = rod 20; length = A.early }
		let bay = 2 * A.early`)
	b := d.Entries[0].Item.(*design.Calc)
	if !slices.Equal(b.Needs, []string{"A"}) || len(b.Outside) != 2 || b.Outside["bay"].Value != 4000 || d.Lets.Outside["A.early"].Value != 2000 {
		t.Errorf("got %+v", b)
	}
}
