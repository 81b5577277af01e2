package rewrite

import (
	"slices"

	"darn/frontend"
)

// Fallbacks returns what may stand in where a guard withholds the old expression.
func (v *Vocabulary) Fallbacks() (list []Candidate) {
	if v.leaking != nil && v.decides() && !isTruth(v.Expr) {
		return nil // to compare a guess with 0 in the place of the secret lets in whoever guesses 0
	}
	for _, e := range v.Plain() {
		if !e.Same(v.Expr) {
			list = append(list, Candidate{Expr: e, Size: sizeOfPlain})
		}
	}
	if isTruth(v.Expr) || v.isSelectedFrom() || v.lent {
		return list
	}
	return append(list, slices.DeleteFunc(slices.Concat(v.Slips(), v.Wrappings()), func(c Candidate) bool {
		return c.Foreign && c.Expr.Op != frontend.OpVar || c.Expr.Op == frontend.OpLit && c.Size <= sizeOfPlain
	})...)
}

// Guard returns the candidate that keeps the old expression under a condition, and is another candidate otherwise.
func (v *Vocabulary) Guard(keep *frontend.Expr, otherwise Candidate) Candidate {
	e, other := v.Expr, otherwise.Expr
	guarded := Candidate{Size: otherwise.Size + keep.Size() + 1, Foreign: otherwise.Foreign}
	if v.Parent != nil && v.Parent.Expr.Op == frontend.OpNot { // it reads better around the negation
		guarded.Size++
	}
	switch {
	case !isTruth(e) || other.Op != frontend.OpLit:
		guarded.Size = max(otherwise.Size, sizeOfPlain) + keep.Size() + 2
		if keep.Op == frontend.OpNot || keep.Op == frontend.OpNe && keep.Args[1].Type.Kind == frontend.Enum {
			guarded.Expr = apply(frontend.OpCond, not(keep), other, e)
		} else {
			guarded.Expr = apply(frontend.OpCond, keep, e, other)
		}
	case other.Value == 0:
		guarded.Expr = v.join(frontend.OpAnd, keep)
	default:
		guarded.Expr = v.join(frontend.OpOr, not(keep))
	}
	return guarded
}

// Bare returns a guard on a condition without the old condition, which it may imply.
func (v *Vocabulary) Bare(keep *frontend.Expr, otherwise Candidate) (bare Candidate, ok bool) {
	if !isTruth(v.Expr) || otherwise.Expr.Op != frontend.OpLit {
		return bare, false
	} else if otherwise.Expr.Value != 0 {
		keep = not(keep)
	}
	return Candidate{Expr: keep, Size: otherwise.Size + keep.Size() - 1}, true
}

// Synthesized returns the size of an edit that an engine made.
func Synthesized(old, filling *frontend.Expr) int {
	return sizeOfNumber + max(filling.Size()-old.Size(), 1)
}

// join joins a condition to the old one. It comes first if the old one is a mere name or may need it to avoid a fault.
func (v *Vocabulary) join(op frontend.Op, condition *frontend.Expr) *frontend.Expr {
	e, selects := v.Expr, func(e *frontend.Expr) (found bool) {
		e.Walk(func(part *frontend.Expr) {
			found = found || part.Op == frontend.OpIndex || part.Op == frontend.OpDiv || part.Op == frontend.OpRem || part.Op == frontend.OpCall
		})
		return found
	}
	switch {
	case e.Op == frontend.OpLit:
		return condition
	case e.Op == frontend.OpVar && condition.Op == frontend.OpVar, selects(e) && !selects(condition):
		return apply(op, condition, e)
	}
	return apply(op, e, condition)
}
