package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/terminal"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/report"
)

func verifyCommand() *cobra.Command {
	var source string
	cmd := &cobra.Command{
		Use:   "verify REPORT.pdf",
		Short: "Prove that a report is what its attached sources give",
		Long: "Build a report again from the sources attached to it, and compare the bytes.\n" +
			"The exit status is 0 only for an identical file, whether its design passes or fails.",
		Args:              oneFile,
		ValidArgsFunction: cobra.FixedCompletions([]string{"pdf"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE:              func(cmd *cobra.Command, args []string) error { return verify(cmd, args[0], source) },
	}
	cmd.Flags().StringVar(&source, "source", "", "also prove that the report was built from this working copy's main `file`")
	return cmd
}

// audit is the examination of one report.
type audit struct {
	printer
	path   string
	data   []byte
	issued *report.Issued
}

func verify(cmd *cobra.Command, path, source string) error {
	a := audit{printer: printer{w: cmd.OutOrStdout()}, path: path}
	var err error
	if a.issued, a.data, err = loadIssued(path); errors.Is(err, report.ErrAltered) {
		a.line("%s: %v", path, err)
		return a.status(false)
	} else if err != nil {
		return fmt.Errorf("cannot verify %s: %w", path, err)
	}
	var workingCopy *job
	if cmd.Flags().Changed("source") {
		if workingCopy, err = loadJob(source, engine.Options{Summary: a.issued.Options.Summary}); err != nil {
			return err
		}
	}
	identical := a.rebuild()
	if workingCopy != nil && !a.matches(source, workingCopy) {
		identical = false
	}
	return a.status(identical)
}

// rebuild says how the report compares with what its sources give, and whether it is identical.
func (a *audit) rebuild() bool {
	j := runIssued(a.issued)
	version := a.issued.Options.Version
	var again bytes.Buffer
	if version == steelcalc.Version() && !j.faults.HasErrors() {
		if _, err := report.PDF(&again, j.record, a.issued.Options); err != nil {
			again.Reset()
		}
	}
	processor, ourProcessor := a.issued.Processor()
	switch {
	case again.Len() > 0 && bytes.Equal(a.data, again.Bytes()):
		a.line("%s: verified: identical to what steelcalc %s builds from the attached sources", a.path, version)
		a.line("%s", terminal.Tally(j.record))
		return true
	case again.Len() > 0 && bytes.HasPrefix(a.data, again.Bytes()):
		a.line("%s: intact, but with %d bytes appended", a.path, len(a.data)-again.Len())
		a.line("A digital signature appends bytes, but so can an edit that changes what is shown. They are not vouched for.")
	case a.issued.Intact && version != steelcalc.Version():
		a.line("%s: made by another version, steelcalc %s; this is %s", a.path, version, steelcalc.Version())
		a.compareResults(j)
	case a.issued.Intact && !ourProcessor:
		a.line("%s: made on another kind of processor (%s), and not identical when built on this one", a.path, processor)
		a.compareResults(j)
	default:
		a.line("%s: altered: it is not what steelcalc wrote from the attached sources", a.path)
		a.locate(j, again.Bytes())
	}
	return false
}

// compareResults is all that can be done for a report whose bytes this program cannot make.
func (a *audit) compareResults(j *job) {
	a.line("Its pages are not vouched for: only the program that made it can prove them.")
	if a.issued.Appended > 0 {
		a.line("It has %d bytes appended, which are not vouched for either.", a.issued.Appended)
	}
	if a.refused(j) {
		return
	}
	switch changes, err := a.changesTo(j); {
	case err != nil:
		a.line("Its results cannot be compared: %v", err)
	case len(changes) == 0:
		a.line("This version gives the same results from the attached sources (%s).", terminal.Tally(j.record))
	default:
		a.line("These results differ (as issued → by this version):")
		printChanges(&a.printer, changes)
	}
}

func (a *audit) changesTo(j *job) ([]report.Change, error) {
	stated, err := a.issued.Results()
	if err != nil {
		return nil, err
	}
	return report.WithoutRewording(report.Compare(stated, report.ResultsOf(j.record))), nil
}

// refused prints the errors in the attached sources, and reports whether there are any.
func (a *audit) refused(j *job) bool {
	if !j.faults.HasErrors() {
		return false
	}
	a.line("This version refuses the attached sources:")
	var text strings.Builder
	_ = j.tell(&text, j.faults) // it only says that there are errors
	for line := range strings.Lines(text.String()) {
		a.line("  %s", strings.ReplaceAll(strings.TrimRight(line, "\n"), "\t", " "))
	}
	return true
}

// locate says where an altered report differs from the one built again.
func (a *audit) locate(j *job, again []byte) {
	if a.refused(j) {
		return
	}
	genuine, err := report.ReadPDF(again)
	if err != nil {
		return
	}
	const most = 20
	pages, attachments := a.issued.Unlike(genuine)
	if len(pages) > 0 {
		list := strings.ReplaceAll(strings.Trim(fmt.Sprint(pages[:min(len(pages), most)]), "[]"), " ", ", ")
		if len(pages) > most {
			list += fmt.Sprintf(" and %d more", len(pages)-most)
		}
		a.line("Pages that differ: %s", list)
	}
	if len(attachments) > 0 {
		a.line("Attachments that differ: %s", strings.Join(attachments, ", "))
	}
	if changes, _ := a.changesTo(j); len(changes) > 0 {
		a.line("These results differ (as attached → from the attached sources):")
		printChanges(&a.printer, changes)
	}
}

// matches says whether a working copy has the report's sources, byte for byte. The main file may have
// been renamed.
func (a *audit) matches(path string, workingCopy *job) bool {
	attached, found := a.issued.Sources, workingCopy.record.Sources
	var unlike []string
	if len(found) == 0 || !bytes.Equal(attached[0].Content, found[0].Content) {
		unlike = append(unlike, attached[0].Name)
	}
	others := contentsOf(found[min(1, len(found)):])
	for _, source := range attached[1:] {
		if content, read := others[source.Name]; !read || !bytes.Equal(content, source.Content) {
			unlike = append(unlike, source.Name)
		}
	}
	if len(unlike) == 0 && len(found) == len(attached) {
		a.line("%s: matches the attached sources", path)
		return true
	}
	a.line("%s: differs from the attached sources: %s", path, cmp.Or(strings.Join(unlike, ", "), "it reads other files too"))
	if changes, err := a.changesTo(workingCopy); err == nil && !workingCopy.faults.HasErrors() {
		printChanges(&a.printer, changes)
	}
	return false
}
