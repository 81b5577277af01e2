// Package solvers lets tests put a certificate to the SMT solvers that are installed.
package solvers

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// ErrUndecided is the error for a solver that ran out of time or answered unknown.
var ErrUndecided = errors.New("the solver did not decide")

// Installed returns those of z3 and cvc5 that are on the PATH.
func Installed() []string {
	return slices.DeleteFunc([]string{"z3", "cvc5"}, func(solver string) bool {
		_, err := exec.LookPath(solver)
		return err != nil
	})
}

// Confirm runs `solver FILE` as a user would, and reports whether it answers unsat to every query. One sat
// settles the matter even if other queries stay open; without one, an open query gives ErrUndecided. Any output
// but one answer for each query is another error. The solver is stopped when ctx ends.
func Confirm(ctx context.Context, solver, text string) (allUnsat bool, err error) {
	file, err := os.CreateTemp("", "certificate-*.smt2")
	if err != nil {
		return false, err
	}
	defer func() { err = errors.Join(err, os.Remove(file.Name())) }()
	_, err = file.WriteString(text)
	err = errors.Join(err, file.Close())
	if err != nil {
		return false, err
	}

	output, failure := exec.CommandContext(ctx, solver, file.Name()).CombinedOutput()
	count := map[string]int{}
	for line := range strings.Lines(string(output)) {
		answer := strings.TrimSpace(line)
		if answer != "sat" && answer != "unsat" && answer != "unknown" {
			return false, fmt.Errorf("%s printed %q", solver, answer)
		}
		count[answer]++
	}
	stopped := failure != nil && ctx.Err() != nil
	answers, queries := count["sat"]+count["unsat"]+count["unknown"], strings.Count("\n"+text, "\n(check-sat)")
	switch {
	case failure != nil && !stopped:
		return false, fmt.Errorf("%s: %w", solver, failure)
	case !stopped && (answers != queries || queries == 0):
		return false, fmt.Errorf("%s gave %d answers to %d queries", solver, answers, queries)
	case count["sat"] > 0:
		return false, nil
	case stopped:
		return false, fmt.Errorf("%w: %s was stopped in query %d: %w", ErrUndecided, solver, answers+1, ctx.Err())
	case count["unknown"] > 0:
		return false, fmt.Errorf("%w: %s answered unknown", ErrUndecided, solver)
	}
	return true, nil
}
