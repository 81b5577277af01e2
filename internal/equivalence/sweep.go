package equivalence

import (
	"math"
	"slices"

	"darn/frontend"
)

// A sweep builds a second computation in a graph that holds a first, and puts the first one's words in the place of new
// ones that it proves equal to them. What is computed from such a word then is the first one's again, with no proof.
type sweep struct {
	*graph
	*lemmas
	samples *samples
	// frontier is the first word that the first computation did not make. The words before it are settled.
	frontier word
	// domains has, by operand, what follows from there being no fault in the first computation.
	domains map[word][]domain

	asked      map[split]bool  // by the first computation, of subjects that may shrink
	readings   map[word][]word // what the first computation made of a word under its guards
	simplified map[task]word
	catalogue  *catalogue // nil until a word is to be matched
	// effort is what is left for words that stay unsettled. Without it, they are left as they are.
	effort int
}

const (
	sweepEffort = 6_000_000 // some seconds; a wrong rewrite would else have all its words rebuilt under each guard
	maxReadings = 4         // of one word
)

func newSweep(g *graph, proved *lemmas, sampleCount int) *sweep {
	return &sweep{
		graph: g, lemmas: proved, samples: newSamples(g, sampleCount), frontier: math.MaxInt32,
		domains: map[word][]domain{}, readings: map[word][]word{}, simplified: map[task]word{}, effort: sweepEffort,
	}
}

// begin ends the first computation.
func (s *sweep) begin() {
	s.frontier, s.asked = word(len(s.gates)), map[split]bool{}
	for i := range s.gates {
		if at := &s.gates[i]; at.kind == test && s.gates[at.args[0]].mayShrink() {
			s.asked[split{at.args[0], at.bound}] = true
		}
	}
}

// mayShrink reports whether a guard can make a settled word simpler.
func (g *gate) mayShrink() bool { return g.kind == choice || g.kind == test || g.divides() }

func (s *sweep) isSettled(w word) bool { return w < s.frontier || s.isConstant(w) }

// under returns a word that equals w wherever a guard holds. It drops the choices that the guard decides: the outer ones
// of a settled word, and all of them on the way from an unsettled word down to settled ones. So a value that was
// computed in any case and then selected becomes the one that was computed in a branch.
func (s *sweep) under(w, guard word) word { return s.settle(task{w, guard, wholeWord}) }

// A task is a question to settle.
type task struct {
	word, guard word
	part        part
}

type part uint8

const (
	wholeWord part = iota
	arm            // of a choice. A nest of choices, such as a scan, is matched only as a whole
	subjects       // of a condition
)

func (s *sweep) settle(t task) word {
	w, kind := t.word, s.gates[t.word].kind
	if s.isSettled(w) && (t.guard == always || !s.gates[w].mayShrink()) || kind == input || t.guard == never {
		return w
	}
	t.guard = s.upTo(t.guard, w)
	if kind != choice {
		t.part = wholeWord
	}
	if known, ok := s.simplified[t]; ok {
		return known
	}
	if s.effort < 0 {
		return s.peel(w, t.guard)
	}
	s.meter.Tick()
	s.effort--
	result := s.asSettledChoice(s.simplify(w, t.guard), t.guard)
	if kind = s.gates[result].kind; !s.isSettled(result) && kind != test && kind != ordering && (kind != choice || t.part != arm) {
		result = s.match(result, t.guard)
	}
	if known := s.readings[w]; s.frontier == math.MaxInt32 && result != w && len(known) < maxReadings && !slices.Contains(known, result) {
		s.readings[w] = append(known, result)
	}
	remember(s.simplified, task{result, t.guard, t.part}, result)
	return remember(s.simplified, t, result)
}

func (s *sweep) simplify(w, guard word) word {
	at := s.gates[w]
	switch at.kind {
	case test:
		return s.restrict(s.settleSubjects(s.restrict(w, guard), guard), guard)
	case choice:
		condition := s.under(at.args[0], guard)
		if !s.isSettled(w) && condition > always {
			condition = s.decided(condition, guard)
		}
		switch {
		case condition <= always:
			return s.settle(task{pick(condition == always, at.args[1], at.args[2]), guard, arm})
		case condition == at.args[0] && s.isSettled(w):
			return w
		}
		return s.choose(condition, s.settle(task{at.args[1], guard, arm}), s.settle(task{at.args[2], guard, arm}))
	}
	if !s.isSettled(w) {
		w = s.recompute(w, guard)
	}
	return s.withoutIdleGate(w, guard)
}

// recompute builds an unsettled word again from its operands under a guard.
func (s *sweep) recompute(w, guard word) word {
	at := s.gates[w]
	args := at.args
	for i, arg := range at.operands() {
		args[i] = s.under(arg, guard)
	}
	if args != at.args {
		w = s.rebuild(at, args[0], args[1], args[2])
	}
	if s.isSettled(w) {
		return w
	}
	// The first computation may have used the operands under a weaker guard, and so have kept more of their choices.
	variants := func(i int) (list []word) {
		for _, variant := range append(slices.Clip(s.readings[at.args[i]]), at.args[i]) {
			if variant == args[i] || s.isSettled(variant) && s.under(variant, guard) == args[i] {
				list = append(list, variant)
			}
		}
		if !slices.Contains(list, args[i]) {
			list = append(list, args[i])
		}
		return list
	}
	seconds := variants(1)
	for _, a := range variants(0) {
		for _, b := range seconds {
			if s.isSettled(a) && s.isSettled(b) && [2]word{a, b} != [2]word(args[:2]) {
				if other := s.rebuild(at, a, b, never); s.isSettled(other) {
					return other
				}
			}
		}
	}
	return w
}

// settleSubjects applies under to the subjects of a condition, but for the tests that the first computation made too.
func (s *sweep) settleSubjects(condition, guard word) word {
	at := s.gates[condition]
	if s.isSettled(condition) {
		return condition
	}
	key := task{condition, s.upTo(guard, at.args[0]), subjects}
	if known, ok := s.simplified[key]; ok {
		return known
	}
	s.effort--
	subject, below, rest := at.args[0], s.settleSubjects(at.args[1], guard), s.settleSubjects(at.args[2], guard)
	if !s.asked[split{subject, at.bound}] {
		subject = s.under(subject, guard)
	}
	if [3]word{subject, below, rest} != at.args {
		condition = s.rebuild(at, subject, below, rest)
	}
	return remember(s.simplified, key, condition)
}

// operate is apply for a program that is under a guard.
func (s *sweep) operate(op frontend.Op, a, b, guard word) word {
	isLogic := s.isCondition(a) && s.isCondition(b)
	if isLogic && op == frontend.OpBitAnd { // each operand matters only where the other does not decide
		b = s.under(b, s.and(guard, a))
		a = s.under(a, s.and(guard, b))
	} else if isLogic && op == frontend.OpBitOr {
		b = s.under(b, s.and(guard, s.not(a)))
		a = s.under(a, s.and(guard, s.not(b)))
	}
	return s.under(s.apply(op, a, b), guard)
}
