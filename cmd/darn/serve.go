package main

import (
	"fmt"
	"net"
	"os"

	"github.com/spf13/pflag"

	"darn"
	"darn/cmd/darn/internal/play"
)

func serve(s *invocation, flags *pflag.FlagSet) func([]string) *darn.Result {
	port := flags.Uint16("port", play.DefaultPort, "listen on this `port` of 127.0.0.1; 0 for any free one")
	return func(args []string) *darn.Result {
		if len(args) > 0 {
			return usage("play takes no file; paste the sketch into the page")
		}
		self, err := os.Executable()
		if err != nil {
			return darn.Failure(err)
		}
		listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", *port))
		if err != nil && !flags.Changed("port") {
			listener, err = net.Listen("tcp", "127.0.0.1:0")
		}
		if err != nil {
			return darn.Failure(err)
		}
		limits := play.DefaultLimits
		if flags.Changed("timeout") && s.timeout > 0 {
			limits.Time = s.timeout
		}
		if flags.Changed("max-states") {
			limits.States = s.options.MaxStates
		}
		if flags.Changed("max-memory") {
			limits.Memory = s.options.MaxMemory
		}
		fmt.Printf("http://%s/\n", listener.Addr())
		if !s.quiet {
			fmt.Fprintln(os.Stderr, "The playground is at that address. Ctrl-C stops it.")
		}
		return darn.Failure(play.Serve(listener, self, limits))
	}
}
