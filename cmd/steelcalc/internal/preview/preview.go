// Package preview shows a report in a browser on this computer, and keeps it current.
package preview

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"time"
)

// Result is the outcome of one build.
type Result struct {
	Page     []byte                // the report's HTML; nil after an error
	PDF      func(io.Writer) error // nil after an error
	Messages string                // errors or warnings, as plain text
}

// Listen opens a port that only this computer can reach.
func Listen(port uint16) (net.Listener, error) {
	return net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
}

// Serve serves the report until the context ends. It builds again whenever a file changes that build
// read, or tried to read, through the reader that it is given.
func Serve(ctx context.Context, listener net.Listener, read Reader, build func(Reader) Result) error {
	var s site
	result, sources := observe(read, build)
	s.current.Store(newView(result, nil))
	server := &http.Server{Handler: &s, ReadHeaderTimeout: 10 * time.Second}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	context.AfterFunc(ctx, func() { _ = server.Close() })
	go func() {
		for sources.awaitChange(ctx, read) {
			result, sources = observe(read, build)
			s.current.Store(newView(result, s.current.Load()))
		}
	}()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// site serves the page and the PDF from memory. It has no way to reach a file.
type site struct{ current atomic.Pointer[view] }

func (s *site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
	switch v := s.current.Load(); {
	case !isLocal(r.Host):
		http.Error(w, "This preview answers only to localhost.", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "This preview can only be read.", http.StatusMethodNotAllowed)
	case r.URL.Path == "/":
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("ETag", v.tag)
		http.ServeContent(w, r, "report.html", time.Time{}, bytes.NewReader(v.page))
	case r.URL.Path == "/report.pdf":
		servePDF(w, r, v)
	default:
		http.NotFound(w, r)
	}
}

// isLocal refuses a web site that has pointed its own name at this computer in order to read the report.
// Any port will do, as one may be forwarded.
func isLocal(host string) bool {
	name := strings.ToLower((&url.URL{Host: host}).Hostname())
	return name == "localhost" || name == "127.0.0.1" || name == "::1"
}

// servePDF gives no PDF while the source has errors: an earlier one could be taken for current.
func servePDF(w http.ResponseWriter, r *http.Request, v *view) {
	if v.pdf == nil {
		http.Error(w, "There is no PDF until the errors in the source are mended.", http.StatusConflict)
		return
	}
	content, err := v.pdf()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	http.ServeContent(w, r, "report.pdf", time.Time{}, bytes.NewReader(content))
}
