// Package fonts holds the embedded fonts and their metrics.
package fonts

// Face is one of the embedded fonts.
type Face uint8

// The faces.
const (
	Serif Face = iota
	SerifItalic
	SerifBold
	Sans
	SansBold
	Math // signs that the text faces lack
)
