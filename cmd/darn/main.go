// Command darn fills the holes of program sketches so that HyperLTL specs hold.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/spf13/pflag"

	"darn"
	"darn/cmd/darn/internal/play"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/engine"
)

func main() {
	if len(os.Args) == 2 && os.Args[1] == play.WorkerCommand {
		os.Exit(play.Work(os.Stdin, os.Stdout))
	}
	os.Exit(run(os.Args[1:]))
}

// A command is one verb of the command line.
type command struct {
	name, usage, summary, examples string
	// setUp declares the command's own flags, and returns what to do once they are parsed.
	setUp func(s *invocation, flags *pflag.FlagSet) func(args []string) *darn.Result
}

// An invocation is one run of the program.
type invocation struct {
	ctx     context.Context
	options darn.Options

	json, quiet, verbose bool
	timeout              time.Duration
	memory               int64
	progress             *progress
	product              []byte // for standard output, unless --json is given
	drawn                bool   // a graph was asked for and made, whatever its verdict
	readStdin            bool
	finishing            sync.Mutex // held while files or the answer are written
}

func run(args []string) (status int) {
	s := &invocation{json: slices.Contains(args, "--json")}
	defer crash.Recover(func(reason string) {
		s.product = nil
		status = s.finish(&darn.Result{Status: darn.Unknown, Reason: reason})
		fmt.Fprintln(os.Stderr, "unknown:", reason)
	})
	if len(args) == 0 {
		fmt.Fprint(os.Stderr, overview())
		return darn.Error.ExitCode()
	}
	switch name := args[0]; {
	case name == "--version" || name == "-V" || name == "version":
		fmt.Printf("darn %s (%s)\n", darn.Version, darn.Solver())
		return 0
	case name == "help" && len(args) > 1:
		args = []string{args[1], "--help"}
	case name == "--help" || name == "-h" || name == "help":
		fmt.Print(overview())
		return 0
	}
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
	}
	// Flags without a value may also come before the command.
	if i := slices.IndexFunc(args, func(arg string) bool { return !slices.Contains([]string{"--json", "--quiet", "--verbose"}, arg) }); i > 0 {
		args = slices.Concat(args[i:i+1], args[:i], args[i+1:])
	}
	i := slices.Index(names, args[0])
	if i < 0 {
		return s.finish(usage("there is no command `%s`%s (`darn --help` lists them)", args[0], frontend.Suggest(args[0], names)))
	}
	return s.run(commands[i], args[1:])
}

func usage(format string, args ...any) *darn.Result { return darn.Failure(fmt.Errorf(format, args...)) }

func (s *invocation) run(c command, args []string) int {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags, flags.Usage = false, func() {}
	flags.SetOutput(io.Discard)
	asJSON, action := s.json, c.setUp(s, flags)
	s.sharedFlags(flags)
	switch err := flags.Parse(args); {
	case errors.Is(err, pflag.ErrHelp):
		const noise = "[=true|false]" // pflag writes it after every switch
		listed := strings.ReplaceAll(flags.FlagUsagesWrapped(100), noise, strings.Repeat(" ", len(noise)))
		fmt.Printf("%s\n\nUsage:\n%s\n\nFlags:\n%s\nExamples:\n%s\n", c.summary, c.usage, listed, c.examples)
		return 0
	case err != nil:
		s.json = asJSON
		return s.finish(usage("%v (see `darn %s --help`)", err, c.name))
	case s.timeout < 0 || s.options.MaxStates < 1 || s.options.MaxStates > 1<<30 || s.options.MaxUnroll < 1 || s.memory < 1 || s.memory > 1<<30:
		return s.finish(usage("--max-states, --max-unroll and --max-memory must be from 1 to 2^30, and --timeout cannot be negative"))
	}
	if s.options.Engine == "auto" {
		s.options.Engine = ""
	}
	s.options.MaxMemory = s.memory << 20
	tuneRuntime(s.options.MaxMemory)
	s.ctx, s.progress = context.Background(), newProgress(s.verbose, s.quiet)
	s.options.Progress = s.progress.update
	if s.timeout > 0 && c.name != "play" {
		var cancel context.CancelFunc
		s.ctx, cancel = context.WithTimeout(s.ctx, s.timeout)
		defer cancel()
		defer s.watch().Stop()
	}
	result := action(flags.Args())
	s.finishing.Lock()
	return s.finish(result)
}

func (s *invocation) sharedFlags(flags *pflag.FlagSet) {
	o := &s.options
	flags.StringArrayVar(&o.Specs, "spec", nil, "add a `formula` to the specs; may be repeated")
	flags.StringVar((*string)(&o.Engine), "engine", "auto", "hold a sketch's states this `way`: auto, "+strings.Join(engine.Names(), " or "))
	flags.DurationVar(&s.timeout, "timeout", time.Minute, "give up after this long; 0 for never")
	flags.IntVar(&o.MaxStates, "max-states", darn.DefaultMaxStates, "list at most this many states")
	flags.IntVar(&o.MaxUnroll, "max-unroll", darn.DefaultMaxUnroll, "unroll a loop at most this many times in the symbolic engine")
	flags.Int64Var(&s.memory, "max-memory", darn.DefaultMaxMemory>>20, "use at most this many `MiB`")
	flags.BoolVar(&s.json, "json", false, "print the result as one JSON object")
	flags.BoolVarP(&s.quiet, "quiet", "q", false, "report only errors and limits")
	flags.BoolVarP(&s.verbose, "verbose", "v", false, "report phases, sizes and times")
}

// watch ends the program if the work does not notice the time limit, as while it waits for input.
func (s *invocation) watch() *time.Timer {
	return time.AfterFunc(s.timeout+500*time.Millisecond, func() {
		<-s.ctx.Done() // after a long pause its timer may fire later than this one
		s.finishing.Lock()
		s.product = nil
		os.Exit(s.finish(darn.Fill(s.ctx, darn.File{}, darn.Options{})))
	})
}

// finish prints a result and returns the exit status.
func (s *invocation) finish(r *darn.Result) int {
	s.progress.stop(r)
	if s.json {
		encoder := json.NewEncoder(os.Stdout)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(r); err != nil {
			r = darn.Failure(err)
		}
	} else if _, err := os.Stdout.Write(s.product); err != nil && len(s.product) > 0 {
		r = darn.Failure(err)
	}
	if !s.hidesReport(r) {
		fmt.Fprint(os.Stderr, r.Report(colorful(os.Stderr)))
	}
	if s.drawn && r.Status != darn.Error {
		return 0
	}
	return r.Status.ExitCode()
}

// hidesReport reports whether a result's report stays off standard error. Errors and limits never do.
func (s *invocation) hidesReport(r *darn.Result) bool {
	return (s.quiet || s.json) && r.Status != darn.Error && r.Status != darn.Unknown
}

func overview() string {
	text := "darn fills the holes of a program sketch so that its HyperLTL specs hold.\n\nCommands:\n"
	for _, c := range commands {
		text += fmt.Sprintf("  %-8s %s\n", c.name, c.summary)
	}
	return text + `
Examples:
  darn fill sketches/edas.sketch
  darn check sketches/edas.sketch
  darn play

Exit status: 0 proved; 1 violated, or no repair; 2 bad input; 3 unknown.
"darn COMMAND --help" shows a command's flags, and "darn --version" the release.
`
}
