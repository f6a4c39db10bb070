package main

import (
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/terminal"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/nearest"
	"github.com/steelcalc/steelcalc/report"
)

func checkCommand() *cobra.Command {
	var asJSON bool
	var item string
	cmd := &cobra.Command{
		Use:               "check FILE...",
		Short:             "Print each item's governing check, utilisation and verdict",
		ValidArgsFunction: cobra.FixedCompletions([]string{"steel"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE:              func(cmd *cobra.Command, paths []string) error { return check(cmd, paths, item, asJSON) },
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the results and every step as JSON")
	cmd.Flags().StringVar(&item, "item", "", "print the working of the item of this `name`; the exit status is then that item's")
	_ = cmd.RegisterFlagCompletionFunc("item", completeItems) // fails only if there is no such flag
	return cmd
}

func check(cmd *cobra.Command, paths []string, item string, asJSON bool) error {
	if len(paths) == 0 {
		return errors.New("check takes one or more files: steelcalc " + cmd.Use)
	}
	all, err := loadAll(cmd.ErrOrStderr(), paths, engine.Options{NoWorking: !asJSON && item == ""})
	if err != nil {
		return err
	}
	if item != "" {
		if all, err = only(all, item); err != nil {
			return err
		}
	}
	switch screen := terminal.Open(cmd.OutOrStdout()); {
	case asJSON:
		err = report.JSON(screen, all)
	case item != "":
		err = screen.Working(all.Parts[0].Item)
	default:
		err = screen.Table(all, len(paths) > 1)
	}
	if err != nil {
		return err
	}
	return verdict(all)
}

// only is a record of the one item that has a name.
func only(r *record.Record, name string) (*record.Record, error) {
	found := slices.DeleteFunc(r.Items(), func(item *record.Item) bool { return item.Name != name })
	switch len(found) {
	case 0:
		return nil, fmt.Errorf("there is no item %q: %s", name, nearest.Hint(name, names(r), "check without --item lists them"))
	case 1:
		return &record.Record{Parts: []record.Part{{Item: found[0]}}}, nil
	}
	return nil, fmt.Errorf("%s and %s both have an item %q: give one file", found[0].Span.File, found[1].Span.File, name)
}

func names(r *record.Record) []string {
	var all []string
	for _, item := range r.Items() {
		all = append(all, item.Name)
	}
	return all
}

func completeItems(_ *cobra.Command, paths []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	all, _ := loadAll(io.Discard, paths, engine.Options{NoWorking: true})
	if all == nil {
		return nil, cobra.ShellCompDirectiveError
	}
	return names(all), cobra.ShellCompDirectiveNoFileComp
}

// loadAll runs several designs and joins their records. It reports the errors of every one.
func loadAll(stderr io.Writer, paths []string, options engine.Options) (*record.Record, error) {
	all := &record.Record{}
	var failure error
	progress := terminal.NewProgress(stderr)
	options.Progress = progress.Items
	for _, file := range paths {
		j, err := loadJob(file, options)
		progress.Clear()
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
		all.Parts, all.Lets = append(all.Parts, j.record.Parts...), append(all.Lets, j.record.Lets...)
	}
	if failure == nil && len(paths) > 0 {
		failure = refuseEmpty(all, paths[0])
	}
	return all, failure
}
