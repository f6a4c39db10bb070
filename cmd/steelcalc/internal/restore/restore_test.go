package restore

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
)

func named(names ...string) (sources []design.Source) {
	for _, name := range names {
		sources = append(sources, design.Source{Name: name, Content: []byte(name)})
	}
	return sources
}

func filesIn(t *testing.T, folder string) (names []string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func TestSourcesAboveTheMainFileStayInsideAndInReach(t *testing.T) {
	top := t.TempDir()
	sources := named("a.steel", "../job/a.steel", "../../loads.steel", "sub/b.steel")
	paths, err := Write(filepath.Join(top, "out"), sources)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"out/2-job/2-job/a.steel", "out/2-job/2-job/sub/b.steel", "out/2-job/job/a.steel", "out/loads.steel"}
	if got := filesIn(t, top); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for _, source := range sources {
		if content, _ := os.ReadFile(filepath.Join(filepath.Dir(paths[0]), source.Name)); string(content) != source.Name {
			t.Errorf("from the main file, %s holds %q", source.Name, content)
		}
	}
}

func TestABadNameLeavesNothing(t *testing.T) {
	top := t.TempDir()
	for _, name := range []string{
		"", ".", "..", "../..", filepath.ToSlash(filepath.Join(top, "absolute")), "a/../../b", `..\b`, "a\x00b", "a//b",
		"main.steel", "main.steel/b", strings.Repeat("../", maxClimb+1) + "b",
	} {
		if _, err := Write(filepath.Join(top, "out"), named("main.steel", name)); err == nil {
			t.Errorf("%q is accepted", name)
		}
		if left := filesIn(t, top); len(left) > 0 {
			t.Fatalf("%q leaves %q", name, left)
		}
	}
}

func TestNoLinkIsFollowedOut(t *testing.T) {
	folder, outside := t.TempDir(), t.TempDir()
	for name, target := range map[string]string{"sub": outside, "dangling": filepath.Join(outside, "new")} {
		if err := os.Symlink(target, filepath.Join(folder, name)); err != nil {
			t.Skip(err)
		}
	}
	for _, name := range []string{"sub/b.steel", "dangling"} {
		if _, err := Write(folder, named(name)); err == nil || len(filesIn(t, outside)) > 0 {
			t.Errorf("%s: error %v, and outside are %q", name, err, filesIn(t, outside))
		}
	}
}
