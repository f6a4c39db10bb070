package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Run the language server for an editor, on standard input and output",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := lsp.Serve(io.NopCloser(cmd.InOrStdin()), cmd.OutOrStdout(), lsp.Options{Version: steelcalc.Version(), ReadFile: readFile}); err != nil {
				cmd.PrintErrln("steelcalc:", err)
				return exitFailed // as the protocol asks
			}
			return nil
		},
	}
	cmd.Flags().Bool("stdio", true, "accepted for editors that pass it")
	return cmd
}
