package lower

import (
	"slices"

	"darn/frontend"
)

// An Input is a place at which the environment decides: the entry's parameters, a call of an undeclared
// function, or a `*`.
type Input struct {
	At    frontend.Span
	Where *frontend.Expr
	Parts []InputPart

	cells []cell
}

// An InputPart is one variable's share of an Input.
type InputPart struct {
	Name     string // the parameter or input function; "" for `*`
	Variable string // what it is stored in; "" for a condition
	Type     frontend.Type
	// Lo and Hi are the type's bounds, narrowed by plain comparisons in the where condition.
	Lo, Hi int64
}

// A cell is one slot that an input sets.
type cell struct {
	slot   slot
	lo, hi int64
	used   bool
}

// pick returns the value in the cell's range that is nearest to v.
func (c cell) pick(v int64) int64 { return min(max(v, c.lo), c.hi) }

func (in *Input) add(part InputPart, first slot, v *frontend.Var) {
	part.Lo, part.Hi = Narrow(part.Type, v, in.Where)
	in.Parts = append(in.Parts, part)
	for i := range part.Type.Width() {
		in.cells = append(in.cells, cell{slot: first + slot(i), lo: part.Lo, hi: part.Hi})
	}
}

// Narrow returns a range, never empty, outside which a value of type t for the variable v makes the
// condition where false without a fault. Either may be nil.
func Narrow(t frontend.Type, v *frontend.Var, where *frontend.Expr) (lo, hi int64) {
	lo, hi = t.Lo, t.Hi
	var scan func(e *frontend.Expr) bool
	scan = func(e *frontend.Expr) bool {
		if e.Op == frontend.OpAnd {
			return scan(e.Args[0]) && scan(e.Args[1])
		}
		if e.Op.Compares() && t.Kind == frontend.Int {
			// below, at and above say for which values of v, relative to the literal, e holds.
			a, b, sign := e.Args[0], e.Args[1], int64(1)
			if b.Var == v {
				a, b, sign = b, a, -1
			}
			if a.Var == v && b.Op == frontend.OpLit && t.Lo-1 <= b.Value && b.Value <= t.Hi+1 {
				below, _ := e.Op.Apply(-sign, 0)
				at, _ := e.Op.Apply(0, 0)
				above, _ := e.Op.Apply(sign, 0)
				if below == 0 {
					lo = max(lo, b.Value+1-at)
				}
				if above == 0 {
					hi = min(hi, b.Value-1+at)
				}
			}
		}
		return !MayFault(e)
	}
	if v != nil && where != nil {
		scan(where)
	}
	if lo > hi {
		return t.Lo, t.Lo
	}
	return lo, hi
}

// size returns how many values of the input need to be tried.
func (in *Input) size() float64 {
	size := 1.0
	for _, c := range in.cells {
		if c.used {
			size *= float64(c.hi-c.lo) + 1
		}
	}
	return size
}

// unrank sets the input's slots to its value number rank. The last cell changes fastest.
func (in *Input) unrank(rank uint64, memory []int64) {
	for _, c := range slices.Backward(in.cells) {
		memory[c.slot] = c.pick(0)
		if c.used {
			n := uint64(c.hi-c.lo) + 1
			memory[c.slot], rank = c.lo+int64(rank%n), rank/n
		}
	}
}
