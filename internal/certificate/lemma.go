package certificate

import (
	"container/heap"
	"fmt"
	"slices"
)

const (
	// maxLemmaTerms admits a few scans of a table with 256 entries.
	maxLemmaTerms = 6000

	// maxMatchingWork is how many terms may be looked at for all lemmas together, which takes a few seconds.
	maxMatchingWork = 10_000_000
)

// slacks lists how far below the parts that its two sides share a lemma may reach, in the order of trying.
var slacks = []int{0, 1, 2, 4, 8, 16}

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
	stated   map[*term]bool
	lemmas   []query
	effort   int
}

func newMatcher(t *terms, a Adviser) *matcher {
	return &matcher{terms: t, counsel: newCounsel(a), replaced: map[[2]*term]*term{}, stated: map[*term]bool{}}
}

// match returns a value that equals a wherever control is on admitted inputs.
func (s *matcher) match(a, here, admitted *term) *term {
	if a.id < s.original || a.constant || s.effort > maxMatchingWork {
		return a
	}
	for _, where := range []*term{s.yes, here} {
		if known := s.replaced[[2]*term{a, where}]; known != nil {
			return known
		}
	}
	reached := s.and(admitted, here)
	s.replaced[[2]*term{a, here}] = a
	for _, other := range s.alike(a, reached) {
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

// equate states a lemma by which a equals b under one of some conditions, and returns that. It returns nil if the adviser
// sees none.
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
				s.lemmas = append(s.lemmas, query{claim: claim, counterexample: counterexample, isLemma: true})
			}
			return given
		}
	}
	return nil
}

// generalize says that a and b differ under a condition, with new unknowns in place of some of their parts. If that is
// impossible, so is the instance, whichever parts were picked. It returns nil if the lemma would be too large.
func (s *matcher) generalize(a, b, given *term, slack int) *term {
	opened := s.partsToOpen(a, b, given, slack)
	if opened == nil {
		return nil
	}
	copies, unknowns := map[*term]*term{}, 0
	var general func(part *term) *term
	general = func(part *term) *term {
		switch {
		case part.constant:
			return part
		case copies[part] != nil:
		case opened[part]:
			copies[part] = s.withArguments(part, general)
		default:
			copies[part] = s.anyLike(part, fmt.Sprint("part.", unknowns))
			unknowns++
		}
		return copies[part]
	}
	return s.and(general(given), s.not(s.equal(general(a), general(b))))
}

// anyLike returns a term of one unknown that can have each value that a can.
func (t *terms) anyLike(a *term, name string) *term {
	switch {
	case a.width < intWidth:
		return t.unknown(name, a.width)
	case a.digits < a.size:
		return t.extend(t.unknown(name, max(a.digits, 1)), false)
	}
	u := t.unknown(name+"s", a.size)
	u.signed = true
	return t.extend(u, true)
}

// A visit says how a part is reached from the two sides of a lemma.
type visit struct {
	fromNew, fromOld bool
	slack            int
}

// partsToOpen picks the parts that keep their operators in a lemma: those that only one side has, and some levels below.
// It looks at each part after all that it is an argument of.
func (s *matcher) partsToOpen(a, b, given *term, slack int) map[*term]bool {
	opened, visits, pending := map[*term]bool{}, map[*term]visit{}, &latestFirst{}
	reach := func(part *term, by visit) {
		if part == nil || part.constant {
			return
		}
		earlier, met := visits[part]
		if !met {
			heap.Push(pending, part)
		}
		visits[part] = visit{earlier.fromNew || by.fromNew, earlier.fromOld || by.fromOld, max(earlier.slack, by.slack)}
	}
	reach(a, visit{fromNew: true, slack: slack})
	reach(given, visit{fromNew: true, slack: slack})
	reach(b, visit{fromOld: true, slack: slack})
	for pending.Len() > 0 {
		s.effort++
		if len(opened) > maxLemmaTerms {
			return nil
		}
		part := heap.Pop(pending).(*term)
		by := visits[part]
		shared := by.fromNew && by.fromOld
		if part.input || shared && !part.isWrittenConstant() && (by.slack == 0 || part.isCostly()) {
			continue
		}
		if shared {
			by.slack = max(by.slack-1, 0)
		}
		opened[part] = true
		for _, arg := range part.args {
			reach(arg, by)
		}
	}
	return opened
}

// isWrittenConstant reports whether a is the lowest bits of a constant, which are not folded.
func (a *term) isWrittenConstant() bool {
	return a.args[0] != nil && a.args[0].constant && a.args[1] == nil
}

// isCostly reports whether a is a product of two unknowns, a quotient or a remainder.
func (a *term) isCostly() bool {
	switch a.op {
	case "bvmul":
		isFixed := func(factor *term) bool { return factor.constant || factor.isWrittenConstant() }
		return !isFixed(a.args[0]) && !isFixed(a.args[1])
	case "bvsdiv", "bvsrem", "bvudiv", "bvurem":
		return true
	}
	return false
}

// latestFirst is a heap of terms.
type latestFirst []*term

func (h latestFirst) Len() int           { return len(h) }
func (h latestFirst) Less(i, j int) bool { return h[i].id > h[j].id }
func (h latestFirst) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *latestFirst) Push(a any)        { *h = append(*h, a.(*term)) }

func (h *latestFirst) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
