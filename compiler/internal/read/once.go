package read

import (
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/dsl/diag"
)

// once is the progress of something that is worked out when first needed, so that a name may be used
// before it is defined.
type once struct {
	started, done, broken bool
	depth                 int // its place in the job's trail
}

// resolve runs work, unless that has been done, and reports whether it went without error.
// at is the use that asks for it, where a cycle is reported.
func (j *job) resolve(o *once, name string, at diag.Span, work func()) bool {
	switch {
	case !o.started:
		before := j.failures
		o.started, o.depth = true, len(j.trail)
		j.trail = append(j.trail, name)
		work()
		j.trail = j.trail[:o.depth]
		o.done, o.broken = true, j.failures > before
	case !o.done:
		j.fail(at, "these depend on each other in a cycle: "+cycle(j.trail[o.depth:]), "")
		return false
	case o.broken:
		j.failures++
	}
	return !o.broken
}

func cycle(names []string) string {
	const most = 8
	if len(names) > most {
		names = slices.Concat(names[:most-2], []string{"...", names[len(names)-1]})
	}
	return strings.Join(slices.Compact(slices.Clone(names)), " -> ") + " -> " + names[0]
}
