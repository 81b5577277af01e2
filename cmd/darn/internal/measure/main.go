// Command measure times darn as a whole process. The Makefile runs it from the root of the repository.
//
//	measure processes DARN     the example, and the SyGuS problems beside cvc5
//	measure folder DARN DIR    each DIR/NAME.sketch, beside cvc5 on DIR/NAME.sl
//	measure horn DARN DIR      the checks of the table DIR/expected.tsv, beside z3's engine for Horn clauses
//	measure corpus DARN DIR    the table DIR/verdicts.tsv
//	measure planted [-programs N] [-keep DIR] DARN
//	                           darn fix, on correct programs with leaks and slips planted in them
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"strings"
	"time"
)

func main() {
	log.SetFlags(0)
	switch args := os.Args[1:]; {
	case len(args) == 2 && args[0] == "processes":
		processes(args[1])
	case len(args) == 3 && args[0] == "folder":
		if err := folder(args[1], args[2]); err != nil {
			log.Fatal(err)
		}
	case len(args) == 3 && args[0] == "horn":
		if err := horn(args[1], args[2]); err != nil {
			log.Fatal(err)
		}
	case len(args) == 3 && args[0] == "corpus":
		corpus(args[1], args[2])
	case len(args) > 0 && args[0] == "planted":
		if err := planted(args[1:]); err != nil {
			log.Fatal(err)
		}
	default:
		log.Fatal("usage: measure processes DARN | measure folder DARN DIR | measure horn DARN DIR | measure corpus DARN DIR | " +
			"measure planted [-programs N] [-keep DIR] DARN")
	}
}

// A process is what one run of a command left behind.
type process struct {
	output []byte
	status int           // -1 if it was stopped
	took   time.Duration // at most the limit
	peak   int64         // bytes of memory, or 0 if the system does not say
}

// timed runs a command for at most limit.
func timed(limit time.Duration, args ...string) process {
	start := time.Now()
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	var out bytes.Buffer
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdout = &out
	var exit *exec.ExitError
	if err := cmd.Run(); err != nil && !errors.As(err, &exit) {
		log.Fatal(err)
	}
	return process{out.Bytes(), cmd.ProcessState.ExitCode(), min(time.Since(start), limit), peakMemory(cmd.ProcessState)}
}

// table returns the rows of a file of tab-separated values, each by the names in its first line.
func table(path string) (rows []map[string]string) {
	data, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	lines := strings.FieldsFunc(strings.TrimPrefix(string(data), "\uFEFF"), func(r rune) bool { return r == '\r' || r == '\n' })
	if len(lines) < 2 {
		log.Fatalf("%s has no rows", path)
	}
	for _, line := range lines[1:] {
		row, cells := map[string]string{}, strings.Split(line, "\t")
		for i, name := range strings.Split(lines[0], "\t") {
			if i < len(cells) {
				row[name] = cells[i]
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }
