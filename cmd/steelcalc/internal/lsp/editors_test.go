package lsp

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/internal/casefile"
)

func TestTheExtensionHangsTogether(t *testing.T) {
	read := func(name string) []byte {
		content, err := os.ReadFile(filepath.Join(casefile.Root(t), "editors", "vscode", name))
		if err != nil || strings.HasSuffix(name, ".json") && !json.Valid(content) {
			t.Fatalf("%s is missing or is not valid: %v", name, err)
		}
		return content
	}
	var manifest struct {
		Main        string
		Contributes struct {
			Languages []struct{ Configuration string }
			Grammars  []struct{ ScopeName, Path string }
		}
	}
	if err := json.Unmarshal(read("package.json"), &manifest); err != nil {
		t.Fatal(err)
	}
	read(manifest.Main)
	read(manifest.Contributes.Languages[0].Configuration)
	grammar := manifest.Contributes.Grammars[0]
	for _, want := range []string{`"` + grammar.ScopeName + `"`, strings.Join(formula.Functions(), "|")} {
		if !strings.Contains(string(read(grammar.Path)), want) {
			t.Errorf("the grammar lacks %s", want)
		}
	}
}
