package read

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/internal/textfile"
)

// files is what a job has read.
type files struct {
	open     func(name string) ([]byte, error)
	read     map[string]int // the index among the design's sources
	size     int
	included map[string]bool
	chain    []string // the files being included, the main one first
}

// Open reads the file that a text names, relative to the source in which the text stands, and adds it
// to the design's sources. It reports a failure itself.
func (b *Block) Open(name dsl.Label) (design.Source, bool) { return b.job.open(name) }

// Incomplete says that a directive's file has an error, so that the names it may hold are not reported as unknown.
func (b *Block) Incomplete() { b.job.incomplete = true }

func (j *job) open(name dsl.Label) (design.Source, bool) {
	if file, ok := j.locate(name); ok {
		return j.load(file, name.Span)
	}
	return design.Source{}, false
}

// locate gives a file's name relative to the main file's folder. Either kind of slash will do.
func (j *job) locate(name dsl.Label) (string, bool) {
	typed := strings.ReplaceAll(strings.TrimSpace(name.Text), `\`, "/")
	switch {
	case typed == "":
		j.fail(name.Span, "the file's name is empty", "")
	case path.IsAbs(typed) || len(typed) > 1 && typed[1] == ':':
		j.fail(name.Span, "a path must be relative to this file, so that the job builds on any machine", `write a path such as "../common/loads.steel"`)
	default:
		return path.Join(path.Dir(name.Span.File), typed), true
	}
	j.incomplete = true
	return "", false
}

func (j *job) load(name string, at diag.Span) (design.Source, bool) {
	if i, ok := j.files.read[name]; ok {
		return j.design.Sources[i], true
	}
	content, err := j.files.fetch(name)
	if err != nil {
		j.incomplete = true
		j.fail(at, fmt.Sprintf("cannot read %s: %v", name, err), "")
		return design.Source{}, false
	}
	source := design.Source{Name: name, Content: content}
	j.files.read[name] = len(j.design.Sources)
	j.design.Sources = append(j.design.Sources, source)
	return source, true
}

func (f *files) fetch(name string) ([]byte, error) {
	if len(f.read) == maxFiles {
		return nil, fmt.Errorf("a job may read at most %d files", maxFiles)
	}
	if f.size > maxTotalSize {
		return nil, errTotalSize
	}
	content, err := f.open(name)
	f.size += len(content)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file")
	case len(content) > maxFileSize:
		return nil, fmt.Errorf("it is too large: the limit is %d MB", maxFileSize>>20)
	case f.size > maxTotalSize:
		return nil, errTotalSize
	}
	return content, err
}

var errTotalSize = fmt.Errorf("the files of a job may hold at most %d MB in all", maxTotalSize>>20)

// includeFile declares the statements of a file, unless it has been included before.
func (j *job) includeFile(name string, at diag.Span) {
	f := &j.files
	switch i := slices.Index(f.chain, name); {
	case i >= 0:
		j.fail(at, "these files include each other in a cycle: "+cycle(f.chain[i:]), "")
		return
	case f.included[name]:
		return
	case len(f.chain) > maxIncludeDepth:
		j.incomplete = true
		j.fail(at, fmt.Sprintf("includes are nested too deeply: the limit is %d", maxIncludeDepth), "")
		return
	}
	source, ok := j.load(name, at)
	if !ok {
		return
	}
	text := textfile.Decode(source.Content)
	if strings.ContainsRune(text, 0) || strings.HasPrefix(text, "%PDF") || strings.HasPrefix(text, `{\rtf`) {
		j.incomplete = true
		j.fail(at, name+" is not a text file", "save it as plain text")
		return
	}
	statements, faults := dsl.Parse(name, text)
	for _, fault := range faults {
		j.report(fault)
	}
	f.included[name], f.chain = true, append(f.chain, name)
	for _, s := range statements {
		if !j.exhausted() {
			j.declare(s)
		}
	}
	f.chain = f.chain[:len(f.chain)-1]
}
