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
	const maxRounds = 64 // each rewrites the whole goal, and stopping early is sound
	e := &elimination{circuit: c, some: some}
	for range maxRounds {
		e.replace, e.inRange = map[lower.Word]lower.Word{}, lower.True
		equations := equationsOf(c, goal)
		e.defineCopies(equations)
		if len(e.replace) == 0 && some != nil {
			e.defineBySolving(equations)
		}
		if len(e.replace) == 0 {
			break
		}
		goal = c.And(e.inRange, c.Substitute(goal, e.replace))
	}
	return goal, e.definitions
}

// An elimination collects the inputs that can be replaced, round by round.
type elimination struct {
	circuit     *lower.Circuit
	some        []lower.Word // as for Eliminate
	definitions []definition

	replace map[lower.Word]lower.Word // in this round
	inRange lower.Word                // each replacement is a value that its input can have
}

type equation struct{ left, right lower.Word }

// equationsOf lists the equations among the goal's conjuncts, each both ways round.
func equationsOf(c *lower.Circuit, goal lower.Word) []equation {
	var equations []equation
	for _, w := range c.Conjuncts(goal) {
		if g := c.Gates[w]; g.Op == frontend.OpEq {
			a, b := g.Args[0], g.Args[1]
			equations = append(equations, equation{left: b, right: a}, equation{left: a, right: b})
		}
	}
	return equations
}

// open reports whether w is an input that may be chosen.
func (e *elimination) open(w lower.Word) bool {
	return e.circuit.Gates[w].Op == frontend.OpInput && (e.some == nil || slices.Contains(e.some, w))
}

func (e *elimination) define(input, value lower.Word) {
	c := e.circuit
	g := c.Gates[input]
	e.inRange = c.And(e.inRange, c.Within(value, g.Lo, g.Hi))
	value, _ = c.Store(frontend.Type{Kind: frontend.Int, Lo: g.Lo, Hi: g.Hi}, value)
	e.replace[input] = value
	e.definitions = append(e.definitions, definition{input: input, value: value})
}

// defineCopies defines the inputs that equal a constant or an input which stays. They can all go at once.
func (e *elimination) defineCopies(equations []equation) {
	stays := map[lower.Word]bool{}
	for _, q := range equations {
		_, leftGone := e.replace[q.left]
		_, rightGone := e.replace[q.right]
		leftCanGo := e.open(q.left) && !leftGone && !stays[q.left]
		rightCanStay := e.circuit.Gates[q.right].Arity() == 0 && !rightGone
		if leftCanGo && rightCanStay {
			stays[q.right] = true
			e.define(q.left, q.right)
		}
	}
}

// defineBySolving defines one input, from the first equation that can be solved for one.
func (e *elimination) defineBySolving(equations []equation) {
	for _, q := range equations {
		input, value, ok := solve(e.circuit, q.left, q.right, wordBits, e.open, nil)
		if ok {
			e.define(input, value)
			return
		}
	}
}

// solve finds an open input that is determined by w agreeing with target on their lowest n bits. The
// input must not occur in others, which are the operands passed on the way.
func solve(c *lower.Circuit, w, target lower.Word, n int, open func(lower.Word) bool, others []lower.Word) (input, value lower.Word, ok bool) {
	const maxDepth = 6 // each level may try both operands
	g := c.Gates[w]
	switch {
	case open(w):
		_, occurs := slices.BinarySearch(c.Cone(append(others, target)...), w)
		if occurs || width(&g) > n {
			return 0, 0, false
		}
		lo, hi := lower.Enclose(g.Lo, g.Hi)
		return w, c.Wrap(target, lo, hi), true
	case len(others) > maxDepth:
		return 0, 0, false
	case g.Op == frontend.OpCast:
		return solve(c, g.Args[0], target, min(n, bits.Len64(uint64(g.Hi-g.Lo))), open, append(others, target))
	case g.Op == frontend.OpAdd || g.Op == frontend.OpSub || g.Op == frontend.OpXor:
		for side := range 2 {
			other := g.Args[1-side]
			rest := operate(c, inverse(g.Op), target, other)
			if g.Op == frontend.OpSub && side == 1 {
				rest = operate(c, frontend.OpSub, other, target)
			}
			input, value, ok = solve(c, g.Args[side], rest, n, open, append(others, other))
			if ok {
				return input, value, true
			}
		}
	}
	return 0, 0, false
}

// inverse returns the operator that undoes a sum, a difference or an exclusive or.
func inverse(op frontend.Op) frontend.Op {
	switch op {
	case frontend.OpAdd:
		return frontend.OpSub
	case frontend.OpSub:
		return frontend.OpAdd
	default:
		return frontend.OpXor
	}
}

// operate returns the value of an operation, without the condition under which it faults.
func operate(c *lower.Circuit, op frontend.Op, a, b lower.Word) lower.Word {
	result, _ := c.Apply(op, a, b)
	return result
}

// identify uses the goal's other equations: everywhere else, the later side gives way to the earlier.
func identify(c *lower.Circuit, goal lower.Word) lower.Word {
	replace, equations := map[lower.Word]lower.Word{}, lower.True
	for _, w := range c.Conjuncts(goal) {
		if g := c.Gates[w]; g.Op == frontend.OpEq {
			a, b := min(g.Args[0], g.Args[1]), max(g.Args[0], g.Args[1])
			earlier, later := c.Gates[a], c.Gates[b]
			fits := later.Lo <= earlier.Lo && earlier.Hi <= later.Hi
			if later.Op != frontend.OpLit && fits {
				replace[b] = a
				equations = c.And(equations, w)
			}
		}
	}
	if len(replace) == 0 {
		return goal
	}
	return c.And(equations, c.Substitute(goal, replace))
}
