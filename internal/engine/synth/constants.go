package synth

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A likelihood is a set of values for the unknown constants. The likelier ones read better, and are found far sooner.
type likelihood int

const (
	roundValues likelihood = iota // powers of two and their neighbours, or for a mask, regular stripes
	digitValues                   // 0 to 15
	smallValues                   // -300 to 300
	anyValues
)

// withUnknowns returns the current candidate with an unknown constant in some holes, and whether there is any.
func (s *Search) withUnknowns(in func(*hole) bool) (template candidate, some bool) {
	template = s.current
	for _, h := range s.holes {
		if h.Hole.Type.Kind != frontend.String && in(h) {
			template, some = template.with(h, term.Unknown(h.Hole.Type)), true
		}
	}
	return template, some
}

func (h *hole) isConstant() bool { return len(h.Columns) == 0 }

// solveConstants solves for constants in some holes, all at once, with the current terms in the others.
func (s *Search) solveConstants(in func(*hole) bool, conflicts int) {
	const rounds = 100 // there is just one such template, so it gets many
	if template, some := s.withUnknowns(in); some && s.solves() && !s.found() {
		s.solve(template, rounds, conflicts)
	}
}

// solve looks for values for the unknowns of a template with which it is valid, and makes that the best candidate.
func (s *Search) solve(template candidate, rounds, conflicts int) {
	among := digitValues
	if s.onlyConstants() {
		among = roundValues
	}
	for range rounds {
		s.tried++
		c, ok := s.solveOnTests(template, &among, conflicts)
		if !ok || s.failsATest(c) { // the circuit may have given a run the benefit of the doubt
			return
		}
		tests := len(s.tests)
		if s.attempt(c) {
			return
		}
		if len(s.holes) > 1 && s.failures(c, len(s.tests)) < s.failures(s.current, len(s.tests)) {
			s.current = c // another hole may be to blame
		}
		if len(s.tests) == tests || !s.failsATest(c) {
			return // nothing keeps the next round from finding the same values
		}
	}
}

// solveOnTests gives the unknowns of a template values with which the tests pass in a circuit. It moves among on to the
// first likelihood that has any.
func (s *Search) solveOnTests(template candidate, among *likelihood, conflicts int) (c candidate, ok bool) {
	circuit, unknowns := s.code.NewCircuit(s.meter), map[*term.Term]lower.Word{}
	goal, _ := s.passing(circuit, s.tests, s.symbolic(circuit, template, unknowns))
	var found lower.Assignment
	for ; *among <= anyValues; *among++ {
		found, _ = repair.Satisfy(s.meter, circuit, circuit.And(goal, s.likely(circuit, *among, template, unknowns)), conflicts)
		s.work += workPerTemplate + workPerTemplateGate*len(circuit.Gates)
		if found != nil {
			break
		}
	}
	if found == nil {
		return candidate{}, false
	}
	c = candidate{terms: slices.Clone(template.terms), choices: template.choices}
	for i, t := range c.terms {
		c.terms[i] = t.Solved(func(unknown *term.Term) int64 {
			return min(max(found[unknowns[unknown]], unknown.Type.Lo), unknown.Type.Hi)
		})
	}
	return c, true
}

// likely returns when the unknowns have values of some likelihood.
func (s *Search) likely(c *lower.Circuit, among likelihood, template candidate, unknowns map[*term.Term]lower.Word) lower.Word {
	all := lower.True
	for _, w := range slices.Sorted(maps.Values(unknowns)) {
		switch among {
		case roundValues:
			isMask := slices.ContainsFunc(s.holes, func(h *hole) bool { return unknowns[template.terms[h.place]] == w && h.IsMask() })
			some := lower.False
			for _, value := range round(isMask, c.Gates[w].Hi) {
				some = c.Or(some, c.Equal(w, c.Constant(value)))
			}
			all = c.And(all, some)
		case digitValues:
			all = c.And(all, c.Within(w, 0, 15))
		case smallValues:
			all = c.And(all, c.Within(w, -300, 300))
		}
	}
	return all
}

// round returns the usual distances of a shift, or the usual masks up to the largest value of a type.
func round(isMask bool, largest int64) (values []int64) {
	if !isMask {
		return []int64{1, 2, 4, 7, 8, 15, 16, 24, 31, 32, 63}
	}
	for _, stripes := range []int64{0x5555555555555555, 0x3333333333333333, 0x0F0F0F0F0F0F0F0F, 0x00FF00FF00FF00FF, 0x0000FFFF0000FFFF} {
		values = append(values, stripes&largest, ^stripes&largest)
	}
	return append(values, 1, 0xF, 0xFF, 0xFFFF)
}

// polishConstants removes what is arbitrary in constants that were solved for: the stray bits of a mask, and the order of
// distances that can be exchanged.
func (s *Search) polishConstants() {
	isSolved := func(h *hole) bool { return h.Hole.Intended == nil && isIntConstant(s.bestTerm(h)) }
	for _, h := range s.holes {
		value := s.bestTerm(h).Value
		isRegular := value&(value+1) == 0 || slices.Contains(round(true, h.Hole.Type.Hi), value)
		if isSolved(h) && h.IsMask() && !isRegular && !h.Familiar(s.bestTerm(h)) {
			s.clearBits(h)
		}
	}
	isDistance := func(h *hole) bool {
		value := s.bestTerm(h).Value
		return isSolved(h) && !h.IsMask() && h.WorksOnBits() && value > 0 && value&(value-1) == 0
	}
	for i, a := range s.holes {
		for _, b := range s.holes[i+1:] {
			if first, second := s.bestTerm(a), s.bestTerm(b); isDistance(a) && isDistance(b) && first.Value < second.Value {
				s.attempt(s.best.with(a, second).with(b, first))
			}
		}
	}
}

func (s *Search) clearBits(h *hole) {
	for bit := int64(1); bit > 0; bit <<= 1 {
		if value := s.bestTerm(h).Value; value > 0 && value&bit != 0 {
			s.attempt(s.best.with(h, term.Constant(h.Hole.Type, value&^bit)))
		}
	}
}
