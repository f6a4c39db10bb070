// Package pdf writes placed pages as a PDF built to the rules of PDF/A-3b, and reads such a file back.
//
// fpdf builds the document's skeleton: the page tree, links, outline and font subsets. It keeps every
// page in memory and compresses them on one core, so the pages' content is encoded here instead and
// written out as it is made. A finishing pass then copies the skeleton, mending it, and adds what PDF/A
// needs and fpdf lacks.
package pdf

import (
	"io"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// Document is everything that goes into a PDF. The same Document always gives the same bytes.
type Document struct {
	Width, Height float64 // of every page, in points
	Pages         int
	// Printer gives a function that makes page i, counting from 0. Each core takes its own, and has done
	// with one page before it asks for the next.
	Printer   func() func(i int) canvas.Page
	Bookmarks []canvas.Bookmark

	Title, Author, Subject, Producer string
	// Date is the date that the source gives. It is recorded if it has the form 2006-01-02.
	Date string

	Attachments []Attachment
}

// Attachment is a file carried inside the PDF.
type Attachment struct {
	Name         string // unique in the document
	MIME         string // "text/plain"
	Description  string
	Relationship Relationship
	Content      []byte
	// Stream, if set, writes the content in place of Content, while the pages are being made.
	Stream func(io.Writer) error
}

// Relationship is what an attachment is to the document.
type Relationship string

// The relationships of PDF/A-3.
const (
	Source      Relationship = "Source"
	Data        Relationship = "Data"
	Supplement  Relationship = "Supplement"
	Unspecified Relationship = "Unspecified"
)
