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
	bases      []word            // by word from the frontier on: the last settled word that it is computed from
	classes    map[uint64][]word // the settled words by signature, in order; nil until needed
	divisions  []word            // the settled ones whose divisors may be zero
	// effort is what is left for words that stay unsettled. Without it, they are left as they are.
	effort int
}

const (
	sweepEffort    = 6_000_000
	maxCandidates  = 4       // for one word; the nearest to its operands are the likeliest
	maxReadings    = 4       // of one word
	maxChoiceCases = 200_000 // in which two nests of choices are compared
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
	result := s.simplify(w, t.guard)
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

// match returns a settled word that equals w wherever a guard holds, or else w.
func (s *sweep) match(w, guard word) word {
	if element, ok := s.asElement(w, guard); ok {
		return element
	}
	for _, candidate := range s.candidates(w) {
		if s.agree(candidate, w, guard) {
			return candidate
		}
	}
	return w
}

// agree is true only if a settled word equals another wherever a guard holds.
func (s *sweep) agree(old, w, guard word) bool {
	if at := s.gates[old]; at.divides() {
		nonzero := !s.meets(s.knowing(at.args[1], guard), s.equal(at.args[1], never))
		if nonzero && s.sameCases(old, w, s.and(guard, s.not(s.equal(at.args[1], never)))) {
			return true
		}
		if found := s.decideDivision(s.extractDivision(old, w, guard, nonzero)); found.proved || !found.decided() {
			return found.proved
		}
	}
	return s.sameCases(old, w, guard) || s.provesNear(old, w, guard, 0, 4)
}

// provesNear is true only if two words are equal under a guard. Where a claim is false, it looks behind more shared words.
func (s *sweep) provesNear(a, b, guard word, depths ...int) bool {
	for _, deeper := range depths {
		if !s.hopeful() {
			break
		}
		if found := s.decideAny(s.extract(a, b, guard, deeper)); found.against == nil {
			return found.proved
		}
	}
	return false
}

// sameCases is true only if two nests of choices lead to the same word in every case that a guard admits.
func (s *sweep) sameCases(a, b, guard word) bool {
	cases := maxChoiceCases
	same := s.sameChoices(a, b, guard, &cases)
	s.effort -= maxChoiceCases - cases
	return same
}

func (g *graph) sameChoices(a, b, guard word, cases *int) bool {
	a, b = g.peel(a, guard), g.peel(b, guard)
	*cases--
	if a == b || guard == never {
		return true
	}
	if g.isCondition(a) && g.isCondition(b) {
		return g.implies(guard, g.equal(a, b))
	}
	if g.gates[a].kind != choice || g.gates[b].kind == choice && b > a {
		a, b = b, a
	}
	at := g.gates[a]
	return at.kind == choice && *cases > 0 &&
		g.sameChoices(at.args[1], b, g.and(guard, at.args[0]), cases) &&
		g.sameChoices(at.args[2], b, g.and(guard, g.not(at.args[0])), cases)
}

// candidates returns a few settled words that the samples cannot tell from w.
func (s *sweep) candidates(w word) (found []word) {
	if s.classes == nil {
		s.classify()
	}
	hash, varies := s.samples.signature(w)
	base := s.base(w)
	for _, division := range s.divisions {
		at := &s.gates[division]
		if max(at.args[0], at.args[1]) <= base && s.looksAlike(division, w, at.args[1]) {
			found = append(found, division)
		}
	}
	slices.SortStableFunc(found, func(a, b word) int { // those with the latest operands first
		return int(max(s.gates[b].args[0], s.gates[b].args[1]) - max(s.gates[a].args[0], s.gates[a].args[1]))
	})
	found = found[:min(len(found), maxCandidates)]
	class := s.classes[hash]
	next, _ := slices.BinarySearch(class, base)
	for _, old := range slices.Concat(class[next:min(next+maxCandidates, len(class))], class[max(next-1, 0):next]) {
		// Most words that look constant are not, so they are only tried against what a rewrite replaces.
		if at := &s.gates[old]; varies || at.kind == choice && s.gates[w].kind == choice || at.divides() {
			found = append(found, old)
		}
	}
	return found
}

func (s *sweep) classify() {
	s.classes = map[uint64][]word{}
	for w := range s.frontier {
		switch at := &s.gates[w]; {
		case at.kind == test, at.kind == ordering, at.kind == constant:
		case at.divides() && s.gates[at.args[1]].Has(0):
			s.divisions = append(s.divisions, w)
		default:
			hash, _ := s.samples.signature(w)
			s.classes[hash] = append(s.classes[hash], w)
		}
	}
}

// looksAlike reports whether two words are equal in the samples in which a third is not zero.
func (s *sweep) looksAlike(a, b, nonzero word) bool {
	s.samples.of(max(a, b, nonzero))
	for i, value := range s.samples.row(a) {
		if value != s.samples.row(b)[i] && s.samples.row(nonzero)[i] != 0 {
			return false
		}
	}
	return true
}

// base returns the last settled word, other than a constant, that w is computed from.
func (s *sweep) base(w word) word {
	if s.isSettled(w) {
		return pick(s.isConstant(w), never, w)
	}
	for next := s.frontier + word(len(s.bases)); next <= w; next++ {
		last := never
		for _, arg := range s.gates[next].operands() {
			last = max(last, s.base(arg))
		}
		s.bases = append(s.bases, last)
	}
	return s.bases[w-s.frontier]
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
