package kinds

import (
	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var joint = &read.Kind{
	Schema: &schema.Block{
		Key:  "joint",
		Help: "Two plates joined by bolts, rivets or welds. Positive loads pull. With no load it is rated.",
		Properties: read.ItemProperties([]schema.Property{
			{Key: "kind", Label: "Kind of joint", Type: schema.Word, Required: true, Words: []string{"lap", "single_cover", "double_cover", "butt"},
				Help: "How the plates meet. A butt joint is welded through; one with covers is fastened or fillet welded."},
			{Key: "thickness", Label: "Plate thickness", Unit: unit.MM, List: true, Words: auto, Required: true, Example: "12 mm",
				Help: "One thickness for both plates, or one for each. Two in a joint with covers imply a packing."},
			{Key: "width", Label: "Plate width", Unit: unit.MM, Words: auto, Example: "200 mm",
				Help: "The width of the plates. With none the joint is a continuous seam, and its count, load and results are for one gauge."},
			{Key: "cover", Label: "Cover thickness", Unit: unit.MM, Words: auto, Default: "auto", Example: "8 mm", Help: "The thickness of each cover."},
		}, endProperties, []schema.Property{axialLoad}),
		Example: `# A splice of two plates. Change the values, then run: steelcalc build FILE
joint J1 "Splice in a tie" {
  kind      = double_cover # or lap, single_cover, butt
  width     = 180 mm # or auto
  thickness = 12 mm
  cover     = auto # the thickness of each
  load dead = 100 kN # unfactored; the code's combinations are formed
  load live = 120 kN
  bolts { size = M20; grade = 4.6; lines = 2; count = auto } # or rivets, or welds
}
`,
	},
	Read: readJoint,
}

func readJoint(b *read.Block) design.Item {
	j := &design.Joint{Form: design.JointForm(b.Choice("kind")), Width: b.Quantity("width"), Seam: !b.Has("width")}
	if plates := b.Quantities("thickness", 1, 2); len(plates) > 0 {
		j.Thickness = [2]float64{plates[0], plates[len(plates)-1]}
		if len(plates) == 2 && min(plates[0], plates[1]) == 0 && !b.Failed() {
			b.Fail(b.Where("thickness"), "thickness takes two lengths, or auto alone", "write thickness = auto")
		}
	}
	if j.Form == design.SingleCover || j.Form == design.DoubleCover {
		j.Cover = b.Quantity("cover")
	} else {
		b.Forbid("cover", "applies only to a joint of kind single_cover or double_cover")
	}
	j.Connection = readEnd(b, j.Form == design.Butt)
	j.Loads, j.Full = readAxialLoads(b)
	return j
}
