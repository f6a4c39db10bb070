package pdf

import (
	"fmt"
	"strings"
)

// finish writes all but the pages' content: the skeleton, mended, and then what fpdf cannot add.
func finish(out *output, d Document, p *parts, used *usage, pictures pictureSet, attachments []Packed) error {
	out.object(pageTreeObject, p.objects[pageTreeObject])
	for i := range d.Pages {
		// PDF/A wants every annotation flagged as printable.
		page := strings.ReplaceAll(p.objects[pageObject(i)], "/Subtype /Link", "/Subtype /Link /F 4")
		out.object(pageObject(i), page)
	}

	catalogue := fmt.Sprintf("<</Type /Catalog /Pages %d 0 R /Lang (en-IN)", pageTreeObject)
	catalogue += writeOutline(out, pageObject(d.Pages), p)
	subsets, err := used.subsets()
	if err != nil {
		return fmt.Errorf("embedding a font: %w", err)
	}
	fontNames := ""
	for _, font := range subsets {
		fontNames += fmt.Sprintf("/F%d %d 0 R ", font.face, font.write(out))
	}
	out.object(resourcesObject, fmt.Sprintf("<</Font <<%s>> /XObject <<%s>>>>", fontNames, pictures.write(out)))
	about := describe(d)
	info := out.object(out.reserve(), about.info())
	catalogue += about.write(out) + writeAttachments(out, attachments, about.pdfDate())
	return out.close(out.object(out.reserve(), catalogue+">>"), info)
}

// writeOutline copies the bookmarks, which are numbered from first, and returns their entries for the
// catalogue. fpdf gives each a count of zero whatever its children; here they start closed.
func writeOutline(out *output, first int, p *parts) string {
	if len(p.levels) == 0 {
		return ""
	}
	root := len(p.levels)
	children, parents := make([]int, root+1), []int{root}
	for i, level := range p.levels {
		children[parents[level]]++
		parents = append(parents[:level+1], i)
	}
	for i := range p.levels {
		count := ""
		if children[i] > 0 {
			count = fmt.Sprintf("/Count -%d", children[i])
		}
		body := strings.Replace(p.objects[first+i], "/Count 0", count, 1)
		// The title went through fpdf as hexadecimal digits, which it cannot garble.
		out.object(first+i, strings.Replace(strings.Replace(body, "(", "<", 1), ")", ">", 1))
	}
	body := strings.TrimSuffix(p.objects[first+root], ">>")
	out.object(first+root, fmt.Sprintf("%s /Count %d>>", body, children[root]))
	entries := fmt.Sprintf(" /Outlines %d 0 R", first+root)
	if len(p.levels) > 1 {
		entries += " /PageMode /UseOutlines"
	}
	return entries
}
