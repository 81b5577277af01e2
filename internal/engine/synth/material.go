package synth

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/engine/synth/derive"
	"darn/internal/limit"
	"darn/internal/term"
)

// A material is what the candidates for a hole are first made of: the author's expressions, and what the specs
// compute, written over the hole's view.
type material struct {
	gathered bool
	// demanded are values that the hole may have to take, and values all that are known of its type.
	demanded, values []*term.Term
	conditions       []*term.Term
	// meant has the parts that a filling may use without being novel, and written the other integers that the author computes.
	meant, written  term.Set
	intendedColumns []int        // those that the intended expression reads, or the declarations behind it
	standIns        []*term.Term // what a policy has in the place of a hidden value
	// guards has the parts of each term that keeps the intended expression under a condition, by its hash.
	guards map[uint64]guard
	// derived is the term that package derive made for the hole, if any.
	derived *term.Term
	listed  []*term.Term // what shortlist returns
}

// maxConditions bounds those that are put around the intended expression.
const maxConditions = 96

// pose makes the problem for package derive, with the choices as they are.
func (s *Search) pose() {
	s.problem = &derive.Problem{
		Meter: s.meter, Code: s.code, Formulas: s.formulas(), Choices: slices.Clone(s.choices), Literals: s.literals,
		Holes: make([]*term.Vocabulary, len(s.byIndex)), Endless: s.checker != nil,
	}
	for _, h := range s.holes {
		s.problem.Holes[h.Hole.Index] = h.Vocabulary
		h.material = material{guards: map[uint64]guard{}}
	}
}

// gather gives each hole its material, unless it has that.
func (s *Search) gather() {
	if len(s.holes) == 0 || s.holes[0].gathered {
		return
	}
	lifted := make([]derive.Material, len(s.byIndex))
	_ = limit.Attempt(s.meter, func() { lifted = s.problem.Materials() }) // or else the sketch's own text must do
	for _, h := range s.holes {
		h.gather(lifted[h.Hole.Index], s.othersWork(h))
	}
}

// othersWork returns the text of the conditions that other holes are meant to test. If this hole tests them, it does
// their work.
func (s *Search) othersWork(h *hole) (texts []string) {
	for _, other := range s.holes {
		if other != h && other.Hole.Type.Kind == frontend.Bool {
			for _, c := range bothWays(term.Distinct([]*term.Term{other.Intended}, other.Unfolded)) {
				texts = append(texts, other.Filling(c).String())
			}
		}
	}
	return texts
}

func (h *hole) gather(lifted derive.Material, othersWork []string) {
	var conditions, values []*term.Term
	for _, seed := range h.Seeds {
		if seed.Type.Kind == frontend.Bool {
			conditions = append(conditions, seed)
		} else {
			values = append(values, seed)
		}
	}
	// What must hold after an assignment is the likeliest guard for it.
	const mostUpdates, largestCondition = 8, 5
	stated, updates := conditions, h.Updates()
	for _, u := range updates[:min(len(updates), mostUpdates)] {
		values, conditions = append(values, u.Value), append(conditions, h.Fits(u)...)
		for _, c := range stated {
			if c.Size <= largestCondition {
				conditions = append(conditions, u.After(c))
			}
		}
	}
	values = slices.DeleteFunc(term.Distinct(values, lifted.Values), h.Incidental)
	h.written.Add(values...)
	h.demanded = h.ofItsType(term.Distinct(lifted.Demanded, h.rounded(values)))
	h.values = h.ofItsType(term.Distinct(h.demanded, []*term.Term{h.derived}, values))
	if h.derived != nil {
		h.derived.Walk(func(part *term.Term) {
			if part.Op.Compares() {
				conditions = append(conditions, part)
			}
		})
	}
	h.conditions = slices.DeleteFunc(term.Distinct(h.Flags(), conditions, lifted.Conditions), h.Incidental)
	term.SortBySize(h.conditions)
	h.conditions = term.Distinct(h.conditions[:min(len(h.conditions), maxConditions)], slices.DeleteFunc(lifted.Selectors, h.Incidental))

	// A constant that nobody wrote comes from unrolling a loop, and holds for just that round.
	for _, c := range h.conditions {
		isOwn := othersWork == nil || !slices.Contains(othersWork, h.Filling(c).String())
		if isOwn && h.allFamiliar(c) {
			h.meant.Add(c, term.Not(c))
		}
	}
	h.meant.Add(h.demanded...)
	h.standIns = h.ofItsType(h.StandIns())
	h.meant.Add(h.standIns...)
	for _, e := range term.Distinct([]*term.Term{h.Intended}, h.Unfolded) {
		e.Walk(func(part *term.Term) {
			h.meant.Add(part)
			if part.Op == frontend.OpVar && !slices.Contains(h.intendedColumns, part.Column) {
				h.intendedColumns = append(h.intendedColumns, part.Column)
			}
		})
	}
	h.gathered = true
}

func (h *hole) ofItsType(terms []*term.Term) []*term.Term {
	return slices.DeleteFunc(terms, func(t *term.Term) bool { return !t.Type.Mixes(h.Hole.Type) || h.strayConstant(t) })
}

func (h *hole) allFamiliar(t *term.Term) bool {
	familiar := true
	t.Walk(func(part *term.Term) {
		familiar = familiar && (part.Op != frontend.OpLit || h.Familiar(part) || endsAType(part.Value))
	})
	return familiar
}

func endsAType(v int64) bool {
	return slices.Contains([]int64{math.MinInt16, math.MinInt32, math.MaxUint8, math.MaxInt16, math.MaxUint16, math.MaxInt32, math.MaxUint32}, v)
}

// rounded returns x / c * c for each x / c among some values, and the like for shifts. A hole that is a constant gets
// the mask that does the same.
func (h *hole) rounded(values []*term.Term) (list []*term.Term) {
	if h.Hole.Type.Kind != frontend.Int {
		return nil
	}
	for _, v := range values {
		switch {
		case len(v.Args) != 2 || v.Args[1].Op != frontend.OpLit:
		case v.Op == frontend.OpDiv:
			list = append(list, term.Apply(frontend.OpMul, v, v.Args[1]))
		case v.Op == frontend.OpShr:
			list = append(list, term.Apply(frontend.OpShl, v, v.Args[1]))
		}
	}
	return list
}

// defaults returns the constants that a hole is likeliest to fall back on.
func (h *hole) defaults() []*term.Term {
	t := h.Hole.Type
	if t.Kind != frontend.Int {
		return h.ofItsType(slices.Clone(h.Constants))
	}
	const mostConstants = 8
	list := []*term.Term{h.zero()}
	if t != frontend.WideType {
		list = append(list, h.Literal(t, t.Hi))
	}
	list = h.ofItsType(term.Distinct(list, h.Constants))
	return list[:min(len(list), mostConstants)]
}
