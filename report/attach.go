package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"path"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/pdf"
)

// The attachments that are not sources.
const (
	resultsName = "results.json"
	recipeName  = "build.json"
	sinceName   = "since.json"
)

// recipe is what, beside the sources and the earlier results, decides a report's bytes.
type recipe struct {
	Version string `json:"version"`
	Summary bool   `json:"summary"`
	// Processor is recorded because some round a product and a sum as one, which can move a mark on the page.
	Processor string `json:"processor"`
}

// processor names the instructions that this program was compiled to: "arm64", "amd64", "amd64 v3".
func processor() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "GOAMD64" && setting.Value >= "v3" {
				return runtime.GOARCH + " " + setting.Value
			}
		}
	}
	return runtime.GOARCH
}

// attachments lists all that a PDF carries so that it can be built again. A source goes under its bare
// name, which any viewer can save, with its path as its description.
func attachments(r *record.Record, o Options) []pdf.Attachment {
	var list []pdf.Attachment
	taken := map[string]bool{resultsName: true, recipeName: true, sinceName: true}
	for i, source := range r.Sources {
		name := strings.ToValidUTF8(path.Base(source.Name), "_")
		for taken[strings.ToLower(name)] {
			name = fmt.Sprintf("%d-%s", i+1, name)
		}
		taken[strings.ToLower(name)] = true
		list = append(list, pdf.Attachment{
			Name: name, Description: source.Name, Relationship: pdf.Source, Content: source.Content,
			MIME: cmp.Or(mediaTypes[strings.ToLower(path.Ext(name))], "text/plain"),
		})
	}
	add := func(name, description string, relationship pdf.Relationship, write func(io.Writer) error) {
		list = append(list, pdf.Attachment{
			Name: name, Description: description, Relationship: relationship, MIME: "application/json", Stream: write,
		})
	}
	add(resultsName, "The results and every step", pdf.Data, func(w io.Writer) error { return JSON(w, r) })
	add(recipeName, "The program's version and options", pdf.Supplement, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(recipe{o.Version, o.Summary, cmp.Or(o.processor, processor())})
	})
	if o.Since != nil {
		add(sinceName, "The earlier results, against which changes are marked", pdf.Supplement, o.Since.snapshot.Write)
	}
	return list
}

// mediaTypes is used in place of package mime, whose answers depend on the machine.
var mediaTypes = map[string]string{
	".csv": "text/csv", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
