package synth

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// The rounds of solving and proving that a template gets. Those of constants alone are few, so they get more.
const (
	constantRounds = 100
	templateRounds = 24
)

// constantBounds are tried in turn on the unknowns, since small constants read better and are found sooner.
var constantBounds = []interval.Range{{Lo: 0, Hi: 15}, {Lo: -300, Hi: 300}, interval.Full}

// shiftType returns the distances by which a variable of some type can be shifted.
func shiftType(t frontend.Type) frontend.Type {
	if term.Has64Bits(t) {
		return frontend.Type{Kind: frontend.Int, Hi: 63}
	}
	return frontend.Type{Kind: frontend.Int, Hi: 31}
}

// solveTemplates tries terms with constants that are solved for. Holes that can only be constants are
// always solved for along with them.
func (s *Search) solveTemplates(templates func(*hole) []*term.Term, goOn func() bool) {
	if s.checker != nil {
		return
	}
	base, _ := s.withUnknowns((*hole).isConstant)
	for _, h := range s.holes {
		list := templates(h)
		h.SortByWeight(list)
		for _, t := range list {
			if goOn() {
				s.solve(base.with(h, t), templateRounds, templateConflicts)
			}
		}
	}
}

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
	if template, some := s.withUnknowns(in); some && s.checker == nil && !s.found() {
		s.solve(template, constantRounds, conflicts)
	}
}

// numbers returns the integers that templates are built around.
func (h *hole) numbers() (numbers []*term.Term) {
	const most = 8 // each makes several templates, and each of those asks SAT
	for _, t := range slices.Concat([]*term.Term{h.Intended}, h.Columns) {
		isNumber := t != nil && t.Type.Kind == frontend.Int
		if isNumber && !slices.Contains(numbers, t) && len(numbers) < most {
			numbers = append(numbers, t)
		}
	}
	return numbers
}

// thresholds returns comparisons of each number with an unknown.
func thresholds(numbers []*term.Term) (conditions []*term.Term) {
	for _, x := range numbers {
		for _, op := range []frontend.Op{frontend.OpLt, frontend.OpGt, frontend.OpEq, frontend.OpNe} {
			conditions = append(conditions, term.Apply(op, x, term.Unknown(x.Type)))
		}
	}
	return conditions
}

// smallTemplates returns the intended expression with an unknown for one constant, and single operations on a
// number and an unknown.
func (h *hole) smallTemplates() (list []*term.Term) {
	if h.Intended != nil {
		h.Intended.Rewrites(func(part *term.Term, replace func(*term.Term) *term.Term) bool {
			if isIntConstant(part) {
				list = append(list, replace(term.Unknown(h.constantType(part))))
			}
			return true
		})
	}
	switch h.Hole.Type.Kind {
	case frontend.Bool:
		list = append(list, thresholds(h.numbers())...)
	case frontend.Int:
		for _, x := range h.numbers() {
			k := term.Unknown(h.Hole.Type)
			for _, op := range []frontend.Op{frontend.OpBitAnd, frontend.OpAdd, frontend.OpXor, frontend.OpBitOr, frontend.OpMul} {
				list = append(list, term.Apply(op, x, k))
			}
			list = append(list, term.Apply(frontend.OpSub, k, x), term.Apply(frontend.OpShr, x, term.Unknown(shiftType(x.Type))))
		}
	}
	return list
}

// constantType returns the type of an unknown that takes the place of a constant. It has 64 bits if the hole or its view has.
func (h *hole) constantType(constant *term.Term) frontend.Type {
	if h.meets64Bits() && !constant.Type.Unsigned {
		return frontend.Int64Type
	}
	return constant.Type
}

func (h *hole) meets64Bits() bool {
	return term.Has64Bits(h.Hole.Type) || slices.ContainsFunc(h.Columns, func(column *term.Term) bool { return term.Has64Bits(column.Type) })
}

// largeTemplates returns terms with two unknowns, and the intended expression under a threshold.
func (h *hole) largeTemplates() []*term.Term {
	switch h.Hole.Type.Kind {
	case frontend.String:
		return nil
	case frontend.Bool:
		return h.largeConditions()
	}
	return h.largeValues()
}

func (h *hole) largeConditions() (list []*term.Term) {
	numbers := h.numbers()
	for _, x := range numbers {
		withUnknown := func(op frontend.Op, left *term.Term) *term.Term { return term.Apply(op, left, term.Unknown(x.Type)) }
		masked := withUnknown(frontend.OpEq, withUnknown(frontend.OpBitAnd, x))
		between := term.Apply(frontend.OpAnd, withUnknown(frontend.OpGe, x), withUnknown(frontend.OpLe, x))
		list = append(list, masked, between)
	}
	if e := h.Intended; e != nil {
		for _, c := range thresholds(numbers) {
			list = append(list, term.Chain(frontend.OpAnd, c, e), term.Chain(frontend.OpOr, c, e))
		}
	}
	return list
}

func (h *hole) largeValues() (list []*term.Term) {
	numbers := h.numbers()
	withUnknown := func(op frontend.Op, left *term.Term) *term.Term {
		return term.Apply(op, left, term.Unknown(h.Hole.Type))
	}
	if h.Hole.Type.Kind == frontend.Int {
		for _, x := range numbers {
			linear := withUnknown(frontend.OpAdd, withUnknown(frontend.OpMul, x))
			masked := withUnknown(frontend.OpBitOr, withUnknown(frontend.OpBitAnd, x))
			list = append(list, linear, masked)
		}
	}
	for _, c := range thresholds(numbers) {
		for _, x := range slices.Concat([]*term.Term{h.Intended}, numbers) {
			// An intended expression is the only other branch, if there is one.
			wanted := h.Intended == nil || x == h.Intended
			if x != nil && wanted && x.Type.Mixes(h.Hole.Type) {
				list = append(list, term.Choose(c, term.Unknown(h.Hole.Type), x))
			}
		}
	}
	return list
}

// solve looks for values for the unknowns of a template with which it is valid, and makes that the best candidate.
func (s *Search) solve(template candidate, rounds, conflicts int) {
	for range rounds {
		s.tried++
		c, ok := s.solveOnTests(template, conflicts)
		if !ok {
			return
		}
		if s.failsATest(c) {
			return // the circuit gave a run the benefit of the doubt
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

// solveOnTests gives the unknowns of a template values with which the tests pass in a circuit.
func (s *Search) solveOnTests(template candidate, conflicts int) (c candidate, ok bool) {
	circuit, unknowns := s.code.NewCircuit(s.meter), map[*term.Term]lower.Word{}
	goal, _ := s.passing(circuit, s.tests, s.symbolic(circuit, template, unknowns))
	var found lower.Assignment
	for _, bound := range constantBounds {
		small := goal
		for _, w := range slices.Sorted(maps.Values(unknowns)) {
			small = circuit.And(small, circuit.Within(w, bound.Lo, bound.Hi))
		}
		found, _ = repair.Satisfy(s.meter, circuit, small, conflicts)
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
