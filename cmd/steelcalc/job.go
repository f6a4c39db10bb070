package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
)

// readLimit is above the compiler's limit on any one file, so that the compiler does the refusing.
const readLimit = 32 << 20

// job is one design, compiled and checked.
type job struct {
	folder string // of the main file
	record *record.Record
	faults diag.List
}

// loadJob runs the design in a file. The error is for a main file that cannot be read.
func loadJob(path string, options engine.Options) (*job, error) {
	return loadJobThrough(readFile, path, options)
}

func loadJobThrough(read func(path string) ([]byte, error), path string, options engine.Options) (*job, error) {
	content, err := read(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	folder, main := filepath.Dir(path), filepath.Base(path)
	j := runJob(main, options, func(name string) ([]byte, error) {
		if name == main {
			return content, nil
		}
		return read(filepath.Join(folder, filepath.FromSlash(name)))
	})
	j.folder = folder
	return j, nil
}

// runJob compiles and checks a design. The engine runs even after the compiler finds errors, on the
// items that are sound, so that all the independent errors come in one run.
func runJob(main string, options engine.Options, open func(name string) ([]byte, error)) *job {
	d, faults := compiler.Compile(main, open)
	r, refusals := engine.Run(d, options)
	return &job{folder: ".", record: r, faults: append(faults, refusals...)}
}

// readFile reads an ordinary file. Its error does not repeat the path.
func readFile(path string) ([]byte, error) {
	file, _, err := openFile(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	content, err := io.ReadAll(io.LimitReader(file, readLimit))
	return content, withoutPath(err)
}

// openFile opens an ordinary file and gives its size. Its error does not repeat the path.
func openFile(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, withoutPath(err)
	}
	if !info.Mode().IsRegular() {
		return nil, 0, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	return file, info.Size(), withoutPath(err)
}

func withoutPath(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

// tell prints diagnostics with their source lines, and returns exitBadInput if any is an error.
func (j *job) tell(w io.Writer, list diag.List) error {
	prefix := ""
	if j.folder != "." {
		prefix = filepath.ToSlash(j.folder)
	}
	if err := diag.Render(w, list, j.source, prefix); err != nil {
		return err
	}
	if list.HasErrors() {
		return exitBadInput
	}
	return nil
}

func (j *job) source(name string) []byte {
	for _, source := range j.record.Sources {
		if source.Name == name {
			return source.Content
		}
	}
	return nil
}

// isSource reports whether a path leads to a file that the design was read from.
func (j *job) isSource(path string) bool {
	target, err := os.Stat(path)
	if err != nil {
		return false
	}
	for _, source := range j.record.Sources {
		if info, err := os.Stat(filepath.Join(j.folder, filepath.FromSlash(source.Name))); err == nil && os.SameFile(target, info) {
			return true
		}
	}
	return false
}

// refuseEmpty is an error for a file that holds nothing, which must not be taken for one that passes.
func refuseEmpty(r *record.Record, path string) error {
	if len(r.Parts) > 0 || len(r.Lets) > 0 {
		return nil
	}
	return fmt.Errorf("%s has nothing to check; steelcalc init writes a file to start from", path)
}

// verdict is the error that gives a record's exit status.
func verdict(r *record.Record) error {
	if r.Status() == record.Fail {
		return exitFailed
	}
	return nil
}
