package main

import (
	"fmt"

	"github.com/spf13/cobra"
)

// version names this build in every report.
func version() string { return "0.1.0" }

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the program's version",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "steelcalc", version())
			return err
		},
	}
}
