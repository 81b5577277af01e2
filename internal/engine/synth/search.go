package synth

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// A tier is one round of the search, each wider than the last. Work is counted, roughly in nanoseconds.
type tier struct {
	size      int // of the largest enumerated term
	budget    int // of the bank
	conflicts int // of the SAT solver in one proof; 0 for any number
	work      int // while there is no valid candidate; a quarter of it goes into improving one
}

var tiers = []tier{{3, 100_000, 20_000, 100_000_000}, {6, 300_000, 20_000, 400_000_000}, {9, 3_000_000, 0, 2_000_000_000}}

// fill searches with the choices as they are. If it finds nothing, hopeless says that there is nothing.
func (s *Search) fill(from, to int) (found, hopeless bool) {
	s.best, s.current = candidate{}, s.intended()
	s.conflicts = tiers[from].conflicts
	s.resample(s.current)
	if s.undecided = false; !s.attempt(s.current) && len(s.holes) == 0 {
		return false, !s.undecided
	}
	for i := from; i < to; i++ {
		if !s.found() {
			s.find(tiers[i], i)
		}
		if !s.found() && s.earlier == nil && s.refute([]effort{shortRefutation, shortRefutation, longRefutation}[i]) {
			return false, true
		}
	}
	if s.found() {
		s.improve()
	}
	return s.found(), false
}

// intended returns the candidate that every search starts from.
func (s *Search) intended() candidate {
	c := candidate{choices: slices.Clone(s.choices)}
	for _, h := range s.holes {
		c.terms = append(c.terms, cmp.Or(h.Intended, term.Constant(h.Hole.Type, h.Hole.Type.Zero())))
	}
	return c
}

func (s *Search) found() bool { return s.best.choices != nil }

// attempt makes a candidate the best if it is valid.
func (s *Search) attempt(c candidate) bool {
	s.meter.Tick()
	s.tried++
	if s.failures(c, 1) > 0 || !s.prove(c) {
		return false
	}
	s.best, s.current = c, c
	return true
}

// find looks for a first valid candidate.
func (s *Search) find(t tier, number int) {
	deadline := s.work + t.work
	s.conflicts = t.conflicts
	goOn := func() bool { return !s.found() && s.work < deadline }
	s.current = s.intended()
	for _, h := range s.holes {
		s.climb(h, h.edits(), goOn)
	}
	// New tests tell more terms apart, so the terms are listed again while there are any.
	for round, tests := 0, -1; round < 8 && tests < len(s.tests) && goOn(); round++ {
		tests = len(s.tests)
		var lists [][]*term.Term
		for _, h := range s.holes {
			if goOn() {
				lists = append(lists, slices.Concat(s.terms(h, t), h.edits()))
				term.SortBySize(lists[h.place])
				s.climb(h, lists[h.place], goOn)
			}
		}
		// A hole that had to make up for another may now be able to do better.
		for sweep, seen := 0, -1; sweep < 4 && seen < len(s.tests) && len(s.holes) > 1; sweep++ {
			seen = len(s.tests)
			for i, list := range lists {
				s.climb(s.holes[i], list, goOn)
			}
		}
		if len(s.holes) > 1 && len(lists) == len(s.holes) && !s.found() {
			plain := make([][]*term.Term, len(lists))
			for i, list := range lists {
				plain[i] = slices.DeleteFunc(slices.Clone(list), func(t *term.Term) bool { return t.Size > 1 && t.HasConstant() })
			}
			s.together(plain, s.work+t.work/2)
			s.together(lists, min(deadline, s.work+t.work/6))
		}
		if round == 0 && number == 0 {
			s.solveTemplates(false, goOn)
		}
	}
	if deadline = s.work + t.work; number > 0 {
		for _, h := range s.holes {
			s.fitCases(h, t, goOn)
		}
		s.solveTemplates(true, goOn)
	}
}

// edits returns the intended expression and its small changes, the least first.
func (h *hole) edits() []*term.Term {
	if h.edited != nil {
		return slices.Clone(h.edited)
	}
	var list []*term.Term
	for _, t := range append([]*term.Term{h.Intended}, h.Unfolded...) {
		if t != nil {
			edits := h.Edits(t)
			distance := func(u *term.Term) int { return max(u.Size-t.Size, t.Size-u.Size-2, 0) }
			slices.SortStableFunc(edits, func(a, b *term.Term) int { return distance(a) - distance(b) })
			list = append(append(list, t), edits...)
		}
	}
	h.edited = slices.Clone(list)
	return list
}

func (s *Search) bank(h *hole, t tier) *term.Bank {
	var seen lower.Tuples
	views := s.madeUp(h, 12)
	add := func(situation []int64, most int) {
		if _, fresh := seen.Add(situation[:h.Layout.Width]); fresh && len(views) < most {
			views = append(views, situation)
		}
	}
	for _, test := range s.tests[:min(len(s.tests), 32)] {
		for _, situation := range s.situations(h, s.current, test.scripts...) {
			add(situation, 44)
		}
	}
	for _, p := range slices.Backward(h.points) {
		add(p.situation, 64)
	}
	return term.NewBank(s.meter, h.Vocabulary, views, t.budget)
}

// terms lists the candidates of a tier for a hole, smallest first.
func (s *Search) terms(h *hole, t tier) []*term.Term {
	bank := s.bank(h, t)
	var list []*term.Term
	if h.Hole.Type.Kind == frontend.Int {
		for _, value := range h.Rare {
			list = append(list, term.Constant(h.Hole.Type, value))
		}
	}
	for _, e := range bank.UpTo(h.Hole.Type, t.size) {
		list = append(list, e.Term)
	}
	list = slices.DeleteFunc(list, func(t *term.Term) bool {
		return t.Op == frontend.OpLit && (t.Value < h.Hole.Type.Lo || t.Value > h.Hole.Type.Hi)
	})
	list = slices.Concat(list, h.Seeds, h.written(), h.guards(bank, t))
	list = slices.DeleteFunc(list, func(t *term.Term) bool { return !t.Type.Mixes(h.Hole.Type) })
	s.work += 1000 * len(list)
	term.SortBySize(list)
	return list
}

// guards returns the intended expression with conditions around it.
func (h *hole) guards(bank *term.Bank, t tier) []*term.Term {
	e := h.Intended
	if e == nil {
		return nil
	}
	var list []*term.Term
	conditions, others := bank.UpTo(frontend.BoolType, max(3, t.size-2)), bank.UpTo(e.Type, max(1, t.size/2))
	for _, c := range conditions[:min(len(conditions), t.budget/100)] {
		if c.Op == frontend.OpLit {
			continue
		} else if e.Type.Kind == frontend.Bool {
			list = append(list, term.Chain(frontend.OpAnd, c.Term, e), term.Chain(frontend.OpOr, c.Term, e))
			continue
		}
		for _, other := range others[:min(len(others), max(12, t.budget/10/len(conditions)))] {
			if c.Size == 1 || c.Size == 3 || other.Size == 1 {
				list = append(list, term.Choose(c.Term, other.Term, e), term.Choose(c.Term, e, other.Term))
			}
		}
	}
	return list
}

// climb tries terms for one hole. With several holes, it keeps the one that fails the fewest tests and then
// departs least, so that holes which do not depend on each other are filled one by one.
func (s *Search) climb(h *hole, list []*term.Term, goOn func() bool) {
	for again := true; again && goOn(); {
		best, tests := s.current.terms[h.place], len(s.tests)
		fewest := s.failures(s.current, tests)
		for _, t := range list {
			if c := s.current.with(h, t); !goOn() {
				break
			} else if len(s.holes) == 1 {
				s.attempt(c)
			} else if n := s.failures(c, fewest+1); n < fewest || n == fewest && s.compare(h, t, best) > same {
				best, fewest = t, n
			}
			if s.tried += min(len(s.holes)-1, 1); fewest == 0 && len(s.holes) > 1 {
				break
			}
		}
		if again = len(s.holes) > 1 && !s.found(); again {
			s.current = s.current.with(h, best)
			again = fewest == 0 && !s.attempt(s.current) && len(s.tests) > tests
		}
	}
}

// together tries terms for all holes at once, by their total size.
func (s *Search) together(lists [][]*term.Term, deadline int) {
	c := candidate{slices.Clone(s.current.terms), s.current.choices}
	var try func(i, size int)
	try = func(i, size int) {
		if i == len(lists) {
			s.attempt(candidate{slices.Clone(c.terms), c.choices})
			return
		}
		list := lists[i]
		if i == len(lists)-1 {
			first, _ := slices.BinarySearchFunc(list, size, func(t *term.Term, size int) int { return t.Size - size })
			list = list[first:]
		}
		for _, t := range list {
			if s.work += 20; t.Size > size-(len(lists)-1-i) || s.found() || s.work > deadline {
				return
			}
			c.terms[i] = t
			try(i+1, size-t.Size)
		}
	}
	for size := len(lists); size <= 9*len(lists); size++ {
		try(0, size)
	}
}

// solveTemplates tries terms with constants that are solved for. Holes that can only be constants are
// always solved for along with them.
func (s *Search) solveTemplates(large bool, goOn func() bool) {
	base, constants := s.current, s.current
	for _, h := range s.holes {
		if t := h.Hole.Type; t.Kind != frontend.String {
			if constants = constants.with(h, term.Unknown(t)); len(h.Columns) == 0 {
				base = base.with(h, term.Unknown(t))
			}
		}
	}
	try := func(template candidate, rounds int) {
		if !goOn() {
			return
		}
		if c, ok := s.solve(template, rounds); ok {
			s.best, s.current = c, c
		}
	}
	if try(constants, 100); len(s.holes) > 1 {
		try(base, 100)
	}
	for _, h := range s.holes {
		for _, t := range h.templates(large) {
			try(base.with(h, t), 24)
		}
	}
}

// templates returns terms with unknowns: the small ones, or else the large ones.
func (h *hole) templates(large bool) []*term.Term {
	var list, numbers, conditions []*term.Term
	kind, e := h.Hole.Type.Kind, h.Intended
	unknown := func(like *term.Term) *term.Term { return term.Unknown(like.Type) }
	for _, t := range slices.Concat([]*term.Term{e}, h.Columns) {
		if t != nil && t.Type.Kind == frontend.Int && !slices.Contains(numbers, t) && len(numbers) < 8 {
			numbers = append(numbers, t)
		}
	}
	if e != nil && !large {
		e.Rewrites(func(part *term.Term, replace func(*term.Term) *term.Term) bool {
			if part.Op == frontend.OpLit && part.Type.Kind == frontend.Int {
				list = append(list, replace(unknown(part)))
			}
			return true
		})
	}
	for _, x := range numbers {
		for _, op := range []frontend.Op{frontend.OpLt, frontend.OpGt, frontend.OpEq, frontend.OpNe} {
			conditions = append(conditions, term.Apply(op, x, unknown(x)))
		}
		result := term.Unknown(h.Hole.Type)
		switch {
		case kind == frontend.Int && !large:
			for _, op := range []frontend.Op{frontend.OpBitAnd, frontend.OpAdd, frontend.OpXor, frontend.OpBitOr, frontend.OpMul} {
				list = append(list, term.Apply(op, x, result))
			}
			list = append(list, term.Apply(frontend.OpSub, result, x), term.Apply(frontend.OpShr, x, term.Unknown(frontend.Type{Kind: frontend.Int, Hi: 31})))
		case kind == frontend.Int:
			list = append(list, term.Apply(frontend.OpAdd, term.Apply(frontend.OpMul, x, result), term.Unknown(h.Hole.Type)),
				term.Apply(frontend.OpBitOr, term.Apply(frontend.OpBitAnd, x, result), term.Unknown(h.Hole.Type)))
		case kind == frontend.Bool && large:
			list = append(list, term.Apply(frontend.OpEq, term.Apply(frontend.OpBitAnd, x, unknown(x)), unknown(x)),
				term.Apply(frontend.OpAnd, term.Apply(frontend.OpGe, x, unknown(x)), term.Apply(frontend.OpLe, x, unknown(x))))
		}
	}
	for _, c := range conditions {
		switch {
		case kind == frontend.Bool && !large:
			list = append(list, c)
		case kind == frontend.Bool && e != nil:
			list = append(list, term.Chain(frontend.OpAnd, c, e), term.Chain(frontend.OpOr, c, e))
		case kind != frontend.Bool && kind != frontend.String && large:
			for _, x := range slices.Concat([]*term.Term{e}, numbers) {
				if x != nil && x.Type.Mixes(h.Hole.Type) && (e == nil || x == e) {
					list = append(list, term.Choose(c, term.Unknown(h.Hole.Type), x))
				}
			}
		}
	}
	term.SortBySize(list)
	return list
}
