package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/manual"
	"github.com/steelcalc/steelcalc/internal/nearest"
)

func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "help [COMMAND | KIND]",
		Short:   "Explain a command, or list a kind's properties with an example",
		Example: "  steelcalc help beam\n  steelcalc help bolts\n  steelcalc help build",
		ValidArgsFunction: func(cmd *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
			return helpTopics(cmd.Root()), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: help,
	}
}

func helpTopics(root *cobra.Command) []string {
	topics := manual.Keys(manual.Topics())
	for _, command := range root.Commands() {
		if !command.Hidden {
			topics = append(topics, command.Name())
		}
	}
	return topics
}

func help(cmd *cobra.Command, words []string) error {
	root := cmd.Root()
	if command, _, err := root.Find(words); err == nil && (command != root || len(words) == 0) {
		command.InitDefaultHelpFlag()
		if err := command.Help(); err != nil || command != root {
			return err
		}
		_, err := fmt.Fprintf(cmd.OutOrStdout(), "\nUse \"steelcalc help KIND\" for the properties of %s,\nand \"steelcalc init KIND\" for a file to start from.\n",
			strings.Join(manual.Keys(manual.Kinds()), ", "))
		return err
	}
	word := words[len(words)-1]
	topic := manual.Find(manual.Topics(), word)
	if outer := manual.Find(manual.Topics(), words[0]); outer != nil && outer.Find(word) != nil && outer.Find(word).Block != nil {
		topic = outer.Find(word).Block
	}
	if topic == nil {
		return fmt.Errorf("there is no help on %q; %s", word,
			nearest.Hint(word, helpTopics(root), "the topics are "+strings.Join(helpTopics(root), ", ")))
	}
	_, err := io.WriteString(cmd.OutOrStdout(), manual.Text(topic))
	return err
}
