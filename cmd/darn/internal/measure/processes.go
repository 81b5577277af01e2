package main

import (
	"bytes"
	"fmt"
	"log"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	repeats = 11
	peerCap = 2 * time.Second
)

// medians runs commands in turn, again and again, and returns the median time of each. A command that does
// not answer counts as the cap, and is not repeated.
func medians(commands ...[]string) []time.Duration {
	times := make([][]time.Duration, len(commands))
	for range repeats {
		for i, args := range commands {
			if slices.Contains(times[i], peerCap) {
				continue
			}
			output, status, took := timed(peerCap, args...)
			peerGaveUp := args[0] == "cvc5" && !bytes.Contains(output, []byte("define-fun"))
			if status != 0 || peerGaveUp {
				took = peerCap
			}
			times[i] = append(times[i], took)
		}
	}
	result := make([]time.Duration, len(commands))
	for i := range times {
		slices.Sort(times[i])
		result[i] = times[i][len(times[i])/2]
	}
	return result
}

func processes(darn string) {
	fmt.Printf("sketches/edas.sketch: %s (median of %d)\n\n", milliseconds(medians([]string{darn, "fill", "sketches/edas.sketch"})[0]), repeats)
	if _, err := exec.LookPath("cvc5"); err != nil {
		fmt.Println("cvc5 is not installed, so there is no comparison with it")
		return
	}
	fmt.Printf("%-16s %10s %10s %8s\n", "problem", "darn", "cvc5", "ratio")
	rows, logs := table("testdata/sygus/flags.tsv"), 0.0
	for _, row := range rows {
		sketch, _ := filepath.Glob("testdata/*/" + row["case"] + ".sketch")
		if len(sketch) != 1 {
			log.Fatalf("there is no single sketch for %s", row["case"])
		}
		peer := slices.Concat([]string{"cvc5", "--lang=sygus2"}, strings.Fields(row["flags"]), []string{"testdata/sygus/" + row["case"] + ".sl"})
		times := medians([]string{darn, "fill", sketch[0]}, peer)
		if times[0] == peerCap {
			log.Fatalf("darn does not solve %s", row["case"])
		}
		ratio := times[1].Seconds() / times[0].Seconds()
		logs += math.Log(ratio)
		fmt.Printf("%-16s %10s %10s %7.1fx\n", row["case"], milliseconds(times[0]), milliseconds(times[1]), ratio)
	}
	fmt.Printf("geometric mean, with cvc5 capped at %v: %.1fx\n", peerCap, math.Exp(logs/float64(len(rows))))
}
