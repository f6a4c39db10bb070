package read

import (
	"fmt"
	"slices"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

var sectionSchema = &schema.Block{
	Key: "section", Usage: "section NAME { }",
	Help: "A section of your own: a listed one with stated values or cover plates, a welded I-section, or an assembly of parts. A stated value wins over the computed one, and what depends on it follows.",
	Properties: append([]schema.Property{
		{Key: "from", Type: schema.Section, Rivals: []string{"web", "part"}, Help: "The section to start from: a designation or another section block."},
		{Key: "cover", Type: schema.Section, List: true, Example: "2 flat 200x18", Rivals: []string{"cover_top", "cover_bottom"}, Help: "Plates on each flange, from the flange outwards."},
		{Key: "cover_top", Type: schema.Section, List: true, Example: "flat 200x12", Help: "Plates on the top flange."},
		{Key: "cover_bottom", Type: schema.Section, List: true, Example: "flat 200x12", Help: "Plates on the bottom flange."},
		{Key: "web", Type: schema.Section, Example: "flat 600x10", Rivals: []string{"part"}, Help: "The web of a welded I-section."},
		{Key: "flange", Type: schema.Section, Example: "flat 250x16", Rivals: []string{"flange_top", "flange_bottom"}, Help: "Each flange of a welded I-section."},
		{Key: "flange_top", Type: schema.Section, Example: "flat 250x16", Help: "Its top flange, where the two differ."},
		{Key: "flange_bottom", Type: schema.Section, Example: "flat 250x16", Help: "Its bottom flange."},
		{Key: "part", Type: schema.Nested, Block: partSchema, Repeats: true, Example: "section = ISMC 250; across = 100 mm", Help: "One piece of an assembly."},
	}, StatedProperties...),
	Example: `section Old { from = ISMB 250; A = 4755 mm2; I_z = 5131.6 cm4 }
section Heavy { from = ISMB 250; cover = 2 flat 200x18 } # two on each flange
section Girder { web = flat 600x10; flange = flat 250x16 }

tie T1 { section = Old }
`}

// StatedProperties are the values of a section that the designer may state.
var StatedProperties = []schema.Property{
	{Key: "D", Unit: unit.MM, Help: "Depth, or an angle's long leg."},
	{Key: "B", Unit: unit.MM, Help: "Width, or an angle's short leg."},
	{Key: "t_w", Unit: unit.MM, Help: "Thickness of the web."},
	{Key: "t_f", Unit: unit.MM, Help: "Thickness of the flange."},
	{Key: "R_1", Unit: unit.MM, Range: schema.NotNegative, Help: "Root radius."},
	{Key: "A", Unit: unit.MM2, Help: "Area."},
	{Key: "I_z", Aliases: []string{"I_zz", "I_x", "I_xx"}, Unit: unit.MM4, Help: "Second moment of area about the major axis."},
	{Key: "I_y", Aliases: []string{"I_yy"}, Unit: unit.MM4, Help: "Second moment of area about the minor axis."},
	{Key: "r_z", Aliases: []string{"r_zz", "r_x", "r_xx"}, Unit: unit.MM, Help: "Radius of gyration about the major axis."},
	{Key: "r_y", Aliases: []string{"r_yy"}, Unit: unit.MM, Help: "Radius of gyration about the minor axis."},
	{Key: "r_v", Aliases: []string{"r_vv"}, Unit: unit.MM, Help: "Least radius of gyration."},
	{Key: "Z_e", Aliases: []string{"Z_ez"}, Unit: unit.MM3, Help: "Elastic modulus about the major axis."},
	{Key: "Z_p", Aliases: []string{"Z_pz"}, Unit: unit.MM3, Help: "Plastic modulus about the major axis."},
	{Key: "Z_ey", Unit: unit.MM3, Help: "Elastic modulus about the minor axis."},
	{Key: "Z_py", Unit: unit.MM3, Help: "Plastic modulus about the minor axis."},
	{Key: "I_t", Unit: unit.MM4, Help: "Torsion constant."},
	{Key: "I_w", Unit: unit.MM6, Range: schema.NotNegative, Help: "Warping constant."},
	{Key: "c_z", Unit: unit.MM, Help: "Heel to centroid along the long leg."},
	{Key: "c_y", Unit: unit.MM, Help: "Heel or back to centroid across the section."},
	{Key: "mass", Unit: unit.KgPerM, Help: "Mass per length."},
}

var partSchema = &schema.Block{Key: "part", Help: "One piece of an assembled section. It is mirrored, then turned about its centroid, then moved.",
	Properties: []schema.Property{
		{Key: "section", Type: schema.Section, Required: true, Help: "A designation or another section block."},
		{Key: "across", Unit: unit.MM, Range: schema.AnySign, Default: "0 mm", Help: "The offset of its centroid to the right."},
		{Key: "up", Unit: unit.MM, Range: schema.AnySign, Default: "0 mm", Help: "The offset of its centroid upwards."},
		{Key: "turn", Unit: unit.Deg, Range: schema.AnySign, Default: "0 deg", Example: "90 deg", Help: "Its rotation, anticlockwise."},
		{Key: "mirror", Type: schema.YesNo, Default: "no", Help: "Swaps its left and right."},
	}}

// builtSection is a section block as one edition of the tables makes it.
type builtSection struct {
	once
	section *section.Section
}

func (j *job) declareSection(s *dsl.Statement) {
	if !j.named(s, "Girder") {
		return
	}
	if first := j.sections.blocks[s.Name.Text]; first != nil {
		j.twice("section "+s.Name.Text, s.Name, first.Name)
		return
	}
	j.sections.blocks[s.Name.Text] = s
}

func (j *job) sectionBlock(name string, edition section.Edition, at diag.Span) *section.Section {
	key := sectionKey{name, edition}
	built := j.sections.built[key]
	if built == nil {
		built = &builtSection{}
		j.sections.built[key] = built
	}
	sound := j.resolve(&built.once, name, at, func() {
		b := j.bind(sectionSchema, j.sections.blocks[name], &owner{edition: edition, failures: j.failures})
		built.section = readSection(b)
		b.finish()
	})
	if !sound {
		return nil
	}
	return built.section
}

func readSection(b *Block) *section.Section {
	s := readCore(b)
	top, bottom := readCovers(b, "cover_top"), readCovers(b, "cover_bottom")
	if b.Has("cover") {
		top = readCovers(b, "cover")
		bottom = top
	}
	stated := readStated(b)
	if b.Failed() {
		return nil
	}
	var err error
	if len(top)+len(bottom) > 0 {
		if !withinParts(b, countPieces(s)+len(top)+len(bottom)) {
			return nil
		}
		s, err = section.NewPlated(s, top, bottom)
	}
	if err == nil && len(stated) > 0 {
		s, err = s.With(stated...)
	}
	if err != nil {
		b.Fail(b.Span, err.Error(), "")
		return nil
	}
	return s.Named(b.Name.Text)
}

// readCore reads what a section block starts from.
func readCore(b *Block) (core *section.Section) {
	var err error
	switch {
	case b.Has("part"):
		if parts := readParts(b); !b.Failed() {
			core, err = section.NewBuiltUp(parts)
		}
	case b.Has("from"):
		core = b.Value("from").Piece()
	case b.Has("web") || b.Has("flange") || b.Has("flange_top") || b.Has("flange_bottom"):
		top, bottom := "flange", "flange"
		if b.Has("flange_top") || b.Has("flange_bottom") {
			top, bottom = "flange_top", "flange_bottom"
		}
		if web, upper, lower := readFlat(b, "web"), readFlat(b, top), readFlat(b, bottom); !b.Failed() {
			core, err = section.NewWeldedI(web, upper, lower)
		}
	default:
		b.Require("from")
	}
	if err != nil {
		b.Fail(b.Span, err.Error(), "")
	}
	return core
}

func readFlat(b *Block, key string) *section.Section {
	b.Require(key)
	v := b.Value(key)
	return v.flat(v.Piece())
}

func (v Value) flat(s *section.Section) *section.Section {
	if p := v.line; s != nil && s.Shape != section.Flat {
		v.Fail(p.property.Key+" takes a flat", "write "+p.property.Usage())
	}
	return s
}

func readCovers(b *Block, key string) []*section.Section {
	var plates []*section.Section
	for _, v := range b.List(key) {
		count, plate := v.Pieces()
		if plates = append(plates, slices.Repeat([]*section.Section{v.flat(plate)}, count)...); !withinParts(b, len(plates)) {
			return nil
		}
	}
	return plates
}

func readParts(b *Block) []section.Part {
	var parts []section.Part
	pieces := 0
	for _, l := range b.Each("part") {
		p := l.Body
		part := section.Part{Section: p.Value("section").Piece(), Across: p.Quantity("across"), Up: p.Quantity("up"),
			Turn: unit.Deg.In(p.Quantity("turn")), Mirror: p.Yes("mirror")}
		if pieces += countPieces(part.Section); !withinParts(b, pieces) {
			return nil
		}
		parts = append(parts, part)
	}
	return parts
}

// countPieces counts a section and all that it is made of, at every depth.
func countPieces(s *section.Section) int {
	n := 1
	if s != nil {
		for _, part := range s.Parts {
			n += countPieces(part.Section)
		}
	}
	return n
}

func withinParts(b *Block, n int) bool {
	if n > maxParts {
		b.Fail(b.Span, fmt.Sprintf("this section has too many pieces: the limit is %d", maxParts), "")
	}
	return n <= maxParts
}

func readStated(b *Block) []section.Value {
	var stated []section.Value
	for _, p := range StatedProperties {
		if !b.Has(p.Key) {
			continue
		}
		value := section.Value{Symbol: p.Key, Number: b.Quantity(p.Key)}
		if p.Key == "mass" {
			value.Number = p.Unit.In(value.Number)
		}
		stated = append(stated, value)
	}
	return stated
}
