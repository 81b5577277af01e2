// Mutants measures darn's tests by planting faults in its code, one at a time.
//
// The faults are listed in the folder faults. Each is planted with the go command's -overlay flag, so the tree is never
// touched, and the quick tests are run until one fails. Run it in the module's root:
//
//	go run ./internal/mutants [-tags TAGS] [-run REGEXP] [-skip REGEXP] [-limit DURATION] [-v]
//
// It prints a line for each fault. The exit code is 1 if a fault survives, and 2 if nothing can be said of one: the
// tests fail without it, or it does not fit the code or does not compile.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"time"
)

var errSurvivors = errors.New("the tests miss a fault")

func main() {
	var t tester
	flag.StringVar(&t.tags, "tags", "", "the build `tags` of the tests")
	flag.StringVar(&t.skip, "skip", "", "leave out the tests that match this `regexp`, to see what the others catch")
	flag.DurationVar(&t.limit, "limit", 3*time.Minute, "how long one stage of the tests may take before it counts as hung")
	filter := flag.String("run", "", "plant only the faults whose names match this `regexp`")
	verbose := flag.Bool("v", false, "print the output of the tests that fail")
	flag.Parse()

	err := run(t, *filter, *verbose)
	if err == nil {
		return
	}
	fmt.Fprintln(os.Stderr, "mutants:", err)
	if errors.Is(err, errSurvivors) {
		os.Exit(1)
	}
	os.Exit(2)
}

func run(t tester, filter string, verbose bool) error {
	faults, err := matching(filter)
	if err != nil {
		return err
	}
	t.root, err = os.Getwd()
	if err != nil {
		return err
	}
	if err := t.passWithout(faults); err != nil {
		return err
	}
	return t.measure(faults, verbose, func(line string) { fmt.Println(line) })
}

func matching(filter string) ([]*fault, error) {
	pattern, err := regexp.Compile(filter)
	if err != nil {
		return nil, err
	}
	faults, err := parse(table)
	if err != nil {
		return nil, err
	}
	faults = slices.DeleteFunc(faults, func(f *fault) bool { return !pattern.MatchString(f.name) })
	if len(faults) == 0 {
		return nil, fmt.Errorf("no fault's name matches %q", filter)
	}
	return faults, nil
}

// passWithout checks that the tests which will judge the faults pass without them. Otherwise all would seem caught.
func (t tester) passWithout(faults []*fault) error {
	var stages []stage
	for _, f := range faults {
		stages = append(stages, f.stages()...)
	}
	failure, err := t.firstFailure(distinct(stages))
	if failure != nil {
		return fmt.Errorf("the tests fail with no fault planted:\n%s", failure.output)
	}
	return err
}

// measure tries each fault, and reports on it as soon as it can.
func (t tester) measure(faults []*fault, verbose bool, report func(line string)) error {
	var caught, bySecondOpinion, survived, broken int
	for _, f := range faults {
		c, err := t.try(f)
		var outcome string
		switch {
		case err != nil:
			broken++
			outcome = "ERROR in the table: " + err.Error()
		case c == nil:
			survived++
			outcome = "SURVIVED"
		default:
			caught++
			outcome = c.String()
			if c.secondOpinion {
				bySecondOpinion++
			}
			if verbose {
				outcome += "\n" + c.output
			}
		}
		report(fmt.Sprintf("%-36s %s", f.name, outcome))
	}
	report(fmt.Sprintf("%d caught, %d of them through the second opinion; %d survived", caught, bySecondOpinion, survived))
	switch {
	case broken > 0:
		return fmt.Errorf("%d of the faults could not be planted", broken)
	case survived > 0:
		return errSurvivors
	}
	return nil
}
