package preview

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestOnlyTheReportIsServedAndOnlyToThisComputer(t *testing.T) {
	var s site
	s.current.Store(newView(Result{Page: []byte("<body>secret</body>"), PDF: func(w io.Writer) error {
		_, err := io.WriteString(w, "%PDF secret")
		return err
	}}, nil))
	for _, c := range []struct {
		method, host, path string
		want               int
	}{
		{"GET", "127.0.0.1:8800", "/", 200}, {"GET", "LocalHost:9", "/report.pdf", 200}, {"GET", "[::1]:8800", "/", 200},
		{"GET", "example.test:8800", "/", 403}, {"GET", "localhost.example.test", "/report.pdf", 403},
		{"GET", "127.0.0.1.example.test:8800", "/", 403}, {"GET", "", "/", 403},
		{"POST", "localhost", "/", 405}, {"GET", "localhost", "/preview.go", 404}, {"GET", "localhost", "/../preview/view.go", 404},
	} {
		request, response := httptest.NewRequest(c.method, c.path, nil), httptest.NewRecorder()
		request.Host = c.host
		s.ServeHTTP(response, request)
		if response.Code != c.want || strings.Contains(response.Body.String(), "secret") != (c.want == http.StatusOK) {
			t.Errorf("%v: got status %d", c, response.Code)
		}
	}
}

func TestAfterAnErrorTheOldPageStaysButNotItsPDF(t *testing.T) {
	var s site
	good := newView(Result{Page: []byte("<body>old</body>"), PDF: func(io.Writer) error { return nil }}, nil)
	s.current.Store(newView(Result{Messages: "a <b> c"}, good))
	if page := string(s.current.Load().page); !strings.HasPrefix(page, "<body>old") || !strings.Contains(page, "a &lt;b&gt; c") {
		t.Errorf("the page is %.200s", page)
	}
	response := httptest.NewRecorder()
	s.ServeHTTP(response, httptest.NewRequest("GET", "http://localhost/report.pdf", nil))
	if response.Code != http.StatusConflict {
		t.Errorf("the PDF gives status %d", response.Code)
	}
}
