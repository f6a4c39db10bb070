package loads

import (
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

var (
	dead, live, crane = design.Case{Kind: design.Dead}, design.Case{Kind: design.Live}, design.Case{Kind: design.Crane}
	left, right       = design.Case{Kind: design.Wind, Variant: "left"}, design.Case{Kind: design.Wind, Variant: "right"}
	quake, erection   = design.Case{Kind: design.Earthquake}, design.Case{Kind: design.Erection}
	combined          = design.Case{Kind: design.Combined}
)

func TestCombinations(t *testing.T) {
	own := []design.Combination{{Name: "U", Factors: []design.Factor{{Case: dead, Value: 1.3}, {Case: design.Case{Kind: design.Wind}, Value: -1.4}}}}
	for name, c := range map[string]struct {
		item  design.Common
		form  func(*sheet.Sheet, []design.Case) []Combination
		cases []design.Case
		want  string
	}{
		"Table 4": {design.Common{}, Strength, []design.Case{quake, live, dead, erection},
			"1.5 DL + 1.5 LL; 1.2 DL + 1.2 LL + 0.6 EL; 1.2 DL + 1.2 LL + 1.2 EL; 1.5 DL + 1.5 EL; 0.9 DL + 1.5 EL; " +
				"1.2 DL + 1.2 ER; 0.9 DL + 1.2 ER; 1.5 DL"},
		"each imposed load leads": {design.Common{}, Strength, []design.Case{live, crane, left},
			"1.5 LL + 1.05 CL; 1.05 LL + 1.5 CL; 1.5 CL; 1.5 LL; 1.2 LL + 1.05 CL + 0.6 WL (left); 1.05 LL + 1.2 CL + 0.6 WL (left); " +
				"1.2 CL + 0.6 WL (left); 1.2 LL + 0.6 WL (left); 1.2 LL + 0.53 CL + 1.2 WL (left); 0.53 LL + 1.2 CL + 1.2 WL (left); " +
				"1.2 CL + 1.2 WL (left); 1.2 LL + 1.2 WL (left); 1.5 WL (left)"},
		"winds apart": {design.Common{}, Strength, []design.Case{left, right, quake}, "1.5 WL (left); 1.5 WL (right); 1.5 EL"},
		"service": {design.Common{}, Service, []design.Case{dead, live, left, combined},
			"DL + LL; DL + 0.8 LL + 0.8 WL (left); DL + WL (left); DL"},
		"1984": {design.Common{Code: design.IS800_1984}, Strength, []design.Case{dead, live, quake},
			"DL + LL; DL + LL + EL; DL + EL; DL"},
		"design load and own weight": {design.Common{}, Strength, []design.Case{dead, combined}, "1.5 DL + design load; design load; 1.5 DL"},
		"the designer's": {design.Common{Combinations: own}, Strength, []design.Case{dead, left, right},
			"U: 1.3 DL - 1.4 WL (left); U: 1.3 DL - 1.4 WL (right)"},
		"a load that the designer's leave out": {design.Common{Name: "T", Combinations: own}, Strength, []design.Case{dead, live},
			":0:0: no combination uses the live load of T"},
	} {
		var got []string
		_, err := sheet.Run(&c.item, true, func(s *sheet.Sheet) {
			for _, formed := range c.form(s, c.cases) {
				got = append(got, formed.Name)
			}
		})
		if err != nil {
			got = []string{err.Error()}
		}
		if !slices.Equal(got, strings.Split(c.want, "; ")) {
			t.Errorf("%s: got %s", name, strings.Join(got, "; "))
		}
	}
}

func TestStressesAreRaisedOnlyWhereWindAddsAndIsNotTheMainLoad(t *testing.T) {
	all := Combination{Factors: factored([]design.Case{dead, left, quake}, 1)}
	for _, c := range []struct {
		dead, wind, quake float64
		want              bool
	}{{100, 0, 0, false}, {100, 100, 0, true}, {100, 101, 0, false}, {100, -20, 0, false}, {100, -150, 0, false}, {0, 0, 80, true}} {
		effects := []design.Load{{Case: dead, Value: c.dead}, {Case: left, Value: c.wind}, {Case: quake, Value: c.quake}}
		if got := all.RaisesStresses(effects); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
