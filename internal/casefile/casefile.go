// Package casefile runs the project's .steel files through the compiler and the engine, for tests.
package casefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Case is one source and what came of it.
type Case struct {
	Text   string
	Record *record.Record
	Faults diag.List
}

// FromText runs a source that reads no other file.
func FromText(text string) *Case {
	return run("job.steel", func(name string) ([]byte, error) {
		if name != "job.steel" {
			return nil, fs.ErrNotExist
		}
		return []byte(text), nil
	})
}

// FromFile runs a source on disk.
func FromFile(path string) *Case {
	return run(filepath.Base(path), func(name string) ([]byte, error) {
		return os.ReadFile(filepath.Join(filepath.Dir(path), filepath.FromSlash(name)))
	})
}

func run(main string, open func(string) ([]byte, error)) *Case {
	text, _ := open(main) // the compiler reports a file that cannot be read
	d, faults := compiler.Compile(main, open)
	r, refusals := engine.Run(d, engine.Options{})
	return &Case{Text: string(text), Record: r, Faults: append(faults, refusals...)}
}

// Paths lists the .steel files under folders of the module's root. Files in a folder called "parts" are
// there to be included by others, and are passed over.
func Paths(t testing.TB, folders ...string) []string {
	t.Helper()
	var paths []string
	for _, folder := range folders {
		err := filepath.WalkDir(filepath.Join(Root(t), folder), func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.IsDir() && entry.Name() == "parts" {
				return fs.SkipDir
			}
			if filepath.Ext(path) == ".steel" {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if len(paths) == 0 {
		t.Fatalf("no .steel file under %v", folders)
	}
	return paths
}

// Each runs a parallel subtest, named for its path, on every file that Paths lists.
func Each(t *testing.T, folders []string, test func(*testing.T, *Case)) {
	t.Helper()
	root := Root(t) + string(filepath.Separator)
	for _, path := range Paths(t, folders...) {
		t.Run(filepath.ToSlash(strings.TrimPrefix(path, root)), func(t *testing.T) {
			t.Parallel()
			test(t, FromFile(path))
		})
	}
}

// Root is the module's folder.
func Root(t testing.TB) string {
	t.Helper()
	folder, err := os.Getwd()
	for err == nil && folder != filepath.Dir(folder) {
		if _, missing := os.Stat(filepath.Join(folder, "go.mod")); missing == nil {
			return folder
		}
		folder = filepath.Dir(folder)
	}
	t.Fatalf("no go.mod above the test's folder: %v", err)
	return ""
}
