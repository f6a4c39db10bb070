package kinds

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// endProperties are connectionProperties for the end of a member or a plate, whose welds can be of more kinds.
var endProperties = func() []schema.Property {
	properties := slices.Clone(connectionProperties)
	properties[slices.IndexFunc(properties, func(p schema.Property) bool { return p.Key == "welds" })].Block = endWelds
	return properties
}()

var endWelds = &schema.Block{Key: "welds", Help: welds.Help, Properties: slices.Concat(welds.Properties, []schema.Property{
	{Key: "angle", Label: "Angle between the fusion faces", Unit: unit.Deg, Example: "100 deg", Help: "The angle between a fillet's faces, from 60 deg to 120 deg; a right angle if left out."},
	{Key: "max_overlap", Label: "Greatest overlap", Unit: unit.MM, Example: "400 mm", Help: "The most that the parts may overlap. What the side welds cannot take within it goes to the slots."},
	{Key: "slots", Type: schema.Nested, Block: openings("slots", "Slot", "Slots open to the member's end, fillet welded along both sides."),
		Example: "count = 2; width = 25 mm", Help: "Fillet-welded slots."},
	{Key: "plugs", Type: schema.Nested, Block: openings("plugs", "Plug", "Holes in the lapping part, filled with weld metal."),
		Example: "count = 2; width = 30 mm; length = 40 mm", Help: "Plug welds."},
	{Key: "groove", Label: "Groove", Type: schema.Word, Help: "The preparation of a butt weld. Only a double groove counts as complete penetration.",
		Words: []string{"square", "single_V", "double_V", "single_U", "double_U", "single_J", "double_J", "single_bevel", "double_bevel"}},
	{Key: "length", Label: "Length of the butt weld", Unit: unit.MM, Words: auto, Example: "150 mm", Help: "The effective length of a butt weld; the whole width if left out or auto."},
})}

func openings(key, label, help string) *schema.Block {
	return &schema.Block{Key: key, Help: help, Properties: []schema.Property{
		{Key: "count", Label: label + "s", Type: schema.Count, Most: 50, Default: "1", Help: "How many there are in each piece."},
		{Key: "width", Label: label + " width", Unit: unit.MM, Words: auto, Default: "auto", Example: "30 mm", Help: "The size of each across the force."},
		{Key: "length", Label: label + " length", Unit: unit.MM, Words: auto, Default: "auto", Example: "100 mm", Help: "The size of each along the force."},
	}}
}

// readEnd reads endProperties. Welds are fillets unless butt is true.
func readEnd(b *read.Block, butt bool) design.Connection {
	c := design.Connection{Bolts: readBolts(b.Block("bolts")), Rivets: readRivets(b.Block("rivets"))}
	if w := b.Block("welds"); w != nil && butt {
		c.Welds = readButtWeld(w)
	} else if w != nil {
		c.Welds = readFillets(w)
	}
	return c
}

func readFillets(b *read.Block) *design.Welds {
	b.Forbid("groove", "applies only to a joint of kind = butt")
	b.Forbid("length", "applies only to a butt weld; the length of a fillet is side")
	w := readWelds(b)
	w.Angle, w.MaxOverlap = b.Quantity("angle"), b.Quantity("max_overlap")
	w.Slots, w.Plugs = readOpenings(b.Block("slots")), readOpenings(b.Block("plugs"))
	return w
}

func readOpenings(b *read.Block) *design.Openings {
	if b == nil {
		return nil
	}
	return &design.Openings{Count: b.Count("count"), Width: b.Quantity("width"), Length: b.Quantity("length")}
}

func readButtWeld(b *read.Block) *design.Welds {
	for _, key := range []string{"size", "side", "ends", "angle", "max_overlap", "slots", "plugs"} {
		b.Forbid(key, "applies only to fillet welds, and this is a butt weld")
	}
	b.Require("groove")
	groove := b.Word("groove")
	return &design.Welds{Site: b.Yes("site"), Length: b.Quantity("length"),
		Groove: design.Groove{Shape: groove[strings.Index(groove, "_")+1:], Double: strings.HasPrefix(groove, "double")}}
}
