package pdf

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"golang.org/x/image/font/sfnt"

	"github.com/steelcalc/steelcalc/fonts"
)

func TestEachCodeOfASubsetLeadsToItsOwnOutline(t *testing.T) {
	var used usage
	for face := range fonts.Face(faces) {
		for _, r := range "Az0 é×γ√≤ř" {
			used.add(face, r)
		}
	}
	subsets, err := used.subsets()
	if err != nil || len(subsets) != faces {
		t.Fatal(len(subsets), err)
	}
	for _, s := range subsets {
		program, _ := inflate(s.program, int64(s.size))
		glyphs, _ := inflate(s.glyphs, int64(2*slices.Max(s.characters)+2))
		whole, _ := sfnt.Parse(s.face.TrueType())
		cut, err := sfnt.ParseReaderAt(bytes.NewReader(program))
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range s.characters {
			old, _ := whole.GlyphIndex(nil, r)
			want, _ := whole.LoadGlyph(nil, old, 1000, nil)
			got, err := cut.LoadGlyph(nil, sfnt.GlyphIndex(binary.BigEndian.Uint16(glyphs[2*r:])), 1000, nil)
			if err != nil || !slices.Equal(got, want) {
				t.Errorf("face %d: %q has another outline (%v)", s.face, r, err)
			}
		}
	}
}
