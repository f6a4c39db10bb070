// Package member checks ties and struts: a bar under axial force of either sign, with one end connection
// for the worst of both. Buckling is left to package strut.
package member

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/lightest"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/profile"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/internal/strut"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Tie checks a member meant for tension.
func Tie(s *sheet.Sheet, t *design.Tie) {
	lightest.Check(s, t.Section, newDuty(s, &t.Member, t.Loads, nil).check)
}

// Strut checks a member meant for compression. If its loads only ever pull, it is checked as a tie.
func Strut(s *sheet.Sheet, m *design.Strut) {
	d := newDuty(s, &m.Member, loads.Scaled(m.Loads, -1), &m.Buckling)
	if !d.compressed && len(d.tension) > 0 {
		d.buckling, d.lengthOut = nil, m.LengthOut
	}
	lightest.Check(s, m.Section, d.check)
}

// duty is what is asked of a member, whatever its section.
type duty struct {
	*design.Member
	old       bool             // it is to IS 800:1984
	buckling  *design.Buckling // nil for a tie
	lengthOut float64          // between a tie's restraints out of plane; 0 if it is the length
	pull      []design.Load    // tension is positive

	combinations []loads.Combination
	relied       []loads.Combination // those in which the member is relied on
	compressed   bool                // by one of those
	tension      plate.Demands
	either       plate.Demands // of both signs, for the connection
}

func newDuty(s *sheet.Sheet, m *design.Member, pull []design.Load, buckling *design.Buckling) *duty {
	code := s.Item().Code
	d := &duty{Member: m, old: code == design.IS800_1984, buckling: buckling, pull: pull}
	d.combinations = loads.Strength(s, loads.Cases(pull))
	d.relied = slices.DeleteFunc(slices.Clone(d.combinations), d.goesSlack)
	d.compressed = slices.ContainsFunc(d.relied, func(c loads.Combination) bool { return c.Total(pull) < 0 })
	pulling := slices.DeleteFunc(slices.Clone(d.relied), func(c loads.Combination) bool {
		total := c.Total(pull)
		return total < 0 || total == 0 && (d.compressed || buckling != nil)
	})
	d.tension, d.either = plate.Greatest(code, pulling, pull), plate.Greatest(code, d.relied, pull)
	return d
}

// goesSlack reports whether wind or earthquake is what compresses a tie that is then not relied on.
func (d *duty) goesSlack(c loads.Combination) bool {
	if d.buckling != nil || d.Reversal != design.WindReversal || c.Total(d.pull) >= 0 {
		return false
	}
	c, _ = c.Without(design.Wind)
	c, _ = c.Without(design.Earthquake)
	return c.Total(d.pull) >= 0
}

// pulled reports whether the rules for tension apply.
func (d *duty) pulled() bool { return d.buckling == nil || len(d.tension) > 0 }

// bar is a member with one section.
type bar struct {
	*duty
	shape
	governing plate.Demand // in tension; zero if there is none
	capacity  string       // the symbol of a strut's strength; empty for a tie
}

// check makes every check of the member with one section.
func (d *duty) check(s *sheet.Sheet, p design.Profile) {
	s = s.Scope()
	b := &bar{duty: d, shape: newShape(s, d.Member, p)}
	if s.Hasty() && b.pulled() {
		b.screen(s.Scope())
	}
	s.Section(lightest.Name(p))
	profile.Record(s, b.whole, "A_g")
	s.OpeningFigure(func() record.Figure { return profile.Figure(b.whole, s.Item().Code) })
	if b.pulled() || b.connected() {
		b.showDimensions(s)
	}
	material.Strength(s, b.piece.Thickest)
	if !b.old {
		is800_2007.SafetyFactors(s, is800_2007.GammaM0)
	}
	b.tabulate(s)
	if b.buckling != nil {
		strength, symbol := b.compression(s, *b.buckling)
		s.Bind(symbol, strength, unit.KN)
		b.capacity = symbol
	}
	if b.pulled() {
		b.grossSection(s)
	}
	if b.buckling == nil {
		b.slenderness(s)
	}
	b.describe(s, b.ends(s))
	if b.buckling == nil && b.compressed {
		b.compression(s, design.Buckling{})
	}
	b.takeOff(s, b.piece.Name, b.pieces(), b.Length, b.piece.MassKgPerM)
}

// screen fails, at little cost, a candidate whose gross section is too small or too slender.
func (b *bar) screen(s *sheet.Sheet) {
	s.Bind("A_g", b.whole.A, unit.MM2)
	s.Bind("f_y", material.Yield(s.Item(), b.piece.Thickest), unit.MPa)
	if len(b.tension) > 0 {
		b.governing = b.tension.OnSteel(s, b.stressed())
		s.Bind("T", b.governing.Force, unit.KN)
		b.screenArea(s)
	}
	if b.buckling == nil {
		b.slenderness(s)
	}
}

// tabulate opens the working on the loads, where there is more to say than the checks do.
func (b *bar) tabulate(s *sheet.Sheet) {
	if !s.Working() || len(b.combinations) == 0 || b.buckling != nil && len(b.combinations) <= 2 {
		return
	}
	s.Heading("Design action")
	action := loads.Action{Description: "Tension", Unit: unit.KN, Effects: b.pull}
	if b.buckling != nil {
		action.Description, action.Effects = "Compression", loads.Scaled(b.pull, -1)
	}
	var governs []string
	if len(b.tension) > 0 {
		governs = append(governs, b.tension.OnSteel(s, b.stressed()).Name)
	}
	if len(b.either) > 0 {
		governs = append(governs, b.either.OnConnection(s).Name)
	}
	if b.compressed {
		governs = append(governs, compression.Govern(s, b.relied, loads.Scaled(b.pull, -1)).Name)
	}
	loads.Tabulate(s, b.combinations, func(c loads.Combination) bool { return slices.Contains(governs, c.Name) }, action)
	b.either.Explain(s)
	if len(b.relied) < len(b.combinations) {
		s.Say(b.slendernessClause(), "The tie is not relied on when wind or earthquake reverses it, so those combinations are left out.")
		s.NotChecked("The members that take over when wind or earthquake reverses this tie")
	}
}

func (b *bar) compression(s *sheet.Sheet, held design.Buckling) (strength float64, symbol string) {
	return strut.Check(s, strut.Bar{Section: b.whole, Member: b.Member, Buckling: held, Face: b.by, Fasteners: b.inLine(),
		Welded: b.Connection.Welds != nil, Combinations: b.relied, Thrust: loads.Scaled(b.pull, -1)})
}

func (b *bar) connected() bool { return b.Connection != design.Connection{} }

func (b *bar) takeOff(s *sheet.Sheet, name string, count int, length, kgPerM float64) {
	s.Uses(record.Material{Name: name, Grade: s.Item().Steel.Name, Count: count, Length: length, Mass: float64(count) * kgPerM * unit.M.In(length)})
}

// describe writes the opening sentence. how is the fasteners or welds, or is empty.
func (b *bar) describe(s *sheet.Sheet, how string) {
	if !s.Working() {
		return
	}
	text := b.whole.Name + ", " + s.Item().Steel.Name
	if b.Threaded {
		text += ", threaded"
	}
	gusset := "a gusset"
	if b.Gusset > 0 {
		gusset = "a gusset of " + unit.MM.Format(b.Gusset)
	}
	switch {
	case b.pair && b.OneSide:
		gusset = "one side of " + gusset
	case b.pair:
		gusset = "both sides of " + gusset
	case b.groups == 2:
		gusset += " each"
	}
	if how != "" {
		text += ", " + b.partName + "connected to " + gusset + " by " + how
	}
	if b.Length > 0 {
		text += ". Length " + unit.M.Format(b.Length)
	}
	s.Summary("%s.", text)
}
