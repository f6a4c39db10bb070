package main

import (
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report"
)

func checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Print each item's governing check, utilisation and verdict",
		RunE:  func(cmd *cobra.Command, paths []string) error { return check(cmd, paths, asJSON) },
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the results and every step as JSON")
	return cmd
}

func check(cmd *cobra.Command, paths []string, asJSON bool) error {
	if len(paths) == 0 {
		return errors.New("check takes one or more files: steelcalc " + cmd.Use)
	}
	all, err := loadAll(cmd.ErrOrStderr(), paths, engine.Options{NoWorking: !asJSON})
	if err != nil {
		return err
	}
	if asJSON {
		err = report.JSON(cmd.OutOrStdout(), all)
	} else {
		err = printTable(cmd.OutOrStdout(), all, len(paths) > 1)
	}
	if err != nil {
		return err
	}
	return verdict(all)
}

// loadAll runs several designs and joins their records. It reports the errors of every one.
func loadAll(stderr io.Writer, paths []string, options engine.Options) (*record.Record, error) {
	all := &record.Record{}
	var failure error
	for _, file := range paths {
		j, err := loadJob(file, options)
		if err != nil {
			return nil, err
		}
		if err := j.tell(stderr, j.faults); err != nil {
			failure = err
		}
		if len(paths) > 1 {
			for _, item := range j.record.Items() {
				item.Span.File = path.Join(filepath.ToSlash(j.folder), item.Span.File)
			}
		}
		all.Parts = append(all.Parts, j.record.Parts...)
	}
	return all, failure
}

func printTable(w io.Writer, r *record.Record, withFiles bool) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(file string, cells ...string) {
		if withFiles {
			cells = append([]string{file}, cells...)
		}
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t")) // Flush returns the error
	}
	row("File", "Item", "Kind", "Section", "Governing check", "Utilisation", "Verdict")
	for _, item := range r.Items() {
		governing, utilisation := "", ""
		if item.Headline != nil {
			governing = item.Headline.Description
		}
		if item.Utilisation > 0 {
			utilisation = fmt.Sprintf("%.2f", record.RoundUp(item.Utilisation, 2))
		}
		row(item.Span.File, item.Name, item.Kind, item.Section, governing, utilisation, strings.ToUpper(item.Status.String()))
	}
	if err := table.Flush(); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "\n%s\n", tally(r))
	return err
}

// tally counts a record's verdicts: "5 items: 1 fail, 4 pass".
func tally(r *record.Record) string {
	items := r.Items()
	if len(items) == 0 {
		return "no items"
	}
	var counts [record.Fail + 1]int
	for _, item := range items {
		counts[item.Status]++
	}
	var parts []string
	for _, status := range []record.Status{record.Fail, record.Pass, record.Rated} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[status], status))
		}
	}
	if len(items) == 1 {
		return "1 item: " + items[0].Status.String()
	}
	return fmt.Sprintf("%d items: %s", len(items), strings.Join(parts, ", "))
}
