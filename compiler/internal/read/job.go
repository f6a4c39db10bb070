// Package read turns statements into a design. It holds what all kinds of item share: files, names,
// the project, steels, sections, and the typed reading of a block against its schema.
//
// A reader never stops at an error. It reports it, returns a zero value, and the item is left out of
// the design.
package read

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// Limits on a job, each well above any real one.
const (
	maxFileSize     = 16 << 20
	maxTotalSize    = 64 << 20
	maxFiles        = 1000
	maxIncludeDepth = 32
	maxItems        = 100_000
	maxNames        = 20_000
	maxCombinations = 500
	maxLines        = 20_000 // in one block
	maxInherited    = 2_000_000
	maxNameLength   = 80
	maxTextLength   = 10_000
	maxFaults       = 200
	maxCount        = 10_000
	maxParts        = 100 // of a section
	maxVariants     = 50  // of wind and earthquake, in one item
	maxLength       = 1e7 // mm; beyond it, rounding would blur the places of holes
	maxMagnitude    = 1e30
)

// Kind is a kind of item.
type Kind struct {
	Schema *schema.Block // with the properties that every item has: see ItemProperties
	// Read makes the item. Its Common is filled in afterwards; meanwhile the block's Common has all
	// but Inputs and Needs.
	Read    func(b *Block) design.Item
	NoSteel bool // the steel has no bearing on it
}

// Directive is a top-level statement that names a file: key "file", with or without a body.
type Directive struct {
	Schema *schema.Block
	// Read is called in the order of the source, before any item is read. The file's name is the block's Title.
	Read func(b *Block)
}

// Language is the kinds and directives that a source may use.
type Language struct {
	Kinds      []*Kind
	Directives []*Directive
}

// job is one run of the compiler.
type job struct {
	language Language
	design   *design.Design
	files    files
	faults   diag.List
	reported map[diag.Diagnostic]bool
	// failures counts errors, and each use of something that had one. Whatever is read while it rises is unsound.
	failures int
	// incomplete is set when a file could not be read, after which an unknown name is no news.
	incomplete bool
	givenUp    bool            // the job is past a limit, and no more items are read
	excused    map[string]bool // names whose definitions are too wrong to declare

	parts     []*part
	current   *part // the directive being read
	items     map[string]*item
	lets      *scope
	inherited int      // the statements that like has copied
	trail     []string // what is being resolved, outermost first
	project   project
	steels    map[string]*namedSteel
	sections  sections
	combos    combinations
	defaults  map[*schema.Property][]dsl.Value
	states    map[reflect.Type]any
}

// part is a top-level statement that gives entries of the report.
type part struct {
	entry     design.Entry // a heading or a note
	items     []*item
	statement *dsl.Statement
	directive *Directive
}

// Compile reads the file main and all that it names.
func Compile(language Language, main string, open func(name string) ([]byte, error)) (*design.Design, diag.List) {
	j := &job{
		language: language, design: &design.Design{}, files: files{open: open, read: map[string]int{}, included: map[string]bool{}},
		reported: map[diag.Diagnostic]bool{}, excused: map[string]bool{}, items: map[string]*item{}, lets: newScope(""), steels: map[string]*namedSteel{},
		sections: newSections(), defaults: map[*schema.Property][]dsl.Value{}, states: map[reflect.Type]any{},
	}
	j.includeFile(main, diag.Span{File: main, Line: 1, Column: 1})
	j.readProject()
	j.readDirectives()
	j.readCombinations()
	j.design.Lets = j.topLevelLets()
	j.checkDefinitions()
	j.readEntries()
	j.checkPermissibleUsed()
	return j.design, j.faults.Sorted()
}

func (j *job) readDirectives() {
	for _, p := range j.parts {
		if p.directive != nil {
			j.current = p
			b := j.bind(p.directive.Schema, p.statement, nil)
			p.directive.Read(b)
			b.finish()
		}
	}
}

func (j *job) readEntries() {
	for _, p := range j.parts {
		if p.entry != (design.Entry{}) {
			j.design.Entries = append(j.design.Entries, p.entry)
		}
		for _, it := range p.items {
			if j.exhausted() {
				return
			}
			if made := j.compile(it, it.statement.Name.Span); made != nil {
				j.design.Entries = append(j.design.Entries, design.Entry{Item: made})
			}
		}
	}
}

func (j *job) fail(at diag.Span, message, hint string) {
	j.report(diag.Diagnostic{Span: at, Message: message, Hint: hint})
}

func (j *job) report(err error) {
	d, _ := errors.AsType[diag.Diagnostic](err)
	if !d.Warning {
		j.failures++
	}
	if j.reported[d] || j.exhausted() {
		return
	}
	j.reported[d] = true
	if len(j.faults) == maxFaults {
		d = diag.Diagnostic{Span: d.Span, Message: "too many errors; the rest are not shown"}
	}
	j.faults = append(j.faults, d)
}

// giveUp reports that the job is past a limit.
func (j *job) giveUp(at diag.Span, message string) {
	j.fail(at, message, "")
	j.givenUp = true
}

// exhausted reports whether further errors will not be shown.
func (j *job) exhausted() bool { return j.givenUp || len(j.faults) > maxFaults }

// unknown reports a name that nothing defines. known is called only if the error will be shown.
func (j *job) unknown(at diag.Span, what, name string, known func() []string, otherwise string) {
	if j.incomplete || j.excused[name] || j.exhausted() {
		j.failures++
		return
	}
	j.fail(at, fmt.Sprintf("unknown %s %s", what, quote(name)), nearest.Hint(name, known(), otherwise))
}

// excuse keeps the uses of what a wrong statement may have meant to define from being errors too.
func (j *job) excuse(s *dsl.Statement) {
	j.excused[s.Key.Text], j.excused[s.Name.Text], j.excused[s.Title.Text] = true, true, true
	if len(s.Values) > 0 {
		first, _, _ := strings.Cut(s.Values[0].Verbatim(), " ")
		j.excused[first] = true
	}
}

func (j *job) twice(what string, second, first dsl.Label) {
	j.fail(second.Span, what+" is given twice", "the first is at "+place(first.Span, second.Span))
}

// place names a line for a message about another.
func place(of, from diag.Span) string {
	if of.File == from.File {
		return fmt.Sprintf("line %d", of.Line)
	}
	return fmt.Sprintf("line %d of %s", of.Line, of.File)
}

// quote cuts what was typed to a length that suits a message.
func quote(text string) string {
	const longest = 40
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "..."
	}
	return `"` + text + `"`
}

// either lists choices as a sentence would: "a, b or c".
func either(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " or " + words[last]
	}
	return strings.Join(words, "")
}

// State gives the one T of a job, in which a directive leaves what items will ask for.
func State[T any](b *Block) *T {
	state, ok := b.job.states[reflect.TypeFor[T]()].(*T)
	if !ok {
		state = new(T)
		b.job.states[reflect.TypeFor[T]()] = state
	}
	return state
}
