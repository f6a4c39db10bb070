package kinds

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var builtUpProperties = []schema.Property{
	{Key: "spacing", Label: "Spacing", Unit: unit.MM, Range: schema.NotNegative, Words: auto, Example: "200 mm",
		Help: "The distance between the backs of a pair. auto makes it as stiff about y-y as about z-z, and is the default with lacing or battens; without them the pieces touch."},
	{Key: "lacing", Type: schema.Nested, Block: lacing, Rivals: []string{"battens"}, Example: "kind = single; angle = 45 deg", Help: "Flat bars that join the components."},
	{Key: "battens", Type: schema.Nested, Block: battens, Example: "spacing = 1 m", Help: "Plates that join the components."},
}

var lacing = &schema.Block{Key: "lacing", Help: "The lacing of a built-up column, with a tie plate at each end.", Properties: slices.Concat([]schema.Property{
	{Key: "kind", Label: "Lacing", Type: schema.Word, Words: []string{"single", "double", "auto"}, Default: "single",
		Help: "Whether the bars zigzag, or cross and are joined where they do. auto is single."},
	{Key: "angle", Label: "Lacing angle", Unit: unit.Deg, Words: auto, Default: "auto", Example: "45 deg", Help: "The angle of the bars to the column's axis."},
	{Key: "bar", Label: "Lacing bar", Type: schema.Section, Words: auto, Default: "auto", Example: "flat 60x10", Help: "The flat that each bar is cut from."},
}, fixingProperties)}

var battens = &schema.Block{Key: "battens", Help: "The battens of a built-up column.", Properties: slices.Concat([]schema.Property{
	{Key: "spacing", Label: "Batten spacing", Unit: unit.MM, Words: auto, Default: "auto", Example: "1 m", Help: "The distance from centre to centre."},
	{Key: "depth", Label: "Batten depth", Unit: unit.MM, Words: auto, Default: "auto", Example: "300 mm",
		Help: "The overall depth along the column. The end battens are made deeper if they need it."},
	{Key: "thickness", Label: "Batten thickness", Unit: unit.MM, Words: auto, Default: "auto", Example: "8 mm", Help: "The thickness of the plates."},
}, fixingProperties)}

// fixingProperties are the connections of lacing and battens, whose layout follows from the flanges.
var fixingProperties = []schema.Property{
	{Key: "bolts", Type: schema.Nested, Rivals: []string{"rivets", "welds"}, Example: "size = M20; grade = 4.6",
		Help: "The bolts at each end of a bar or plate. Bolts are the default under IS 800:2007.",
		Block: &schema.Block{Key: "bolts", Help: "The bolts at one end of a lacing bar or a batten.", Properties: append([]schema.Property{
			{Key: "size", Label: "Bolt size", Type: schema.Phrase, Words: auto, Default: "auto", Example: "M20", Help: "The nominal diameter."},
		}, some(bolts, "grade", "threads", "count", "end", "offset", "edges")...)}},
	{Key: "rivets", Type: schema.Nested, Rivals: []string{"welds"}, Example: "size = 20 mm",
		Help: "The rivets at each end of a bar or plate. Rivets are the default under IS 800:1984.",
		Block: &schema.Block{Key: "rivets", Help: "The rivets at one end of a lacing bar or a batten.",
			Properties: some(rivets, "size", "kind", "count", "end", "offset", "edges")}},
	{Key: "welds", Type: schema.Nested, Example: "size = 5 mm", Help: "The fillet welds at each end of a bar or plate.",
		Block: &schema.Block{Key: "welds", Help: "The welds at one end of a lacing bar or a batten.", Properties: some(welds, "size", "site")}},
}

// some picks properties from a block.
func some(block *schema.Block, keys ...string) []schema.Property {
	return slices.DeleteFunc(slices.Clone(block.Properties), func(p schema.Property) bool { return !slices.Contains(keys, p.Key) })
}

func readBuiltUp(b *read.Block, c *design.Column) {
	if in := b.Block("lacing"); in != nil {
		c.Lacing = &design.Lacing{Double: in.Word("kind") == "double", Angle: in.Quantity("angle"), Connection: readFixing(in, readEndLayout)}
		c.Lacing.Width, c.Lacing.Thickness = readLacingBar(in.Value("bar"))
	}
	if in := b.Block("battens"); in != nil {
		c.Battens = &design.Battens{Spacing: in.Quantity("spacing"), Depth: in.Quantity("depth"), Thickness: in.Quantity("thickness"), Connection: readFixing(in, readEndLayout)}
	}
	switch {
	case !hasPair(c.Section):
		b.Forbid("spacing", "applies only to a pair, such as 2 ISMC 300")
	case b.Has("spacing"):
		c.Spacing = b.Quantity("spacing")
		c.BackToBack = c.Spacing == 0 && !b.Value("spacing").Is("auto")
	default:
		c.BackToBack = c.Lacing == nil && c.Battens == nil
	}
}

func readLacingBar(v read.Value) (width, thickness float64) {
	if v.Is("auto") {
		return 0, 0
	}
	bar := v.Piece()
	if bar == nil {
		return 0, 0
	}
	if bar.Shape != section.Flat {
		v.Fail("only flats are covered as lacing bars, and "+bar.Name+" is not one", "write bar = flat 60x10")
	}
	return bar.D, bar.Tw
}

func readEndLayout(in *read.Block) design.Layout {
	return design.Layout{Count: in.Count("count"), End: in.Quantity("end"), Offset: in.Quantity("offset"), Sheared: in.Word("edges") == "sheared"}
}

// readFixing reads a connection that has only some of the properties of a layout.
func readFixing(b *read.Block, layout func(*read.Block) design.Layout) (c design.Connection) {
	if in := b.Block("bolts"); in != nil {
		c.Bolts = &design.Bolts{Grade: in.Word("grade"), Threads: design.Threads(in.Choice("threads")), Layout: layout(in)}
		if size := in.Value("size"); !size.Is("auto") {
			c.Bolts.Diameter = readBoltSize(size)
		}
	}
	if in := b.Block("rivets"); in != nil {
		kind := in.Word("kind")
		c.Rivets = &design.Rivets{Diameter: in.Quantity("size"), Hand: strings.HasPrefix(kind, "hand"), Field: strings.HasSuffix(kind, "field"), Layout: layout(in)}
	}
	if in := b.Block("welds"); in != nil {
		c.Welds = &design.Welds{Size: in.Quantity("size"), Site: in.Yes("site")}
	}
	return c
}
