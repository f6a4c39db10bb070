// Package compare says, in an engineer's terms, how two sets of results differ.
package compare

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/results"
)

// Snapshot is the JSON results without their steps, which are most of their bulk.
type Snapshot struct {
	Format   int    `json:"format"`
	Revision string `json:"revision,omitempty"`
	Items    []item `json:"items"`
}

// item is the results of one item, with a hash in place of its steps if it had any.
type item struct {
	results.Item
	Working string `json:"working"`
}

func (it *item) dropSteps() {
	if len(it.Steps) > 0 {
		digest := sha256.New()
		for _, s := range it.Steps {
			_, _ = io.WriteString(digest, s.Symbol+"\x00"+s.Description+"\x00"+s.Formula+"\x00"+s.Result+"\x00"+s.Clause+"\n")
		}
		it.Working = hex.EncodeToString(digest.Sum(nil)[:8])
	}
	it.Steps = nil
}

// Of takes the snapshot of a record.
func Of(r *record.Record) *Snapshot {
	s := &Snapshot{Format: results.Format, Revision: results.Revision(r), Items: []item{}}
	for _, from := range r.Items() {
		it := item{Item: results.Of(from)}
		it.dropSteps()
		s.Items = append(s.Items, it)
	}
	return s
}

// Write writes the snapshot as JSON that Read takes back.
func (s *Snapshot) Write(w io.Writer) error { return json.NewEncoder(w).Encode(s) }

var errNotResults = errors.New("it is not the JSON that steelcalc writes")

// Read reads the JSON results, or a snapshot. It holds the steps of only one item at a time.
func Read(r io.Reader) (*Snapshot, error) {
	s := &Snapshot{}
	if err := s.read(json.NewDecoder(r)); err != nil {
		return nil, err
	}
	switch {
	case s.Format == 0 || s.Items == nil:
		return nil, errNotResults
	case s.Format != results.Format:
		return nil, fmt.Errorf("its results are in format %d, and this version reads format %d", s.Format, results.Format)
	}
	return s, nil
}

func (s *Snapshot) read(in *json.Decoder) error {
	if err := expect(in, '{'); err != nil {
		return err
	}
	for in.More() {
		key, err := in.Token()
		switch {
		case err != nil:
		case key == "format":
			err = in.Decode(&s.Format)
		case key == "revision":
			err = in.Decode(&s.Revision)
		case key == "items":
			err = s.readItems(in)
		default:
			err = in.Decode(new(json.RawMessage))
		}
		if err != nil {
			return err
		}
	}
	return expect(in, '}')
}

// maxItems is far above what a design may hold.
const maxItems = 1_000_000

func (s *Snapshot) readItems(in *json.Decoder) error {
	if err := expect(in, '['); err != nil {
		return err
	}
	for s.Items = []item{}; in.More(); {
		var it item
		if err := in.Decode(&it); err != nil {
			return err
		}
		if it.Name == "" || it.Status == "" || len(s.Items) == maxItems {
			return errNotResults
		}
		it.dropSteps()
		s.Items = append(s.Items, it)
	}
	return expect(in, ']')
}

func expect(in *json.Decoder, mark json.Delim) error {
	if token, err := in.Token(); err != nil || token != mark {
		return errNotResults
	}
	return nil
}
