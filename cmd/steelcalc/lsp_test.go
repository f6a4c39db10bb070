package main

import (
	"context"
	"encoding/json"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// editor talks to a real steelcalc process over its standard input and output.
type editor struct {
	*testing.T
	conn        *jsonrpc2.Conn
	folder      string
	diagnostics chan protocol.PublishDiagnosticsParams
	offered     json.RawMessage
}

func startEditor(t *testing.T) *editor {
	server := exec.Command("steelcalc", "lsp") // TestMain puts it on the path
	in, _ := server.StdinPipe()
	out, _ := server.StdoutPipe()
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	e := &editor{T: t, folder: filepath.Join(t.TempDir(), "café job"), diagnostics: make(chan protocol.PublishDiagnosticsParams, 100)}
	stream := jsonrpc2.NewBufferedStream(struct {
		io.Reader
		io.WriteCloser
	}{out, in}, jsonrpc2.VSCodeObjectCodec{})
	e.conn = jsonrpc2.NewConn(t.Context(), stream, jsonrpc2.HandlerWithError(func(_ context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) (any, error) {
		var published protocol.PublishDiagnosticsParams
		err := json.Unmarshal(*r.Params, &published)
		e.diagnostics <- published
		return nil, err
	}))
	e.call("initialize", map[string]any{"capabilities": map[string]any{}}, &e.offered)
	e.notify("initialized", struct{}{})
	e.Cleanup(func() {
		if err := server.Wait(); err != nil {
			e.Errorf("the server ended with %v", err)
		}
	})
	return e
}

func (e *editor) quit() {
	e.call("shutdown", nil, nil)
	e.notify("exit", nil)
}

func (e *editor) call(method string, params, result any) {
	e.Helper()
	if err := e.conn.Call(e.Context(), method, params, result); err != nil {
		e.Errorf("%s: %v", method, err)
	}
}

func (e *editor) notify(method string, params any) {
	if err := e.conn.Notify(e.Context(), method, params); err != nil {
		e.Errorf("%s: %v", method, err)
	}
}

func (e *editor) uri(name string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(e.folder, name)), "/")}).String()
}

func (e *editor) save(name, text string) {
	if err := os.MkdirAll(e.folder, 0o777); err != nil {
		e.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(e.folder, name), []byte(text), 0o666); err != nil {
		e.Fatal(err)
	}
}

// open opens a text, in which | marks the cursor, and returns that place.
func (e *editor) open(name, text string) protocol.TextDocumentPositionParams {
	before, after, _ := strings.Cut(text, "|")
	e.notify("textDocument/didOpen", protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: e.uri(name), Text: before + after}})
	line := before[strings.LastIndex(before, "\n")+1:]
	return protocol.TextDocumentPositionParams{TextDocument: protocol.TextDocumentIdentifier{URI: e.uri(name)},
		Position: protocol.Position{Line: uint32(strings.Count(before, "\n")), Character: uint32(len(utf16.Encode([]rune(line))))}}
}

func (e *editor) published(name string) []protocol.Diagnostic {
	for {
		select {
		case p := <-e.diagnostics:
			if p.URI == e.uri(name) {
				return p.Diagnostics
			}
		case <-time.After(time.Minute):
			e.Fatalf("nothing was published for %s", name)
		}
	}
}

func TestErrorsAsYouType(t *testing.T) {
	e := startEditor(t)
	defer e.quit()
	at := e.open("job.steel", "tie T1 \"𝛽\" { |lenght = 2 m; section = flat 100x10 }")
	if got := e.published("job.steel"); len(got) != 1 || got[0].Range.Start != at.Position || !strings.Contains(got[0].Message, "did you mean length") {
		t.Errorf("got %+v, want one error at %v", got, at.Position)
	}
	e.notify("textDocument/didChange", map[string]any{"textDocument": at.TextDocument,
		"contentChanges": []map[string]any{{"text": "length", "range": protocol.Range{Start: at.Position, End: protocol.Position{Character: at.Position.Character + 6}}}}})
	for _, d := range e.published("job.steel") {
		if *d.Severity == protocol.DiagnosticSeverityError {
			t.Errorf("after the edit: %+v", d)
		}
	}

	// A part is checked with the file that includes it, which need not be open.
	e.save("main.steel", "let bay = 4 m\ninclude \"part.steel\"")
	e.open("part.steel", "let a = 2 * bay\nlet b = baye")
	if got := e.published("part.steel"); len(got) != 1 || !strings.Contains(got[0].Message, "did you mean bay") {
		t.Errorf("in a part: got %+v", got)
	}
}

func TestCompletion(t *testing.T) {
	e := startEditor(t)
	defer e.quit()
	for text, want := range map[string]string{
		"t|":                                       "tie, project, !gusset",
		"tie T {\n  length = 2 m\n  gu|\n}":        "gusset, bolts, !length, !project",
		"tie T { bolts { p| } }":                   "pitch, !gusset",
		"tie T { bolts { size = M20 }; |":          "gusset, !pitch",
		"tie T {\n  connected = |\n}":              "long_leg, web, !gusset",
		"tie T {\n  load |\n}":                     "dead, wind",
		"section Old { }\ntie T { section = ISM|}": "ISMB 250, Old, lightest",
		"tie T { section = lightest |}":            "ISMB, ISA, !ISMB 250",
		"let bay = 4 m\ntie T { length = b| }":     "bay",
		"calc W { let p = 1 }\nlet q = W.|":        "p, !q",
		"tie T { steel = E| }":                     "E350",
		"tie T { # gu|\n}":                         "!gusset",
	} {
		var items []struct{ Label string }
		e.call("textDocument/completion", e.open("job.steel", text), &items)
		for label := range strings.SplitSeq(want, ", ") {
			label, absent := strings.CutPrefix(label, "!")
			if slices.Contains(items, struct{ Label string }{label}) == absent {
				t.Errorf("%q: %s offered: %v", text, label, absent)
			}
		}
	}
}

func TestHover(t *testing.T) {
	e := startEditor(t)
	defer e.quit()
	for text, want := range map[string]string{
		"tie T { gus|set = 8 mm }":                   "thickness of the gusset",
		"t|ie T { }":                                 "member in tension",
		"tie T { section = flat 1|00x10 }":           "| A | 1000 mm2 |",
		"tie T { section = 2 ISM|C 225 }":            "SP 6(1):1964",
		"let bay = 4 m\nlet b = ba|y":                "let bay = 4 m",
		"calc W { let a = 2 m; let b = a| * a }":     "`a` = 2 m",
		`calc W| { check 3 kN <= 4 kN "Anchorage" }`: "| Anchorage | 0.75 | pass |",
	} {
		var hover struct{ Contents protocol.MarkupContent }
		if e.call("textDocument/hover", e.open("job.steel", text), &hover); !strings.Contains(hover.Contents.Value, want) {
			t.Errorf("%q: got %q, want %q in it", text, hover.Contents.Value, want)
		}
	}
}

func TestDefinition(t *testing.T) {
	e := startEditor(t)
	defer e.quit()
	e.save("shared.steel", "let A = 1 m\nsection A { from = ISMB 250 }\ncalc W {\n  let p = 1 kN\n}\ntie A { section = A }")
	for text, line := range map[string]uint32{
		"tie T { length = A| }": 0, "tie T { section = 2 |A }": 1, "tie T { load dead = W.|p }": 3, "tie T { like = A| }": 5, `include "sha|red.steel"`: 0,
	} {
		var got protocol.Location
		e.call("textDocument/definition", e.open("job.steel", "include \"shared.steel\"\n"+text), &got)
		if got.URI != e.uri("shared.steel") || got.Range.Start.Line != line {
			t.Errorf("%q: got %+v, want line %d", text, got, line)
		}
	}
}

func TestVerdictsAndFormatting(t *testing.T) {
	e := startEditor(t)
	defer e.quit()
	at := e.open("job.steel", "\ncalc W {\ncheck 100.04 kN<=100 kN \"Anchorage\"}")
	params := map[string]any{"textDocument": at.TextDocument, "range": protocol.Range{End: protocol.Position{Line: 3}}}
	var hints []struct {
		Position protocol.Position
		Label    string
	}
	e.call("textDocument/inlayHint", params, &hints)
	if len(hints) != 1 || hints[0].Label != "FAIL 1.01 · Anchorage" || hints[0].Position != (protocol.Position{Line: 1, Character: 8}) {
		t.Errorf("hints: %+v", hints)
	}
	var lenses []protocol.CodeLens
	if e.call("textDocument/codeLens", params, &lenses); len(lenses) != 1 || lenses[0].Command.Title != "FAIL 1.01 · Anchorage" {
		t.Errorf("lenses: %+v", lenses)
	}
	var edits []protocol.TextEdit
	e.call("textDocument/formatting", params, &edits)
	if len(edits) != 1 || edits[0].NewText != "calc W {\n  check 100.04 kN <= 100 kN \"Anchorage\"\n}\n" || edits[0].Range.End != (protocol.Position{Line: 2, Character: 36}) {
		t.Errorf("edits: %+v", edits)
	}
	for _, ability := range []string{"completion", "hover", "definition", "documentFormatting", "inlayHint", "codeLens"} {
		if !strings.Contains(string(e.offered), `"`+ability+`Provider"`) {
			t.Errorf("%s is not offered in %s", ability, e.offered)
		}
	}
}
