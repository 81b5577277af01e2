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
		goal = replaceDivision(c, goal, c.Gates[cone[i]])
	}
}

// dividesByConstant reports whether w is a quotient or remainder that withoutDivision replaces.
func dividesByConstant(c *lower.Circuit, w lower.Word) bool {
	const divisorLimit = 1 << 32 // above it, a product is no simpler than a divider
	g := &c.Gates[w]
	if g.Op != frontend.OpDiv && g.Op != frontend.OpRem && !dividesUnsigned(g.Op) {
		return false
	}
	divisor := &c.Gates[g.Args[1]]
	return divisor.Op == frontend.OpLit && divisor.Lo > 1 && divisor.Lo < divisorLimit
}

func dividesUnsigned(op frontend.Op) bool {
	return op == frontend.OpDivUnsigned || op == frontend.OpRemUnsigned
}

// replaceDivision replaces both x / y and x % y in the goal, given the gate of either.
//
// The range of a quotient by a constant is exact, so its product with the divisor cannot overflow. Adding the remainder
// can, but then the sum is on the wrong side: of zero if it is signed, and of the product if it is not.
func replaceDivision(c *lower.Circuit, goal lower.Word, division lower.Gate) lower.Word {
	x, y := division.Args[0], division.Args[1]
	replace := map[lower.Word]lower.Word{}
	fresh := func(op frontend.Op) lower.Word {
		op = op.On(frontend.Type{Unsigned: dividesUnsigned(division.Op)}, frontend.WideType)
		w := operate(c, op, x, y)
		if c.Gates[w].Op != op { // it was simplified, and may stand for other things too
			return w
		}
		replace[w] = c.Input(c.Gates[w].Lo, c.Gates[w].Hi)
		return replace[w]
	}
	quotient, remainder := fresh(frontend.OpDiv), fresh(frontend.OpRem)
	const nought = lower.False // the word for the number 0
	var rightSide lower.Word
	if dividesUnsigned(division.Op) {
		rightSide = operate(c, frontend.OpLeUnsigned, operate(c, frontend.OpMul, quotient, y), x)
	} else {
		rightSide = c.Cond(
			operate(c, frontend.OpLt, x, nought),
			operate(c, frontend.OpLe, remainder, nought),
			operate(c, frontend.OpGe, remainder, nought),
		)
	}
	goal = c.Substitute(goal, replace)
	multiple := operate(c, frontend.OpMul, quotient, y)
	addsUp := c.Equal(x, operate(c, frontend.OpAdd, multiple, remainder))
	return c.And(goal, rightSide, addsUp)
}
