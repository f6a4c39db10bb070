package section

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// designation is a section's name, or the start of one, taken apart.
type designation struct {
	family string    // in lower case, without "IS", under its main name
	sizes  []float64 // in mm
	mass   float64   // in kg/m; 0 if not given
	stars  int       // each marks the next heavier variant
}

// aliases maps other spellings of a family to its main one.
var aliases = map[string]string{
	"l": "a", "∠": "a", "angle": "a",
	"mcp": "mpc", "lbp": "lb(p)", "lcp": "lc(p)",
	"f": "flat", "fl": "flat", "plate": "flat", "pl": "flat",
	"ro": "rod", "round": "rod", "roundbar": "rod",
	"sq": "square", "squarebar": "square",
	"pipe": "chs",
}

// namedByMass reports whether a family's designations end in the mass, as NPB 300x150x49.32 does.
func namedByMass(family string) bool { return family == "npb" || family == "wpb" || family == "pbp" }

// squeezed is text without the differences of case, spacing and times sign.
func squeezed(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return -1
		case r == '×':
			return 'x'
		}
		return unicode.ToLower(r)
	}, text)
}

func familyKey(prefix string) string {
	key := strings.TrimPrefix(squeezed(prefix), "is")
	if main, ok := aliases[key]; ok {
		return main
	}
	return key
}

// splitPrefix cuts text before its first digit. A hyphen that joins the two is dropped.
func splitPrefix(text string) (prefix, rest string) {
	i := strings.IndexAny(text, "0123456789")
	if i < 0 {
		return strings.TrimSpace(text), ""
	}
	prefix = text[:i]
	if !strings.HasSuffix(prefix, " -") {
		prefix = strings.TrimSuffix(prefix, "-")
	}
	return strings.TrimSpace(prefix), text[i:]
}

// parseDesignation reads any spelling. It reports false if text is not of the
// form of a designation, but still returns the family as far as it was read.
func parseDesignation(text string) (d designation, ok bool) {
	text, mass, hasMass := strings.Cut(strings.ToLower(text), "@")
	text = strings.TrimSpace(text)
	bare := strings.TrimRight(text, "*")
	d.stars = len(text) - len(bare)

	prefix, rest := splitPrefix(bare)
	if width, thickness, infix := strings.Cut(rest, "f"); infix && prefix == "" { // 200 F 12, 200 ISF 12
		prefix, rest = "flat", strings.TrimSuffix(width, "is")+" "+thickness
	}
	d.family = familyKey(prefix)
	if d.sizes, ok = parseSizes(rest); !ok {
		return d, false
	}
	if hasMass {
		d.mass, ok = parseMass(mass)
		return d, ok && d.stars == 0
	}
	if n := len(d.sizes); namedByMass(d.family) && (n == 3 || n == 2 && d.family == "pbp") {
		d.sizes, d.mass = d.sizes[:n-1], d.sizes[n-1]
		return d, d.mass > 0 && d.stars == 0
	}
	return d, true
}

func parseSizes(text string) ([]float64, bool) {
	fields := strings.FieldsFunc(strings.ReplaceAll(text, "mm", " "), func(r rune) bool {
		return r == 'x' || r == '×' || r == '*' || unicode.IsSpace(r)
	})
	sizes := make([]float64, len(fields))
	for i, field := range fields {
		size, ok := parseDecimal(field)
		if !ok {
			return nil, false
		}
		sizes[i] = size
	}
	return sizes, true
}

func parseDecimal(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && strings.Trim(text, "0123456789.") == ""
}

// parseMass reads a mass or a weight. The handbooks take 1 kg as 10 N.
func parseMass(text string) (float64, bool) {
	text = squeezed(text)
	unit := strings.TrimLeft(text, "0123456789.")
	x, ok := parseDecimal(strings.TrimSuffix(text, unit))
	switch unit {
	case "", "kg", "kg/m", "kgf/m":
	case "kn/m":
		x *= 100
	case "n/m":
		x /= 10
	default:
		ok = false
	}
	return x, ok && x > 0
}

// names reports whether d gives all the sizes of an entry.
func (d designation) names(e *entry) bool {
	if e.shape != Angle || e.user {
		return slices.Equal(d.sizes, e.sizes)
	}
	long, short, t := e.sizes[0], e.sizes[1], e.sizes[2]
	switch given := d.sizes; len(given) {
	case 3:
		return given[2] == t && max(given[0], given[1]) == long && min(given[0], given[1]) == short
	case 2: // ISA 75x6, or the handbook's ISA 10075 x 8
		return given[1] == t && (given[0] == long && long == short || given[0] == runTogether(long, short))
	}
	return false
}

// begins reports whether d gives the first sizes of an entry, or none.
func (d designation) begins(e *entry) bool {
	if e.shape == Angle && !e.user && len(d.sizes) == 1 && d.sizes[0] == runTogether(e.sizes[0], e.sizes[1]) {
		return true
	}
	return len(d.sizes) <= len(e.sizes) && slices.Equal(d.sizes, e.sizes[:len(d.sizes)])
}

// runTogether writes two legs as one number: 100 and 75 make 10075.
func runTogether(long, short float64) float64 {
	if short >= 100 {
		return mul(long, 1000) + short
	}
	return mul(long, 100) + short
}
