package induct

import (
	"math"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/limit"
	"darn/internal/solver/wide"
	"darn/lower"
)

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
	twins := map[lower.Word]lower.Word{}
	if len(forAll) == 0 {
		twins = p.twinsIn(goal, ranges)
	}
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
			if twin, has := twins[w]; has {
				copies[w] = copies[twin]
			} else {
				copies[w] = q.Input(g.Lo, g.Hi)
			}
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
	if bound == nil {
		q.goal = q.And(q.goal, q.arithmetic())
	}
	if bound != nil {
		q.goal, q.inner = q.Not(wide.Eliminate(q.Circuit, q.Not(q.goal), bound)), [][]lower.Word{bound}
	}
	return q
}

// multiplierBits measures the circuits for the goal's products and quotients, each of which is a square of bits.
func (q *question) multiplierBits() (count int) {
	for _, w := range q.Cone(q.goal) {
		switch g := q.Gates[w]; g.Op {
		case frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpDivUnsigned, frontend.OpRemUnsigned:
			side := bits.Len64(uint64(q.Gates[g.Args[0]].Hi - q.Gates[g.Args[0]].Lo))
			if g.Op != frontend.OpMul || q.Gates[g.Args[1]].Op != frontend.OpLit {
				count += side * side
			}
		}
	}
	return count
}

// arithmetic returns what is always true of the goal's remainders and quotients by variables, and takes long to see from
// their bits.
func (q *question) arithmetic() lower.Word {
	less := func(a, b lower.Word) lower.Word {
		w, _ := q.Apply(frontend.OpLt, a, b)
		return w
	}
	all := lower.True
	for _, w := range q.Cone(q.goal) {
		g := q.Gates[w]
		a, b := g.Args[0], g.Args[1]
		if g.Op != frontend.OpRem && g.Op != frontend.OpDiv || q.Gates[b].Op == frontend.OpLit {
			continue
		}
		holds := q.And(q.Not(less(w, lower.False)), q.Not(less(a, w)))
		if g.Op == frontend.OpRem {
			holds = q.And(holds, less(w, b))
		} else {
			holds = q.And(holds, q.Equal(less(a, b), q.Equal(w, lower.False)))
		}
		all = q.And(all, q.Or(less(a, lower.False), q.Not(less(lower.False, b)), holds))
	}
	return all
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
		narrow(w, 1, 1)
		narrow(p.Not(w), 0, 0)
		if g := p.Gates[w]; g.Op == frontend.OpEq {
			narrow(g.Args[0], p.Gates[g.Args[1]].Lo, p.Gates[g.Args[1]].Hi)
		} else if g.Op == frontend.OpLt {
			narrow(g.Args[0], math.MinInt64, p.Gates[g.Args[1]].Hi-1)
			narrow(g.Args[1], p.Gates[g.Args[0]].Lo+1, math.MaxInt64)
		} else if g = p.Gates[p.Not(w)]; g.Op == frontend.OpLt {
			narrow(g.Args[0], p.Gates[g.Args[1]].Lo, math.MaxInt64)
			narrow(g.Args[1], math.MinInt64, p.Gates[g.Args[0]].Hi)
		}
	}
	return ranges
}

// twinsIn returns, for some inputs that a goal equates with an earlier one, that one. It narrows its range to what both allow.
func (p *Prover) twinsIn(goal lower.Word, ranges map[lower.Word]interval.Range) map[lower.Word]lower.Word {
	twins, stays := map[lower.Word]lower.Word{}, map[lower.Word]bool{}
	rangeOf := func(w lower.Word) interval.Range {
		if r, narrowed := ranges[w]; narrowed {
			return r
		}
		return interval.Range{Lo: p.Gates[w].Lo, Hi: p.Gates[w].Hi}
	}
	for _, w := range p.Conjuncts(goal) {
		g := p.Gates[w]
		first, second := min(g.Args[0], g.Args[1]), max(g.Args[0], g.Args[1])
		if g.Op != frontend.OpEq || p.Gates[first].Op != frontend.OpInput || p.Gates[second].Op != frontend.OpInput {
			continue
		}
		both := interval.Range{Lo: max(rangeOf(first).Lo, rangeOf(second).Lo), Hi: min(rangeOf(first).Hi, rangeOf(second).Hi)}
		if isFree := twins[first] == 0 && twins[second] == 0 && !stays[second]; isFree && both.Lo <= both.Hi {
			twins[second], stays[first], ranges[first] = first, true, both
		}
	}
	return twins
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
