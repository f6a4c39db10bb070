package read

import (
	"regexp"
	"strings"
	"time"
)

// dateLayouts are the forms of a date once its marks are spaces. A day and a month in figures stand day first.
var dateLayouts = []string{"2006 1 2", "2 1 2006", "2 January 2006", "2 Jan 2006", "January 2 2006", "Jan 2 2006"}

var (
	dateMarks = regexp.MustCompile(`[-/.,\s]+`)
	ordinal   = regexp.MustCompile(`(\d)(st|nd|rd|th)\b`)
)

// date reads a date and gives it as 2026-03-02.
func (b *Block) date(key string) string {
	values := b.List(key)
	if len(values) == 0 {
		return ""
	}
	var parts []string
	for _, v := range values {
		parts = append(parts, v.String())
	}
	typed := strings.Join(parts, ", ")
	plain := ordinal.ReplaceAllString(dateMarks.ReplaceAllString(strings.ToLower(typed), " "), "$1")
	plain = strings.TrimSpace(strings.Replace(plain, "sept ", "sep ", 1))
	for _, layout := range dateLayouts {
		if day, err := time.Parse(layout, plain); err == nil {
			return day.Format(time.DateOnly)
		}
	}
	values[0].Fail(quote(typed)+" is not a date", "write 2026-03-02, 02-03-2026 (day first) or 2 March 2026")
	return ""
}
