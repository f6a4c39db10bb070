package report_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report"
)

// members is the source of a job with ties, columns and beams in equal parts.
func members(count int) string {
	kinds := [...]string{
		"tie T%d { section = ISA 100x75x8; length = 2.4 m; gusset = 10 mm\n" +
			"load dead = %d kN; load live = 55 kN; bolts { size = M20; grade = 4.6; count = 5 } }\n",
		"column C%d { section = ISMB 450; length = 3.5 m; ends = pinned, pinned\nload dead = 2%d kN; load live = 150 kN }\n",
		"beam B%d { section = ISMB 400; span = 5 m; lateral = ends\nload dead = 6 kN/m; load live = %d kN at 2 m }\n",
	}
	var source strings.Builder
	for i := range count {
		fmt.Fprintf(&source, kinds[i%len(kinds)], i, 10+i%23)
	}
	return source.String()
}

func recordOf(t testing.TB, source string) *record.Record {
	t.Helper()
	d, faults := compiler.Compile("job.steel", func(string) ([]byte, error) { return []byte(source), nil })
	r, refusals := engine.Run(d, engine.Options{})
	if faults = append(faults, refusals...); faults.HasErrors() {
		t.Fatal(faults)
	}
	return r
}

func pdfOf(t testing.TB, source string) []byte {
	t.Helper()
	var out bytes.Buffer
	if warnings, err := report.PDF(&out, recordOf(t, source), report.Options{Version: "1.0.0"}); err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	return out.Bytes()
}

// inspect runs another program on a PDF, whose path takes the place of the argument "PDF".
func inspect(t *testing.T, pdf []byte, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}
	path := filepath.Join(t.TempDir(), "report.pdf")
	if err := os.WriteFile(path, pdf, 0o600); err != nil {
		t.Fatal(err)
	}
	for i, arg := range args {
		args[i] = strings.Replace(arg, "PDF", path, 1)
	}
	out, err := exec.CommandContext(t.Context(), program, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out)
	}
	return string(out)
}

func TestPDFIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := pdfOf(t, members(12))
	runtime.GOMAXPROCS(7)
	if !bytes.Equal(one, pdfOf(t, members(12))) {
		t.Error("the bytes differ")
	}
}

func TestPDFIsValid(t *testing.T) {
	if out := inspect(t, pdfOf(t, members(3)), "qpdf", "--check", "PDF"); !strings.Contains(out, "No syntax or stream encoding errors") {
		t.Error(out)
	}
}

func TestPDFTextCanBeFound(t *testing.T) {
	pdf := pdfOf(t, "project \"Café (east) 5×3\" { paper = letter }\n"+members(3))
	text := inspect(t, pdf, "pdftotext", "-enc", "UTF-8", "-layout", "PDF", "-")
	// The tension is 1.5 × (10 + 55) kN.
	for _, want := range []string{"Café (east) 5×3", "Summary of results", "Tie T0", "Column C1", "Beam B2", "ISA 100×75×8", "97.5 kN", "cl. 6.2", "PASS"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q", want)
		}
	}
	if info := inspect(t, pdf, "pdfinfo", "PDF"); !strings.Contains(info, "612 x 792") {
		t.Errorf("the paper is not Letter:\n%s", info)
	}
}

func BenchmarkPDF(b *testing.B) {
	r := recordOf(b, members(400))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := report.PDF(io.Discard, r, report.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
