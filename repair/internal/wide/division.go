package wide

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// withoutDivision replaces each division by a positive constant with new inputs for quotient and remainder,
// and the equation that fixes them. A solver reasons about that far better than about a divider.
func withoutDivision(c *lower.Circuit, goal lower.Word) lower.Word {
	const maxCone = 20_000 // the whole goal is rewritten for each division
	for {
		cone := c.Cone(goal)
		i := slices.IndexFunc(cone, func(w lower.Word) bool { return dividesByConstant(c, w) })
		if i < 0 || len(cone) > maxCone {
			return goal
		}
		division := c.Gates[cone[i]]
		goal = replaceDivision(c, goal, division.Args[0], division.Args[1])
	}
}

// dividesByConstant reports whether w is a quotient or remainder that withoutDivision replaces.
func dividesByConstant(c *lower.Circuit, w lower.Word) bool {
	// Below these limits, quotient times divisor plus remainder cannot overflow.
	const divisorLimit, dividendBits = 1 << 32, 48
	g := &c.Gates[w]
	if g.Op != frontend.OpDiv && g.Op != frontend.OpRem {
		return false
	}
	dividend, divisor := &c.Gates[g.Args[0]], &c.Gates[g.Args[1]]
	smallConstant := divisor.Op == frontend.OpLit && divisor.Lo > 1 && divisor.Lo < divisorLimit
	return smallConstant && width(dividend) < dividendBits
}

// replaceDivision replaces both x / y and x % y in the goal.
func replaceDivision(c *lower.Circuit, goal, x, y lower.Word) lower.Word {
	replace := map[lower.Word]lower.Word{}
	fresh := func(op frontend.Op) lower.Word {
		w := operate(c, op, x, y)
		if c.Gates[w].Op != op { // it was simplified, and may stand for other things too
			return w
		}
		replace[w] = c.Input(c.Gates[w].Lo, c.Gates[w].Hi)
		return replace[w]
	}
	quotient, remainder := fresh(frontend.OpDiv), fresh(frontend.OpRem)
	const nought = lower.False // the word for the number 0
	signAgrees := c.Cond(
		operate(c, frontend.OpLt, x, nought),
		operate(c, frontend.OpLe, remainder, nought),
		operate(c, frontend.OpGe, remainder, nought),
	)
	goal = c.Substitute(goal, replace)
	multiple := operate(c, frontend.OpMul, quotient, y)
	addsUp := c.Equal(x, operate(c, frontend.OpAdd, multiple, remainder))
	return c.And(goal, signAgrees, addsUp)
}
