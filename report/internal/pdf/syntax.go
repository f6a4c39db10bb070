package pdf

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/text/encoding/unicode"
)

var utf16 = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)

// hexText is the digits of a text string: UTF-16, after a byte order mark.
func hexText(s string) string {
	b, _ := utf16.NewEncoder().Bytes([]byte(s)) // cannot fail: bad UTF-8 becomes U+FFFD
	return hex.EncodeToString(b)
}

func textString(s string) string { return "<" + hexText(s) + ">" }

func parseText(digits []byte) (string, error) {
	b, err := hex.AppendDecode(nil, digits)
	if err == nil {
		b, err = utf16.NewDecoder().Bytes(b)
	}
	return string(b), err
}

// name writes s as a name object.
func name(s string) string {
	var b strings.Builder
	b.WriteByte('/')
	for _, c := range []byte(s) {
		if c <= ' ' || c > '~' || strings.IndexByte("#%()/<>[]{}", c) >= 0 {
			fmt.Fprintf(&b, "#%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// A compressor's tables cost more to make than a page does to compress.
var compressors = sync.Pool{New: func() any {
	z, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for an unknown level
	return z
}}

// compressTo compresses whatever write writes.
func compressTo(w io.Writer, write func(io.Writer) error) error {
	z := compressors.Get().(*zlib.Writer)
	defer compressors.Put(z)
	z.Reset(w)
	if err := write(z); err != nil {
		return err
	}
	return z.Close()
}

func compress(content []byte) []byte {
	b, _ := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(b)
	b.Reset()
	_ = compressTo(b, func(w io.Writer) error { // writing to memory cannot fail
		_, err := w.Write(content)
		return err
	})
	return bytes.Clone(b.Bytes())
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// inflate unpacks a stream of known size. It stops as soon as the stream proves longer.
func inflate(packed []byte, size int64) ([]byte, error) {
	const bestRatio = 1032 // of the format
	if size > bestRatio*int64(len(packed)) {
		return nil, io.ErrUnexpectedEOF
	}
	z, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	content := make([]byte, size)
	if _, err := io.ReadFull(z, content); err != nil {
		return nil, err
	}
	if extra, err := io.ReadAll(io.LimitReader(z, 1)); err != nil {
		return nil, err
	} else if len(extra) > 0 {
		return nil, fmt.Errorf("longer than its stated %d bytes", size)
	}
	return content, nil
}
