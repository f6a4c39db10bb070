package pdf

import (
	"errors"
	"fmt"
	"io"

	"golang.org/x/sync/errgroup"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// Write writes the document. After an error, w may hold the beginning of a file.
func Write(w io.Writer, d Document) error {
	if err := d.validate(); err != nil {
		return err
	}
	var (
		packing     errgroup.Group
		attachments []Packed
	)
	packing.Go(func() (err error) {
		attachments, err = pack(d.Attachments)
		return err
	})

	out, frame, pictures := newOutput(w), newSkeleton(d), pictureSet{}
	used, err := encodePages(d, func(i int, page encodedPage) error {
		out.stream(contentObject(i), flate, page.content)
		frame.addPage(page.links)
		return errors.Join(out.err, pictures.add(page.pictures))
	})
	var parts *parts
	if err == nil {
		parts, err = frame.build(d.Bookmarks)
	}
	if err = errors.Join(err, packing.Wait()); err != nil {
		return err
	}
	return finish(out, d, parts, used, pictures, attachments)
}

func (d *Document) validate() error {
	if d.Pages < 1 || d.Printer == nil {
		return errors.New("a PDF needs at least one page")
	}
	if !(min(d.Width, d.Height) >= 3 && max(d.Width, d.Height) <= 14400) {
		return fmt.Errorf("a page cannot be %g by %g points", d.Width, d.Height)
	}
	for _, b := range d.Bookmarks {
		if !d.holds(b.To) {
			return fmt.Errorf("the bookmark %q leads outside the document", b.Title)
		}
	}
	names := map[string]bool{}
	for _, a := range d.Attachments {
		name := textString(a.Name)
		if a.Name == "" || names[name] {
			return fmt.Errorf("the attachment %q needs a name of its own", a.Name)
		}
		names[name] = true
	}
	return nil
}

func (d *Document) holds(t canvas.Target) bool {
	return t.Page >= 0 && t.Page < d.Pages && inRange(t.Y)
}
