package report

import (
	"io"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/tables"
	"github.com/steelcalc/steelcalc/report/internal/web"
)

// HTML writes the report as one page, which holds its own fonts and figures and runs no script.
func HTML(w io.Writer, r *record.Record, o Options) error { return web.Write(w, o.content(r)) }

// CSV writes the summary and, under it, the take-off.
func CSV(w io.Writer, r *record.Record, o Options) error { return tables.CSV(w, o.content(r)) }

// XLSX writes the summary, the take-off and the record of the sources as a workbook.
func XLSX(w io.Writer, r *record.Record, o Options) error { return tables.XLSX(w, o.content(r)) }
