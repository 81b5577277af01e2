package wide

import (
	"darn/frontend"
	"darn/internal/solver/linear"
	"darn/internal/solver/sat"
	"darn/lower"
)

// A wordProof is an attempt to decide a goal by arithmetic on whole words. The nil one decides nothing.
type wordProof struct {
	*translator
	meter *lower.Meter
	goal  lower.Word
	cone  []lower.Word
	spent bool // more work would not help
}

// newWordProof returns nil for a goal that is better left to its bits.
func newWordProof(m *lower.Meter, c *lower.Circuit, goal lower.Word, cone []lower.Word) *wordProof {
	if !suitsWords(c, cone) {
		return nil
	}
	p := &wordProof{translator: newTranslator(c, cone), meter: m, goal: goal, cone: cone}
	p.Add(p.truth(goal))
	return p
}

// suitsWords reports whether a goal is of moderate size, and not mostly operations on bits.
func suitsWords(c *lower.Circuit, cone []lower.Word) bool {
	const (
		maxCone = 30_000 // the translation is not interrupted, and the tableau would be too large
		fewBits = 4      // operations on bits that do not yet set the tone
	)
	if len(cone) > maxCone {
		return false
	}
	onBits, onNumbers := 0, 0
	for _, w := range cone {
		switch c.Gates[w].Op {
		case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
			if !isLogical(c, w) {
				onBits++
			}
		case frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpLt:
			onNumbers++
		}
	}
	return onBits <= max(onNumbers, fewBits)
}

func (p *wordProof) hopeful() bool { return p != nil && !p.spent }

// run spends some more work on the proof.
func (p *wordProof) run(work int) (found lower.Assignment, decided bool) {
	const workPerPoll = 200_000 // a few milliseconds
	if p == nil {
		return nil, false
	}
	for budget := p.Work() + work; !p.spent && p.Work() < budget; {
		p.meter.Poll()
		switch p.Solve(min(budget, p.Work()+workPerPoll)) {
		case sat.Unsatisfiable:
			return nil, true
		case sat.Satisfiable:
			p.spent = true
			found = p.confirmed()
		default:
			p.spent = p.GaveUp()
		}
	}
	return found, found != nil
}

// confirmed returns the inputs of the solver's solution, or nil if that rests on a wrong value of an opaque variable.
func (p *wordProof) confirmed() lower.Assignment {
	found := lower.Assignment{}
	for i, w := range p.cone {
		switch made := &p.words[i]; {
		case p.circuit.Gates[w].Op != frontend.OpInput:
		case made.hasLit && p.Holds(made.lit):
			found[w] = 1
		case made.hasSum && !made.hasLit:
			found[w] = p.Value(p.Terms(made.sum)[0].Var)
		}
	}
	values := make([]int64, p.goal+1)
	p.circuit.Evaluate(p.cone, found, values)
	if values[p.goal] != 1 {
		return nil
	}
	return found
}

// shared returns the goal with one word for all that have the same normal form, so that the bits need not show them equal.
func (p *wordProof) shared() lower.Word {
	c, to := p.circuit, make([]lower.Word, len(p.cone))
	byLit := map[linear.Lit]lower.Word{linear.False: lower.False, linear.True: lower.True}
	bySum := map[linear.Sum]lower.Word{}
	for i, w := range p.cone {
		g, made := c.Gates[w], &p.words[i]
		for k := range g.Arity() {
			g.Args[k] = to[p.places[g.Args[k]]]
		}
		to[i] = c.Rebuild(w, g.Args)
		if made.hasLit {
			to[i] = earliest(c, byLit, made.lit, to[i])
		} else if constant, only := p.Constant(made.sum); made.hasSum && only {
			to[i] = c.Constant(constant)
		} else if made.hasSum {
			to[i] = earliest(c, bySum, made.sum, to[i])
		}
	}
	return to[len(to)-1]
}

// earliest returns the first word with the same normal form as w, unless that has a wider range.
func earliest[Form comparable](c *lower.Circuit, first map[Form]lower.Word, form Form, w lower.Word) lower.Word {
	if known, ok := first[form]; ok && c.Gates[w].Lo <= c.Gates[known].Lo && c.Gates[known].Hi <= c.Gates[w].Hi {
		return known
	}
	first[form] = w
	return w
}
