package engine

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/base"
	"github.com/steelcalc/steelcalc/engine/internal/beam"
	"github.com/steelcalc/steelcalc/engine/internal/calc"
	"github.com/steelcalc/steelcalc/engine/internal/column"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/imported"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/joint"
	"github.com/steelcalc/steelcalc/engine/internal/member"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/internal/stability"
	"github.com/steelcalc/steelcalc/engine/internal/truss"
	"github.com/steelcalc/steelcalc/engine/record"
)

var editions = [...]string{design.IS800_2007: is800_2007.Edition, design.IS800_1984: is800_1984.Edition}

// check hands an item to the rules for its kind.
func (j *job) check(s *sheet.Sheet, t *task) {
	if c, ok := t.item.(*design.Calc); ok {
		calc.Check(s, c, func(name string) *record.Item { return j.tasks[name].records[0] })
		return
	}
	s.Basis(record.Codes, editions[s.Item().Code])
	switch item := t.item.(type) {
	case *design.Tie:
		member.Tie(s, imported.Tie(s, item))
	case *design.Column:
		t.passes = column.Check(s, imported.Column(s, item), j.from)
	case *design.Beam:
		t.passes = beam.Check(s, item, j.from)
	case *design.Strut:
		member.Strut(s, imported.Strut(s, item))
	case *design.Joint:
		joint.Check(s, item)
	case *design.Base:
		base.Check(s, item, j.from)
	case *design.Truss:
		truss.Check(s, item)
	case *design.Stability:
		stability.Check(s, item)
	default:
		s.Refuse("", "there are no rules for a "+s.Item().Kind, "")
	}
}

// from is what a finished item passes to those that hold it up.
func (j *job) from(name string) handover.Item { return j.tasks[name].passes }
