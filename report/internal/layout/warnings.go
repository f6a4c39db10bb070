package layout

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/internal/textfile"
	"github.com/steelcalc/steelcalc/report/internal/pdf"
)

// Warnings tells of each character that the fonts cannot set, and of a logo that cannot be read.
func (s *Sheets) Warnings() diag.List {
	var list diag.List
	project := s.report.Project
	if project.Logo != nil {
		if _, _, err := pdf.PictureSize(project.Logo.Content); err != nil {
			list = append(list, diag.Diagnostic{Span: project.Span, Warning: true,
				Message: fmt.Sprintf("the logo %s is left out: %v", project.Logo.Name, err), Hint: "give a PNG or JPEG picture"})
		}
	}
	missing := map[rune]diag.Span{}
	note := func(characters []rune, span diag.Span) {
		for _, r := range characters {
			if _, known := missing[r]; !known {
				missing[r] = span
			}
		}
	}
	note(s.frame.fixed.Missing, project.Span)
	for _, p := range slices.Concat(s.parts[s.front:], s.parts[:s.front]) {
		if p.Item != nil {
			note(p.missing, p.Item.Span)
		}
	}
	for _, p := range s.parts {
		note(p.missing, project.Span)
	}
	if len(missing) > 0 {
		list = append(list, s.locate(missing)...)
	}
	return list.Sorted()
}

// locate warns at each line of a text source that holds missing characters outside a comment. One that
// is on no such line is reported at the place that comes with it.
func (s *Sheets) locate(missing map[rune]diag.Span) (list diag.List) {
	found := map[rune]bool{}
	for _, source := range s.report.Sources {
		name := strings.ToLower(source.Name)
		if logo := s.report.Project.Logo; logo != nil && logo.Name == source.Name || strings.HasSuffix(name, ".xlsx") {
			continue
		}
		for i, line := range strings.Split(textfile.Decode(source.Content), "\n") {
			if !strings.HasSuffix(name, ".csv") {
				line = uncommented(line)
			}
			span := diag.Span{File: source.Name, Line: i + 1, Length: 1}
			var characters []rune
			for at, r := range line {
				if _, lacking := missing[r]; lacking && !slices.Contains(characters, r) {
					if characters, found[r] = append(characters, r), true; span.Column == 0 {
						span.Column = utf8.RuneCountInString(line[:at]) + 1
					}
				}
			}
			if characters != nil {
				list = append(list, unsettable(characters, span))
			}
		}
	}
	for r, span := range missing {
		if !found[r] {
			list = append(list, unsettable([]rune{r}, span))
		}
	}
	return list
}

func uncommented(line string) string {
	quoted, escaped := false, false
	for i, r := range line {
		if r == '#' && !quoted {
			return line[:i]
		}
		quoted = quoted != (r == '"' && !escaped)
		escaped = r == '\\' && !escaped
	}
	return line
}

func unsettable(characters []rune, span diag.Span) diag.Diagnostic {
	names := make([]string, len(characters))
	for i, r := range characters {
		if names[i] = fmt.Sprintf("%U", r); unicode.IsGraphic(r) {
			names[i] = fmt.Sprintf("%c (%U)", r, r)
		}
	}
	return diag.Diagnostic{Span: span, Warning: true, Message: "the report's fonts cannot set " + strings.Join(names, ", "),
		Hint: fmt.Sprintf("each is printed as its number, such as [%U]; the fonts cover Latin, Greek and common signs", characters[0])}
}
