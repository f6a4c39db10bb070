package report

import (
	"io"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/results"
)

// JSON writes the record's results, steps and checks for other programs to read.
func JSON(w io.Writer, r *record.Record) error { return results.Write(w, r) }
