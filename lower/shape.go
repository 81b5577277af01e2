package lower

import (
	"math/bits"

	"darn/frontend"
)

// A shape says which traces an expression of a spec reads, and whether it has a temporal operator.
type shape struct {
	traces   uint64
	temporal bool
	faults   bool
	set      bool
}

// local reports whether the expression is a value on one trace, and on which.
func (s shape) local() (trace int, ok bool) {
	return bits.TrailingZeros64(s.traces), !s.temporal && !s.set && bits.OnesCount64(s.traces) == 1
}

// A splitter takes the body of a spec apart into temporal logic over atoms, and atoms into terms that
// each lie on one trace. Sketches and models share it, and differ in how they evaluate the pieces.
type splitter struct {
	shapes map[*frontend.Expr]shape
	// columns returns the columns that hold the value of a term. If the term may fault, the last is its flag.
	columns func(term *frontend.Expr, equated bool) (first, n int)
	// mixed makes an atom of an expression, given its parts that lie on one trace and their reads.
	mixed func(e *frontend.Expr, parts []*frontend.Expr, reads []Read) *LTL
	// risky reports whether an expression may fault although its arguments do not.
	risky func(e *frontend.Expr) bool
}

func (s *splitter) shape(e *frontend.Expr) shape {
	sh, known := s.shapes[e]
	if known {
		return sh
	}
	sh = shape{temporal: e.Op.Temporal(), faults: s.risky(e), set: e.Set}
	if e.Trace > 0 {
		sh.traces = 1 << (e.Trace - 1)
	}
	for _, arg := range e.Args {
		part := s.shape(arg)
		sh = shape{sh.traces | part.traces, sh.temporal || part.temporal, sh.faults || part.faults, e.Set}
	}
	s.shapes[e] = sh
	return sh
}

func (s *splitter) reads(e *frontend.Expr, equated bool) []Read {
	trace, _ := s.shape(e).local()
	first, n := s.columns(e, equated)
	reads := make([]Read, n)
	for i := range reads {
		reads[i] = Read{trace, first + i}
	}
	return reads
}

// body splits a whole body. It keeps an outer implication in sight, for Formula.Premise.
func (s *splitter) body(e *frontend.Expr) *LTL {
	switch e.Op {
	case frontend.OpGlobally:
		return connect(e.Op, s.body(e.Args[0]))
	case frontend.OpImplies:
		return connect(e.Op, s.split(e.Args[0]), s.split(e.Args[1]))
	}
	return s.split(e)
}

func (s *splitter) split(e *frontend.Expr) *LTL {
	sh := s.shape(e)
	_, local := sh.local()
	if local && !sh.faults {
		return atom(s.reads(e, false)...)
	}
	parts := func(op frontend.Op) *LTL {
		f := connect(op)
		for _, arg := range e.Args {
			if part := s.split(arg); part.Op == op && (op == frontend.OpAnd || op == frontend.OpOr) && f.Args == nil {
				f.Args = part.Args
			} else {
				f.Args = append(f.Args, part)
			}
		}
		return f
	}
	// Operators on bools that are not logical evaluate both sides, so they differ where one faults.
	logical := len(e.Args) > 0 && e.Args[len(e.Args)-1].Type == frontend.BoolType && e.Op < frontend.OpSet && (sh.temporal || !sh.faults)
	switch op := e.Op; {
	case op == frontend.OpLit:
		return constant(e.Value != 0)
	case op == frontend.OpNe, op == frontend.OpXor:
		equal := *e
		equal.Op = frontend.OpEq
		return connect(frontend.OpNot, s.split(&equal))
	case (op == frontend.OpEq || op == frontend.OpIff && !sh.faults) && s.across(e.Args[0], e.Args[1]):
		return s.equated(e.Args[0], e.Args[1])
	case op == frontend.OpNot || op >= frontend.OpAnd && op <= frontend.OpRelease:
		return parts(op)
	case logical && op == frontend.OpEq:
		return parts(frontend.OpIff)
	case logical && op == frontend.OpBitAnd:
		return parts(frontend.OpAnd)
	case logical && op == frontend.OpBitOr:
		return parts(frontend.OpOr)
	case logical && op == frontend.OpCond:
		p := parts(op).Args
		return connect(frontend.OpOr, connect(frontend.OpAnd, p[0], p[1]), connect(frontend.OpAnd, connect(frontend.OpNot, p[0]), p[2]))
	case local:
		return atom(s.reads(e, false)[0]) // where it faults, its value is false
	}
	var pieces []*frontend.Expr
	var reads []Read
	var collect func(e *frontend.Expr)
	collect = func(e *frontend.Expr) {
		if _, ok := s.shape(e).local(); ok {
			pieces, reads = append(pieces, e), append(reads, s.reads(e, true)...)
			return
		}
		for _, arg := range e.Args {
			collect(arg)
		}
	}
	collect(e)
	f := s.mixed(e, pieces, reads)
	if len(reads) == 0 {
		return constant(f.Test(nil))
	}
	return f
}

// equated returns the atoms that say that values on two traces are equal. A term that faults equals nothing but
// itself where it faults too.
func (s *splitter) equated(a, b *frontend.Expr) *LTL {
	right, left := s.reads(b, true), s.reads(a, true)
	all := connect(frontend.OpAnd)
	if faults := s.shape(a).faults || s.shape(b).faults; faults && !a.Same(b) {
		defined := func(term *frontend.Expr, reads []Read) (values []Read) {
			if !s.shape(term).faults {
				return reads
			}
			flag := len(reads) - 1
			all.Args = append(all.Args, atom(reads[flag]))
			return reads[:flag]
		}
		left, right = defined(a, left), defined(b, right)
	}
	for i := range left {
		all.Args = append(all.Args, atom(left[i], right[i]))
	}
	return all
}

// across reports whether a and b are values on one trace each, and not the same one.
func (s *splitter) across(a, b *frontend.Expr) bool {
	x, localA := s.shape(a).local()
	y, localB := s.shape(b).local()
	return localA && localB && x != y
}
