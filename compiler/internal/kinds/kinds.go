// Package kinds holds the schema of each kind of item, and the code that reads it into the design.
package kinds

import "github.com/steelcalc/steelcalc/compiler/internal/read"

// Language lists the kinds and the directives, in the order of the reference page.
var Language = read.Language{
	Kinds:      []*read.Kind{withForces(tie), withForces(strut), withForces(column), base, withForces(beam), joint, truss, stability, read.Calc},
	Directives: []*read.Directive{catalogue, schedule, forces},
}
