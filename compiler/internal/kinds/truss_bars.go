package kinds

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/internal/trussform"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
)

// barProperties are a strut's, but for what the truss settles: a bar's length, and whether its force reverses.
var barProperties = slices.DeleteFunc(slices.Concat(memberProperties, bucklingProperties), func(p schema.Property) bool {
	return p.Key == "length" || p.Key == "reversal"
})

var barGroup = &schema.Block{Key: "bars", Help: "A group of bars with one section and one kind of connection.", Properties: slices.Concat([]schema.Property{
	{Key: "between", Type: schema.Phrase, List: true, Example: "A-B, B-C", Help: "The bars, each by its two nodes. A-B-C is a run of two."},
}, barProperties, []schema.Property{
	{Key: "steel", Label: "Steel", Type: schema.Reference, Example: "E350", Help: "The steel of the group. The default is the truss's."},
	{Key: "note", Type: schema.Text, Repeats: true, Load: true, Help: "A remark that is printed with the group."},
})}

// sharedByGroups is barProperties as a truss has them, where none is required.
func sharedByGroups() []schema.Property {
	shared := slices.Clone(barProperties)
	for i := range shared {
		shared[i].Required = false
	}
	return shared
}

// roleNames are the names by which a group takes bars of a form without listing them.
var roleNames = []struct {
	names []string
	roles []trussform.Role
}{
	{[]string{"verticals", "vertical", "posts"}, []trussform.Role{trussform.Vertical}},
	{[]string{"diagonals", "diagonal"}, []trussform.Role{trussform.Diagonal}},
	{[]string{"top", "topchord", "rafter", "rafters"}, []trussform.Role{trussform.Top}},
	{[]string{"bottom", "bottomchord", "tie", "maintie"}, []trussform.Role{trussform.Bottom}},
	{[]string{"web", "webs"}, []trussform.Role{trussform.Vertical, trussform.Diagonal}},
	{[]string{"chords"}, []trussform.Role{trussform.Top, trussform.Bottom}},
}

// readGroups gives the bars first to the groups that list them, then to those named for a role, and the
// rest of a form's to the truss's own section.
func (t *trussReader) readGroups() {
	lines := t.Each("bars")
	t.Groups = make([]design.BarGroup, len(lines))
	for i, l := range lines {
		t.Lend(l.Body)
		t.Groups[i] = t.readGroup(l.Body, l.Name.Text)
		for _, v := range l.Body.List("between") {
			t.readBetween(&t.Groups[i], v)
		}
	}
	for _, role := range roleNames {
		for i, l := range lines {
			if !l.Body.Has("between") && slices.Contains(role.names, schema.Fold(l.Name.Text)) {
				t.claim(&t.Groups[i], role.roles)
			}
		}
	}
	for _, g := range t.Groups {
		if g.Bars == nil && !t.Failed() {
			t.Fail(g.Span, "the group "+g.Name+" has no bars", "add between = A-B, B-C; in a form, top, bottom, web, verticals and diagonals need none")
		}
	}
	t.groupTheRest()
	if !t.Failed() {
		t.nameBars()
	}
}

func (t *trussReader) readGroup(b *read.Block, name string) design.BarGroup {
	g := design.BarGroup{Strut: design.Strut{Common: *b.Common(), Member: readMember(b)}}
	g.Buckling = readBuckling(b, g.Section)
	g.Name, g.Span, g.Title, g.Notes = name, b.Span, "", nil
	if b != t.Block {
		g.Title = b.Title.Text
		for _, l := range b.Each("note") {
			g.Notes = append(g.Notes, l.Values[0].Text())
		}
	}
	if b.Has("steel") {
		g.Steel = b.Value("steel").Steel()
	}
	g.Inputs = slices.DeleteFunc(b.Inputs(), func(in design.Input) bool {
		key, _, _ := strings.Cut(in.Key, ".")
		return barGroup.Find(key) == nil
	})
	if !b.Has("steel") {
		g.Inputs = append(g.Inputs, design.Input{Key: "steel", Label: "Steel", Value: g.Steel.Name, Span: b.Span})
	}
	return g
}

func (t *trussReader) readBetween(g *design.BarGroup, v read.Value) {
	names := strings.Split(strings.ReplaceAll(v.String(), " ", ""), "-")
	if len(names) < 2 {
		v.Fail("a bar is named by its two nodes", "write between = A-B, B-C")
		return
	}
	for i := range len(names) - 1 {
		if from, to := t.node(names[i], v.Span()), t.node(names[i+1], v.Span()); !t.Failed() {
			t.addBar(g, from, to, v.Span())
		}
	}
}

func (t *trussReader) addBar(g *design.BarGroup, from, to int, at diag.Span) {
	ends := [2]int{min(from, to), max(from, to)}
	mark := t.Nodes[from].Name + "-" + t.Nodes[to].Name
	inForm := slices.IndexFunc(t.unclaimed, func(b trussform.Bar) bool { return ends == [2]int{min(b.From, b.To), max(b.From, b.To)} })
	switch {
	case from == to:
		t.Fail(at, "the bar "+mark+" joins a node to itself", "")
	case t.joined[ends]:
		t.Fail(at, "the bar "+mark+" is given twice", "")
	case len(t.joined) == mostBars:
		t.Fail(at, fmt.Sprintf("too many bars: the limit is %d", mostBars), "")
	case t.Form != "" && inForm < 0:
		t.Fail(at, fmt.Sprintf("this %s truss has no bar %s", t.Form, mark), "build it with the groups top, bottom and web, and read the nodes off its drawing")
	case inForm >= 0:
		t.unclaimed = slices.Delete(t.unclaimed, inForm, inForm+1)
	}
	t.joined[ends] = true
	g.Bars = append(g.Bars, design.Bar{Name: g.Name + "/" + mark, From: from, To: to, Span: at})
}

func (t *trussReader) claim(g *design.BarGroup, roles []trussform.Role) {
	for _, b := range slices.Clone(t.unclaimed) {
		if slices.Contains(roles, b.Role) {
			t.addBar(g, b.From, b.To, g.Span)
		}
	}
}

func (t *trussReader) groupTheRest() {
	for _, role := range roleNames[2:5] { // top, bottom and web
		at := slices.IndexFunc(t.unclaimed, func(b trussform.Bar) bool { return slices.Contains(role.roles, b.Role) })
		if at < 0 || t.Failed() {
			continue
		}
		name := role.names[0]
		if !t.Has("section") || slices.ContainsFunc(t.Groups, func(g design.BarGroup) bool { return g.Name == name }) {
			b := t.unclaimed[at]
			t.Fail(t.Block.Span, fmt.Sprintf("the bar %s-%s is in no group", t.Nodes[b.From].Name, t.Nodes[b.To].Name),
				"add bars "+name+" { section = lightest 2 ISA }, which takes those that no other group lists")
			return
		}
		g := t.readGroup(t.Block, name)
		t.claim(&g, role.roles)
		t.Groups = append(t.Groups, g)
	}
	if len(t.Groups) == 0 && !t.Failed() {
		t.Require("bars")
	}
}

// namedBar is the first bar of a job to have a name, and its truss.
type namedBar struct {
	*design.Bar
	truss string
}

// nameBars puts the names of their trusses before those of bars that would have the same.
func (t *trussReader) nameBars() {
	taken := read.State[map[string]namedBar](t.Block)
	if *taken == nil {
		*taken = map[string]namedBar{}
	}
	own := t.Block.Name.Text
	for _, g := range t.Groups {
		for i := range g.Bars {
			name := g.Bars[i].Name
			if first, clash := (*taken)[name]; clash {
				first.Name, g.Bars[i].Name = first.truss+"/"+name, own+"/"+name
			} else {
				(*taken)[name] = namedBar{&g.Bars[i], own}
			}
		}
	}
}
