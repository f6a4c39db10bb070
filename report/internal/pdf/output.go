package pdf

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"strconv"
)

// The fixed pieces of a file, on which the reader relies. Outside streams all but the header is ASCII,
// and users' text is in hexadecimal, so nothing that a user writes can be taken for one of them.
const (
	header      = "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n%steelcalc\n"
	beginObject = " 0 obj\n"
	endObject   = "\nendobj\n"
	beginLength = "<</Length "
	beginStream = ">>\nstream\n"
	endStream   = "\nendstream" + endObject
	beginTable  = "xref\n"
	beginID     = "/ID ["
	endFile     = "%%EOF\n"

	flate = "/Filter /FlateDecode"
)

// output writes numbered objects in any order, and then the table that finds them.
type output struct {
	w       *bufio.Writer
	digest  hash.Hash
	size    int
	offsets []int // by object number
	scratch []byte
	err     error
}

func newOutput(w io.Writer) *output {
	o := &output{digest: sha256.New(), offsets: []int{0}}
	o.w = bufio.NewWriterSize(io.MultiWriter(w, o.digest), 64<<10)
	o.text(header)
	return o
}

func (o *output) bytes(b []byte) {
	_, o.err = o.w.Write(b) // a bufio.Writer repeats its first error
	o.size += len(b)
}

func (o *output) text(s string) {
	_, o.err = o.w.WriteString(s)
	o.size += len(s)
}

func (o *output) integer(n int) {
	o.scratch = strconv.AppendInt(o.scratch[:0], int64(n), 10)
	o.bytes(o.scratch)
}

// reserve returns a number above those of all objects so far.
func (o *output) reserve() int {
	o.offsets = append(o.offsets, 0)
	return len(o.offsets) - 1
}

func (o *output) begin(number int) {
	for len(o.offsets) <= number {
		o.reserve()
	}
	o.offsets[number] = o.size
	o.integer(number)
	o.text(beginObject)
}

func (o *output) object(number int, body string) int {
	o.begin(number)
	o.text(body)
	o.text(endObject)
	return number
}

func (o *output) stream(number int, entries string, content []byte) int {
	o.begin(number)
	o.text(beginLength)
	o.integer(len(content))
	o.text(" ")
	o.text(entries)
	o.text(beginStream)
	o.bytes(content)
	o.text(endStream)
	return number
}

// close ends the file. Its identifier is the hash of every byte before it.
func (o *output) close(catalogue, info int) error {
	table := o.size
	o.text(fmt.Sprintf("%s0 %d\n0000000000 65535 f \n", beginTable, len(o.offsets)))
	for _, offset := range o.offsets[1:] {
		o.scratch = fmt.Appendf(o.scratch[:0], "%010d 00000 n \n", offset)
		o.bytes(o.scratch)
	}
	o.text(fmt.Sprintf("trailer\n<</Size %d /Root %d 0 R /Info %d 0 R %s", len(o.offsets), catalogue, info, beginID))
	if err := o.w.Flush(); err != nil {
		return err
	}
	o.text(ending(o.digest.Sum(nil), table))
	return o.w.Flush()
}

// ending is what follows beginID.
func ending(digest []byte, table int) string {
	return fmt.Sprintf("<%X> <%X>]>>\nstartxref\n%d\n%s", digest[:16], digest[:16], table, endFile)
}
