// Package steelcalc names the build. The work is done by packages compiler, engine and report.
package steelcalc

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io"
	"io/fs"
	"path"
	"runtime"
	"strings"
	"sync"
)

const release = "0.1.0"

// source is what the program is made from. The compiler's own build identifiers will not do: they change
// with the folder and the flags, and the one from version control is missing from "go run".
//
//go:embed version.go go.mod cmd/steelcalc/*.go cmd/steelcalc/internal compiler dsl engine fonts internal report
var source embed.FS

// Version gives the release and a hash of the program's source, its libraries' versions and the Go
// toolchain: "0.1.0+3f9a1c07be52". It is the same wherever, however and for whichever system those are built.
func Version() string { return version() }

var version = sync.OnceValue(func() string { return release + "+" + fingerprint(source, runtime.Version()) })

func fingerprint(files fs.FS, toolchain string) string {
	digest, buffer := sha256.New(), make([]byte, 32<<10)
	_, _ = fmt.Fprintln(digest, toolchain) // neither a hash nor embedded files can fail
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, _ error) error {
		if !entry.IsDir() && isProgram(name) {
			file, _ := files.Open(name)
			size, _ := io.CopyBuffer(digest, file, buffer)
			_, _ = fmt.Fprintf(digest, "%q %d\n", name, size)
			_ = file.Close()
		}
		return nil
	})
	return fmt.Sprintf("%x", digest.Sum(nil)[:6])
}

// isProgram leaves out tests, notes, and what editors and profilers leave lying about.
func isProgram(name string) bool {
	switch path.Ext(name) {
	case ".md", ".test", ".prof", ".out", ".orig", ".bak":
		return false
	}
	return !strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(name, "~") && !strings.Contains(name, "/testdata/")
}
