package rewrite

import (
	"slices"

	"darn/frontend"
)

// Wrappings returns the expression with something done to it: what a spec does to a secret that it declassifies, a bound, or
// another operand.
func (v *Vocabulary) Wrappings() []Candidate {
	c, e := v.candidates(), v.Expr
	if readsNothing(e) || v.lent {
		return nil
	}
	wrap := func(list ...*frontend.Expr) {
		for _, wrapped := range list {
			if wrapped != nil {
				c.add(sizeOfWrapping+max(wrapped.Size()-e.Size(), 1), wrapped)
			}
		}
	}
	for _, p := range v.words.patterns {
		done := v.do(p)
		if back := restored(done); back != nil { // which is nearer to what it was than the bare quotient
			c.add(sizeOfWrapping+done.Size()-e.Size(), back)
			c.add(sizeOfWrapping+back.Size()-e.Size(), done)
		}
		wrap(done)
	}
	if !isInteger(e) {
		return c.list
	}
	const mostOperands = 12
	operands := only(first(only(v.storage, isInteger), mostOperands), func(other *frontend.Expr) bool { return !other.Same(e) })
	ends := slices.Concat(v.limits(), v.numbers(), []*frontend.Expr{number(0), number(1)})
	if v.leaking != nil { // only a bound that the specs know of can make a secret public
		ends = only(v.bound(v.words.constants), isInteger)
	}
	for _, modulus := range v.bound(v.words.moduli) { // the program counts round that way elsewhere
		c.add(sizeOfWord, apply(frontend.OpRem, e, modulus))
	}
	for _, n := range v.lengths() {
		ends = append(ends, n, plus(n, -1))
		c.add(sizeOfNumber+1, apply(frontend.OpRem, e, n))
	}
	for _, other := range operands {
		if bounded := []*frontend.Expr{v.builtin(frontend.OpMin, e, other), v.builtin(frontend.OpMax, e, other)}; v.leaking == nil {
			wrap(bounded...)
		} else {
			c.addForeign(only(bounded, func(e *frontend.Expr) bool { return e != nil })...)
		}
	}
	for _, bound := range ends {
		// A bound at the end of the expression's own range would only make a constant of it.
		if bound.Op != frontend.OpLit || bound.Value > e.Type.Lo {
			wrap(v.builtin(frontend.OpMin, e, bound))
		}
		if bound.Op != frontend.OpLit || bound.Value < e.Type.Hi {
			wrap(v.builtin(frontend.OpMax, e, bound))
		}
	}
	for _, end := range v.limits() {
		size := sizeOfNumber + 1
		if v.Stmt == v.failing && v.Parent == nil && e.Op == frontend.OpAdd { // a counter that should go round
			size = sizeOfWord
		}
		if end.Value > 0 {
			c.add(size, apply(frontend.OpRem, e, v.named(end.Value+1)))
		}
	}
	if e.Type.Lo < 0 && !e.Type.Unsigned {
		wrap(v.builtin(frontend.OpAbs, e))
	}
	wrap(apply(frontend.OpNeg, e))
	for _, other := range operands {
		for _, op := range []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor} {
			c.addForeign(apply(op, e, other))
		}
	}
	return c.list
}

// builtin returns min, max or abs of some operands, or nil if a function of the program hides it.
func (v *Vocabulary) builtin(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	i := slices.IndexFunc(v.words.Funcs, func(f *frontend.Func) bool { return f.Name == op.String() })
	if i < 0 {
		return apply(op, args...)
	}
	f := v.words.Funcs[i]
	takes := func(param *frontend.Var, arg *frontend.Expr) bool { return param.Type.Mixes(arg.Type) }
	call := &frontend.Expr{Op: frontend.OpCall, Type: f.Result, Name: f.Name, Func: f, Args: args}
	if !slices.EqualFunc(f.Params, args, takes) || !(binder{Copy: &v.Copy}).allows(call) {
		return nil
	}
	return call
}

// do returns a pattern with the place's expression for its operand, or nil.
func (v *Vocabulary) do(p pattern) *frontend.Expr {
	if !p.operand.Type.Mixes(v.Expr.Type) || !Pure(v.Expr) && len(storageIn(p.whole)) > 1 {
		return nil
	}
	return binder{Copy: &v.Copy, given: func(part *frontend.Expr) *frontend.Expr {
		if isStorage(part) {
			return v.Expr
		}
		return nil
	}}.bind(p.whole)
}

// restored returns a quotient multiplied back, which is the least number that has it, or nil for any other expression.
func restored(e *frontend.Expr) *frontend.Expr {
	switch {
	case e == nil:
	case e.Op == frontend.OpDiv:
		return apply(frontend.OpMul, e, e.Args[1])
	case e.Op == frontend.OpShr:
		return apply(frontend.OpShl, e, e.Args[1])
	}
	return nil
}
