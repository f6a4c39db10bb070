package main

import (
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode"

	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/report"
)

// reportLimit is the size of the largest PDF or JSON that is read: far above that of 10,000 members.
const reportLimit = 1 << 30

var errReportTooLarge = fmt.Errorf("it is larger than the limit of %d MB", reportLimit>>20)

// readReport reads the bytes of a PDF.
func readReport(path string) ([]byte, error) {
	file, size, err := openFile(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if size > reportLimit {
		return nil, errReportTooLarge
	}
	data := make([]byte, size)
	_, err = io.ReadFull(file, data)
	return data, withoutPath(err)
}

// loadIssued reads a PDF and what it carries.
func loadIssued(path string) (issued *report.Issued, data []byte, err error) {
	if data, err = readReport(path); err == nil {
		issued, err = report.ReadPDF(data)
	}
	return issued, data, err
}

// runIssued runs the design in a PDF. It opens no file: a name that the PDF does not carry is not found.
func runIssued(issued *report.Issued) *job {
	files := contentsOf(issued.Sources)
	return runJob(issued.Sources[0].Name, engine.Options{Summary: issued.Options.Summary}, func(name string) ([]byte, error) {
		if content, carried := files[name]; carried {
			return content, nil
		}
		return nil, fs.ErrNotExist
	})
}

func contentsOf(sources []design.Source) map[string][]byte {
	files := make(map[string][]byte, len(sources))
	for _, source := range sources {
		files[source.Name] = source.Content
	}
	return files
}

// printer prints lines that may quote a stranger's file, so it lets no control character reach the
// terminal. It keeps the first error.
type printer struct {
	w   io.Writer
	err error
}

func (p *printer) line(format string, args ...any) {
	if p.err == nil {
		_, p.err = fmt.Fprintln(p.w, printable(fmt.Sprintf(format, args...)))
	}
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// status gives the exit status of a comparison, unless printing it failed.
func (p *printer) status(same bool) error {
	if p.err == nil && !same {
		return exitFailed
	}
	return p.err
}
