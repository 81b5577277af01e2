package main

import (
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"darn"
)

// A certificateFlag is the --certificate of one command.
type certificateFlag struct {
	*invocation
	path *string
}

func (s *invocation) certificateFlag(flags *pflag.FlagSet) certificateFlag {
	return certificateFlag{s, flags.String("certificate", "", "write SMT-LIB 2 to this `file`, with which z3 or cvc5 can check the verdict")}
}

// prepare asks for the certificate, if the flag is given. It returns a failure if the file is one of the inputs or
// of the command's other outputs.
func (c certificateFlag) prepare(inputs []string, outputs ...string) *darn.Result {
	c.options.Certificate = *c.path != ""
	if *c.path == "-" {
		return usage("--certificate needs a file, not standard output")
	} else if overwritten(append(outputs, inputs...), *c.path) != "" {
		return usage("%s would be overwritten", *c.path)
	}
	return nil
}

// save hands a result's certificate to write, and returns the result or the failure to write it.
func (c certificateFlag) save(r *darn.Result, write func(*darn.Result, string, []byte) *darn.Result) *darn.Result {
	if r.Certificate != "" {
		return write(r, *c.path, []byte(r.Certificate))
	}
	if r.NoCertificate != "" && c.hidesReport(r) {
		fmt.Fprintf(os.Stderr, "darn: no certificate is written: %s\n", r.NoCertificate)
	}
	return r
}
