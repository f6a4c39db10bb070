// Package compiler turns source files into a design: it resolves names, checks units and fills in defaults.
package compiler

import (
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// Compile reads the file main, and every file that it names, through open. All names are slash paths
// relative to the main file's folder, and may start with "../".
//
// The design is never nil. After errors it still holds the sources that were read and the items that are sound.
func Compile(main string, open func(name string) ([]byte, error)) (*design.Design, diag.List) {
	return &design.Design{}, diag.List{{Span: diag.Span{File: main, Line: 1, Column: 1}, Message: "the compiler is not available yet"}}
}
