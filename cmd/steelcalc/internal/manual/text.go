package manual

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/compiler/schema"
)

const textWidth = 100

// Text is the help on one block, for a terminal.
func Text(b *schema.Block) string {
	text := Usage(b) + "\n\n" + wrap(b.Help, "")
	if len(b.Properties) > 0 {
		text += "\nProperties:\n" + properties(b)
	}
	if b.Find("load") != nil {
		text += "\n" + wrap(loadCases(), "")
	}
	if b.Example != "" {
		text += "\nExample:\n"
		for line := range strings.Lines(formatted(b.Example)) {
			text += strings.TrimRight("  "+line, " \n") + "\n"
		}
	}
	return text
}

func loadCases() string {
	return "CASE is one of " + strings.Join(schema.LoadCases(), ", ") + ". Lines of one case add up. " +
		"Alternatives such as wind_left and wind_uplift never act together."
}

func properties(b *schema.Block) string {
	width := 0
	for i := range b.Properties {
		width = max(width, len(Head(&b.Properties[i])))
	}
	var text strings.Builder
	indent := strings.Repeat(" ", width+4)
	for i := range b.Properties {
		p := &b.Properties[i]
		facts := Facts(p)
		if p.Block != nil {
			facts += "; see steelcalc help " + p.Block.Key
		}
		entry := wrap(p.Help, indent) + wrap("["+facts+"]", indent)
		fmt.Fprintf(&text, "  %-*s  %s", width, Head(p), strings.TrimLeft(entry, " "))
	}
	return text.String()
}

// wrap breaks a paragraph into indented lines.
func wrap(paragraph, indent string) string {
	var text strings.Builder
	line := indent
	for word := range strings.FieldsSeq(paragraph) {
		if line != indent && utf8.RuneCountInString(line+word) > textWidth {
			text.WriteString(strings.TrimRight(line, " ") + "\n")
			line = indent
		}
		line += word + " "
	}
	return text.String() + strings.TrimRight(line, " ") + "\n"
}
