package report

import (
	"math"
	"math/bits"
	"slices"
	"strconv"

	"darn/frontend"
	"darn/internal/proof"
)

// A speller writes the terms of a proof as expressions of the sketch.
type speller struct {
	program *frontend.Program
	traces  []string // the name of each run, or nil if there is only one
	// fuel bounds the parts of one expression, since terms share theirs and text cannot.
	fuel int
}

const mostParts = 120

func (s *speller) spell(t *proof.Term) string {
	s.fuel = mostParts
	return s.expr(t).String()
}

func named(text string) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpVar, Name: text, Var: &frontend.Var{Name: text}}
}

func operation(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: op, Args: args}
}

func isTruth(t *proof.Term) bool {
	switch t.Op {
	case frontend.OpVar, frontend.OpInput:
		return t.Type.Kind == frontend.Bool
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		return isTruth(t.Args[0]) && (isTruth(t.Args[1]) || t.Args[1].Op == frontend.OpLit)
	case frontend.OpCond:
		return isTruth(t.Args[1]) && isTruth(t.Args[2])
	}
	return t.Op == frontend.OpLt || t.Op == frontend.OpEq
}

func isLiteral(t *proof.Term, value int64) bool { return t.Op == frontend.OpLit && t.Value == value }

// negated returns the term of which a truth value is the negation, or nil.
func negated(t *proof.Term) *proof.Term {
	if t.Op == frontend.OpXor && t.Lo >= 0 && t.Hi <= 1 && isLiteral(t.Args[1], 1) {
		return t.Args[0]
	}
	return nil
}

// condition writes a term that is 0 or 1 as a bool, or as its negation.
func (s *speller) condition(t *proof.Term, holds bool) *frontend.Expr {
	either := func(yes, no frontend.Op) frontend.Op { return map[bool]frontend.Op{true: yes, false: no}[holds] }
	a, b := t, t
	if len(t.Args) >= 2 {
		a, b = t.Args[0], t.Args[1]
	}
	if s.fuel--; s.fuel < 0 {
		return named("...")
	}
	switch below := unsignedComparison(t); {
	case negated(t) != nil:
		return s.condition(a, !holds)
	case below != nil:
		return s.comparison(either(frontend.OpLt, frontend.OpGe), below.Args[0], below.Args[1])
	case t.Op == frontend.OpLt:
		return s.comparison(either(frontend.OpLt, frontend.OpGe), a, b)
	case t.Op == frontend.OpEq:
		return s.comparison(either(frontend.OpEq, frontend.OpNe), a, b)
	case t.Op == frontend.OpBitAnd && a.Lo >= 0 && a.Hi <= 1 && b.Lo >= 0 && b.Hi <= 1:
		return operation(either(frontend.OpAnd, frontend.OpOr), s.condition(a, holds), s.condition(b, holds))
	case t.Op == frontend.OpLit:
		return named(strconv.FormatBool((t.Value == 1) == holds))
	case !isTruth(t):
		return s.comparison(either(frontend.OpNe, frontend.OpEq), t, &proof.Term{Op: frontend.OpLit})
	case holds:
		return s.plain(t)
	}
	return operation(frontend.OpNot, s.plain(t))
}

// unsignedComparison returns the signed comparison inside one of two uint64s, as a circuit spells that, or nil.
func unsignedComparison(t *proof.Term) *proof.Term {
	if t.Op != frontend.OpCond || t.Args[2].Op != frontend.OpLt {
		return nil
	}
	if sign := t.Args[1]; sign.Op == frontend.OpLt && sign.Args[0] == t.Args[2].Args[1] && isLiteral(sign.Args[1], 0) {
		return t.Args[2]
	}
	return nil
}

var mirrored = map[frontend.Op]frontend.Op{
	frontend.OpLt: frontend.OpGt, frontend.OpGe: frontend.OpLe, frontend.OpEq: frontend.OpEq, frontend.OpNe: frontend.OpNe,
}

func (s *speller) comparison(op frontend.Op, a, b *proof.Term) *frontend.Expr {
	if a.Op == frontend.OpLit {
		op, a, b = mirrored[op], b, a
	}
	if b.Op != frontend.OpLit {
		return operation(op, s.expr(a), s.expr(b))
	}
	if lowBits := a.Op == frontend.OpCast && a.Lo == 0 && b.Value == 0 && castName(a) == ""; lowBits {
		return operation(op, operation(frontend.OpRem, s.expr(a.Args[0]), number(a.Hi+1)), number(0))
	}
	limit := b.Value
	if op == frontend.OpLt && (a.Op != frontend.OpSub || limit != 0) {
		op, limit = frontend.OpLe, limit-1
	} else if op == frontend.OpGe && a.Op == frontend.OpSub && limit == 1 {
		op, limit = frontend.OpGt, 0
	}
	if a.Op == frontend.OpSub && a.Lo > math.MinInt64 { // a difference that cannot wrap
		return operation(op, s.expr(a.Args[0]), plus(s.expr(a.Args[1]), limit))
	}
	return operation(op, s.expr(a), s.literal(limit, a.Type))
}

func number(n int64) *frontend.Expr {
	return &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: n}
}

func plus(e *frontend.Expr, n int64) *frontend.Expr {
	switch {
	case n < 0 && n != math.MinInt64:
		return operation(frontend.OpSub, e, number(-n))
	case n != 0:
		return operation(frontend.OpAdd, e, number(n))
	}
	return e
}

func (s *speller) literal(n int64, of frontend.Type) *frontend.Expr {
	switch fits := of.Lo <= n && n <= of.Hi; {
	case of.Kind == frontend.String && fits:
		return named(frontend.Quote(s.program.Strings[n]))
	case of.Kind == frontend.Enum && fits, of.Unsigned:
		return named(of.Show(n))
	}
	return number(n)
}

func (s *speller) expr(t *proof.Term) *frontend.Expr {
	if isTruth(t) {
		return s.condition(t, true)
	}
	return s.plain(t)
}

func (s *speller) plain(t *proof.Term) *frontend.Expr {
	if s.fuel--; s.fuel < 0 {
		return named("...")
	}
	switch op := t.Op; {
	case op == frontend.OpLit:
		return number(t.Value)
	case op == frontend.OpVar || op == frontend.OpInput:
		return named(s.name(t))
	case op == frontend.OpCond:
		return operation(op, s.condition(t.Args[0], true), s.expr(t.Args[1]), s.expr(t.Args[2]))
	case op == frontend.OpCast && castName(t) != "":
		return named(castName(t) + "(" + s.expr(t.Args[0]).String() + ")")
	case op == frontend.OpCast:
		return plus(operation(frontend.OpBitAnd, plus(s.expr(t.Args[0]), -t.Lo), number(t.Hi-t.Lo)), t.Lo)
	case op == frontend.OpSub && isLiteral(t.Args[0], -1):
		return operation(frontend.OpCompl, s.expr(t.Args[1]))
	case op == frontend.OpSub && isLiteral(t.Args[0], 0):
		return operation(frontend.OpNeg, s.expr(t.Args[1]))
	case op == frontend.OpAdd && t.Args[1].Op == frontend.OpLit:
		return plus(s.expr(t.Args[0]), t.Args[1].Value)
	case op == frontend.OpMul && t.Args[1].Op == frontend.OpLit:
		return operation(op, s.expr(t.Args[1]), s.expr(t.Args[0]))
	case op == frontend.OpDivUnsigned:
		return operation(frontend.OpDiv, s.expr(t.Args[0]), s.expr(t.Args[1]))
	case op == frontend.OpRemUnsigned:
		return operation(frontend.OpRem, s.expr(t.Args[0]), s.expr(t.Args[1]))
	}
	return operation(t.Op, s.expr(t.Args[0]), s.expr(t.Args[1]))
}

// name writes a value of the state, or one that is about to be read, which gets a prime.
func (s *speller) name(t *proof.Term) string {
	name := t.Name
	if held := t.Cell.Held; held != nil && held.Op != frontend.OpCall && held.Root() == nil {
		name = "(" + name + ")"
	} else if t.Op == frontend.OpInput {
		name += "'"
	}
	if s.traces != nil {
		name += "[" + s.traces[t.Run] + "]"
	}
	return name
}

// castName returns the type that a cast wraps into, or "" if the language has none.
func castName(t *proof.Term) string {
	width := bits.Len64(uint64(t.Hi - t.Lo))
	switch {
	case !slices.Contains([]int{8, 16, 32}, width):
		return ""
	case t.Lo < 0:
		return "int" + strconv.Itoa(width)
	}
	return "uint" + strconv.Itoa(width)
}
