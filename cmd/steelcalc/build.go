package main

import (
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/safefile"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/terminal"
	"github.com/steelcalc/steelcalc/dsl/diag"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report"
)

// writer writes a record in one format, and returns any warnings.
type writer func(io.Writer, *record.Record, report.Options) (diag.List, error)

// writers holds the formats by the ending of the output's name.
var writers = map[string]writer{
	".pdf":  report.PDF,
	".html": withoutWarnings(report.HTML),
	".csv":  withoutWarnings(report.CSV),
	".xlsx": withoutWarnings(report.XLSX),
	".json": withoutWarnings(func(w io.Writer, r *record.Record, _ report.Options) error { return report.JSON(w, r) }),
}

func withoutWarnings(write func(io.Writer, *record.Record, report.Options) error) writer {
	return func(w io.Writer, r *record.Record, o report.Options) (diag.List, error) { return nil, write(w, r, o) }
}

func formats() string { return strings.Join(slices.Sorted(maps.Keys(writers)), ", ") }

func buildCommand() *cobra.Command {
	var output, since string
	var options report.Options
	cmd := &cobra.Command{
		Use:               "build FILE",
		Short:             "Write the calculation report",
		Long:              "Write the calculation report, as a PDF beside FILE unless -o says otherwise. It is written for a failing design too.",
		Args:              oneFile,
		ValidArgsFunction: cobra.FixedCompletions([]string{"steel"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if cmd.Flags().Changed("since") {
				if options.Since, err = loadResults(cmd.ErrOrStderr(), since); err != nil {
					return err
				}
			}
			return build(cmd, args[0], output, options)
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the `file` to write; its ending chooses the format ("+formats()+")")
	cmd.Flags().BoolVar(&options.Summary, "summary", false, "one line a member, with the working only of failures and governing members")
	cmd.Flags().StringVar(&since, "since", "", "mark what has changed since an earlier `file`: a source, a PDF or JSON")
	return cmd
}

// oneFile is a clearer cobra.ExactArgs(1).
func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("%s takes one file: steelcalc %s", cmd.Name(), cmd.Use)
	}
	return nil
}

func build(cmd *cobra.Command, path, output string, options report.Options) error {
	if output == "" {
		output = strings.TrimSuffix(path, filepath.Ext(path)) + ".pdf"
	}
	write, ok := writers[strings.ToLower(filepath.Ext(output))]
	if !ok {
		return fmt.Errorf("cannot tell the format of %s: its name must end in one of %s", output, formats())
	}
	go steelcalc.Version() // worked out once, beside the design
	progress := terminal.NewProgress(cmd.ErrOrStderr())
	j, err := loadJob(path, engine.Options{Summary: options.Summary, Progress: progress.Items})
	progress.Clear()
	if err != nil {
		return err
	}
	if err := j.tell(cmd.ErrOrStderr(), j.faults); err != nil {
		return err
	}
	if err := refuseEmpty(j.record, path); err != nil {
		return err
	}
	if j.isSource(output) {
		return fmt.Errorf("cannot write %s: it is a source of the design", output)
	}
	options.Version = steelcalc.Version()
	err = safefile.Write(output, func(w io.Writer) error {
		warnings, err := write(progress.Writing(w), j.record, options)
		progress.Clear()
		if err != nil {
			return err
		}
		return j.tell(cmd.ErrOrStderr(), warnings)
	})
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(cmd.OutOrStdout(), "%s: %s\n", output, terminal.Tally(j.record)); err != nil {
		return err
	}
	return verdict(j.record)
}
