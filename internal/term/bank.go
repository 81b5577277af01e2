package term

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Bank lists terms by size, one for each way of behaving on some points. Each family of operators has
// a budget at each size, so that arithmetic cannot keep conditionals out of reach.
type Bank struct {
	*Vocabulary
	Points [][]int64
	// Exhaustive is the size up to which no budget has run out.
	Exhaustive int

	meter   *lower.Meter
	budget  int
	words   int
	classes []frontend.Type
	levels  map[frontend.Type][][]*Entry
	seen    map[uint64]bool
	scratch []int64
	arena   []int64
}

// An Entry is a term with its values on the points. For a bool they are packed: first the words that
// say where it is true, then those that say where it is undefined.
type Entry struct {
	*Term
	values []int64
	plain  bool // it has no constant
}

// At returns the entry's value on a point.
func (e *Entry) At(point int) int64 {
	if e.Type.Kind != frontend.Bool {
		return e.values[point]
	} else if e.values[len(e.values)/2+point/64]>>(point%64)&1 != 0 {
		return Undefined
	}
	return e.values[point/64] >> (point % 64) & 1
}

// NewBank returns an empty bank. budget is the number of values that each family may compute for a size.
func NewBank(m *lower.Meter, v *Vocabulary, points [][]int64, budget int) *Bank {
	b := &Bank{
		Vocabulary: v, Points: points, Exhaustive: 1 << 30, meter: m, budget: budget, words: (len(points) + 63) / 64,
		levels: map[frontend.Type][][]*Entry{}, seen: map[uint64]bool{},
	}
	for _, t := range v.Columns {
		if !slices.Contains(b.classes, Class(t.Type)) {
			b.classes = append(b.classes, Class(t.Type))
		}
	}
	return b
}

// Level returns the terms of one type and size.
func (b *Bank) Level(t frontend.Type, size int) []*Entry {
	class := Class(t)
	for len(b.levels[class]) <= size {
		l := &level{Bank: b, class: class, size: len(b.levels[class])}
		b.levels[class] = append(b.levels[class], nil)
		if l.size > 0 {
			l.build()
		}
		b.levels[class][l.size] = l.entries
	}
	return b.levels[class][size]
}

// UpTo returns the terms of one type up to a size.
func (b *Bank) UpTo(t frontend.Type, size int) []*Entry {
	var entries []*Entry
	for s := 1; s <= size; s++ {
		entries = append(entries, b.Level(t, s)...)
	}
	return entries
}

type level struct {
	*Bank
	class   frontend.Type
	size    int
	left    int
	entries []*Entry
}

var (
	arithmetic = []frontend.Op{
		frontend.OpAdd, frontend.OpSub, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr,
		frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShr, frontend.OpShl,
	}
	betweenColumns = slices.Concat(arithmetic[:1], arithmetic[2:5], arithmetic[1:2], arithmetic[5:]) // a ^ b before a - b
	comparisons    = []frontend.Op{frontend.OpEq, frontend.OpNe, frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe}
	logic          = []frontend.Op{frontend.OpAnd, frontend.OpOr, frontend.OpXor, frontend.OpEq}
	commutative    = []frontend.Op{
		frontend.OpAdd, frontend.OpMul, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr, frontend.OpEq, frontend.OpNe,
		frontend.OpAnd, frontend.OpOr,
	}
)

func (l *level) build() {
	leaves := slices.Concat(l.Constants, l.Columns)
	if l.Hole.Intended != nil { // then a variable is likelier what the author would settle for
		leaves = slices.Concat(l.Columns, l.Constants)
	}
	for _, t := range slices.Concat(leaves, []*Term{l.Intended}, l.Seeds) {
		if t != nil && t.Size == l.size && Class(t.Type) == l.class {
			l.whole(t)
		}
	}
	switch l.class.Kind {
	case frontend.Bool:
		l.family(func() { l.binary(logic[:2], l.class, false) })
		l.family(l.conditionals)
		for _, class := range l.classes {
			if class.Kind == frontend.Int {
				l.family(func() { l.binary(comparisons, class, true) })
				l.family(func() { l.binary(comparisons, class, false) })
			} else if class.Kind != frontend.Bool {
				l.family(func() { l.binary(comparisons[:2], class, false) })
			}
		}
		l.family(func() { l.unary(frontend.OpNot) })
		l.family(func() { l.binary(logic[2:], l.class, false) })
		l.family(func() { l.rare(comparisons) })
	case frontend.Int:
		l.family(func() { l.binary(betweenColumns, l.class, true) })
		l.family(l.conditionals)
		l.family(func() { l.seeded(arithmetic) })
		l.family(func() { l.binary(arithmetic, l.class, false) })
		l.family(func() { l.unary(frontend.OpNeg, frontend.OpCompl) })
		l.family(func() { l.rare(arithmetic) })
		l.family(l.casts)
	default:
		l.family(l.conditionals)
	}
}

func (l *level) family(build func()) {
	l.left = l.budget
	if build(); l.left < 0 {
		l.Exhaustive = min(l.Exhaustive, l.size-1)
	}
}

// space returns zeroed room for the values of a new term.
func (l *level) space() []int64 {
	l.meter.Tick()
	n := len(l.Points)
	if l.class.Kind == frontend.Bool {
		n = 2 * l.words
	}
	l.left -= n + 12
	l.scratch = slices.Grow(l.scratch[:0], n)[:n]
	clear(l.scratch)
	return l.scratch
}

func (l *level) set(values []int64, point int, value int64) {
	switch {
	case l.class.Kind != frontend.Bool:
		values[point] = value
	case value == Undefined:
		values[l.words+point/64] |= 1 << (point % 64)
	default:
		values[point/64] |= value << (point % 64)
	}
}

// fresh reports whether no term so far has these values, and notes them.
func (l *level) fresh(values []int64) bool {
	hash := uint64(l.class.Kind) + uint64(slices.Index(l.classes, l.class)+2)<<8
	for _, v := range values {
		hash = (hash ^ uint64(v)) * 0x9E3779B97F4A7C15
		hash ^= hash >> 31
	}
	if l.seen[hash] {
		return false
	}
	l.seen[hash] = true
	return true
}

func (l *level) keep(t *Term, values []int64) {
	if len(l.arena) < len(values) {
		l.arena = make([]int64, len(values)*min(len(l.entries)+4, 256))
	}
	e := &Entry{t, l.arena[:copy(l.arena, values)], !t.HasConstant()}
	l.entries, l.arena = append(l.entries, e), l.arena[len(values):]
}

// HasConstant reports whether t has a literal.
func (t *Term) HasConstant() bool {
	return t.Op == frontend.OpLit || slices.ContainsFunc(t.Args, (*Term).HasConstant)
}

func (l *level) evaluate(t *Term) []int64 {
	values := l.space()
	l.left -= len(l.Points)
	for i, point := range l.Points {
		l.set(values, i, t.Eval(point))
	}
	return values
}

func (l *level) whole(t *Term) {
	// A constant stays even if a column happens to equal it everywhere.
	if values := l.evaluate(t); l.fresh(values) || t.Op == frontend.OpLit {
		l.keep(t, values)
	}
}

func (l *level) unary(ops ...frontend.Op) {
	for _, op := range ops {
		for _, a := range l.Level(l.class, l.size-1) {
			if l.left >= 0 {
				l.combine(op, a, a)
			}
		}
	}
}

func (l *level) casts() {
	if h := l.Hole; h.Type.Wraps && !h.Stored {
		for _, a := range l.Level(l.class, l.size-1) {
			if l.left >= 0 {
				l.whole(Cast(h.Type, a.Term))
			}
		}
	}
}

// seeded applies operators to something that the author wrote and a leaf.
func (l *level) seeded(ops []frontend.Op) {
	for _, seed := range l.Level(frontend.WideType, max(l.size-2, 0)) {
		if !slices.Contains(l.Seeds, seed.Term) {
			continue
		}
		for _, op := range ops {
			for _, leaf := range l.Level(frontend.WideType, 1) {
				if l.left < 0 {
					return
				}
				if l.combine(op, seed, leaf); !slices.Contains(commutative, op) {
					l.combine(op, leaf, seed)
				}
			}
		}
	}
}

// rare applies operators to a column and a rare constant.
func (l *level) rare(ops []frontend.Op) {
	if l.size != 3 {
		return
	}
	l.left *= 4
	constant := &Entry{values: make([]int64, len(l.Points))}
	columns := l.Level(frontend.WideType, 1)
	for _, op := range ops {
		for _, value := range l.Rare {
			constant.Term = Constant(frontend.WideType, value)
			for i := range constant.values {
				constant.values[i] = value
			}
			for _, a := range columns {
				if a.Op == frontend.OpLit || l.left < 0 {
					continue
				}
				if l.combine(op, a, constant); op == frontend.OpSub {
					l.combine(op, constant, a)
				}
			}
		}
	}
}

// binary applies operators to pairs, the larger operand on the left first, as people write chains. If
// plain is set it leaves constants out, which lets the same budget reach further.
func (l *level) binary(ops []frontend.Op, operands frontend.Type, plain bool) {
	for leftSize := l.size - 2; leftSize >= 1; leftSize-- {
		rightSize := l.size - 1 - leftSize
		lefts, rights := l.Level(operands, leftSize), l.Level(operands, rightSize)
		if plain {
			withConstant := func(e *Entry) bool { return !e.plain }
			lefts, rights = slices.DeleteFunc(slices.Clone(lefts), withConstant), slices.DeleteFunc(slices.Clone(rights), withConstant)
		}
		for _, op := range ops {
			swaps := slices.Contains(commutative, op)
			for i, a := range lefts {
				if l.left < 0 {
					return
				} else if a.Op == frontend.OpLit && (swaps || op.Compares()) {
					continue
				}
				// && and || do not commute where an operand may fault.
				ordered := swaps && (op < frontend.OpAnd || !a.faults())
				for j, b := range rights {
					switch l.left--; {
					case b.Op == frontend.OpLit && a.Op == frontend.OpLit:
					case !plain && a.plain && b.plain && operands.Kind == frontend.Int:
					case b.Op == frontend.OpLit:
						l.combine(op, a, b)
					case op == frontend.OpGt || op == frontend.OpGe:
					case ordered && (op < frontend.OpAnd || !b.faults()) && (leftSize < rightSize || leftSize == rightSize && j <= i):
					default:
						l.combine(op, a, b)
					}
				}
			}
		}
	}
}

// faults reports whether a bool is undefined somewhere.
func (e *Entry) faults() bool {
	return slices.ContainsFunc(e.values[len(e.values)/2:], func(word int64) bool { return word != 0 })
}

func (l *level) combine(op frontend.Op, a, b *Entry) {
	values := l.space()
	if a.Type.Kind == frontend.Bool {
		l.combineBits(op, a.values, b.values, values)
	} else {
		if l.class.Kind == frontend.Bool {
			l.left -= len(l.Points)
		}
		l.combineWords(op, a.values, b.values[:len(a.values)], values)
	}
	if !l.fresh(values) {
		return
	}
	if op <= frontend.OpCompl {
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
	if used := len(l.Points) % 64; used != 0 {
		values[l.words-1] &= 1<<used - 1
	}
}

// conditionals come with the largest condition first, since branches are mostly short.
func (l *level) conditionals() {
	for size := l.size - 3; size >= 1; size-- {
		for thenSize := 1; thenSize <= l.size-2-size; thenSize++ {
			thens, elses := l.Level(l.class, thenSize), l.Level(l.class, l.size-1-size-thenSize)
			for _, c := range l.Level(frontend.BoolType, size) {
				if c.Op == frontend.OpLit || c.Op == frontend.OpNot {
					continue
				}
				for _, a := range thens {
					for _, b := range elses {
						if l.left < 0 {
							return
						} else if a != b {
							l.choose(c, a, b)
						}
					}
				}
			}
		}
	}
}

func (l *level) choose(c, a, b *Entry) {
	values := l.space()
	if l.class.Kind == frontend.Bool {
		for i := range values {
			when, bad := c.values[i%l.words], c.values[l.words+i%l.words]
			if values[i] = (when&a.values[i] | b.values[i]&^when) &^ bad; i >= l.words {
				values[i] |= bad
			}
		}
	} else {
		for i := range values {
			switch values[i] = c.At(i); values[i] {
			case 1:
				values[i] = a.values[i]
			case 0:
				values[i] = b.values[i]
			}
		}
	}
	if l.fresh(values) {
		l.keep(Apply(frontend.OpCond, c.Term, a.Term, b.Term), values)
	}
}
