// Package prose sets text: the engine's, with its mathematics and units, and the designer's as typed.
package prose

import (
	"strings"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// Style is a face, a size and a colour.
type Style = ink.Style

// Text is text that is ready to be set.
type Text struct {
	text  string
	maths bool // what stands between dollar signs is an expression
}

// Typed is the designer's text: every character stands for itself.
func Typed(text string) Text { return Text{text: text} }

// Engine is the engine's text. Its sizes, units and signs are spelt properly, and expressions between
// dollar signs are set as mathematics.
func Engine(text string) Text {
	if strings.Count(text, "$") < 2 {
		return Text{text: polish(text)}
	}
	parts := strings.Split(text, "$")
	for i := 0; i < len(parts); i += 2 {
		parts[i] = polish(parts[i])
	}
	return Text{strings.Join(parts, "$"), true}
}

// Value is text that mixes the designer's words with sizes and units, which are spelt properly. It has no mathematics.
func Value(text string) Text { return Text{text: polish(text)} }

// Empty reports whether there is nothing to set.
func (t Text) Empty() bool { return t.text == "" }

// String gives the characters of the text, with any mathematics as the language writes it.
func (t Text) String() string {
	if t.maths {
		return strings.ReplaceAll(t.text, "$", "")
	}
	return t.text
}

// Writer sets text and mathematics on a pad.
type Writer struct{ mathset.Setter }

// NewWriter gives a writer on a pad.
func NewWriter(pad *ink.Pad) Writer { return Writer{mathset.Setter{Pad: pad}} }

// Line sets text on one line, from x on the baseline y, and gives its width.
func (w *Writer) Line(x, y float64, t Text, style Style) float64 {
	at, rest := x, t.text
	for t.maths {
		before, opened, _ := strings.Cut(rest, "$")
		source, after, closed := strings.Cut(opened, "$")
		if !closed {
			break
		}
		at += w.words(at, y, before, style)
		at += w.maths(at, y, source, style)
		rest = after
	}
	return at + w.words(at, y, rest, style) - x
}

// words sets plain text. Spaces that only held words together become ordinary, so that a search finds them.
func (w *Writer) words(x, y float64, text string, style Style) float64 {
	return w.Pad.Text(x, y, strings.ReplaceAll(text, tie, " "), style)
}

// Width is the width that Line would give.
func (w *Writer) Width(t Text, style Style) float64 {
	if !t.maths {
		return style.Width(t.text)
	}
	from := w.Pad.Mark()
	width := w.Line(0, 0, t, style)
	w.Pad.Undo(from)
	return width
}

// Draw sets one line of the engine's text with the start of its baseline at a point, and gives its width.
// It only appends to c.Texts, unless the text holds a root or bars.
func Draw(c *canvas.Canvas, at canvas.Point, text string, style Style) float64 {
	pad := ink.Pad{Canvas: *c}
	w := NewWriter(&pad)
	width := w.Line(at.X, at.Y, Engine(text), style)
	*c = pad.Canvas
	return width
}
