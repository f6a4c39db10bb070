package profile

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// explain says where a section's properties come from, and adds up those of an assembly.
func explain(s *sheet.Sheet, sec *section.Section) {
	code := s.Item().Code
	all := components(nil, sec)
	var sentences []string
	for _, c := range all {
		// A plate's size is its name, and its properties need no source.
		if len(c.Parts) == 0 && (c == sec || c.Shape != section.Flat || c.From != nil || c.Edition != section.NoEdition) {
			sentences = append(sentences, origin(c))
		}
		if len(c.Stated) > 0 {
			sentences = append(sentences, stated(c, c != sec))
		}
		if c.Edition != section.NoEdition {
			s.Basis(record.SectionTables, "Section properties are computed from the outline, with dimensions from "+
				string(c.Edition)+". They can differ a little from tabulated values.")
		}
	}
	if len(sentences) > 0 {
		s.Say(sheet.NoClause, "%s", strings.Join(sentences, " "))
	}
	if code == design.IS800_1984 {
		s.Basis(record.SectionTables, "Under IS 800:1984 the major axis is called x-x; symbols that refer to it keep the subscript z.")
	}
	for _, c := range all {
		if len(c.Parts) > 0 {
			s.Table(func() record.Table { return partsTable(c, code) })
		}
	}
}

// components appends the different sections that sec is made of, each before what it is part of.
func components(list []*section.Section, sec *section.Section) []*section.Section {
	same := func(other *section.Section) bool {
		return other.Name == sec.Name && other.Edition == sec.Edition && other.Properties == sec.Properties
	}
	if slices.ContainsFunc(list, same) {
		return list
	}
	for _, part := range sec.Parts {
		list = components(list, part.Section)
	}
	return append(list, sec)
}

// name is a section's name, safe to put in prose, where a dollar sign opens mathematics.
func name(sec *section.Section) string { return strings.ReplaceAll(sec.Name, "$", "") }

// fullName adds the designation to a name that the designer gave.
func fullName(sec *section.Section) string {
	if sec.From != nil && sec.From.Name != sec.Name {
		return name(sec) + " (" + name(sec.From) + ")"
	}
	return name(sec)
}

func origin(sec *section.Section) string {
	text := "The properties of " + fullName(sec) + " are computed from its outline"
	if sec.Edition != section.NoEdition {
		text += ", with the dimensions in " + string(sec.Edition)
	}
	if sec.FellBack {
		lacking := section.IS808
		if sec.Edition == section.IS808 {
			lacking = section.SP6
		}
		text += ", since " + string(lacking) + " does not list it"
	}
	return text + "."
}

// stated lists the designer's values beside those they replace, so that a slip stands out.
func stated(sec *section.Section, isPart bool) string {
	values := make([]string, len(sec.Stated))
	for i, v := range sec.Stated {
		p, ok := properties[v.Symbol]
		if !ok {
			p = properties["A_g"]
		}
		values[i] = "$" + v.Symbol + "$ = " + p.unit.Format(p.value(sec)) + " (for " + p.unit.Format(p.value(sec.From)) + ")"
	}
	whose := ""
	if isPart {
		whose = " for " + name(sec)
	}
	return "The designer states" + whose + ": " + strings.Join(values, ", ") + "."
}

// tableDigits lets a checker's own sums agree with the four digits printed elsewhere.
const tableDigits = 5

// partsTable sets out the parallel-axis sums.
func partsTable(sec *section.Section, code design.Code) record.Table {
	axis := majorAxis(code)
	table := record.Table{
		Caption: fullName(sec) + ": $y$ (up) and $" + axis + "$ (across) are from the centroid of the whole; second moments are in $10^6$ mm4",
		Columns: []record.Column{{Title: "Part"}},
	}
	for _, title := range []string{"$A$ (mm2)", "$y$ (mm)", "Own $I_z$", "$I_z + A * y^2$", "$" + axis + "$ (mm)", "Own $I_y$", "$I_y + A * " + axis + "^2$"} {
		table.Columns = append(table.Columns, record.Column{Title: title, Numeric: true})
	}
	cell := func(x float64) string { return unit.None.Print(x, tableDigits).Number }
	var area, sumZ, sumY float64
	for _, part := range sec.Parts {
		a := part.Section.A
		iz, iy, _ := part.Inertia()
		aboutZ, aboutY := iz+float64(a*part.Up*part.Up), iy+float64(a*part.Across*part.Across)
		area, sumZ, sumY = area+a, sumZ+aboutZ, sumY+aboutY
		table.Rows = append(table.Rows, record.Row{Cells: []string{
			partName(part), cell(a), cell(part.Up), cell(iz / 1e6), cell(aboutZ / 1e6), cell(part.Across), cell(iy / 1e6), cell(aboutY / 1e6),
		}})
	}
	table.Rows = append(table.Rows, record.Row{Strong: true, Cells: []string{"Sum", cell(area), "", "", cell(sumZ / 1e6), "", "", cell(sumY / 1e6)}})
	return table
}

func partName(part section.Part) string {
	if part.Role == section.Piece || part.Role == section.Core {
		return name(part.Section)
	}
	return name(part.Section) + ", " + part.Role.String()
}
