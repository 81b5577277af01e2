package emit

import "darn/frontend"

func isUnary(op frontend.Op) bool {
	switch op {
	case frontend.OpCast, frontend.OpNot, frontend.OpNeg, frontend.OpCompl:
		return true
	}
	return false
}

func isDivision(op frontend.Op) bool { return op == frontend.OpDiv || op == frontend.OpRem }

func isProduct(op frontend.Op) bool { return op == frontend.OpMul || isDivision(op) }

func isSum(op frontend.Op) bool { return op == frontend.OpAdd || op == frontend.OpSub }

func isShift(op frontend.Op) bool { return op == frontend.OpShl || op == frontend.OpShr }

func isBitwise(op frontend.Op) bool {
	return op == frontend.OpBitAnd || op == frontend.OpXor || op == frontend.OpBitOr
}

func isLogical(op frontend.Op) bool { return op == frontend.OpAnd || op == frontend.OpOr }

// A side says where an operand stands. The only operand of a unary operator counts as on the left.
type side bool

const (
	onLeft  side = true
	onRight side = false
)

// operand returns v as an operand of op, in parentheses unless every reader knows the precedence.
func (e *emitter) operand(op frontend.Op, v value, at side) string {
	if e.standsBare(op, v.op, at) {
		return v.text
	}
	return "(" + v.text + ")"
}

// standsBare allows only the cases in which Go, C and the sketch agree on the grouping.
func (e *emitter) standsBare(outer, inner frontend.Op, at side) bool {
	switch {
	case inner == frontend.OpLit:
		return true
	case isUnary(inner):
		stacked := isUnary(outer) && outer != frontend.OpCast         // - -x must not become --x
		warned := e.C && inner == frontend.OpNot && !isLogical(outer) // gcc suspects !a == b
		return !stacked && !warned
	case isLogical(outer):
		return inner.Compares() || inner == outer
	case outer.Compares():
		return isProduct(inner) || isSum(inner)
	case isSum(outer):
		return isProduct(inner) || isSum(inner) && at == onLeft
	case isProduct(outer):
		return isProduct(inner) && at == onLeft
	case isBitwise(outer):
		return inner == outer && at == onLeft
	}
	return false
}

func (e *emitter) infix(op frontend.Op, a, b value, t frontend.Type) value {
	v := e.named(e.operand(op, a, onLeft)+" "+op.String()+" "+e.operand(op, b, onRight), t)
	v.op, v.parts = op, []value{a, b}
	v.moves = a.moves || b.moves
	return v
}
