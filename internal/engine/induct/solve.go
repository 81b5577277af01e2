package induct

import (
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/solver/wide"
	"darn/lower"
)

// Work is counted, so that answers repeat. Its unit is the evaluation of one gate, a few nanoseconds.
const (
	workPerQuestion     = 10_000
	workPerGateAsked    = 500
	workPerTick         = 60
	workPerPoll         = 100_000
	workPerOpenBit      = 600 // of the circuits for products and quotients, which slow each conflict down
	workPerOpenConflict = 8000

	// These bound one question, of which most take no conflict at all. A glance is for what can be done without.
	questionConflicts = 1500
	glanceConflicts   = 150
)

// spend counts work, and stops the meter once the present attempt has had its share.
func (p *Prover) spend(work int) {
	p.work += work
	if p.work > p.deadline {
		p.meter.Stop("")
	}
}

// attempt runs work for which there is something else to try, and reports whether it got through.
func (p *Prover) attempt(budget int, work func()) bool {
	outer := p.deadline
	p.deadline = min(outer, p.work+budget)
	stopped := limit.Attempt(p.meter, work)
	p.deadline = outer
	if stopped != nil && stopped.Reason != "" {
		p.obstacle = stopped.Reason
	}
	if stopped != nil {
		p.spend(0) // it may have been the outer attempt's share that ran out
	}
	return stopped == nil
}

// An answer says whether a goal can be made true. If it is open, the solver gave up.
type answer struct {
	solution  lower.Assignment
	open      bool
	conflicts int // that it was allowed
}

func (a answer) impossible() bool { return a.solution == nil && !a.open }

// satisfy looks for inputs under which a goal holds whatever the inputs in forAll are.
func (p *Prover) satisfy(goal lower.Word, forAll ...lower.Word) answer {
	const mostSplits = 4
	if len(forAll) > 0 {
		return p.satisfyWithin(questionConflicts, goal, forAll)
	}
	return p.satisfyByCases(goal, mostSplits)
}

// satisfyByCases splits a goal that a glance does not decide. Within a case, equations that a premise makes only under a
// condition can be put to use, and choices between sums are gone.
func (p *Prover) satisfyByCases(goal lower.Word, splits int) answer {
	if a := p.glance(goal); !a.open {
		return a
	}
	condition := p.splitter(goal)
	if splits == 0 || condition == lower.False {
		return p.satisfyWithin(questionConflicts, goal, nil)
	}
	var a answer
	for _, side := range []lower.Word{condition, p.Not(condition)} {
		if a = p.satisfyByCases(p.And(side, p.assuming(side).word(goal)), splits-1); !a.impossible() {
			break
		}
	}
	if a.solution != nil && p.Values(a.solution, goal)[0] != 1 {
		panic("a solution of a case does not satisfy the whole")
	}
	return a
}

// splitter returns the condition that a goal is best split by, or False.
func (p *Prover) splitter(goal lower.Word) lower.Word {
	const forAnEquation = 1000 // that it sets free, against one for each choice that it makes
	merit, given := map[lower.Word]int{}, p.Conjuncts(goal)
	isEquation := func(w lower.Word) bool { return p.Gates[w].Op == frontend.OpEq && !p.IsBool(p.Gates[w].Args[0]) }
	for _, w := range given {
		if never := p.Conjuncts(p.Not(w)); len(never) == 2 {
			for i, premise := range never {
				if conclusion := p.Conjuncts(p.Not(never[1-i])); len(conclusion) > 0 && slices.ContainsFunc(conclusion, isEquation) {
					merit[premise] += forAnEquation
				}
			}
		}
	}
	best := lower.False
	cone := p.Cone(goal)
	for _, w := range cone {
		if g := p.Gates[w]; g.Op == frontend.OpCond && !p.IsBool(w) {
			merit[g.Args[0]]++
		}
	}
	for _, w := range cone {
		if merit[w] > merit[best] && !slices.Contains(given, w) && !slices.Contains(given, p.Not(w)) {
			best = w
		}
	}
	return best
}

// glance is satisfy that gives up early.
func (p *Prover) glance(goal lower.Word) answer { return p.satisfyWithin(glanceConflicts, goal, nil) }

func (p *Prover) satisfyWithin(conflicts int, goal lower.Word, forAll []lower.Word) answer {
	if goal == lower.False {
		return answer{}
	}
	if known, asked := p.answers[goal]; asked && len(forAll) == 0 && (!known.open || known.conflicts >= conflicts) {
		return known
	}
	q := p.pose(goal, forAll)
	var a answer
	p.counted(func() { a = q.decide(conflicts) })
	a.conflicts = conflicts
	if len(forAll) == 0 {
		p.answers[goal] = a
	}
	if a.open {
		p.spend(workPerOpenConflict*conflicts + workPerOpenBit*q.multiplierBits())
	}
	p.spend(workPerQuestion + workPerGateAsked*len(q.Gates))
	return a
}

// simplest returns a solution with values that are easy to read, given any.
func (p *Prover) simplest(goal lower.Word, solution lower.Assignment, forAll ...lower.Word) lower.Assignment {
	q, given := p.pose(goal, forAll), lower.Assignment{}
	for outer, inner := range q.inputs {
		given[inner] = p.clamp(outer, solution[outer])
	}
	q.bounded(func() { solution = q.lift(wide.Shrink(p.meter, q.Circuit, q.goal, q.inner, given)) })
	return solution
}

// counted charges for what the meter sees of some work, which is all that shows of a solver's.
func (p *Prover) counted(work func()) {
	m := p.meter
	outer, last := m.Progress, -1
	defer func() { m.Progress = outer }()
	m.Progress = func(phase string, done int) {
		if outer != nil {
			outer(phase, done)
		}
		if last >= 0 {
			p.work += workPerPoll + workPerTick*max(done-last, 0)
		}
		last = done
	}
	work()
}
