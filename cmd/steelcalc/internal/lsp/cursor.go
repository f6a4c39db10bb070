package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
)

// cursor is where a position stands in a source, which may be half typed.
type cursor struct {
	outer  *dsl.Statement // the top-level block round it, if any
	inner  *dsl.Statement // the innermost
	spec   *schema.Block  // of the innermost; nil at the top level, or in a block that is unknown
	key    string         // of the statement, once the cursor is past it
	typed  string         // of the value that it is in, as far as the cursor
	rest   string         // of that value, after the cursor
	valued bool           // it is past the equals sign
	prose  bool           // it is in a comment or in quotes
}

func (c cursor) property() *schema.Property {
	if c.spec == nil {
		return nil
	}
	return c.spec.Find(c.key)
}

func (d *document) cursorAt(at protocol.Position) cursor {
	before, after := d.split(at)
	var c cursor
	c.enter(d.statements(), diag.Span{Line: int(at.Line) + 1, Column: len(before) + 1})
	start, value, quoted := 0, 0, false
	for i, r := range before {
		switch {
		case r == '"' && (i == 0 || before[i-1] != '\\') || r == '“' || r == '”':
			quoted = !quoted
		case quoted:
		case r == '#':
			return cursor{prose: true}
		case r == '{' || r == '}' || r == ';':
			start, c.valued = i+1, false
		case r == '=' || r == ',':
			value, c.valued = i+1, true
		}
	}
	head := strings.TrimLeft(string(before[start:]), " \t")
	if end := strings.IndexAny(head, " \t="); end >= 0 {
		c.key = schema.Fold(head[:end])
	}
	c.prose, c.typed = quoted, strings.TrimLeft(string(before[max(start, value):]), " \t")
	c.valued = c.valued || c.key == "check"
	if c.rest = string(after); strings.ContainsAny(c.rest, ",;}#") {
		c.rest = c.rest[:strings.IndexAny(c.rest, ",;}#")]
	}
	return c
}

// enter finds the blocks round a place.
func (c *cursor) enter(statements []*dsl.Statement, at diag.Span) {
	var last *dsl.Statement
	for _, s := range statements {
		if precedes(s.Key.Span, at) {
			last = s
		}
	}
	if last == nil || last.Form != dsl.Block || !precedes(last.Start, at) || last.End.Line > 0 && precedes(last.End, at) {
		return
	}
	if c.inner = last; c.outer == nil {
		c.outer, c.spec = last, manual.Find(compiler.Schema(), last.Key.Text)
	} else if c.spec != nil {
		p := c.spec.Find(last.Key.Text)
		if c.spec = nil; p != nil {
			c.spec = p.Block
		}
	}
	c.enter(last.Body, at)
}

func precedes(a, b diag.Span) bool { return a.Line < b.Line || a.Line == b.Line && a.Column < b.Column }
