package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"
)

const helpWidth = 100 // columns

func (c command) help(flags *pflag.FlagSet) string {
	const noise = "[=true|false]" // pflag writes it after every switch
	listed := strings.ReplaceAll(flags.FlagUsagesWrapped(helpWidth), noise, strings.Repeat(" ", len(noise)))
	return fmt.Sprintf("%s\n\nUsage:\n%s\n\nFlags:\n%s\nExamples:\n%s\n", c.summary, c.usage, listed, c.examples)
}

func overview() string {
	text := "darn fills the holes of a program sketch so that its HyperLTL specs hold.\n\nCommands:\n"
	for _, c := range commands {
		text += fmt.Sprintf("  %-8s %s\n", c.name, c.summary)
	}
	return text + `
Examples:
  darn fill sketches/edas.sketch
  darn fix --diff sketches/receipt.sketch
  darn check sketches/edas.sketch
  darn play

Exit status: 0 proved; 1 violated, or no repair; 2 bad input; 3 unknown.
"darn COMMAND --help" shows a command's flags, and "darn --version" the release.
`
}
