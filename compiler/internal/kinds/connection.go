package kinds

import (
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var auto = []string{"auto"}

var connectionProperties = []schema.Property{
	{Key: "bolts", Type: schema.Nested, Block: bolts, Rivals: []string{"rivets", "welds"}, Example: "size = M20; grade = 4.6", Help: "A bolted connection."},
	{Key: "rivets", Type: schema.Nested, Block: rivets, Rivals: []string{"welds"}, Example: "size = 20 mm", Help: "A riveted connection."},
	{Key: "welds", Type: schema.Nested, Block: welds, Example: "size = 6 mm", Help: "A welded connection."},
}

var bolts = &schema.Block{Key: "bolts", Help: "A group of bolts.", Properties: slices.Concat([]schema.Property{
	{Key: "size", Aliases: []string{"diameter"}, Label: "Bolt size", Type: schema.Phrase, Words: auto, Default: "auto", Example: "M20",
		Help: "The nominal diameter. auto takes the usual size for the thickness, or the largest that fits."},
	{Key: "grade", Label: "Bolt grade", Type: schema.Word, Default: "4.6", Help: "The property class.",
		Words: []string{"3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"}},
	{Key: "threads", Label: "Threads in the shear planes", Type: schema.Word, Words: []string{"included", "excluded", "one_plane"}, Default: "included",
		Help: "Which shear planes pass through the threads, under IS 800:2007."},
	{Key: "kind", Label: "Kind of bolt", Type: schema.Word, Words: []string{"bearing", "friction"}, Default: "bearing",
		Help: "Whether the bolts bear on their holes, or are tensioned to grip by friction (IS 800:2007)."},
	{Key: "slip", Label: "Slip factor", Example: "0.33", Help: "The coefficient of friction between the plies, which friction-grip bolts need; at most 0.55."},
	{Key: "slip_at", Label: "No slip up to", Type: schema.Word, Words: []string{"ultimate", "service"}, Default: "ultimate",
		Help: "The load under which friction-grip bolts must not slip. Beyond the service load they are checked in bearing."},
}, layoutProperties)}

func readBolts(b *read.Block) *design.Bolts {
	if b == nil {
		return nil
	}
	bolts := &design.Bolts{Diameter: readBoltSize(b.Value("size")), Grade: b.Word("grade"), Friction: b.Has("kind") && b.Word("kind") == "friction"}
	if b.Common().Code == design.IS800_2007 || b.Has("threads") {
		bolts.Threads = design.Threads(b.Choice("threads"))
	}
	if bolts.Friction {
		bolts.Slip, bolts.SlipAtService = b.Quantity("slip"), b.Word("slip_at") == "service"
	} else {
		b.Forbid("slip", "applies only to bolts of kind = friction")
		b.Forbid("slip_at", "applies only to bolts of kind = friction")
	}
	bolts.Layout = readLayout(b)
	return bolts
}

// readBoltSize reads M20, or a length.
func readBoltSize(v read.Value) float64 {
	if v.Is("auto") {
		return 0
	}
	if digits, metric := strings.CutPrefix(strings.ToUpper(v.String()), "M"); metric {
		if d, err := strconv.ParseUint(strings.TrimLeft(digits, " -"), 10, 8); err == nil && d > 0 {
			v.Show("M" + strconv.FormatUint(d, 10))
			return float64(d)
		}
	}
	return v.As(unit.MM, schema.Positive)
}

var rivets = &schema.Block{Key: "rivets", Help: "A group of rivets.", Properties: slices.Concat([]schema.Property{
	{Key: "size", Aliases: []string{"diameter"}, Label: "Rivet size", Unit: unit.MM, Words: auto, Default: "auto", Example: "20 mm",
		Help: "The nominal diameter. auto takes Unwin's, rounded up."},
	{Key: "kind", Label: "Rivets driven", Type: schema.Word, Words: []string{"power_shop", "power_field", "hand_shop", "hand_field"}, Default: "power_shop",
		Help: "How and where they are driven."},
}, layoutProperties)}

func readRivets(b *read.Block) *design.Rivets {
	if b == nil {
		return nil
	}
	kind := b.Word("kind")
	return &design.Rivets{Diameter: b.Quantity("size"), Hand: strings.HasPrefix(kind, "hand"), Field: strings.HasSuffix(kind, "field"), Layout: readLayout(b)}
}

var layoutProperties = []schema.Property{
	{Key: "count", Label: "Number of fasteners", Type: schema.Count, Words: auto, Default: "auto", Help: "All the fasteners at one end. auto rounds up to whole rows."},
	{Key: "lines", Label: "Lines of fasteners", Type: schema.Count, Help: "The lines parallel to the force: 1 if left out, or 2 in a flange. In a diamond, the most abreast."},
	{Key: "pitch", Label: "Pitch", Unit: unit.MM, Words: auto, Example: "60 mm", Help: "The spacing along a line; auto if left out."},
	{Key: "gauge", Label: "Gauge", Unit: unit.MM, Words: auto, Example: "60 mm", Help: "The spacing between lines; auto if left out."},
	{Key: "stagger", Label: "Stagger", Unit: unit.MM, Range: schema.NotNegative, Example: "30 mm", Help: "The shift of every second line."},
	{Key: "end", Label: "End distance", Unit: unit.MM, Words: auto, Example: "40 mm", Help: "From the member's end to the first fastener; auto if left out."},
	{Key: "offset", Label: "Offset of the first line", Unit: unit.MM, Words: auto, Example: "55 mm",
		Help: "From the heel or edge to the first line. The default is the handbook's gauge, or centred."},
	{Key: "pattern", Label: "Pattern", Type: schema.Word, Words: []string{"chain", "diamond"}, Help: "In a diamond the rows hold 1, 2, 3 and more fasteners, and pitch is their spacing."},
	{Key: "edges", Label: "Edges", Type: schema.Word, Words: []string{"rolled", "sheared"}, Default: "rolled", Help: "Sheared or hand flame-cut edges need more distance."},
	{Key: "hole", Label: "Hole (along, across)", Unit: unit.MM, Range: schema.AnySign, List: true, Repeats: true, Example: "40 mm, 55 mm",
		Rivals: []string{"count", "lines", "pitch", "gauge", "stagger", "end", "offset", "pattern"},
		Help:   "One fastener: its distance from the member's end, and from its heel or edge. A negative second distance is a hole in an angle's outstanding leg."},
}

func readLayout(b *read.Block) design.Layout {
	layout := design.Layout{Sheared: b.Word("edges") == "sheared"}
	for _, l := range b.Each("hole") {
		at := l.Quantities(2, 2)
		layout.Holes = append(layout.Holes, design.Hole{Along: at[0], Across: at[1], Span: l.Span})
	}
	if layout.Holes == nil {
		layout.Count, layout.Lines, layout.Diamond = b.Count("count"), b.Count("lines"), b.Word("pattern") == "diamond"
		layout.Pitch, layout.Gauge, layout.Stagger = b.Quantity("pitch"), b.Quantity("gauge"), b.Quantity("stagger")
		layout.End, layout.Offset = b.Quantity("end"), b.Quantity("offset")
	}
	return layout
}

var welds = &schema.Block{Key: "welds", Help: "A group of welds. Lengths are effective lengths.", Properties: []schema.Property{
	{Key: "size", Label: "Weld size", Unit: unit.MM, Words: auto, Default: "auto", Example: "6 mm", Help: "The leg of the fillet."},
	{Key: "side", Label: "Side welds", Unit: unit.MM, List: true, Words: []string{"auto", "none"}, Default: "auto", Example: "180 mm, 90 mm",
		Help: "The length of the side welds: one for both, or heel, toe."},
	{Key: "ends", Label: "End welds", Type: schema.Count, Range: schema.NotNegative, Most: 2, Default: "0", Help: "The welds across the full width: 0, 1 or 2."},
	{Key: "site", Label: "Welded on site", Type: schema.YesNo, Default: "no", Help: "Whether the welds are made on site, not in the shop."},
}}

func readWelds(b *read.Block) *design.Welds {
	if b == nil {
		return nil
	}
	w := &design.Welds{Size: b.Quantity("size"), NoSides: b.Value("side").Is("none"), Ends: b.Count("ends"), Site: b.Yes("site")}
	sides := b.Quantities("side", 1, 2)
	w.Heel, w.Toe = sides[0], sides[len(sides)-1]
	if len(sides) == 2 && (w.Heel == 0 || w.Toe == 0) && !b.Failed() {
		b.Fail(b.Where("side"), "side takes two lengths, or one word", "write side = 180 mm, 90 mm")
	}
	return w
}
