package prose

import (
	"html"
	"strings"

	"github.com/steelcalc/steelcalc/report/internal/mathset"
)

// HTML gives the text escaped, with its mathematics as MathML.
func (t Text) HTML() string {
	var out strings.Builder
	rest := t.text
	for t.maths {
		before, opened, _ := strings.Cut(rest, "$")
		source, after, closed := strings.Cut(opened, "$")
		if !closed {
			break
		}
		sides := strings.Split(source, " = ")
		for i, side := range sides {
			if n := parse(side); n != nil {
				sides[i] = mathset.InlineMathML(n)
			} else {
				sides[i] = html.EscapeString(polish(side))
			}
		}
		out.WriteString(html.EscapeString(before) + strings.Join(sides, " = "))
		rest = after
	}
	return out.String() + html.EscapeString(rest)
}
