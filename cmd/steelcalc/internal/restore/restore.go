// Package restore writes a design's sources into a folder, trusting nothing about their names.
package restore

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
)

// maxClimb is how many folders above the main file a source may lie.
const maxClimb = 64

// Write writes the sources under a folder, and gives their paths. Where a name starts with "../", the
// main file goes deep enough for that source to be inside the folder too. Nothing is overwritten, no
// link is followed out of the folder, and after an error none of the files is left.
func Write(folder string, sources []design.Source) ([]string, error) {
	names, err := places(sources)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }()
	paths := make([]string, len(names))
	for i, name := range names {
		paths[i] = filepath.Join(folder, name)
		if _, err := root.Lstat(name); err == nil {
			return nil, fmt.Errorf("%s exists already, and nothing is overwritten", paths[i])
		}
	}
	for i, name := range names {
		if err := create(root, name, sources[i].Content); err != nil {
			for _, written := range names[:i] {
				_ = root.Remove(written)
			}
			return nil, err
		}
	}
	return paths, nil
}

// places gives each source's path within the folder.
func places(sources []design.Source) ([]string, error) {
	climb := 0
	for _, source := range sources {
		rest, up := source.Name, 0
		for ; strings.HasPrefix(rest, "../"); up++ {
			rest = rest[len("../"):]
		}
		if !fs.ValidPath(rest) || rest == "." || up > maxClimb || strings.ContainsFunc(rest, isUnsafe) {
			return nil, unsafeName(source.Name)
		}
		climb = max(climb, up)
	}
	home := strings.Repeat(FreeName("job", sources)+"/", climb)
	names := make([]string, len(sources))
	for i, source := range sources {
		var err error
		if names[i], err = filepath.Localize(path.Join(home, source.Name)); err != nil {
			return nil, unsafeName(source.Name)
		}
	}
	return names, nil
}

func isUnsafe(r rune) bool { return r < ' ' || r == '\\' }

func unsafeName(name string) error { return fmt.Errorf("%q is not a safe name for a file", name) }

// FreeName gives a name like the one wanted that no file or folder of the sources has, in any case.
func FreeName(wanted string, sources []design.Source) string {
	taken := map[string]bool{}
	for _, source := range sources {
		for part := range strings.SplitSeq(strings.ToLower(source.Name), "/") {
			taken[part] = true
		}
	}
	name := wanted
	for n := 2; taken[name]; n++ {
		name = fmt.Sprint(n, "-", wanted)
	}
	return name
}

func create(root *os.Root, name string, content []byte) error {
	if err := root.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	file, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	if err = errors.Join(err, file.Close()); err != nil {
		_ = root.Remove(name)
	}
	return err
}
