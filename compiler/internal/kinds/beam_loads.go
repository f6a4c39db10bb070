package kinds

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/steelcalc/steelcalc/compiler/internal/read"
	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/unit"
)

const loadForms = "write 10 kN/m, 10 kN/m from 1 m to 3 m, 0 kN/m at 0 m to 12 kN/m at 3 m, 40 kN at 2 m or 20 kN*m at 3 m"

func position(v read.Value) float64 { return v.As(unit.M, schema.NotNegative) }

func readBeamLoad(v read.Value, of design.Case) design.BeamLoad {
	load := design.BeamLoad{Case: of, Shape: design.Distributed, Span: v.Span()}
	intensity := func(v read.Value) float64 { return v.As(unit.KNPerM, schema.AnySign) }
	first, second, ranged := v.Cut("to")
	size, start, placed := first.Cut("at")
	endSize, end, varies := read.Value{}, read.Value{}, false
	if ranged {
		endSize, end, varies = second.Cut("at")
	}
	switch uniform, from, partial := first.Cut("from"); {
	case partial && ranged && !placed && !varies:
		load.Start, load.From, load.To = intensity(uniform), position(from), position(second)
		load.End = load.Start
	case placed && varies && !partial:
		load.Start, load.From, load.End, load.To = intensity(size), position(start), intensity(endSize), position(end)
	case partial || ranged:
		v.Fail("this is not a form of load that a beam takes", loadForms)
	default:
		value, which := size.AsOneOf(schema.AnySign, unit.KNPerM, unit.KN, unit.KNM)
		load.Start, load.End = value, value
		switch {
		case which == 0 && placed:
			v.Fail("a distributed load needs both ends of its stretch", loadForms)
		case which == 0:
			load.Shape = design.WholeLength
		case which > 0 && !placed:
			v.Fail("a force or a couple on a beam needs its position", "write "+v.String()+" at 2 m, or give a load per length in kN/m")
		case which > 0:
			load.Shape, load.From = design.PointForce+design.LoadShape(which-1), position(start)
			load.To = load.From
		}
	}
	return load
}

// readCarries reads the reactions that an item takes. A beam gives each a position, and a column none.
func readCarries(b *read.Block, positioned bool) []design.Carry {
	var carries []design.Carry
	for _, l := range b.Each("carry") {
		for _, v := range l.Values {
			source, at, placed := v.Cut("at")
			name, support, dotted := strings.Cut(source.String(), ".")
			switch {
			case !dotted:
				v.Fail("carry takes a support of a beam", "write "+name+".left, or "+name+".right")
			case positioned && !placed:
				v.Fail("a carried reaction needs its position on this beam", "write "+v.String()+" at 2 m")
			case placed && !positioned:
				v.Fail("a column takes a reaction on its axis, with no position", "write "+source.String())
			default:
				carry := design.Carry{Beam: name, Name: source.String(), Span: v.Span(), Support: findSupport(b, source, name, support)}
				if placed {
					carry.At = position(at)
				}
				if slices.ContainsFunc(carries, func(c design.Carry) bool { return c.Beam == name && c.Support == carry.Support && c.At == carry.At }) && !b.Failed() {
					b.Report(diag.Diagnostic{Span: v.Span(), Warning: true, Message: carry.Name + " is carried more than once at one place, and counts each time"})
				}
				carries = append(carries, carry)
			}
		}
	}
	return carries
}

// findSupport gives the index of a beam's support: left, right, middle or support_2.
func findSupport(b *read.Block, v read.Value, name, support string) int {
	item := b.Need(name, v.Span())
	carried, ok := item.(*design.Beam)
	if !ok {
		if item != nil {
			v.Fail(name+" is not a beam, so it has no reaction to carry", "")
		}
		return 0
	}
	if carried.Forces != nil {
		v.Fail(name+" takes its forces from a table, so its reactions are not known", "give them as loads")
		return 0
	}
	count, word := len(carried.Spans)+1, schema.Fold(support)
	for i, end := range []string{"left", "right"} {
		if carried.Ends[i] != design.FreeEnd {
			continue
		}
		if count--; word == end {
			v.Fail("the "+end+" end of "+name+" is free, so it has no reaction", "write "+name+".support_1 for its first support")
			return 0
		}
	}
	switch number, err := strconv.Atoi(strings.TrimPrefix(word, "support")); {
	case word == "left":
		return 0
	case word == "right":
		return count - 1
	case word == "middle" && count == 3:
		return 1
	case err == nil && number >= 1 && number <= count:
		return number - 1
	}
	v.Fail(name+" has no support called "+support, fmt.Sprintf("write left, right, or support_1 to support_%d", count))
	return 0
}
