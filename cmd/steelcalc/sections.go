package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func sectionsCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "sections [QUERY]",
		Short: "List steel sections, or show the properties of one",
		Long: "List the built-in sections that match a family or the start of a designation.\n" +
			"A whole designation shows every property, in each edition that lists it.",
		Example: "  steelcalc sections ISMB\n  steelcalc sections ISA 100x75x8\n  steelcalc sections unequal ISA --json",
		Args:    cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, words []string) error {
			return printSections(command.OutOrStdout(), strings.Join(words, " "), asJSON)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print every property as JSON")
	return command
}

func printSections(out io.Writer, query string, asJSON bool) error {
	var catalogue section.Catalogue
	found := catalogue.Search(query)
	_, notWhole := catalogue.Find(query, section.IS808)
	switch {
	case len(found) == 0:
		return noSections(query, notWhole)
	case asJSON:
		return writeSectionsJSON(out, found)
	case notWhole == nil:
		return writeAligned(out, sectionDetails(found), 3)
	}
	return writeAligned(out, sectionList(found), 2)
}

func noSections(query string, cause error) error {
	var missing *section.NotFoundError
	if cause != nil && !errors.As(cause, &missing) {
		return cause
	}
	if missing != nil && len(missing.Nearest) > 0 {
		return fmt.Errorf("no section matches %q; the nearest: %s", query, strings.Join(missing.Nearest, ", "))
	}
	return fmt.Errorf("no section matches %q; try a family such as ISMB, ISMC, ISA, SHS or flat", query)
}

// sectionValue is one value of a section. Handbooks give powers of a length in
// centimetres, so the text does too; the JSON keeps to millimetres.
type sectionValue struct {
	symbol, meaning string
	power           int // of a length; 0 for one of the other units
	otherUnit       string
	value           float64
}

func sectionValues(s *section.Section) []sectionValue {
	return []sectionValue{
		{"mass", "mass", 0, "kg/m", s.MassKgPerM},
		{"D", "depth or long leg", 1, "", s.D},
		{"B", "width or short leg", 1, "", s.B},
		{"t_w", "web thickness", 1, "", s.Tw},
		{"t_f", "flange thickness", 1, "", s.Tf},
		{"slope", "flange taper", 0, "deg", s.Slope},
		{"R_1", "root or outer radius", 1, "", s.R1},
		{"R_2", "toe or inner radius", 1, "", s.R2},
		{"A", "area", 2, "", s.A},
		{"c_z", "centroid, along D", 1, "", s.Cz},
		{"c_y", "centroid, along B", 1, "", s.Cy},
		{"I_z", "second moment, z-z", 4, "", s.Iz},
		{"I_y", "second moment, y-y", 4, "", s.Iy},
		{"I_u", "greatest second moment", 4, "", s.Iu},
		{"I_v", "least second moment", 4, "", s.Iv},
		{"alpha", "angle from z-z to u-u", 0, "deg", unit.Deg.In(s.Alpha)},
		{"r_z", "radius of gyration, z-z", 1, "", s.Rz},
		{"r_y", "radius of gyration, y-y", 1, "", s.Ry},
		{"r_v", "least radius of gyration", 1, "", s.Rv},
		{"Z_e", "elastic modulus, z-z", 3, "", s.Ze},
		{"Z_p", "plastic modulus, z-z", 3, "", s.Zp},
		{"Z_ey", "elastic modulus, y-y", 3, "", s.Zey},
		{"Z_py", "plastic modulus, y-y", 3, "", s.Zpy},
		{"I_t", "torsion constant", 4, "", s.It},
		{"I_w", "warping constant", 6, "", s.Iw},
	}
}

// in gives the value's unit and number, with areas and higher powers in the given length.
func (v sectionValue) in(length string) (name string, number float64) {
	switch v.power {
	case 0:
		return v.otherUnit, v.value
	case 1:
		return "mm", v.value
	}
	u, _ := unit.Parse(length + strconv.Itoa(v.power))
	return u.Name, u.In(v.value)
}

func (v sectionValue) text() (name, number string) {
	name, x := v.in("cm")
	return name, unit.None.Print(x, unit.Digits).Number
}

func editionOf(s *section.Section) string {
	if s.Edition == section.NoEdition {
		return "any size"
	}
	return string(s.Edition)
}

func sectionList(found []*section.Section) [][]string {
	listed := []string{"mass", "D", "B", "t_w", "t_f", "A", "I_z", "I_y", "r_v", "Z_e", "Z_p"}
	rows := [][]string{{"Section", "Dimensions of"}, {"", ""}}
	for i, s := range found {
		row := []string{s.Name, editionOf(s)}
		for _, v := range sectionValues(s) {
			if !slices.Contains(listed, v.symbol) {
				continue
			}
			name, number := v.text()
			row = append(row, number)
			if i == 0 {
				rows[0], rows[1] = append(rows[0], v.symbol), append(rows[1], name)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// sectionDetails has a row for each property and a column for each section.
func sectionDetails(found []*section.Section) [][]string {
	rows := [][]string{{"", "", ""}, {"", "", ""}}
	for i, s := range found {
		rows[0], rows[1] = append(rows[0], s.Name), append(rows[1], editionOf(s))
		for j, v := range sectionValues(s) {
			name, number := v.text()
			if i == 0 {
				rows = append(rows, []string{v.symbol, v.meaning, name})
			}
			rows[j+2] = append(rows[j+2], number)
		}
	}
	return rows
}

// writeAligned sets the first textColumns to the left and the rest to the
// right, which text/tabwriter cannot mix.
func writeAligned(out io.Writer, rows [][]string, textColumns int) error {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var text strings.Builder
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			width := widths[i]
			if i < textColumns {
				width = -width
			}
			cells[i] = fmt.Sprintf("%*s", width, cell)
		}
		text.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
	}
	_, err := io.WriteString(out, text.String())
	return err
}

func writeSectionsJSON(out io.Writer, found []*section.Section) error {
	type quantity struct {
		Value json.Number `json:"value"`
		Unit  string      `json:"unit"`
	}
	type listing struct {
		Name    string              `json:"name"`
		Shape   string              `json:"shape"`
		Edition section.Edition     `json:"edition,omitempty"`
		Values  map[string]quantity `json:"values"`
	}
	document := struct {
		Format   int       `json:"format"`
		Sections []listing `json:"sections"`
	}{Format: 1}
	for _, s := range found {
		values := map[string]quantity{}
		for _, v := range sectionValues(s) {
			name, x := v.in("mm")
			values[v.symbol] = quantity{json.Number(strconv.FormatFloat(x, 'g', 10, 64)), name}
		}
		document.Sections = append(document.Sections, listing{s.Name, s.Shape.String(), s.Edition, values})
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
