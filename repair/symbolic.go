package repair

import (
	"slices"

	"darn/frontend"
	"darn/internal/solver/wide"
	"darn/lower"
)

// Satisfy returns inputs of a circuit that make the goal true, or nil if there are none. If conflicts is
// not 0 it gives up after that many, and decided is false.
func Satisfy(m *lower.Meter, c *lower.Circuit, goal lower.Word, conflicts int) (found lower.Assignment, decided bool) {
	return wide.Try(m, c, goal, conflicts)
}

// A Counterexample is a Violation of code whose states are not listed.
type Counterexample struct {
	Spec    int
	Scripts []lower.Script
	// Unfinished is set if the one script only shows that a loop may go round too often. That is no verdict.
	Unfinished *frontend.Span
}

// A Prover checks code by holding all its runs as a circuit.
type Prover struct {
	*lower.Circuit
	// Readable asks for counterexamples with small values, which takes longer.
	Readable bool
	// Among, if set, limits the runs that a counterexample may have.
	Among func(*lower.Unrolled) lower.Word

	meter *lower.Meter
	plan  lower.Plan
	runs  []*lower.Unrolled
}

// NewProver returns a prover whose holes have the values that fill gives. The circuit must be the code's.
func NewProver(m *lower.Meter, c *lower.Circuit, fill func(*frontend.Hole, []lower.Word) (value, bad lower.Word)) *Prover {
	// A loop in a spec's term is unrolled at every step, mostly with the same questions.
	answers := map[lower.Word]bool{}
	possible := func(w lower.Word) bool {
		if _, asked := answers[w]; !asked {
			answers[w] = wide.Satisfy(m, c, w) != nil
		}
		return answers[w]
	}
	return &Prover{Circuit: c, meter: m, plan: lower.Plan{Hole: fill, Possible: possible, Rounds: m.MaxUnroll}}
}

// Run returns the runs that trace number i ranges over. Each trace has inputs of its own.
func (p *Prover) Run(i int) *lower.Unrolled {
	for len(p.runs) <= i {
		p.runs = append(p.runs, p.Unroll(p.plan))
	}
	return p.runs[i]
}

// Check returns nil if every run ends, none faults, and every formula holds.
func (p *Prover) Check(formulas ...*lower.Formula) *Counterexample {
	run := p.Run(0)
	if scripts := p.find(run.Fault, nil, run); scripts != nil {
		return &Counterexample{Spec: faultSpec, Scripts: scripts}
	}
	for _, where := range run.Wheres {
		// The list of inputs must not be nil, which would let Eliminate choose any input.
		empty := p.Not(wide.Eliminate(p.Circuit, where.Holds, append([]lower.Word{}, where.Inputs...)))
		if found := p.decide(p.And(where.Reached, empty), [][]lower.Word{where.Inputs}, run); found != nil {
			return &Counterexample{Spec: faultSpec, Scripts: []lower.Script{p.ScriptUpTo(where, run, found)}}
		}
	}
	if scripts := p.find(run.Unfinished, nil, run); scripts != nil {
		return &Counterexample{Spec: faultSpec, Scripts: scripts, Unfinished: &run.Endless}
	}
	if run.Labels == nil {
		p.meter.Stop("the loop on line %d may go round more than %d times; raise --max-unroll", run.Endless.Line(), p.plan.Rounds)
	}
	for i, f := range formulas {
		if scripts := p.Refute(f); scripts != nil {
			return &Counterexample{Spec: i, Scripts: scripts}
		}
	}
	return nil
}

// Refute returns nil if a formula holds, and otherwise a script for each of its leading universal traces.
// Check must have found no fault.
func (p *Prover) Refute(f *lower.Formula) []lower.Script {
	runs := make([]*lower.Unrolled, len(f.Prefix))
	for i := range runs {
		runs[i] = p.Run(i)
	}
	// Working outward, goal says that the formula fails. Where that needs a universal trace to exist, the
	// block's inputs are chosen; where an existential one must not, they are universal.
	goal, end := p.Not(p.Holds(f.Body, runs, p.plan)), len(runs)
	var inner [][]lower.Word
	for outer := outerUniversals(f); end > outer; {
		exists, valid, inputs := f.Prefix[end-1].Exists, lower.True, []lower.Word{}
		for ; end > outer && f.Prefix[end-1].Exists == exists; end-- {
			valid = p.And(valid, runs[end-1].Valid)
			inputs = append(inputs, runs[end-1].Inputs...)
		}
		if exists {
			goal = p.Not(p.someRuns(p.Not(goal), valid, inputs, inner))
		} else {
			goal = p.someRuns(goal, valid, inputs, inner)
		}
		inner = slices.Insert(inner, 0, inputs)
	}
	for _, run := range runs[:end] {
		goal = p.And(goal, run.Valid)
	}
	return p.find(goal, inner, runs[:end]...)
}

// someRuns returns the body of "some valid choice of inputs makes the goal true". It solves for those
// inputs only if no inner quantifier is left, on whose inputs they must not depend.
func (p *Prover) someRuns(goal, valid lower.Word, inputs []lower.Word, inner [][]lower.Word) lower.Word {
	goal = p.And(valid, goal)
	if p.binds(goal, inner) {
		return goal
	}
	return wide.Eliminate(p.Circuit, goal, inputs)
}

// binds reports whether a goal still reads an input of some blocks.
func (p *Prover) binds(goal lower.Word, blocks [][]lower.Word) bool {
	cone := p.Cone(goal)
	return slices.ContainsFunc(slices.Concat(blocks...), func(w lower.Word) bool {
		_, used := slices.BinarySearch(cone, w)
		return used
	})
}

// outerUniversals counts the universal quantifiers at the front of f.
func outerUniversals(f *lower.Formula) int {
	if i := slices.IndexFunc(f.Prefix, func(q frontend.Quantifier) bool { return q.Exists }); i >= 0 {
		return i
	}
	return len(f.Prefix)
}

// find returns a script for each run, under which the goal is true, or nil.
func (p *Prover) find(goal lower.Word, inner [][]lower.Word, runs ...*lower.Unrolled) []lower.Script {
	found := p.decide(goal, inner, runs...)
	if found == nil {
		return nil
	}
	scripts := []lower.Script{}
	for _, run := range runs {
		scripts = append(scripts, p.Script(run, found))
	}
	return scripts
}

// decide returns inputs of the runs under which the goal is true, or nil. inner is as for wide.Decide.
func (p *Prover) decide(goal lower.Word, inner [][]lower.Word, runs ...*lower.Unrolled) lower.Assignment {
	for _, run := range runs {
		if goal != lower.False && p.Among != nil {
			goal = p.And(goal, p.Among(run))
		}
	}
	if goal == lower.False {
		return nil
	}
	found := wide.Decide(p.meter, p.Circuit, goal, inner)
	if found != nil && p.Readable {
		return wide.Shrink(p.meter, p.Circuit, goal, inner, found)
	}
	return found
}
