package pdf

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

// Why a file cannot be read, or its attachments unpacked.
var (
	ErrForeign  = errors.New("it is not a PDF that steelcalc wrote")
	ErrAltered  = errors.New("altered")
	ErrResaved  = fmt.Errorf("%w: another program has saved it again", ErrAltered)
	ErrCutShort = fmt.Errorf("%w: it is cut short", ErrAltered)
	ErrDamaged  = fmt.Errorf("%w or damaged", ErrAltered)
	ErrTooLarge = errors.New("the attachments are too large")
)

// The bounds of what Read takes in.
const (
	maxAttachments = 100_000
	maxPages       = 1_000_000
	maxDictionary  = 1 << 16 // bytes, of those that it looks into
)

// File is what Read finds in a PDF.
type File struct {
	// Pages holds the compressed marks of each page.
	Pages [][]byte
	// Attachments are in the order in which they were given to Write. Their names are whatever the
	// file holds, and are not safe to use as paths.
	Attachments []Packed
	// End is the length of the file as it was written. Bytes after it were appended, as by a signature.
	End int
	// Intact is whether the bytes up to End match the hash in the file's identifier. It shows accident
	// and careless editing; anybody can compute the hash anew, so it does not prove who wrote the file.
	Intact bool

	pastPages bool // their marks are the first objects
}

// Read reads a file that Write wrote, which may since have been altered or added to. It walks the objects
// from the front and stops at the first trailer, so nothing appended can stand in for the original. It
// unpacks nothing, and the result refers to data.
func Read(data []byte) (File, error) {
	rest, ours := bytes.CutPrefix(data, []byte(header))
	if !ours {
		if len(data) > 0 && bytes.HasPrefix([]byte(header), data) {
			return File{}, ErrCutShort
		}
		if bytes.HasPrefix(data, []byte("%PDF-")) && bytes.Contains(data, []byte(">steelcalc ")) { // in the XMP
			return File{}, ErrResaved
		}
		return File{}, ErrForeign
	}
	var (
		file     File
		previous rawObject
	)
	for !bytes.HasPrefix(rest, []byte(beginTable)) {
		object, after, ok := cutObject(rest)
		if !ok {
			return File{}, brokenAt(rest)
		}
		if err := file.note(object, previous); err != nil {
			return File{}, err
		}
		previous, rest = object, after
	}

	table := len(data) - len(rest)
	trailer, _, ended := bytes.Cut(rest, []byte(endFile))
	if !ended {
		return File{}, brokenAt(rest)
	}
	file.End = table + len(trailer) + len(endFile)
	if id := bytes.Index(trailer, []byte(beginID)); id >= 0 {
		hashed := table + id + len(beginID)
		digest := sha256.Sum256(data[:hashed])
		file.Intact = string(data[hashed:file.End]) == ending(digest[:], table)
	}
	return file, nil
}

// brokenAt says why the rest of a file makes no sense.
func brokenAt(rest []byte) error {
	if bytes.Contains(rest, []byte(endFile)) {
		return ErrDamaged
	}
	return ErrCutShort
}

type rawObject struct{ dictionary, stream []byte }

// cutObject takes one object from the front of data.
func cutObject(data []byte) (object rawObject, rest []byte, ok bool) {
	rest, ok = bytes.CutPrefix(bytes.TrimLeft(data, "0123456789"), []byte(beginObject))
	if !ok {
		return object, nil, false
	}
	entries, isStream := bytes.CutPrefix(rest, []byte(beginLength))
	if !isStream {
		object.dictionary, rest, ok = bytes.Cut(rest, []byte(endObject))
		return object, rest, ok
	}
	if object.dictionary, rest, ok = bytes.Cut(entries, []byte(beginStream)); !ok {
		return object, nil, false
	}
	digits, _, _ := bytes.Cut(entries[:min(len(entries), 20)], []byte(" "))
	length, err := strconv.Atoi(string(digits))
	if err == nil && length >= 0 && length <= len(rest) && bytes.HasPrefix(rest[length:], []byte(endStream)) {
		object.stream = rest[:length]
		return object, rest[length+len(endStream):], true
	}
	// An edit changed the stream's length. The objects after it may still be sound.
	object.stream, rest, ok = bytes.Cut(rest, []byte(endStream))
	return object, rest, ok
}

var (
	embeddedFile  = regexp.MustCompile(`^\d+ /Type /EmbeddedFile /Subtype /(\S*) ` + flate + ` /Params <</Size (\d+)`)
	specification = regexp.MustCompile(`^<</Type /Filespec /F <\w*> /UF <(\w*)> /Desc <(\w*)> /AFRelationship /(\S*) `)
)

// note records an object if it is the marks of a page or the specification of an attachment.
func (f *File) note(object, previous rawObject) error {
	dictionary := object.dictionary[:min(len(object.dictionary), maxDictionary)]
	f.pastPages = f.pastPages || object.stream == nil || len(f.Pages) == maxPages
	switch {
	case !f.pastPages:
		f.Pages = append(f.Pages, object.stream)
	case bytes.HasPrefix(dictionary, []byte("<</Type /Filespec ")):
		if len(f.Attachments) == maxAttachments {
			return fmt.Errorf("%w: there are more than %d", ErrTooLarge, maxAttachments)
		}
		about := specification.FindSubmatch(dictionary)
		file := embeddedFile.FindSubmatch(previous.dictionary[:min(len(previous.dictionary), maxDictionary)])
		if about == nil || file == nil {
			return ErrDamaged
		}
		a := Packed{Relationship: Relationship(about[3]), content: previous.stream}
		var errs [4]error
		a.Name, errs[0] = parseText(about[1])
		a.Description, errs[1] = parseText(about[2])
		a.MIME, errs[2] = url.PathUnescape(strings.ReplaceAll(string(file[1]), "#", "%"))
		a.Size, errs[3] = strconv.ParseInt(string(file[2]), 10, 64)
		if errors.Join(errs[:]...) != nil {
			return ErrDamaged
		}
		f.Attachments = append(f.Attachments, a)
	}
	return nil
}
