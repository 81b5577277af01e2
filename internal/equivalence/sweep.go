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
	// defined has, for some divisions of the first computation, a condition under which the divisor is not zero.
	defined map[word]word
	// lookups has, by index, the first computation's reads of arrays at an index that only the lack of faults keeps in range.
	lookups map[word][]lookup

	simplified map[[2]word]word
	bases      []word            // by word from the frontier on: the last settled word that it is computed from
	classes    map[uint64][]word // the settled words by signature, in order; nil until needed
	divisions  []word            // the settled ones whose divisors may be zero
	// effort is what is left for words that stay unsettled. Without it, they are left as they are.
	effort int
}

// A lookup is an element whose index is in range wherever a guard holds.
type lookup struct{ element, inRange, guard word }

const (
	sweepEffort    = 6_000_000
	maxCandidates  = 4       // for one word; the nearest to its operands are the likeliest
	maxChoiceCases = 200_000 // in which two nests of choices are compared
)

func newSweep(g *graph, proved *lemmas, sampleCount int) *sweep {
	return &sweep{
		graph: g, lemmas: proved, samples: newSamples(g, sampleCount), frontier: math.MaxInt32,
		defined: map[word]word{}, lookups: map[word][]lookup{}, simplified: map[[2]word]word{}, effort: sweepEffort,
	}
}

// begin ends the first computation.
func (s *sweep) begin() { s.frontier = word(len(s.gates)) }

func (s *sweep) isSettled(w word) bool { return w < s.frontier || s.isConstant(w) }

// under returns a word that equals w wherever a guard holds. It drops the choices that the guard decides: the outer ones
// of a settled word, and all of them on the way from an unsettled word down to settled ones. So a value that was
// computed in any case and then selected becomes the one that was computed in a branch.
func (s *sweep) under(w, guard word) word {
	kind := s.gates[w].kind
	if s.isSettled(w) && (guard == always || kind != choice && kind != test) || kind == input || guard == never {
		return w
	}
	guard = s.upTo(guard, w)
	key := [2]word{w, guard}
	if known, ok := s.simplified[key]; ok {
		return known
	}
	if s.effort < 0 {
		return s.peel(w, guard)
	}
	s.meter.Tick()
	s.effort--
	result := s.simplify(w, guard)
	if !s.isSettled(result) && !s.isCondition(result) && s.gates[result].kind != ordering {
		result = s.match(result, guard)
	}
	remember(s.simplified, [2]word{result, guard}, result)
	return remember(s.simplified, key, result)
}

func (s *sweep) simplify(w, guard word) word {
	at := s.gates[w]
	switch at.kind {
	case test:
		return s.restrict(s.settleSubjects(s.restrict(w, guard), guard), guard)
	case choice:
		condition := s.under(at.args[0], guard)
		switch {
		case condition <= always:
			return s.under(pick(condition == always, at.args[1], at.args[2]), guard)
		case condition == at.args[0] && s.isSettled(w):
			return w
		}
		return s.choose(condition, s.under(at.args[1], guard), s.under(at.args[2], guard))
	}
	args := at.args
	for i, arg := range at.operands() {
		args[i] = s.under(arg, guard)
	}
	if args == at.args {
		return w
	}
	return s.rebuild(at, args[0], args[1], args[2])
}

// settleSubjects applies under to the unsettled subjects of a condition.
func (s *sweep) settleSubjects(condition, guard word) word {
	at := s.gates[condition]
	if at.kind != test || s.isSettled(at.args[0]) { // then so are all further ones
		return condition
	}
	key := [2]word{-condition, s.upTo(guard, at.args[0])} // apart from the keys of under
	if known, ok := s.simplified[key]; ok {
		return known
	}
	s.effort--
	subject, below, rest := s.under(at.args[0], guard), s.settleSubjects(at.args[1], guard), s.settleSubjects(at.args[2], guard)
	if [3]word{subject, below, rest} != at.args {
		condition = s.rebuild(at, subject, below, rest)
	}
	return remember(s.simplified, key, condition)
}

// match returns a settled word that equals w wherever a guard holds, or else w.
func (s *sweep) match(w, guard word) word {
	if at := s.gates[w]; at.kind == choice {
		for _, l := range s.lookups[s.gates[at.args[0]].args[0]] {
			if s.looksAlike(l.element, w, l.inRange) && s.implies(guard, l.guard) && s.sameCases(l.element, w, s.and(guard, l.inRange)) {
				return l.element
			}
		}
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
	if at := &s.gates[old]; at.kind == operation && isDivision(at.op) {
		nonzero := guard != never && s.implies(guard, s.defined[old])
		if found := s.decideDivision(s.extractDivision(old, w, guard, nonzero)); found.proved || !found.decided() {
			return found.proved
		}
	}
	return s.sameCases(old, w, guard) || s.hopeful() && s.proves(s.extract(old, w, guard, 0))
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
		if at := &s.gates[old]; varies || at.kind == choice && s.gates[w].kind == choice || at.kind == operation && isDivision(at.op) {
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
		case at.kind == operation && isDivision(at.op) && s.gates[at.args[1]].Has(0):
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
