package main

import (
	"fmt"
	"log"
	"path/filepath"
	"strings"
	"time"
)

const (
	repeats = 11
	peerCap = 2 * time.Second
)

// processes times the example, and the repository's own SyGuS problems beside cvc5 with its best flags.
func processes(darn string) {
	const example = "sketches/edas.sketch"
	fmt.Printf("%s: %s (median of %d)\n\n", example, race(peerCap, repeats, darnOn(darn, example))[0], repeats)
	if !peerIsInstalled() {
		fmt.Println("cvc5 is not installed, so there is no comparison with it")
		return
	}
	fmt.Printf("%-16s %10s %10s %8s\n", "problem", "darn", "cvc5", "ratio")
	var ratios []float64
	for _, row := range table("testdata/sygus/flags.tsv") {
		sketch, _ := filepath.Glob("testdata/*/" + row["case"] + ".sketch")
		if len(sketch) != 1 {
			log.Fatalf("there is no single sketch for %s", row["case"])
		}
		problem := "testdata/sygus/" + row["case"] + ".sl"
		scores := race(peerCap, repeats, darnOn(darn, sketch[0]), peerOn(problem, strings.Fields(row["flags"])...))
		if scores[0].ending != solved {
			log.Fatalf("darn does not solve %s", row["case"])
		}
		ratio := speedup(scores[0], scores[1])
		ratios = append(ratios, ratio)
		fmt.Printf("%-16s %10s %10s %7.1fx\n", row["case"], milliseconds(scores[0].took), milliseconds(scores[1].took), ratio)
	}
	fmt.Printf("geometric mean, with cvc5 capped at %v: %.1fx\n", peerCap, geometricMean(ratios))
}
