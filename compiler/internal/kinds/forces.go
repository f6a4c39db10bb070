package kinds

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/forcetable"
	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

var sheetProperty = schema.Property{Key: "sheet", Type: schema.Text, Example: `"Bracing"`, Help: "The one sheet of a workbook to read."}

var forces = &read.Directive{
	Schema: &schema.Block{
		Key: "forces", Usage: `forces "file.csv" { case "1" = dead }`,
		Help: "Reads member forces as STAAD.Pro, SAP2000 or ETABS export them. An item takes its own with member.",
		Properties: []schema.Property{
			{Key: "case", Type: schema.Phrase, Qualifier: schema.Name, Words: []string{"ignore"}, Example: "dead",
				Help: "What one of the table's cases is, named in quotes: a load case to be combined, or design for a ready combination. Every case must be accounted for."},
			{Key: "others", Type: schema.Word, Words: []string{"design", "ignore"}, Help: "What all the cases that are not named are."},
			sheetProperty,
		},
	},
	Read: readForces,
}

// forceFile is a table of forces. Its table is nil after an error.
type forceFile struct {
	name  string
	table *forcetable.Table
	at    diag.Span
}

func readForces(b *read.Block) {
	file := forceFile{name: b.Title.Text, at: b.Title.Span}
	files := read.State[[]forceFile](b)
	defer func() { *files = append(*files, file) }()
	source, ok := b.Open(b.Title)
	if !ok {
		return
	}
	t, err := forcetable.Read(source.Name, source.Content, b.Text("sheet"))
	if err != nil {
		b.Report(err)
		return
	}
	if mapCases(b, t); !b.Failed() {
		file.table = t
	}
}

// mapCases gives each of the table's cases its meaning.
func mapCases(b *read.Block, t *forcetable.Table) {
	named := map[*forcetable.LoadCase]bool{}
	for _, l := range b.Each("case") {
		c, v := findCase(b, t, l.Name), l.Values[0]
		if named[c] && c != nil {
			b.Fail(l.Name.Span, fmt.Sprintf("the case %q is named twice", c.Label), "")
		}
		if named[c] = true; c == nil || v.Is("ignore") {
			continue
		}
		if meaning, ok := b.LoadCase(dsl.Label{Text: v.String(), Span: v.Span()}); ok {
			giveMeaning(b, t, c, meaning, v.Span())
		}
	}
	others := b.Word("others")
	if b.Failed() {
		return
	}
	for _, c := range t.Cases {
		switch {
		case named[c] || others == "ignore":
		case others == "design" && !c.Single:
			giveMeaning(b, t, c, design.Case{Kind: design.Combined}, b.Where("others"))
		default:
			b.Fail(b.Title.Span, fmt.Sprintf("the load case %q, at row %d of %s, is not mapped", c.Label, c.Span.Line, b.Title.Text),
				fmt.Sprintf("add case %q = dead, or another load case; design if it is a ready combination; or ignore", c.Label))
		}
	}
	if !b.Failed() && !slices.ContainsFunc(t.Cases, func(c *forcetable.LoadCase) bool { return c.Meaning != nil }) {
		b.Fail(b.Title.Span, b.Title.Text+" gives no forces: it has no rows, or every case is ignored", "")
	}
}

func findCase(b *read.Block, t *forcetable.Table, name dsl.Label) *forcetable.LoadCase {
	found := t.Find(name.Text)
	if len(found) == 1 {
		return found[0]
	}
	const mostListed = 12
	var labels []string
	for _, c := range t.Cases {
		labels = append(labels, strconv.Quote(c.Label))
	}
	if len(found) > 1 {
		b.Fail(name.Span, fmt.Sprintf("several cases of %s are called %q", b.Title.Text, name.Text), "name each by its number")
	} else {
		b.Fail(name.Span, fmt.Sprintf("%s has no load case %q", b.Title.Text, name.Text),
			nearest.Hint(strconv.Quote(name.Text), labels, "it has "+strings.Join(labels[:min(len(labels), mostListed)], ", ")))
	}
	return nil
}

func giveMeaning(b *read.Block, t *forcetable.Table, c *forcetable.LoadCase, meaning design.Case, at diag.Span) {
	warn := func(message, hint string) {
		b.Report(diag.Diagnostic{Span: at, Message: fmt.Sprintf(message, c.Label), Hint: hint, Warning: true})
	}
	alternative := meaning.Kind == design.Wind || meaning.Kind == design.Earthquake
	switch ready := meaning.Kind == design.Combined; {
	case c.Envelope && !ready:
		b.Fail(at, fmt.Sprintf("the rows of %q are greatest and least values, which cannot be combined with other cases", c.Label),
			"form the combinations in the analysis, and map them to design")
	case c.Stepped && !ready && !alternative:
		b.Fail(at, fmt.Sprintf("%q has several steps, and only wind and earthquake have alternatives", c.Label),
			"form the combinations in the analysis, and map them to design")
	case c.Single && ready:
		warn("the table gives %q as a load case, but as design it gets no load factor", "map it to dead, live or wind")
	case c.Combined && !ready:
		warn("the table gives %q as a combination, and it will be factored again", "map a ready combination to design")
	case alternative && slices.ContainsFunc(t.Cases, func(other *forcetable.LoadCase) bool { return other.Meaning != nil && *other.Meaning == meaning }):
		warn("%q is added to another case that is "+meaning.String(), "if they never act together, call them "+meaning.Kind.String()+"_x and "+meaning.Kind.String()+"_y")
	}
	c.Meaning = &meaning
}

var memberOfTable = []schema.Property{
	{Key: "member", Aliases: []string{"members"}, Label: "Members of the analysis", Type: schema.Phrase, List: true, Load: true, Example: "12, 13, 20 to 24",
		Rivals: []string{"load", "moment_z", "moment_y", "carry"}, Help: "Takes the forces of these members from a table that forces has read, in place of loads."},
	{Key: "forces", Label: "Table of forces", Type: schema.Text, Example: `"frame.csv"`, Help: "Which file holds the members, if several might."},
}

// withForces lets a kind of item take its forces from a table.
func withForces(kind *read.Kind) *read.Kind {
	spec := *kind.Schema
	spec.Properties = slices.Insert(slices.Clone(spec.Properties), len(spec.Properties)-len(read.ItemProperties()), memberOfTable...)
	return &read.Kind{Schema: &spec, Read: func(b *read.Block) design.Item {
		if b.Has("member") {
			b.Common().Forces = takeForces(b)
		}
		return kind.Read(b)
	}}
}

func takeForces(b *read.Block) *design.Forces {
	members, at, wanted := memberNames(b), b.Where("member"), b.Text("forces")
	var holders []forceFile
	var searched []string
	missing := members
	for _, file := range *read.State[[]forceFile](b) {
		if wanted != "" && path.Clean(wanted) != path.Clean(file.name) {
			continue
		}
		if file.table == nil {
			b.Abandon()
			return nil
		}
		lacking := slices.DeleteFunc(slices.Clone(members), file.table.Has)
		if searched = append(searched, file.name); len(lacking) < len(members) {
			holders, missing = append(holders, file), lacking
		}
	}
	switch {
	case b.Failed():
	case searched == nil:
		b.Fail(at, "no such table of forces has been read", `add forces "file.csv" { case "1" = dead }`)
	case len(holders) > 1:
		b.Fail(at, fmt.Sprintf("both %s and %s hold some of these members", holders[0].name, holders[1].name), fmt.Sprintf("add forces = %q", holders[0].name))
	case len(missing) > 0:
		b.Fail(at, fmt.Sprintf("member %s is missing from %s", missing[0], strings.Join(searched, " and ")), "name a member by its number; in ETABS, by its Unique Name")
	default:
		taken, err := holders[0].table.Forces(members)
		if err != nil {
			b.Report(err)
		}
		return taken
	}
	return nil
}

// memberNames reads the members of an item, each once.
func memberNames(b *read.Block) (names []string) {
	const most = 2000
	for _, v := range b.List("member") {
		first, last, isRange := v.Cut("to")
		from, bad := strconv.Atoi(first.String())
		to, worse := strconv.Atoi(last.String())
		switch {
		case !isRange:
			names = append(names, v.String())
		case bad != nil || worse != nil || from < 0 || to < from:
			v.Fail("a range of members runs from one number up to another", "write member = 20 to 24")
		default:
			for n := from; n <= to && len(names) <= most; n++ {
				names = append(names, strconv.Itoa(n))
			}
		}
	}
	if len(names) > most {
		b.Fail(b.Where("member"), fmt.Sprintf("too many members for one item: the limit is %d", most), "")
		return nil
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(names, func(name string) bool {
		again := seen[name]
		seen[name] = true
		return again
	})
}
