package term

import (
	"slices"

	"darn/frontend"
)

// termOverhead is charged to the budget for each term beside its values, so that a bank with few points is bounded too.
const termOverhead = 12

// keptOverhead is what a sparing bank is charged for a term that it keeps, which will be tested.
const keptOverhead = 200

// space returns zeroed room for the values of a new term.
func (l *level) space() []int64 {
	l.meter.Tick()
	n := len(l.Points)
	if l.class.Kind == frontend.Bool {
		n = 2 * l.words
	}
	l.left -= n + termOverhead
	l.scratch = slices.Grow(l.scratch[:0], n)[:n]
	clear(l.scratch)
	return l.scratch
}

func (l *level) set(values []int64, point int, value int64) {
	switch {
	case l.class.Kind != frontend.Bool:
		values[point] = value
	case value == Undefined:
		values[l.words+point/wordBits] |= 1 << (point % wordBits)
	default:
		values[point/wordBits] |= value << (point % wordBits)
	}
}

func (l *level) evaluate(t *Term) []int64 {
	values := l.space()
	l.left -= len(l.Points)
	for i, point := range l.Points {
		l.set(values, i, t.Eval(point))
	}
	return values
}

// whole adds a term that is not made of entries, if it behaves in a new way.
func (l *level) whole(t *Term) {
	values := l.evaluate(t)
	fresh := l.fresh(values)
	// A constant stays even if a column happens to equal it everywhere.
	if fresh || t.Op == frontend.OpLit {
		l.keep(t, values)
	}
}

// combine adds `a op b` if it behaves in a new way. For a unary operator, b must be a.
func (l *level) combine(op frontend.Op, a, b *Entry) {
	values := l.space()
	if a.Type.Kind == frontend.Bool {
		l.combineBits(op, a.values, b.values, values)
	} else {
		if l.class.Kind == frontend.Bool {
			l.left -= len(l.Points)
		}
		l.combineWords(op.On(a.Type, b.Type), a.values, b.values[:len(a.values)], values)
	}
	if !l.fresh(values) {
		return
	}
	if isUnary(op) {
		l.keep(Apply(op, a.Term), values)
	} else {
		l.keep(Apply(op, a.Term, b.Term), values)
	}
}

// combineWords is the innermost loop of the search, so the commonest operators are spared a call.
func (l *level) combineWords(op frontend.Op, a, b, values []int64) {
	packed := l.class.Kind == frontend.Bool
	for i, x := range a {
		var v int64
		switch y := b[i]; {
		case x == Undefined || y == Undefined:
			v = Undefined
		case op == frontend.OpAdd:
			v = x + y
		case op == frontend.OpSub:
			v = x - y
		case op == frontend.OpBitAnd:
			v = x & y
		case op == frontend.OpXor:
			v = x ^ y
		case op == frontend.OpBitOr:
			v = x | y
		default:
			v = defined(op.Apply(x, y))
		}
		if packed {
			l.set(values, i, v)
		} else {
			values[i] = v
		}
	}
}

// combineBits is combineWords for packed bools. The right operand of && or || faults only where it is evaluated.
func (l *level) combineBits(op frontend.Op, a, b, values []int64) {
	for i := range l.words {
		x, y, badY := a[i], b[i], b[l.words+i]
		var v int64
		switch op {
		case frontend.OpNot:
			v = ^x
		case frontend.OpAnd:
			v, badY = x&y, badY&x
		case frontend.OpOr:
			v, badY = x|y, badY&^x
		case frontend.OpXor:
			v = x ^ y
		default:
			v = ^(x ^ y)
		}
		bad := a[l.words+i] | badY
		values[i], values[l.words+i] = v&^bad, bad
	}
	if used := len(l.Points) % wordBits; used != 0 {
		values[l.words-1] &= 1<<used - 1
	}
}

// choose adds `if c then a else b` if it behaves in a new way.
func (l *level) choose(c, a, b *Entry) {
	values := l.space()
	if l.class.Kind == frontend.Bool {
		for i := range l.words {
			faultWord := l.words + i
			when, bad := c.values[i], c.values[faultWord]
			values[i] = (when&a.values[i] | b.values[i]&^when) &^ bad
			values[faultWord] = when&a.values[faultWord] | b.values[faultWord]&^when | bad
		}
	} else {
		for i := range values {
			switch c.At(i) {
			case 1:
				values[i] = a.values[i]
			case 0:
				values[i] = b.values[i]
			default:
				values[i] = Undefined
			}
		}
	}
	if l.fresh(values) {
		l.keep(Apply(frontend.OpCond, c.Term, a.Term, b.Term), values)
	}
}
