package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/restore"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/report"
)

func extractCommand() *cobra.Command {
	var folder string
	cmd := &cobra.Command{
		Use:               "extract REPORT.pdf -o DIR",
		Short:             "Restore the sources attached to a report",
		Long:              "Restore the sources attached to a report, and print the command that builds it again. No file is overwritten.",
		Args:              oneFile,
		ValidArgsFunction: cobra.FixedCompletions([]string{"pdf"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE:              func(cmd *cobra.Command, args []string) error { return extract(cmd, args[0], folder) },
	}
	cmd.Flags().StringVarP(&folder, "output", "o", "", "the `folder` to write into (default REPORT-sources)")
	return cmd
}

func extract(cmd *cobra.Command, path, folder string) error {
	folder = cmp.Or(folder, strings.TrimSuffix(path, filepath.Ext(path))+"-sources")
	issued, _, err := loadIssued(path)
	var written []string
	if err == nil {
		written, err = restoreIssued(issued, folder)
	}
	if err != nil {
		return errors.New(printable(fmt.Sprintf("cannot extract %s: %v", path, err)))
	}
	out := &printer{w: cmd.OutOrStdout()}
	for _, file := range written {
		out.line("%s", file)
	}
	command := "steelcalc build " + quoted(written[0])
	if issued.Options.Summary {
		command += " --summary"
	}
	if issued.Options.Since != nil {
		command += " --since " + quoted(written[len(written)-1])
	}
	out.line("To build it again, with steelcalc %s: %s", issued.Options.Version, command)
	if !issued.Intact {
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s has been altered since it was written, and so may these files have been\n", path)
	}
	return out.status(issued.Intact)
}

// restoreIssued writes the sources and, last, any earlier results against which the report marks changes.
func restoreIssued(issued *report.Issued, folder string) ([]string, error) {
	files := issued.Sources
	if issued.Options.Since != nil {
		var earlier bytes.Buffer
		if err := issued.Options.Since.Write(&earlier); err != nil {
			return nil, err
		}
		files = append(files, design.Source{Name: restore.FreeName("since.json", files), Content: earlier.Bytes()})
	}
	return restore.Write(folder, files)
}

// quoted is a path as a word of a command that is safe to paste, whatever name the PDF gave the file.
func quoted(path string) string {
	plain := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || r == filepath.Separator || strings.ContainsRune("._-:", r)
	}
	if strings.TrimFunc(path, plain) == "" {
		return path
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}
