package main

import (
	"fmt"
	"os"
	"slices"

	"github.com/spf13/pflag"

	"darn"
	"darn/cmd/darn/internal/lsp"
)

// jobFlag makes `darn lsp` do one job for a server that has the same other flags.
const jobFlag = "job"

func languageServer(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	flags.Bool("stdio", true, "speak on standard input and output, which is the only way; some editors pass it")
	flags.Int("clientProcessId", 0, "") // the protocol lets editors pass it; the end of the input tells the same
	isJob := flags.Bool(jobFlag, false, "")
	flags.Lookup("clientProcessId").Hidden, flags.Lookup(jobFlag).Hidden = true, true
	return func(args []string) *darn.Result {
		s.json, s.options.Progress = false, nil // standard output is the protocol's alone
		if len(args) > 0 {
			return usage("lsp takes no file; the editor sends it")
		} else if *isJob {
			os.Exit(lsp.Work(os.Stdin, os.Stdout, s.options, s.timeout))
		}
		self, err := os.Executable()
		if err != nil {
			return darn.Failure(err)
		}
		if isTerminal(os.Stdin) && !s.quiet {
			fmt.Fprintln(os.Stderr, "darn lsp is for an editor to start; see docs/editors.md. Ctrl-C stops it.")
		}
		job := slices.Concat([]string{self, "lsp", "--" + jobFlag}, commandFirst(os.Args[1:])[1:])
		os.Exit(lsp.Serve(os.Stdin, os.Stdout, lsp.Config{Specs: s.options.Specs, Run: lsp.InChild(job, s.timeout), Log: os.Stderr}))
		return nil
	}
}
