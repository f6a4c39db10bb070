package prose

import (
	"strings"
	"sync"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/formula"
	"github.com/steelcalc/steelcalc/fonts"
)

// maths sets what stood between dollar signs: an expression, or several joined by equals signs.
// Anything else is set as words.
func (w *Writer) maths(x, y float64, source string, style Style) float64 {
	if style.Face != fonts.SerifBold {
		style.Face = fonts.Serif
	}
	at := x
	for more := true; more; {
		var side string
		side, source, more = strings.Cut(source, " = ")
		if n := parse(side); n != nil {
			box := w.Inline(n, style)
			w.Pad.Shift(box.Marks, at, y)
			at += box.Width
		} else {
			at += w.words(at, y, polish(side), style)
		}
		if more {
			at += w.words(at, y, " = ", style)
		}
	}
	return at - x
}

// parsed holds the tree of each expression met, or nil, because the same few recur in every item.
var parsed sync.Map

func parse(source string) *formula.Node {
	if known, ok := parsed.Load(source); ok {
		n, _ := known.(*formula.Node)
		return n
	}
	n, err := dsl.ParseExpression(source)
	if err != nil {
		n = nil
	}
	parsed.Store(source, n)
	return n
}
