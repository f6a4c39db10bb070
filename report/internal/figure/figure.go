// Package figure draws the figures of a record on a canvas.
package figure

import (
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// Draw draws a figure, without its caption, as large as fits.
func Draw(f record.Figure, maxWidth, maxHeight float64) canvas.Box { return canvas.Box{} }
