package section

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/agnivade/levenshtein"
)

// NotFoundError reports an unknown designation or family.
type NotFoundError struct {
	Designation string
	// Nearest are the closest known names, best first; there may be none.
	Nearest []string
}

func (e *NotFoundError) Error() string { return "unknown section " + e.Designation }

// suggestion is a name and how far it is from what was written.
type suggestion struct {
	name     string
	distance float64
}

// best returns the three nearest different names.
func best(all []suggestion) []string {
	slices.SortStableFunc(all, func(a, b suggestion) int { return cmp.Compare(a.distance, b.distance) })
	var names []string
	for _, s := range all {
		if len(names) < 3 && !slices.Contains(names, s.name) {
			names = append(names, s.name)
		}
	}
	return names
}

// misspelling returns the number of letters that differ between two names, and
// whether that is few enough for one to be a slip for the other.
func misspelling(written, known string) (float64, bool) {
	n := levenshtein.ComputeDistance(written, known)
	if n == 2 && len(written) == len(known) && slices.Equal(slices.Sorted(slices.Values([]byte(written))), slices.Sorted(slices.Values([]byte(known)))) {
		return 0.9, true // two letters swapped, the commonest slip
	}
	return float64(n), written != "" && n <= max(1, len(known)/3)
}

func (c *Catalogue) nearestSections(text string, d designation, prefer Edition) []string {
	var all []suggestion
	for _, e := range c.own {
		if n, near := misspelling(squeezed(text), squeezed(e.name())); near {
			all = append(all, suggestion{e.name(), n / 100})
		}
	}
	for _, key := range c.familyKeys() {
		n, near := misspelling(d.family, key)
		if !near {
			continue
		}
		// Any size of the right family comes before the same size of another.
		for _, e := range slices.Concat(append(listings(key, prefer), c.ownIn(key))...) {
			all = append(all, suggestion{e.name(), mul(10, n) + d.distanceTo(e)})
		}
		if kind, ok := anySize[key]; ok {
			name := kind.example
			if len(d.sizes) == kind.sizes {
				name = kind.prefix + " " + joined(d.sizes...)
			}
			all = append(all, suggestion{name, mul(10, n)})
		}
	}
	if own := slices.DeleteFunc(slices.Clone(all), func(s suggestion) bool { return s.distance >= 9 }); len(own) > 0 {
		return best(own)
	}
	return best(all)
}

// distanceTo adds up the relative differences of the sizes and the mass.
func (d designation) distanceTo(e *entry) (distance float64) {
	apart := func(a, b float64) float64 { return math.Abs(a-b) / max(a, b, 1) }
	for i := range min(len(d.sizes), len(e.sizes)) {
		distance += apart(d.sizes[i], e.sizes[i]) / float64(i+1)
	}
	if d.mass != 0 && e.mass != 0 {
		distance += apart(d.mass, e.mass) / 100
	}
	return distance
}

func (c *Catalogue) nearestFamilies(d designation) []string {
	var all []suggestion
	for _, key := range c.familyKeys() {
		n, near := misspelling(d.family, key)
		if !near {
			continue
		}
		prefix := anySize[key].prefix
		if entries := slices.Concat(append(listings(key, IS808), c.ownIn(key))...); len(entries) > 0 {
			prefix = entries[0].prefix
		}
		if n == 0 {
			return []string{prefix}
		}
		all = append(all, suggestion{prefix, n})
	}
	return best(all)
}

// familyKeys lists every family once, in alphabetical order.
func (c *Catalogue) familyKeys() []string {
	keys := slices.Collect(maps.Keys(anySize))
	for _, f := range families() {
		keys = append(keys, f.key)
	}
	for _, e := range c.own {
		keys = append(keys, e.family)
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
