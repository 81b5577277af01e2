package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"darn"
)

func build(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	var options darn.BuildOptions
	flags.StringVar(&options.Language, "lang", "", "write this `language`: go or c (by default, as the name after -o says)")
	flags.BoolVar(&options.Main, "main", false, "add a main that behaves like darn run")
	flags.StringVar(&options.Package, "package", "", "the `name` of the Go package (by default $GOPACKAGE, or else the file's name)")
	flags.StringVar(&options.Prefix, "prefix", "", "start every name with this `word`, so that several sketches can share a package or a program")
	out := flags.StringP("output", "o", "", "write to this `file`")
	header := flags.String("header", "", "also write a C header to this `file`")
	check := flags.Bool("check", false, "write nothing, and fail if the file after -o is stale")
	certificate := s.certificateFlag(flags)
	return func(args []string) *darn.Result {
		if failure := certificate.prepare(args, *out, *header); failure != nil {
			return failure
		}
		if *check && isStandardOutput(*out) {
			return usage("--check needs -o and the file to compare with")
		}
		if options.Language == "" {
			options.Language = strings.TrimPrefix(filepath.Ext(*out), ".")
		}
		if options.Package == "" && !options.Main {
			options.Package = os.Getenv("GOPACKAGE")
		}
		options.Options = s.options
		if *header != "" {
			options.Header = filepath.Base(*header)
		}
		if name := overwritten(args, *out, *header); name != "" {
			return usage("%s would be overwritten", name)
		}
		return s.onSketch(args, func(file darn.File) *darn.Result {
			write := s.deliver
			if *check {
				write = compare
			}
			r := certificate.save(darn.Build(s.ctx, file, options), write)
			if r.Status == darn.Filled && *header != "" {
				r = write(r, *header, []byte(r.Header))
			}
			if r.Status == darn.Filled {
				r = write(r, *out, []byte(r.Output))
			}
			return r
		})
	}
}

// compare returns r if a file holds data, whatever its line ends.
func compare(r *darn.Result, name string, data []byte) *darn.Result {
	old, err := os.ReadFile(name)
	if err == nil && bytes.Equal(bytes.ReplaceAll(old, []byte("\r\n"), []byte("\n")), data) {
		return r
	}
	if err == nil && r.Interrupted {
		reason := fmt.Sprintf("time ran out while the filling was being improved, so darn cannot tell whether %s is stale; raise --timeout", name)
		unsure := darn.Failure(errors.New(reason))
		unsure.Status, unsure.Reason, unsure.Errors = darn.Unknown, reason, nil
		return unsure
	}
	stale := darn.Failure(fmt.Errorf("%s is stale or missing; run the same command without --check", name))
	stale.Status = darn.Violated
	return stale
}
