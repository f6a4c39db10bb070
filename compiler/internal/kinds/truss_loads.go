package kinds

import (
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func (t *trussReader) readLoads() {
	for _, l := range t.Each("load") {
		if _, _, onNodes := l.Values[0].Cut("at"); onNodes {
			t.readNodeLoads(l)
		} else {
			t.readRoofLoads(l)
		}
	}
	if t.RoofLoads == nil {
		t.Forbid("spacing", "applies only to roof loads in kN/m2")
		return
	}
	if t.Failed() {
		return
	}
	if t.Roof == nil {
		t.Require("roof")
	}
	t.Require("spacing")
	t.Spacing = t.Quantity("spacing")
}

var directions = []struct {
	word        string
	right, down float64
}{{"right", 1, 0}, {"left", -1, 0}, {"up", 0, -1}, {"down", 0, 1}}

// readNodeLoads reads "10 kN at B, C, 4 kN right at D".
func (t *trussReader) readNodeLoads(l *read.Line) {
	load := design.NodeLoad{Case: l.Case}
	for _, v := range l.Values {
		if force, node, found := v.Cut("at"); found {
			right, down := 0.0, 1.0
			for _, d := range directions {
				if size, rest, cut := force.Cut(d.word); cut && rest.Empty() {
					force, right, down = size, d.right, d.down
					break
				}
			}
			size := force.As(unit.KN, schema.AnySign)
			load.Right, load.Down = right*size, down*size
			if node.Empty() {
				v.Fail("a node must follow at", "write 10 kN at B")
				continue
			}
			v = node
		}
		load.Node = t.node(v.String(), v.Span())
		t.Truss.Loads = append(t.Truss.Loads, load)
	}
}

// readRoofLoads reads "0.5 kN/m2", "-0.8 kN/m2 on left", or a value for each slope.
func (t *trussReader) readRoofLoads(l *read.Line) {
	if !l.Takes(1, 2) {
		return
	}
	for i, v := range l.Values {
		size, side, sided := v.Cut("on")
		load := design.RoofLoad{Load: design.Load{Case: l.Case, Span: v.Span()}}
		switch named := strings.TrimSuffix(strings.ToLower(side.String()), " slope"); {
		case named == "left", !sided && len(l.Values) == 2 && i == 0:
			load.Slope = design.LeftSlope
		case named == "right", !sided && i == 1:
			load.Slope = design.RightSlope
		case sided:
			v.Fail("a roof load is on left or on right", "write -0.8 kN/m2 on left")
		}
		var which int
		switch load.Value, which = size.AsOneOf(schema.AnySign, unit.KNPerM2, unit.KN); {
		case which == 1:
			v.Fail("a force needs the nodes on which it acts", "write "+v.String()+" at B, C")
		case l.Case.Kind == design.Earthquake || l.Case.Kind == design.Temperature:
			v.Fail(l.Case.Kind.String()+" is not a load on the area of a roof", "give its forces on the nodes: 4 kN right at B")
		}
		t.RoofLoads = append(t.RoofLoads, load)
	}
}
