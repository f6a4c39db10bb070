package fonts

import (
	"testing"

	"golang.org/x/image/font/sfnt"
)

func TestCoverageIsThatOfTheFiles(t *testing.T) {
	for face := Serif; face <= Math; face++ {
		parsed, err := sfnt.Parse(face.TrueType())
		if err != nil || parsed.UnitsPerEm() != em {
			t.Fatalf("face %d: %v, or not %d units to the em", face, err, em)
		}
		var buffer sfnt.Buffer
		for r := range rune(0x3000) {
			glyph, _ := parsed.GlyphIndex(&buffer, r)
			if _, ok := face.Advance(r); ok != (glyph != 0) {
				t.Errorf("face %d: %U is glyph %d, but coverage says %v", face, r, glyph, ok)
			}
		}
	}
}

func TestWidth(t *testing.T) {
	// fontTools reads 495 units for each digit of STIX Two Text.
	if width, ok := Serif.Width("1024"); !ok || width != 1.98 {
		t.Errorf("width of four digits = %v, %v", width, ok)
	}
	for _, text := range []string{"aक", "😀", "\xff", "\n"} {
		if _, ok := Serif.Width(text); ok {
			t.Errorf("%q is said to be covered", text)
		}
	}
	if left, right := SerifItalic.Overhang('f'); left <= 0 || right <= 0 {
		t.Errorf("italic f overhangs by %v and %v", left, right)
	}
}
