package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	folderLimit   = 3 * time.Second
	folderRepeats = 5 // enough to drop two disturbed runs, and few enough for a hundred problems
	mebibyte      = 1 << 20
)

// A problem is a sketch, and perhaps the same task in SyGuS form.
type problem struct {
	name, sketch string
	sygus        string // "" if there is none
}

func problemsIn(dir string) ([]problem, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, fmt.Errorf("cannot read the folder of problems: %w", err)
	}
	var problems []problem
	for _, entry := range entries {
		name, isSketch := strings.CutSuffix(entry.Name(), ".sketch")
		if !isSketch || entry.IsDir() {
			continue
		}
		p := problem{name: name, sketch: filepath.Join(dir, entry.Name())}
		if slices.ContainsFunc(entries, func(e os.DirEntry) bool { return e.Name() == name+".sl" }) {
			p.sygus = filepath.Join(dir, name+".sl")
		}
		problems = append(problems, p)
	}
	if len(problems) == 0 {
		return nil, fmt.Errorf("%s holds no NAME.sketch, so there is nothing to time", dir)
	}
	return problems, nil
}

// folder times darn on each sketch in dir, and cvc5 on the NAME.sl beside it.
func folder(darn, dir string) error {
	problems, err := problemsIn(dir)
	if err != nil {
		return err
	}
	compare := peerIsInstalled()
	if !compare {
		fmt.Println("cvc5 is not installed, so darn is timed alone")
	}
	width := len("problem")
	for _, p := range problems {
		width = max(width, len(p.name))
	}
	printRow := func(name, ours, theirs, ratio string) {
		fmt.Printf("%-*s %10s %10s %9s\n", width, name, ours, theirs, ratio)
	}
	printRow("problem", "darn", "cvc5", "cvc5/darn")
	var s standings
	for _, p := range problems {
		if !compare || p.sygus == "" {
			ours := race(folderLimit, folderRepeats, darnOn(darn, p.sketch))[0]
			s.addAlone(p.name, ours)
			printRow(p.name, ours.String(), "-", "-")
			continue
		}
		scores := race(folderLimit, folderRepeats, darnOn(darn, p.sketch), peerOn(p.sygus))
		ours, theirs := scores[0], scores[1]
		s.addPair(p.name, ours, theirs)
		printRow(p.name, ours.String(), theirs.String(), fmt.Sprintf("%.2fx", speedup(ours, theirs)))
	}
	fmt.Printf("\neach time is the median of %d runs, with a limit of %v\n", folderRepeats, folderLimit)
	fmt.Print(s.summary())
	return nil
}

// The standings sum up the rows of a folder.
type standings struct {
	rival                  string    // "" for the usual peer
	all, shared            []float64 // the speedups on every compared problem, and on those that both solve
	darnSolved, peerSolved int       // of the compared problems
	alone, solvedAlone     int
	peak                   int64
	hungriest              string
}

func (s *standings) addPair(name string, darn, peer score) {
	s.notePeak(name, darn)
	s.all = append(s.all, speedup(darn, peer))
	if darn.ending == solved {
		s.darnSolved++
	}
	if peer.ending == solved {
		s.peerSolved++
	}
	if darn.ending == solved && peer.ending == solved {
		s.shared = append(s.shared, speedup(darn, peer))
	}
}

func (s *standings) addAlone(name string, darn score) {
	s.notePeak(name, darn)
	s.alone++
	if darn.ending == solved {
		s.solvedAlone++
	}
}

func (s *standings) notePeak(name string, darn score) {
	if darn.peak > s.peak {
		s.peak, s.hungriest = darn.peak, name
	}
}

func (s *standings) summary() string {
	out := new(strings.Builder)
	rival := cmp.Or(s.rival, peer)
	if len(s.all) > 0 {
		fmt.Fprintf(out, "of %d compared, darn solves %d and %s %d\n", len(s.all), s.darnSolved, rival, s.peerSolved)
		fmt.Fprintf(out, "geometric mean of %s/darn over all %d, a failure counting as the limit: %.2fx\n", rival, len(s.all), geometricMean(s.all))
	}
	if len(s.shared) > 0 {
		fmt.Fprintf(out, "geometric mean of %s/darn over the %d that both solve: %.2fx\n", rival, len(s.shared), geometricMean(s.shared))
	}
	if s.alone > 0 {
		fmt.Fprintf(out, "of %d timed alone, darn solves %d\n", s.alone, s.solvedAlone)
	}
	if s.peak > 0 {
		fmt.Fprintf(out, "darn's largest peak memory: %.0f MiB, on %s\n", float64(s.peak)/mebibyte, s.hungriest)
	}
	return out.String()
}
