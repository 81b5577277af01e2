package lower

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// maxShift is the largest count by which 64 bits can be shifted without a fault.
const maxShift = 63

// Apply is frontend.Op.Apply on words. bad says when the operation is a fault.
func (c *Circuit) Apply(op frontend.Op, a, b Word) (result, bad Word) {
	switch {
	case divides(op):
		bad = c.Equal(b, False)
	case shifts(op):
		bad = c.Not(c.Within(b, 0, maxShift))
	}
	return c.compute(op, a, b), bad
}

func divides(op frontend.Op) bool {
	return op == frontend.OpDiv || op == frontend.OpRem || op == frontend.OpDivUnsigned || op == frontend.OpRemUnsigned
}

func shifts(op frontend.Op) bool {
	return op == frontend.OpShl || op == frontend.OpShr || op == frontend.OpShrUnsigned
}

// compute is Apply without the fault. It spells each operator with the few that gates have.
func (c *Circuit) compute(op frontend.Op, a, b Word) Word {
	x, y := c.Gates[a], c.Gates[b]
	if x.Op == frontend.OpLit && y.Op == frontend.OpLit {
		v, _ := op.Apply(x.Lo, y.Lo)
		return c.Constant(v)
	}
	bools := c.IsBool(a) && c.IsBool(b)
	switch {
	case op == frontend.OpNot:
		return c.Not(a)
	case op == frontend.OpNeg:
		return c.compute(frontend.OpSub, False, a)
	case op == frontend.OpCompl:
		return c.compute(frontend.OpSub, c.Constant(-1), a)
	case op == frontend.OpLt:
		return c.less(a, b)
	case op == frontend.OpGt:
		return c.less(b, a)
	case op == frontend.OpLe:
		return c.Not(c.less(b, a))
	case op == frontend.OpGe:
		return c.Not(c.less(a, b))
	case op == frontend.OpEq, op == frontend.OpIff:
		return c.Equal(a, b)
	case op == frontend.OpNe:
		return c.Not(c.Equal(a, b))
	case op == frontend.OpAnd, op == frontend.OpBitAnd && bools:
		return c.And(a, b)
	case op == frontend.OpOr, op == frontend.OpBitOr && bools:
		return c.Or(a, b)
	case op == frontend.OpImplies:
		return c.Or(c.Not(a), b)
	case op == frontend.OpXor:
		return c.xor(a, b)
	case op >= frontend.OpMin:
		return c.derived(op, a, b)
	}
	return c.arithmetic(op, a, b)
}

// arithmetic makes the gate of a binary operator on integers, unless something cheaper has the same value. False and
// True are the numbers 0 and 1 here.
func (c *Circuit) arithmetic(op frontend.Op, a, b Word) Word {
	if commutes(op) {
		a, b = c.ordered(a, b)
	}
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case givesZero(op, a, b):
		return False
	case givesLeft(op, a, b):
		return a
	// Division rounds towards zero, so it is a matter of bits only if the dividend is not negative.
	case op == frontend.OpDiv && y.isPowerOfTwo() && x.Lo >= 0:
		return c.arithmetic(frontend.OpShr, a, c.Constant(int64(bits.TrailingZeros64(uint64(y.Lo)))))
	case op == frontend.OpRem && y.isPowerOfTwo() && x.Lo >= 0:
		return c.compute(frontend.OpBitAnd, a, c.Constant(y.Lo-1))
	case op == frontend.OpBitAnd && y.isLowMask():
		return c.Wrap(a, 0, y.Lo)
	}
	lo, hi := bounds(op, x, y)
	return c.gate(op, lo, hi, a, b)
}

func commutes(op frontend.Op) bool {
	switch op {
	case frontend.OpAdd, frontend.OpMul, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr:
		return true
	}
	return false
}

// givesZero reports whether a op b is always 0. That is also what Op.Apply returns for a division by zero.
func givesZero(op frontend.Op, a, b Word) bool {
	switch op {
	case frontend.OpMul, frontend.OpBitAnd, frontend.OpDiv, frontend.OpRem:
		return b == False
	case frontend.OpSub:
		return a == b
	}
	return false
}

// givesLeft reports whether a op b is always a.
func givesLeft(op frontend.Op, a, b Word) bool {
	switch op {
	case frontend.OpMul, frontend.OpDiv:
		return b == True
	case frontend.OpRem:
		return false
	case frontend.OpBitAnd:
		return a == b
	case frontend.OpBitOr:
		return a == b || b == False
	}
	return b == False // of a sum, a difference or a shift
}

func (g *Gate) isPositiveConstant() bool { return g.Op == frontend.OpLit && g.Lo > 0 }

func (g *Gate) isPowerOfTwo() bool { return g.isPositiveConstant() && g.Lo&(g.Lo-1) == 0 }

// isLowMask reports whether the gate is a constant whose ones are its lowest bits.
func (g *Gate) isLowMask() bool {
	const tooWide = 1 << 62 // the next mask has 63 bits, and one more than that overflows
	return g.isPositiveConstant() && g.Lo < tooWide && g.Lo&(g.Lo+1) == 0
}

// Range returns a range that holds every result of an operator from OpMul to OpShr, or from OpBitAnd to
// OpBitOr, on values in two ranges.
func Range(op frontend.Op, xLo, xHi, yLo, yHi int64) (lo, hi int64) {
	r := interval.Apply(op.String(), interval.Range{Lo: xLo, Hi: xHi}, interval.Range{Lo: yLo, Hi: yHi})
	return r.Lo, r.Hi
}

func bounds(op frontend.Op, x, y Gate) (lo, hi int64) { return Range(op, x.Lo, x.Hi, y.Lo, y.Hi) }

// Enclose returns the smallest range of an unsigned or signed binary number that holds lo..hi.
func Enclose(lo, hi int64) (int64, int64) {
	r := interval.Range{Lo: lo, Hi: hi}.Binary()
	return r.Lo, r.Hi
}

// maxFlat bounds the sums and xors that are put into a normal form, which lets their terms cancel.
const maxFlat = 24

// xor returns a ^ b as a chain of its terms in order, with the constant last.
func (c *Circuit) xor(a, b Word) Word {
	terms, constant := c.xorTerms(a, b)
	slices.Sort(terms)
	terms = append(terms, c.Constant(constant))
	sum := False
	for i := 0; i < len(terms); i++ {
		switch term := terms[i]; {
		case i+1 < len(terms) && term == terms[i+1]:
			i++ // the two cancel
		case sum == False:
			sum = term
		case term != False:
			lo, hi := bounds(frontend.OpXor, c.Gates[sum], c.Gates[term])
			sum = c.gate(frontend.OpXor, lo, hi, sum, term)
		}
	}
	return sum
}

// xorTerms takes a ^ b apart, as far as maxFlat allows.
func (c *Circuit) xorTerms(a, b Word) (terms []Word, constant int64) {
	for stack := []Word{a, b}; len(stack) > 0; {
		hasRoom := len(stack)+len(terms) < maxFlat
		w := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch g := &c.Gates[w]; {
		case g.Op == frontend.OpLit:
			constant ^= g.Lo
		case g.Op == frontend.OpXor && hasRoom:
			stack = append(stack, g.Args[0], g.Args[1])
		default:
			terms = append(terms, w)
		}
	}
	return terms, constant
}

// Wrap returns a word wrapped into lo..hi, which is the range of a binary number of up to 63 bits.
func (c *Circuit) Wrap(w Word, lo, hi int64) Word {
	if c.Gates[w].liesIn(lo, hi) {
		return w
	}
	mask := hi - lo
	w = c.normalSum(w, mask)
	if c.Gates[w].liesIn(lo, hi) {
		return w
	}
	if v, fixed := c.Value(w); fixed {
		return c.Constant((v-lo)&mask + lo)
	}
	return c.gate(frontend.OpCast, lo, hi, w)
}

func (g *Gate) liesIn(lo, hi int64) bool { return lo <= g.Lo && g.Hi <= hi }

// A multiple is one term of a sum.
type multiple struct {
	word  Word
	times int64
}

// normalSum returns a word that agrees with w on the bits of a mask, with the terms of a sum in order.
func (c *Circuit) normalSum(w Word, mask int64) Word {
	terms, constant, ok := c.sumTerms(w, mask)
	if !ok {
		return w
	}
	slices.SortFunc(terms, func(a, b multiple) int { return int(a.word - b.word) })
	sum := False
	for i, t := range terms {
		if i+1 < len(terms) && terms[i+1].word == t.word {
			terms[i+1].times += t.times
			continue
		}
		op := frontend.OpAdd
		if t.times < 0 {
			op, t.times = frontend.OpSub, -t.times
		}
		sum = c.compute(op, sum, c.compute(frontend.OpMul, t.word, c.Constant(t.times&mask)))
	}
	return c.compute(frontend.OpAdd, sum, c.Constant(constant))
}

// sumTerms takes w apart into a sum that agrees with it on the bits of a mask. It gives up on a long one.
func (c *Circuit) sumTerms(w Word, mask int64) (terms []multiple, constant int64, ok bool) {
	const maxSteps = 2 * maxFlat // one for each term, and one for each operator between them
	stack := []multiple{{w, 1}}
	for steps := 0; len(stack) > 0; steps++ {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch g := &c.Gates[top.word]; {
		case steps > maxSteps:
			return nil, 0, false
		case g.Op == frontend.OpLit:
			constant += top.times * g.Lo
		case g.Op == frontend.OpAdd:
			stack = append(stack, multiple{g.Args[0], top.times}, multiple{g.Args[1], top.times})
		case g.Op == frontend.OpSub:
			stack = append(stack, multiple{g.Args[0], top.times}, multiple{g.Args[1], -top.times})
		case g.Op == frontend.OpCast && uint64(g.Hi-g.Lo) >= uint64(mask): // it changes no bit of the mask
			stack = append(stack, multiple{g.Args[0], top.times})
		case g.Op == frontend.OpMul && c.isConstant(g.Args[1]):
			terms = append(terms, multiple{g.Args[0], top.times * c.Gates[g.Args[1]].Lo})
		default:
			terms = append(terms, top)
		}
	}
	return terms, constant, true
}

func has64Bits(t frontend.Type) bool { return t.Wraps && valuesOf(t) == interval.Full }

// Store is frontend.Type.Store on a word. bad says when it is a fault.
func (c *Circuit) Store(t frontend.Type, w Word) (stored, bad Word) {
	if t.Kind != frontend.Int {
		return w, False
	}
	if has64Bits(t) { // nothing is cut off, but sums get the normal form that narrower ones get
		return c.normalSum(w, -1), False
	} else if !t.Wraps {
		bad = c.Not(c.Within(w, t.Lo, t.Hi))
	}
	lo, hi := Enclose(t.Lo, t.Hi)
	return c.Wrap(w, lo, hi), bad
}
