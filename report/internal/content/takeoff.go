package content

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
)

// Stock is one line of the take-off: all of one section and grade, or of one fastener.
type Stock struct {
	Name, Grade string
	Items       string // those that use it
	Count       int
	Length      float64 // of them all, in m
	Mass        float64 // of them all, in kg
	Partial     bool    // some piece's mass is not known, and is left out
}

// TakeOff is the steel and the fasteners of the whole job.
type TakeOff struct {
	Steel, Fasteners []Stock
	Mass             float64 // of the steel, in kg
	Partial          bool
}

// TakeOff adds up what the items use, each as many times as its quantity.
func (r *Report) TakeOff() TakeOff {
	type key struct {
		name, grade string
		fastener    bool
	}
	var keys []key
	stocks, users, population := map[key]Stock{}, map[key][]*record.Item{}, map[string]int{}
	for _, it := range r.items {
		population[it.Kind]++
		quantity := max(1, it.Quantity)
		for _, m := range it.TakeOff {
			k := key{m.Name, m.Grade, m.Fastener}
			s, known := stocks[k]
			if !known {
				keys, s = append(keys, k), Stock{Name: m.Name, Grade: m.Grade}
			}
			s.Count += m.Count * quantity
			s.Length += float64(m.Count*quantity) * m.Length / 1000
			s.Mass += float64(float64(quantity) * m.Mass)
			s.Partial = s.Partial || m.Mass == 0 && !m.Fastener
			stocks[k] = s
			if list := users[k]; !known || list[len(list)-1] != it {
				users[k] = append(list, it)
			}
		}
	}
	slices.SortFunc(keys, func(a, b key) int { return cmp.Or(natural(a.name, b.name), strings.Compare(a.grade, b.grade)) })
	var t TakeOff
	for _, k := range keys {
		s := stocks[k]
		s.Items = names(users[k], population)
		if k.fastener {
			t.Fasteners = append(t.Fasteners, s)
		} else {
			t.Steel, t.Mass, t.Partial = append(t.Steel, s), t.Mass+s.Mass, t.Partial || s.Partial
		}
	}
	return t
}

// Note says what the take-off leaves out.
func (t TakeOff) Note() string {
	text := "Quantities are net, for the lengths stated, with no allowance for cutting, waste or parts that are not listed."
	if t.Partial {
		text += " A mass marked + or left blank omits pieces whose length is not stated."
	}
	return text
}

// natural compares text with its runs of digits taken as numbers, so that ISA 65 comes before ISA 100.
func natural(a, b string) int {
	const digits = "0123456789"
	for a != "" && b != "" {
		m, n := len(a)-len(strings.TrimLeft(a, digits)), len(b)-len(strings.TrimLeft(b, digits))
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		if order := cmp.Or(cmp.Compare(m, n), strings.Compare(a[:m], b[:n])); order != 0 {
			return order
		}
		a, b = a[m:], b[n:]
	}
	return cmp.Compare(len(a), len(b))
}

// Amount prints a length or a mass of the take-off: blank if it is not known, and marked if it is partial.
func Amount(value float64, decimals int, partial bool) string {
	if value == 0 {
		return ""
	}
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if partial {
		text += "+"
	}
	return text
}
