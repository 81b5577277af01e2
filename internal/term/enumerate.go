package term

import (
	"slices"

	"darn/frontend"
)

func (l *level) build() {
	leaves := slices.Concat(l.Constants, l.Columns)
	if l.Hole.Intended != nil { // then a variable is likelier what the author would settle for
		leaves = slices.Concat(l.Columns, l.Constants)
	}
	for _, t := range slices.Concat(leaves, []*Term{l.Intended}, l.Seeds) {
		if t != nil && t.Size == l.size && Class(t.Type) == l.class && !l.skips(t) {
			l.whole(t)
		}
	}
	switch l.class.Kind {
	case frontend.Bool:
		l.family(func() { l.binary(connectives, l.class, false) })
		l.family(l.conditionals)
		for _, class := range l.classes {
			if class.Kind == frontend.Int {
				l.family(func() { l.binary(comparisons, class, true) })
				l.family(func() { l.binary(comparisons, class, false) })
			} else if l.orders(class) {
				l.family(func() { l.binary(comparisons, class, false) })
			} else if class.Kind != frontend.Bool {
				l.family(func() { l.binary(equalities, class, false) })
			}
		}
		l.family(func() { l.unary(frontend.OpNot) })
		l.family(func() { l.binary(parities, l.class, false) })
		l.family(func() { l.rare(comparisons) })
	case frontend.Int:
		l.family(func() { l.binary(betweenColumns, l.class, true) })
		l.family(l.conditionals)
		l.family(func() { l.seeded(arithmetic) })
		l.family(func() { l.binary(arithmetic, l.class, false) })
		l.family(func() { l.unary(frontend.OpNeg, frontend.OpCompl) })
		l.family(func() { l.rare(arithmetic) })
		l.family(l.casts)
		l.functionCalls()
	default:
		l.family(l.conditionals)
		if l.orders(l.class) {
			l.family(func() { l.binary(l.callable(extremes...), l.class, false) })
		}
	}
}

func (l *level) skips(t *Term) bool { return l.Skip != nil && l.Skip(t) }

// family builds some terms on a budget of their own. If that runs out, the level is not exhaustive.
func (l *level) family(build func()) {
	l.left = l.budget
	build()
	if l.left < 0 {
		l.Exhaustive = min(l.Exhaustive, l.size-1)
	}
}

// wanted returns those of some operators that the bank is to use.
func (l *level) wanted(ops []frontend.Op) []frontend.Op {
	return slices.DeleteFunc(slices.Clone(ops), func(op frontend.Op) bool {
		spared := op == frontend.OpCompl && l.Sparing && !l.WorksOnBits()
		return spared || l.Plain && l.penalty(op) == trickPenalty
	})
}

func (l *level) unary(ops ...frontend.Op) {
	for _, op := range l.wanted(ops) {
		for _, a := range l.Level(l.class, l.size-1) {
			changesNothing := op == frontend.OpAbs && a.Type.Unsigned
			if l.left >= 0 && !changesNothing {
				l.combine(op, a, a)
			}
		}
	}
}

// functionCalls applies min, max and abs to leaves, and min and max to more if the sketch calls them.
func (l *level) functionCalls() {
	const absSize, extremeSize = 2, 3
	if l.Sparing && !l.usesExtremes {
		return
	} else if l.size == absSize {
		l.family(func() { l.unary(l.callable(frontend.OpAbs)...) })
	} else if l.size == extremeSize || l.usesExtremes {
		l.family(func() { l.binary(l.callable(extremes...), l.class, true) })
		l.family(func() { l.binary(l.callable(extremes...), l.class, false) })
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
		for _, op := range l.wanted(ops) {
			for _, leaf := range l.Level(frontend.WideType, 1) {
				if l.left < 0 {
					return
				}
				l.combine(op, seed, leaf)
				if !slices.Contains(commutative, op) {
					l.combine(op, leaf, seed)
				}
			}
		}
	}
}

// rare applies operators to a column and a rare constant.
func (l *level) rare(ops []frontend.Op) {
	const (
		operationSize = 3 // x + 12345
		budgets       = 4 // the constants are many, and are tried at this size only
	)
	if l.size != operationSize {
		return
	}
	l.left *= budgets
	constant := &Entry{values: make([]int64, len(l.Points))}
	columns := l.Level(frontend.WideType, 1)
	for _, op := range l.wanted(ops) {
		for _, value := range l.Rare {
			constant.Term = Constant(frontend.WideType, value)
			if l.skips(constant.Term) {
				continue
			}
			for i := range constant.values {
				constant.values[i] = value
			}
			for _, a := range columns {
				if a.Op == frontend.OpLit || l.left < 0 {
					continue
				}
				l.combine(op, a, constant)
				if op == frontend.OpSub {
					l.combine(op, constant, a)
				}
			}
		}
	}
}

// binary applies operators to pairs, the larger operand on the left first, as people write chains. If
// plain is set it leaves constants out, which lets the same budget reach further.
func (l *level) binary(ops []frontend.Op, operands frontend.Type, plain bool) {
	// For integers, the plain family has been built before the other.
	plainDone := !plain && operands.Kind == frontend.Int
	for leftSize := l.size - 2; leftSize >= 1; leftSize-- {
		rightSize := l.size - 1 - leftSize
		lefts, rights := l.Level(operands, leftSize), l.Level(operands, rightSize)
		if plain {
			lefts, rights = plainEntries(lefts), plainEntries(rights)
		}
		for _, op := range l.wanted(ops) {
			commutes := slices.Contains(commutative, op)
			for i, a := range lefts {
				if l.left < 0 {
					return
				}
				if a.Op == frontend.OpLit && (commutes || op.Compares()) {
					continue // the constant goes on the right
				}
				mirrored := 0
				switch {
				case !commutes || !a.commutesUnder(op):
				case leftSize < rightSize:
					mirrored = len(rights)
				case leftSize == rightSize && op == frontend.OpMul:
					mirrored = i // only this makes something new of one operand
				case leftSize == rightSize:
					mirrored = i + 1
				}
				l.pairWith(op, a, rights, mirrored, plainDone && a.plain)
			}
		}
	}
}

func plainEntries(entries []*Entry) []*Entry {
	return slices.DeleteFunc(slices.Clone(entries), func(e *Entry) bool { return !e.plain })
}

// commutesUnder reports whether e may change sides of a commutative operator. && and || do not commute where an
// operand may fault.
func (e *Entry) commutesUnder(op frontend.Op) bool { return !isConnective(op) || !e.faults() }

// pairWith tries `a op b` for each b of rights that no other pair stands for. The first mirrored of them are a
// itself or are tried as `b op a`, and skipPlain says that those with no constant have been tried.
func (l *level) pairWith(op frontend.Op, a *Entry, rights []*Entry, mirrored int, skipPlain bool) {
	for j, b := range rights {
		l.left--
		switch {
		case a.Op == frontend.OpLit && b.Op == frontend.OpLit: // only another constant
		case skipPlain && b.plain:
		case b.Op == frontend.OpLit:
			l.combine(op, a, b)
		case op == frontend.OpGt || op == frontend.OpGe: // b < a and b <= a stand for these
		case j < mirrored && b.commutesUnder(op):
		default:
			l.combine(op, a, b)
		}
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
