package ink

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// Style is how text is set.
type Style struct {
	Face   fonts.Face
	Size   float64
	Colour canvas.Colour
}

// In is the style in another face.
func (s Style) In(face fonts.Face) Style { return Style{face, s.Size, s.Colour} }

// Sized is the style at another size.
func (s Style) Sized(size float64) Style { return Style{s.Face, size, s.Colour} }

// Coloured is the style in another colour.
func (s Style) Coloured(colour canvas.Colour) Style { return Style{s.Face, s.Size, colour} }

// Width is the width that Text would give.
func (s Style) Width(text string) float64 {
	if width, ok := s.Face.Width(text); ok {
		return width * s.Size
	}
	var scratch Pad
	return scratch.Text(0, 0, text, s)
}

// Text sets text exactly as it is, from x on the baseline y, and gives its width. A character that the
// face lacks is taken from another; one that all lack is shown by its number and noted in Missing.
func (p *Pad) Text(x, y float64, text string, style Style) float64 {
	if width, ok := style.Face.Width(text); ok {
		p.run(x, y, text, style)
		return width * style.Size
	}
	text = p.settable(text)
	at, start, width, face := x, 0, 0.0, style.Face
	for i, r := range text {
		next, advance, _ := find(r, style.Face)
		if next != face {
			p.run(at, y, text[start:i], style.In(face))
			at, start, width, face = at+width, i, 0, next
		}
		width += advance * style.Size
	}
	p.run(at, y, text[start:], style.In(face))
	return at + width - x
}

func (p *Pad) run(x, y float64, text string, style Style) {
	if text != "" {
		p.Texts = append(p.Texts, canvas.Text{
			At: canvas.Point{X: x, Y: y}, String: text, Size: style.Size, Face: style.Face, Colour: style.Colour})
	}
}

// find gives the face in which a character is set, and its width in ems.
func find(r rune, wanted fonts.Face) (fonts.Face, float64, bool) {
	for _, face := range [...]fonts.Face{wanted, fonts.Math, fonts.Serif, fonts.Sans} {
		if advance, ok := face.Advance(r); ok {
			return face, advance, true
		}
	}
	return wanted, 0, false
}

func lacking(r rune) bool {
	_, _, ok := find(r, fonts.Serif)
	return !ok
}

// settable rewrites text so that the fonts have every character of it.
func (p *Pad) settable(text string) string {
	if !strings.ContainsFunc(text, lacking) {
		return text
	}
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		switch {
		case !lacking(r):
			out.WriteRune(r)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case strings.ContainsRune("\u00AD\u200B\u2060\uFE0F\uFEFF", r): // these are not meant to be seen
		default:
			fmt.Fprintf(&out, "[%U]", r)
			if !slices.Contains(p.Missing, r) {
				p.Missing = append(p.Missing, r)
			}
		}
	}
	return out.String()
}
