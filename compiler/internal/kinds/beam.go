package kinds

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var beam = &read.Kind{
	Schema: &schema.Block{
		Key: "beam",
		Help: "A member bent about its major axis. Positive loads act downward, and positions are measured from its left end, overhang included. " +
			"With no load it is rated.",
		Properties: read.ItemProperties(beamProperties, restraintProperties, coverProperties),
		Example: `# A beam. Change the values, then run: steelcalc build FILE
beam B1 "Floor beam" {
  section   = ISMB 350 # or: lightest ISMB
  span      = 6 m # several values make it continuous
  lateral   = continuous # how the top flange is held: or ends, or positions
  bearing   = 100 mm # the stiff length at supports and point loads
  load dead = 12 kN/m # unfactored; its own weight is added
  load live = 10 kN/m
  load live = 20 kN at 2 m
}
`,
	},
	Read: readBeam,
}

var beamProperties = []schema.Property{
	{Key: "section", Label: "Section", Type: schema.Section, List: true, Default: "lightest ISMB", Example: "ISMB 350",
		Help: "An I-section (rolled, plated or welded), a channel, a tube, a tee, a pair of channels or I-sections, or lightest and one or more families. " +
			"It may be left out only with cover = auto."},
	{Key: "span", Aliases: []string{"spans"}, Label: "Span", Unit: unit.M, List: true, Required: true, Example: "6 m",
		Help: "The length between supports, or of a cantilever. Several values make a continuous beam."},
	{Key: "ends", Label: "Ends", Type: schema.Word, List: true, Words: []string{"pinned", "fixed", "free"}, Default: "pinned, pinned", Example: "fixed, free",
		Synonyms: map[string]string{"hinged": "pinned", "roller": "pinned"}, Help: "How the left and the right end are supported."},
	{Key: "overhang", Label: "Overhang (left, right)", Unit: unit.M, Range: schema.NotNegative, List: true, Example: "0 m, 1.5 m",
		Help: "The lengths beyond the first and the last support."},
	{Key: "load", Label: "Load", Type: schema.Phrase, Qualifier: schema.LoadCase, List: true, Repeats: true, Load: true, Example: "12 kN/m",
		Help: "A load in one case: 50 kN/m; 10 kN/m from 1 m to 3 m; 0 kN/m at 0 m to 12 kN/m at 3 m; 40 kN at 2 m; or 20 kN*m at 3 m, clockwise."},
	{Key: "carry", Label: "Carries", Type: schema.Phrase, List: true, Repeats: true, Load: true, Example: "B1.left at 2 m",
		Help: "Another beam's reaction, taken case by case: its left, right, middle or support_2, counted from the left."},
	{Key: "self_weight", Aliases: []string{"own_weight"}, Label: "Own weight added", Type: schema.YesNo, Default: "yes", Help: "Whether its own weight is added to the dead load."},
	{Key: "deflection_limit", Label: "Deflection limit, span over", List: true, Example: "360",
		Help: "The n of span / n; a second value is for overhangs. The default is 325 under IS 800:1984, and under IS 800:2007 300, or 150 for a cantilever."},
	{Key: "bearing", Label: "Stiff bearing length", Unit: unit.MM, Example: "100 mm",
		Help: "The stiff length at each support and point load. Without it the web is not checked there."},
	{Key: "max_depth", Label: "Greatest depth", Unit: unit.MM, Example: "350 mm", Help: "The most that the overall depth may be, plates included."},
}

var lateralWords = []string{"continuous", "ends"}

var restraintProperties = []schema.Property{
	{Key: "lateral", Aliases: []string{"lateral_top"}, Label: "Top flange held", Unit: unit.M, Range: schema.NotNegative, List: true, Words: lateralWords,
		Required: true, Example: "continuous", Help: "Where the top flange is held sideways: continuous, ends (at the supports only), or the positions of further restraints."},
	{Key: "lateral_bottom", Label: "Bottom flange held", Unit: unit.M, Range: schema.NotNegative, List: true, Words: lateralWords, Default: "ends", Example: "2 m, 4 m",
		Help: "The same for the bottom flange, which hogging or uplift puts in compression."},
	{Key: "K_LT", Label: "Effective length factor", Example: "0.85", Rivals: []string{"torsion", "warping"},
		Help: "The effective length of each unrestrained segment over its length. The default is 1.0, or what the named conditions give."},
	{Key: "torsion", Label: "Supports held against twist", Type: schema.Word, Words: []string{"full", "partial", "bearing"},
		Help: "How the supports keep the beam from twisting: full (if left out), partial (only the bottom flange is connected) or bearing (it only rests on them)."},
	{Key: "warping", Label: "Flanges held in plan", Type: schema.Word, Words: []string{"none", "flange_partial", "both_partial", "flange_full", "both_full"},
		Help: "How the supports keep the top flange, or both flanges, from turning in plan; none if left out."},
	{Key: "root", Label: "Root of the cantilever", Type: schema.Word, Words: []string{"built_in", "held", "partial", "lateral"},
		Help: "How a cantilever is held at its support: built_in, or continuous over it and held against twist, partly held (partial), or held only at the top flange (lateral)."},
	{Key: "tip", Label: "Tip of the cantilever", Type: schema.Word, Words: []string{"free", "lateral", "torsional", "both"},
		Help: "How the free end of a cantilever is held: not at all (if left out), at the top flange, against twist, or both."},
	{Key: "destabilising", Label: "Destabilising load", Type: schema.YesNo, Default: "no", Help: "Whether the load stands on the top flange and can move sideways with it."},
	{Key: "c_1", Label: "Moment gradient factor", Words: auto, Most: 3, Example: "auto",
		Help: "The factor on the elastic critical moment under IS 800:2007; 1.0 if left out. auto finds it from the moment diagram of each segment."},
}

var flangeLayout = []schema.Property{
	{Key: "lines", Label: "Lines of fasteners", Type: schema.Count, Default: "2", Help: "The lines in one flange, which must be 2: one on each side of the web."},
	{Key: "pitch", Label: "Pitch", Unit: unit.MM, Words: auto, Default: "auto", Example: "120 mm", Help: "The spacing along each line."},
	{Key: "gauge", Label: "Gauge", Unit: unit.MM, Words: auto, Default: "auto", Example: "65 mm", Help: "The spacing between the lines."},
}

var coverProperties = []schema.Property{
	{Key: "cover", Label: "Cover plates", Type: schema.Word, Words: auto,
		Help: "auto chooses the lightest section and plates that pass within max_depth. To state plates, use a section block."},
	{Key: "curtail", Label: "Plates curtailed", Type: schema.YesNo, Default: "no", Help: "Whether the outer plates stop where they are not needed."},
	{Key: "bolts", Type: schema.Nested, Rivals: []string{"rivets", "welds"}, Example: "size = M20; grade = 8.8", Help: "The bolts that hold the plates to each flange.",
		Block: &schema.Block{Key: "bolts", Help: "The bolts in one flange.", Properties: slices.Concat([]schema.Property{
			{Key: "size", Label: "Bolt size", Type: schema.Phrase, Words: auto, Default: "auto", Example: "M20", Help: "The nominal diameter."},
		}, flangeLayout, some(bolts, "grade", "threads", "stagger", "edges"))}},
	{Key: "rivets", Type: schema.Nested, Rivals: []string{"welds"}, Example: "size = 20 mm", Help: "The rivets that hold the plates to each flange.",
		Block: &schema.Block{Key: "rivets", Help: "The rivets in one flange.", Properties: slices.Concat(some(rivets, "size", "kind"), flangeLayout, some(rivets, "stagger", "edges"))}},
	{Key: "welds", Type: schema.Nested, Example: "size = 6 mm", Help: "The continuous fillets that hold plates to flanges, or flanges to a web.",
		Block: &schema.Block{Key: "welds", Help: "The fillets along a plate or a flange.", Properties: some(welds, "size", "site")}},
}

func readBeam(b *read.Block) design.Item {
	tabled := b.Has("member")
	if tabled {
		for _, key := range []string{"self_weight", "deflection_limit", "bearing", "cover", "curtail"} {
			b.Forbid(key, "needs the beam's loads, which a table of forces does not give")
		}
	}
	m := &design.Beam{AutoCover: !tabled && b.Has("cover") && b.Word("cover") == "auto"}
	if m.AutoCover || b.Require("section") {
		m.Section = b.Section("section")
	}
	m.Spans = b.Quantities("span", 1, mostSpans)
	readBeamEnds(b, m)
	readRestraints(b, m)
	if !tabled {
		readBeamLoading(b, m)
	}
	m.MaxDepth = b.Quantity("max_depth")
	m.Connection = readFixing(b, readFlangeLayout)
	return m
}

// readBeamLoading reads the loads, and the properties that need them.
func readBeamLoading(b *read.Block, m *design.Beam) {
	for _, l := range b.Each("load") {
		for _, v := range l.Values {
			m.Loads = append(m.Loads, readBeamLoad(v, l.Case))
		}
	}
	m.Carries, m.Weightless = readCarries(b, true), !b.Yes("self_weight")
	if len(m.Loads)+len(m.Carries) > mostPlaces {
		b.Fail(b.Span, fmt.Sprintf("this beam has too many loads: the limit is %d", mostPlaces), "give close loads as a distributed one")
	}
	limits := append(b.Quantities("deflection_limit", 1, 2), 0, 0)
	if m.SpanLimit, m.CantileverLimit = limits[0], limits[1]; slices.ContainsFunc(limits, func(n float64) bool { return n > 0 && n < 1 }) {
		b.Fail(b.Where("deflection_limit"), "deflection_limit is the n of span / n", "write deflection_limit = 360")
	}
	m.Bearing = b.Quantity("bearing")
	m.Curtail = b.Has("curtail") && b.Yes("curtail")
}

// The limits on a beam's spans, and on its loads or restraints, keep its analysis quick.
const mostSpans, mostPlaces = 50, 500

func readBeamEnds(b *read.Block, m *design.Beam) {
	ends := b.List("ends")
	if len(ends) != 2 {
		b.Fail(b.Where("ends"), "ends takes two words, for the left and the right end", "write ends = fixed, pinned")
		return
	}
	m.Ends = [2]design.BeamEnd{design.BeamEnd(ends[0].Choice()), design.BeamEnd(ends[1].Choice())}
	for i, length := range b.Quantities("overhang", 2, 2) {
		if m.Overhangs[i] = length; length > 0 && m.Ends[i] == design.FreeEnd {
			b.Fail(b.Where("overhang"), "a free end has no support to overhang", "add the length to the span")
		}
	}
}

func readRestraints(b *read.Block, m *design.Beam) {
	m.Top, m.Bottom = readLateral(b, "lateral"), readLateral(b, "lateral_bottom")
	m.KLT, m.C1 = b.Quantity("K_LT"), 1
	m.Restraint = design.EndRestraint{Torsion: design.Torsion(b.Choice("torsion")), Warping: design.Warping(b.Choice("warping")), Tip: design.Tip(b.Choice("tip"))}
	if b.Has("root") {
		m.Restraint.Root = design.BuiltInRoot + design.Root(b.Choice("root"))
	}
	if b.Has("destabilising") || !m.Top.Continuous {
		m.Destabilising = b.Yes("destabilising")
	}
	if b.Common().Code == design.IS800_1984 {
		b.Forbid("c_1", "applies only under IS 800:2007")
	} else if b.Has("c_1") {
		m.C1 = b.Quantity("c_1")
	}
}

func readLateral(b *read.Block, key string) (held design.Lateral) {
	values := b.List(key)
	if len(values) > mostPlaces {
		b.Fail(b.Where(key), fmt.Sprintf("too many restraints: the limit is %d", mostPlaces), "write "+key+" = continuous")
		return held
	}
	for _, v := range values {
		switch {
		case v.Is("continuous") && len(values) > 1:
			v.Fail("continuous stands alone", "write "+key+" = continuous, or list positions")
		case v.Is("continuous"):
			held.Continuous = true
		case !v.Is("ends"):
			held.At = append(held.At, v.Quantity())
		}
	}
	return held
}

func readFlangeLayout(b *read.Block) design.Layout {
	layout := design.Layout{Lines: b.Count("lines"), Pitch: b.Quantity("pitch"), Gauge: b.Quantity("gauge"), Stagger: b.Quantity("stagger"), Sheared: b.Word("edges") == "sheared"}
	if layout.Lines != 2 && !b.Failed() {
		b.Fail(b.Where("lines"), "only two lines of fasteners in a flange are covered", "write lines = 2")
	}
	return layout
}
