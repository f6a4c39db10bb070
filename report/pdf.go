package report

import (
	"io"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/layout"
	"github.com/steelcalc/steelcalc/report/internal/pdf"
)

// PDF writes the typeset report. The list holds warnings, such as for a character that the fonts lack.
func PDF(w io.Writer, r *record.Record, o Options) (diag.List, error) {
	c := o.content(r)
	sheets, err := layout.Set(c)
	if err != nil {
		return nil, err
	}
	return sheets.Warnings(), pdf.Write(w, pdf.Document{
		Width: sheets.Width, Height: sheets.Height, Pages: sheets.Count(), Printer: sheets.Printer, Bookmarks: sheets.Bookmarks(),
		Title: c.Title(), Author: r.Project.PreparedBy, Subject: content.Subject, Producer: c.Program(), Date: c.Date(),
		Attachments: attachments(r, o),
	})
}
