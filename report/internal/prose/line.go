// Package prose sets text: the engine's, with its mathematics and units, and the designer's as typed.
package prose

import (
	"strings"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/ink"
)

// Style is a face, a size and a colour.
type Style = ink.Style

// Width measures one line of the engine's text.
func Width(text string, style Style) float64 {
	var c canvas.Canvas
	return Draw(&c, canvas.Point{}, text, style)
}

// Draw sets one line of the engine's text with the start of its baseline at a point, and gives its width.
// It only appends to c.Texts, unless the text holds a root.
func Draw(c *canvas.Canvas, at canvas.Point, text string, style Style) float64 {
	pad := ink.Pad{Canvas: *c}
	width := pad.Text(at.X, at.Y, strings.ReplaceAll(text, "$", ""), style)
	*c = pad.Canvas
	return width
}
