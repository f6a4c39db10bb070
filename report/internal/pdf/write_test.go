package pdf

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

func sample() Document {
	var logo bytes.Buffer
	_ = png.Encode(&logo, image.NewNRGBA(image.Rect(0, 0, 3, 2))) // wholly transparent
	return Document{
		Width: 595, Height: 842, Pages: 3, Title: "Roof <&> (é) 𝑥", Author: "A. B.", Producer: "steelcalc 1", Date: "2026-03-02",
		Bookmarks: []canvas.Bookmark{{Title: "Tie (β)"}, {Title: "Bolts", Level: 1, To: canvas.Target{Page: 2, Y: 50}}},
		Printer: printer(func(i int) (page canvas.Page) {
			page.Texts = []canvas.Text{
				{At: canvas.Point{X: 50, Y: 50}, String: `Sheet (γ\) ` + strconv.Itoa(i+1), Size: 10},
				{At: canvas.Point{X: 50, Y: 90}, String: "≤", Size: 10, Face: fonts.Math, Rotated: true},
			}
			page.Line(canvas.Point{}, canvas.Point{X: 9, Y: 9}, 1, canvas.Red)
			page.Links = []canvas.Link{{Area: canvas.Rectangle{Width: 9, Height: 9}, To: canvas.Target{Page: 2}}}
			page.Pictures = []canvas.Picture{{Area: canvas.Rectangle{Width: 9, Height: 9}, Content: logo.Bytes()}}
			return page
		}),
		Attachments: []Attachment{
			{Name: "toit é.steel", MIME: "text/plain", Description: "../toit é.steel", Relationship: Source, Content: []byte("endstream\nendobj\n%%EOF\n")},
			{Name: "empty.steel", MIME: "text/plain", Relationship: Source, Content: []byte{}},
			{Name: "a.json", MIME: "application/json", Relationship: Data, Content: []byte("{}")},
		},
	}
}

func written(t testing.TB, d Document) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, d); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func objectsOf(t *testing.T, data []byte) (objects []rawObject) {
	t.Helper()
	for rest := data[len(header):]; !bytes.HasPrefix(rest, []byte(beginTable)); {
		object, after, ok := cutObject(rest)
		if !ok {
			t.Fatalf("no object at %.40q", rest)
		}
		objects, rest = append(objects, object), after
	}
	return objects
}

// Each rule is for the objects that hold a mark: how many there are, and what else they must hold.
// The numbers are clauses of ISO 19005-3.
func TestObjectsFollowPDFA(t *testing.T) {
	objects := objectsOf(t, written(t, sample()))
	for _, rule := range []struct {
		name, mark string
		count      int
		patterns   []string
	}{
		{"6.1.7, 6.2, 6.5: forbidden features", `/(LZWDecode|Crypt|FFilter|JavaScript|Launch|AA|DeviceCMYK|SMask|TR|OPI|Interpolate)\b`, 0, nil},
		{"6.2.3, 6.6.2, 6.8: catalogue", "/Type /Catalog", 1, []string{`/S /GTS_PDFA1 .*/DestOutputProfile \d+ 0 R`, `/Metadata \d+ 0 R`,
			`/AF \[(\d+ 0 R ){3}\]`, `/EmbeddedFiles <</Names \[(<\w+> \d+ 0 R ){3}\]`}},
		{"6.2.2: pages name their resources", `/Type /Page\b`, 3, []string{`/Resources 2 0 R`}},
		{"6.3.2: links are printable", "/Subtype /Link", 3, []string{`/Subtype /Link /F 4 `}},
		{"6.2.11.4: fonts are embedded", "/Type /FontDescriptor", 2, []string{`/FontFile2 \d+ 0 R`, `/FontName /[A-Z]{6}\+`}},
		{"6.2.11.3: codes map to glyphs", "/Subtype /CIDFontType2", 2, []string{`/CIDToGIDMap \d+ 0 R`, `/CIDSystemInfo`, `/W \[`}},
		{"6.2.11.7: codes map to text", "/Subtype /Type0", 2, []string{`/ToUnicode \d+ 0 R`, `/Encoding /Identity-H`}},
		{"6.2.4: pictures suit the output intent", "/Subtype /Image", 1, []string{`/DeviceRGB`}},
		{"6.6.2: metadata is not filtered", "/Type /Metadata", 1, []string{`^\d+ /Type /Metadata /Subtype /XML$`}},
		{"6.8: files have a type and a date", `/Type /EmbeddedFile\b`, 3, []string{`/Subtype /\w+#2F\w+`, `/ModDate \(D:20260302`}},
		{"6.8: files have names and a relationship", "/Type /Filespec", 3, []string{`/F <\w+> /UF <\w+>`, `/AFRelationship /(Source|Data)`}},
	} {
		count := 0
		for _, object := range objects {
			if !regexp.MustCompile(rule.mark).Match(object.dictionary) {
				continue
			}
			count++
			for _, pattern := range rule.patterns {
				if !regexp.MustCompile(pattern).Match(object.dictionary) {
					t.Errorf("%s: no %s in %s", rule.name, pattern, object.dictionary)
				}
			}
		}
		if count != rule.count {
			t.Errorf("%s: %d objects, want %d", rule.name, count, rule.count)
		}
	}
}

func TestTheFileIsFramedAsPDFAWants(t *testing.T) {
	data := written(t, sample())
	if !bytes.HasPrefix(data, []byte("%PDF-1.7\n%")) || min(data[10], data[11], data[12], data[13]) < 128 {
		t.Errorf("6.1.2: the header is %q", data[:15])
	}
	trailer := regexp.MustCompile(`trailer\n<</Size \d+ /Root \d+ 0 R /Info \d+ 0 R /ID \[<\w{32}> <\w{32}>\]>>\nstartxref\n(\d+)\n%%EOF\n$`).FindSubmatch(data)
	if trailer == nil {
		t.Fatalf("6.1.3: the file ends %q", data[len(data)-200:])
	}
	table, _ := strconv.Atoi(string(trailer[1]))
	entries := regexp.MustCompile(`(\d{10}) 00000 n \n`).FindAllSubmatch(data[table:], -1)
	if len(entries) != len(objectsOf(t, data)) {
		t.Errorf("the table has %d entries", len(entries))
	}
	for i, entry := range entries {
		if at, _ := strconv.Atoi(string(entry[1])); !bytes.HasPrefix(data[at-1:], []byte("\n"+strconv.Itoa(i+1)+" 0 obj\n")) {
			t.Errorf("6.1.9: object %d is not at %d", i+1, at)
		}
	}
	for _, object := range objectsOf(t, data) {
		if object.stream != nil && !bytes.HasPrefix(object.dictionary, []byte(strconv.Itoa(len(object.stream))+" ")) {
			t.Errorf("6.1.7: a stream of %d bytes has the length %.10s", len(object.stream), object.dictionary)
		}
	}
	if string(sRGB[12:20]) != "mntrRGB " || sRGB[8] > 4 {
		t.Errorf("6.2.3: the profile is %q, version %d", sRGB[12:20], sRGB[8])
	}
}

func TestTheMetadataNamesTheStandardAndAgreesWithTheInformation(t *testing.T) {
	d := sample()
	var xmp struct {
		Part        string `xml:"RDF>Description>part"`
		Conformance string `xml:"RDF>Description>conformance"`
		Title       string `xml:"RDF>Description>title>Alt>li"`
		Created     string `xml:"RDF>Description>CreateDate"`
	}
	if err := xml.Unmarshal(describe(d).xmp(), &xmp); err != nil {
		t.Fatal(err)
	}
	if xmp.Part+xmp.Conformance != "3B" || xmp.Title != d.Title || xmp.Created != "2026-03-02T00:00:00Z" {
		t.Errorf("got %+v", xmp)
	}
	if data := written(t, d); !bytes.Contains(data, []byte("/Title "+textString(d.Title))) || !bytes.Contains(data, []byte("/CreationDate (D:20260302000000Z)")) {
		t.Error("the information lacks the title or the date")
	}
}

func TestOtherProgramsReadIt(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sample.pdf")
	if err := os.WriteFile(path, written(t, sample()), 0o666); err != nil {
		t.Fatal(err)
	}
	for want, command := range map[string][]string{
		"No syntax or stream encoding errors": {"qpdf", "--check", path},
		`"destpageposfrom1": 3`:               {"qpdf", "--json", "--json-key=outlines", path},
		"endstream\nendobj\n%%EOF\n":          {"qpdf", "--show-attachment=toit é.steel", path},
		`Sheet (γ\) 3`:                        {"pdftotext", path, "-"},
		"Roof <&> (é) 𝑥":                      {"pdfinfo", path},
	} {
		t.Run(command[0], func(t *testing.T) {
			if _, err := exec.LookPath(command[0]); err != nil {
				t.Skip(err)
			}
			if out, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil || !strings.Contains(string(out), want) {
				t.Errorf("%v: %v; no %q in\n%s", command, err, want, out)
			}
		})
	}
}

func TestTheBytesDoNotDependOnTheCores(t *testing.T) {
	d := sample()
	d.Pages = 100
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := written(t, d)
	runtime.GOMAXPROCS(5)
	if !bytes.Equal(one, written(t, d)) {
		t.Error("one core and five give different files")
	}
}

func TestWhatWouldBreakTheRulesIsRefused(t *testing.T) {
	text := func(text canvas.Text) func(*Document) {
		return func(d *Document) {
			d.Printer = printer(func(int) canvas.Page { return canvas.Page{Canvas: canvas.Canvas{Texts: []canvas.Text{text}}} })
		}
	}
	for want, spoil := range map[string]func(*Document){
		"the font has no": text(canvas.Text{String: "क", Size: 9}), // 6.2.11.8
		"no place":        text(canvas.Text{String: "a", Size: 9, At: canvas.Point{X: math.NaN()}}),
		"cannot be":       func(d *Document) { d.Width = 20000 }, // 6.1.13
		"leads outside":   func(d *Document) { d.Pages = 2 },
		"name of its own": func(d *Document) { d.Attachments[1].Name = "a.json" },
		"no room":         func(d *Document) { d.Attachments[0].Stream = func(io.Writer) error { return errors.New("no room") } },
	} {
		d := sample()
		spoil(&d)
		if err := Write(io.Discard, d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func printer(page func(int) canvas.Page) func() func(int) canvas.Page {
	return func() func(int) canvas.Page { return page }
}
