package equivalence

import "slices"

const (
	maxCandidates  = 4       // of one sort for one word; the nearest to its operands are the likeliest
	maxAlike       = 32      // divisions or choices with the same operands
	maxChoiceCases = 200_000 // in which two nests of choices are compared
)

// match returns a settled word that equals w wherever a guard holds, or else w.
func (s *sweep) match(w, guard word) word {
	if element, ok := s.asElement(w, guard); ok {
		return element
	}
	for _, candidate := range s.candidates(w, guard) {
		if s.agree(candidate, w, guard) {
			return candidate
		}
	}
	return w
}

// asSettledChoice returns a settled choice between the same words as w that equals it under a guard, or else w.
func (s *sweep) asSettledChoice(w, guard word) word {
	at := s.gates[w]
	isKnown := func(value word) bool { return s.isSettled(value) || s.isCondition(value) }
	if at.kind != choice || guard == always || s.isSettled(w) || !isKnown(at.args[1]) || !isKnown(at.args[2]) {
		return w
	}
	if s.catalogue == nil {
		s.classify()
	}
	const fewCases = 8
	for _, old := range s.catalogue.choices[s.armsOf(at)] {
		if cases := fewCases; s.sameChoices(old, w, guard, &cases) {
			return old
		}
	}
	return w
}

// armsOf returns those of a choice, with always for one that is 0 or 1 by some condition.
func (g *graph) armsOf(at gate) [2]word {
	a, b := pick(g.isCondition(at.args[1]), always, at.args[1]), pick(g.isCondition(at.args[2]), always, at.args[2])
	return [2]word{min(a, b), max(a, b)}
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

// sameChoices is sameCases that gives up when some cases are used up.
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

// A catalogue finds the settled words that a new one may be equal to.
type catalogue struct {
	classes   map[uint64][]word  // by signature, in order
	divisions map[word][]word    // by each operand that is no constant
	choices   map[[2]word][]word // by their arms
	bases     []word             // by word from the frontier on; see base
}

func (s *sweep) classify() {
	s.catalogue = &catalogue{classes: map[uint64][]word{}, divisions: map[word][]word{}, choices: map[[2]word][]word{}}
	for w := range s.frontier {
		at := &s.gates[w]
		if at.kind == test || at.kind == ordering || at.kind == constant {
			continue
		}
		hash, _ := s.samples.signature(w)
		s.catalogue.classes[hash] = append(s.catalogue.classes[hash], w)
		if arms := s.armsOf(*at); at.kind == choice && len(s.catalogue.choices[arms]) < maxAlike {
			s.catalogue.choices[arms] = append(s.catalogue.choices[arms], w)
		}
		for _, operand := range at.operands() {
			if at.divides() && !s.isConstant(operand) {
				s.catalogue.divisions[operand] = append(s.catalogue.divisions[operand], w)
			}
		}
	}
}

// candidates returns a few settled words that the samples cannot tell from w. What stands for a division may be right only
// under a guard, which few samples meet, so a division is also found by its operands.
func (s *sweep) candidates(w, guard word) (found []word) {
	if s.catalogue == nil {
		s.classify()
	}
	base := s.base(w)
	for _, operand := range append([]word{base}, s.gates[base].operands()...) {
		for _, division := range slices.Backward(s.catalogue.divisions[operand]) {
			if len(found) < maxAlike && s.looksAlike(division, w, guard, s.gates[division].args[1]) {
				found = append(found, division)
			}
		}
	}
	hash, varies := s.samples.signature(w)
	class := s.catalogue.classes[hash]
	next, _ := slices.BinarySearch(class, base)
	for _, old := range slices.Concat(class[next:min(next+maxCandidates, len(class))], class[max(next-maxCandidates/2, 0):next]) {
		// Most words that look constant are not, and a solver would be slow to show that.
		if (varies || s.gates[old].kind == choice && s.gates[w].kind == choice) && !slices.Contains(found, old) {
			found = append(found, old)
		}
	}
	return found
}

// looksAlike reports whether two words are equal in the samples in which none of some others is zero.
func (s *sweep) looksAlike(a, b word, nonzero ...word) bool {
	s.samples.of(max(a, b, slices.Max(nonzero)))
	for i, value := range s.samples.row(a) {
		if value != s.samples.row(b)[i] && !slices.ContainsFunc(nonzero, func(w word) bool { return s.samples.row(w)[i] == 0 }) {
			return false
		}
	}
	return true
}

// base returns the last settled word that w is computed from, other than a constant or a comparison.
func (s *sweep) base(w word) word {
	known := &s.catalogue.bases
	for next := s.frontier + word(len(*known)); next <= w; next++ {
		last := never
		for _, arg := range s.gates[next].operands() {
			last = max(last, s.base(arg))
		}
		*known = append(*known, last)
	}
	switch at := &s.gates[w]; {
	case w >= s.frontier:
		return (*known)[w-s.frontier]
	case at.kind == constant:
		return never
	case at.kind == test:
		return s.base(at.args[0])
	case at.kind == ordering:
		return max(at.args[0], at.args[1])
	}
	return w
}
