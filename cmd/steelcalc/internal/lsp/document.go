package lsp

import (
	"net/url"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/internal/textfile"
)

// document is the text of one file. The protocol counts columns in UTF-16 from 0, and spans count characters from 1.
type document struct {
	uri, text string
	lines     []string
	parsed    []*dsl.Statement
}

func newDocument(uri, text string) *document {
	text = textfile.Decode([]byte(text))
	return &document{uri: uri, text: text, lines: strings.Split(text, "\n")}
}

// document gives a file as the editor has it, or else as it is stored. One that cannot be read is empty.
func (s *server) document(path string) *document {
	if open := s.documents[path]; open != nil {
		return open
	}
	content, _ := s.ReadFile(path)
	return newDocument(uriOf(path), string(content))
}

func (d *document) statements() []*dsl.Statement {
	if d.parsed == nil {
		d.parsed, _ = dsl.Parse("", d.text)
	}
	return d.parsed
}

func (d *document) line(number int) []rune {
	if number < 0 || number >= len(d.lines) {
		return nil
	}
	return []rune(d.lines[number])
}

// split cuts a line at a position.
func (d *document) split(at protocol.Position) (before, after []rune) {
	line, units := d.line(int(at.Line)), 0
	for i, r := range line {
		if units >= int(at.Character) {
			return line[:i], line[i:]
		}
		units += utf16.RuneLen(r)
	}
	return line, nil
}

func (d *document) position(line, column int) protocol.Position {
	line = max(line-1, 0)
	text := d.line(line)
	units := utf16.Encode(text[:min(max(column-1, 0), len(text))])
	return protocol.Position{Line: protocol.UInteger(line), Character: protocol.UInteger(len(units))}
}

func (d *document) rangeOf(span diag.Span) protocol.Range {
	return protocol.Range{Start: d.position(span.Line, span.Column), End: d.position(span.Line, span.Column+max(span.Length, 1))}
}

func (d *document) edited(r protocol.Range, text string) *document {
	before, _ := d.split(r.Start)
	_, after := d.split(r.End)
	lines := append([]string{}, d.lines[:min(int(r.Start.Line), len(d.lines))]...)
	lines = append(lines, string(before)+text+string(after))
	lines = append(lines, d.lines[min(int(r.End.Line)+1, len(d.lines)):]...)
	return newDocument(d.uri, strings.Join(lines, "\n"))
}

func inWord(r rune) bool { return r == '_' || r == '.' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// wordAt gives the parts of a name, dots included, that stand before and after a position.
func (d *document) wordAt(at protocol.Position) (start, end string) {
	before, after := d.split(at)
	start = string(before)[len(strings.TrimRightFunc(string(before), inWord)):]
	return start, strings.TrimSuffix(string(after), strings.TrimLeftFunc(string(after), inWord))
}

// pathOf gives the file that a URI names. A buffer that was never saved keeps its URI as its path.
func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" {
		return uri
	}
	path := u.Path
	if u.Host != "" && u.Host != "localhost" {
		path = "//" + u.Host + path
	} else if drive := strings.TrimPrefix(path, "/"); filepath.VolumeName(drive) != "" {
		path = strings.ToUpper(drive[:1]) + drive[1:]
	}
	return filepath.Clean(filepath.FromSlash(path))
}

func uriOf(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

func (s *server) format(_ *glsp.Context, p *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d := s.document(pathOf(p.TextDocument.URI))
	text, _ := dsl.Format("", d.text) // it is unchanged if it has a syntax error
	if text == d.text {
		return []protocol.TextEdit{}, nil
	}
	return []protocol.TextEdit{{Range: protocol.Range{End: d.position(len(d.lines), len(d.text)+1)}, NewText: text}}, nil
}
