package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/preview"
	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/terminal"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/report"
)

// usualPort is tried first, so that an open page finds the server again after a restart.
const usualPort = 8800

func serveCommand() *cobra.Command {
	var port uint16
	var summary bool
	cmd := &cobra.Command{
		Use:               "serve FILE",
		Short:             "Show the report in a browser, refreshed whenever a source is saved",
		Long:              "Show the report in a browser, refreshed whenever a source is saved. Only this computer can reach it.",
		Args:              oneFile,
		ValidArgsFunction: cobra.FixedCompletions([]string{"steel"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE:              func(cmd *cobra.Command, args []string) error { return serve(cmd, args[0], port, summary) },
	}
	cmd.Flags().Uint16Var(&port, "port", usualPort, "the `port` to listen on; 0 takes any that is free")
	cmd.Flags().BoolVar(&summary, "summary", false, "show the report that build --summary writes")
	return cmd
}

func serve(cmd *cobra.Command, path string, port uint16, summary bool) error {
	if _, err := readFile(path); err != nil {
		return fmt.Errorf("cannot read %s: %w", path, err)
	}
	listener, err := preview.Listen(port)
	if err != nil && !cmd.Flags().Changed("port") {
		listener, err = preview.Listen(0)
	}
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	out := cmd.OutOrStdout()
	_, _ = fmt.Fprintf(out, "Open http://%s/ in a browser. Ctrl-C stops.\n", listener.Addr())
	options := report.Options{Version: steelcalc.Version(), Summary: summary}
	return preview.Serve(ctx, listener, readFile, func(read preview.Reader) preview.Result {
		result, outcome := previewOf(read, path, options)
		_, _ = fmt.Fprint(cmd.ErrOrStderr(), result.Messages)
		_, _ = fmt.Fprintf(out, "%s: %s\n", path, outcome)
		return result
	})
}

// previewOf builds the page, and says in a few words how the design came out.
func previewOf(read preview.Reader, path string, options report.Options) (preview.Result, string) {
	const failed = "not built"
	j, err := loadJobThrough(read, path, engine.Options{Summary: options.Summary})
	if err != nil {
		return preview.Result{Messages: err.Error() + "\n"}, failed
	}
	var messages strings.Builder
	if j.tell(&messages, j.faults) != nil {
		return preview.Result{Messages: messages.String()}, failed
	}
	var page bytes.Buffer
	if err := report.HTML(&page, j.record, options); err != nil {
		return preview.Result{Messages: err.Error() + "\n"}, failed
	}
	return preview.Result{Page: page.Bytes(), Messages: messages.String(), PDF: func(w io.Writer) error {
		_, err := report.PDF(w, j.record, options)
		return err
	}}, terminal.Tally(j.record)
}
