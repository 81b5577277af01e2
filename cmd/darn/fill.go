package main

import (
	"bytes"
	"context"
	"os"

	"github.com/spf13/pflag"

	"darn"
)

// fillFlags say where a filled sketch goes.
type fillFlags struct {
	out           string
	inPlace, diff bool
}

func fill(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	return s.rewriting(flags, darn.Fill)
}

func fix(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	return s.rewriting(flags, darn.Fix)
}

// rewriting sets up a command that answers with a new text for its sketch.
func (s *invocation) rewriting(flags *pflag.FlagSet, rewrite func(context.Context, darn.File, darn.Options) *darn.Result) func([]string) *darn.Result {
	var f fillFlags
	flags.StringVarP(&f.out, "output", "o", "", "write to this `file`")
	flags.BoolVarP(&f.inPlace, "write", "w", false, "replace the sketch")
	flags.BoolVar(&f.diff, "diff", false, "print the change as a unified diff")
	flags.IntVar(&s.options.Top, "top", 1, "report the `N` best solutions that behave differently")
	certificate := s.certificateFlag(flags)
	return func(args []string) *darn.Result {
		if failure := certificate.prepare(args, f.out); failure != nil {
			return failure
		}
		switch {
		case s.options.Top < 1:
			return usage("--top must be at least 1")
		case f.inPlace && f.out != "":
			return usage("-w and -o cannot be used together")
		case f.inPlace && len(args) == 1 && args[0] == "-":
			return usage("-w needs a file, not standard input")
		}
		return s.onSketch(args, func(file darn.File) *darn.Result {
			r := certificate.save(rewrite(s.ctx, file, s.options), s.deliver)
			if r.Status != darn.Filled {
				return r
			}
			return s.deliverFilled(r, file, f)
		})
	}
}

func (s *invocation) deliverFilled(r *darn.Result, sketch darn.File, f fillFlags) *darn.Result {
	filled, err := r.Encoded()
	if err != nil {
		return darn.Failure(err)
	}
	change := r.Diff()
	if f.inPlace && !bytes.Equal(filled, sketch.Data) {
		if !stillOnDisk(sketch) {
			return usage("%s changed while darn was working, so it is left as it is", sketch.Name)
		}
		r = s.deliver(r, sketch.Name, filled)
	}
	switch {
	case f.diff && r.Status == darn.Filled:
		r.Output = change
		return s.deliver(r, f.out, []byte(change))
	case f.inPlace:
		return r
	}
	return s.deliver(r, f.out, filled)
}

// stillOnDisk reports whether a file is as it was when it was read.
func stillOnDisk(file darn.File) bool {
	now, err := os.ReadFile(file.Name)
	return err == nil && bytes.Equal(now, file.Data)
}
