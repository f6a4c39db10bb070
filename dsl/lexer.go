package dsl

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// plainSigns gives the ASCII for the signs that word processors and PDFs supply.
var plainSigns = map[rune]string{
	'×': "*", '·': "*", '⋅': "*", '∙': "*", '∗': "*", '÷': "/", '∕': "/", '−': "-", '–': "-", '—': "-", '‐': "-", '‑': "-",
	'≤': "<=", '≥': ">=", '≠': "!=",
}

var superscripts = map[rune]byte{
	'⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9', '⁻': '-',
}

// scanner cuts a source into tokens. It never fails: what it does not know becomes a sign that no rule accepts.
type scanner struct {
	text         string
	at           int
	line, column int32
	spaced       bool
	previous     token
	queued       []token
}

func newScanner(text string) *scanner { return &scanner{text: text, line: 1, column: 1} }

// scan gives all the tokens of a short text, without comments and line ends.
func scan(text string) []token {
	tokens := make([]token, 0, min(len(text)/2+1, 64))
	s := newScanner(text)
	for t, ok := s.next(); ok; t, ok = s.next() {
		if t.kind != commentToken && t.kind != newlineToken {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// next gives the next token, comments and line ends included.
func (s *scanner) next() (token, bool) {
	if len(s.queued) > 0 {
		s.previous, s.queued = s.queued[0], s.queued[1:]
		return s.previous, true
	}
	s.skipSpace()
	if s.at == len(s.text) {
		return token{}, false
	}
	kind, text, size := s.read(s.text[s.at:])
	t := token{kind: kind, text: text, start: int32(s.at), end: int32(s.at + size), line: s.line, column: s.column, spaced: s.spaced}
	s.column += int32(utf8.RuneCountInString(s.text[s.at : s.at+size]))
	s.at += size
	s.spaced = kind == newlineToken
	if kind == newlineToken {
		s.line, s.column = s.line+1, 1
	}
	if kind == signToken && len(text) > 1 && text[0] == '^' {
		t = s.spellPower(t)
	}
	s.previous = t
	return t, true
}

// spellPower turns a superscript into the tokens of ^ and its digits.
func (s *scanner) spellPower(t token) token {
	digits, negative := strings.CutPrefix(t.text[1:], "-")
	part := t
	part.start, part.spaced = t.end, false
	if negative {
		part.text = "-"
		s.queued = append(s.queued, part)
	}
	if digits != "" {
		part.kind, part.text = numberToken, digits
		s.queued = append(s.queued, part)
	}
	t.text = "^"
	return t
}

func (s *scanner) skipSpace() {
	for s.at < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.at:])
		if r == '\n' || !isSpace(r) {
			return
		}
		s.at, s.column, s.spaced = s.at+size, s.column+1, true
	}
}

// isSpace also takes the invisible marks that come with pasted text, and the end-of-file mark of old editors.
func isSpace(r rune) bool {
	return unicode.IsSpace(r) || r == 0x1a || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
}

func isDigit(text string, i int) bool { return i < len(text) && '0' <= text[i] && text[i] <= '9' }

func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) }

func (s *scanner) read(rest string) (kind tokenKind, text string, size int) {
	if s.previous.kind == numberToken || s.previous.kind == wordToken && strings.EqualFold(s.previous.text, "as") {
		if name, size := readUnit(rest); size > 0 {
			return unitToken, name, size
		}
	}
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case r == '\n':
		return newlineToken, "\n", 1
	case r == '#':
		line, _, _ := strings.Cut(rest, "\n")
		return commentToken, line, len(line)
	case isDigit(rest, 0) || r == '.' && isDigit(rest, 1):
		size = numberLength(rest)
		return numberToken, rest[:size], size
	case isLetter(r):
		size = wordLength(rest)
		return wordToken, rest[:size], size
	case r == '"' || isCurlyQuote(r):
		return readText(rest)
	case strings.ContainsRune("<>=!", r) && strings.HasPrefix(rest[1:], "="):
		return signToken, rest[:2], 2
	case r <= unicode.MaxASCII:
		return signToken, rest[:1], 1
	case plainSigns[r] != "":
		return signToken, plainSigns[r], size
	case superscripts[r] != 0:
		power, size := readSuperscript(rest)
		return signToken, "^" + power, size
	}
	return signToken, rest[:size], size
}

func digitsFrom(text string, i int) int {
	for isDigit(text, i) {
		i++
	}
	return i
}

func numberLength(text string) int {
	n := digitsFrom(text, 0)
	if strings.HasPrefix(text[n:], ".") {
		n = digitsFrom(text, n+1)
	}
	if n < len(text) && (text[n] == 'e' || text[n] == 'E') {
		for _, sign := range [...]string{"", "-", "+", "−"} {
			if digits := n + 1 + len(sign); strings.HasPrefix(text[n+1:], sign) && isDigit(text, digits) {
				return digitsFrom(text, digits)
			}
		}
	}
	return n
}

func wordLength(text string) int {
	for i, r := range text {
		if r == '.' {
			r, _ = utf8.DecodeRuneInString(text[i+1:])
			if !isLetter(r) {
				return i
			}
		} else if !isLetter(r) && !isDigit(text, i) && (r <= unicode.MaxASCII || !unicode.IsMark(r)) {
			return i
		}
	}
	return len(text)
}

func readSuperscript(text string) (power string, size int) {
	var plain []byte
	for _, r := range text {
		if superscripts[r] == 0 || r == '⁻' && size > 0 {
			break
		}
		plain, size = append(plain, superscripts[r]), size+utf8.RuneLen(r)
	}
	return string(plain), size
}

func isCurlyQuote(r rune) bool { return r == '“' || r == '”' || r == '„' }

// readText reads quoted text. Only \" and \\ are escapes, so that a Windows path can be pasted as it is.
// Curly quotes may stand inside straight ones, and inside each other if they pair.
func readText(rest string) (kind tokenKind, text string, size int) {
	opening, size := utf8.DecodeRuneInString(rest)
	var content strings.Builder
	depth, curlyEnd, curlySize := 0, 0, 0
	for size < len(rest) && rest[size] != '\n' {
		r, n := utf8.DecodeRuneInString(rest[size:])
		size += n
		switch {
		case r == '\\' && size < len(rest) && (rest[size] == '"' || rest[size] == '\\'):
			r = rune(rest[size])
			size++
		case r == '"' || r == '”' && opening != '"' && depth == 0 || r == '“' && opening == '„':
			return textToken, content.String(), size
		case r == '“':
			depth++
		case r == '”':
			depth--
			curlyEnd, curlySize = content.Len(), size
		case unicode.IsSpace(r):
			r = ' '
		case isSpace(r) || unicode.IsControl(r):
			continue
		}
		content.WriteRune(r)
	}
	if depth == -1 && curlySize > 0 {
		return textToken, content.String()[:curlyEnd], curlySize
	}
	return unclosedToken, content.String(), size
}
