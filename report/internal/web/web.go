// Package web writes a report as one HTML page that needs nothing else: no script, and no other file.
package web

import (
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

//go:embed *.html
var templates embed.FS

//go:embed style.css
var style string

var page = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(functions).ParseFS(templates, "*.html"))
})

// Write writes the page.
func Write(w io.Writer, r *content.Report) error { return page().ExecuteTemplate(w, "page", r) }

// styleSheet holds the PDF's own fonts, so that a figure's text has the widths that it was placed by.
var styleSheet = sync.OnceValue(func() template.CSS {
	var css strings.Builder
	face := func(family, variant string, font []byte) {
		fmt.Fprintf(&css, "@font-face{font-family:%q;%ssrc:url(%s)}\n", family, variant, dataURL("font/ttf", font))
	}
	face("Report Serif", "", fonts.Serif.TrueType())
	face("Report Serif", "font-style:italic;", fonts.SerifItalic.TrueType())
	face("Report Serif", "font-weight:bold;", fonts.SerifBold.TrueType())
	face("Report Sans", "", fonts.Sans.TrueType())
	face("Report Sans", "font-weight:bold;", fonts.SansBold.TrueType())
	face("Report Signs", "", fonts.Math.TrueType())
	face("Report Fences", "", fonts.Fences())
	return template.CSS(css.String() + style)
})

func dataURL(mediaType string, content []byte) string {
	return "data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(content)
}

// picture gives the address of a PNG or JPEG picture, and nothing for any other file.
func picture(content []byte) template.URL {
	if kind := http.DetectContentType(content); kind == "image/png" || kind == "image/jpeg" {
		return template.URL(dataURL(kind, content))
	}
	return ""
}
