// Package terminal shows a record as text: the table of verdicts, one item's working, and progress.
package terminal

import (
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"

	"github.com/steelcalc/steelcalc/engine/record"
)

// Screen is somewhere to print.
type Screen struct {
	io.Writer
	Colour bool
}

// Open looks at where w leads. There is colour only on a terminal, and never if NO_COLOR is set.
func Open(w io.Writer) Screen {
	return Screen{w, interactive(w) && os.Getenv("NO_COLOR") == ""}
}

// interactive reports whether w is a terminal that obeys escape sequences.
func interactive(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" && enableEscapes(file)
}

type style string

const (
	plain  style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
)

var statusStyles = [...]style{record.Rated: plain, record.Pass: green, record.Fail: red}

// paint gives text its style. Control characters, which a design's text could use to overwrite a verdict,
// become spaces.
func (s Screen) paint(st style, text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
	if !s.Colour || st == plain || text == "" {
		return text
	}
	return "\x1b[" + string(st) + "m" + text + "\x1b[0m"
}

func (s Screen) verdict(status record.Status) string {
	return s.paint(statusStyles[status], strings.ToUpper(status.String()))
}
