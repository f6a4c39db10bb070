package pdf

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// encoder turns pages into content streams, one after another, in the same buffer.
type encoder struct {
	document *Document
	print    func(int) canvas.Page
	used     usage
	last     picture // a logo is usually the same on every page
	b        []byte
	err      error
	state
}

// state is the graphics state, kept so that only changes are written.
type state struct {
	fill, stroke canvas.Colour
	width, size  float64
	dash         [4]float64
	face         fonts.Face
}

var errPlace = errors.New("a mark has no place on the page")

func (e *encoder) encode(page canvas.Page) (encodedPage, error) {
	e.b, e.err, e.state = append(e.b[:0], "1 j\n"...), nil, state{width: 1}
	result := encodedPage{links: page.Links}
	for _, link := range page.Links {
		if a := link.Area; !e.document.holds(link.To) || !inRange(a.X+a.Width) || !inRange(a.Y+a.Height) {
			return result, errors.New("a link leads outside the document")
		}
	}
	for _, p := range page.Pictures {
		result.pictures = append(result.pictures, e.picture(p))
	}
	for i := range page.Paths {
		e.path(&page.Paths[i])
	}
	e.texts(page.Texts)
	result.content = compress(e.b)
	return result, e.err
}

func inRange(v float64) bool { return math.Abs(v) < 1e6 }

// hundredths rounds a length to the precision that is written.
func (e *encoder) hundredths(v float64) int {
	if !inRange(v) {
		e.err = errPlace
		return 0
	}
	return int(math.Round(v * 100))
}

// fixed writes a count of hundredths, and a space.
func (e *encoder) fixed(n int) {
	b := e.b
	if n < 0 {
		b, n = append(b, '-'), -n
	}
	switch whole := n / 100; { // nearly all are short, and these are much of the time that a page takes
	case whole < 10:
		b = append(b, '0'+byte(whole))
	case whole < 100:
		b = append(b, '0'+byte(whole/10), '0'+byte(whole%10))
	case whole < 1000:
		b = append(b, '0'+byte(whole/100), '0'+byte(whole/10%10), '0'+byte(whole%10))
	default:
		b = strconv.AppendInt(b, int64(whole), 10)
	}
	switch tenths, rest := byte(n%100/10), byte(n%10); {
	case rest != 0:
		b = append(b, '.', '0'+tenths, '0'+rest)
	case tenths != 0:
		b = append(b, '.', '0'+tenths)
	}
	e.b = append(b, ' ')
}

func (e *encoder) number(v float64)  { e.fixed(e.hundredths(v)) }
func (e *encoder) operator(s string) { e.b = append(e.b, s...) }

func (e *encoder) point(p canvas.Point) {
	e.number(p.X)
	e.number(e.document.Height - p.Y)
}

// colour writes a change of colour with the operator for a grey, or that for any other.
func (e *encoder) colour(current *canvas.Colour, c canvas.Colour, grey, other string) {
	if *current == c {
		return
	}
	*current = c
	if e.shade(c.R); c.R == c.G && c.G == c.B {
		e.operator(grey)
		return
	}
	e.shade(c.G)
	e.shade(c.B)
	e.operator(other)
}

func (e *encoder) shade(part uint8) {
	switch n := (int(part)*1000 + 127) / 255; n {
	case 0:
		e.operator("0 ")
	case 1000:
		e.operator("1 ")
	default:
		e.b = append(e.b, '.', '0'+byte(n/100), '0'+byte(n/10%10), '0'+byte(n%10), ' ')
	}
}

func (e *encoder) picture(p canvas.Picture) picture {
	if !e.last.is(p.Content) {
		e.last = newPicture(p.Content)
	}
	e.operator("q ")
	e.number(p.Area.Width)
	e.operator("0 0 ")
	e.number(p.Area.Height)
	e.point(canvas.Point{X: p.Area.X, Y: p.Area.Y + p.Area.Height})
	e.operator("cm " + e.last.name + " Do Q\n")
	return e.last
}

func (e *encoder) path(p *canvas.Path) {
	stroked := p.Paint.Width > 0
	if len(p.Points) < 2 || !stroked && !p.Paint.Filled {
		return
	}
	if p.Paint.Filled {
		e.colour(&e.fill, p.Paint.Fill, "g ", "rg ")
	}
	if stroked {
		e.pen(&p.Paint)
	}
	if len(p.Verbs) > 0 {
		e.steps(p.Verbs, p.Points)
	} else {
		e.polyline(p.Points, p.Closed)
	}
	switch {
	case stroked && p.Paint.Filled:
		e.operator("B\n")
	case stroked:
		e.operator("S\n")
	default:
		e.operator("f\n")
	}
}

func (e *encoder) pen(p *canvas.Paint) {
	e.colour(&e.stroke, p.Stroke, "G ", "RG ")
	if e.width != p.Width {
		e.width = p.Width
		e.number(p.Width)
		e.operator("w ")
	}
	if e.dash != p.Dash {
		e.dash = p.Dash
		e.operator("[")
		for i := 0; i < len(p.Dash) && p.Dash[i] > 0; i += 2 {
			e.number(p.Dash[i])
			e.number(p.Dash[i+1])
		}
		e.operator("] 0 d ")
	}
}

func (e *encoder) polyline(points []canvas.Point, closed bool) {
	e.point(points[0])
	e.operator("m ")
	for _, p := range points[1:] {
		e.point(p)
		e.operator("l ")
	}
	if closed {
		e.operator("h ")
	}
}

var verbs = [...]struct {
	points   int
	operator string
}{canvas.Move: {1, "m "}, canvas.Line: {1, "l "}, canvas.Curve: {3, "c "}, canvas.Close: {0, "h "}}

func (e *encoder) steps(steps []canvas.Verb, points []canvas.Point) {
	for _, v := range steps {
		if int(v) >= len(verbs) || verbs[v].points > len(points) || steps[0] != canvas.Move {
			e.err = errors.New("a path's steps do not match its points")
			return
		}
		for _, p := range points[:verbs[v].points] {
			e.point(p)
		}
		points = points[verbs[v].points:]
		e.operator(verbs[v].operator)
	}
}

// texts places each run by its offset from the one before, which repeats from line to line and so
// compresses well. The offsets are whole hundredths: no error gathers.
func (e *encoder) texts(texts []canvas.Text) {
	e.operator("BT\n")
	lastX, lastY, turned := 0, 0, false
	for i := range texts {
		t := &texts[i]
		if t.String == "" {
			continue
		}
		e.font(t)
		e.colour(&e.fill, t.Colour, "g ", "rg ")
		x, y := e.hundredths(t.At.X), e.hundredths(e.document.Height-t.At.Y)
		operator := "Td("
		if t.Rotated || turned {
			lastX, lastY, turned, operator = 0, 0, t.Rotated, "Tm("
			if turned {
				e.operator("0 1 -1 0 ")
			} else {
				e.operator("1 0 0 1 ")
			}
		}
		e.fixed(x - lastX)
		e.fixed(y - lastY)
		lastX, lastY = x, y
		e.operator(operator)
		e.characters(t)
		e.operator(")Tj\n")
	}
	e.operator("ET")
}

func (e *encoder) font(t *canvas.Text) {
	if !(t.Size > 0) {
		e.err = fmt.Errorf("the text %q has no size", t.String)
	}
	if e.face != t.Face || e.size != t.Size {
		e.face, e.size = t.Face, t.Size
		e.b = append(e.b, '/', 'F', '0'+byte(t.Face), ' ')
		e.number(t.Size)
		e.operator("Tf ")
	}
}

// characters writes each character as its two-byte code, which is its number in Unicode.
func (e *encoder) characters(t *canvas.Text) {
	b := e.b
	for _, r := range t.String {
		if !e.used.has(t.Face, r) && !e.used.add(t.Face, r) {
			e.err = fmt.Errorf("the font has no %#U, in %q", r, t.String)
		}
		for _, c := range [...]byte{byte(r >> 8), byte(r)} {
			switch c {
			case '(', ')', '\\':
				b = append(b, '\\', c)
			case '\r':
				b = append(b, '\\', 'r')
			default:
				b = append(b, c)
			}
		}
	}
	e.b = b
}
