package equivalence

import (
	"darn/frontend"
	"darn/internal/interval"
)

// A rewrite computes what it may not need, so it masks or clamps an operand that could fault there. Where the original uses
// the operand, that changes nothing, though only the lack of faults may say so.

// A domain is a condition on one operand that holds wherever a guard does, because the first program would fault otherwise.
type domain struct {
	guard, holds word
	stored       word   // what a store in a range has made of the operand, or never
	elements     []word // what was read at the operand as an index
}

// maxDomains bounds those of one operand, each of which is looked at whenever it is used.
const maxDomains = 256

// wideRange is a number of values above which a subject is no index, so that a scan does not pay for rangeUnder.
const wideRange = 1 << 16

// knowing returns a guard together with the domains of an operand that apply under it.
func (s *sweep) knowing(operand, guard word) word {
	known := guard
	for _, d := range s.domains[operand] {
		if s.implies(guard, d.guard) {
			known = s.and(known, d.holds)
		}
	}
	return known
}

// decided returns the value of a condition if the domains and the range of its first subject settle it, and otherwise the condition.
func (s *sweep) decided(condition, guard word) word {
	subject := s.gates[condition].args[0]
	known := s.knowing(subject, guard)
	if guard != always && s.gates[subject].Count() > wideRange {
		known = s.and(known, s.within(subject, s.rangeUnder(subject, guard)))
	}
	switch {
	case known == guard:
		return condition
	case s.implies(known, condition):
		return always
	case !s.meets(known, condition):
		return never
	}
	return condition
}

// withoutIdleGate drops a division, or an unsettled wrap, clamp or mask, that has nothing to do where a guard holds.
func (s *sweep) withoutIdleGate(w, guard word) word {
	at := s.gates[w]
	operand := at.args[0]
	if at.divides() && s.isConstant(at.args[1]) && guard != always {
		if values := s.rangeUnder(operand, guard); values.Lo >= 0 && values.Hi < s.gates[at.args[1]].Lo {
			return pick(isQuotient(at.op), never, s.under(operand, guard))
		}
	}
	kept, isFilter := s.passes(at)
	if inner := s.gates[operand]; at.kind == wrapped && inner.kind == choice && !s.isSettled(operand) { // an `if` wraps each arm
		wrap := func(value word) word { return s.settle(task{s.confine(wrapped, value, at.Range), guard, arm}) }
		return s.choose(inner.args[0], wrap(inner.args[1]), wrap(inner.args[2]))
	}
	if !isFilter || s.isSettled(w) || !s.isSettled(operand) {
		return w
	}
	if !s.implies(s.knowing(operand, guard), s.within(operand, kept)) && (guard == always || !holds(kept, s.rangeUnder(operand, guard))) {
		return w
	}
	for _, d := range s.domains[operand] {
		if d.stored != never && s.implies(guard, d.guard) && s.gates[d.stored].Hi == at.Hi {
			return d.stored
		}
	}
	return operand
}

// passes returns the values that a wrap, a clamp or a mask of the low bits leaves as they are.
func (g *graph) passes(at gate) (values interval.Range, ok bool) {
	mask, fixed := g.value(at.args[1])
	if at.kind == operation {
		return interval.Range{Hi: mask}, at.op == frontend.OpBitAnd && fixed && mask > 0 && mask&(mask+1) == 0
	}
	return at.Range, at.kind == wrapped || at.kind == clamped
}

// asElement returns what the first program read from an array, if a choice equals that wherever the index is in range.
func (s *sweep) asElement(w, guard word) (element word, ok bool) {
	if s.gates[w].kind != choice {
		return w, false
	}
	for _, d := range s.domains[s.gates[s.gates[w].args[0]].args[0]] {
		for _, element := range d.elements {
			if s.looksAlike(element, w, d.holds) && s.implies(guard, d.guard) && s.sameCases(element, w, s.and(guard, d.holds)) {
				return element, true
			}
		}
	}
	return w, false
}
