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

// match returns a value that equals a wherever control is on admitted inputs.
func (s *matcher) match(a, here, admitted *term) *term {
	if a.id < s.original || a.constant || s.effort > maxMatchingWork {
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
		if next.id < s.original || next.constant {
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
// sees none.
func (s *matcher) equate(a, b *term, conditions ...*term) (given *term) {
	conditions = slices.Compact(conditions)
	for _, slack := range slacks {
		for _, given := range conditions {
			counterexample := s.generalize(a, b, given, slack)
			if counterexample == nil || !s.unlikely(counterexample) {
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
	copies, unknowns, bounded := map[*term]*term{}, 0, s.yes
	var general func(part *term) *term
	general = func(part *term) *term {
		switch {
		case part.constant:
			return part
		case copies[part] != nil:
		case opened[part]:
			copies[part] = s.withArguments(part, general)
		default:
			like, inSpan := s.anyLike(part, fmt.Sprint("part.", unknowns))
			copies[part], bounded = like, s.and(bounded, inSpan)
			unknowns++
		}
		return copies[part]
	}
	differ := s.and(general(given), s.not(s.equal(general(a), general(b))))
	return s.and(bounded, differ)
}

// anyLike returns a term of one unknown, and a condition under which it can still have each value that a can.
func (t *terms) anyLike(a *term, name string) (like, bounded *term) {
	if a.width < intWidth {
		return t.unknown(name, a.width), t.yes
	}
	signed, width := a.span.lo < 0, 1
	for !a.span.within(spanOfWidth(width, signed)) {
		width++
	}
	if signed {
		name += "s"
	}
	u := t.unknown(name, width)
	u.signed = signed
	like = t.extend(u, signed)
	return like, t.not(t.outside(like, a.span.lo, a.span.hi))
}

// A visit says how a part is reached from the two sides of a lemma.
type visit struct {
	fromNew, fromOld bool
	slack            int
}

// partsToOpen picks the parts that keep their operators in a lemma: those of one side alone, and some levels below.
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
		shared := by.fromNew && (by.fromOld || part.id < s.original) && !part.isWrittenConstant()
		if shared && part.width != boolSort {
			by.slack--
		}
		// No solver gets far with a product. One that only one side has most often lies in a round that no run gets to.
		if part.input || part.isProduct() || shared && (by.slack <= 0 || part.isDivision()) {
			continue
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

// isProduct reports whether a multiplies two unknowns.
func (a *term) isProduct() bool {
	isFixed := func(factor *term) bool { return factor.constant || factor.isWrittenConstant() }
	return a.op == "bvmul" && !isFixed(a.args[0]) && !isFixed(a.args[1])
}

func (a *term) isDivision() bool {
	return a.op == "bvsdiv" || a.op == "bvsrem" || a.op == "bvudiv" || a.op == "bvurem"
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
