package wide

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// withoutBitTests spells out the comparisons with zero by which constant-time code compares data: x | y is zero if both
// are, and x ^ y if the two are equal. Then a proof need not go through their bits.
func withoutBitTests(c *lower.Circuit, goal lower.Word, cone []lower.Word) lower.Word {
	if !slices.ContainsFunc(cone, func(w lower.Word) bool { return foldsBits(c, w) }) {
		return goal
	}
	// to holds each word rebuilt. isZero holds, for one that is made by such folds, when it is zero.
	to, isZero := make([]lower.Word, goal+1), map[lower.Word]lower.Word{}
	test := func(w lower.Word) lower.Word {
		if spelt, ok := isZero[w]; ok {
			return spelt
		}
		return c.Equal(to[w], lower.False)
	}
	isSpelt := func(w lower.Word) bool {
		_, ok := isZero[w]
		return ok
	}
	tested := testedForZero(c, goal, cone)
	for _, w := range cone {
		g := c.Gates[w]
		a, b, otherwise := g.Args[0], g.Args[1], g.Args[2]
		to[w] = c.Rebuild(w, [3]lower.Word{to[a], to[b], to[otherwise]})
		switch {
		case testsZero(&g) && isSpelt(a):
			to[w] = isZero[a]
		case !tested[w]:
		case foldsBits(c, w) && g.Op == frontend.OpBitOr:
			isZero[w] = c.And(test(a), test(b))
		case foldsBits(c, w):
			isZero[w] = c.Equal(to[a], to[b])
		case g.Op == frontend.OpCond && (isSpelt(b) || isSpelt(otherwise)):
			isZero[w] = c.Cond(to[a], test(b), test(otherwise))
		}
	}
	return to[goal]
}

func foldsBits(c *lower.Circuit, w lower.Word) bool {
	op := c.Gates[w].Op
	return (op == frontend.OpBitOr || op == frontend.OpXor) && !c.IsBool(w)
}

func testsZero(g *lower.Gate) bool { return g.Op == frontend.OpEq && g.Args[1] == lower.False }

// testedForZero marks the words that are compared with zero, and those that they are selected or joined from.
func testedForZero(c *lower.Circuit, goal lower.Word, cone []lower.Word) []bool {
	tested := make([]bool, goal+1)
	for _, w := range slices.Backward(cone) {
		switch g := &c.Gates[w]; {
		case testsZero(g):
			tested[g.Args[0]] = true
		case tested[w] && g.Op == frontend.OpBitOr:
			tested[g.Args[0]], tested[g.Args[1]] = true, true
		case tested[w] && g.Op == frontend.OpCond:
			tested[g.Args[1]], tested[g.Args[2]] = true, true
		}
	}
	return tested
}
