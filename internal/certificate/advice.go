package certificate

import (
	"math"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/proof"
)

// An Adviser helps to choose the queries of a file. It needs no trust, and nor does the rest of this file: whatever is
// done on its advice becomes a query, so bad advice gives sat.
//
// The terms have no cells, and each OpInput is an unknown of its own. They may also have OpShrUnsigned.
type Adviser interface {
	// Impossible reports whether a truth value is 0 for all values of the unknowns. In doubt it says no.
	Impossible(goal *proof.Term) bool
	// Offer adds an integer to those from which Alike picks.
	Offer(value *proof.Term)
	// Alike returns a few values, of some likely ones and of those offered, that may equal a value where a condition holds.
	Alike(value, condition *proof.Term, likely []*proof.Term) []*proof.Term
}

// A counsel puts terms to an adviser.
type counsel struct {
	Adviser
	spelled map[*term]*proof.Term
	offered map[*proof.Term]*term
	answers map[*term]bool
}

func newCounsel(a Adviser) *counsel {
	return &counsel{a, map[*term]*proof.Term{}, map[*proof.Term]*term{}, map[*term]bool{}}
}

func (c *counsel) impossible(goal *term) bool {
	if goal.constant {
		return goal.op == "false"
	}
	answer, asked := c.answers[goal]
	if !asked {
		answer = c.Impossible(c.spell(goal))
		c.answers[goal] = answer
	}
	return answer
}

func (c *counsel) offer(a *term) {
	if spelled := c.spell(a); c.offered[spelled] == nil {
		c.offered[spelled] = a
		c.Offer(spelled)
	}
}

func (c *counsel) alike(a, condition *term, likely []*term) (found []*term) {
	var spelled []*proof.Term
	for _, other := range likely {
		spelled = append(spelled, c.spell(other))
	}
	for _, other := range c.Alike(c.spell(a), c.spell(condition), spelled) {
		if i := slices.Index(spelled, other); i >= 0 {
			found = append(found, likely[i])
		} else if known := c.offered[other]; known != nil {
			found = append(found, known)
		}
	}
	return found
}

// spell returns 0 or 1 for a Bool, and for a vector a number that has the same lowest bits.
func (c *counsel) spell(a *term) *proof.Term {
	if c.spelled[a] == nil {
		c.spelled[a] = c.spellAnew(a)
	}
	return c.spelled[a]
}

var spellings = map[string]frontend.Op{
	"and": frontend.OpBitAnd, "or": frontend.OpBitOr, "bvslt": frontend.OpLt,
	"bvadd": frontend.OpAdd, "bvsub": frontend.OpSub, "bvmul": frontend.OpMul,
	"bvand": frontend.OpBitAnd, "bvor": frontend.OpBitOr, "bvxor": frontend.OpXor,
	"bvshl": frontend.OpShl, "bvashr": frontend.OpShr, "bvlshr": frontend.OpShrUnsigned,
	"bvsdiv": frontend.OpDiv, "bvsrem": frontend.OpRem, "bvudiv": frontend.OpDivUnsigned, "bvurem": frontend.OpRemUnsigned,
}

func (c *counsel) spellAnew(a *term) *proof.Term {
	x, y := a.args[0], a.args[1]
	switch {
	case a.op == "true":
		return literalTerm(1)
	case a.constant:
		return literalTerm(a.value)
	case a.input:
		return rangedTerm(frontend.OpInput, max(a.width, 1), a.signed)
	case a.extended():
		return c.spellWrapped(x, strings.HasPrefix(a.op, "(_ sign"))
	case strings.HasPrefix(a.op, "(_ extract "):
		return c.spell(x)
	}
	switch a.op {
	case "not":
		return operatorTerm(frontend.OpEq, c.spell(x), literalTerm(0))
	case "ite":
		return operatorTerm(frontend.OpCond, c.spell(x), c.spell(y), c.spell(a.args[2]))
	case "=":
		return operatorTerm(frontend.OpEq, c.spellWrapped(x, false), c.spellWrapped(y, false))
	case "bvsdiv", "bvsrem", "bvudiv", "bvurem":
		return c.spellDivision(a)
	case "bvshl", "bvashr", "bvlshr":
		return c.spellShift(a)
	case "bvult":
		sign := literalTerm(math.MinInt64)
		return operatorTerm(frontend.OpLt, operatorTerm(frontend.OpXor, c.spell(x), sign), operatorTerm(frontend.OpXor, c.spell(y), sign))
	}
	return operatorTerm(spellings[a.op], c.spell(x), c.spell(y))
}

// spellDivision follows SMT-LIB for a divisor of 0. No run has one, but a lemma is about all values of its unknowns.
func (c *counsel) spellDivision(a *term) *proof.Term {
	dividend, divisor := c.spellWrapped(a.args[0], true), c.spellWrapped(a.args[1], true)
	result := operatorTerm(spellings[a.op], dividend, divisor)
	if n := a.args[1]; n.constant && n.value != 0 {
		return result
	}
	byZero := dividend
	switch a.op {
	case "bvudiv":
		byZero = literalTerm(-1)
	case "bvsdiv":
		byZero = operatorTerm(frontend.OpCond, operatorTerm(frontend.OpLt, dividend, literalTerm(0)), literalTerm(1), literalTerm(-1))
	}
	isZero := operatorTerm(frontend.OpEq, divisor, literalTerm(0))
	return operatorTerm(frontend.OpCond, isZero, byZero, result)
}

// spellShift likewise follows SMT-LIB for a count that moves all bits out.
func (c *counsel) spellShift(a *term) *proof.Term {
	shifted, count, last := c.spell(a.args[0]), c.spell(a.args[1]), literalTerm(intWidth-1)
	result := operatorTerm(spellings[a.op], shifted, count)
	if n := a.args[1]; n.constant && uint64(n.value) < intWidth {
		return result
	}
	emptied := literalTerm(0)
	if a.op == "bvashr" {
		emptied = operatorTerm(frontend.OpShr, shifted, last)
	}
	inRange := operatorTerm(frontend.OpEq, count, operatorTerm(frontend.OpBitAnd, count, last))
	return operatorTerm(frontend.OpCond, inRange, result, emptied)
}

func (c *counsel) spellWrapped(a *term, signed bool) *proof.Term {
	if a.width == boolSort || a.width == intWidth {
		return c.spell(a)
	}
	return rangedTerm(frontend.OpCast, a.width, signed, c.spell(a))
}

func literalTerm(n int64) *proof.Term { return &proof.Term{Op: frontend.OpLit, Value: n} }

func operatorTerm(op frontend.Op, args ...*proof.Term) *proof.Term {
	return &proof.Term{Op: op, Args: args}
}

func rangedTerm(op frontend.Op, width int, signed bool, args ...*proof.Term) *proof.Term {
	values := spanOfWidth(width, signed)
	return &proof.Term{Op: op, Args: args, Lo: values.lo, Hi: values.hi}
}
