package synth

import (
	"darn/frontend"
	"darn/internal/term"
)

// written returns candidates that are put together from what the author wrote: a value rounded as a spec
// rounds it, and the intended expression under a condition from the sketch. What they gain is meant, even
// if it is one situation in billions, as when two identifiers are equal.
func (h *hole) written() []*term.Term {
	if e := h.Intended; h.assembled == nil && e != nil {
		h.assembled = h.rounded()
		for _, seed := range h.Seeds {
			if seed.Type.Kind == frontend.Bool && e.Type.Kind == frontend.Bool {
				h.assembled = append(h.assembled, term.Chain(frontend.OpAnd, seed, e), term.Chain(frontend.OpOr, seed, e))
			} else if seed.Type.Kind == frontend.Bool && e.Type.Kind == frontend.Int {
				h.assembled = append(h.assembled, term.Choose(seed, e, term.Constant(h.Hole.Type, h.Hole.Type.Zero())))
			}
		}
		term.SortBySize(h.assembled)
	}
	return h.assembled
}

// rounded returns x / c * c for each x / c in the sketch, and the like for shifts.
func (h *hole) rounded() (list []*term.Term) {
	for _, seed := range h.Seeds {
		undo, coarse := map[frontend.Op]frontend.Op{frontend.OpDiv: frontend.OpMul, frontend.OpShr: frontend.OpShl}[seed.Op]
		if coarse && seed.Args[1].Op == frontend.OpLit && h.Hole.Intended != nil && h.Hole.Type.Kind == frontend.Int {
			list = append(list, term.Apply(undo, seed, seed.Args[1]))
		}
	}
	return list
}
