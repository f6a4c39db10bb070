// Package member checks ties.
package member

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
)

// Tie checks a member meant for tension.
func Tie(s *sheet.Sheet, _ *design.Tie) {
	s.Refuse("", "ties are not covered", "")
}
