package kinds

import (
	"slices"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var stability = &read.Kind{
	NoSteel: true,
	Schema: &schema.Block{
		Key:  "stability",
		Help: "A structure, or a part of one, that must not overturn, slide or lift as a rigid body.",
		Properties: read.ItemProperties([]schema.Property{
			{Key: "overturning", Label: "Overturning moment", Unit: unit.KNM, Range: schema.NotNegative, Qualifier: schema.LoadCase, Repeats: true, Load: true,
				Help: "The moment of one load case that tips the body about its edge."},
			{Key: "restoring", Label: "Restoring moment", Unit: unit.KNM, Range: schema.NotNegative, Qualifier: schema.LoadCase, Repeats: true, Load: true,
				Help: "The moment of one load case that holds the body down, about the same edge. Only dead load is counted."},
			{Key: "sliding", Label: "Sliding force", Unit: unit.KN, Range: schema.AnySign, Qualifier: schema.LoadCase, Repeats: true, Load: true,
				Help: "The level force of one load case. A negative one acts the other way."},
			{Key: "weight", Label: "Weight", Unit: unit.KN, Range: schema.AnySign, Qualifier: schema.LoadCase, Repeats: true, Load: true,
				Help: "The downward force of one load case. Only dead load is counted as holding the body; a negative weight is uplift."},
			{Key: "friction", Label: "Coefficient of friction", Most: 1.5, Example: "0.45", Help: "The coefficient of friction on the plane of sliding."},
		}),
		Example: `# A structure as a rigid body. All the loads are unfactored.
stability S1 "Hoarding" {
  overturning wind = 120 kNm
  restoring dead   = 260 kNm # about the same edge
  sliding wind     = 30 kN
  weight dead      = 170 kN
  weight wind      = -12 kN # uplift
  friction         = 0.45
}
`,
	},
	Read: readStability,
}

func readStability(b *read.Block) design.Item {
	s := &design.Stability{Overturning: b.Loads("overturning"), Restoring: b.Loads("restoring"), Sliding: b.Loads("sliding"), Weight: b.Loads("weight")}
	lifts := slices.ContainsFunc(s.Weight, func(l design.Load) bool { return l.Value < 0 })
	switch {
	case s.Sliding != nil || s.Weight != nil && !lifts:
		b.Require("weight")
		b.Require("friction")
	case s.Weight == nil && b.Has("friction"):
		b.Forbid("friction", "applies only with a weight")
	}
	if s.Weight != nil {
		s.Friction = b.Quantity("friction")
	}
	if s.Restoring == nil && (s.Overturning != nil || s.Weight == nil) && !b.Failed() {
		b.Require("restoring")
	}
	for _, l := range slices.Concat(s.Restoring, s.Weight) {
		if l.Case.Kind == design.Combined && l.Value > 0 {
			b.Fail(l.Span, "only dead load is counted as steadying a body", "give it unfactored, as dead")
		}
	}
	return s
}
