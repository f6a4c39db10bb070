package pdf

import (
	_ "embed"
	"fmt"
	"html"
	"strings"
	"time"
	"unicode"
)

// The International Color Consortium's sRGB profile; sRGB2014.LICENSE has its terms.
//
//go:embed sRGB2014.icc
var sRGB []byte

// description is what a file says about itself. PDF/A wants it twice, and the two must agree.
type description struct {
	title, author, subject, producer string
	date                             time.Time // zero for none
}

func describe(d Document) description {
	date, _ := time.Parse(time.DateOnly, d.Date)
	return description{oneLine(d.Title), oneLine(d.Author), oneLine(d.Subject), oneLine(d.Producer), date}
}

// oneLine puts spaces for the characters that XML cannot hold, or would not give back unchanged.
func oneLine(s string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, s))
}

func (d description) pdfDate() string {
	if d.date.IsZero() {
		return ""
	}
	return d.date.Format("(D:20060102150405Z)")
}

// property is a fact under its name in the information dictionary, and its form in XMP.
type property struct{ key, form, value string }

func (d description) properties() []property {
	const alternatives = `<rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt>`
	var given []property
	for _, p := range []property{
		{"Producer", "<pdf:Producer>%s</pdf:Producer>", d.producer},
		{"Title", "<dc:title>" + alternatives + "</dc:title>", d.title},
		{"Author", "<dc:creator><rdf:Seq><rdf:li>%s</rdf:li></rdf:Seq></dc:creator>", d.author},
		{"Subject", "<dc:description>" + alternatives + "</dc:description>", d.subject},
	} {
		if p.value != "" {
			given = append(given, p)
		}
	}
	return given
}

func (d description) info() string {
	entries := ""
	for _, p := range d.properties() {
		entries += name(p.key) + " " + textString(p.value) + " "
	}
	if date := d.pdfDate(); date != "" {
		entries += "/CreationDate " + date + " /ModDate " + date
	}
	return "<<" + entries + ">>"
}

func (d description) xmp() []byte {
	b := []byte("<?xpacket begin=\"\uFEFF\"" + ` id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/">
<pdfaid:part>3</pdfaid:part>
<pdfaid:conformance>B</pdfaid:conformance>
`)
	for _, p := range d.properties() {
		b = fmt.Appendf(b, p.form+"\n", html.EscapeString(p.value))
	}
	if !d.date.IsZero() {
		date := d.date.Format(time.RFC3339)
		b = fmt.Appendf(b, "<xmp:CreateDate>%s</xmp:CreateDate>\n<xmp:ModifyDate>%s</xmp:ModifyDate>\n", date, date)
	}
	return append(b, "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"w\"?>"...)
}

// write writes the XMP and the output intent, and returns their entries for the catalogue.
func (d description) write(out *output) string {
	metadata := out.stream(out.reserve(), "/Type /Metadata /Subtype /XML", d.xmp())
	profile := out.stream(out.reserve(), flate+" /N 3", compress(sRGB))
	entries := fmt.Sprintf(" /Metadata %d 0 R /OutputIntents [<</Type /OutputIntent /S /GTS_PDFA1"+
		" /OutputConditionIdentifier (sRGB IEC61966-2.1) /DestOutputProfile %d 0 R>>]", metadata, profile)
	if d.title != "" {
		entries += " /ViewerPreferences <</DisplayDocTitle true>>"
	}
	return entries
}
