package read

import (
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

const only1984 = "applies only under IS 800:1984"

var permissibleSchema = &schema.Block{
	Key: "permissible", Help: "Stresses that the designer sets in place of those of IS 800:1984. The report marks them so.",
	Properties: []schema.Property{
		{Key: "tension", Label: "Permissible stress in tension", Unit: unit.MPa, Help: "In axial tension."},
		{Key: "rivet_shear", Label: "Permissible shear in rivets", Unit: unit.MPa, Help: "Shear in rivets."},
		{Key: "rivet_bearing", Label: "Permissible bearing on rivets", Unit: unit.MPa, Help: "Bearing on rivets."},
		{Key: "weld_shear", Label: "Permissible shear in welds", Unit: unit.MPa, Help: "Shear on the throat of a fillet weld."},
		{Key: "butt_tension", Label: "Permissible tension in butt welds", Unit: unit.MPa, Help: "Tension in a butt weld."},
		{Key: "slab_bending", Label: "Permissible bending in the slab", Unit: unit.MPa, Help: "Bending in a slab base."},
	},
}

var permissibleProperty = schema.Property{Key: "permissible", Type: schema.Nested, Block: permissibleSchema,
	Example: "tension = 150 MPa", Help: "The designer's own permissible stresses, under IS 800:1984."}

// readPermissible sets the stresses that a block gives.
func readPermissible(b *Block, p *design.Permissible) {
	if b == nil {
		return
	}
	for i, field := range []*float64{&p.Tension, &p.RivetShear, &p.RivetBearing, &p.WeldShear, &p.ButtTension, &p.SlabBending} {
		if key := permissibleSchema.Properties[i].Key; b.Has(key) {
			*field = b.Quantity(key)
		}
	}
}

func (j *job) itemPermissible(b *Block) design.Permissible {
	if b.Common().Code != design.IS800_1984 {
		b.Forbid("permissible", only1984)
		return design.Permissible{}
	}
	j.project.permissibleUsed = true
	p := j.project.permissible
	readPermissible(b.Block("permissible"), &p)
	return p
}

func (j *job) checkPermissibleUsed() {
	if p := &j.project; p.block.Has("permissible") && p.code != design.IS800_1984 && !p.permissibleUsed && !j.faults.HasErrors() {
		j.fail(p.block.Where("permissible"), "permissible "+only1984, "add code = IS 800:1984, or leave it out")
	}
}
