package pdf

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"image/color"
	_ "image/jpeg" // the formats that a picture may have
	_ "image/png"
	"maps"
	"slices"
)

// maxPixels bounds the memory that a picture takes to decode.
const maxPixels = 25_000_000

// PictureSize returns the size of a PNG or JPEG picture in pixels, or why Write would refuse it.
func PictureSize(content []byte) (width, height int, err error) {
	decoded, _, err := decode(content)
	if err != nil {
		return 0, 0, err
	}
	return decoded.Bounds().Dx(), decoded.Bounds().Dy(), nil
}

func decode(content []byte) (image.Image, string, error) {
	size, format, err := image.DecodeConfig(bytes.NewReader(content))
	switch {
	case errors.Is(err, image.ErrFormat) || format != "png" && format != "jpeg":
		return nil, "", errors.New("the picture is not a PNG or a JPEG")
	case err == nil && (size.Width < 1 || size.Height < 1 || size.Width > maxPixels/size.Height):
		return nil, "", fmt.Errorf("the picture is %d by %d pixels; it may have up to %d million",
			size.Width, size.Height, maxPixels/1_000_000)
	}
	decoded, _, err := image.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, "", fmt.Errorf("the picture is damaged: %w", err)
	}
	return decoded, format, nil
}

// picture is an image file under the name by which pages refer to it.
type picture struct {
	name    string
	content []byte
}

func newPicture(content []byte) picture {
	digest := sha256.Sum256(content)
	return picture{fmt.Sprintf("/I%x", digest[:8]), content}
}

func (p picture) is(content []byte) bool { return p.name != "" && bytes.Equal(p.content, content) }

// imageObject is a picture ready to be written. It is not left to fpdf, which panics on a damaged
// PNG, refuses an interlaced one and passes CMYK through, against the output intent.
type imageObject struct {
	entries string
	samples []byte
}

// pictureSet holds each picture of a document once, by name.
type pictureSet map[string]imageObject

func (s pictureSet) add(pictures []picture) error {
	for _, p := range pictures {
		if _, known := s[p.name]; known {
			continue
		}
		decoded, format, err := decode(p.content)
		if err != nil {
			return err
		}
		space, filter, samples := "/DeviceRGB", "/Filter /DCTDecode", p.content
		switch model := decoded.ColorModel(); {
		case format == "jpeg" && model == color.GrayModel:
			space = "/DeviceGray"
		case format != "jpeg" || model != color.YCbCrModel:
			filter, samples = flate, compress(onWhite(decoded))
		}
		s[p.name] = imageObject{fmt.Sprintf(
			"/Type /XObject /Subtype /Image /Width %d /Height %d /ColorSpace %s /BitsPerComponent 8 %s",
			decoded.Bounds().Dx(), decoded.Bounds().Dy(), space, filter), samples}
	}
	return nil
}

// onWhite returns the red, green and blue of each pixel as it looks on paper.
func onWhite(m image.Image) []byte {
	area := m.Bounds()
	samples := make([]byte, 0, 3*area.Dx()*area.Dy())
	direct, isDirect := m.(image.RGBA64Image)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			var r, g, b, a uint32
			if isDirect { // spares an allocation
				r, g, b, a = direct.RGBA64At(x, y).RGBA()
			} else {
				r, g, b, a = m.At(x, y).RGBA()
			}
			paper := 0xFFFF - a
			samples = append(samples, byte((r+paper)>>8), byte((g+paper)>>8), byte((b+paper)>>8))
		}
	}
	return samples
}

// write writes the pictures and returns their entries for the resources.
func (s pictureSet) write(out *output) string {
	entries := ""
	for _, key := range slices.Sorted(maps.Keys(s)) {
		entries += fmt.Sprintf("%s %d 0 R ", key, out.stream(out.reserve(), s[key].entries, s[key].samples))
	}
	return entries
}
