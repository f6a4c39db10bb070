package read

import (
	"cmp"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
)

// Inputs lists what has been read of a nested block that is an item in its own right, such as a group
// of bars. They are then left out of the inputs of the block round it.
func (b *Block) Inputs() []design.Input {
	b.apart = true
	return b.appendInputs(nil, "")
}

// appendInputs lists what has been read, in the order of the schema, so that the order of the source does not matter.
func (b *Block) appendInputs(inputs []design.Input, prefix string) []design.Input {
	for i := range b.spec.Properties {
		p := &b.spec.Properties[i]
		for _, l := range b.lines {
			switch {
			case l.property != p || !l.read || p.Label == "" && l.Body == nil:
			case l.Body == nil:
				inputs = append(inputs, l.input(prefix))
			case !l.Body.apart:
				inputs = l.Body.appendInputs(inputs, prefix+l.key()+".")
			}
		}
	}
	return inputs
}

func (b *Block) countLines() int {
	n := len(b.lines)
	for _, l := range b.lines {
		if l.Body != nil {
			n += l.Body.countLines() - 1
		}
	}
	return n
}

func (l *Line) key() string {
	if l.property.Qualifier == schema.NoQualifier {
		return l.property.Key
	}
	return l.property.Key + " " + l.qualifier()
}

func (l *Line) input(prefix string) design.Input {
	input := design.Input{Key: prefix + l.key(), Label: l.label(), Value: l.text(), Span: l.Span}
	if l.statement == nil {
		input.Origin = design.Assumed
	} else if l.block.spec == permissibleSchema {
		input.Origin = design.Overridden
	}
	return input
}

func (l *Line) label() string {
	switch p := l.property; {
	case p.Qualifier == schema.Name:
		return p.Label + " " + l.Name.Text
	case p.Qualifier == schema.NoQualifier:
		return p.Label
	case p.Key != "load":
		return p.Label + ", " + strings.ReplaceAll(l.Case.String(), "_", " ")
	}
	kind := l.Case.Kind.String()
	label := strings.ToUpper(kind[:1]) + kind[1:] + " load"
	if l.Case.Variant != "" {
		label += ", " + strings.ReplaceAll(l.Case.Variant, "_", " ")
	}
	return label
}

func (l *Line) text() string {
	texts := make([]string, len(l.Values))
	for i, v := range l.Values {
		if l.shown != nil {
			texts[i] = l.shown[i]
		}
		texts[i] = cmp.Or(texts[i], v.source.String())
	}
	text := strings.Join(texts, ", ")
	if l.property.Type == schema.Word {
		text = strings.ReplaceAll(text, "_", " ")
	}
	if len(l.worked) > 0 {
		text += " (" + strings.Join(l.worked, ", ") + ")"
	}
	return text
}
