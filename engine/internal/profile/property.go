package profile

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// property is a value of a section that a sheet can show.
type property struct {
	symbol      string
	unit        unit.Unit
	description string
	value       func(*section.Section) float64
}

var properties = func() map[string]*property {
	type of = *section.Section
	all := map[string]*property{}
	for _, p := range []property{
		{"D", unit.MM, "Depth", func(s of) float64 { return s.D }},
		{"B", unit.MM, "Width", func(s of) float64 { return s.B }},
		{"t_w", unit.MM, "Web thickness", func(s of) float64 { return s.Tw }},
		{"t_f", unit.MM, "Flange thickness", func(s of) float64 { return s.Tf }},
		{"t", unit.MM, "Thickness", func(s of) float64 { return s.Tw }},
		{"R_1", unit.MM, "Root radius", func(s of) float64 { return s.R1 }},
		{"A_g", unit.MM2, "Gross area", func(s of) float64 { return s.A }},
		{"I_z", unit.MM4, "Second moment, z-z", func(s of) float64 { return s.Iz }},
		{"I_y", unit.MM4, "Second moment, y-y", func(s of) float64 { return s.Iy }},
		{"r_z", unit.MM, "Radius of gyration, z-z", func(s of) float64 { return s.Rz }},
		{"r_y", unit.MM, "Radius of gyration, y-y", func(s of) float64 { return s.Ry }},
		{"r_v", unit.MM, "Radius of gyration, v-v", func(s of) float64 { return s.Rv }},
		{"r_min", unit.MM, "Least radius of gyration", func(s of) float64 { return s.RMin }},
		{"Z_e", unit.MM3, "Elastic modulus, z-z", func(s of) float64 { return s.Ze }},
		{"Z_p", unit.MM3, "Plastic modulus, z-z", func(s of) float64 { return s.Zp }},
		{"Z_ey", unit.MM3, "Elastic modulus, y-y", func(s of) float64 { return s.Zey }},
		{"Z_py", unit.MM3, "Plastic modulus, y-y", func(s of) float64 { return s.Zpy }},
		{"I_t", unit.MM4, "Torsion constant", func(s of) float64 { return s.It }},
		{"I_w", unit.MM6, "Warping constant", func(s of) float64 { return s.Iw }},
		{"c_z", unit.MM, "Centroid from the bottom", func(s of) float64 { return s.Cz }},
		{"c_y", unit.MM, "Centroid from the left", func(s of) float64 { return s.Cy }},
		{"mass", unit.KgPerM, "Mass", func(s of) float64 { return unit.KgPerM.Of(s.MassKgPerM) }},
	} {
		all[p.symbol] = &p
	}
	return all
}()

// wordings holds the descriptions that depend on the shape.
var wordings = map[section.Shape]map[string]string{
	section.Angle: {
		"D": "Long leg", "B": "Short leg", "t_w": "Thickness", "t_f": "Thickness",
		"c_z": "Heel to centroid, along the long leg", "c_y": "Heel to centroid, along the short leg",
	},
	section.I:               {"B": "Flange width", "I_w": "Warping constant, $I_y * h_f^2 / 4$"},
	section.Channel:         {"B": "Flange width", "c_y": "Back of web to centroid"},
	section.Tee:             {"B": "Flange width", "t_w": "Stem thickness", "c_z": "Back of flange to centroid"},
	section.Flat:            {"D": "Width", "B": "Thickness", "t_w": "Thickness", "t_f": "Thickness"},
	section.Round:           {"D": "Diameter", "B": "Diameter", "t": "Diameter"},
	section.Square:          {"D": "Side", "B": "Side"},
	section.CircularTube:    {"D": "Outside diameter", "B": "Outside diameter", "t": "Wall thickness", "t_w": "Wall thickness", "t_f": "Wall thickness"},
	section.RectangularTube: {"t": "Wall thickness", "t_w": "Wall thickness", "t_f": "Wall thickness", "R_1": "Outside corner radius"},
	section.WeldedI:         {"D": "Overall depth", "B": "Flange width", "I_t": "Torsion constant, sum of $b * t^3 / 3$"},
	section.Plated:          {"D": "Overall depth", "B": "Overall width", "t_f": "Flange thickness, without plates", "I_t": "Torsion constant, sum of the parts'"},
	section.Pair:            {"D": "Overall depth", "B": "Overall width", "A_g": "Gross area of the pair", "I_t": "Torsion constant, sum of the parts'"},
	section.BuiltUp: {
		"D": "Overall depth", "B": "Overall width", "t": "Least thickness", "t_w": "Least thickness", "t_f": "Least thickness",
		"I_t": "Torsion constant, sum of the parts'", "I_w": "Warping constant, neglected",
	},
}

func (p *property) describe(sec *section.Section, code design.Code) string {
	if sec.Shape == section.Angle && sec.D == sec.B && (p.symbol == "D" || p.symbol == "B") {
		return "Leg"
	}
	// A wording that gives a formula would be untrue of a stated value.
	if wording, ok := wordings[sec.Shape][p.symbol]; ok && (!strings.HasPrefix(p.symbol, "I_") || !sec.IsStated(p.symbol)) {
		return wording
	}
	axis := majorAxis(code)
	return strings.Replace(p.description, "z-z", axis+"-"+axis, 1)
}

// statedAs lists the symbols under which a designer may have stated this property.
func (p *property) statedAs(sec *section.Section) []string {
	switch {
	case p.symbol == "A_g":
		return []string{"A"}
	case p.symbol == "t" && sec.Tw == sec.Tf:
		return []string{"t_w", "t_f"}
	case p.symbol == "r_min" && sec.Izy != 0:
		return []string{"r_v"}
	case p.symbol == "r_min" && sec.Rz < sec.Ry:
		return []string{"r_z"}
	case p.symbol == "r_min":
		return []string{"r_y"}
	}
	return []string{p.symbol}
}
