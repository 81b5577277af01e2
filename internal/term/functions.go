package term

import (
	"slices"

	"darn/frontend"
)

// The built-in functions min, max and abs, and the order of an enum's members, read well only where they are meant.
// So a bank uses them sparingly unless the sketch does, and Tidy puts them in where a conditional spells one out.

var extremes = []frontend.Op{frontend.OpMin, frontend.OpMax}

// gatherUses notes which built-in functions a filling can call, and which of them, and which orders, the sketch uses.
func (v *Vocabulary) gatherUses() {
	p := v.code.Program
	for _, op := range []frontend.Op{frontend.OpMin, frontend.OpMax, frontend.OpAbs} {
		hides := func(f *frontend.Func) bool { return f.Name == op.String() }
		isNamed := func(record *frontend.StructDecl) bool { return record.Name == op.String() }
		if !slices.ContainsFunc(p.Funcs, hides) && !slices.ContainsFunc(p.Structs, isNamed) {
			v.functions = append(v.functions, op)
		}
	}
	note := func(e *frontend.Expr) {
		isExtreme := slices.Contains(extremes, e.Op)
		v.usesExtremes = v.usesExtremes || isExtreme
		if (isExtreme || slices.Contains(orderings, e.Op)) && e.Args[0].Type.Kind == frontend.Enum {
			v.ordered = append(v.ordered, e.Args[0].Type.Enum)
		}
	}
	p.WalkExprs(note)
	for _, spec := range p.Specs {
		spec.Body.Walk(note)
	}
}

// callable returns those of some built-in functions that no function of the sketch hides.
func (v *Vocabulary) callable(ops ...frontend.Op) []frontend.Op {
	return slices.DeleteFunc(slices.Clone(ops), func(op frontend.Op) bool { return !slices.Contains(v.functions, op) })
}

// Extreme returns the min or the max of two integers, as a conditional if the sketch hides that function.
func (v *Vocabulary) Extreme(op frontend.Op, a, b *Term) *Term {
	if slices.Contains(v.functions, op) {
		return Apply(op, a, b)
	} else if op == frontend.OpMin {
		return Choose(Apply(frontend.OpLt, a, b), a, b)
	}
	return Choose(Apply(frontend.OpGt, a, b), a, b)
}

// Abs returns the absolute value of an integer, as a conditional if the sketch hides that function.
func (v *Vocabulary) Abs(t *Term) *Term {
	switch {
	case slices.Contains(v.functions, frontend.OpAbs):
		return Apply(frontend.OpAbs, t)
	case t.Op == frontend.OpSub:
		a, b := t.Args[0], t.Args[1]
		return Choose(Apply(frontend.OpLt, a, b), Apply(frontend.OpSub, b, a), t)
	}
	return Choose(Apply(frontend.OpLt, t, Constant(frontend.WideType, 0)), Apply(frontend.OpNeg, t), t)
}

// orders reports whether t is an enum whose members the sketch puts in order.
func (v *Vocabulary) orders(t frontend.Type) bool { return slices.Contains(v.ordered, t.Enum) }

// asFunction returns a conditional as the call of min, max or abs that it spells out, if it does.
func (v *Vocabulary) asFunction(t *Term) *Term {
	for _, b := range t.branches() {
		if !slices.Contains(orderings, b.when.Op) || t.Type.Kind != frontend.Int {
			continue
		}
		less, greater := b.when.Args[0], b.when.Args[1]
		if b.when.Op == frontend.OpGt || b.when.Op == frontend.OpGe {
			less, greater = greater, less
		}
		var call *Term
		switch {
		case v.same(b.taken, less) && v.same(b.other, greater):
			call = Apply(frontend.OpMin, b.when.Args...)
		case v.same(b.taken, greater) && v.same(b.other, less):
			call = Apply(frontend.OpMax, b.when.Args...)
		case greater.is(0) && !t.Type.Unsigned && v.same(b.other, less) && v.same(b.taken, Apply(frontend.OpNeg, less)):
			call = Apply(frontend.OpAbs, less)
		}
		if call != nil && slices.Contains(v.functions, call.Op) {
			return call
		}
	}
	return t
}

// same reports whether two terms are written alike.
func (v *Vocabulary) same(a, b *Term) bool { return a == b || a.Expr(v.code).Same(b.Expr(v.code)) }
