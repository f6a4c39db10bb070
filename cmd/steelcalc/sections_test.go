package main

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"
)

func TestSectionsText(t *testing.T) {
	for query, want := range map[string]string{
		"ISMB":       `(?m)^ISMB 300 +SP 6\(1\):1964 +44\.\d+ +300 +140 +7\.5 +12\.4 `,
		"mb 300":     `(?m)^t_f +flange thickness +mm +13\.1 +12\.4$`,
		"flat 200x8": `(?m)^Z_p +plastic modulus, z-z +cm3 +80$`,
	} {
		var out strings.Builder
		if err := printSections(&out, query, false); err != nil || !regexp.MustCompile(want).MatchString(out.String()) {
			t.Errorf("%s: error %v, or no line like %s in\n%s", query, err, want, &out)
		}
	}
}

func TestSectionsJSON(t *testing.T) {
	var out strings.Builder
	if err := printSections(&out, "flat 200x8", true); err != nil {
		t.Fatal(err)
	}
	var document struct {
		Sections []struct {
			Values map[string]struct {
				Value float64
				Unit  string
			}
		}
	}
	if err := json.Unmarshal([]byte(out.String()), &document); err != nil {
		t.Fatal(err)
	}
	if area := document.Sections[0].Values["A"]; area.Value != 1600 || area.Unit != "mm2" {
		t.Errorf("area %v, want 1600 mm2", area)
	}
}

func TestSectionsExplainsAnEmptyResult(t *testing.T) {
	for query, want := range map[string]string{"ISMB 255": "ISMB 250", "CHS 20x10": "no bore", "girder": "try a family"} {
		var out strings.Builder
		if err := printSections(&out, query, false); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("%s: error %v, want one that says %q", query, err, want)
		}
	}
}
