package pdf

import (
	"crypto/sha256"
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/font/sfnt"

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

// subset is a face cut down to the characters that are drawn in it.
type subset struct {
	face       fonts.Face
	characters []rune
}

// family is the name by which fpdf knows the face. It embeds it with "utf8" in front.
func (s subset) family() string { return "face" + strconv.Itoa(int(s.face)) }

// baseName is the font's own name after the six letters that mark a subset.
func (s subset) baseName() (string, error) {
	font, err := sfnt.Parse(s.face.TrueType())
	if err != nil {
		return "", err
	}
	own, err := font.Name(nil, sfnt.NameIDPostScript)
	if err != nil {
		own = s.family()
	}
	tag := sha256.Sum256([]byte(s.family() + string(s.characters)))
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	return name(string(tag[:6]) + "+" + own), nil
}

// The objects of a font, in the order in which fpdf numbers them.
const (
	fontRoot = iota
	fontDescendant
	fontToUnicode
	fontSystem
	fontDescriptor
	fontGlyphMap
	fontFile
	fontObjects
)

var fontFileSize = regexp.MustCompile(`/Length1 (\d+)`)

// write copies the font that fpdf made, whose objects are numbered from first. The streams are
// compressed afresh, so that the bytes do not depend on the toolchain's own compressor.
func (s subset) write(out *output, first int, objects []string) error {
	base, err := s.baseName()
	if err != nil {
		return err
	}
	for _, i := range []int{fontRoot, fontDescendant, fontSystem, fontDescriptor} {
		out.object(first+i, strings.Replace(objects[i], "/utf8"+s.family(), base, 1))
	}
	out.stream(first+fontToUnicode, flate, compress(s.toUnicode()))

	glyphs, err := inflate(streamOf(objects[fontGlyphMap]), 2*codes)
	if err != nil {
		return err
	}
	out.stream(first+fontGlyphMap, flate, compress(glyphs[:2*slices.Max(s.characters)+2]))

	size, _ := strconv.ParseInt(fontFileSize.FindStringSubmatch(objects[fontFile])[1], 10, 64)
	program, err := inflate(streamOf(objects[fontFile]), size)
	out.stream(first+fontFile, fmt.Sprintf("%s /Length1 %d", flate, size), compress(program))
	return err
}

// toUnicode maps codes to the text that is copied. fpdf's own map is one range over all codes, though
// a range may vary only in its last byte.
func (s subset) toUnicode() []byte {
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
