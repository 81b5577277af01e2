package term

import (
	"slices"

	"darn/frontend"
)

// The families of operators. Their order is that of the candidates, so it decides between terms of one size.
var (
	arithmetic = []frontend.Op{
		frontend.OpAdd, frontend.OpSub, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr,
		frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShr, frontend.OpShl,
	}
	// betweenColumns is arithmetic with a ^ b before a - b.
	betweenColumns = []frontend.Op{
		frontend.OpAdd, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr, frontend.OpSub,
		frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShr, frontend.OpShl,
	}
	equalities  = []frontend.Op{frontend.OpEq, frontend.OpNe}
	orderings   = []frontend.Op{frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe}
	comparisons = slices.Concat(equalities, orderings)
	connectives = []frontend.Op{frontend.OpAnd, frontend.OpOr}
	parities    = []frontend.Op{frontend.OpXor, frontend.OpEq} // on bools
	commutative = []frontend.Op{
		frontend.OpAdd, frontend.OpMul, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr, frontend.OpEq, frontend.OpNe,
		frontend.OpAnd, frontend.OpOr, frontend.OpMin, frontend.OpMax,
	}
)

var opposite = map[frontend.Op]frontend.Op{
	frontend.OpEq: frontend.OpNe, frontend.OpNe: frontend.OpEq, frontend.OpLt: frontend.OpGe,
	frontend.OpGe: frontend.OpLt, frontend.OpGt: frontend.OpLe, frontend.OpLe: frontend.OpGt,
}

// converse has the comparison that says the same with its operands exchanged.
var converse = map[frontend.Op]frontend.Op{
	frontend.OpEq: frontend.OpEq, frontend.OpNe: frontend.OpNe, frontend.OpLt: frontend.OpGt,
	frontend.OpGe: frontend.OpLe, frontend.OpGt: frontend.OpLt, frontend.OpLe: frontend.OpGe,
}

func isConnective(op frontend.Op) bool { return op == frontend.OpAnd || op == frontend.OpOr }

func isUnary(op frontend.Op) bool {
	return op == frontend.OpNot || op == frontend.OpNeg || op == frontend.OpCompl || op == frontend.OpAbs
}

func isBitwise(op frontend.Op) bool {
	return op == frontend.OpBitAnd || op == frontend.OpXor || op == frontend.OpBitOr
}

// isTermOperator reports whether a term may apply op to other terms.
func isTermOperator(op frontend.Op) bool {
	switch op {
	case frontend.OpCast, frontend.OpCond, frontend.OpAnd, frontend.OpOr, frontend.OpMin, frontend.OpMax:
		return true
	}
	return isUnary(op) || slices.Contains(arithmetic, op) || slices.Contains(comparisons, op)
}

// dual exchanges && and ||.
func dual(connective frontend.Op) frontend.Op {
	if connective == frontend.OpAnd {
		return frontend.OpOr
	}
	return frontend.OpAnd
}

// inverse returns the operator that undoes +, - or ^.
func inverse(op frontend.Op) frontend.Op {
	switch op {
	case frontend.OpAdd:
		return frontend.OpSub
	case frontend.OpSub:
		return frontend.OpAdd
	}
	return op
}
