package engine

import (
	"math"

	"darn/backend"
	"darn/internal/crosscheck"
	"darn/internal/engine/synth"
	"darn/lower"
	"darn/repair"
)

// symbolic holds all runs as a circuit. repair.Prover checks that, and package synth searches for fillings.
type symbolic struct {
	wary    bool // it gives up if it is hard to see how far the loops must be unrolled
	mayPass bool // it passes its turn if a run shows that unrolling cannot end
	hurry   bool // it gives up on a hard question
	brief   bool // it has little hope, and is given little work
}

// The work of a brief turn.
const (
	briefCheckTicks = 100_000
	waryTicks       = 10_000_000 // enough for the largest circuit
	briefFillTicks  = 1_500_000
)

func (symbolic) Takes(*lower.Code) bool { return true }

func (e symbolic) Check(m *lower.Meter, code *lower.Code) (found Finding) {
	switch {
	case e.mayPass && unbounded(m, code):
		m.Stop("")
	case e.hurry:
		briefly(m, math.MaxInt, func() { found = e.check(m, code) })
		return found
	case e.brief:
		briefly(m, briefCheckTicks, func() { found = e.check(m, code) })
		return found
	}
	return e.check(m, code)
}

func (e symbolic) check(m *lower.Meter, code *lower.Code) Finding {
	m.Phase("proving")
	prover := repair.NewProver(m, code.NewCircuit(m), nil)
	prover.Readable = true
	if e.wary {
		briefly(m, waryTicks, func() { prover.Run(0) })
	}
	counterexample := prover.Check(code.Formulas...)
	found := Finding{Extent: "all inputs, symbolically", Holds: func(f *lower.Formula) bool { return prover.Refute(f) == nil }}
	if counterexample == nil {
		found.Proof = crosscheck.Proof{Code: code, Size: len(prover.Gates), Account: prover.Account(prover.Run(0))}
		return found
	}
	if loop := counterexample.Unfinished; loop != nil && !faults(m, code, counterexample.Scripts[0]) {
		m.Stop("the loop on line %d may go round more than %d times; if it always ends, raise --max-unroll", loop.Line(), m.MaxUnroll)
	}
	found.Failure = &Failure{Code: code, Spec: counterexample.Spec}
	for _, script := range counterexample.Scripts {
		found.Failure.Stories = append(found.Failure.Stories, code.Narrate(m, &lower.Player{Script: script}, 0))
	}
	return found
}

// faults follows a run far beyond where it was unrolled. If it then faults, or really never ends and takes no step,
// it is a counterexample; that it is long proves nothing.
func faults(m *lower.Meter, code *lower.Code, script lower.Script) bool {
	const timesFurther = 64
	runner, player := code.Runner(m), &lower.Player{Script: script}
	ended := runner.Execute(player, timesFurther*m.MaxUnroll)
	return !ended && !runner.Exhausted() && !player.Rejected
}

func (e symbolic) Fill(m *lower.Meter, code *lower.Code) (search Search) {
	if !e.brief {
		return e.fill(m, code)
	}
	briefly(m, briefFillTicks, func() { search = e.fill(m, code) })
	return search
}

func (symbolic) fill(m *lower.Meter, code *lower.Code) Search {
	s := synth.New(m, code, allSpecs(code))
	next := func() *backend.Solution { return solution(s.Next()) }
	// The filled text is checked in the same way, since that has just worked and listing may be far slower.
	search := Search{Best: next(), Next: next, Recheck: Symbolic}
	search.Interrupted = s.Interrupted
	if search.Best == nil {
		search.Refutation = &noValues{code, s, func(specs []int) *synth.Search { return synth.New(m, code, specs) }}
	}
	return search
}

func solution(found *synth.Solution) *backend.Solution {
	if found == nil {
		return nil
	}
	fillings := make([]backend.Filling, len(found.Fillings))
	for i, f := range found.Fillings {
		fillings[i] = backend.Filling(f)
	}
	return &backend.Solution{Fillings: fillings, Fewest: found.Fewest, Smallest: found.Smallest, Necessary: found.Necessary, Doubt: found.Doubt}
}

// noValues is the proof that no values of the holes pass some tests.
type noValues struct {
	code      *lower.Code
	search    *synth.Search // that has the tests for the specs last found hopeless
	newSearch func(specs []int) *synth.Search
}

func (r *noValues) Hopeless(specs []int) bool {
	search := r.newSearch(specs)
	hopeless := search.Hopeless()
	if hopeless {
		r.search = search
	}
	return hopeless
}

func (*noValues) Exact() bool { return false }

func (r *noValues) Runs([]int) ([]*Failure, Coverage) {
	var failures []*Failure
	for _, shown := range r.search.Refutations() {
		failures = append(failures, &Failure{Code: r.code, Spec: shown.Spec, Stories: shown.Stories})
	}
	return failures, TheseRuns
}

func (*noValues) Repairable(d Driver, variant *lower.Code) bool {
	search, _ := d.search(variant)
	return search.Best != nil
}
