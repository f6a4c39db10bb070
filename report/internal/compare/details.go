package compare

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/results"
)

// details gathers the differences between two forms of an item.
type details []string

func (d *details) add(line string) { *d = append(*d, line) }

func (d *details) compare(what, old, now string) {
	if old != now {
		d.add(what + ": " + cmp.Or(old, "none") + " → " + cmp.Or(now, "none"))
	}
}

func (d *details) governing(old, now *item) {
	what := "utilisation"
	if old.Governing != now.Governing {
		d.compare("governing check", old.governing(), now.governing())
	} else if name := now.governing(); name != "" {
		what += " (" + name + ")"
	}
	d.ratios(what, old.Utilisation, now.Utilisation)
}

// ratios compares utilisations to two decimals, or to as many as show a difference.
func (d *details) ratios(what string, old, now *float64) {
	decimals := 2
	for decimals < 7 && ratio(old, decimals) == ratio(now, decimals) {
		decimals++
	}
	d.compare(what, ratio(old, decimals), ratio(now, decimals))
}

func ratio(u *float64, decimals int) string {
	if u == nil {
		return ""
	}
	return strconv.FormatFloat(record.RoundUp(*u, decimals), 'f', decimals, 64)
}

// amounts compares values to four figures, or to as many as show a difference. The last of the JSON's
// ten is left out, as processors may differ in it.
func (d *details) amounts(what string, old, now *results.Value) {
	figures := 4
	for figures < 9 && amount(old, figures) == amount(now, figures) {
		figures++
	}
	d.compare(what, amount(old, figures), amount(now, figures))
}

func amount(v *results.Value, figures int) string {
	if v == nil {
		return ""
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v.Value, 'e', figures-1, 64), 64)
	return strings.TrimSpace(strconv.FormatFloat(rounded, 'f', -1, 64) + " " + v.Unit)
}

func (d *details) inputs(old, now *item) {
	text := func(in *results.Input) string {
		switch {
		case in == nil:
			return ""
		case in.Origin == "stated":
			return in.Value
		}
		return in.Value + " (" + in.Origin + ")"
	}
	pair(old.Inputs, now.Inputs, func(in *results.Input) string { return in.Key }, func(a, b *results.Input) {
		if key := cmp.Or(a, b).Key; key != "section" || old.Section == now.Section {
			d.compare(key, text(a), text(b))
		}
	})
}

func (d *details) values(old, now *item) {
	names := slices.AppendSeq(slices.Collect(maps.Keys(old.Values)), maps.Keys(now.Values))
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		d.amounts(name, old.value(name), now.value(name))
	}
}

func (it *item) value(name string) *results.Value {
	if v, ok := it.Values[name]; ok {
		return &v
	}
	return nil
}

func pairChecks(old, now *item, visit func(a, b *results.Check)) {
	pair(old.Checks, now.Checks, func(c *results.Check) string { return c.ID }, visit)
}

func verdict(c *results.Check) string {
	if c == nil {
		return ""
	}
	return strings.ToUpper(c.Status)
}

// flippedChecks lists the checks that have begun or ceased to fail.
func (d *details) flippedChecks(old, now *item) {
	pairChecks(old, now, func(a, b *results.Check) {
		if verdict(a) == "FAIL" || verdict(b) == "FAIL" {
			d.compare("check "+cmp.Or(b, a).Description, verdict(a), verdict(b))
		}
	})
}

func (d *details) checks(old, now *item) {
	side := func(c *results.Check, value *float64) *results.Value {
		if value == nil {
			return nil
		}
		return &results.Value{Value: *value, Unit: c.Unit}
	}
	pairChecks(old, now, func(a, b *results.Check) {
		what := "check " + cmp.Or(b, a).Description
		d.compare(what, verdict(a), verdict(b))
		if a != nil && b != nil {
			d.amounts(what+", demand", side(a, a.Demand), side(b, b.Demand))
			d.amounts(what+", capacity", side(a, a.Capacity), side(b, b.Capacity))
		}
	})
}

func (d *details) statements(what string, old, now []string) {
	pair(old, now, func(s *string) string { return *s }, func(a, b *string) {
		if a == nil {
			d.add(what + " added: " + *b)
		} else if b == nil {
			d.add(what + " removed: " + *a)
		}
	})
}
