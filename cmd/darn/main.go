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
	"sync"
	"time"

	"github.com/spf13/pflag"

	"darn"
	"darn/cmd/darn/internal/play"
	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/engine"
)

const (
	mebibyte = 1 << 20
	// largestLimit keeps the number of a state within 32 bits, and a size in bytes within 64.
	largestLimit = 1 << 30
	// timeoutGrace is how long the work has to notice the time limit by itself.
	timeoutGrace = 500 * time.Millisecond
)

func main() {
	if len(os.Args) == 2 && os.Args[1] == play.WorkerCommand {
		os.Exit(play.Work(os.Stdin, os.Stdout))
	}
	growStack()
	os.Exit(run(os.Args[1:]))
}

// A command is one verb of the command line.
type command struct {
	name, usage, summary, examples string
	// setUp declares the command's own flags, and returns what to do once they are parsed.
	setUp func(s *invocation, flags *pflag.FlagSet) func(args []string) *darn.Result
	// serves says that it runs until it is stopped, so that --timeout is for each of its jobs.
	serves bool
}

// An invocation is one run of the program.
type invocation struct {
	ctx     context.Context
	options darn.Options

	json, quiet, verbose bool
	timeout              time.Duration
	memory               int64 // in MiB
	progress             *progress
	watchdog             *time.Timer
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
	args = commandFirst(args)
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
	}
	i := slices.Index(names, args[0])
	if i < 0 {
		return s.finish(usage("there is no command `%s`%s (`darn --help` lists them)", args[0], frontend.Suggest(args[0], names)))
	}
	return s.run(commands[i], args[1:])
}

// commandFirst moves the command to the front, since the shared flags without a value may also come before it.
func commandFirst(args []string) []string {
	i := slices.IndexFunc(args, func(arg string) bool { return arg != "--json" && arg != "--quiet" && arg != "--verbose" })
	if i <= 0 {
		return args
	}
	return slices.Concat(args[i:i+1], args[:i], args[i+1:])
}

func usage(format string, args ...any) *darn.Result { return darn.Failure(fmt.Errorf(format, args...)) }

func (s *invocation) run(c command, args []string) int {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags, flags.Usage = false, func() {}
	flags.SetOutput(io.Discard)
	asJSON := s.json // declaring the flag clears it, and parsing may fail before it is reached
	action := c.setUp(s, flags)
	s.sharedFlags(flags)
	err := flags.Parse(args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		fmt.Print(c.help(flags))
		return 0
	case err != nil:
		s.json = asJSON
		return s.finish(usage("%v (see `darn %s --help`)", err, c.name))
	case !s.limitsAreValid():
		return s.finish(usage("--max-states, --max-unroll and --max-memory must be from 1 to 2^30, and --timeout cannot be negative"))
	}
	s.options.Verbose = s.verbose
	if s.options.Engine == "auto" {
		s.options.Engine = ""
	}
	s.options.MaxMemory = s.memory * mebibyte
	tuneRuntime(s.options.MaxMemory)
	s.ctx, s.progress = context.Background(), newProgress(s.verbose, s.quiet)
	s.options.Progress = s.progress.update
	if s.timeout > 0 && !c.serves {
		var cancel context.CancelFunc
		s.ctx, cancel = context.WithTimeout(s.ctx, s.timeout)
		defer cancel()
		s.watchdog = s.watch()
		defer s.stopWatching()
	}
	result := action(flags.Args())
	s.finishing.Lock()
	return s.finish(result)
}

func (s *invocation) limitsAreValid() bool {
	inRange := func(n int64) bool { return 1 <= n && n <= largestLimit }
	sizesFit := inRange(int64(s.options.MaxStates)) && inRange(s.memory)
	return sizesFit && s.options.MaxUnroll >= 1 && s.timeout >= 0
}

func (s *invocation) sharedFlags(flags *pflag.FlagSet) {
	o := &s.options
	flags.StringArrayVar(&o.Specs, "spec", nil, "add a `formula` to the specs; may be repeated")
	flags.StringVar((*string)(&o.Engine), "engine", "auto", "hold a sketch's states this `way`: auto, "+engine.Choices())
	flags.DurationVar(&s.timeout, "timeout", time.Minute, "give up after this long; 0 for never")
	flags.IntVar(&o.MaxStates, "max-states", darn.DefaultMaxStates, "list at most this many states")
	flags.IntVar(&o.MaxUnroll, "max-unroll", darn.DefaultMaxUnroll, "unroll a loop at most this many times in the symbolic engine")
	flags.Int64Var(&s.memory, "max-memory", darn.DefaultMaxMemory/mebibyte, "use at most this many `MiB`")
	flags.BoolVar(&s.json, "json", false, "print the result as one JSON object")
	flags.BoolVarP(&s.quiet, "quiet", "q", false, "report only errors and limits")
	flags.BoolVarP(&s.verbose, "verbose", "v", false, "report phases, sizes and times, and the invariants of a proof by induction")
}

// watch ends the program if the work does not notice the time limit, as while it waits for input.
func (s *invocation) watch() *time.Timer {
	return time.AfterFunc(s.timeout+timeoutGrace, func() {
		<-s.ctx.Done() // after a long pause its timer may fire later than this one
		s.finishing.Lock()
		s.product = nil
		timedOut := darn.Fill(s.ctx, darn.File{}, darn.Options{}) // it does no work now, and words the reason as ever
		os.Exit(s.finish(timedOut))
	})
}

func (s *invocation) stopWatching() {
	if s.watchdog != nil {
		s.watchdog.Stop()
	}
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
