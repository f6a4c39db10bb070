// Package report writes the record of a calculation for people and for programs.
package report

import (
	"strings"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

// Options are the choices for a report that do not come from the source.
type Options struct {
	Version string // of the program, for the foot of each sheet
	Summary bool   // one line a member, with the working only of failures and of the governing member of each kind
	// Since, if set, is an earlier design. Items that differ from it are marked and listed.
	Since *Results

	processor string // that of a report which is being built again
}

// content arranges what a report of the record says.
func (o Options) content(r *record.Record) *content.Report {
	options := content.Options{Version: o.Version, Summary: o.Summary}
	if o.Since != nil {
		changes, earlier := o.changes(r)
		options.Since = &content.Changes{Earlier: "the earlier issue"}
		if earlier != "" {
			options.Since.Earlier = "revision " + earlier
		}
		for _, c := range changes {
			text := c.Sort.String()
			if len(c.Details) > 0 {
				text += ": " + strings.Join(c.Details, "; ")
			}
			options.Since.Items = append(options.Since.Items, content.Change{Name: c.Name, Text: text})
		}
	}
	return content.New(r, options)
}
