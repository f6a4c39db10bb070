// Command steelcalc checks steel members and connections to IS 800 and typesets the calculation.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

// exitStatus is an error that has been reported already, and only sets the exit status.
type exitStatus int

const (
	exitFailed   exitStatus = 1 // a check fails, or a comparison finds a difference
	exitBadInput exitStatus = 2 // the input is wrong, or outside what the rules cover
)

func (e exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

func main() {
	easeCollection()
	os.Exit(run(os.Args[1:]))
}

func run(args []string) int {
	root := &cobra.Command{
		Use:   "steelcalc",
		Short: "Check steel members and connections to IS 800 and typeset the calculation",
		Long: "steelcalc checks the members and connections in a .steel file to IS 800 and typesets the calculation.\n\n" +
			"Exit status: 0 all passes, 1 a check fails, 2 the input is wrong or outside what the rules cover.",
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.AddCommand(buildCommand(), checkCommand(), verifyCommand(), extractCommand(), diffCommand(), serveCommand(), sectionsCommand(), versionCommand())
	root.AddCommand(initCommand(), fmtCommand(), lspCommand())
	root.SetHelpCommand(helpCommand())
	root.SetArgs(args)
	err := root.Execute()
	if err == nil {
		return 0
	}
	status, reported := errors.AsType[exitStatus](err)
	if !reported {
		fmt.Fprintln(os.Stderr, "steelcalc:", err)
		status = exitBadInput
	}
	return int(status)
}
