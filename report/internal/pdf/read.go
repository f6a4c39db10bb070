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
	ErrForeign  = errors.New("not a PDF written by steelcalc, or saved again by another program")
	ErrCutShort = errors.New("the PDF is cut short")
	ErrDamaged  = errors.New("the PDF has been altered or damaged")
	ErrTooLarge = errors.New("the attachments are too large")
)

// The bounds of what Read takes in.
const (
	MaxAttachments = 100_000
	maxDictionary  = 1 << 16 // bytes, of those that it looks into
)

// File is what Read finds in a PDF.
type File struct {
	Producer string
	// Attachments are in the order in which they were given to Write. Their names are whatever the
	// file holds, and are not safe to use as paths.
	Attachments []Packed
	// End is the length of the file as it was written. Bytes after it were appended, as by a signature.
	End int
	// Intact is whether the bytes up to End match the hash in the file's identifier. It shows accident
	// and careless editing; anybody can compute the hash anew, so it does not prove who wrote the file.
	Intact bool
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
	producerEntry = regexp.MustCompile(`^<</Producer <(\w*)>`)
	embeddedFile  = regexp.MustCompile(`^\d+ /Type /EmbeddedFile /Subtype /(\S*) ` + flate + ` /Params <</Size (\d+)`)
	specification = regexp.MustCompile(`^<</Type /Filespec /F <\w*> /UF <(\w*)> /Desc <(\w*)> /AFRelationship /(\S*) `)
)

// note records an object if it is the document information or the specification of an attachment.
func (f *File) note(object, previous rawObject) error {
	dictionary := object.dictionary[:min(len(object.dictionary), maxDictionary)]
	switch {
	case bytes.HasPrefix(dictionary, []byte("<</Producer ")) && f.Producer == "":
		if m := producerEntry.FindSubmatch(dictionary); m != nil {
			f.Producer, _ = parseText(m[1]) // if it is damaged the hash says so
		}
	case bytes.HasPrefix(dictionary, []byte("<</Type /Filespec ")):
		if len(f.Attachments) == MaxAttachments {
			return fmt.Errorf("%w: there are more than %d", ErrTooLarge, MaxAttachments)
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

// Unpack returns the attachments of one relationship. If together they come to more than limit bytes it
// returns ErrTooLarge, before unpacking any; one that is not as the file states it gives ErrDamaged.
func (f File) Unpack(relationship Relationship, limit int64) ([]Attachment, error) {
	var wanted []Packed
	room := limit
	for _, a := range f.Attachments {
		if a.Relationship != relationship {
			continue
		}
		if a.Size > room {
			return nil, fmt.Errorf("%w: they unpack to more than the limit of %d bytes", ErrTooLarge, limit)
		}
		wanted, room = append(wanted, a), room-a.Size
	}
	attachments := make([]Attachment, len(wanted))
	for i, a := range wanted {
		content, err := inflate(a.content, a.Size)
		if err != nil {
			return nil, fmt.Errorf("%w: the attachment %q cannot be unpacked", ErrDamaged, a.Name)
		}
		attachments[i] = Attachment{
			Name: a.Name, MIME: a.MIME, Description: a.Description, Relationship: a.Relationship, Content: content,
		}
	}
	return attachments, nil
}
