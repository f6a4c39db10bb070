package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/report"
)

func diffCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Say how two designs differ: items, inputs, sections, utilisations and verdicts",
		Long: "Say how two designs differ: items, inputs, sections, utilisations and verdicts.\n" +
			"Each may be a source, a PDF report or JSON results. The exit status is 1 if they differ.",
		RunE: diff,
	}
}

func diff(cmd *cobra.Command, paths []string) error {
	if len(paths) != 2 {
		return errors.New("diff takes two files: steelcalc " + cmd.Use)
	}
	before, err := loadResults(cmd.ErrOrStderr(), paths[0])
	if err != nil {
		return err
	}
	after, err := loadResults(cmd.ErrOrStderr(), paths[1])
	if err != nil {
		return err
	}
	changes, out := report.Compare(before, after), &printer{w: cmd.OutOrStdout()}
	printChanges(out, changes)
	return out.status(len(changes) == 0)
}

func printChanges(out *printer, changes []report.Change) {
	if len(changes) == 0 {
		out.line("No item differs.")
		return
	}
	counts := map[string]int{}
	var flipped []string
	for _, c := range changes {
		out.line("%s %s: %s", c.Kind, c.Name, c.Sort)
		for _, detail := range c.Details {
			out.line("  %s", detail)
		}
		counts[c.Sort.String()]++
		if c.Flipped {
			flipped = append(flipped, c.Name)
		}
	}
	var tally []string
	for _, sort := range [...]string{"changed", "added", "removed", "reworded"} {
		if counts[sort] > 0 {
			tally = append(tally, fmt.Sprint(counts[sort], " ", sort))
		}
	}
	out.line("")
	if len(flipped) > 0 {
		out.line("%s; verdict flipped: %s", strings.Join(tally, ", "), strings.Join(flipped, ", "))
	} else {
		out.line("%s", strings.Join(tally, ", "))
	}
}

// loadResults gives the results in a PDF or JSON file, as they were written, or else runs a source.
// It goes by the content, since git hands a comparison its files under other names.
func loadResults(stderr io.Writer, path string) (*report.Results, error) {
	results, err := storedResults(stderr, path)
	if err != nil {
		return nil, errors.New(printable(fmt.Sprintf("cannot read %s: %v", path, err)))
	}
	if results != nil {
		return results, nil
	}
	j, err := loadJob(path, engine.Options{})
	if err != nil {
		return nil, err
	}
	if j.faults.HasErrors() {
		return nil, j.tell(stderr, j.faults)
	}
	return report.ResultsOf(j.record), nil
}

// storedResults gives nil for a file that is neither a PDF nor JSON.
func storedResults(stderr io.Writer, path string) (*report.Results, error) {
	file, size, err := openFile(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if size > reportLimit {
		return nil, errReportTooLarge
	}
	in := bufio.NewReaderSize(transform.NewReader(file, unicode.BOMOverride(transform.Nop)), 1<<16) // PowerShell writes UTF-16
	start, _ := in.Peek(64)                                                                         // a shorter file gives what it has
	switch {
	case bytes.HasPrefix(bytes.TrimSpace(start), []byte("{")):
		return report.ReadResults(in)
	case !bytes.HasPrefix(start, []byte("%PDF")):
		return nil, nil
	}
	issued, _, err := loadIssued(path)
	if err != nil {
		return nil, err
	}
	if !issued.Intact {
		_, _ = fmt.Fprintf(stderr, "warning: %s has been altered since it was written\n", path)
	}
	return issued.Results()
}
