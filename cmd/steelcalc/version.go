package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc"
)

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the program's version",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "steelcalc", steelcalc.Version())
			return err
		},
	}
}
