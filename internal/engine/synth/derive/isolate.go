package derive

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// An isolation solves the comparisons in a demand for the unknown of one visit.
type isolation struct {
	*lifter
	unknown lower.Word
	reads   *dependence // on the unknown
	steps   int         // that are left

	// equal has what the unknown is equated with, and branches what those choose among.
	equal, branches term.Set
	lower, upper    term.Set
	// beside has what is next to a value that the unknown may have to avoid, or to a bound that is rounded the wrong way.
	beside term.Set
	// targets has all of those as words, whether or not the hole can write them, and equated those of the equations.
	targets, equated []lower.Word
	// units has the numbers of which the unknown may have to be a multiple.
	units []int64
}

// A relation says how a sum stands to zero.
type relation bool

const (
	isZero     relation = true
	atMostZero relation = false
)

func (l *lifter) isolate(demand, unknown lower.Word) *isolation {
	const (
		maxSteps   = 2000 // a chain of choices may hold the unknown in very many ways
		maxAvoided = 6
	)
	s := &isolation{lifter: l, unknown: unknown, reads: l.dependence(unknown), steps: maxSteps}
	avoids := false
	for _, atom := range s.atoms(demand) {
		g := l.Gates[atom.word]
		gap := l.difference(g.Args[0], g.Args[1])
		switch {
		case g.Op == frontend.OpEq:
			s.solve(gap, isZero)
			avoids = avoids || !atom.holds
		case atom.holds:
			s.solve(gap.plus(1, sum{constant: 1}), atMostZero)
		default:
			s.solve(gap.negated(), atMostZero)
		}
	}
	if t := l.Hole.Type; t.Kind == frontend.Int && !t.Wraps && l.Intended != nil {
		s.lower.Add(l.constant(t.Lo)) // the range of the unknown may hide these
		s.upper.Add(l.constant(t.Hi))
	}
	if avoids {
		s.noteBeside(s.equal.Terms[:min(len(s.equal.Terms), maxAvoided)], frontend.OpAdd)
	}
	return s
}

// atoms lists the comparisons that read the unknown, in the order of the program, each as the demand may want it.
func (s *isolation) atoms(demand lower.Word) (atoms []literal) {
	seen := map[literal]bool{}
	var visit func(literal)
	visit = func(of literal) {
		if seen[of] || !s.reads.of(of.word) {
			return
		}
		seen[of] = true
		switch g := s.Gates[of.word]; {
		case s.isNegation(of.word):
			visit(literal{g.Args[0], !of.holds})
		case s.joins(of.word, frontend.OpBitAnd):
			visit(literal{g.Args[0], of.holds})
			visit(literal{g.Args[1], of.holds})
		case g.Op == frontend.OpCond && s.IsBool(of.word):
			visit(literal{g.Args[0], true})
			visit(literal{g.Args[0], false})
			visit(literal{g.Args[1], of.holds})
			visit(literal{g.Args[2], of.holds})
		default:
			if g.Op == frontend.OpEq || g.Op == frontend.OpLt {
				atoms = append(atoms, of)
			}
			for _, arg := range g.Args[:g.Arity()] {
				visit(literal{arg, true})
				visit(literal{arg, false})
			}
		}
	}
	visit(literal{demand, true})
	slices.SortStableFunc(atoms, func(a, b literal) int { return int(a.word - b.word) })
	return atoms
}

// solve undoes the operations between a sum and the unknown, if that is in just one of its parts.
func (s *isolation) solve(total sum, r relation) {
	parts := slices.DeleteFunc(slices.Clone(total.parts), func(m multiple) bool { return !s.reads.of(m.word) })
	s.steps--
	if len(parts) != 1 || s.steps < 0 {
		return
	}
	m, g := parts[0], s.Gates[parts[0].word]
	rest := total.plus(-m.times, single(m.word))
	within := func(w lower.Word) { s.solve(rest.plus(m.times, s.sumOf(w)), r) }
	switch {
	case m.word == s.unknown:
		s.note(m.times, rest, r)
	case g.Op == frontend.OpCond:
		within(g.Args[1])
		within(g.Args[2])
	case g.Op == frontend.OpCast:
		s.noteUnit(g.Hi - g.Lo + 1)
		within(g.Args[0])
	case m.times == 1 || m.times == -1:
		s.invert(g, s.wordOf(sum{}.plus(-m.times, rest)), m.times, r)
	}
}

// invert goes on from sign * (g - target), for an operator that is no sum.
func (s *isolation) invert(g lower.Gate, target lower.Word, sign int64, r relation) {
	if g.Arity() != 2 {
		return
	}
	inner, other := g.Args[0], g.Args[1]
	commutes := g.Op == frontend.OpXor || g.Op == frontend.OpMul
	if commutes && s.reads.of(other) {
		inner, other = other, inner
	}
	undo := map[frontend.Op]frontend.Op{
		frontend.OpXor: frontend.OpXor, frontend.OpMul: frontend.OpDiv, frontend.OpDiv: frontend.OpMul,
		frontend.OpShl: frontend.OpShr, frontend.OpShr: frontend.OpShl,
	}
	if unit, fixed := s.Value(other); fixed && g.Op == frontend.OpRem {
		s.noteUnit(unit)
		// A remainder is mostly taken of something that has gone round at most once.
		for _, rounds := range []int64{0, 1} {
			s.solve(sum{}.plus(sign, s.difference(inner, target).plus(-rounds, sum{constant: unit})), r)
		}
	}
	if op, can := undo[g.Op]; can && !s.reads.of(other) {
		s.solve(sum{}.plus(sign, s.difference(inner, s.operate(op, target, other))), r)
	}
}

func (s *isolation) noteUnit(unit int64) {
	const largest = 1 << 16 // beyond it, a cast is rather a store
	if 1 < unit && unit < largest && !slices.Contains(s.units, unit) {
		s.units = append(s.units, unit)
	}
}

// note records that times * unknown + rest is zero, or at most that.
func (s *isolation) note(times int64, rest sum, r relation) {
	isUpper := times > 0
	if isUpper {
		rest = rest.negated()
	} else {
		times = -times
	}
	if times <= 0 {
		return // it has overflowed
	}
	quotient, exact := rest.over(times)
	value := s.wordOf(quotient)
	if !exact {
		if r == atMostZero && !isUpper {
			rest.constant += times - 1 // rounds up
		}
		value = s.operate(frontend.OpDiv, s.wordOf(rest), s.Constant(times))
	}
	if !slices.Contains(s.targets, value) {
		s.targets = append(s.targets, value)
	}
	if r == isZero && !slices.Contains(s.equated, value) {
		s.equated = append(s.equated, value)
	}
	switch {
	case r == isZero:
		s.equal.Add(s.filling(value))
		s.noteBranches(value)
	case s.Hole.Type.Kind != frontend.Int:
	case isUpper:
		s.upper.Add(s.number(value))
		if !exact && s.Gates[value].Lo < 0 { // a negative quotient is rounded up
			s.noteBeside([]*term.Term{s.number(value)}, frontend.OpSub)
		}
	default:
		s.lower.Add(s.number(value))
	}
}

func (s *isolation) noteBeside(terms []*term.Term, op frontend.Op) {
	for _, t := range terms {
		if s.Hole.Type.Kind == frontend.Int {
			s.beside.Add(apply(op, t, s.constant(1)))
		}
	}
}

func (s *isolation) noteBranches(w lower.Word) {
	s.steps--
	g, t := s.Gates[w], s.filling(w)
	switch chooses := g.Op == frontend.OpCond && (t == nil || t.Op == frontend.OpCond); {
	case s.steps < 0:
	case chooses:
		s.noteBranches(g.Args[1])
		s.noteBranches(g.Args[2])
	default:
		s.branches.Add(t)
	}
}

// tightest returns the values that meet several bounds at once, or a bound and a unit.
func (s *isolation) tightest() []*term.Term {
	var list term.Set
	least, greatest := s.fold(frontend.OpMax, s.lower.Terms), s.fold(frontend.OpMin, s.upper.Terms)
	if e := s.Intended; e != nil && s.Hole.Type.Kind == frontend.Int {
		raised := s.fold(frontend.OpMax, slices.Concat([]*term.Term{e}, s.lower.Terms))
		list.Add(raised, s.fold(frontend.OpMin, slices.Concat([]*term.Term{e}, s.upper.Terms)))
		list.Add(s.fold(frontend.OpMin, slices.Concat([]*term.Term{raised}, s.upper.Terms)))
		for _, bound := range s.upper.Terms {
			list.Add(s.Extreme(frontend.OpMin, e, bound))
		}
		for _, bound := range s.lower.Terms {
			list.Add(s.Extreme(frontend.OpMax, e, bound))
		}
	}
	list.Add(least, greatest)
	for _, unit := range s.units {
		round := func(t *term.Term) *term.Term {
			return apply(frontend.OpMul, apply(frontend.OpDiv, t, s.constant(unit)), s.constant(unit))
		}
		list.Add(round(greatest), round(apply(frontend.OpAdd, least, s.constant(unit-1))))
		for _, t := range s.equal.Terms {
			if t.Type.Kind == frontend.Int {
				list.Add(apply(frontend.OpRem, t, s.constant(unit)))
			}
		}
	}
	return list.Terms
}

// fold returns the min or the max of some terms, with the constants last, or nil if there are none.
func (s *isolation) fold(op frontend.Op, terms []*term.Term) (all *term.Term) {
	var constant *term.Term
	join := func(t *term.Term) {
		if all == nil {
			all = t
		} else if all.Size <= maxLifted {
			all = s.Extreme(op, all, t)
		}
	}
	for _, t := range terms {
		if t.Op != frontend.OpLit {
			join(t)
		} else if constant == nil || (t.Value < constant.Value) == (op == frontend.OpMin) {
			constant = t
		}
	}
	if constant != nil {
		join(constant)
	}
	return all
}

// leaves returns the values for the branches of a decision tree, those that the sketch states first.
func (s *isolation) leaves() []*term.Term {
	var ends []*term.Term
	switch t := s.Hole.Type; t.Kind {
	case frontend.Int:
		ends = []*term.Term{term.Constant(t, t.Zero()), term.Constant(t, 1)}
		if t.Hi != frontend.WideType.Hi {
			ends = append(ends, s.Literal(t, t.Hi), s.Literal(t, t.Lo))
		}
	default:
		ends = slices.DeleteFunc(slices.Clone(s.Constants), func(c *term.Term) bool { return !c.Type.Mixes(t) })
	}
	if s.Hole.Type.Kind == frontend.Bool {
		return term.Distinct([]*term.Term{s.Intended}, ends) // its conditions say all the rest
	}
	return term.Distinct([]*term.Term{s.Intended}, s.branches.Terms, s.lower.Terms, s.upper.Terms, s.beside.Terms, ends)
}
