package layout

import (
	"fmt"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// expression makes up a printed formula. Its numbers are only for the look of the page.
func expression(text string, result unit.Printed) record.Expression {
	tree, err := dsl.ParseExpression(text)
	if err != nil {
		panic(err)
	}
	e := record.Expression{Formula: tree, Result: result}
	for i, name := range tree.Names() {
		value := []unit.Printed{{Number: "1350", Unit: "mm2"}, {Number: "250", Unit: "MPa"}, {Number: "1.1"}}[i%3]
		if len(tree.Args) == 0 {
			value = result
		}
		e.Operands = append(e.Operands, record.Operand{Symbol: name, Value: value})
	}
	return e
}

func kN(number string) unit.Printed { return unit.Printed{Number: number, Unit: "kN"} }

func clause(place string) record.Clause { return record.Clause{Standard: "IS 800:2007", Place: place} }

func sampleStep(symbol, formula string) *record.Step {
	return &record.Step{Symbol: symbol, Description: "Design strength", Expression: expression(formula, kN("306.8")), Clause: clause("cl. 6.2")}
}

func sampleCheck(description string, utilisation float64) *record.Check {
	c := &record.Check{Description: description, Clause: clause("cl. 6.2"), Status: record.Pass, Relation: "<=", Unit: unit.KN,
		Left: expression("T", kN(fmt.Sprintf("%.1f", 300*utilisation))), Right: expression("T_dg", kN("300")), HasUtilisation: true, Utilisation: utilisation}
	if utilisation > 1 {
		c.Status, c.Remedy = record.Fail, "Use at least 5 bolts."
	}
	return c
}

func sampleFigure(width record.Width, length float64) record.Figure {
	corners := []record.Point{{}, {X: length}, {X: length, Y: 100}, {Y: 100}}
	return record.Figure{Caption: "ISA 100x75x8", Width: width, Shapes: []record.Shape{
		record.Path{Points: corners, Closed: true},
		record.Dimension{From: corners[0], To: corners[1], Side: record.Below},
		record.Dimension{From: corners[0], To: corners[3], Side: record.Left},
	}}
}

// sampleItem has an entry of every sort.
func sampleItem(name string, utilisation float64) *record.Item {
	yielding, shear := sampleCheck("Yielding", 0.57), sampleCheck("Bolt shear", utilisation)
	rule := &record.Check{Description: "The bolts lie clear of the root fillet", Detailing: true, Status: record.Pass, Clause: record.Clause{Place: "Practice"}}
	datum := func(symbol, description string) *record.Datum {
		return &record.Datum{Symbol: symbol, Description: description, Value: unit.Printed{Number: "1.35e6", Unit: "mm4"}}
	}
	return &record.Item{
		Name: name, Kind: "tie", Title: "Bottom chord", Span: diag.Span{File: "roof.steel", Line: 9}, Section: "ISA 100x75x8", Quantity: 2,
		Status: shear.Status, Headline: shear, Utilisation: utilisation, Checks: []*record.Check{yielding, shear, rule},
		Summary: "ISA 100x75x8, E250, long leg connected to a 10 mm gusset by 4 M20 bolts, grade 4.6. Length 2.4 m.",
		Figures: []record.Figure{sampleFigure(record.Narrow, 75), sampleFigure(record.Medium, 260)},
		Inputs: []design.Input{{Label: "Section", Value: "ISA 100x75x8"}, {Label: "Length", Value: "panel = 2.4 m"},
			{Label: "Bolt count", Value: "4", Origin: design.Chosen}, {Label: "Bolt pitch", Value: "50 mm", Origin: design.Assumed},
			{Label: "Hole", Value: "23 mm", Origin: design.Overridden}},
		Entries: []record.Entry{
			record.Heading("Section properties"),
			record.Text{Text: "The properties are computed from the outline, with $r_min$ about the axis v-v."},
			datum("A_g", "Gross area"), datum("I_z", "Second moment of area about the major axis"), datum("I_y", "Second moment"),
			datum("gamma_m0", "Partial safety factor"), datum("r_min", "Least radius"),
			record.Heading("Yielding of the gross section"), sampleStep("T_dg", "A_g * f_y / gamma_m0"), yielding,
			record.Heading("Rupture of the critical section"),
			&record.Table{Caption: "Tearing paths", Columns: []record.Column{{Title: "Path"}, {Title: "$A_n$ (mm2)", Numeric: true}},
				Rows: []record.Row{{Cells: []string{"1-2", "1350"}}, {Cells: []string{"1-3-2", "1290"}, Strong: true}}},
			sampleStep("A_nc", "(l_c - t / 2 - d_h) * t"),
			sampleStep("beta", "max(0.7, min(1.4 - 0.076 * (w / t) * (f_y / f_u) * (b_s / L_c), 0.9 * f_u * gamma_m0 / (f_y * gamma_m1)))"),
			sampleStep("T_db", "0.9 * A_vn * f_u / (sqrt(3) * gamma_m1) + A_tg * f_y / gamma_m0"),
			sampleStep("chi", "if(lambda <= 0.2, 1, 1 / (phi + sqrt(phi^2 - lambda^2)))"),
			record.Text{Text: "The grip is long.", Warning: true, Clause: record.Clause{Standard: "IS 816:1969", Place: "cl. 6.2.1"}},
			shear, rule,
		},
		Warnings: []string{"The grip is long."}, NotChecked: []string{"the gusset plate", "fatigue"},
		Basis:   []record.Basis{{Topic: record.Codes, Text: "IS 800:2007 with Amendment 1"}},
		TakeOff: []record.Material{{Name: "ISA 100x75x8", Grade: "E250", Count: 1, Length: 2400, Mass: 25.2}, {Name: "M20 bolt", Fastener: true, Count: 8}},
	}
}

func sampleRecord(items ...*record.Item) *record.Record {
	r := &record.Record{Sources: []design.Source{{Name: "roof.steel", Content: []byte("abc")}}}
	for _, it := range items {
		r.Parts = append(r.Parts, record.Part{Item: it})
	}
	return r
}

func sampleProject() design.Project {
	return design.Project{Declared: true, Title: "Warehouse roof", Number: "J-2417", Client: "The owner", Firm: "Design office",
		PreparedBy: "A. B.", Date: "2026-03-02", Revisions: []design.Revision{{Mark: "A", Description: "For approval", Date: "2026-03-02", By: "A. B."}}}
}
