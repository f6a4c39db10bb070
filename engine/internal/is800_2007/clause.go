// Package is800_2007 holds the rules of IS 800:2007 with Amendment No. 1, the limit state method.
// Each file is named for the section of the standard that it restates.
package is800_2007

import "github.com/steelcalc/steelcalc/engine/record"

// Edition is the standard as the design basis names it.
const Edition = "IS 800:2007 with Amendment No. 1 (January 2012), limit state method. Amendment No. 2 is not applied."

// place cites any part of the standard: "Fig. 6".
func place(text string) record.Clause { return record.Clause{Standard: "IS 800:2007", Place: text} }

func cl(number string) record.Clause { return place("cl. " + number) }

func table(number string) record.Clause { return place("Table " + number) }
