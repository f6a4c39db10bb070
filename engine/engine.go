// Package engine checks a design to IS 800 and makes the record of the calculation.
// It knows nothing of files, the clock or pages.
package engine

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/handover"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Options says how much of the calculation to keep.
type Options struct {
	// NoWorking keeps each item's verdict, checks and named results, but not its lines and figures.
	NoWorking bool
	// Summary keeps the working only of the items that fail and of the most utilised of each kind.
	// The others are marked as brief.
	Summary bool
	// Progress, if set, is called after each item, from any goroutine.
	Progress func(done, total int)
}

// Run checks every item, on all processors. An item that is impossible, or that the rules do not cover,
// gives an error and is left out of the record, as is any item that depends on it.
func Run(d *design.Design, o Options) (*record.Record, diag.List) {
	j := &job{working: !o.NoWorking, summary: o.Summary, tasks: map[string]*task{}}
	var queue []*task
	for _, entry := range d.Entries {
		if entry.Item != nil {
			t := &task{item: entry.Item}
			j.tasks[entry.Item.Shared().Name] = t
			queue = append(queue, t)
		}
	}
	j.runAll(queue, o.Progress)
	if j.summary {
		j.restoreGoverning(queue)
	}

	r := &record.Record{Project: d.Project, Sources: d.Sources}
	var faults diag.List
	if d.Lets != nil {
		lets := &task{item: d.Lets, whole: true}
		if faults = j.finish(lets).faults; len(lets.records) > 0 {
			r.Lets = lets.records[0].Entries
		}
	}
	for _, entry := range d.Entries {
		if entry.Item == nil {
			r.Parts = append(r.Parts, record.Part{Heading: entry.Heading, Note: entry.Note})
			continue
		}
		t := j.tasks[entry.Item.Shared().Name]
		faults = append(faults, t.faults...)
		for _, item := range t.records {
			r.Parts = append(r.Parts, record.Part{Item: item})
		}
	}
	return r, faults
}

type job struct {
	working bool
	summary bool
	tasks   map[string]*task
}

// task is one item and, once it is finished, what came of it.
type task struct {
	once    sync.Once
	item    design.Item
	whole   bool           // its working is kept even in a summary
	records []*record.Item // none if it, or an item that it needs, was refused
	faults  diag.List
	passes  handover.Item
}

func (j *job) runAll(queue []*task, progress func(done, total int)) {
	var next, done atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(queue)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(queue)); i = next.Add(1) - 1 {
				j.finish(queue[i])
				if n := done.Add(1); progress != nil {
					progress(int(n), len(queue))
				}
			}
		})
	}
	workers.Wait()
}

// finish checks an item, after those that it needs, unless that has been done.
func (j *job) finish(t *task) *task {
	t.once.Do(func() {
		common := t.item.Shared()
		fault := diag.Diagnostic{Span: common.Span}
		defer func() {
			if defect := recover(); defect != nil {
				fault.Message = fmt.Sprintf("internal error in checking %s: %v", common.Name, defect)
				t.records, t.faults = nil, diag.List{fault}
			}
		}()
		for _, name := range common.Needs {
			if len(j.finish(j.tasks[name]).records) == 0 {
				return
			}
		}
		var err error
		t.records, err = sheet.Run(common, j.working, func(s *sheet.Sheet) { j.check(s, t) })
		if errors.As(err, &fault) {
			t.faults = diag.List{fault}
		}
		if j.summary && !t.whole {
			abridge(t.records)
		}
	})
	return t
}
