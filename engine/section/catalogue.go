package section

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
)

// Catalogue finds sections by designation. The zero value holds the built-in
// tables. It is safe for concurrent use once the last Add has returned.
type Catalogue struct {
	own []*entry
	// candidates caches Candidates: a []*Section for each candidateKey.
	candidates sync.Map
}

type candidateKey struct {
	family string
	prefer Edition
}

// Row is a section of the user's own.
type Row struct {
	Name  string
	Shape Shape
	Dimensions
	Stated []Value
}

// Add enters a section of the user's, which wins over a built-in one of the
// same name. What stands before the first digit of its name is its family.
func (c *Catalogue) Add(row Row) error {
	name := strings.Join(strings.Fields(row.Name), " ")
	if name == "" {
		return errors.New("a section in a catalogue needs a name")
	}
	d, ok := parseDesignation(name)
	if d = d.spelledOut(); !ok {
		d = designation{family: d.family}
	}
	for _, e := range c.own {
		if squeezed(e.name()) == squeezed(name) || len(d.sizes) > 0 && e.sameAs(d) {
			return fmt.Errorf("%s is in the catalogue twice", name)
		}
	}
	s, err := New(name, row.Shape, row.Dimensions)
	if err != nil {
		return err
	}
	s.Edition = UserCatalogue
	s.Family, _ = splitPrefix(name)
	if s, err = s.With(row.Stated...); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	c.own = append(c.own, &entry{designation: d, prefix: s.Family, shape: s.Shape, edition: UserCatalogue, dims: s.Dimensions, user: true, section: s})
	c.candidates.Clear()
	return nil
}

func (d designation) sameAs(other designation) bool {
	return d.family == other.family && slices.Equal(d.sizes, other.sizes) && d.mass == other.mass && d.stars == other.stars
}

// Find returns the designated section from the preferred edition (IS808 or SP6),
// or else from the other. A designation that several masses share means the
// lightest. An unknown one gives a *NotFoundError.
func (c *Catalogue) Find(designation string, prefer Edition) (*Section, error) {
	if i := slices.IndexFunc(c.own, func(e *entry) bool { return squeezed(e.name()) == squeezed(designation) }); i >= 0 {
		return c.own[i].section, nil
	}
	d, ok := parseDesignation(designation)
	if d = d.spelledOut(); ok && len(d.sizes) > 0 {
		for _, list := range slices.Insert(listings(d.family, prefer), 0, c.ownIn(d.family)) {
			if e := d.choose(matching(list, d.names)); e != nil {
				return e.get(prefer), nil
			}
		}
		if s, err := d.made(); !errors.Is(err, errNotMade) {
			return s, err
		}
	}
	return nil, &NotFoundError{Designation: designation, Nearest: c.nearestSections(designation, d, prefer)}
}

func (c *Catalogue) ownIn(family string) []*entry {
	return matching(c.own, func(e *entry) bool { return e.family == family })
}

func matching(list []*entry, keep func(*entry) bool) []*entry {
	var kept []*entry
	for _, e := range list {
		if keep(e) {
			kept = append(kept, e)
		}
	}
	return kept
}

// choose picks among entries of one size by the mass or the stars, or returns nil.
func (d designation) choose(variants []*entry) *entry {
	if d.stars >= len(variants) {
		return nil
	}
	distance := func(e *entry) float64 { return math.Abs(e.nominalMass() - d.mass) }
	slices.SortStableFunc(variants, func(a, b *entry) int { return cmp.Compare(distance(a), distance(b)) })
	// The editions give one section masses up to 2.8 % apart. Families that only
	// the later edition has need allow only for rounding.
	allowed := 0.03 * d.mass
	if namedByMass(d.family) {
		allowed = 0.5
	}
	if d.mass != 0 && distance(variants[0]) > allowed {
		return nil
	}
	return variants[d.stars]
}

// Candidates returns a family ("ISMB", "unequal ISA", "ISA 150x115", "flat"),
// lightest first, from the preferred edition or else the other, together with
// the user's sections of that family. Flats, rods and square bars come in stock
// sizes. The caller must not change the slice.
func (c *Catalogue) Candidates(family string, prefer Edition) ([]*Section, error) {
	key := candidateKey{family, prefer}
	if cached, ok := c.candidates.Load(key); ok {
		if found, ok := cached.([]*Section); ok {
			return found, nil
		}
	}
	q, ok := parseQuery(family)
	var found []*Section
	if ok && q.mass == 0 && q.stars == 0 {
		found = c.gather(q, prefer)
	}
	if len(found) == 0 {
		return nil, &NotFoundError{Designation: family, Nearest: c.nearestFamilies(q.designation)}
	}
	slices.SortStableFunc(found, func(a, b *Section) int { return cmp.Compare(a.MassKgPerM, b.MassKgPerM) })
	found = slices.Clip(found)
	c.candidates.Store(key, found)
	return found, nil
}

func (c *Catalogue) gather(q query, prefer Edition) []*Section {
	own := matching(c.own, q.matches)
	var listed []*entry
	for _, list := range listings(q.family, prefer) {
		if listed = matching(list, q.matches); len(listed) > 0 {
			break
		}
	}
	listed = slices.DeleteFunc(listed, func(e *entry) bool {
		return slices.ContainsFunc(own, func(o *entry) bool {
			return slices.Equal(o.sizes, e.sizes) && (o.mass == 0 || o.choose([]*entry{e}) != nil)
		})
	})
	var found []*Section
	for _, e := range slices.Concat(own, listed) {
		found = append(found, e.get(prefer))
	}
	if q.legs == anyLegs {
		found = append(found, q.stock()...)
	}
	return found
}

// Search returns the sections of every edition that match query, a family or
// the start of a designation; all the listed ones if it is empty.
func (c *Catalogue) Search(query string) []*Section {
	everything := strings.TrimSpace(query) == ""
	q, ok := parseQuery(query)
	var found []*Section
	add := func(list []*entry) {
		list = matching(list, func(e *entry) bool {
			return everything || ok && q.matches(e) || e.user && squeezed(e.name()) == squeezed(query)
		})
		if q.mass != 0 || q.stars != 0 {
			list = matching([]*entry{q.choose(list)}, func(e *entry) bool { return e != nil })
		}
		for _, e := range list {
			found = append(found, e.get(e.edition))
		}
	}
	add(c.own)
	for _, f := range families() {
		if everything || f.key == q.family {
			add(f.entries())
		}
	}
	if len(found) > 0 || !ok || q.legs != anyLegs {
		return found
	}
	if s, err := q.spelledOut().made(); err == nil {
		return []*Section{s}
	}
	return q.stock()
}

// query is the start of a designation, perhaps limited to equal or unequal angles.
type query struct {
	designation
	legs legs
}

type legs int

const (
	anyLegs legs = iota
	equalLegs
	unequalLegs
)

func parseQuery(text string) (q query, ok bool) {
	switch word, rest, _ := strings.Cut(strings.ToLower(strings.TrimSpace(text)), " "); word {
	case "equal":
		q.legs, text = equalLegs, rest
	case "unequal":
		q.legs, text = unequalLegs, rest
	}
	q.designation, ok = parseDesignation(text)
	return q, ok
}

func (q query) matches(e *entry) bool {
	if q.legs != anyLegs && (e.shape != Angle || (e.dims.D == e.dims.B) != (q.legs == equalLegs)) {
		return false
	}
	return e.family == q.family && (q.begins(e) || q.spelledOut().names(e))
}
