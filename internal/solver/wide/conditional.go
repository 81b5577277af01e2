package wide

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A policy often makes a value public only under a condition: it equates `c ? x : k` with `c ? y : k`. That says x == y
// wherever c holds, so a branch that is taken only then may read x for y. What two runs compute from such values then
// becomes one word, where a solver would have had to compare two sums or quotients bit by bit.

// A conditionalEquation says that two words are equal if all of some truth values hold.
type conditionalEquation struct {
	when           []lower.Word
	earlier, later lower.Word
}

// identifyInBranches returns a goal with the same solutions, which uses the conditional equations among its conjuncts.
func identifyInBranches(c *lower.Circuit, goal lower.Word) lower.Word {
	const maxRewrites = 256 // each goes over a branch, and stopping early is sound
	var equations []conditionalEquation
	stated := lower.True
	for _, w := range c.Conjuncts(goal) {
		if e, ok := conditionalEquationOf(c, w); ok {
			equations, stated = append(equations, e), c.And(stated, w)
		}
	}
	if equations == nil {
		return goal
	}
	rewrites := 0
	under := func(condition, branch lower.Word) lower.Word {
		known, replace := c.Conjuncts(condition), map[lower.Word]lower.Word{}
		isUnknown := func(w lower.Word) bool { return !slices.Contains(known, w) }
		for _, e := range equations {
			if e.later <= branch && !slices.ContainsFunc(e.when, isUnknown) {
				replace[e.later] = e.earlier
			}
		}
		if len(replace) == 0 || rewrites == maxRewrites {
			return branch
		}
		rewrites++
		return c.Substitute(branch, replace)
	}
	to := map[lower.Word]lower.Word{}
	for _, w := range c.Cone(goal) {
		g := c.Gates[w]
		args := g.Args
		for i := range g.Arity() {
			args[i] = to[args[i]]
		}
		if g.Op == frontend.OpCond {
			args[1], args[2] = under(g.Args[0], args[1]), under(c.Not(g.Args[0]), args[2])
		}
		to[w] = c.Rebuild(w, args)
	}
	return c.And(stated, to[goal])
}

func conditionalEquationOf(c *lower.Circuit, w lower.Word) (e conditionalEquation, ok bool) {
	g := c.Gates[w]
	if g.Op != frontend.OpEq {
		return e, false
	}
	a, b := c.Gates[g.Args[0]], c.Gates[g.Args[1]]
	if a.Op != frontend.OpCond || b.Op != frontend.OpCond || a.Args[0] != b.Args[0] {
		return e, false
	}
	condition, side := a.Args[0], 1
	if a.Args[1] == b.Args[1] {
		condition, side = c.Not(condition), 2
	}
	e = conditionalEquation{when: c.Conjuncts(condition), earlier: min(a.Args[side], b.Args[side]), later: max(a.Args[side], b.Args[side])}
	earlier, later := c.Gates[e.earlier], c.Gates[e.later]
	// A gate's range may rest on those of its operands, so the replacement must not have a wider one.
	return e, later.Op != frontend.OpLit && later.Lo <= earlier.Lo && earlier.Hi <= later.Hi
}
