package manual

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
)

var update = flag.Bool("update", false, "write docs/reference.md")

func TestReferenceIsCurrent(t *testing.T) {
	path := filepath.Join(casefile.Root(t), "docs", "reference.md")
	if *update {
		if err := os.WriteFile(path, []byte(Reference()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if stored, err := os.ReadFile(path); err != nil || string(stored) != Reference() {
		t.Errorf("docs/reference.md is out of date (%v); run: go generate ./cmd/steelcalc/internal/manual", err)
	}
}

func TestStartersPass(t *testing.T) {
	for _, kind := range Kinds() {
		c := casefile.FromText(Starter(kind))
		if len(c.Faults) > 0 || c.Record.Status() != record.Pass || !strings.Contains(kind.Example, "#") {
			t.Errorf("%s: the starter must be commented and pass; it is %s, with %v", kind.Key, c.Record.Status(), c.Faults)
		}
	}
}

func TestSchemaIsComplete(t *testing.T) {
	for _, b := range Topics() {
		if !strings.HasSuffix(b.Help, ".") {
			t.Errorf("%s has no sentence of help", b.Key)
		}
		for i := range b.Properties {
			p := &b.Properties[i]
			for _, key := range append([]string{p.Key, strings.ToUpper(p.Key)}, p.Aliases...) {
				if b.Find(key) != p {
					t.Errorf("%s: %s means two properties", b.Key, key)
				}
			}
			if !strings.HasSuffix(p.Help, ".") || p.Type == schema.Phrase && p.Example == "" || (p.Type == schema.Nested) != (p.Block != nil) {
				t.Errorf("%s.%s lacks its help, example or block", b.Key, p.Key)
			}
		}
	}
}

var steelBlock = regexp.MustCompile("(?ms)^```steel\n(.*?)^```")

func TestExamplesInTheDocsBuild(t *testing.T) {
	root := casefile.Root(t)
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	top, _ := filepath.Glob(filepath.Join(root, "*.md"))
	examples := 0
	for _, page := range append(pages, top...) {
		content, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range steelBlock.FindAllSubmatch(content, -1) {
			examples++
			if c := casefile.FromText(string(m[1])); c.Faults.HasErrors() {
				t.Errorf("%s:\n%s%v", filepath.Base(page), m[1], c.Faults)
			}
		}
	}
	if examples == 0 {
		t.Error("no example was found")
	}
}
