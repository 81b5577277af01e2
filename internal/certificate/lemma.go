package certificate

import "slices"

// maxMatchingWork is how many terms may be looked at for all lemmas together, which takes a few seconds.
const maxMatchingWork = 10_000_000

// slacks lists how far below the parts that its two sides share a lemma may reach, in the order of trying. With
// any slack a shared condition keeps its operators, and with a slack of n so do n-1 levels of shared arithmetic.
var slacks = []int{0, 1, 2, 3, 5, 17}

// A matcher replaces values of a rewritten program by those of the original. What is computed from them is then the same
// term in both programs, and a solver need not compare two chains of products bit by bit.
//
// Each replacement rests on a lemma, which is a query: the two values are equal whatever the parts that they share may be.
// A replacement may hold only where control is, since nothing depends on a value elsewhere.
type matcher struct {
	*terms
	*counsel
	original int // the terms of the original program have lower ids, once it has been executed

	replaced map[[2]*term]*term // by value and by where control is
	choices  map[*term]*term    // the first choice of the original that has a term as an operand
	stated   map[*term]bool
	lemmas   []query
	effort   int
}

func newMatcher(t *terms, a Adviser) *matcher {
	return &matcher{
		terms: t, counsel: newCounsel(a),
		replaced: map[[2]*term]*term{}, choices: map[*term]*term{}, stated: map[*term]bool{},
	}
}

func (s *matcher) isOriginal(a *term) bool { return a.id < s.original || a.constant }

// match returns a value that equals a wherever control is on admitted inputs. For one of the original it is an earlier one.
func (s *matcher) match(a, here, admitted *term) *term {
	if a.constant || s.effort > maxMatchingWork {
		return a
	}
	if everywhere := s.replaced[[2]*term{a, s.yes}]; everywhere != nil && everywhere != a {
		return everywhere
	}
	if known := s.replaced[[2]*term{a, here}]; known != nil {
		return known
	}
	reached := s.and(admitted, here)
	s.replaced[[2]*term{a, here}] = a
	for _, other := range s.alike(a, reached, s.likely(a)) {
		if other == a || s.isOriginal(a) && other.id > a.id && !other.constant {
			continue
		}
		if given := s.equate(a, other, s.yes, here, reached); given == s.yes {
			s.replaced[[2]*term{a, s.yes}] = other
			return other
		} else if given != nil {
			s.replaced[[2]*term{a, here}] = other
			return other
		}
	}
	return a
}

// note offers a value of the original.
func (s *matcher) note(a *term) {
	s.offer(a)
	if a.op != "ite" {
		return
	}
	for _, operand := range a.args[1:] {
		if s.choices[operand] == nil && !operand.constant {
			s.choices[operand] = a
		}
	}
}

// likely lists what a selection most often stands for: one of its own operands, or the original's choice between them.
// Samples cannot tell these from other terms for the same number, which would part the two programs again.
func (s *matcher) likely(a *term) (list []*term) {
	const maxOperands = 12
	operands := []*term{a}
	for i := 0; i < min(len(operands), maxOperands); i++ {
		next := operands[i]
		if s.isOriginal(next) {
			list = append(list, next)
		}
		if choice := s.choices[next]; choice != nil && !slices.Contains(list, choice) {
			list = append(list, choice)
		}
		if next.op == "ite" {
			operands = append(operands, next.args[1], next.args[2])
		}
	}
	return list
}

// equate states a lemma by which a equals b under one of some conditions, and returns that. It returns nil if the adviser
// proves none.
func (s *matcher) equate(a, b *term, conditions ...*term) (given *term) {
	conditions = slices.Compact(conditions)
	for _, slack := range slacks {
		for _, given := range conditions {
			counterexample := s.generalize(a, b, given, slack)
			if counterexample == nil || !s.impossible(counterexample) {
				continue
			}
			if !s.stated[counterexample] {
				s.stated[counterexample] = true
				claim := "Lemma: a value is the same as before the rewrite, " + cite(s.at)
				s.lemmas = append(s.lemmas, query{claim: claim, counterexample: counterexample})
			}
			return given
		}
	}
	return nil
}
