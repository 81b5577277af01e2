package main

import (
	"path"
	"slices"
	"strings"
)

// A stage is some of the tests of one package.
type stage struct {
	pkg       string
	run, skip string // as for go test
}

// arguments returns those of go test for the stage, less the tests that match alsoSkip.
func (s stage) arguments(alsoSkip string) []string {
	skip := strings.Trim(s.skip+"|"+alsoSkip, "|") // an empty alternative would match every test
	return []string{"-run=" + s.run, "-skip=" + skip, s.pkg}
}

// The tests of the engines, which go from text to verdict, take the longest by far, so they come in three
// stages, which together hold them all.
const (
	endToEnd    = "internal/engine"
	randomTests = "OnRandomSketches"
	// slowTests are about models, so they are seldom the first to notice a fault.
	slowTests = "TestNuSMV|TestRepairWithInputs"
)

var (
	writtenCases   = stage{pkg: "./" + endToEnd, skip: randomTests + "|" + slowTests}
	randomSketches = stage{pkg: "./" + endToEnd, run: randomTests}
	slowCases      = stage{pkg: "./" + endToEnd, run: slowTests}
	structures     = stage{pkg: "./repair"}
)

// chiefUser names, for a package that serves another, the one whose tests come next after its own.
var chiefUser = map[string]string{
	"internal/fix/rewrite":     "internal/fix",
	"internal/interval":        "lower",
	"internal/view":            "lower",
	"repair/internal/ltl":      "repair/internal/automata",
	"repair/internal/automata": "repair",
	"internal/solver/linear":   "internal/solver/wide",
	"internal/solver/wide":     "repair",
}

// stages lists the tests that are run on a fault, the cheapest and likeliest to fail first.
func (f *fault) stages() []stage {
	var near []stage
	for dir := path.Dir(f.file); dir != "" && dir != endToEnd; dir = chiefUser[dir] {
		near = append(near, stage{pkg: "./" + dir})
	}
	return distinct(append(near, writtenCases, randomSketches, structures, slowCases))
}

// distinct keeps the first of each stage.
func distinct(stages []stage) (list []stage) {
	for _, s := range stages {
		if !slices.Contains(list, s) {
			list = append(list, s)
		}
	}
	return list
}
