// Package lsp is the language server: errors as you type, completion, hover, verdicts, definitions and formatting.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// pause is how long typing must stop before the designs are checked again.
const pause = 120 * time.Millisecond

// Options is what the server needs from the program.
type Options struct {
	Version  string
	ReadFile func(path string) ([]byte, error)
}

type server struct {
	Options
	handler protocol.Handler
	conn    *jsonrpc2.Conn

	mutex     sync.Mutex
	client    clientAbilities
	shutDown  bool
	documents map[string]*document // those that are open, by path
	runs      map[string]*run      // by the path of the main file; emptied by any change
	published map[string]bool      // the URIs that have diagnostics
	timer     *time.Timer
}

// clientAbilities holds what protocol 3.17 added for inlay hints, which the library's types lack.
type clientAbilities struct {
	TextDocument struct{ InlayHint *struct{} }
	Workspace    struct{ InlayHint, CodeLens struct{ RefreshSupport bool } }
}

// Serve answers one editor until it says exit or closes the stream.
func Serve(in io.ReadCloser, out io.Writer, o Options) error {
	s := &server{Options: o, documents: map[string]*document{}, runs: map[string]*run{}, published: map[string]bool{}}
	s.handler = protocol.Handler{
		Initialize: s.initialize, Shutdown: func(*glsp.Context) error { s.shutDown = true; return nil },
		TextDocumentDidOpen: s.didOpen, TextDocumentDidChange: s.didChange, TextDocumentDidClose: s.didClose,
		TextDocumentDidSave:            func(*glsp.Context, *protocol.DidSaveTextDocumentParams) error { s.changed(); return nil },
		WorkspaceDidChangeWatchedFiles: func(*glsp.Context, *protocol.DidChangeWatchedFilesParams) error { s.changed(); return nil },
		TextDocumentCompletion:         s.complete, TextDocumentHover: s.hover, TextDocumentDefinition: s.definition,
		TextDocumentFormatting: s.format, TextDocumentCodeLens: s.codeLenses,
	}
	stream := jsonrpc2.NewBufferedStream(struct {
		io.ReadCloser
		io.Writer
	}{in, out}, jsonrpc2.VSCodeObjectCodec{})
	<-jsonrpc2.NewConn(context.Background(), stream, jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed()).DisconnectNotify()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.shutDown {
		return errors.New("the editor left without a shutdown request")
	}
	return nil
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (result any, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer func() { // one request that fails must not end the editor's session
		if defect := recover(); defect != nil {
			err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprint("internal error: ", defect)}
		}
	}()
	s.conn = conn
	call := &glsp.Context{Method: request.Method}
	if request.Params != nil {
		call.Params = *request.Params
	}
	switch request.Method {
	case protocol.MethodExit:
		return nil, conn.Close()
	case "textDocument/inlayHint":
		return s.inlayHints(call.Params)
	}
	result, known, wellFormed, err := s.handler.Handle(call)
	switch {
	case !known && request.Notif:
		return nil, nil
	case !known:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "no method " + request.Method}
	case !wellFormed:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: fmt.Sprint(err)}
	}
	return result, err
}

type capabilities struct {
	protocol.ServerCapabilities
	InlayHintProvider bool `json:"inlayHintProvider"`
}

type initializeResult struct {
	Capabilities capabilities                        `json:"capabilities"`
	ServerInfo   protocol.InitializeResultServerInfo `json:"serverInfo"`
}

func (s *server) initialize(call *glsp.Context, _ *protocol.InitializeParams) (any, error) {
	var params struct{ Capabilities clientAbilities }
	if err := json.Unmarshal(call.Params, &params); err != nil {
		return nil, err
	}
	s.client = params.Capabilities
	offered := capabilities{s.handler.CreateServerCapabilities(), true}
	offered.TextDocumentSync = protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull), Save: true}
	offered.CompletionProvider.TriggerCharacters = []string{"=", "."}
	if s.client.TextDocument.InlayHint != nil {
		offered.CodeLensProvider = nil // or each verdict would show twice
	}
	return initializeResult{offered, protocol.InitializeResultServerInfo{Name: "steelcalc", Version: &s.Version}}, nil
}

func (s *server) didOpen(_ *glsp.Context, p *protocol.DidOpenTextDocumentParams) error {
	s.documents[pathOf(p.TextDocument.URI)] = newDocument(p.TextDocument.URI, p.TextDocument.Text)
	s.changed()
	return nil
}

func (s *server) didChange(_ *glsp.Context, p *protocol.DidChangeTextDocumentParams) error {
	uri := p.TextDocument.URI
	for _, change := range p.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			s.documents[pathOf(uri)] = newDocument(uri, change.Text)
		case protocol.TextDocumentContentChangeEvent:
			s.documents[pathOf(uri)] = s.document(pathOf(uri)).edited(*change.Range, change.Text)
		}
	}
	s.changed()
	return nil
}

func (s *server) didClose(_ *glsp.Context, p *protocol.DidCloseTextDocumentParams) error {
	delete(s.documents, pathOf(p.TextDocument.URI))
	s.changed()
	return nil
}

// changed forgets every result, and publishes new diagnostics once the typing pauses.
func (s *server) changed() {
	clear(s.runs)
	if s.timer != nil {
		s.timer.Stop()
	}
	s.timer = time.AfterFunc(pause, func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if !s.shutDown {
			s.publish()
			s.refreshVerdicts()
		}
	})
}

// refreshVerdicts has the editor ask again, since a change in one file may alter the items of another.
func (s *server) refreshVerdicts() {
	method := "workspace/inlayHint/refresh"
	if abilities := s.client.Workspace; !abilities.InlayHint.RefreshSupport {
		if method = "workspace/codeLens/refresh"; !abilities.CodeLens.RefreshSupport {
			return
		}
	}
	_, _ = s.conn.DispatchCall(context.Background(), method, nil) // fails only when the editor has gone
}
