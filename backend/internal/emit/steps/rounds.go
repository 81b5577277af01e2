package steps

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// countedLoops returns the most rounds of each loop in a function that a counter ends, as in `for (i = 0; i < n; i++)`
// or the same with while. The bound follows from the text and the types alone.
func countedLoops(f *frontend.Func, rounds map[*frontend.Stmt]uint64) {
	f.Body.Walk(func(block *frontend.Stmt) {
		for i, s := range block.Body {
			if s.Kind != frontend.Loop || s.Value == nil {
				continue
			}
			for _, test := range conjuncts(s.Value) {
				n, isCounted := roundsBy(test, s, block.Body[:i])
				if fewest, known := rounds[s]; isCounted && (!known || n < fewest) {
					rounds[s] = n
				}
			}
		}
	})
}

func conjuncts(x *frontend.Expr) []*frontend.Expr {
	if x.Op != frontend.OpAnd {
		return []*frontend.Expr{x}
	}
	return append(conjuncts(x.Args[0]), conjuncts(x.Args[1])...)
}

// roundsBy returns the most rounds that one test lets a loop make. before lists the statements that lead up to it.
func roundsBy(test *frontend.Expr, loop *frontend.Stmt, before []*frontend.Stmt) (rounds uint64, isCounted bool) {
	if test.Op == frontend.OpLit && test.Value == 0 {
		return 1, true
	}
	if !test.Op.Compares() || test.Args[0].Type.Kind != frontend.Int || !test.Args[0].Type.Scalar() {
		return 0, false
	}
	counter := test.Args[0].Var
	if counter == nil || counter.Shared() {
		return 0, false
	}
	stride := strideOf(counter, loop)
	if loop.Init != nil {
		before = append(slices.Clip(before), loop.Init.Body...)
	}
	start, limit, all := startOf(counter, before), rangeOf(test.Args[1]), counter.Type
	if all.Unsigned || test.Args[1].Type.Unsigned { // below 2^63, the sign makes no difference
		if start.Lo < 0 || limit.Lo < 0 {
			return 0, false
		}
		all.Lo = 0
	}
	// The counter passes the test up to last, and must not wrap round when it moves on from there.
	var first, last int64
	switch {
	case stride > 0 && test.Op == frontend.OpLt && limit.Hi > math.MinInt64:
		first, last = start.Lo, limit.Hi-1
	case stride > 0 && test.Op == frontend.OpLe:
		first, last = start.Lo, limit.Hi
	case stride < 0 && test.Op == frontend.OpGt && limit.Lo < math.MaxInt64:
		first, last = start.Hi, limit.Lo+1
	case stride < 0 && test.Op == frontend.OpGe:
		first, last = start.Hi, limit.Lo
	default:
		return 0, false
	}
	last = min(max(last, all.Lo), all.Hi)
	furthest := last
	if loop.BodyFirst && stride > 0 { // its first round is not tested
		furthest = max(last, start.Hi)
	} else if loop.BodyFirst {
		furthest = min(last, start.Lo)
	}
	if wraps := stride > 0 && furthest > all.Hi-stride || stride < 0 && furthest < all.Lo-stride; wraps && all.Wraps {
		return 0, false
	}
	if stride < 0 {
		first, last, stride = last, first, -stride
	}
	if first > last {
		return 1, true
	}
	return min(uint64(last-first)/uint64(stride), math.MaxUint64-1) + 1, true
}

// strideOf returns by how much each round of a loop moves a counter, or 0 if it is not the same in all of them.
func strideOf(counter *frontend.Var, loop *frontend.Stmt) int64 {
	var certain []*frontend.Stmt // to run in every round that another follows
	if loop.Post != nil {
		certain = slices.Clone(loop.Post.Body)
	}
	for _, s := range loop.Then.Body {
		if has(s, frontend.Continue) {
			break
		}
		certain = append(certain, s)
	}
	all := append(settersOf(counter, loop.Post), settersOf(counter, loop.Then)...)
	if len(all) != 1 || !slices.Contains(certain, all[0]) {
		return 0
	}
	op, by := all[0].Op, all[0].Value
	if op == frontend.OpLit && len(by.Args) == 2 && by.Args[0].Var == counter { // i = i + 1
		op, by = by.Op, by.Args[1]
	}
	switch {
	case by.Op != frontend.OpLit || by.Value <= 0 || by.Value > math.MaxInt32:
		return 0
	case op == frontend.OpAdd:
		return by.Value
	case op == frontend.OpSub:
		return -by.Value
	}
	return 0
}

// settersOf lists the statements in s that declare or assign a variable.
func settersOf(v *frontend.Var, s *frontend.Stmt) (setters []*frontend.Stmt) {
	s.Walk(func(inner *frontend.Stmt) {
		if inner.Var == v || inner.Kind == frontend.Assign && inner.Target.Root() == v {
			setters = append(setters, inner)
		}
	})
	return setters
}

// startOf returns the range of a counter after some statements.
func startOf(counter *frontend.Var, before []*frontend.Stmt) frontend.Type {
	all := counter.Type
	for _, s := range slices.Backward(before) {
		switch setters := settersOf(counter, s); {
		case len(setters) == 0:
			continue
		case setters[0] != s || s.Op != frontend.OpLit:
			return all
		case s.Value == nil:
			return rangeType(all.Zero(), all.Zero())
		}
		if start := rangeOf(s.Value); all.Lo <= start.Lo && start.Hi <= all.Hi {
			return start
		}
		return all
	}
	return all
}

func has(s *frontend.Stmt, kind frontend.StmtKind) (found bool) {
	s.Walk(func(inner *frontend.Stmt) { found = found || inner.Kind == kind })
	return found
}

func rangeType(lo, hi int64) frontend.Type { return frontend.Type{Kind: frontend.Int, Lo: lo, Hi: hi} }

// rangeOf returns a type that holds every value of an integer expression, and is narrower than the type in which
// arithmetic is done where that is plain to see.
func rangeOf(x *frontend.Expr) frontend.Type {
	switch {
	case x.Op == frontend.OpLit && (x.Value >= 0 || !x.Type.Unsigned):
		return rangeType(x.Value, x.Value)
	case x.Type != frontend.WideType:
		return x.Type
	}
	switch x.Op {
	case frontend.OpCond, frontend.OpMin, frontend.OpMax:
		last := len(x.Args) - 1
		return Hull(rangeOf(x.Args[last-1]), rangeOf(x.Args[last]))
	case frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpBitAnd:
		a, b := rangeOf(x.Args[0]), rangeOf(x.Args[1])
		return rangeType(lower.Range(x.Op, a.Lo, a.Hi, b.Lo, b.Hi))
	}
	return x.Type
}

// Hull returns a type that holds the values of two others of one shape. If one is unsigned, it holds the bits of the
// other's negative values.
func Hull(a, b frontend.Type) frontend.Type {
	switch {
	case a.Unsigned, !b.Unsigned && a.Lo <= b.Lo && b.Hi <= a.Hi:
		return a
	case b.Lo <= a.Lo && a.Hi <= b.Hi:
		return b
	}
	a.Lo, a.Hi, a.Wraps = min(a.Lo, b.Lo), max(a.Hi, b.Hi), false
	return a
}
