package induct

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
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
	p.spend(0)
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
	return p.satisfyWithin(questionConflicts, goal, forAll)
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
		p.spend(workPerOpenConflict * conflicts)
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

// A question is a goal in a circuit of its own, since the solvers' work grows with all that a circuit holds.
type question struct {
	*lower.Circuit
	meter  *lower.Meter
	goal   lower.Word
	inner  [][]lower.Word
	inputs map[lower.Word]lower.Word // by those of the prover's circuit
}

func (p *Prover) pose(goal lower.Word, forAll []lower.Word) *question {
	q := &question{Circuit: p.code.NewCircuit(p.meter), meter: p.meter, inputs: map[lower.Word]lower.Word{}}
	goal = p.withSqueezed(goal)
	cone, ranges := p.Cone(goal), p.rangesIn(goal)
	copies := make(map[lower.Word]lower.Word, len(cone))
	var bound []lower.Word
	for _, w := range cone {
		g := p.Gates[w]
		a, b := copies[g.Args[0]], copies[g.Args[1]]
		switch g.Op {
		case frontend.OpLit:
			copies[w] = q.Constant(g.Lo)
		case frontend.OpInput:
			isBound := slices.Contains(forAll, w)
			if r, narrowed := ranges[w]; narrowed && !isBound && r.Lo <= r.Hi {
				g.Lo, g.Hi = r.Lo, r.Hi
			}
			copies[w] = q.Input(g.Lo, g.Hi)
			q.inputs[w] = copies[w]
			if isBound {
				bound = append(bound, copies[w])
			}
		case frontend.OpCond:
			copies[w] = q.Cond(a, b, copies[g.Args[2]])
		case frontend.OpCast:
			copies[w] = q.Wrap(a, g.Lo, g.Hi)
		default:
			copies[w], _ = q.Apply(g.Op, a, b)
		}
	}
	q.goal = copies[goal]
	if bound != nil {
		q.goal, q.inner = q.Not(wide.Eliminate(q.Circuit, q.Not(q.goal), bound)), [][]lower.Word{bound}
	}
	return q
}

// rangesIn returns the bounds that a goal puts on single inputs. With those for their ranges, sums are seen not to wrap,
// and products get bounds.
func (p *Prover) rangesIn(goal lower.Word) map[lower.Word]interval.Range {
	ranges := map[lower.Word]interval.Range{}
	narrow := func(w lower.Word, lo, hi int64) {
		if g := p.Gates[w]; g.Op == frontend.OpInput {
			r, known := ranges[w]
			if !known {
				r = interval.Range{Lo: g.Lo, Hi: g.Hi}
			}
			ranges[w] = interval.Range{Lo: max(r.Lo, lo), Hi: min(r.Hi, hi)}
		}
	}
	for _, w := range p.Conjuncts(goal) {
		// A comparison that the ranges of its operands settle is no gate, so neither bound below can wrap.
		if g := p.Gates[w]; g.Op == frontend.OpLt {
			narrow(g.Args[0], math.MinInt64, p.Gates[g.Args[1]].Hi-1)
			narrow(g.Args[1], p.Gates[g.Args[0]].Lo+1, math.MaxInt64)
		} else if g = p.Gates[p.Not(w)]; g.Op == frontend.OpLt {
			narrow(g.Args[0], p.Gates[g.Args[1]].Lo, math.MaxInt64)
			narrow(g.Args[1], math.MinInt64, p.Gates[g.Args[0]].Hi)
		}
	}
	return ranges
}

// withSqueezed adds to a goal that two words are equal where it says that neither is less, as at the end of a counting loop.
// The solvers put one for the other, also inside a product.
func (p *Prover) withSqueezed(goal lower.Word) lower.Word {
	atLeast := map[[2]lower.Word]bool{}
	for _, w := range p.Conjuncts(goal) {
		if g := p.Gates[p.Not(w)]; g.Op == frontend.OpLt {
			a, b := g.Args[0], g.Args[1]
			if atLeast[[2]lower.Word{a, b}] = true; atLeast[[2]lower.Word{b, a}] {
				goal = p.And(goal, p.Equal(a, b))
			}
		}
	}
	return goal
}

func (q *question) decide(conflicts int) (a answer) {
	if q.inner == nil {
		found, decided := wide.Try(q.meter, q.Circuit, q.goal, conflicts)
		return answer{solution: q.lift(found), open: !decided}
	}
	a.open = !q.bounded(func() { a.solution = q.lift(wide.Decide(q.meter, q.Circuit, q.goal, q.inner)) })
	return a
}

// bounded runs a solver that has no bound of its own, and reports whether it got through.
func (q *question) bounded(work func()) bool {
	const ticks = 400_000
	outer := q.meter.MaxConflicts
	defer func() { q.meter.MaxConflicts = outer }()
	q.meter.MaxConflicts = questionConflicts
	return limit.Attempt(q.meter, func() { limit.Ticks(q.meter, ticks, work) }) == nil
}

// lift returns a solution for the prover's circuit.
func (q *question) lift(found lower.Assignment) lower.Assignment {
	if found == nil {
		return nil
	}
	solution := lower.Assignment{}
	for outer, inner := range q.inputs {
		solution[outer] = min(max(found[inner], q.Gates[inner].Lo), q.Gates[inner].Hi)
	}
	return solution
}
