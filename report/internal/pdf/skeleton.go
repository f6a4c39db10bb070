package pdf

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// fpdf numbers its objects in this order: the page tree, the resources, each page and its content, the
// bookmarks and their root, the document information, the catalogue.
const (
	pageTreeObject  = 1
	resourcesObject = 2
)

func pageObject(page int) int    { return 3 + 2*page }
func contentObject(page int) int { return 4 + 2*page }

// skeleton is the document as fpdf builds it, with blank pages.
type skeleton struct{ pdf *fpdf.Fpdf }

// parts is a skeleton taken apart.
type parts struct {
	objects []string // by number
	levels  []int    // of the bookmarks
}

func newSkeleton(d Document) skeleton {
	f := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: d.Width, Ht: d.Height}})
	f.SetCatalogSort(true)
	f.SetCompression(false)
	f.SetAutoPageBreak(false, 0)
	return skeleton{f}
}

func (s skeleton) addPage(links []canvas.Link) {
	s.pdf.AddPage()
	for _, link := range links {
		target := s.pdf.AddLink()
		s.pdf.SetLink(target, max(link.To.Y, 0), link.To.Page+1)
		s.pdf.Link(link.Area.X, link.Area.Y, link.Area.Width, link.Area.Height, target)
	}
}

// addBookmarks returns their levels, none more than one below the last.
func (s skeleton) addBookmarks(bookmarks []canvas.Bookmark) []int {
	levels, level := make([]int, len(bookmarks)), -1
	last := s.pdf.PageNo()
	for i, b := range bookmarks {
		level = max(0, min(b.Level, level+1))
		levels[i] = level
		s.pdf.SetPage(b.To.Page + 1)
		s.pdf.Bookmark(hexText(b.Title), level, max(b.To.Y, 0))
	}
	s.pdf.SetPage(last)
	return levels
}

func (s skeleton) build(bookmarks []canvas.Bookmark) (*parts, error) {
	p := &parts{levels: s.addBookmarks(bookmarks)}
	var file strings.Builder
	if err := s.pdf.Output(&file); err != nil {
		return nil, fmt.Errorf("building the PDF: %w", err)
	}
	p.objects = splitObjects(file.String())

	expected := pageObject(s.pdf.PageCount()) + 2
	if len(bookmarks) > 0 {
		expected += len(bookmarks) + 1
	}
	if len(p.objects) != expected {
		return nil, errors.New("internal error: fpdf's objects are not in the order expected")
	}
	return p, nil
}

// splitObjects returns the bodies of the objects in a file of fpdf's, by number.
func splitObjects(file string) []string {
	table := strings.LastIndex(file, "\n"+beginTable) + 1
	starts := []int{0}
	for line := range strings.Lines(file[table:]) {
		if digits, inUse := strings.CutSuffix(line, " 00000 n \n"); inUse {
			start, _ := strconv.Atoi(digits)
			starts = append(starts, start)
		}
	}
	ends := append(slices.Sorted(slices.Values(starts)), table)
	objects := make([]string, len(starts))
	for number, start := range starts {
		i, _ := slices.BinarySearch(ends, start)
		_, body, _ := strings.Cut(file[start:ends[i+1]], beginObject)
		objects[number] = strings.TrimSuffix(body, endObject)
	}
	return objects
}
