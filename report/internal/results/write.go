package results

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/steelcalc/steelcalc/engine/record"
)

// Write gives a record as a Document, one item to a line, so that no more than an item is held at a time.
func Write(w io.Writer, r *record.Record) error {
	out := bufio.NewWriterSize(w, 1<<16)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	// A bufio.Writer keeps its first error for Flush.
	_, _ = fmt.Fprintf(out, "{\"format\":%d,\"status\":%q,", Format, r.Status())
	if revision := Revision(r); revision != "" {
		mark, _ := json.Marshal(revision) // a string always can be
		_, _ = fmt.Fprintf(out, "\"revision\":%s,", mark)
	}
	_, _ = out.WriteString("\"items\":[\n")
	for i, item := range r.Items() {
		if i > 0 {
			_ = out.WriteByte(',')
		}
		if err := encoder.Encode(Of(item)); err != nil {
			return fmt.Errorf("item %s: %w", item.Name, err)
		}
	}
	_, _ = out.WriteString("]}\n")
	return out.Flush()
}
