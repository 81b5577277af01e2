package certificate

import (
	"container/heap"
	"fmt"
)

// maxLemmaTerms admits a few scans of a table with 256 entries.
const maxLemmaTerms = 6000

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
		shared := by.fromNew && (by.fromOld || s.isOriginal(part) && part != a) && !part.isWrittenConstant()
		if shared && part.width != boolSort {
			by.slack--
		}
		if part.input || shared && by.slack <= 0 || part.isTooHard(by.fromNew && by.fromOld) {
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

// isTooHard reports whether a lemma leaves a part unknown whatever its slack. No solver gets far with a product, and one that
// only one side has most often lies in a round that no run gets to. What both sides have is cut off at its extension,
// which has a span.
func (a *term) isTooHard(onBothSides bool) bool {
	if onBothSides && a.extended() {
		a = a.args[0]
	}
	return a.isProduct() || onBothSides && a.isDivision()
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
