package equivalence

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/fix/depend/randedit"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

// behaviour lists all that a program can do, one line for each run. ok is false if it has a fault or too many runs.
func behaviour(p *frontend.Program) (lines []string, ok bool) {
	const mostRuns = 3000
	in := newInterpreter(p)
	in.Fuel = 20_000
	runs, ok := in.All(reference.Environment{}, mostRuns)
	if !ok || slices.ContainsFunc(runs, func(r *reference.Run) bool { return r.Ending != reference.Halts }) {
		return nil, false
	}
	var terms []*frontend.Expr
	for _, v := range readsOf(p).variables {
		terms = append(terms, onFirstTrace(v))
	}
	if p.Result != nil {
		terms = append(terms, onFirstTrace(p.Result))
	}
	for _, run := range runs {
		line := fmt.Sprint(run.Inputs)
		for i, step := range run.Steps {
			if step.Printed == "" && !step.Halted {
				continue
			}
			line += "|" + step.Printed
			for _, term := range terms {
				text, _ := in.ShowOn(term, &run.Steps[i])
				line += "," + text
			}
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return lines, true
}

// A tally counts the outcomes of pairs, and checks each against a brute force.
type tally map[string]int

func (counts tally) judge(t *testing.T, seed uint64, before, after string) {
	t.Helper()
	first := parse(t, before)
	second, err := frontend.Parse(frontend.NewSource("after.sketch", after))
	if err != nil || !haveSameSpecs(first, second) {
		return
	}
	old, ok := behaviour(first)
	if !ok {
		return
	}
	now, ok := behaviour(second)
	if !ok {
		return
	}
	isSame := slices.Equal(old, now)
	got, words := outcome(newMeter(t), first, second)
	counts[got]++
	seesMore := dependsOnSteps(first) || len(readsOf(first).calls) > 0 // than the brute force does
	if got == same && !isSame || got == differs && isSame && !seesMore {
		t.Fatalf("seed %d: got %s (%s) for\n%s\nand\n%s", seed, got, words, before, after)
	}
	if got == undecided {
		t.Logf("seed %d: %s", seed, words)
	}
	if provesByRounds(t, first, second) {
		counts[byRounds]++
		if !isSame {
			t.Fatalf("seed %d: a proof round by round is wrong for\n%s\nand\n%s", seed, before, after)
		}
	}
}

const byRounds = "same, round by round"

// provesByRounds reports whether two programs have loops, and are proved the same with none of them unrolled.
func provesByRounds(t *testing.T, before, after *frontend.Program) bool {
	m, s := newMeter(t), newStrategy(1)
	m.MaxConflicts = 100 // many of these have no such proof
	for _, f := range slices.Concat(before.Funcs, after.Funcs) {
		f.Body.Walk(func(loop *frontend.Stmt) {
			if loop.Kind == frontend.Loop {
				s.open[loop] = true
			}
		})
	}
	var found *Difference
	return len(s.open) > 0 && m.Do(func() { found = s.pursue(m, newReplay(m, before, after)) }) == nil && found == nil
}

func (counts tally) require(t *testing.T, least int) {
	t.Helper()
	t.Log(counts)
	if counts[same] < least || counts[byRounds] < least || counts[differs] < least || counts[undecided] > (counts[same]+counts[differs])/20 {
		t.Errorf("the outcomes are %v; want at least %d of each answer, and few unknown", counts, least)
	}
}

func TestEditedSketchesAgainstBruteForce(t *testing.T) {
	counts := tally{}
	for seed := range uint64(*seeds) {
		text, random := randsketch.New(seed, randsketch.Options{}).Text, rand.New(rand.NewPCG(seed, 0))
		p := parse(t, text)
		for range 3 {
			if edit, ok := randedit.Pick(p, random, true); ok {
				counts.judge(t, seed, text, edit.Apply())
			}
		}
	}
	counts.require(t, *seeds/10)
}

func TestWideSketchesEqualThemselves(t *testing.T) {
	for seed := range uint64(*seeds / 6) {
		sketch := randsketch.New(seed, randsketch.Options{Wide: true, Endless: seed%2 == 0})
		if got, words := outcome(newMeter(t), parse(t, sketch.Text), parse(t, sketch.Bracketed)); got != same {
			t.Errorf("seed %d: got %s (%s)", seed, got, words)
		}
	}
}
