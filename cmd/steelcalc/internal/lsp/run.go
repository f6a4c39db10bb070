package lsp

import (
	"bytes"
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
)

// run is one design, compiled and checked.
type run struct {
	main   string
	design *design.Design
	record *record.Record
	faults diag.List
}

// path gives the file of one of the design's sources.
func (r *run) path(name string) string {
	if name == filepath.Base(r.main) {
		return r.main
	}
	return filepath.Join(filepath.Dir(r.main), filepath.FromSlash(name))
}

func (r *run) reads(path string) bool {
	return slices.ContainsFunc(r.design.Sources, func(s design.Source) bool { return r.path(s.Name) == path })
}

func (r *run) item(name string) *record.Item {
	for _, item := range r.record.Items() {
		if item.Name == name {
			return item
		}
	}
	return nil
}

func (s *server) read(path string) ([]byte, error) {
	if open := s.documents[path]; open != nil {
		return []byte(open.text), nil
	}
	return s.ReadFile(path)
}

// runOf checks the design whose main file is at a path.
func (s *server) runOf(main string) *run {
	if s.runs[main] == nil {
		r := &run{main: main}
		r.design, r.faults = compiler.Compile(filepath.Base(main), func(name string) ([]byte, error) { return s.read(r.path(name)) })
		var refusals diag.List
		r.record, refusals = engine.Run(r.design, engine.Options{NoWorking: true})
		r.faults = append(r.faults, refusals...).Sorted()
		s.runs[main] = r
	}
	return s.runs[main]
}

// runFor gives the design that a file belongs to. A part of a job seldom builds alone, so a file that
// includes it, if one is open or near by, is taken for the main file.
func (s *server) runFor(path string) *run {
	main := path
	for seen := map[string]bool{path: true}; ; {
		outer := s.includer(main)
		if outer == "" || seen[outer] {
			return s.runOf(main)
		}
		main, seen[outer] = outer, true
	}
}

func (s *server) includer(path string) string {
	folder := filepath.Dir(path)
	for _, other := range slices.Concat(slices.Sorted(maps.Keys(s.documents)), sourcesIn(folder), sourcesIn(filepath.Dir(folder))) {
		if other == path {
			continue
		}
		if content, _ := s.read(other); bytes.Contains(content, []byte(filepath.Base(path))) && s.runOf(other).reads(path) {
			return other
		}
	}
	return ""
}

func sourcesIn(folder string) []string {
	const most = 100
	entries, _ := os.ReadDir(folder) // a folder that cannot be listed offers no main file
	var paths []string
	for _, entry := range entries {
		if filepath.IsAbs(folder) && strings.EqualFold(filepath.Ext(entry.Name()), ".steel") && len(paths) < most {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

// publish sends the diagnostics of the designs that the open files belong to, and clears all others.
func (s *server) publish() {
	lists, done, documents := map[string][]protocol.Diagnostic{}, map[*run]bool{}, maps.Clone(s.documents)
	for uri := range s.published {
		lists[uri] = nil
	}
	for _, path := range slices.Sorted(maps.Keys(s.documents)) {
		uri, r := s.documents[path].uri, s.runFor(path)
		if _, listed := lists[uri]; !listed {
			lists[uri] = nil
		}
		if done[r] {
			continue
		}
		done[r] = true
		for _, fault := range r.faults {
			file := r.path(fault.Span.File)
			if documents[file] == nil {
				documents[file] = s.document(file)
			}
			d := documents[file]
			lists[d.uri] = append(lists[d.uri], diagnostic(d, fault))
		}
	}
	clear(s.published)
	for _, uri := range slices.Sorted(maps.Keys(lists)) {
		if len(lists[uri]) > 0 {
			s.published[uri] = true
		}
		params := protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: append([]protocol.Diagnostic{}, lists[uri]...)}
		_ = s.conn.Notify(context.Background(), protocol.ServerTextDocumentPublishDiagnostics, params) // fails only when the editor has gone
	}
}

func diagnostic(d *document, fault diag.Diagnostic) protocol.Diagnostic {
	severity, message := protocol.DiagnosticSeverityError, fault.Message
	if fault.Warning {
		severity = protocol.DiagnosticSeverityWarning
	}
	if fault.Hint != "" {
		message += "\n" + fault.Hint
	}
	return protocol.Diagnostic{Range: d.rangeOf(fault.Span), Severity: &severity, Source: new("steelcalc"), Message: message}
}
