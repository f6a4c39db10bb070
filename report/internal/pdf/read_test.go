package pdf

import (
	"bytes"
	"errors"
	"io"
	"reflect"
	"slices"
	"testing"
)

func TestAttachmentsComeBack(t *testing.T) {
	d := sample()
	data := written(t, d)
	file, err := Read(append(slices.Clone(data), written(t, d)...))
	if err != nil || !file.Intact || file.End != len(data) || len(file.Pages) != 3 || len(file.Attachments) != 3 {
		t.Fatalf("error %v; intact %v, end %d of %d, %d pages", err, file.Intact, file.End, len(data), len(file.Pages))
	}
	if sources, err := file.Unpack(Source, 100); err != nil || !reflect.DeepEqual(sources, d.Attachments[:2]) {
		t.Errorf("got %+v, %v", sources, err)
	}
}

func TestNoCutOrChangedFileIsIntact(t *testing.T) {
	data := written(t, sample())
	for at := 1; at < len(data); at += 1 + (len(data)-at)/200 {
		if _, err := Read(data[:at]); !errors.Is(err, ErrAltered) {
			t.Fatalf("cut at %d: got %v", at, err)
		}
		data[at] ^= 1
		if file, err := Read(data); err == nil && file.Intact {
			t.Fatalf("a change at %d goes unseen", at)
		}
		data[at] ^= 1
	}
}

func TestUnpackingIsBounded(t *testing.T) {
	d := sample()
	d.Attachments[0].Content = make([]byte, 1_000_000)
	data := written(t, d)
	for size, want := range map[string]error{
		"1000000": ErrTooLarge, "9000000000000000000": ErrTooLarge, "99000000000000000000": ErrDamaged, "10": ErrDamaged,
	} {
		file, err := Read(bytes.Replace(data, []byte("/Size 1000000"), []byte("/Size "+size), 1))
		if err == nil {
			_, err = file.Unpack(Source, 999_999)
		}
		if !errors.Is(err, want) {
			t.Errorf("stated as %s bytes: got %v, want %v", size, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	var small bytes.Buffer // a whole file is mostly fonts, which the reader steps over
	out := newOutput(&small)
	out.stream(out.reserve(), flate, compress([]byte("BT ET")))
	packed, _ := pack(sample().Attachments)
	out.object(out.reserve(), "<<>>")
	if err := out.close(out.object(out.reserve(), writeAttachments(out, packed, "")), 2); err != nil {
		f.Fatal(err)
	}
	f.Add(small.Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		const limit = 1 << 16
		file, err := Read(data)
		if err != nil {
			return
		}
		if file.End > len(data) {
			t.Errorf("it ends at %d of %d", file.End, len(data))
		}
		sources, _ := file.Unpack(Source, limit)
		total := 0
		for _, a := range sources {
			total += len(a.Content)
		}
		for _, a := range file.Attachments {
			if r, err := a.Open(limit); err == nil {
				n, _ := io.Copy(io.Discard, r)
				total = max(total, int(n))
			}
		}
		if total > limit {
			t.Errorf("%d bytes are unpacked", total)
		}
	})
}
