package lsp

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/engine/record"
)

// verdict is an item's result in a few words: "PASS 0.95 · ISA 100x75x8 · Block shear".
func verdict(item *record.Item) string {
	parts := []string{strings.ToUpper(item.Status.String())}
	if item.Utilisation > 0 {
		parts[0] += fmt.Sprintf(" %.2f", record.RoundUp(item.Utilisation, 2))
	}
	if item.Section != "" {
		parts = append(parts, item.Section)
	}
	if item.Headline != nil {
		parts = append(parts, item.Headline.Description)
	}
	return strings.Join(parts, " · ")
}

// itemsOf gives the items that a file declares, without the parts of others.
func (s *server) itemsOf(uri string) (*document, []*record.Item) {
	path := pathOf(uri)
	r := s.runFor(path)
	var items []*record.Item
	for _, item := range r.record.Items() {
		if item.Parent == "" && r.path(item.Span.File) == path {
			items = append(items, item)
		}
	}
	return s.document(path), items
}

type inlayHint struct {
	Position    protocol.Position `json:"position"`
	Label       string            `json:"label"`
	PaddingLeft bool              `json:"paddingLeft"`
}

func (s *server) inlayHints(raw json.RawMessage) ([]inlayHint, error) {
	var p struct {
		TextDocument protocol.TextDocumentIdentifier
		Range        protocol.Range
	}
	if err := json.Unmarshal(raw, &p); err != nil {
		return nil, err
	}
	d, items := s.itemsOf(p.TextDocument.URI)
	hints := []inlayHint{}
	for _, item := range items {
		if end := d.position(item.Span.Line, len(d.text)+1); p.Range.Start.Line <= end.Line && end.Line <= p.Range.End.Line {
			hints = append(hints, inlayHint{end, verdict(item), true})
		}
	}
	return hints, nil
}

// codeLenses carry the verdicts in an editor that has no inlay hints.
func (s *server) codeLenses(_ *glsp.Context, p *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	d, items := s.itemsOf(p.TextDocument.URI)
	lenses := []protocol.CodeLens{}
	for _, item := range items {
		lenses = append(lenses, protocol.CodeLens{Range: d.rangeOf(item.Span), Command: &protocol.Command{Title: verdict(item)}})
	}
	return lenses, nil
}
