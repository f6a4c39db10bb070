// Package textfile reads text as editors and spreadsheets save it.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Decode gives a file's text in valid UTF-8, with "\n" line ends and no byte-order mark.
// It reads UTF-16, with or without a mark, and UTF-8; a byte that is not UTF-8 is read as Windows-1252.
func Decode(content []byte) string {
	if order, ok := utf16Order(content); ok {
		// The decoder replaces what it cannot read and never fails.
		content, _ = unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Bytes(content)
	}
	text := strings.TrimLeft(mended(content), "\ufeff")
	if strings.Contains(text, "\r") {
		return lineEnds.Replace(text)
	}
	return text
}

// utf16Order knows UTF-16 by its mark, or else by the zero that goes with each Latin letter.
func utf16Order(content []byte) (unicode.Endianness, bool) {
	switch {
	case bytes.HasPrefix(content, []byte{0xff, 0xfe}):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(content, []byte{0xfe, 0xff}):
		return unicode.BigEndian, true
	}
	head := content[:min(len(content), 256)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if zeros[0] > zeros[1] {
		return unicode.BigEndian, 4*(zeros[0]-zeros[1]) > len(head)
	}
	return unicode.LittleEndian, 4*(zeros[1]-zeros[0]) > len(head)
}

// mended works byte by byte because text pasted from one file into another leaves both encodings in it.
func mended(content []byte) string {
	if utf8.Valid(content) {
		return string(content)
	}
	var text strings.Builder
	for len(content) > 0 {
		r, size := utf8.DecodeRune(content)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(content[0])
		}
		text.WriteRune(r)
		content = content[size:]
	}
	return text.String()
}
