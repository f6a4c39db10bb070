// Package sheet is what the rules are written on. A rule binds symbols, evaluates declared formulas and
// makes checks; the sheet keeps the values, records the lines and arrives at the verdict.
//
// Rules are straight-line code. A refusal, or a result that is not finite, ends the item by a panic
// that Run or Try recovers; it never leaves this package's callers as one.
package sheet

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Sheet is one scope of symbols, and the page that its lines go to.
type Sheet struct {
	*page
	parent      *Sheet
	symbols     map[string]binding
	combination string
}

// page is what the scopes of one item, or of one trial, share.
type page struct {
	common  *design.Common
	item    *record.Item
	parts   []*record.Item
	working bool // lines are recorded
	trial   bool // nothing but the checks is wanted
	hasty   bool // the first failure ends the trial
}

type binding struct {
	unit.Quantity
	absent bool // an action that the item does not have
}

// refusal and failure are the two panics that end an item or a trial early.
type (
	refusal struct{ diag.Diagnostic }
	failure struct{}
)

// Run applies rules to an item and returns its record, followed by those of its parts. Without working,
// the record holds the verdict, the checks and the named results but no lines or figures.
// The error is a diag.Diagnostic.
func Run(common *design.Common, working bool, rules func(*Sheet)) ([]*record.Item, error) {
	s := &Sheet{page: &page{common: common, working: working, item: &record.Item{
		Name: common.Name, Kind: common.Kind, Title: common.Title, Span: common.Span, Code: common.Code,
		Quantity: common.Quantity, Notes: common.Notes,
	}}}
	if working {
		s.item.Inputs = slices.Clip(common.Inputs)
	}
	if refused := s.apply(rules); refused != nil {
		return nil, *refused
	}
	return append([]*record.Item{s.item}, s.parts...), nil
}

func (s *Sheet) apply(rules func(*Sheet)) (refused *diag.Diagnostic) {
	defer func() {
		switch stop := recover().(type) {
		case nil, failure:
			conclude(s.item)
		case refusal:
			refused = &stop.Diagnostic
		default:
			panic(stop)
		}
	}()
	rules(s)
	return nil
}

// Part checks a part of the item, such as a bar of a truss, as an item of its own that follows this one.
// It is recorded in full only if working is true, and is otherwise marked as brief.
func (s *Sheet) Part(common *design.Common, working bool, rules func(*Sheet)) *record.Item {
	items, err := Run(common, s.working, rules)
	if err != nil {
		s.stop(err)
	}
	items[0].Parent, items[0].Brief = s.common.Name, !working
	s.parts = append(s.parts, items...)
	return items[0]
}

// Item is the item being checked.
func (s *Sheet) Item() *design.Common { return s.common }

// Working reports whether lines are being recorded. Rules may skip the making of prose when they are not,
// but must compute and check the same either way.
func (s *Sheet) Working() bool { return s.working }

// Scope is a sheet that writes on the same page and sees the same symbols, but whose own symbols end with it.
func (s *Sheet) Scope() *Sheet { return &Sheet{page: s.page, parent: s, combination: s.combination} }

// Refuse ends the item with an error at one of its properties, or at the item itself if key is empty:
// the input is impossible, or outside what the rules cover.
func (s *Sheet) Refuse(key, message, hint string) { s.RefuseAt(s.common.Where(key), message, hint) }

// RefuseAt is Refuse for a place in the source.
func (s *Sheet) RefuseAt(span diag.Span, message, hint string) {
	panic(refusal{diag.Diagnostic{Span: span, Message: message, Hint: hint}})
}

// stop ends the item with an error that is already a diagnostic.
func (s *Sheet) stop(err error) {
	d := diag.Diagnostic{Span: s.common.Span, Message: err.Error()}
	errors.As(err, &d)
	panic(refusal{d})
}

func (s *Sheet) find(symbol string) (binding, bool) {
	for scope := s; scope != nil; scope = scope.parent {
		if b, ok := scope.symbols[symbol]; ok {
			return b, true
		}
	}
	return binding{}, false
}

// Quantity gives a symbol's value and unit, if it has one.
func (s *Sheet) Quantity(symbol string) (unit.Quantity, bool) {
	b, ok := s.find(symbol)
	return b.Quantity, ok && !b.absent
}

// Has reports whether a symbol has a value.
func (s *Sheet) Has(symbol string) bool {
	_, ok := s.Quantity(symbol)
	return ok
}

// Value is the value of a symbol, in newtons and millimetres.
func (s *Sheet) Value(symbol string) float64 {
	q, ok := s.Quantity(symbol)
	if !ok {
		s.Refuse("", fmt.Sprintf("internal error: %s has no value", symbol), "")
	}
	return q.Value
}

// Bind gives a symbol a value without a line. It is for a value that the page shows in some other way:
// in a table, or on a line of an inner scope.
func (s *Sheet) Bind(symbol string, value float64, in unit.Unit) float64 {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		s.Refuse("", fmt.Sprintf("%s cannot be worked out: it is not a finite number", symbol), "check the sizes and loads")
	}
	s.bind(symbol, binding{Quantity: unit.Quantity{Value: value, Unit: in}})
	return value
}

func (s *Sheet) bind(symbol string, b binding) {
	if s.symbols == nil {
		s.symbols = map[string]binding{}
	}
	s.symbols[symbol] = b
}

// Unloaded says that the item has no such actions. A check of one of them then rates the capacity.
func (s *Sheet) Unloaded(symbols ...string) {
	for _, symbol := range symbols {
		s.bind(symbol, binding{absent: true})
	}
}

// Under names the load combination of the strength checks that follow in this scope.
func (s *Sheet) Under(combination string) { s.combination = combination }

// Publish offers the present values of symbols as the item's named results. One that has no value is passed over.
func (s *Sheet) Publish(symbols ...string) {
	for _, symbol := range symbols {
		s.PublishAs(symbol, symbol)
	}
}

// PublishAs offers a symbol's present value under another name, in place of any earlier result of that name.
func (s *Sheet) PublishAs(name, symbol string) {
	q, ok := s.Quantity(symbol)
	if !ok || s.trial {
		return
	}
	s.item.Values = slices.DeleteFunc(s.item.Values, func(v record.Value) bool { return v.Name == name })
	s.item.Values = append(s.item.Values, record.Value{Name: name, Quantity: q})
}
