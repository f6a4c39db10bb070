package web

import (
	"fmt"
	"html/template"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/content"
	"github.com/steelcalc/steelcalc/report/internal/mathset"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

// functions is what the templates may call. Those that give markup escape all the text in it.
var functions = template.FuncMap{
	"style":   func() template.CSS { return styleSheet() },
	"picture": picture,
	"svg":     svg,
	"engine":  func(text string) template.HTML { return words(text, false) },
	"words":   words,
	"value":   func(text string) template.HTML { return template.HTML(prose.Value(text).HTML()) },
	"symbol":  func(name string) template.HTML { return chain([]mathset.Term{{Symbol: name}}) },
	"verdict": verdict,
	"gauge":   gauge,

	"amount":       content.Amount,
	"capital":      content.Capital,
	"origin":       content.Origin,
	"utilisation":  content.Utilisation,
	"scope":        func() string { return content.Scope },
	"notationNote": func() string { return content.NotationNote },
	"subject":      func() string { return content.Subject },

	"anchor":  anchor,
	"link":    link,
	"sort":    func(p content.Part) string { return sorts[p.Sort] },
	"item":    newItem,
	"working": working,
}

var sorts = map[content.Sort]string{
	content.ChangesPart: "changes", content.BasisPart: "basis", content.SummaryPart: "summary", content.HeadingPart: "heading",
	content.NotePart: "note", content.LetsPart: "values", content.ItemPart: "item", content.TakeOffPart: "take-off",
	content.NotationPart: "notation", content.NotCheckedPart: "not-checked", content.RecordPart: "record",
}

// anchor is a part's identifier in the page. But for a heading's or a note's, it outlasts edits to the source.
func anchor(index int, p content.Part) string {
	switch p.Sort {
	case content.ItemPart:
		return "item-" + p.Item.Name
	case content.HeadingPart, content.NotePart:
		return fmt.Sprint("part-", index)
	default:
		return sorts[p.Sort]
	}
}

// link is the anchor of the part that holds an item's working; empty if there is none.
func link(r *content.Report, it *record.Item) string {
	if i, printed := r.PartOf(it); printed {
		return anchor(i, r.Parts[i])
	}
	return ""
}

func words(text string, own bool) template.HTML {
	if own {
		return template.HTML(prose.Typed(text).HTML())
	}
	return template.HTML(prose.Engine(text).HTML())
}

// chain sets terms so that a line breaks between them before it breaks within one.
func chain(terms []mathset.Term) template.HTML {
	var out strings.Builder
	for _, t := range terms {
		if t.Relation == "" || t.Relation == "=" {
			out.WriteString("<span>")
		} else {
			out.WriteString(`<span class="versus">`)
		}
		out.WriteString(t.MathML() + "</span>")
	}
	return template.HTML(out.String())
}

func verdict(s record.Status) template.HTML {
	return template.HTML(`<b class="verdict ` + s.String() + `">` + content.Verdict(s) + "</b>")
}

func gauge(utilisation float64, s record.Status) template.HTML {
	return template.HTML(fmt.Sprintf(`<span class="gauge %s"><span><span style="width:%.0f%%"></span></span>%s</span>`,
		s, 100*min(1, utilisation), template.HTMLEscapeString(content.Utilisation(utilisation))))
}
