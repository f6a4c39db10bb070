// Package compiler turns source files into a design: it resolves names, checks units and fills in defaults.
package compiler

import (
	"github.com/steelcalc/steelcalc/compiler/internal/kinds"
	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// Compile reads the file main, and every file that it names, through open. All names are slash paths
// relative to the main file's folder, and may start with "../".
//
// The design is never nil. After errors it still holds the sources that were read and the items that are sound.
func Compile(main string, open func(name string) ([]byte, error)) (*design.Design, diag.List) {
	return read.Compile(kinds.Language, main, open)
}

// Schema describes every top-level statement, the kinds of item first. The caller must not change the result.
func Schema() []*schema.Block { return kinds.Language.Statements() }
