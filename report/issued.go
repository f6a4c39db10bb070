package report

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/report/internal/pdf"
)

// The most that a PDF's attachments may unpack to.
const (
	maxSources = 128 << 20 // twice what the compiler takes
	maxResults = 1 << 30
	maxRecipe  = 1 << 20
)

// ErrAltered is among the causes of an error from ReadPDF when the file was once a report.
var ErrAltered = pdf.ErrAltered

// Issued is a PDF report, read back.
type Issued struct {
	// Sources holds the main file first. The names are whatever the PDF holds, and are not safe as paths.
	Sources []design.Source
	// Options are those with which PDF writes the same report again.
	Options Options
	// Appended counts the bytes after the report's end, such as a signature adds.
	Appended int
	// Intact is whether the report matches the hash that it carries. That shows damage and careless
	// editing. Anybody can compute the hash anew, so only building the report again proves it.
	Intact bool

	file pdf.File
}

// ReadPDF reads what a report carries. Nothing that was appended to the report is looked at.
func ReadPDF(data []byte) (*Issued, error) {
	file, err := pdf.Read(data)
	if err != nil {
		return nil, err
	}
	p := &Issued{Appended: len(data) - file.End, Intact: file.Intact, file: file}
	sources, err := file.Unpack(pdf.Source, maxSources)
	if err != nil {
		return nil, err
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%w: it has no source", pdf.ErrDamaged)
	}
	for _, a := range sources {
		p.Sources = append(p.Sources, design.Source{Name: a.Description, Content: a.Content})
	}
	var made recipe
	if err := p.read(recipeName, maxRecipe, func(r io.Reader) error { return json.NewDecoder(r).Decode(&made) }); err != nil {
		return nil, err
	}
	p.Options = Options{Version: made.Version, Summary: made.Summary, processor: made.Processor}
	if _, marked := file.Find(sinceName); marked {
		if p.Options.Since, err = p.results(sinceName); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p *Issued) read(name string, limit int64, use func(io.Reader) error) error {
	attachment, found := p.file.Find(name)
	if !found {
		return fmt.Errorf("%w: %s is missing", pdf.ErrDamaged, name)
	}
	content, err := attachment.Open(limit)
	if err != nil {
		return err
	}
	if err := use(content); err != nil {
		return fmt.Errorf("%w: %s cannot be read: %w", pdf.ErrDamaged, name, err)
	}
	return nil
}

func (p *Issued) results(name string) (results *Results, err error) {
	err = p.read(name, maxResults, func(r io.Reader) error {
		results, err = ReadResults(r)
		return err
	})
	return results, err
}

// Results gives the results as they were issued.
func (p *Issued) Results() (*Results, error) { return p.results(resultsName) }

// Processor names the kind of processor that made the report, and says whether this program is for that kind.
func (p *Issued) Processor() (name string, ours bool) {
	return p.Options.processor, p.Options.processor == processor()
}

// Unlike lists the pages, counting from 1, and the attachments in which two reports differ.
func (p *Issued) Unlike(other *Issued) (pages []int, attachments []string) {
	a, b := p.file.Pages, other.file.Pages
	for i := range max(len(a), len(b)) {
		if i >= min(len(a), len(b)) || string(a[i]) != string(b[i]) {
			pages = append(pages, i+1)
		}
	}
	theirs := map[string]pdf.Packed{}
	for _, attachment := range other.file.Attachments {
		theirs[attachment.Name] = attachment
	}
	for _, attachment := range p.file.Attachments {
		if !attachment.Same(theirs[attachment.Name]) {
			attachments = append(attachments, attachment.Name)
		}
	}
	return pages, attachments
}
