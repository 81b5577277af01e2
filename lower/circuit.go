package lower

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// A Word is a value in a Circuit: a signed 64-bit integer, of which 0 and 1 serve as false and true.
type Word int32

// The first two words of every circuit.
const (
	False Word = iota
	True
)

// A Gate computes a word from earlier ones. Whatever the inputs, its value lies in Lo..Hi.
//
// Op is OpLit, OpInput (any value in Lo..Hi), OpCond, OpCast (which wraps into Lo..Hi), OpAdd, OpSub,
// OpMul, OpDiv, OpRem, OpShl, OpShr, OpLt, OpEq, OpBitAnd, OpXor or OpBitOr. Each computes what Op.Apply
// does, and what that returns even where it reports a fault.
type Gate struct {
	Op     frontend.Op
	Args   [3]Word
	Lo, Hi int64
}

// Arity returns the number of Args that the gate uses.
func (g *Gate) Arity() int {
	switch g.Op {
	case frontend.OpLit, frontend.OpInput:
		return 0
	case frontend.OpCast:
		return 1
	case frontend.OpCond, opText:
		return 3
	}
	return 2
}

// A Circuit builds gates. It folds constants, tracks ranges, and makes equal gates one word, so that what
// two runs compute from the same inputs is not there twice.
type Circuit struct {
	Gates []Gate

	meter *Meter
	code  *Code
	index map[Gate]Word
	// mostRounds says how often any unrolling has taken the backward jump of each loop in one go.
	mostRounds map[frontend.Span]int
}

const maxGates = 5_000_000

// NewCircuit returns an empty circuit for runs of the code.
func (c *Code) NewCircuit(m *Meter) *Circuit {
	circuit := &Circuit{meter: m, code: c, index: map[Gate]Word{}, mostRounds: map[frontend.Span]int{}}
	circuit.Constant(0)
	circuit.Constant(1)
	return circuit
}

func (c *Circuit) add(g Gate) Word {
	if c.meter.Tick(); len(c.Gates) == maxGates {
		c.meter.Stop("the unrolled program needs more than %d operations, which is the limit", maxGates)
	}
	c.Gates = append(c.Gates, g)
	return Word(len(c.Gates) - 1)
}

func (c *Circuit) gate(op frontend.Op, lo, hi int64, args ...Word) Word {
	g := Gate{Op: op, Lo: lo, Hi: hi}
	if copy(g.Args[:], args); lo == hi {
		g = Gate{Op: frontend.OpLit, Lo: lo, Hi: hi}
	}
	w, ok := c.index[g]
	if !ok {
		w = c.add(g)
		c.index[g] = w
	}
	return w
}

// Constant returns a fixed value.
func (c *Circuit) Constant(v int64) Word { return c.gate(frontend.OpLit, v, v) }

// Value returns the value of a word, if that is fixed.
func (c *Circuit) Value(w Word) (int64, bool) { return c.Gates[w].Lo, c.Gates[w].Op == frontend.OpLit }

// Input returns a new word that may take any value in lo..hi.
func (c *Circuit) Input(lo, hi int64) Word {
	if lo == hi {
		return c.Constant(lo)
	}
	return c.add(Gate{Op: frontend.OpInput, Lo: lo, Hi: hi})
}

// IsBool reports whether a word is always 0 or 1.
func (c *Circuit) IsBool(w Word) bool { return c.Gates[w].Lo >= 0 && c.Gates[w].Hi <= 1 }

// Not negates a truth value.
func (c *Circuit) Not(a Word) Word {
	if g := &c.Gates[a]; a <= True {
		return True - a
	} else if g.Op == frontend.OpXor && g.Args[1] == True {
		return g.Args[0]
	}
	return c.gate(frontend.OpXor, 0, 1, a, True)
}

func (c *Circuit) negates(a, b Word) bool {
	g := &c.Gates[max(a, b)]
	return g.Op == frontend.OpXor && g.Args == [3]Word{min(a, b), True}
}

// And returns the conjunction of truth values.
func (c *Circuit) And(words ...Word) Word {
	all := True
	for _, w := range words {
		a, b := min(all, w), max(all, w)
		switch g := &c.Gates[b]; {
		case a == False || c.negates(a, b):
			return False
		case a == True || a == b || g.Op == frontend.OpBitAnd && (g.Args[0] == a || g.Args[1] == a):
			all = b
		default:
			all = c.gate(frontend.OpBitAnd, 0, 1, a, b)
		}
	}
	return all
}

// Or returns the disjunction of truth values.
func (c *Circuit) Or(words ...Word) Word {
	none := True
	for _, w := range words {
		none = c.And(none, c.Not(w))
	}
	return c.Not(none)
}

// Cond returns a if condition is true, and else b.
func (c *Circuit) Cond(condition, a, b Word) Word {
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case condition == True || a == b:
		return a
	case condition == False:
		return b
	case x.Op == opText || y.Op == opText:
		return c.condText(condition, a, b)
	case c.Gates[condition].Op == frontend.OpXor && c.Gates[condition].Args[1] == True:
		return c.Cond(c.Not(condition), b, a)
	case x.Op == frontend.OpCond && x.Args[0] == condition:
		return c.Cond(condition, x.Args[1], b)
	case y.Op == frontend.OpCond && y.Args[0] == condition:
		return c.Cond(condition, a, y.Args[2])
	case !c.IsBool(a) || !c.IsBool(b):
	case a == True || a == condition:
		return c.Or(condition, b)
	case a == False:
		return c.And(c.Not(condition), b)
	case b == False || b == condition:
		return c.And(condition, a)
	case b == True:
		return c.Or(c.Not(condition), a)
	}
	return c.gate(frontend.OpCond, min(x.Lo, y.Lo), max(x.Hi, y.Hi), condition, a, b)
}

// Equal compares two words.
func (c *Circuit) Equal(a, b Word) Word {
	if _, fixed := c.Value(a); fixed || a > b && c.Gates[b].Op != frontend.OpLit {
		a, b = b, a
	}
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case a == b:
		return True
	case x.Op == opText || y.Op == opText:
		return c.equalText(a, b)
	case x.Hi < y.Lo || y.Hi < x.Lo:
		return False
	case c.IsBool(a) && b == True:
		return a
	case c.IsBool(a) && b == False:
		return c.Not(a)
	case x.Op == frontend.OpCond && y.Op == frontend.OpLit && c.Gates[x.Args[1]].Op == frontend.OpLit && c.Gates[x.Args[2]].Op == frontend.OpLit:
		return c.Cond(x.Args[0], c.Equal(x.Args[1], b), c.Equal(x.Args[2], b))
	}
	return c.gate(frontend.OpEq, 0, 1, a, b)
}

func (c *Circuit) less(a, b Word) Word {
	if x, y := c.Gates[a], c.Gates[b]; x.Hi < y.Lo {
		return True
	} else if a == b || x.Lo >= y.Hi {
		return False
	}
	return c.gate(frontend.OpLt, 0, 1, a, b)
}

// Within returns whether a word lies in lo..hi.
func (c *Circuit) Within(w Word, lo, hi int64) Word {
	return c.And(c.Not(c.less(w, c.Constant(lo))), c.Not(c.less(c.Constant(hi), w)))
}

// Apply is frontend.Op.Apply on words. bad says when the operation is a fault.
func (c *Circuit) Apply(op frontend.Op, a, b Word) (result, bad Word) {
	switch op {
	case frontend.OpDiv, frontend.OpRem:
		bad = c.Equal(b, False)
	case frontend.OpShl, frontend.OpShr:
		bad = c.Not(c.Within(b, 0, 63))
	}
	return c.compute(op, a, b), bad
}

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
	}
	return c.arithmetic(op, a, b)
}

func (c *Circuit) arithmetic(op frontend.Op, a, b Word) Word {
	commutes := op == frontend.OpAdd || op == frontend.OpMul || op >= frontend.OpBitAnd
	if _, fixed := c.Value(a); commutes && (fixed || a > b && c.Gates[b].Op != frontend.OpLit) {
		a, b = b, a
	}
	x, y := c.Gates[a], c.Gates[b]
	power := y.Op == frontend.OpLit && y.Lo > 0 && y.Lo&(y.Lo-1) == 0
	switch {
	case b == False && (op == frontend.OpMul || op == frontend.OpBitAnd || op == frontend.OpDiv || op == frontend.OpRem),
		a == b && op == frontend.OpSub:
		return False
	case b == False, b == True && (op == frontend.OpMul || op == frontend.OpDiv), a == b && (op == frontend.OpBitAnd || op == frontend.OpBitOr):
		return a
	case op == frontend.OpDiv && power && x.Lo >= 0:
		return c.arithmetic(frontend.OpShr, a, c.Constant(int64(bits.TrailingZeros64(uint64(y.Lo)))))
	case op == frontend.OpRem && power && x.Lo >= 0:
		return c.compute(frontend.OpBitAnd, a, c.Constant(y.Lo-1))
	case op == frontend.OpBitAnd && y.Op == frontend.OpLit && y.Lo > 0 && y.Lo < 1<<62 && y.Lo&(y.Lo+1) == 0:
		return c.Wrap(a, 0, y.Lo)
	}
	lo, hi := bounds(op, x, y)
	return c.gate(op, lo, hi, a, b)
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

func (c *Circuit) xor(a, b Word) Word {
	var leaves []Word
	constant := int64(0)
	for stack := []Word{a, b}; len(stack) > 0; {
		w := stack[len(stack)-1]
		switch g := &c.Gates[w]; {
		case g.Op == frontend.OpLit:
			stack, constant = stack[:len(stack)-1], constant^g.Lo
		case g.Op == frontend.OpXor && len(stack)+len(leaves) < maxFlat:
			stack = append(stack[:len(stack)-1], g.Args[0], g.Args[1])
		default:
			stack, leaves = stack[:len(stack)-1], append(leaves, w)
		}
	}
	slices.Sort(leaves)
	sum := False
	for leaves = append(leaves, c.Constant(constant)); len(leaves) > 0; leaves = leaves[1:] {
		if len(leaves) > 1 && leaves[0] == leaves[1] {
			leaves = leaves[1:]
		} else if sum == False {
			sum = leaves[0]
		} else if leaves[0] != False {
			lo, hi := bounds(frontend.OpXor, c.Gates[sum], c.Gates[leaves[0]])
			sum = c.gate(frontend.OpXor, lo, hi, sum, leaves[0])
		}
	}
	return sum
}

// Wrap returns a word wrapped into lo..hi, which is the range of a binary number of up to 63 bits.
func (c *Circuit) Wrap(w Word, lo, hi int64) Word {
	fits := func() bool { return lo <= c.Gates[w].Lo && c.Gates[w].Hi <= hi }
	if fits() {
		return w
	}
	if w = c.normalSum(w, hi-lo); fits() {
		return w
	} else if v, fixed := c.Value(w); fixed {
		return c.Constant((v-lo)&(hi-lo) + lo)
	}
	return c.gate(frontend.OpCast, lo, hi, w)
}

// normalSum returns a word that agrees with w on the bits of a mask, with the terms of a sum in order.
func (c *Circuit) normalSum(w Word, mask int64) Word {
	type multiple struct {
		word  Word
		times int64
	}
	var terms []multiple
	constant, stack := int64(0), []multiple{{w, 1}}
	for steps := 0; len(stack) > 0; steps++ {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch g := &c.Gates[top.word]; {
		case steps > 2*maxFlat:
			return w
		case g.Op == frontend.OpLit:
			constant += top.times * g.Lo
		case g.Op == frontend.OpAdd:
			stack = append(stack, multiple{g.Args[0], top.times}, multiple{g.Args[1], top.times})
		case g.Op == frontend.OpSub:
			stack = append(stack, multiple{g.Args[0], top.times}, multiple{g.Args[1], -top.times})
		case g.Op == frontend.OpCast && g.Hi-g.Lo >= mask:
			stack = append(stack, multiple{g.Args[0], top.times})
		case g.Op == frontend.OpMul && c.Gates[g.Args[1]].Op == frontend.OpLit:
			terms = append(terms, multiple{g.Args[0], top.times * c.Gates[g.Args[1]].Lo})
		default:
			terms = append(terms, top)
		}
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

// Store is frontend.Type.Store on a word. bad says when it is a fault.
func (c *Circuit) Store(t frontend.Type, w Word) (stored, bad Word) {
	if t.Kind != frontend.Int {
		return w, False
	} else if !t.Wraps {
		bad = c.Not(c.Within(w, t.Lo, t.Hi))
	}
	lo, hi := Enclose(t.Lo, t.Hi)
	return c.Wrap(w, lo, hi), bad
}

// Index returns the element of a list that a word selects. bad says when there is none.
func (c *Circuit) Index(list []Word, index Word) (element, bad Word) {
	last := int64(len(list) - 1)
	lo, hi := min(max(c.Gates[index].Lo, 0), last), max(min(c.Gates[index].Hi, last), 0)
	element = list[hi]
	for i := hi - 1; i >= lo; i-- {
		element = c.Cond(c.Equal(index, c.Constant(i)), list[i], element)
	}
	return element, c.Not(c.Within(index, 0, last))
}

// EqualLists compares two lists of the same length.
func (c *Circuit) EqualLists(a, b []Word) Word {
	all := True
	for i := range a {
		all = c.And(all, c.Equal(a[i], b[i]))
	}
	return all
}
