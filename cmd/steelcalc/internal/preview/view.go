package preview

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"sync"
)

var (
	//go:embed refresh.js
	script string
	//go:embed panel.css
	style string
)

// policy lets the page run its one script, and ask for nothing but itself.
var policy = func() string {
	digest := sha256.Sum256([]byte(script))
	return "default-src 'none'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(digest[:]) + "'; " +
		"style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'; frame-ancestors 'none'"
}()

const blankPage = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">` +
	`<title>steelcalc</title><style></style></head><body><div id="report"></div></body></html>`

// view is what is served between two builds.
type view struct {
	report []byte // the last that was built
	page   []byte
	tag    string
	pdf    func() ([]byte, error)
}

// newView puts the panel on a result's page. After an error the last good report stays, faded, so
// that the reader's place in it is kept.
func newView(r Result, previous *view) *view {
	v := &view{report: r.Page}
	panel := `<a href="/report.pdf" target="_blank">PDF</a>`
	class := "warnings"
	if r.Page == nil {
		v.report, class = []byte(blankPage), "errors"
		panel = "<b>The source has errors.</b>"
		if previous != nil && string(previous.report) != blankPage {
			v.report = previous.report
			panel = "<b>The source has errors. The report behind is out of date.</b>"
		}
	} else {
		v.pdf = sync.OnceValues(func() ([]byte, error) {
			var content bytes.Buffer
			err := r.PDF(&content)
			return content.Bytes(), err
		})
	}
	if r.Messages != "" {
		panel += "<pre>" + html.EscapeString(r.Messages) + "</pre>"
	}
	digest := sha256.New()
	_, _ = digest.Write(v.report)
	_, _ = digest.Write([]byte(panel))
	v.tag = fmt.Sprintf(`"%x"`, digest.Sum(nil)[:12])
	before, after, _ := bytes.Cut(v.report, []byte("</body>"))
	v.page = fmt.Appendf(nil, `%s<aside id="preview" class="%s" data-tag='%s'>%s</aside><style>%s</style><script>%s</script></body>%s`,
		before, class, v.tag, panel, style, script, after)
	return v
}
