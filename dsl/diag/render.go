package diag

import (
	"fmt"
	"io"
	"path"
	"strings"
	"unicode"

	"github.com/steelcalc/steelcalc/internal/textfile"
)

// widest is how much of a long line is shown.
const widest = 120

// Render writes each diagnostic, in the order of the source, as "file:line:column: message", then the
// line with a caret under the fault, then the hint. source gives a file as stored, or nil if it is not
// known. prefix is the folder, a slash path, to put before file names.
func Render(w io.Writer, list List, source func(file string) []byte, prefix string) error {
	lines := map[string][]string{}
	for _, d := range list.Sorted() {
		file := d.Span.File
		if _, read := lines[file]; !read {
			lines[file] = nil
			if content := source(file); content != nil && !isTable(file) {
				lines[file] = strings.Split(textfile.Decode(content), "\n")
			}
		}
		d.Span.File = path.Join(prefix, file)
		text := visible(d.Error()) + "\n"
		if n := d.Span.Line; n >= 1 && n <= len(lines[file]) {
			text += excerpt(lines[file][n-1], d.Span)
		}
		if d.Hint != "" {
			text += "  hint: " + visible(d.Hint) + "\n"
		}
		if _, err := io.WriteString(w, text); err != nil {
			return err
		}
	}
	return nil
}

// isTable knows the files whose spans count rows and cells, under which no caret can be set.
func isTable(file string) bool {
	switch strings.ToLower(path.Ext(file)) {
	case ".csv", ".tsv", ".xlsx":
		return true
	}
	return false
}

// visible keeps a source from sending commands to the terminal. One character stays one character.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}

func excerpt(line string, span Span) string {
	text := []rune(line)
	at := min(max(span.Column-1, 0), len(text))
	if cut := at - widest/2; cut > 0 && len(text) > widest {
		text, at = text[cut:], at-cut
		copy(text, []rune("..."))
	}
	if len(text) > widest {
		text = append(text[:widest], []rune("...")...)
	}
	margin := fmt.Sprintf("%5d", span.Line)
	return fmt.Sprintf("%s | %s\n%*s | %*s%s\n", margin, strings.TrimRight(visible(string(text)), " "),
		len(margin), "", at, "", strings.Repeat("^", max(1, min(span.Length, len(text)-at))))
}
