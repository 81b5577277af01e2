package synth

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
)

// templateRounds is the rounds of solving and proving that a template gets.
const templateRounds = 24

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
	if !s.solves() {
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
