package main

import (
	"math/rand/v2"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"darn"
	"darn/frontend"
)

var commands = []command{
	{
		name: "fill", summary: "Replace the holes of a sketch so that its specs hold.", setUp: fill,
		usage: "  darn fill F.sketch",
		examples: `  darn fill sketches/edas.sketch
  darn fill --diff --top 3 sketches/edas.sketch
  darn fill -w login.sketch --spec 'noninterference(public: user)'`,
	},
	{
		name: "fix", summary: "Find the expressions that leak or fault, and replace them.", setUp: fix,
		usage: "  darn fix F.sketch",
		examples: `  darn fix --diff sketches/receipt.sketch
  darn fix --top 3 sketches/receipt.sketch
  darn fix -w login.sketch --spec 'noninterference(public: user)'`,
	},
	{
		name: "check", summary: "Verify a sketch as it stands, mark answers, or verify models against a formula.", setUp: check,
		usage: "  darn check F.sketch\n  darn check ANSWER... --against EXERCISE\n  darn check MODEL... F.hq\n  darn check MODEL.smv",
		examples: `  darn check sketches/edas.sketch
  darn check sketches/reused_key.sketch --certificate reused_key.smt2
  darn check answers/ --against exercise.sketch --csv > marks.csv
  darn check sketches/models/mutex.smv sketches/models/mutex.hq
  darn check model.txt --spec 'forall A. exists B. G(a[A] <-> !a[B])'`,
	},
	{
		name: "run", summary: "Run a sketch once.", setUp: runOnce,
		usage: "  darn run F.sketch name=value ...",
		examples: `  darn run sketches/edas.sketch GetNotificationStatus=false GetDecision=true GetSession=true
  darn run sketches/sealed_bid.sketch bid=2 Publish=false,true`,
	},
	{
		name: "build", summary: "Fill a sketch, verify it, and write it as Go or C.", setUp: build,
		usage: "  darn build F.sketch --lang go|c",
		examples: `  darn build sketches/edas.sketch --lang go
  darn build sketches/edas.sketch --lang c -o edas.c --header edas.h
  darn build sketches/sealed_bid.sketch --lang go --package auction --prefix Bid
  darn build status.sketch --lang go -o status.go --check`,
	},
	{
		name: "repair", summary: "Remove transitions from a model so that a formula holds.", setUp: repair,
		usage: "  darn repair MODEL F.hq\n  darn repair MODEL.smv",
		examples: `  darn repair --minimum sketches/models/three_sat.txt sketches/models/three_sat.hq
  darn repair sketches/models/mutex.smv sketches/models/mutex.hq -o repaired.smv`,
	},
	{
		name: "graph", summary: "Draw or export the Kripke structure of a sketch or a model.", setUp: graph,
		usage: "  darn graph F.sketch\n  darn graph MODEL [F.hq]",
		examples: `  darn graph sketches/edas.sketch --format svg --repaired -o edas.svg
  darn graph sketches/models/mutex.smv --format explicit`,
	},
	{
		name: "explain", summary: "Tell the story of a leak and its repair.", setUp: explain,
		usage: "  darn explain F.sketch",
		examples: `  darn explain sketches/edas.sketch
  darn explain sketches/edas.sketch --html edas.html`,
	},
	{
		name: "play", summary: "Serve the playground and its tutorial on this machine.", setUp: serve, serves: true,
		usage: "  darn play\n\nUnless the flags below are given, each job has 20 s, a million states and 512 MiB.",
		examples: `  darn play
  darn play --port 8080`,
	},
	{
		name: "lsp", summary: "Serve an editor, as a language server on standard input and output.", setUp: languageServer, serves: true,
		usage: "  darn lsp",
		examples: `  darn lsp
  darn lsp --timeout 10s --max-memory 1024`,
	},
}

// onSketch reads the one file that a command takes, and hands it on.
func (s *invocation) onSketch(args []string, then func(darn.File) *darn.Result) *darn.Result {
	if len(args) != 1 {
		return usage("expected one sketch, found %d arguments", len(args))
	}
	files, err := s.read(args...)
	if err != nil {
		return darn.Failure(err)
	}
	return then(files[0])
}

// onFiles reads a sketch, or models and perhaps a formula, and hands them on.
func (s *invocation) onFiles(args []string, then func(files []darn.File, formula *darn.File) *darn.Result) *darn.Result {
	if len(args) == 0 {
		return usage("expected a file")
	}
	files, err := s.read(args...)
	if err != nil {
		return darn.Failure(err)
	}
	if last := len(files) - 1; last > 0 && !darn.IsModel(files[last]) {
		return then(files[:last], &files[last])
	}
	return then(files, nil)
}

func check(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	certificate, marking := s.certificateFlag(flags), s.markFlags(flags)
	return func(args []string) *darn.Result {
		if marking.wanted() {
			return marking.mark(args, certificate)
		}
		if failure := certificate.prepare(args); failure != nil {
			return failure
		}
		return s.onFiles(args, func(files []darn.File, formula *darn.File) *darn.Result {
			if len(args) == 1 && !darn.IsModel(files[0]) {
				return certificate.save(darn.Check(s.ctx, files[0], s.options), s.deliver)
			} else if s.options.Certificate {
				return usage("--certificate is for sketches; a model has no certificate")
			}
			return darn.CheckModels(s.ctx, files, formula, s.options)
		})
	}
}

func runOnce(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	seed := flags.Int64("seed", 0, "fix the free choices; without it they differ from run to run")
	return func(args []string) *darn.Result {
		return s.onSketch(args[:min(len(args), 1)], func(file darn.File) *darn.Result {
			options := darn.RunOptions{Options: s.options, Arguments: args[1:], Seed: uint64(*seed)}
			if !flags.Changed("seed") {
				options.Seed = rand.Uint64()
			}
			if !s.json {
				options.Output = os.Stdout
			}
			return darn.Run(s.ctx, file, options)
		})
	}
}

func repair(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	var options darn.RepairOptions
	flags.BoolVar(&options.Minimum, "minimum", false, "remove provably the fewest transitions")
	flags.StringVar(&options.Fixed, "fixed", "", "the states that satisfy this `condition` keep all their transitions")
	format := flags.String("format", "", "explicit, or smv for a NuSMV model with added TRANS constraints (the default for -o F.smv, for its own specs, and always with fairness)")
	out := flags.StringP("output", "o", "", "write to this `file`")
	return func(args []string) *darn.Result {
		if *format != "" && *format != "explicit" && *format != "smv" {
			return usage("there is no format `%s`; use explicit or smv", *format)
		}
		return s.onFiles(args, func(files []darn.File, formula *darn.File) *darn.Result {
			if len(files) != 1 {
				return usage("repair takes one model, not %d", len(files))
			}
			// The repaired model may replace the model, but not the formula.
			if name := overwritten(args[1:], *out); name != "" {
				return usage("%s would be overwritten", name)
			}
			options.Options = s.options
			hasOwnSpecs := formula == nil && options.Specs == nil && isNuSMV(files[0])
			options.SMV = *format == "smv" || *format == "" && (hasOwnSpecs || strings.HasSuffix(*out, ".smv"))
			r := darn.Repair(s.ctx, files[0], formula, options)
			if r.Status != darn.Repaired {
				return r
			} else if *format == "explicit" && isNuSMV(darn.File{Name: files[0].Name, Data: []byte(r.Source)}) {
				return usage("the explicit format has no fairness, so this model can be repaired only with --format smv")
			}
			data, err := r.Encoded()
			if err != nil {
				return darn.Failure(err)
			}
			return s.deliver(r, *out, data)
		})
	}
}

func isNuSMV(file darn.File) bool {
	src, err := frontend.Decode(file.Name, file.Data)
	return err == nil && src.Format() == frontend.SMVFormat
}

func graph(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	var options darn.GraphOptions
	flags.StringVar(&options.Format, "format", "", "dot, svg or explicit (by default dot, or svg for -o F.svg)")
	flags.BoolVar(&options.Repaired, "repaired", false, "mark what the repair cuts")
	flags.IntVar(&options.MaxNodes, "max-nodes", darn.DefaultMaxNodes, "draw at most this many states")
	out := flags.StringP("output", "o", "", "write to this `file`")
	return func(args []string) *darn.Result {
		options.Options = s.options
		if options.Format == "" && strings.HasSuffix(*out, ".svg") {
			options.Format = "svg"
		}
		if name := overwritten(args, *out); name != "" {
			return usage("%s would be overwritten", name)
		}
		return s.onFiles(args, func(files []darn.File, formula *darn.File) *darn.Result {
			if len(files) != 1 {
				return usage("graph takes one sketch or model, not %d", len(files))
			}
			r := darn.Graph(s.ctx, files[0], formula, options)
			if r.Output == "" {
				return r
			}
			s.drawn = !options.Repaired
			return s.deliver(r, *out, []byte(r.Output))
		})
	}
}

func explain(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	page := flags.String("html", "", "write the story, with pictures, as one page to this `file`")
	return func(args []string) *darn.Result {
		if name := overwritten(args, *page); name != "" {
			return usage("%s would be overwritten", name)
		}
		return s.onSketch(args, func(file darn.File) *darn.Result {
			r := darn.Explain(s.ctx, file, s.options)
			if r.Output == "" {
				return r
			}
			s.quiet = true // the report is the product
			if *page != "" {
				return s.deliver(r, *page, []byte(r.Output))
			}
			r.Output = r.Report(false)
			return s.deliver(r, "", []byte(r.Report(colorful(os.Stdout))))
		})
	}
}
