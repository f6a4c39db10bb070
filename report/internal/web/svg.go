package web

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/figure"
)

// room is the most that a figure of each width takes, in points.
var room = [...][2]float64{record.Narrow: {115, 115}, record.Medium: {230, 150}, record.Wide: {490, 210}}

// bodySize is the size of the text, in points, beside which a figure is drawn. On a screen both grow alike.
const bodySize = 9.5

var faceClasses = [...]string{
	fonts.Serif: "serif", fonts.SerifItalic: "serif italic", fonts.SerifBold: "serif bold",
	fonts.Sans: "sans", fonts.SansBold: "sans bold", fonts.Math: "serif",
}

func svg(f *record.Figure) template.HTML {
	box := figure.Draw(*f, room[f.Width][0], room[f.Width][1])
	var out strings.Builder
	fmt.Fprintf(&out, `<svg role="img" aria-label="%s" viewBox="0 0 %s %s" style="width:%srem">`,
		html.EscapeString(record.Plain(f.Caption, false)), number(box.Width), number(box.Height), number(box.Width/bodySize))
	for i := range box.Paths {
		writePath(&out, &box.Paths[i])
	}
	for _, t := range box.Texts {
		place := `x="` + number(t.At.X) + `" y="` + number(t.At.Y) + `"`
		if t.Rotated {
			place = `transform="translate(` + pair(t.At) + `)rotate(-90)"`
		}
		fmt.Fprintf(&out, `<text %s class="%s" font-size="%s" fill="%s">%s</text>`,
			place, faceClasses[t.Face], number(t.Size), colour(t.Colour), html.EscapeString(t.String))
	}
	return template.HTML(out.String() + "</svg>")
}

func number(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100, 'f', -1, 64) }

func pair(p canvas.Point) string { return number(p.X) + " " + number(p.Y) }

func colour(c canvas.Colour) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

var commands = [...]struct {
	letter string
	points int
}{canvas.Move: {"M", 1}, canvas.Line: {"L", 1}, canvas.Curve: {"C", 3}, canvas.Close: {"Z", 0}}

func writePath(out *strings.Builder, p *canvas.Path) {
	out.WriteString(`<path d="`)
	command := func(letter string, points []canvas.Point) {
		out.WriteString(letter)
		for _, point := range points {
			out.WriteString(pair(point) + " ")
		}
	}
	points := p.Points
	for _, verb := range p.Verbs {
		command(commands[verb].letter, points[:commands[verb].points])
		points = points[commands[verb].points:]
	}
	if len(p.Verbs) == 0 {
		command("M", points) // the pairs after the first are lines
		if p.Closed {
			command("Z", nil)
		}
	}
	out.WriteByte('"')
	if p.Paint.Filled {
		fmt.Fprintf(out, ` fill="%s"`, colour(p.Paint.Fill))
	}
	if p.Paint.Width > 0 {
		fmt.Fprintf(out, ` stroke="%s" stroke-width="%s"`, colour(p.Paint.Stroke), number(p.Paint.Width))
	}
	if dash := p.Paint.Dash; dash[0] > 0 {
		fmt.Fprintf(out, ` stroke-dasharray="%s"`, strings.TrimSuffix(strings.Trim(fmt.Sprint(dash), "[]"), " 0 0"))
	}
	out.WriteString("/>")
}
