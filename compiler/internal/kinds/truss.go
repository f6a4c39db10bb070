package kinds

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/internal/trussform"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// The limits on a truss, well above a real one.
const (
	mostNodes  = 400
	mostBars   = 2000
	mostPanels = 100
)

var truss = &read.Kind{
	Schema: &schema.Block{
		Key: "truss",
		Help: "A plane pin-jointed truss, given by its form or node by node. Each bar is checked as a tie, a strut or both. " +
			"A property of bars that is given here applies to every group that does not set it.",
		Properties: read.ItemProperties([]schema.Property{
			{Key: "form", Label: "Form", Type: schema.Word, Words: trussform.Forms, Rivals: []string{"node", "support", "roof"},
				Help: "A standard form, pinned at the left and on a roller at the right. Its nodes are L0, L1 and so on below, and U0, U1 above."},
			{Key: "span", Label: "Span", Unit: unit.M, Help: "The span of a form."},
			{Key: "rise", Label: "Rise", Unit: unit.M, Example: "3 m", Help: "The rise of a form's top chord, from the eaves to the ridge."},
			{Key: "depth", Label: "Depth", Unit: unit.M, Example: "1.2 m", Help: "The depth of a form at its supports. With no rise, the chords are parallel."},
			{Key: "panels", Label: "Panels", Type: schema.Count, Most: mostPanels, Example: "8", Help: "The panels of a form's top chord, over the whole span."},
			{Key: "node", Unit: unit.M, Range: schema.AnySign, List: true, Qualifier: schema.Name, Example: "2.4 m, 0 m", Help: "A node, and its place: right, up."},
			{Key: "support", Type: schema.Word, Words: []string{"pinned", "roller"}, Qualifier: schema.Name, Help: "How a node is held. A roller moves sideways."},
			{Key: "roof", Label: "Nodes under the roof", Type: schema.Phrase, List: true, Example: "A, D, C", Help: "The nodes that carry the roof, for a truss given node by node."},
			{Key: "spacing", Label: "Spacing of trusses", Unit: unit.M, Example: "4 m", Help: "The width of roof that the truss carries."},
			{Key: "load", Label: "Load", Type: schema.Phrase, List: true, Qualifier: schema.LoadCase, Repeats: true, Load: true, Example: "10 kN at B, C",
				Help: "A force on nodes: down, or as in 4 kN right at B (also left, up). Or a roof load in kN/m2, on both slopes or as in -0.8 kN/m2 on left: " +
					"dead on the slope, wind towards it (negative for suction), any other on plan."},
			{Key: "self_weight", Label: "Own weight added", Type: schema.YesNo, Default: "no", Help: "Whether the weight of the bars is added to the dead load."},
			{Key: "braced", Aliases: []string{"restrained"}, Label: "Braced out of the plane at", Type: schema.Phrase, List: true, Words: []string{"all", "none"}, Example: "L2, L4",
				Help: "The nodes that are held out of the plane, beside the supports and those under the roof. If it is left out, all are taken to be."},
			{Key: "deflection_limit", Label: "Deflection limit, span over", Example: "240", Help: "The n of span/n. The default is the code's."},
			{Key: "bars", Type: schema.Nested, Block: barGroup, Qualifier: schema.Name, Example: "between = A-B, B-C; section = 2 ISA 50x50x6",
				Help: "A group of bars with one section. In a form, the groups top, bottom and web (or verticals and diagonals) need no between."},
		}, sharedByGroups()),
		Example: `# A roof truss. Change the values, then run: steelcalc build FILE
truss R1 "Roof truss" {
  form        = howe # or pratt, warren, fink
  span        = 12 m
  rise        = 2.4 m
  panels      = 6
  spacing     = 4 m # of the trusses
  self_weight = yes
  braced      = L2, L4 # where ties hold the bottom chord sideways
  load dead   = 0.25 kN/m2 # on the slope
  load live   = 0.5 kN/m2 # on plan
  load wind   = -0.7 kN/m2 # suction
  gusset      = 8 mm
  bolts { size = M16; grade = 4.6 }
  bars top { section = lightest 2 ISA }
  bars bottom { section = lightest 2 ISA }
  bars web { section = lightest ISA }
}
`,
	},
	Read: readTruss,
}

// trussReader is a truss as far as it has been read.
type trussReader struct {
	*read.Block
	*design.Truss
	nodeAt    map[string]int
	unclaimed []trussform.Bar // the bars of a form that no group has yet
	joined    map[[2]int]bool
}

func readTruss(b *read.Block) design.Item {
	t := &trussReader{Block: b, Truss: &design.Truss{}, nodeAt: map[string]int{}, joined: map[[2]int]bool{}}
	if b.Has("form") {
		t.readForm()
	} else {
		t.readNodes()
	}
	if b.Failed() {
		return t.Truss
	}
	t.readGroups()
	t.readLoads()
	t.readBracing()
	t.SelfWeight, t.DeflectionLimit = b.Yes("self_weight"), b.Quantity("deflection_limit")
	return t.Truss
}

func (t *trussReader) readForm() {
	form := t.Word("form")
	if !t.Require("span") || !t.Require("panels") || !t.Has("depth") && !t.Require("rise") {
		return
	}
	size := trussform.Size{Span: t.Quantity("span"), Rise: t.Quantity("rise"), Depth: t.Quantity("depth"), Panels: t.Count("panels")}
	if t.Failed() {
		return
	}
	layout, err := trussform.New(form, size)
	if err != nil {
		t.Fail(t.Block.Where("panels"), err.Error(), "")
		return
	}
	t.Form, t.Roof, t.unclaimed = strings.ToUpper(form[:1])+form[1:], layout.Roof, layout.Bars
	for _, n := range layout.Nodes {
		n.Span = t.Block.Where("form")
		t.addNode(n)
	}
}

func (t *trussReader) addNode(n design.Node) {
	const apart = 1 // mm
	for _, other := range t.Nodes {
		if math.Abs(other.X-n.X) < apart && math.Abs(other.Y-n.Y) < apart && !t.Failed() {
			t.Fail(n.Span, fmt.Sprintf("node %s is at the same place as node %s", n.Name, other.Name), "")
		}
	}
	t.nodeAt[n.Name], t.Nodes = len(t.Nodes), append(t.Nodes, n)
}

func (t *trussReader) readNodes() {
	lines := t.Each("node")
	switch {
	case lines == nil:
		t.Fail(t.Block.Span, "this truss needs a form, or nodes", "add form = pratt, or node A = 0 m, 0 m")
		return
	case len(lines) > mostNodes:
		t.Fail(lines[mostNodes].Name.Span, fmt.Sprintf("too many nodes: the limit is %d", mostNodes), "")
		return
	}
	for _, key := range []string{"span", "rise", "depth", "panels"} {
		t.Forbid(key, "applies only to a form")
	}
	for _, l := range lines {
		if strings.ContainsAny(l.Name.Text, "-$./ ") {
			t.Fail(l.Name.Span, "a node's name has only letters, digits and underscores", "")
		}
		at := l.Quantities(2, 2)
		t.addNode(design.Node{Name: l.Name.Text, X: at[0], Y: at[1], Span: l.Name.Span})
	}
	t.Require("support")
	for _, l := range t.Each("support") {
		t.Nodes[t.node(l.Name.Text, l.Name.Span)].Support = design.PinnedSupport + design.NodeSupport(l.Values[0].Choice())
	}
	t.readRoof()
}

func (t *trussReader) readRoof() {
	for _, v := range t.List("roof") {
		t.Roof = append(t.Roof, t.node(v.String(), v.Span()))
	}
	slices.SortStableFunc(t.Roof, func(a, b int) int { return cmp.Compare(t.Nodes[a].X, t.Nodes[b].X) })
	stacked := len(slices.CompactFunc(slices.Clone(t.Roof), func(a, b int) bool { return t.Nodes[a].X == t.Nodes[b].X })) < len(t.Roof)
	if (stacked || len(t.Roof) == 1) && !t.Failed() {
		t.Fail(t.Block.Where("roof"), "a roof rests on two nodes or more, none of them above another", "")
	}
}

// node finds a node by its name. After an error it gives the first.
func (t *trussReader) node(name string, at diag.Span) int {
	node, ok := t.nodeAt[name]
	if !ok {
		var names []string
		for _, n := range t.Nodes {
			names = append(names, n.Name)
		}
		t.Fail(at, fmt.Sprintf("unknown node %q", name), nearest.Hint(name, names, "the nodes are "+strings.Join(names[:min(len(names), 30)], ", ")))
	}
	return node
}

func (t *trussReader) readBracing() {
	values := t.List("braced")
	if t.Restrained = values != nil; !t.Restrained {
		return
	}
	for i, n := range t.Nodes {
		t.Nodes[i].Free = n.Support == design.Unsupported && !slices.Contains(t.Roof, i) && !values[0].Is("all")
	}
	if len(values) == 1 && (values[0].Is("all") || values[0].Is("none")) {
		return
	}
	for _, v := range values {
		t.Nodes[t.node(v.String(), v.Span())].Free = false
	}
}
