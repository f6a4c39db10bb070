package pdf

import (
	"bytes"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
)

func tooLarge(limit int64) error {
	return fmt.Errorf("%w: they unpack to more than the limit of %d MB", ErrTooLarge, limit>>20)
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
			return nil, tooLarge(limit)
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

// Open unpacks an attachment as it is read, up to the size that the file states, if that is within limit.
func (a Packed) Open(limit int64) (io.Reader, error) {
	if a.Size > limit {
		return nil, tooLarge(limit)
	}
	z, err := zlib.NewReader(bytes.NewReader(a.content))
	if err != nil {
		return nil, ErrDamaged
	}
	return io.LimitReader(z, a.Size), nil
}

// Find gives the attachment of a name.
func (f File) Find(name string) (Packed, bool) {
	for _, a := range f.Attachments {
		if a.Name == name {
			return a, true
		}
	}
	return Packed{}, false
}

// Same reports whether two attachments are packed to the same bytes.
func (a Packed) Same(b Packed) bool { return bytes.Equal(a.content, b.content) }
