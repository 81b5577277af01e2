package certificate

import (
	"fmt"

	"darn/frontend"
)

const (
	boolSort = 0  // stands for Bool where a width is expected
	intWidth = 64 // integers are computed in this many bits

	maxTerms = 500_000    // beyond what a solver can be expected to decide
	maxWork  = 20_000_000 // a second or two; it stops loops that fold to nothing and so make no terms
)

// A term is an SMT-LIB expression. Terms that are written alike are the same pointer.
type term struct {
	node
	id       int           // greater than those of its arguments
	at       frontend.Span // the statement or spec that first needed it
	input    bool          // op is the name of an unknown
	constant bool
	value    int64 // of a constant bit-vector
}

type node struct {
	op    string
	width int
	args  [3]*term // nil after the last
}

// terms makes terms. Its methods fold constants and apply the few identities that are written in this file.
type terms struct {
	yes, no *term
	known   map[node]*term
	at      frontend.Span // what is being translated
	work    int
}

func newTerms() *terms {
	t := &terms{known: map[node]*term{}}
	t.yes, t.no = t.apply("true", boolSort), t.apply("false", boolSort)
	t.yes.constant, t.no.constant = true, true
	return t
}

// spend counts work, so that a translation which is too large fails soon.
func (t *terms) spend(work int) {
	t.work += work
	if t.work > maxWork || len(t.known) > maxTerms {
		refuse("the sketch is too large once its loops are unrolled and its calls inlined (near line %d)", t.at.Line())
	}
}

func (t *terms) apply(op string, width int, args ...*term) *term {
	t.spend(1)
	n := node{op: op, width: width}
	copy(n.args[:], args)
	if t.known[n] == nil {
		t.known[n] = &term{node: n, id: len(t.known), at: t.at}
	}
	return t.known[n]
}

func (t *terms) truth(holds bool) *term {
	if holds {
		return t.yes
	}
	return t.no
}

func (t *terms) number(n int64) *term {
	c := t.apply(fmt.Sprintf("(_ bv%d %d)", uint64(n), intWidth), intWidth)
	c.constant, c.value = true, n
	return c
}

func (t *terms) not(a *term) *term {
	switch {
	case a.constant:
		return t.truth(a == t.no)
	case a.op == "not":
		return a.args[0]
	}
	return t.apply("not", boolSort, a)
}

func opposite(a, b *term) bool {
	return a.op == "not" && a.args[0] == b || b.op == "not" && b.args[0] == a
}

func (t *terms) and(a, b *term) *term {
	switch {
	case a == t.no, b == t.no, opposite(a, b):
		return t.no
	case a == t.yes, a == b:
		return b
	case b == t.yes:
		return a
	}
	return t.apply("and", boolSort, a, b)
}

func (t *terms) or(a, b *term) *term {
	switch {
	case a == t.yes, b == t.yes, opposite(a, b):
		return t.yes
	case a == t.no, a == b:
		return b
	case b == t.no:
		return a
	case a.op == "and" && b.op == "and" && a.args[0] == b.args[0] && opposite(a.args[1], b.args[1]):
		return a.args[0] // the two sides of a branch meet again
	}
	return t.apply("or", boolSort, a, b)
}

func (t *terms) implies(a, b *term) *term { return t.or(t.not(a), b) }

func (t *terms) ite(c, a, b *term) *term {
	switch {
	case c == t.yes, a == b:
		return a
	case c == t.no:
		return b
	}
	return t.apply("ite", a.width, c, a, b)
}

func (t *terms) equal(a, b *term) *term {
	if a == b || a.constant && b.constant {
		return t.truth(a == b)
	}
	return t.apply("=", boolSort, a, b)
}

// less compares signed integers.
func (t *terms) less(a, b *term) *term {
	if a.constant && b.constant {
		return t.truth(a.value < b.value)
	}
	return t.apply("bvslt", boolSort, a, b)
}

func (t *terms) outside(a *term, lo, hi int64) *term {
	return t.or(t.less(a, t.number(lo)), t.less(t.number(hi), a))
}

// arithmetic lists the operators on integers. Go's int64 folds them as SMT-LIB defines them, but for a divisor of 0.
var arithmetic = map[frontend.Op]struct {
	name string
	fold func(a, b int64) int64
}{
	frontend.OpAdd:    {"bvadd", func(a, b int64) int64 { return a + b }},
	frontend.OpSub:    {"bvsub", func(a, b int64) int64 { return a - b }},
	frontend.OpMul:    {"bvmul", func(a, b int64) int64 { return a * b }},
	frontend.OpDiv:    {"bvsdiv", func(a, b int64) int64 { return a / b }},
	frontend.OpRem:    {"bvsrem", func(a, b int64) int64 { return a % b }},
	frontend.OpShl:    {"bvshl", func(a, b int64) int64 { return a << uint64(b) }},
	frontend.OpShr:    {"bvashr", func(a, b int64) int64 { return a >> uint64(b) }},
	frontend.OpBitAnd: {"bvand", func(a, b int64) int64 { return a & b }},
	frontend.OpXor:    {"bvxor", func(a, b int64) int64 { return a ^ b }},
	frontend.OpBitOr:  {"bvor", func(a, b int64) int64 { return a | b }},
}

func divides(op frontend.Op) bool { return op == frontend.OpDiv || op == frontend.OpRem }

func (t *terms) compute(op frontend.Op, a, b *term) *term {
	byZero := divides(op) && b.value == 0
	if a.constant && b.constant && !byZero {
		return t.number(arithmetic[op].fold(a.value, b.value))
	}
	return t.apply(arithmetic[op].name, intWidth, a, b)
}

// low returns the lowest bits of a vector.
func (t *terms) low(a *term, width int) *term {
	return t.apply(fmt.Sprintf("(_ extract %d 0)", width-1), width, a)
}

// extend widens a vector.
func (t *terms) extend(a *term, width int, signed bool) *term {
	op := "zero_extend"
	if signed {
		op = "sign_extend"
	}
	return t.apply(fmt.Sprintf("(_ %s %d)", op, width-a.width), width, a)
}

// wrap returns the integer that the lowest bits of a stand for.
func (t *terms) wrap(a *term, width int, signed bool) *term {
	dropped := intWidth - width
	switch {
	case a.constant && signed:
		return t.number(a.value << dropped >> dropped)
	case a.constant:
		return t.number(a.value & (1<<width - 1))
	}
	return t.extend(t.low(a, width), intWidth, signed)
}
