package randomdesign

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// Kinds lists the kinds that can be drawn.
var Kinds = []string{"tie", "strut", "column", "base", "beam", "joint", "truss", "stability"}

// drawing is a design as far as it has been drawn.
type drawing struct {
	*rapid.T
	Design
	old  bool // it is to IS 800:1984
	open bool // choices are left to the program
}

// Draw draws a design of one kind. If open is true, it leaves sizes to lightest and auto; if not, it states them all.
func Draw(t *rapid.T, kind string, open bool) Design {
	d := &drawing{T: t, Design: Design{Kind: kind}, old: rapid.Bool().Draw(t, "1984"), open: open}
	if d.old {
		d.add("code = IS 800:1984")
	}
	if kind != "stability" {
		d.maybe("steel = %s", d.oneOf("E300", "E350"))
	}
	map[string]func(){"tie": d.tie, "strut": d.strut, "column": d.column, "base": d.base, "beam": d.beam,
		"joint": d.joint, "truss": d.truss, "stability": d.stability}[kind]()
	return d.Design
}

func (d *drawing) add(format string, args ...any) {
	d.Statements = append(d.Statements, fmt.Sprintf(format, args...))
}

func (d *drawing) maybe(format string, args ...any) {
	if d.oneIn(3) {
		d.add(format, args...)
	}
}

func (d *drawing) oneIn(n int) bool { return d.between(1, n) == n }

func (d *drawing) between(least, most int) int {
	return rapid.IntRange(least, most).Draw(d.T, "number")
}

func (d *drawing) oneOf(words ...string) string { return rapid.SampledFrom(words).Draw(d.T, "word") }

// section states one of some designations, or asks for the lightest of one of some families.
func (d *drawing) section(designations, families string) {
	choice := d.oneOf(strings.Split(designations, "|")...)
	if d.open {
		choice = "lightest " + d.oneOf(strings.Split(families, "|")...)
	}
	d.add("section = %s", choice)
}

// loads gives dead and live loads of up to a size and, sometimes, a wind of either sign. Each is in a format for one number.
func (d *drawing) loads(format string, most int, reverses bool) {
	d.add("load dead = "+format, d.between(1, most))
	d.add("load live = "+format, d.between(1, most))
	if wind := d.between(1, 2*most); d.oneIn(3) {
		if reverses && d.oneIn(2) {
			wind = -wind
		}
		d.add("load wind = "+format, wind)
	}
}

// connection holds the end of a member or a plate.
func (d *drawing) connection() {
	layout := fmt.Sprintf("; count = %d; pitch = <Q %d mm>; end = <Q %d mm>", d.between(2, 7), 5*d.between(10, 14), 5*d.between(7, 10))
	lengths := fmt.Sprintf("size = <Q %d mm>; side = <Q %d mm>", d.between(4, 6), 10*d.between(10, 25))
	if d.open {
		layout, lengths = "", "side = auto"
	}
	switch d.between(1, 4) {
	case 1:
		d.add("welds { %s }", lengths)
	case 2:
		d.add("rivets { size = <Q %s mm>%s }", d.oneOf("16", "18", "20"), layout)
	default:
		d.add("bolts { size = %s; grade = 4.6%s }", d.oneOf("M16", "M20"), layout)
	}
}

func (d *drawing) bar(designations, families string) {
	d.section(designations, families)
	d.add("length = <L %d mm>", 100*d.between(14, 40))
	d.add("gusset = <Q %d mm>", 2*d.between(4, 6))
	d.loads("<F %d kN>", 120, true)
	if !d.oneIn(5) {
		d.connection()
	}
}

func (d *drawing) tie() {
	d.bar("ISA 100x75x8|ISA 90x90x10|2 ISA 75x50x8|2 ISA 100x100x8|ISMC 150|flat 120x10", "ISA|2 ISA|ISMC")
}

func (d *drawing) strut() {
	d.bar("ISA 100x100x8|ISA 130x130x10|2 ISA 75x75x8|2 ISA 100x75x8", "ISA|2 ISA")
	d.maybe("continuous = yes")
}

func (d *drawing) column() {
	d.add("length = <L %d mm>", 100*d.between(25, 70))
	d.add("ends = %s", d.oneOf("pinned, pinned", "fixed, pinned", "fixed, fixed", "fixed, guided"))
	d.loads("<F %d kN>", 500, true)
	if d.open && d.oneIn(4) {
		d.add("section = %s", d.oneOf("2 ISMC 250", "2 ISMC 300", "2 ISMC 400"))
		d.add("%s { }", d.oneOf("lacing", "battens"))
		return
	}
	d.section("ISHB 250|ISHB 400|ISMB 350|ISWB 300|SHS 150x150x6", "ISHB|ISMB|ISWB")
	d.maybe("moment_z live = <F %d kNm>, <F %d kNm>", d.between(1, 40), d.between(-40, 40))
	d.maybe("moment_y dead = <F %d kNm>, <F %d kNm>", d.between(1, 8), d.between(-8, 8))
}

func (d *drawing) base() {
	d.add("section = %s", d.oneOf("ISHB 250", "ISHB 300", "ISMB 300"))
	d.add("bearing = <Q %d MPa>", d.between(4, 12))
	d.loads("<F %d kN>", 700, false)
	if !d.open {
		d.add("length = <Q %d mm>", 10*d.between(35, 60))
		d.add("width = <Q %d mm>", 10*d.between(30, 50))
		d.add("thickness = <Q %d mm>", d.between(14, 45))
	}
}

func (d *drawing) beam() {
	d.section("ISMB 250|ISMB 400|ISLB 300|ISWB 350|ISMC 250|ISHB 300", "ISMB|ISLB|ISWB")
	span := d.between(3, 8)
	switch d.between(1, 5) {
	case 1:
		d.add("span = <Q %d m>, <Q %d m>", span, d.between(3, 8))
	case 2:
		d.add("span = <Q %d m>", span)
		d.add("ends = %s", d.oneOf("fixed, pinned", "fixed, fixed", "fixed, free"))
	case 3:
		d.add("span = <Q %d m>", span)
		d.add("overhang = <Q 0 m>, <Q %d mm>", 100*d.between(5, 20))
	default:
		d.add("span = <Q %d m>", span)
	}
	d.add("lateral = %s", d.oneOf("continuous", "ends", "<Q 2 m>"))
	d.maybe("bearing = <Q %d mm>", 25*d.between(2, 6))
	if !d.open { // an own weight that relieves an uplift does not grow with the other loads
		d.add("self_weight = no")
	}
	d.loads("<F %d kN/m>", 14, true)
	d.maybe("load live = <F %d kN> at <Q %d mm>", d.between(1, 90), 100*d.between(1, 10*span-1))
}

func (d *drawing) joint() {
	kind := d.oneOf("lap", "single_cover", "double_cover")
	d.add("kind = %s", kind)
	d.add("thickness = <Q %d mm>", 2*d.between(4, 8))
	if d.open && d.oneIn(2) {
		d.add("width = auto")
	} else {
		d.add("width = <Q %d mm>", 10*d.between(8, 14))
	}
	if kind != "lap" && !d.open {
		d.add("cover = <Q %d mm>", 2*d.between(4, 8))
	}
	d.loads("<F %d kN>", 70, false)
	d.connection()
}

func (d *drawing) truss() {
	d.add("form = %s", d.oneOf("pratt", "howe", "warren", "fink"))
	d.add("span = <Q %d m>", d.between(8, 14))
	d.add("rise = <Q %d mm>", 100*d.between(20, 35))
	d.add("panels = 4")
	d.add("spacing = <Q %d m>", d.between(3, 5))
	d.add("gusset = <Q 10 mm>")
	d.section("2 ISA 75x75x6|2 ISA 90x90x8", "2 ISA")
	d.loads("<F 0.%d kN/m2>", 9, false)
}

func (d *drawing) stability() {
	d.add("overturning wind = <F %d kNm>", d.between(1, 300))
	d.add("restoring dead = <Q %d kNm>", d.between(50, 500))
	d.add("sliding wind = <F %d kN>", d.between(-60, 60))
	d.add("weight dead = <Q %d kN>", d.between(100, 400))
	d.add("friction = 0.%d", d.between(2, 7))
	d.maybe("weight wind = <F -%d kN>", d.between(1, 30))
}
