package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"darn"
	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/engine/induct"
	"darn/lower"
)

const (
	hornLimit   = 5 * time.Second
	hornRepeats = 3
)

// horn times darn check on the sketches of a table that hold or are violated, and z3 on their Horn clauses where they have some.
func horn(binary, dir string) (err error) {
	scratch, err := os.MkdirTemp("", "horn")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	const format = "%-30s %10s %10s %9s\n"
	fmt.Printf(format, "problem", "darn", "z3", "z3/darn")
	s := standings{rival: "z3"}
	for _, row := range table(filepath.Join(dir, "expected.tsv")) {
		name, status := row["case"], darn.Status(row["status"])
		if status != darn.Holds && status != darn.Violated {
			continue
		}
		sketch := filepath.Join(dir, name+".sketch")
		entrants := []entrant{{args: []string{binary, "check", sketch}, status: status.ExitCode()}}
		for i, text := range hornClauses(sketch) {
			file := filepath.Join(scratch, fmt.Sprint(i, ".smt2"))
			if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
				return err
			}
			entrants = append(entrants, entrant{args: []string{"z3", file}, answer: "sat"})
		}
		scores := race(hornLimit, hornRepeats, entrants...)
		theirs, comparable := onWhole(status, entrants[1:], scores[1:])
		if !comparable {
			s.addAlone(name, scores[0])
			fmt.Printf(format, name, scores[0], "-", "-")
			continue
		}
		s.addPair(name, scores[0], theirs)
		fmt.Printf(format, name, scores[0], theirs, fmt.Sprintf("%.2fx", speedup(scores[0], theirs)))
	}
	fmt.Printf("\neach time is the median of %d runs, with a limit of %v\n%s", hornRepeats, hornLimit, s.summary())
	return nil
}

// hornClauses returns a file for the faults of a sketch and one for each spec, or none if they cannot be written.
func hornClauses(path string) (files []string) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil
	}
	p, err := frontend.ParseIntended(frontend.NewSource(path, string(text)))
	if err != nil {
		return nil
	}
	m := &lower.Meter{Context: context.Background(), MaxUnroll: darn.DefaultMaxUnroll, MaxMemory: darn.DefaultMaxMemory}
	stopped := m.Do(func() { files, err = certificate.WriteHorn(induct.New(m, lower.Compile(m, p, lower.Least)).Outline()) })
	if stopped != nil || err != nil {
		return nil // with only some of its claims, z3 would solve an easier problem
	}
	return files
}

// onWhole returns z3's score on a sketch, given those on its files: the sum if all are safe, and else the quickest refutation.
// The clauses say nothing of whether loops end, and read a premise only up to the present step, so where z3 decides them
// otherwise than the table has it, the two have not solved the same problem.
func onWhole(status darn.Status, files []entrant, scores []score) (whole score, comparable bool) {
	safe, refuted := score{ending: solved}, score{ending: stopped, took: hornLimit}
	for i, s := range scores {
		if s.ending != solved {
			safe = score{ending: s.ending, took: hornLimit}
			continue
		}
		refutation := files[i]
		refutation.answer = "unsat"
		if refutation.run(hornLimit).ending == solved && s.took < refuted.took {
			refuted = s
		} else if safe.ending == solved {
			safe.took = min(safe.took+s.took, hornLimit)
		}
	}
	if status == darn.Holds {
		return safe, len(files) > 0 && refuted.ending != solved
	}
	return refuted, refuted.ending == solved || safe.ending != solved
}
