package equivalence

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// bounds is what is supposed of the cells of a variable at the head of a loop that is not unrolled. They start as the ranges on entry,
// and grow until a round keeps them. Only a reciprocal needs them, so a program that does not divide has none.
type bounds struct {
	cells []interval.Range
	moves int
}

// A bound that has to move goes where it must at first, then to the next literal, and in the end to that of its type.
const (
	exactMoves   = 2
	literalMoves = 12
)

// assume gives a variable any value within its bounds, and returns that.
func (r *run) assume(at knot, v changed, entry []word) (cells []word) {
	if !r.hasBounds {
		return r.forget(v)
	}
	known := r.bounds[at]
	if known == nil || len(known.cells) != len(entry) {
		known = &bounds{}
		r.bounds[at] = known
	}
	for i, w := range entry {
		values := r.rangeUnder(w, r.guard)
		if i == len(known.cells) {
			known.cells = append(known.cells, values)
		}
		known.cells[i] = known.cells[i].Join(values)
		cells = append(cells, r.input(known.cells[i]))
	}
	r.write(v.place(), cells)
	return cells
}

// keeps reports whether a variable is within its bounds after a round, and widens them if not.
func (r *run) keeps(at knot, v changed, end []word) bool {
	if !r.hasBounds || r.guard == never {
		return true
	}
	known, holds := r.bounds[at], true
	for i, leaf := range v.typ.Leaves() {
		old := known.cells[i]
		// In a run with no fault, a variable lies within its type.
		needed := old.Join(meet(valuesOf(leaf), r.rangeUnder(end[i], r.guard)))
		if needed != old {
			known.cells[i], holds = r.widen(old, needed, valuesOf(leaf), known.moves), false
		}
	}
	if !holds {
		known.moves++
	}
	return holds
}

func (r *run) widen(old, needed, most interval.Range, moves int) interval.Range {
	if moves < exactMoves {
		return needed
	}
	stops := []int64{most.Lo, most.Hi}
	r.program.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && moves < literalMoves && most.Lo < e.Value && e.Value <= most.Hi {
			stops = append(stops, e.Value-1, e.Value)
		}
	})
	slices.Sort(stops)
	if i, found := slices.BinarySearch(stops, needed.Lo); needed.Lo < old.Lo && !found {
		needed.Lo = stops[i-1]
	}
	if i, _ := slices.BinarySearch(stops, needed.Hi); needed.Hi > old.Hi {
		needed.Hi = stops[i]
	}
	return needed
}

func divides(p *frontend.Program) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || isDivision(s.Op) })
	}
	p.WalkExprs(func(e *frontend.Expr) { found = found || isDivision(e.Op) })
	return found
}
