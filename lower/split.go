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
		sh.traces |= part.traces
		sh.temporal = sh.temporal || part.temporal
		sh.faults = sh.faults || part.faults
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
		return &LTL{Op: e.Op, Args: []*LTL{s.body(e.Args[0])}, source: e}
	case frontend.OpImplies:
		return connect(e.Op, s.split(e.Args[0]), s.split(e.Args[1]))
	}
	return s.split(e)
}

// split keeps whole the largest parts that lie on one trace and cannot fault, and takes the logic above them apart.
func (s *splitter) split(e *frontend.Expr) *LTL {
	sh := s.shape(e)
	_, local := sh.local()
	if local && !sh.faults {
		return atom(s.reads(e, false)...)
	}
	// Operators on bools that are not logical evaluate both sides, so they differ where one faults.
	onBools := len(e.Args) > 0 && e.Args[len(e.Args)-1].Type == frontend.BoolType
	logical := onBools && (sh.temporal || !sh.faults)
	equates := e.Op == frontend.OpEq || e.Op == frontend.OpIff && !sh.faults
	switch op := e.Op; {
	case op == frontend.OpLit:
		return constant(e.Value != 0)
	case op == frontend.OpNe, op == frontend.OpXor:
		equal := *e
		equal.Op = frontend.OpEq
		return connect(frontend.OpNot, s.split(&equal))
	case equates && s.across(e.Args[0], e.Args[1]):
		return s.equated(e.Args[0], e.Args[1])
	case isConnective(op):
		return s.splitArgs(e, op)
	case logical && op == frontend.OpEq:
		return s.splitArgs(e, frontend.OpIff)
	case logical && op == frontend.OpBitAnd:
		return s.splitArgs(e, frontend.OpAnd)
	case logical && op == frontend.OpBitOr:
		return s.splitArgs(e, frontend.OpOr)
	case logical && op == frontend.OpCond:
		condition, then, otherwise := s.split(e.Args[0]), s.split(e.Args[1]), s.split(e.Args[2])
		return connect(frontend.OpOr,
			connect(frontend.OpAnd, condition, then),
			connect(frontend.OpAnd, connect(frontend.OpNot, condition), otherwise))
	case local:
		return atom(s.reads(e, false)[0]) // where it faults, its value is false
	}
	return s.mixedAtom(e)
}

// isConnective reports whether op is one that an LTL can have.
func isConnective(op frontend.Op) bool {
	switch op {
	case frontend.OpNot, frontend.OpAnd, frontend.OpOr, frontend.OpImplies, frontend.OpIff:
		return true
	}
	return op.Temporal()
}

// splitArgs connects the arguments of e with op. A chain of && or || that leans left becomes one list.
func (s *splitter) splitArgs(e *frontend.Expr, op frontend.Op) *LTL {
	f := &LTL{Op: op, source: e}
	takesList := op == frontend.OpAnd || op == frontend.OpOr
	for _, arg := range e.Args {
		part := s.split(arg)
		if takesList && part.Op == op && f.Args == nil {
			f.Args = part.Args
		} else {
			f.Args = append(f.Args, part)
		}
	}
	return f
}

// mixedAtom makes one atom of an expression that computes with values from several traces, or from none.
func (s *splitter) mixedAtom(e *frontend.Expr) *LTL {
	parts := s.appendLocalParts(nil, e)
	var reads []Read
	for _, part := range parts {
		reads = append(reads, s.reads(part, true)...)
	}
	f := s.mixed(e, parts, reads)
	if len(reads) == 0 {
		return constant(f.Test(nil))
	}
	return f
}

// appendLocalParts appends the largest parts of e that each lie on one trace, from left to right.
func (s *splitter) appendLocalParts(parts []*frontend.Expr, e *frontend.Expr) []*frontend.Expr {
	if _, local := s.shape(e).local(); local {
		return append(parts, e)
	}
	for _, arg := range e.Args {
		parts = s.appendLocalParts(parts, arg)
	}
	return parts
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
