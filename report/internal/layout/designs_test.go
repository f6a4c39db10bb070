package layout

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

// TestEveryDesignFitsItsPages proves the report of each design in the repository that is free of errors.
func TestEveryDesignFitsItsPages(t *testing.T) {
	const root = "../../.."
	for _, folder := range []string{"testdata", "examples"} {
		err := fs.WalkDir(os.DirFS(root), folder, func(name string, _ fs.DirEntry, err error) error {
			if strings.HasSuffix(name, ".steel") {
				t.Run(name, func(t *testing.T) {
					t.Parallel()
					proveFile(t, filepath.Join(root, name))
				})
			}
			return err
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func proveFile(t *testing.T, path string) {
	d, faults := compiler.Compile(filepath.Base(path), func(name string) ([]byte, error) {
		return os.ReadFile(filepath.Join(filepath.Dir(path), name))
	})
	if faults.HasErrors() {
		t.Skip("it has errors")
	}
	r, _ := engine.Run(d, engine.Options{}) // the items that are not refused still make a report
	p := prove(t, r, content.Options{Version: "0.1.0+1a2b3c4d5e6f"})
	if warnings := p.Warnings(); len(warnings) > 0 {
		t.Errorf("warnings: %v", warnings)
	}
	if strings.Contains(p.all(), "$") && !strings.Contains(string(r.Sources[0].Content), "$") {
		t.Error("a dollar sign of the engine's prose reached the page")
	}
}
