package frontend

import "slices"

// An operator on sets gives the set of its results on every pair of values, as in AutoHyper. That holds for
// `=` too: where y is 1, `y = {1, 2}` is {TRUE, FALSE}. An assignment can take such a set, and a condition
// cannot.

// single requires that a condition has one value.
func single(e *Expr) *Expr {
	if !e.Set {
		return e
	}
	advice := ""
	e.Walk(func(part *Expr) {
		if part.Set && (part.Op == OpEq || part.Op == OpNe) {
			advice = "; to test for a member, write `in`"
		}
	})
	fail(e.At, "`%s` is a set of values, and a condition needs one%s", brief(e.At), advice)
	return nil
}

// A constraintReader reads INIT, TRANS and INVAR. There, `next(y) = {1, 2}` can be true just where
// `next(y) in {1, 2}` is, so the two readings of `=` agree as long as nothing negates it.
type constraintReader struct {
	model   *Model
	defines map[int64]int64 // for a DEFINE that is a set, the one that says it can be true
}

// possible returns the condition that a Boolean, which may be a set, can be true.
func (r *constraintReader) possible(e *Expr) *Expr {
	if !e.Set {
		return e
	}
	out := *e
	out.Set, out.Args = false, slices.Clone(e.Args)
	switch {
	case e.Op == OpEq && !e.Args[0].Set:
		out.Op = OpIn
	case e.Op == OpCall:
		out.Value = r.define(e.Value)
	case e.Op == OpAnd, e.Op == OpOr, e.Op == OpCase, e.Op == OpNext, e.Op == OpImplies && !e.Args[0].Set:
		for i, arg := range e.Args {
			out.Args[i] = r.possible(arg)
		}
	default:
		return single(e)
	}
	return &out
}

func (r *constraintReader) define(index int64) int64 {
	if _, done := r.defines[index]; !done {
		m := r.model
		body := r.possible(m.Defines[index])
		r.defines[index] = int64(len(m.Defines))
		m.Defines = append(m.Defines, body)
	}
	return r.defines[index]
}
