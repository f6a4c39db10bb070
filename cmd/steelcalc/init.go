package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

func initCommand() *cobra.Command {
	var output string
	kinds := manual.Keys(manual.Kinds())
	cmd := &cobra.Command{
		Use:       "init [KIND]",
		Short:     "Write a commented file to start from",
		Long:      "Write KIND.steel, a commented design that builds as it is. No file is overwritten.\nThe kinds are " + strings.Join(kinds, ", ") + "; the default is beam.",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: kinds,
		RunE: func(cmd *cobra.Command, words []string) error {
			word := cmp.Or(strings.Join(words, ""), "beam")
			kind := manual.Find(manual.Kinds(), word)
			if kind == nil {
				return fmt.Errorf("unknown kind %q; %s", word, nearest.Hint(word, kinds, "the kinds are "+strings.Join(kinds, ", ")))
			}
			path := cmp.Or(output, kind.Key+".steel")
			if err := create(path, manual.Starter(kind)); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "Wrote %[1]s. Change its values, then run:\n  steelcalc check %[1]s\n  steelcalc build %[1]s\n", path)
			return err
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the file to write (default KIND.steel)")
	return cmd
}

// create writes a file that must not exist yet.
func create(path, text string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already, and is left as it is; give another name with -o", path)
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
