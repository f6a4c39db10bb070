package report

import (
	"errors"
	"io"

	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine/record"
)

// PDF writes the typeset report. The list holds warnings, such as for a character that the fonts lack.
func PDF(w io.Writer, r *record.Record, o Options) (diag.List, error) {
	return nil, errors.ErrUnsupported
}
