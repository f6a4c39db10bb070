package report_test

import (
	"bytes"
	"encoding/csv"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/browsertest"
	"github.com/steelcalc/steelcalc/report"
)

const markup = "</title></style><script>alert(1)</script><img src=x> $a_b$ &amp;"

// A 200x10 flat yields at 454.5 kN and weighs 15.7 kg/m; a 50x5 flat yields at 56.82 kN.
var hostileJob = strings.ReplaceAll(`
project "TEXT" { client = "TEXT"; firm = "TEXT"; prepared_by = "TEXT"; revision A "TEXT" { date = 2026-03-02 } }
heading "TEXT"
note "TEXT"
tie T1 "=1+1" { section = flat 200x10; length = 1 m; load dead = 100 kN; quantity = 3; note = "TEXT" }
tie T2 " @SUM(A1);-2" { section = flat 50x5; load dead = 100 kN }
tie T3 "TEXT" { section = ISA 100x75x8; length = 2.4 m; gusset = 10 mm; load dead = 60 kN; bolts { size = M20; grade = 4.6 } }
calc C "é" {
  let a = 3 m
  let gamma_m0 = -2
  let r = sqrt(a^2 + (a / 2)^2) / (gamma_m0 - (1 - gamma_m0))
  let chosen = if(a < 1 m, abs(gamma_m0), ceil(gamma_m0 / 3))
  let long = max(a, `+strings.Repeat("1.25 * a / 3 + ", 30)+`a)
}`, "TEXT", markup)

func checked(t *testing.T, source string) *record.Record {
	t.Helper()
	d, faults := compiler.Compile("job.steel", func(name string) ([]byte, error) {
		if name != "job.steel" {
			return nil, fs.ErrNotExist
		}
		return []byte(source), nil
	})
	r, refusals := engine.Run(d, engine.Options{})
	if faults = append(faults, refusals...); faults.HasErrors() {
		t.Fatal(faults)
	}
	return r
}

// writtenTwice gives a format's bytes, having seen that they are the same a second time.
func writtenTwice(t *testing.T, write func(io.Writer, *record.Record, report.Options) error) []byte {
	t.Helper()
	var outs [2]bytes.Buffer
	for i := range outs {
		if err := write(&outs[i], checked(t, hostileJob), report.Options{Version: "1"}); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(outs[0].Bytes(), outs[1].Bytes()) {
		t.Error("the same source gives other bytes")
	}
	return outs[0].Bytes()
}

func TestHTMLInABrowser(t *testing.T) {
	content := writtenTwice(t, report.HTML)
	if bytes.Contains(content, []byte("<script")) || bytes.Contains(content, []byte("<img")) {
		t.Error("the designer's text has become markup")
	}
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	page := browsertest.Open(t, "file://"+path)
	page.Eval(`window.all = s => [...document.querySelectorAll(s)]; window.box = e => e.getBoundingClientRect(); window.typed = ` + strconv.Quote(markup))
	for what, truth := range map[string]string{
		"text stays as typed":   `document.title == typed && all("h1, dd, td, .note, .firm").filter(e => e.textContent == typed).length == 7`,
		"fonts load":            `[...document.fonts].every(f => f.status != "error") && document.fonts.check('1em "Report Fences"', "(")`,
		"links lead somewhere":  `all("a").length > 8 && all("a").every(a => document.getElementById(a.getAttribute("href").slice(1)))`,
		"failures come first":   `all("#summary tbody tr")[0].textContent.match(/T2[^]*FAIL/) != null`,
		"fractions are stacked": `all("mfrac").length > 9 && all("mfrac").every(f => box(f.children[0]).bottom <= box(f.children[1]).top)`,
		"roots cover":           `all("msqrt").length > 0 && all("msqrt").every(r => [...r.children].every(c => box(c).top > box(r).top))`,
		"brackets grow":         `all("mo[stretchy=true]").length > 0 && all("mo[stretchy=true]").every(b => box(b).height > 25)`,
		"the yielding is shown": `all("#item-T1 .step .maths").some(e => e.textContent == "Tdg=Agfyγm0=2000 mm²×250 MPa1.1=454.5 kN")`,
		"brackets are kept":     `all("#item-C .maths").some(e => e.textContent.includes("γm0−(1−γm0)") && e.textContent.includes("(−2)−(1−(−2))"))`,
		"figures are drawn":     `all("#item-T3 svg").length >= 2 && all("svg").every(s => s.getBBox().width > 20)`,
		// A browser's box round a text is some pixels larger than its ink.
		"figure text is inside": `all("svg text").every(e => box(e).left > box(e.parentNode).left - 4 && box(e).right < box(e.parentNode).right + 4)`,
		"long lines wrap":       `all(".maths").every(e => e.scrollWidth <= e.clientWidth + 1)`,
	} {
		if got := page.Eval(truth); got != "true" {
			t.Errorf("%s: %s", what, got)
		}
	}
	for media, width := range map[string]int{"screen": 400, "print": 670} {
		page.Call("Emulation.setEmulatedMedia", map[string]any{"media": media}, nil)
		page.Call("Emulation.setDeviceMetricsOverride", map[string]any{"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false}, nil)
		if page.Eval(`document.documentElement.scrollWidth <= innerWidth`) != "true" {
			t.Errorf("the page is wider than %d pixels in %s", width, media)
		}
	}
	for _, address := range page.Requests {
		if address != "file://"+path && !strings.HasPrefix(address, "data:") {
			t.Errorf("the page asks for %s", address)
		}
	}
}

func hasRow(rows [][]string, cells ...string) bool {
	return slices.ContainsFunc(rows, func(row []string) bool {
		return !slices.ContainsFunc(cells, func(cell string) bool { return !slices.Contains(row, cell) })
	})
}

func TestCSVHoldsBothTablesAndNoFormula(t *testing.T) {
	content, marked := bytes.CutPrefix(writtenTwice(t, report.CSV), []byte("\uFEFF"))
	rows, err := csv.NewReader(bytes.NewReader(content)).ReadAll()
	if err != nil || !marked {
		t.Fatal(err, marked)
	}
	if !hasRow(rows[1:2], "T2", "' @SUM(A1);'-2", "FAIL") || !hasRow(rows, "T1", "'=1+1", "PASS") ||
		!hasRow(rows, "T3", markup) || !hasRow(rows, "T1", "3", "3.00", "47.1") {
		t.Errorf("got\n%s", content)
	}
}

func TestXLSXHoldsTextAsTextAndNumbersAsNumbers(t *testing.T) {
	book, err := excelize.OpenReader(bytes.NewReader(writtenTwice(t, report.XLSX)))
	if err != nil {
		t.Fatal(err)
	}
	summary, _ := book.GetRows("Summary")
	takeOff, _ := book.GetRows("Take-off")
	if !hasRow(summary[1:2], "T2", " @SUM(A1);-2", "2.640", "FAIL") || !hasRow(summary[2:3], "T1", "=1+1") || !hasRow(takeOff, "T1", "3.00", "47.1") {
		t.Errorf("got %q and %q", summary, takeOff)
	}
	title, _ := book.GetCellType("Summary", "C3")
	utilisation, _ := book.GetCellType("Summary", "I3")
	if formula, _ := book.GetCellFormula("Summary", "C3"); formula != "" || title != excelize.CellTypeSharedString || utilisation != excelize.CellTypeUnset {
		t.Errorf("the title has formula %q and type %d; the utilisation has type %d", formula, title, utilisation)
	}
}
