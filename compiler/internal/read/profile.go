package read

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

// sections is what a job knows of sections. Each look-up is made once, and items share the result.
type sections struct {
	catalogue section.Catalogue
	blocks    map[string]*dsl.Statement
	built     map[sectionKey]*builtSection
	found     map[sectionKey]*section.Section
	choices   map[sectionKey]design.SectionChoice
}

type sectionKey struct {
	text    string
	edition section.Edition
}

func newSections() sections {
	return sections{blocks: map[string]*dsl.Statement{}, built: map[sectionKey]*builtSection{},
		found: map[sectionKey]*section.Section{}, choices: map[sectionKey]design.SectionChoice{}}
}

// Catalogue holds the built-in sections and the designer's own.
func (b *Block) Catalogue() *section.Catalogue { return &b.job.sections.catalogue }

// countedPieces matches "2 ISA 75x75x6", "2-ISA …", "2 x ISA …", "2ISA…" and "2 Nos. ISA …", but not the flat 20 F 8.
var countedPieces = regexp.MustCompile(`^(\d{1,2})\s*(?:[-*]\s*|[xX]\s+|(?i:nos?\.?\s+))?([^\s\d.].*)$`)

var infixFlat = regexp.MustCompile(`^(?i:(is)?f)\s*[\d.]+\s*(mm)?$`)

// cutCount takes the number of pieces off a designation.
func cutCount(text string) (count int, rest string) {
	if text == "" || text[0] > '9' {
		return 1, text
	}
	m := countedPieces.FindStringSubmatch(text)
	if m == nil || infixFlat.MatchString(m[2]) {
		return 1, text
	}
	count, _ = strconv.Atoi(m[1])
	return count, m[2]
}

// Pieces reads a designation or the name of a section block, with the number before it: "2 flat 200x18".
// The section is nil if there is no value, or after an error.
func (v Value) Pieces() (count int, piece *section.Section) {
	if !v.Given() {
		return 0, nil
	}
	count, name := 1, v.String()
	if v.line.block.job.sections.blocks[name] == nil {
		count, name = cutCount(name)
	}
	if count == 0 {
		v.Fail("the number of pieces must be more than zero", "")
		return 0, nil
	}
	if piece = v.findSection(name); piece != nil {
		v.Show(counted(count, piece.Name))
	}
	return count, piece
}

func counted(count int, name string) string {
	if count == 1 {
		return name
	}
	return strconv.Itoa(count) + " " + name
}

// Piece reads one section, not a pair. It is nil if there is no value, or after an error.
func (v Value) Piece() *section.Section {
	count, piece := v.Pieces()
	if piece != nil && count != 1 {
		v.Fail(v.line.property.Key+" takes one section here, not "+strconv.Itoa(count), "")
		return nil
	}
	return piece
}

func (v Value) findSection(name string) *section.Section {
	j := v.line.block.job
	key := sectionKey{name, v.line.block.owner.edition}
	if j.sections.blocks[name] != nil {
		return j.sectionBlock(name, key.edition, v.Span())
	}
	if found := j.sections.found[key]; found != nil {
		return found
	}
	if j.exhausted() || !j.fits(dsl.Label{Text: name, Span: v.Span()}, maxNameLength) {
		j.failures++
		return nil
	}
	found, err := j.sections.catalogue.Find(name, key.edition)
	if err != nil {
		v.noSection("section", name, err)
		return nil
	}
	j.sections.found[key] = found
	return found
}

func (v Value) noSection(what, name string, err error) {
	j := v.line.block.job
	missing, ok := errors.AsType[*section.NotFoundError](err)
	if !ok {
		v.Fail(err.Error(), "")
		return
	}
	hint := "steelcalc sections lists them all"
	if len(missing.Nearest) > 0 {
		hint = "the nearest: " + strings.Join(missing.Nearest, ", ")
	}
	if _, err := j.sections.catalogue.Candidates(name, section.IS808); err == nil && what == "section" && v.line.property.List {
		hint = "give its full size, or write lightest " + name
	} else if strings.EqualFold(name, "auto") {
		hint = "to have one chosen, write lightest and a family, as in lightest ISMB"
	}
	j.unknown(v.Span(), what, name, func() []string { return nil }, nearest.Hint(name, sortedKeys(j.sections.blocks), hint))
}

// Section reads a section, a pair, or lightest and its families.
func (b *Block) Section(key string) design.SectionChoice {
	values := b.List(key)
	if len(values) == 0 {
		return design.SectionChoice{}
	}
	if _, lightest := values[0].source.CutPrefix("lightest"); lightest {
		return b.lightest(values)
	}
	if len(values) > 1 {
		values[1].Fail(key+" takes one section", "to choose among several, write lightest before the first")
		return design.SectionChoice{}
	}
	count, piece := values[0].Pieces()
	if piece == nil || !values[0].atMostTwo(count) {
		return design.SectionChoice{}
	}
	return design.SectionChoice{Candidates: []design.Profile{{Piece: piece, Pair: count == 2}}}
}

func (v Value) atMostTwo(count int) bool {
	if count != 1 && count != 2 {
		v.Fail("a section is one piece or a pair", "for more, place each as a part in a section block")
	}
	return count == 1 || count == 2
}

func (b *Block) lightest(values []Value) design.SectionChoice {
	names := make([]string, len(values))
	for i, v := range values {
		family, _ := v.source.CutPrefix("lightest")
		if names[i] = family.Verbatim(); names[i] == "" {
			v.Fail("lightest needs a family", "write lightest ISMB, or lightest 2 ISA")
			return design.SectionChoice{}
		}
	}
	key := sectionKey{strings.Join(names, ", "), b.owner.edition}
	choice, known := b.job.sections.choices[key]
	if known {
		return choice
	}
	before := b.job.failures
	choice = design.SectionChoice{Lightest: true, Query: key.text}
	for i, v := range values {
		choice.Candidates = append(choice.Candidates, v.family(names[i])...)
	}
	if b.job.failures == before {
		choice.Candidates = byMass(choice.Candidates)
		b.job.sections.choices[key] = choice
	}
	return choice
}

// family gives the candidates of one family, or the one section of a block.
func (v Value) family(text string) []design.Profile {
	b := v.line.block
	count, name := cutCount(text)
	if !v.atMostTwo(count) {
		return nil
	}
	pieces, err := b.Catalogue().Candidates(name, b.owner.edition)
	if _, whole := b.Catalogue().Find(name, b.owner.edition); b.job.sections.blocks[name] != nil || err != nil && whole == nil {
		pieces, err = []*section.Section{v.findSection(name)}, nil
	}
	if err != nil {
		v.noSection("family of sections", name, err)
	}
	profiles := make([]design.Profile, len(pieces))
	for i, piece := range pieces {
		profiles[i] = design.Profile{Piece: piece, Pair: count == 2}
	}
	return profiles
}

// byMass puts the lightest first, and drops a section that two families share.
func byMass(profiles []design.Profile) []design.Profile {
	mass := func(p design.Profile) float64 {
		if p.Pair {
			return 2 * p.Piece.MassKgPerM
		}
		return p.Piece.MassKgPerM
	}
	seen := map[string]bool{}
	profiles = slices.DeleteFunc(profiles, func(p design.Profile) bool {
		id := strconv.FormatBool(p.Pair) + p.Piece.Name
		defer func() { seen[id] = true }()
		return seen[id]
	})
	slices.SortStableFunc(profiles, func(a, b design.Profile) int { return cmp.Compare(mass(a), mass(b)) })
	return slices.Clip(profiles)
}
