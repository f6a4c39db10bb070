package prose

import (
	"strings"
	"unicode/utf8"
)

// Wrap breaks text into lines no wider than width, and appends them to lines. A word is broken only
// if it is wider than a line.
func (w *Writer) Wrap(lines []Text, t Text, style Style, width float64) []Text {
	if t.Empty() {
		return lines
	}
	for text := range strings.SplitSeq(t.text, "\n") {
		paragraph := Text{text, t.maths}
		if w.Width(paragraph, style) <= width {
			lines = append(lines, paragraph)
		} else {
			lines = w.fill(lines, paragraph, style, width)
		}
	}
	return lines
}

func (w *Writer) fill(lines []Text, t Text, style Style, width float64) []Text {
	space := style.Width(" ")
	start, end, used := 0, 0, 0.0 // the line so far
	for at := 0; at < len(t.text); {
		word := Text{firstWord(t.text[at:], t.maths), t.maths}
		size := w.Width(word, style)
		if end > start && used+space+size > width {
			lines = append(lines, Text{t.text[start:end], t.maths})
			start, end = at, at
		}
		switch {
		case size > width && t.maths && strings.Contains(word.text, "$"):
			lines = w.fill(lines, Typed(word.String()), style, width)
			start, end = at+len(word.text), at+len(word.text)
		case size > width:
			var rest string
			lines, rest = chop(lines, word.text, style, width)
			end = at + len(word.text)
			start, used = end-len(rest), style.Width(rest)
		case end > start:
			end, used = at+len(word.text), used+space+size
		default:
			start, end, used = at, at+len(word.text), size
		}
		at += len(word.text) + 1
	}
	if end > start {
		lines = append(lines, Text{t.text[start:end], t.maths})
	}
	return lines
}

// firstWord gives the text up to the first space that is not within mathematics.
func firstWord(text string, maths bool) string {
	within := false
	for i := range len(text) {
		switch {
		case text[i] == '$' && maths:
			within = !within
		case text[i] == ' ' && !within:
			return text[:i]
		}
	}
	return text
}

// chop appends the full lines of an over-long word, and gives what is left. It breaks after a
// separator where there is one.
func chop(lines []Text, word string, style Style, width float64) ([]Text, string) {
	used, joint := 0.0, 0
	for i := 0; i < len(word); {
		r, size := utf8.DecodeRuneInString(word[i:])
		if used += style.Width(word[i : i+size]); used > width && i > 0 {
			if joint > 0 {
				i = joint
			}
			lines, word = append(lines, Typed(strings.TrimSuffix(word[:i], tie))), word[i:]
			i, used, joint = 0, 0, 0
			continue
		}
		if i += size; strings.ContainsRune("/_-×"+tie, r) {
			joint = i
		}
	}
	return lines, word
}
