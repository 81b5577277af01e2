package lower

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// An Assignment gives values to the inputs of a circuit. One that it leaves out is as near to 0 as it can be.
type Assignment map[Word]int64

// Cone returns the words that some roots depend on, themselves included, in order.
func (c *Circuit) Cone(roots ...Word) []Word {
	// A bit for each word lets the walk skip what else the circuit holds, which may be far more.
	const group = 64
	needed, count := make([]uint64, latest(roots)/group+1), 0
	need := func(w Word) { needed[uint(w)/group] |= 1 << (uint(w) % group) }
	for _, w := range roots {
		need(w)
	}
	for i := len(needed) - 1; i >= 0; i-- {
		for left := needed[i]; left != 0; count++ {
			top := bits.Len64(left) - 1
			g := &c.Gates[i*group+top]
			for _, arg := range g.Args[:g.Arity()] {
				need(arg)
			}
			left = needed[i] & (1<<top - 1)
		}
	}
	cone := make([]Word, 0, count)
	for i, left := range needed {
		for ; left != 0; left &= left - 1 {
			cone = append(cone, Word(i*group+bits.TrailingZeros64(left)))
		}
	}
	return cone
}

// latest returns the last of some words. Nothing after it is in their cone.
func latest(words []Word) Word {
	if len(words) == 0 {
		return False
	}
	return slices.Max(words)
}

// Evaluate sets values[w] for each word w of a cone.
func (c *Circuit) Evaluate(cone []Word, inputs Assignment, values []int64) {
	c.meter.tickGates(len(cone))
	c.evaluate(cone, inputs, values)
}

func (c *Circuit) evaluate(cone []Word, inputs Assignment, values []int64) {
	for _, w := range cone {
		switch g := &c.Gates[w]; g.Op {
		case frontend.OpLit:
			values[w] = g.Lo
		case frontend.OpInput:
			values[w] = min(max(inputs[w], g.Lo), g.Hi)
		case frontend.OpCond:
			// An index spares this loop a branch that cannot be predicted. The condition is 0 or 1, unless Substitute has put
			// a value outside an input's range for it; the caller then has a conjunct that is false.
			const otherwise = 2
			taken := g.Args[otherwise-values[g.Args[0]]&1]
			values[w] = values[taken]
		case frontend.OpCast:
			values[w] = (values[g.Args[0]]-g.Lo)&(g.Hi-g.Lo) + g.Lo
		case frontend.OpBitAnd: // these two make up most circuits, and Apply is too large to be inlined
			values[w] = values[g.Args[0]] & values[g.Args[1]]
		case frontend.OpXor:
			values[w] = values[g.Args[0]] ^ values[g.Args[1]]
		default:
			values[w], _ = g.Op.Apply(values[g.Args[0]], values[g.Args[1]])
		}
	}
}

// Values returns the value of each word under an assignment.
func (c *Circuit) Values(inputs Assignment, words ...Word) []int64 {
	values, out := make([]int64, latest(words)+1), make([]int64, len(words))
	c.Evaluate(c.Cone(words...), inputs, values)
	for i, w := range words {
		out[i] = values[w]
	}
	return out
}

// Substitute returns root built again with some words replaced by others.
func (c *Circuit) Substitute(root Word, replace map[Word]Word) Word {
	to, replaced := make([]Word, root+1), make([]bool, root+1)
	for w, other := range replace {
		if w <= root {
			to[w], replaced[w] = other, true
		}
	}
	for _, w := range c.Cone(root) {
		if replaced[w] {
			continue
		}
		g := &c.Gates[w]
		args := g.Args
		for i := range g.Arity() {
			args[i] = to[args[i]]
		}
		to[w] = c.Rebuild(w, args)
	}
	return to[root]
}

// Rebuild returns what the gate of w computes from other arguments.
func (c *Circuit) Rebuild(w Word, args [3]Word) Word {
	switch g := c.Gates[w]; {
	case slices.Equal(args[:g.Arity()], g.Args[:g.Arity()]):
		return w
	case g.Op == frontend.OpCond:
		return c.Cond(args[0], args[1], args[2])
	case g.Op == frontend.OpCast:
		return c.Wrap(args[0], g.Lo, g.Hi)
	case g.Op == opText:
		return c.cell(args[0], args[1], args[2])
	default:
		return c.compute(g.Op, args[0], args[1])
	}
}

// Conjuncts returns truth values whose conjunction is w.
func (c *Circuit) Conjuncts(w Word) []Word {
	var list []Word
	seen := map[Word]bool{}
	for stack := []Word{w}; len(stack) > 0; {
		w, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if seen[w] {
			continue
		}
		if g := &c.Gates[w]; g.Op == frontend.OpBitAnd && c.IsBool(g.Args[0]) && c.IsBool(g.Args[1]) {
			stack = append(stack, g.Args[0], g.Args[1])
		} else {
			list = append(list, w)
		}
		seen[w] = true
	}
	return list
}
