package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"darn/internal/plant"
)

const (
	defaultPlanted = 150
	mostPlants     = 3
	fixLimit       = 10 * time.Second
	confirmLimit   = 30 * time.Second
	// triesPerTrial bounds the programs that are tried for one that takes its plants.
	triesPerTrial = 2000
	// seedsPerRow keeps the rows of the table from sharing seeds.
	seedsPerRow = 1_000_000
)

// planted puts mistakes into correct programs, and prints how well `darn fix` takes them out.
func planted(args []string) error {
	flags := flag.NewFlagSet("measure planted", flag.ExitOnError)
	programs := flags.Int("programs", defaultPlanted, "how many programs to plant mistakes in; a larger number adds to those of a smaller one")
	keep := flags.String("keep", "", "a `folder` for the planted programs, with a table "+keptTable+" of the plants and the edits")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() != 1 || *programs < 1 {
		return errors.New("usage: measure planted [-programs N] [-keep DIR] DARN, with N at least 1")
	}
	scratch, err := os.MkdirTemp("", "planted")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	darn := command{binary: flags.Arg(0), file: filepath.Join(scratch, "planted.sketch")}

	rows, err := emptyRows(darn)
	if err != nil {
		return err
	}
	var trials []trial
	for i := range *programs {
		t, err := rows[i%len(rows)].next(darn)
		if err != nil {
			return err
		}
		t.fix(darn)
		if t.status != statusFilled {
			fmt.Fprintf(os.Stderr, "%s: %s\n", t.name, t.status)
		}
		trials = append(trials, t)
		if *keep != "" {
			if err := keepLatest(*keep, trials); err != nil {
				return err
			}
		}
	}
	fmt.Print(plantedTable(trials))
	if slices.ContainsFunc(trials, func(t trial) bool { return t.status == statusWrong }) {
		return errors.New("darn check rejects a text that darn fix gave as proved")
	}
	return nil
}

// A row makes the programs from one origin with one number of plants.
type row struct {
	origin origin
	plants int
	seed   uint64 // the last one that was tried
	made   int
}

func emptyRows(darn command) (rows []*row, err error) {
	examples, err := examplePrograms(darn)
	if err != nil {
		return nil, err
	}
	for _, o := range []origin{examples, randomPrograms(darn)} {
		for plants := 1; plants <= mostPlants; plants++ {
			rows = append(rows, &row{origin: o, plants: plants, seed: uint64(plants) * seedsPerRow})
		}
	}
	return rows, nil
}

// next plants mistakes in the next correct program that takes them.
func (r *row) next(darn command) (trial, error) {
	for range triesPerTrial {
		r.seed++
		correct := r.origin.program(r.seed)
		if correct == nil {
			continue
		}
		if program, ok := plant.Into(correct, r.seed, r.plants, darn.judge); ok {
			r.made++
			name := fmt.Sprintf("%s_%d_%03d_%s", r.origin.name, r.plants, r.made, correct.Source.Name)
			return trial{name: name, origin: r.origin.name, Program: program}, nil
		}
	}
	return trial{}, fmt.Errorf("%s: none of %d programs takes %d plants", r.origin.name, triesPerTrial, r.plants)
}

// A trial is a planted program, and what `darn fix` made of it.
type trial struct {
	name, origin string
	plant.Program

	status string // statusFilled only if a check has confirmed it
	edits  []edit
	took   time.Duration
	peak   int64 // bytes of memory
}

func (t *trial) fix(darn command) {
	a, p := darn.ask("fix", t.Source.Text, fixLimit)
	t.status, t.edits, t.took, t.peak = a.Status, a.Edits, p.took, p.peak
	if a.Status != statusFilled {
		return
	}
	switch second, _ := darn.ask("check", a.Source, confirmLimit); second.Status {
	case statusHolds:
	case statusViolated, statusError:
		t.status = statusWrong
	default:
		t.status = statusUnconfirmed
	}
}
