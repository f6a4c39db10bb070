package section

import (
	"embed"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// The tables hold nominal dimensions only. "= FAMILY shape" opens a family, and
// "#" a comment. The rows are, by shape:
//
//	I, channel, tee:        size[@kg/m]  D B tw tf slope R1 R2 [slope of a stem]
//	angle:                  DxB  R1 R2 : thicknesses
//	rectangular, circular:  DxB or D : thicknesses
//
//go:embed tables/*.txt
var tableFiles embed.FS

// entry is a listed section. Its properties are computed when first asked for.
type entry struct {
	designation
	prefix  string // the family as printed
	shape   Shape
	edition Edition
	dims    Dimensions
	user    bool

	once              sync.Once
	section, fallback *Section
}

func (e *entry) name() string {
	if e.user {
		return e.section.Name
	}
	name := e.prefix + " " + joined(e.sizes...)
	switch {
	case e.mass == 0:
		return name
	case namedByMass(e.family):
		return name + "x" + number(e.mass)
	}
	return name + " @ " + number(e.mass) + " kg/m"
}

// get returns the entry's section, marked if it stands in for one that the preferred edition lacks.
func (e *entry) get(prefer Edition) *Section {
	if e.user {
		return e.section
	}
	e.once.Do(func() {
		s, err := New(e.name(), e.shape, e.dims)
		if err != nil {
			panic(err) // a fault in the embedded tables, all of whose rows the tests build
		}
		s.Family, s.Edition = e.prefix, e.edition
		fallback := *s
		fallback.FellBack = true
		e.section, e.fallback = s, &fallback
	})
	if e.edition == SP6 && prefer != SP6 || e.edition == IS808 && prefer == SP6 {
		return e.fallback
	}
	return e.section
}

// nominalMass is the mass in the designation, or else the computed one.
func (e *entry) nominalMass() float64 {
	if e.mass != 0 {
		return e.mass
	}
	return e.get(e.edition).MassKgPerM
}

// family is the rows of one family in one edition, read when first needed.
type family struct {
	key     string
	edition Edition
	entries func() []*entry
}

// families lists every built-in family, in the order of the tables.
var families = sync.OnceValue(func() []family {
	return slices.Concat(readTable("is808", IS808), readTable("sp6", SP6),
		readTable("is4923", IS4923), readTable("is1161", IS1161))
})

var tableShapes = map[string]Shape{
	"I": I, "channel": Channel, "angle": Angle, "tee": Tee, "rectangular": RectangularTube, "circular": CircularTube,
}

func readTable(name string, edition Edition) []family {
	text, err := tableFiles.ReadFile("tables/" + name + ".txt")
	if err != nil {
		panic(err)
	}
	var list []family
	for _, block := range strings.Split(string(text), "\n= ")[1:] {
		head, rows, _ := strings.Cut(block, "\n")
		prefix, shape, _ := strings.Cut(strings.TrimSpace(head), " ")
		list = append(list, family{familyKey(prefix), edition, sync.OnceValue(func() []*entry {
			var entries []*entry
			for row := range strings.Lines(rows) {
				entries = append(entries, readRow(row, tableShapes[shape])...)
			}
			for _, e := range entries {
				e.prefix, e.family, e.edition = prefix, familyKey(prefix), edition
			}
			return entries
		})})
	}
	return list
}

func readRow(row string, shape Shape) []*entry {
	row, thicknesses, _ := strings.Cut(row, ":")
	fields := strings.Fields(row)
	if len(fields) == 0 || fields[0] == "#" {
		return nil
	}
	label, mass, hasMass := strings.Cut(fields[0], "@")
	sizes, v := tableNumbers(strings.Split(label, "x")), tableNumbers(fields[1:])
	if thicknesses == "" {
		e := &entry{shape: shape, dims: Dimensions{D: v[0], B: v[1], Tw: v[2], Tf: v[3], Slope: v[4], R1: v[5], R2: v[6]}}
		e.sizes = sizes
		if len(v) > 7 {
			e.dims.stemSlope = v[7]
		}
		if hasMass {
			e.mass = tableNumbers([]string{mass})[0]
		}
		return []*entry{e}
	}
	var entries []*entry
	for _, t := range tableNumbers(strings.Fields(thicknesses)) {
		e := &entry{shape: shape, dims: Dimensions{D: sizes[0], B: sizes[len(sizes)-1], Tw: t}}
		e.sizes = append(slices.Clone(sizes), t)
		if shape == Angle {
			e.dims.R1, e.dims.R2 = v[0], v[1]
		}
		entries = append(entries, e)
	}
	return entries
}

func tableNumbers(fields []string) []float64 {
	numbers := make([]float64, len(fields))
	for i, field := range fields {
		x, err := strconv.ParseFloat(field, 64)
		if err != nil {
			panic(fmt.Errorf("embedded section table: %w", err))
		}
		numbers[i] = x
	}
	return numbers
}

// listings returns a family's rows in each edition that has it, the preferred edition first.
func listings(key string, prefer Edition) [][]*entry {
	var lists [][]*entry
	for _, f := range families() {
		switch {
		case f.key != key:
		case f.edition == prefer:
			lists = slices.Insert(lists, 0, f.entries())
		default:
			lists = append(lists, f.entries())
		}
	}
	return lists
}
