package wide

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A definition says what an input that was eliminated must be.
type definition struct{ input, value lower.Word }

// Eliminate returns a goal that can be made true by choosing some of the inputs, or any if some is nil,
// exactly when the given one can. An input that an equation of the goal determines is replaced by its
// value. So what a spec equates is there only once, and a key that masks a message is solved for.
func Eliminate(c *lower.Circuit, goal lower.Word, some []lower.Word) lower.Word {
	goal, _ = eliminate(c, goal, some)
	return goal
}

func eliminate(c *lower.Circuit, goal lower.Word, some []lower.Word) (lower.Word, []definition) {
	var definitions []definition
	open := func(w lower.Word) bool {
		return c.Gates[w].Op == frontend.OpInput && (some == nil || slices.Contains(some, w))
	}
	for range 64 {
		// Inputs that equal an input which stays can all go at once.
		replace, stays, inRange := map[lower.Word]lower.Word{}, map[lower.Word]bool{}, lower.True
		define := func(input, value lower.Word) {
			g := c.Gates[input]
			inRange = c.And(inRange, c.Within(value, g.Lo, g.Hi))
			value, _ = c.Store(frontend.Type{Kind: frontend.Int, Lo: g.Lo, Hi: g.Hi}, value)
			replace[input], definitions = value, append(definitions, definition{input, value})
		}
		var equations [][2]lower.Word
		for _, w := range c.Conjuncts(goal) {
			if g := c.Gates[w]; g.Op == frontend.OpEq {
				equations = append(equations, [2]lower.Word{g.Args[1], g.Args[0]}, [2]lower.Word{g.Args[0], g.Args[1]})
			}
		}
		for _, e := range equations {
			_, gone := replace[e[0]]
			_, otherGone := replace[e[1]]
			if open(e[0]) && c.Gates[e[1]].Arity() == 0 && !gone && !otherGone && !stays[e[0]] {
				stays[e[1]] = true
				define(e[0], e[1])
			}
		}
		for _, e := range equations {
			if len(replace) > 0 || some == nil {
				break
			}
			if input, value, ok := solve(c, e[0], e[1], 64, open, nil); ok {
				define(input, value)
			}
		}
		if len(replace) == 0 {
			break
		}
		goal = c.And(inRange, c.Substitute(goal, replace))
	}
	return goal, definitions
}

// solve finds an open input that is determined by w agreeing with target on their lowest n bits. The
// input must not occur in others, which are the operands passed on the way.
func solve(c *lower.Circuit, w, target lower.Word, n int, open func(lower.Word) bool, others []lower.Word) (input, value lower.Word, ok bool) {
	g := c.Gates[w]
	apply := func(op frontend.Op, a, b lower.Word) lower.Word {
		result, _ := c.Apply(op, a, b)
		return result
	}
	switch {
	case open(w):
		if _, occurs := slices.BinarySearch(c.Cone(append(others, target)...), w); occurs || width(&g) > n {
			return 0, 0, false
		}
		lo, hi := lower.Enclose(g.Lo, g.Hi)
		return w, c.Wrap(target, lo, hi), true
	case len(others) > 6:
	case g.Op == frontend.OpCast:
		return solve(c, g.Args[0], target, min(n, bits.Len64(uint64(g.Hi-g.Lo))), open, append(others, target))
	case g.Op == frontend.OpAdd || g.Op == frontend.OpSub || g.Op == frontend.OpXor:
		for side := range 2 {
			other := g.Args[1-side]
			rest := apply(map[frontend.Op]frontend.Op{frontend.OpAdd: frontend.OpSub, frontend.OpSub: frontend.OpAdd, frontend.OpXor: frontend.OpXor}[g.Op], target, other)
			if g.Op == frontend.OpSub && side == 1 {
				rest = apply(frontend.OpSub, other, target)
			}
			if input, value, ok = solve(c, g.Args[side], rest, n, open, append(others, other)); ok {
				return input, value, true
			}
		}
	}
	return 0, 0, false
}

// identify uses the goal's other equations: everywhere else, the later side gives way to the earlier.
func identify(c *lower.Circuit, goal lower.Word) lower.Word {
	replace, equations := map[lower.Word]lower.Word{}, lower.True
	for _, w := range c.Conjuncts(goal) {
		if g := c.Gates[w]; g.Op == frontend.OpEq {
			a, b := min(g.Args[0], g.Args[1]), max(g.Args[0], g.Args[1])
			if x, y := c.Gates[a], c.Gates[b]; y.Op != frontend.OpLit && y.Lo <= x.Lo && x.Hi <= y.Hi {
				replace[b], equations = a, c.And(equations, w)
			}
		}
	}
	if len(replace) == 0 {
		return goal
	}
	return c.And(equations, c.Substitute(goal, replace))
}

// withoutDivision replaces each division by a positive constant with new inputs for quotient and remainder,
// and the equation that fixes them. A solver reasons about that far better than about a divider.
func withoutDivision(c *lower.Circuit, goal lower.Word) lower.Word {
	for {
		cone := c.Cone(goal)
		i := slices.IndexFunc(cone, func(w lower.Word) bool {
			g := &c.Gates[w]
			x, y := &c.Gates[g.Args[0]], &c.Gates[g.Args[1]]
			return (g.Op == frontend.OpDiv || g.Op == frontend.OpRem) && y.Op == frontend.OpLit && y.Lo > 1 && y.Lo < 1<<32 && width(x) < 48
		})
		if i < 0 || len(cone) > 20_000 {
			return goal
		}
		apply := func(op frontend.Op, a, b lower.Word) lower.Word {
			result, _ := c.Apply(op, a, b)
			return result
		}
		x, y := c.Gates[cone[i]].Args[0], c.Gates[cone[i]].Args[1]
		replace := map[lower.Word]lower.Word{}
		fresh := func(op frontend.Op) lower.Word {
			w := apply(op, x, y)
			if c.Gates[w].Op != op { // it was simplified, and may stand for other things too
				return w
			}
			replace[w] = c.Input(c.Gates[w].Lo, c.Gates[w].Hi)
			return replace[w]
		}
		quotient, remainder := fresh(frontend.OpDiv), fresh(frontend.OpRem)
		sign := c.Cond(apply(frontend.OpLt, x, lower.False), apply(frontend.OpLe, remainder, lower.False), apply(frontend.OpGe, remainder, lower.False))
		goal = c.And(c.Substitute(goal, replace), sign, c.Equal(x, apply(frontend.OpAdd, apply(frontend.OpMul, quotient, y), remainder)))
	}
}
