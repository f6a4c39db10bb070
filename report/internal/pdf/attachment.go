package pdf

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// Packed is an attachment as a file holds it, compressed.
type Packed struct {
	Name, MIME, Description string
	Relationship            Relationship
	Size                    int64 // unpacked, as the file states it
	content                 []byte
}

func pack(attachments []Attachment) ([]Packed, error) {
	packed := make([]Packed, len(attachments))
	for i, a := range attachments {
		var content bytes.Buffer
		var size counter
		err := compressTo(&content, func(w io.Writer) error {
			w = io.MultiWriter(w, &size)
			if a.Stream != nil {
				return a.Stream(w)
			}
			_, err := w.Write(a.Content)
			return err
		})
		if err != nil {
			return nil, fmt.Errorf("attaching %s: %w", a.Name, err)
		}
		packed[i] = Packed{
			Name: a.Name, MIME: cmp.Or(a.MIME, "application/octet-stream"), Description: a.Description,
			Relationship: cmp.Or(a.Relationship, Unspecified), Size: int64(size), content: content.Bytes(),
		}
	}
	return packed, nil
}

type counter int64

func (c *counter) Write(b []byte) (int, error) {
	*c += counter(len(b))
	return len(b), nil
}

// writeAttachments writes each file followed by its specification, and returns their entries for the
// catalogue.
func writeAttachments(out *output, attachments []Packed, date string) string {
	if len(attachments) == 0 {
		return ""
	}
	if date != "" {
		date = " /ModDate " + date
	}
	var associated, tree strings.Builder
	byName := map[string]int{}
	for _, a := range attachments {
		file := out.stream(out.reserve(), fmt.Sprintf("/Type /EmbeddedFile /Subtype %s %s /Params <</Size %d%s>>",
			name(a.MIME), flate, a.Size, date), a.content)
		specification := out.object(out.reserve(), fmt.Sprintf(
			"<</Type /Filespec /F <%x> /UF %s /Desc %s /AFRelationship %s /EF <</F %d 0 R /UF %d 0 R>>>>",
			asciiName(a.Name), textString(a.Name), textString(a.Description), name(string(a.Relationship)), file, file))
		fmt.Fprintf(&associated, "%d 0 R ", specification)
		byName[hexText(a.Name)] = specification
	}
	// A name tree is ordered by the bytes of its keys, and so are their digits.
	for _, key := range slices.Sorted(maps.Keys(byName)) {
		fmt.Fprintf(&tree, "<%s> %d 0 R ", key, byName[key])
	}
	return fmt.Sprintf(" /AF [%s] /Names <</EmbeddedFiles <</Names [%s]>>>>", &associated, &tree)
}

// asciiName is the name for readers that do not know Unicode.
func asciiName(s string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' {
			return '_'
		}
		return r
	}, s)
}
