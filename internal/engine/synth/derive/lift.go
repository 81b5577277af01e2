package derive

import (
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// maxLifted bounds the size of a term, since a circuit shares what an expression must repeat.
const maxLifted = 400

// A lifter writes words as terms over the view of one visit. Its methods return nil for a word that needs more.
type lifter struct {
	*unrolling
	*term.Vocabulary
	// named has the columns and the author's expressions by the words that they are at this visit, the best first.
	named map[lower.Word][]*term.Term
	// computed lists the columns that are sums, by which others may be written.
	computed []computedColumn
	numbers  map[lower.Word]*term.Term
	truths   map[literal]*term.Term
}

type computedColumn struct {
	sum  sum
	word lower.Word
}

func (u *unrolling) lifter(visit lower.Visit) *lifter {
	v := u.problem.Holes[visit.Hole.Index]
	l := &lifter{
		unrolling: u, Vocabulary: v,
		named: map[lower.Word][]*term.Term{}, numbers: map[lower.Word]*term.Term{}, truths: map[literal]*term.Term{},
	}
	for _, column := range v.ByPreference() {
		w := visit.Situation[column.Column]
		l.name(w, column)
		s := u.sumOf(w)
		if column.Type.Kind == frontend.Int && len(s.parts) > 0 && s.times(w) == 0 {
			l.computed = append(l.computed, computedColumn{s, w})
		}
	}
	wiring := &term.Wiring{Circuit: u.Circuit}
	for _, seed := range v.Seeds {
		// One that reads a variable which is constant just at this visit would only agree by chance.
		if seed.Type.Kind != frontend.String && !l.readsConstant(seed, visit) {
			w, _ := wiring.Word(seed, visit.Situation)
			l.name(w, seed)
		}
	}
	return l
}

func (l *lifter) readsConstant(t *term.Term, visit lower.Visit) (found bool) {
	t.Walk(func(part *term.Term) {
		found = found || part.Op == frontend.OpVar && l.Gates[visit.Situation[part.Column]].Op == frontend.OpLit
	})
	return found
}

func (l *lifter) name(w lower.Word, t *term.Term) {
	if l.Gates[w].Op != frontend.OpLit {
		l.named[w] = append(l.named[w], t)
	}
}

// nameOf returns the smallest term of some type that is known to be a word.
func (l *lifter) nameOf(w lower.Word, t frontend.Type) (best *term.Term) {
	for _, name := range l.named[w] {
		if name.Type.Mixes(t) && (best == nil || name.Size < best.Size) {
			best = name
		}
	}
	return best
}

// as lifts a word to a value of a type.
func (l *lifter) as(w lower.Word, t frontend.Type) *term.Term {
	switch g := l.Gates[w]; {
	case t.Kind == frontend.Bool:
		if !l.IsBool(w) {
			return nil
		}
		return l.truth(literal{w, true})
	case t.Kind == frontend.Int:
		return l.number(w)
	case g.Op == frontend.OpLit:
		return l.member(t, g.Lo)
	case l.nameOf(w, t) != nil:
		return l.nameOf(w, t)
	case g.Op == frontend.OpCond && !l.IsBool(w):
		return l.choice(g, t)
	case l.IsBool(w):
		return choose(l.truth(literal{w, true}), l.member(t, 1), l.member(t, 0))
	}
	return nil
}

// member returns a value of an enum, or one of the program's strings.
func (l *lifter) member(t frontend.Type, value int64) *term.Term {
	if t.Kind == frontend.String {
		t.Hi = int64(len(l.problem.Code.Program.Strings) - 1)
	}
	if value < 0 || value > t.Hi {
		return nil
	}
	if t.Kind == frontend.String {
		t = frontend.StringType
	}
	return term.Constant(t, value)
}

// choice lifts a chain of conditionals that are no integers, which it follows only down the shorter side.
func (l *lifter) choice(g lower.Gate, t frontend.Type) *term.Term {
	condition := l.truth(literal{g.Args[0], true})
	bothBranch := l.Gates[g.Args[1]].Op == frontend.OpCond && l.Gates[g.Args[2]].Op == frontend.OpCond
	if condition == nil || bothBranch {
		return nil
	}
	return choose(condition, l.as(g.Args[1], t), l.as(g.Args[2], t))
}

func choose(condition, a, b *term.Term) *term.Term {
	if condition == nil || a == nil || b == nil {
		return nil
	}
	return bounded(term.Choose(condition, a, b))
}

func apply(op frontend.Op, args ...*term.Term) *term.Term {
	if slices.Contains(args, nil) {
		return nil
	}
	return bounded(term.Apply(op, args...))
}

func bounded(t *term.Term) *term.Term {
	if t.Size > maxLifted {
		return nil
	}
	return t
}

// smaller returns whichever term there is, and of two the first unless the second is smaller.
func smaller(a, b *term.Term) *term.Term {
	if a == nil || b != nil && b.Size < a.Size {
		return b
	}
	return a
}

func (l *lifter) constant(value int64) *term.Term { return l.Literal(frontend.WideType, value) }

// number lifts a word to an integer.
func (l *lifter) number(w lower.Word) *term.Term {
	t, known := l.numbers[w]
	if known {
		return t
	}
	l.problem.Meter.Tick()
	t = l.nameOf(w, frontend.WideType)
	l.numbers[w] = t // a sum may be written by way of itself
	if t == nil || t.Size > 1 {
		t = smaller(t, l.spelt(w))
	}
	l.numbers[w] = t
	return t
}

// spelt lifts a word by its gate.
func (l *lifter) spelt(w lower.Word) *term.Term {
	g := l.Gates[w]
	if s := l.sumOf(w); s.times(w) == 0 {
		return l.total(s)
	}
	switch g.Op {
	case frontend.OpCond:
		return l.conditional(g)
	case frontend.OpCast:
		return l.wrapped(g)
	case frontend.OpShr:
		if count, fixed := l.Value(g.Args[1]); fixed && l.Gates[g.Args[0]].Lo >= 0 && !l.Uses(frontend.OpShr, frontend.OpShl) {
			return apply(frontend.OpDiv, l.number(g.Args[0]), l.constant(1<<count))
		}
	case frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShl:
	case frontend.OpDivUnsigned:
		g.Op = frontend.OpDiv
	case frontend.OpRemUnsigned:
		g.Op = frontend.OpRem
	case frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr:
		if l.IsBool(w) && !l.hasNumberOperand(g) {
			return l.zeroOrOne(w)
		}
	default:
		return l.zeroOrOne(w)
	}
	return apply(g.Op, l.number(g.Args[0]), l.number(g.Args[1]))
}

// hasNumberOperand reports whether a gate on zeros and ones was written as arithmetic, as in (w & 1) ^ odd.
func (l *lifter) hasNumberOperand(g lower.Gate) bool {
	return slices.ContainsFunc(g.Args[:2], func(w lower.Word) bool {
		return l.Gates[w].Op == frontend.OpCast || !l.IsBool(w) || l.nameOf(w, frontend.WideType) != nil
	})
}

func (l *lifter) zeroOrOne(w lower.Word) *term.Term {
	if !l.IsBool(w) {
		return nil
	}
	return choose(l.truth(literal{w, true}), l.constant(1), l.constant(0))
}

// wrapped lifts a store, a mask or a remainder by a power of two, which are all one gate.
func (l *lifter) wrapped(g lower.Gate) *term.Term {
	inner, span := l.number(g.Args[0]), g.Hi-g.Lo
	width := bits.Len64(uint64(span))
	switch {
	case inner == nil:
		return nil
	case width == 8 || width == 16 || width == 32:
		return term.Cast(frontend.Type{Kind: frontend.Int, Lo: g.Lo, Hi: g.Hi, Wraps: true}, inner)
	case g.Lo < 0: // a store in a range, which faults rather than wraps
		return inner
	case l.WorksOnBits() || l.Gates[g.Args[0]].Lo < 0:
		return apply(frontend.OpBitAnd, inner, l.constant(span))
	}
	return apply(frontend.OpRem, inner, l.constant(span+1))
}

// conditional lifts a choice between integers, as min, max or abs if it is one.
func (l *lifter) conditional(g lower.Gate) *term.Term {
	test, then, otherwise := l.Gates[g.Args[0]], l.sumOf(g.Args[1]), l.sumOf(g.Args[2])
	if test.Op == frontend.OpLt {
		gap, below := then.plus(-1, otherwise), l.difference(test.Args[0], test.Args[1])
		switch {
		case gap.plus(-1, below).isZero():
			return l.extreme(frontend.OpMin, g.Args[1], g.Args[2])
		case gap.plus(1, below).isZero():
			return l.extreme(frontend.OpMax, g.Args[1], g.Args[2])
		case then.plus(1, below).isZero() && otherwise.plus(-1, below).isZero() && l.number(g.Args[2]) != nil:
			return bounded(l.Abs(l.number(g.Args[2])))
		}
	}
	condition := l.truth(literal{g.Args[0], true})
	if condition == nil {
		return nil
	}
	// What both branches add is written once, or a count over a loop would double with each round.
	var shared sum
	for _, m := range then.parts {
		if otherwise.times(m.word) == m.times {
			shared.parts = append(shared.parts, m)
		}
	}
	whole := choose(condition, l.number(g.Args[1]), l.number(g.Args[2]))
	if len(shared.parts) == 0 {
		return whole
	}
	rest := choose(condition, l.total(then.plus(-1, shared)), l.total(otherwise.plus(-1, shared)))
	if factored := apply(frontend.OpAdd, l.total(shared), rest); whole == nil || factored != nil && factored.Size+2 < whole.Size {
		return factored
	}
	return whole
}

// extreme puts the larger operand first, and otherwise the earlier, and a constant last.
func (l *lifter) extreme(op frontend.Op, x, y lower.Word) *term.Term {
	a, b := l.number(min(x, y)), l.number(max(x, y))
	if a == nil || b == nil {
		return nil
	}
	if a.Op == frontend.OpLit || b.Size > a.Size {
		a, b = b, a
	}
	return bounded(l.Extreme(op, a, b))
}

// total lifts a sum. Columns that are sums themselves stand in for parts that it lacks, or where that is shorter.
func (l *lifter) total(s sum) *term.Term {
	best := l.written(s)
	var used sum
	for _, column := range l.computed {
		for _, m := range column.sum.parts {
			times := s.times(m.word)
			if times == 0 || times%m.times != 0 {
				continue
			}
			rest := s.plus(-times/m.times, column.sum)
			if l.number(m.word) == nil || len(rest.parts)+1 < len(s.parts) {
				s, used = rest, used.plus(times/m.times, single(column.word))
				break
			}
		}
	}
	if len(used.parts) == 0 {
		return best
	}
	return smaller(best, l.written(s.plus(1, used)))
}

// written lifts each part of a sum, and starts with one that is added.
func (l *lifter) written(s sum) *term.Term {
	var added, taken []*term.Term
	note := func(times int64, t *term.Term) {
		if times > 0 {
			added = append(added, t)
		} else {
			taken = append(taken, t)
		}
	}
	for _, m := range s.parts {
		t := l.number(m.word)
		if size := max(m.times, -m.times); size != 1 {
			t = apply(frontend.OpMul, l.constant(size), t)
		}
		note(m.times, t)
	}
	constant := s.constant
	switch {
	case len(added) == 0 && (constant != 0 || len(taken) == 0):
		added, constant = append(added, l.constant(constant)), 0
	case len(added) == 0:
		added, taken = append(added, negated(taken[0])), taken[1:]
	}
	t := added[0]
	for _, part := range added[1:] {
		t = apply(frontend.OpAdd, t, part)
	}
	for _, part := range taken {
		t = apply(frontend.OpSub, t, part)
	}
	if constant > 0 {
		return apply(frontend.OpAdd, t, l.constant(constant))
	} else if constant < 0 {
		return apply(frontend.OpSub, t, l.constant(-constant))
	}
	return t
}

func negated(t *term.Term) *term.Term {
	if t != nil && t.Op == frontend.OpMul && t.Args[0].Op == frontend.OpLit {
		return t.With(0, term.Constant(frontend.WideType, -t.Args[0].Value))
	}
	return apply(frontend.OpNeg, t)
}

// filling lifts a word to a term for the hole, without the casts that storing it makes anyway.
func (l *lifter) filling(w lower.Word) *term.Term { return l.uncast(l.as(w, l.Hole.Type)) }

func (l *lifter) uncast(t *term.Term) *term.Term {
	place := l.Hole.Type
	switch {
	case t == nil || !l.Hole.Stored || !place.Wraps:
		return t
	case t.Op == frontend.OpCast && uint64(t.Type.Hi-t.Type.Lo) >= uint64(place.Hi-place.Lo):
		return l.uncast(t.Args[0])
	case t.Op == frontend.OpCond:
		return t.With(1, l.uncast(t.Args[1])).With(2, l.uncast(t.Args[2]))
	case t.Op == frontend.OpAdd || t.Op == frontend.OpSub || t.Op == frontend.OpMul || t.Op == frontend.OpXor:
		return t.With(0, l.uncast(t.Args[0])).With(1, l.uncast(t.Args[1]))
	}
	return t
}
