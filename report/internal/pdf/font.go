package pdf

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/sync/errgroup"

	"github.com/steelcalc/steelcalc/fonts"
)

const (
	faces = int(fonts.Math) + 1
	codes = 1 << 16 // characters are written in two bytes
)

// usage is the set of characters drawn in each face.
type usage [faces][codes / 64]uint64

func (u *usage) has(face fonts.Face, r rune) bool {
	return r < codes && u[face][r/64]&(1<<(r%64)) != 0
}

// add records a character, unless the face lacks it: PDF/A forbids the box that would be printed.
func (u *usage) add(face fonts.Face, r rune) bool {
	if _, has := face.Advance(r); r >= codes || !has {
		return false
	}
	u[face][r/64] |= 1 << (r % 64)
	return true
}

func (u *usage) include(other *usage) {
	for face := range u {
		for i := range u[face] {
			u[face][i] |= other[face][i]
		}
	}
}

// characters lists those of one face, in order.
func (u *usage) characters(face fonts.Face) []rune {
	var list []rune
	for i, word := range u[face] {
		for ; word != 0; word &= word - 1 {
			list = append(list, rune(i*64+bits.TrailingZeros64(word)))
		}
	}
	return list
}

// subset is a face cut down to the characters that are drawn in it. fpdf does the cutting. Its own way of
// embedding a font tables all 65,536 codes, which takes longer than the rest of a short report, so the
// font's objects are written here.
type subset struct {
	face       fonts.Face
	characters []rune

	name, descriptor string
	program, glyphs  []byte // compressed
	size             int    // of the program
}

// subsets cuts each face that is used, on all cores.
func (u *usage) subsets() ([]*subset, error) {
	var all []*subset
	var cutting errgroup.Group
	for face := range fonts.Face(faces) {
		if s := (&subset{face: face, characters: u.characters(face)}); len(s.characters) > 0 {
			all = append(all, s)
			cutting.Go(s.cut)
		}
	}
	return all, cutting.Wait()
}

func (s *subset) cut() error {
	whole, err := sfnt.Parse(s.face.TrueType())
	if err != nil {
		return err
	}
	// fpdf pads tables in place, and the font's bytes are shared.
	program := fpdf.UTF8CutFont(slices.Clone(s.face.TrueType()), string(s.characters))
	s.program, s.size, s.glyphs = compress(program), len(program), compress(s.glyphMap(whole))
	return s.describe(whole)
}

// glyphMap gives the glyph of each code, in two bytes. The cut font keeps its glyphs in their old order.
func (s *subset) glyphMap(whole *sfnt.Font) []byte {
	var buffer sfnt.Buffer
	old := make([]sfnt.GlyphIndex, len(s.characters))
	for i, r := range s.characters {
		old[i], _ = whole.GlyphIndex(&buffer, r) // the face has every character that is used
	}
	kept := slices.Compact(slices.Sorted(slices.Values(append(old, 0))))
	glyphs := make([]byte, 2*slices.Max(s.characters)+2)
	for i, r := range s.characters {
		at, _ := slices.BinarySearch(kept, old[i])
		binary.BigEndian.PutUint16(glyphs[2*r:], uint16(at))
	}
	return glyphs
}

// describe finds the font's measures, and its name after the six letters that mark a subset.
func (s *subset) describe(whole *sfnt.Font) error {
	const em, nonSymbolic = 1000, 32
	own, nameErr := whole.Name(nil, sfnt.NameIDPostScript)
	metrics, metricsErr := whole.Metrics(nil, em, font.HintingNone)
	box, boxErr := whole.Bounds(nil, em, font.HintingNone)
	tag := sha256.Sum256([]byte(own + string(s.characters)))
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	s.name = name(string(tag[:6]) + "+" + own)
	s.descriptor = fmt.Sprintf("/FontName %s /Flags %d /FontBBox [%d %d %d %d] /ItalicAngle %g /Ascent %d /Descent %d /CapHeight %d /StemV 80",
		s.name, nonSymbolic, box.Min.X, -box.Max.Y, box.Max.X, -box.Min.Y, whole.PostTable().ItalicAngle,
		metrics.Ascent, -metrics.Descent, max(metrics.CapHeight, -metrics.CapHeight))
	return errors.Join(nameErr, metricsErr, boxErr)
}

// write writes the font's objects, and returns the number of the one that pages name.
func (s *subset) write(out *output) int {
	var widths strings.Builder
	for _, r := range s.characters {
		advance, _ := s.face.Advance(r)
		fmt.Fprintf(&widths, "%d[%.0f]", r, 1000*advance)
	}
	program := out.stream(out.reserve(), fmt.Sprintf("%s /Length1 %d", flate, s.size), s.program)
	descriptor := out.object(out.reserve(), fmt.Sprintf("<</Type /FontDescriptor %s /FontFile2 %d 0 R>>", s.descriptor, program))
	glyphs := out.stream(out.reserve(), flate, s.glyphs)
	descendant := out.object(out.reserve(), fmt.Sprintf("<</Type /Font /Subtype /CIDFontType2 /BaseFont %s /FontDescriptor %d 0 R "+
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> /W [%s] /CIDToGIDMap %d 0 R>>", s.name, descriptor, &widths, glyphs))
	text := out.stream(out.reserve(), flate, compress(s.toUnicode()))
	return out.object(out.reserve(), fmt.Sprintf("<</Type /Font /Subtype /Type0 /BaseFont %s /Encoding /Identity-H "+
		"/DescendantFonts [%d 0 R] /ToUnicode %d 0 R>>", s.name, descendant, text))
}

// toUnicode maps codes to the text that is copied.
func (s *subset) toUnicode() []byte {
	const perBlock = 100 // the most that the format allows
	b := []byte("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for block := range slices.Chunk(s.characters, perBlock) {
		b = fmt.Appendf(b, "%d beginbfchar\n", len(block))
		for _, r := range block {
			b = fmt.Appendf(b, "<%04X> <%04X>\n", r, r)
		}
		b = append(b, "endbfchar\n"...)
	}
	return append(b, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"...)
}
