package engine

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/reciprocal"
	"darn/internal/timing"
)

// The engines find the values that a hole must take, and spell them with whatever is shortest. Where that is an index or a
// division that leaks, the same values can often be spelt without.

// longestChain is the length of the longest array whose element is spelt as a chain of conditionals.
const longestChain = 64

// respelt returns a solution with the same values in which some leaks are spelt otherwise, or nil if none of them can be.
// A choice of a ?{...} stays as it is written, and no filling comes to read more than its view.
func respelt(p *frontend.Program, s *backend.Solution, leaks []timing.Leak) *backend.Solution {
	out, changed := *s, false
	out.Fillings, out.Smallest = slices.Clone(s.Fillings), false
	for i, f := range s.Fillings {
		h, other := p.Holes[i], respell(f.Expr, leaks)
		if other != f.Expr && h.Choices == nil && h.Sees(other) {
			out.Fillings[i].Expr, changed = other, true
		}
	}
	if !changed {
		return nil
	}
	return &out
}

// respell returns e itself if nothing in it changes. The leaks are those of a text with e in it, so they are told by their spelling.
func respell(e *frontend.Expr, leaks []timing.Leak) *frontend.Expr {
	out := *e
	out.Args, out.At = nil, frontend.Span{}
	for _, arg := range e.Args {
		out.Args = append(out.Args, respell(arg, leaks))
	}
	var other *frontend.Expr
	switch isLeak := slices.ContainsFunc(leaks, func(l timing.Leak) bool { return l.Expr != nil && spelledAlike(l.Expr, e) }); {
	case isLeak && e.Op == frontend.OpIndex:
		other = chain(&out)
	case isLeak && (e.Op == frontend.OpDiv || e.Op == frontend.OpRem):
		other = byMultiplication(&out)
	}
	if other != nil {
		return other
	} else if slices.Equal(out.Args, e.Args) {
		return e
	}
	return &out
}

// spelledAlike is Expr.Same but for parentheses, of which a made-up expression has more.
func spelledAlike(a, b *frontend.Expr) bool {
	if len(a.Args) == 0 || len(b.Args) == 0 {
		return a.String() == b.String()
	}
	return a.Op == b.Op && a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, spelledAlike)
}

// chain spells an element as a choice among all that its index can select, or returns nil if those are too many.
func chain(element *frontend.Expr) *frontend.Expr {
	array, index := element.Args[0], element.Args[1]
	values := rangeOf(index)
	first, last := max(values.Lo, 0), min(values.Hi, int64(array.Type.Len-1))
	if first > last || last-first >= longestChain {
		return nil
	}
	parts := array.Parts()
	choice := parts[last]
	for i := last - 1; i >= first; i-- {
		isThis := &frontend.Expr{Op: frontend.OpEq, Type: frontend.BoolType, Args: []*frontend.Expr{index, number(i)}}
		choice = &frontend.Expr{Op: frontend.OpCond, Type: element.Type, Args: []*frontend.Expr{isThis, parts[i], choice}}
	}
	return choice
}

// byMultiplication spells a quotient or a remainder by a positive constant with a product and a shift. It returns nil if the
// dividend may be negative, or if the product would not fit.
func byMultiplication(division *frontend.Expr) *frontend.Expr {
	dividend, values := division.Args[0], rangeOf(division.Args[0])
	divisor, isConstant := timing.Constant(division.Args[1])
	if !isConstant || divisor <= 0 || values.Lo < 0 {
		return nil
	}
	operate := func(op frontend.Op, a, b *frontend.Expr) *frontend.Expr {
		return &frontend.Expr{Op: op, Type: division.Type, Args: []*frontend.Expr{a, b}}
	}
	by := reciprocal.Of(uint64(divisor), uint64(max(values.Hi, divisor)))
	if by.Form != reciprocal.Signed {
		return nil
	}
	quotient := operate(frontend.OpShr, operate(frontend.OpMul, dividend, number(int64(by.Factor))), number(int64(by.Shift)))
	if division.Op == frontend.OpDiv {
		return quotient
	}
	return operate(frontend.OpSub, dividend, operate(frontend.OpMul, quotient, number(divisor)))
}

func number(value int64) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: value}
}

// rangeOf bounds an integer by its form.
func rangeOf(e *frontend.Expr) interval.Range {
	switch {
	case e.Op == frontend.OpLit:
		return interval.Point(e.Value)
	case len(e.Args) == 2 && e.Op.String() != "" && e.Operation() == e.Op:
		return interval.Apply(e.Op.String(), rangeOf(e.Args[0]), rangeOf(e.Args[1]))
	case e.Root() != nil || e.Op == frontend.OpCall || e.Op == frontend.OpCast:
		return interval.Range{Lo: e.Type.Lo, Hi: e.Type.Hi}
	}
	return interval.Full
}
