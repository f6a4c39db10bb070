package fonts

import (
	_ "embed" // for the font files
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

var (
	//go:embed serif.ttf
	serif []byte
	//go:embed serif-italic.ttf
	serifItalic []byte
	//go:embed serif-bold.ttf
	serifBold []byte
	//go:embed sans.ttf
	sans []byte
	//go:embed sans-bold.ttf
	sansBold []byte
	//go:embed math.ttf
	signs []byte
)

// TrueType gives the face's font file. The caller must not change it.
func (f Face) TrueType() []byte {
	return [...][]byte{serif, serifItalic, serifBold, sans, sansBold, signs}[f]
}

// Advance gives the width of a character in ems, and whether the face has it.
func (f Face) Advance(r rune) (float64, bool) {
	if uint32(r) >= limit {
		return 0, false
	}
	width := faces[f].load(f).advances[r]
	return float64(width) / em, width != 0
}

// Width gives the width of text in ems, and whether the face has every character of it.
func (f Face) Width(text string) (float64, bool) {
	advances, total := &faces[f].load(f).advances, 0
	for _, r := range text {
		if r >= limit || advances[r] == 0 {
			return 0, false
		}
		total += int(advances[r])
	}
	return float64(total) / em, true
}

// Overhang gives how far, in ems, a sloping letter reaches out to the left and the right of its width.
func (f Face) Overhang(r rune) (left, right float64) {
	if f != SerifItalic || uint32(r) >= lettersEnd {
		return 0, 0
	}
	o := faces[f].load(f).overhangs[r]
	return float64(o[0]) / em, float64(o[1]) / em
}

const (
	em         = 1000   // the units of every face
	lettersEnd = 0x400  // the end of Latin and Greek
	limit      = 0x2B00 // no face has a character from here on
)

// blocks are the stretches of Unicode from which the fonts were cut.
var blocks = [...][2]rune{{0x20, lettersEnd}, {0x1E00, 0x1F00}, {0x2000, 0x2310}, {0x25A0, 0x2800}, {0x2A7D, 0x2A7F}}

type metrics struct {
	once      sync.Once
	advances  [limit]uint16
	overhangs [lettersEnd][2]int16
}

var faces [Math + 1]metrics

func (m *metrics) load(f Face) *metrics {
	m.once.Do(func() { m.read(f) })
	return m
}

func (m *metrics) read(f Face) {
	parsed, err := sfnt.Parse(f.TrueType())
	if err != nil {
		panic("fonts: an embedded font is damaged: " + err.Error())
	}
	var buffer sfnt.Buffer
	const size = fixed.Int26_6(em) // so that lengths come out in the font's own units
	for _, block := range blocks {
		for r := block[0]; r < block[1]; r++ {
			glyph, _ := parsed.GlyphIndex(&buffer, r)
			if glyph == 0 {
				continue
			}
			advance, _ := parsed.GlyphAdvance(&buffer, glyph, size, font.HintingNone)
			m.advances[r] = uint16(advance)
			if f == SerifItalic && (r < 0x80 || r >= 0x391 && r < lettersEnd) {
				bounds, _, _ := parsed.GlyphBounds(&buffer, glyph, size, font.HintingNone)
				m.overhangs[r] = [2]int16{int16(max(0, -bounds.Min.X)), int16(max(0, bounds.Max.X-advance))}
			}
		}
	}
}
