package main

import (
	"bytes"
	"cmp"
	"math"
	"os/exec"
	"slices"
	"time"
)

// peer is the program that darn is compared with.
const peer = "cvc5"

func peerIsInstalled() bool {
	_, err := exec.LookPath(peer)
	return err == nil
}

// An entrant is a command that solves one problem.
type entrant struct {
	args   []string
	answer string // what its output must hold, since cvc5 exits with 0 when it gives up
	status int
}

func darnOn(darn, sketch string) entrant { return entrant{args: []string{darn, "fill", sketch}} }

func peerOn(problem string, flags ...string) entrant {
	return entrant{args: slices.Concat([]string{peer, "--lang=sygus2"}, flags, []string{problem}), answer: "define-fun"}
}

// An ending says whether a run solved its problem, in the words of a table.
type ending string

const (
	solved   ending = "solved"
	stopped  ending = "stopped"
	noAnswer ending = "no answer"
)

// A score is how an entrant did. Unless it solved the problem, its time is the limit.
type score struct {
	ending ending
	took   time.Duration
	peak   int64 // bytes of memory
}

func (s score) String() string {
	if s.ending != solved {
		return string(s.ending)
	}
	return milliseconds(s.took)
}

func (e entrant) run(limit time.Duration) score {
	p := timed(limit, e.args...)
	switch {
	case p.took == limit:
		return score{stopped, limit, p.peak}
	case p.status != e.status, !bytes.Contains(p.output, []byte(e.answer)):
		return score{noAnswer, limit, p.peak}
	}
	return score{solved, p.took, p.peak}
}

// race runs the entrants in turn, again and again, so that a busy machine slows them alike, and returns the
// median of each. One that fails is not repeated.
func race(limit time.Duration, repeats int, entrants ...entrant) []score {
	runs := make([][]score, len(entrants))
	for range repeats {
		for i, e := range entrants {
			failed := slices.ContainsFunc(runs[i], func(s score) bool { return s.ending != solved })
			if !failed {
				runs[i] = append(runs[i], e.run(limit))
			}
		}
	}
	medians := make([]score, len(entrants))
	for i := range runs {
		medians[i] = median(runs[i])
	}
	return medians
}

// median returns the middle run, or the slower of the two in the middle, with the peak memory of them all.
func median(runs []score) score {
	slices.SortFunc(runs, func(a, b score) int { return cmp.Compare(a.took, b.took) })
	middle := runs[len(runs)/2]
	for _, s := range runs {
		middle.peak = max(middle.peak, s.peak)
	}
	return middle
}

// speedup says how many times as fast as the peer darn was.
func speedup(darn, peer score) float64 { return peer.took.Seconds() / darn.took.Seconds() }

func geometricMean(ratios []float64) float64 {
	logs := 0.0
	for _, r := range ratios {
		logs += math.Log(r)
	}
	return math.Exp(logs / float64(len(ratios)))
}
