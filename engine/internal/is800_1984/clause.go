// Package is800_1984 holds the rules of IS 800:1984, the working stress method, and those of IS 816:1969
// for its welds. Each file is named for the section of the standard that it restates.
//
// A clause number is cited only where it is known from the standard or a secondary source. Elsewhere a
// line cites its section.
package is800_1984

import "github.com/steelcalc/steelcalc/engine/record"

// Edition is the standard as the design basis names it.
const Edition = "IS 800:1984, working stress method."

// place cites any part of the standard: "Section 8".
func place(text string) record.Clause { return record.Clause{Standard: "IS 800:1984", Place: text} }

func cl(number string) record.Clause { return place("cl. " + number) }

func table(number string) record.Clause { return place("Table " + number) }
