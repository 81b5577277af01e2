package certificate

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// A sighting is what the policy constant_time lets an observer see at one site, in one round of each loop around it and
// by one chain of calls. One whose value is a constant is the same in all runs, and is not kept.
type sighting struct {
	at             frontend.Span
	reached, value *term
}

// A watch is what a machine needs for constant_time.
type watch struct {
	watched   bool // selections evaluate all their operands, and sightings are kept
	sightings []sighting
}

func isConstantTime(spec *frontend.Spec) bool { return spec.Policy == "constant_time" }

func hasConstantTime(p *frontend.Program) bool { return slices.ContainsFunc(p.Specs, isConstantTime) }

// see notes that a value is observed here. What lies on the way to a cut was seen in an earlier leg.
func (m *machine) see(values ...*term) {
	if !m.watched || m.seeking != nil {
		return
	}
	for _, v := range values {
		if !v.constant {
			m.sightings = append(m.sightings, sighting{m.at, m.here(), v})
		}
	}
}

// outcome evaluates the condition of a branch.
func (m *machine) outcome(e *frontend.Expr) *term {
	c := m.eval(e).term()
	m.see(c)
	return c
}

// seeOperands notes those of a division, unless it is by a constant power of two. It ignores other operators.
func (m *machine) seeOperands(op frontend.Op, a, b value, divisor *frontend.Expr) {
	if !m.watched || !divides(op) {
		return
	}
	by := b.term()
	positive := by.value > 0 || divisor.Type.Unsigned
	if powerOfTwo := by.constant && positive && bits.OnesCount64(uint64(by.value)) == 1; !powerOfTwo || !isConstant(divisor) {
		m.see(a.term(), by)
	}
}

// isConstant reports whether e is arithmetic on literals. A variable does not count, even if it has only one value.
func isConstant(e *frontend.Expr) bool {
	_, isArithmetic := arithmetic[e.Op]
	others := []frontend.Op{
		frontend.OpLit, frontend.OpCast, frontend.OpNeg, frontend.OpCompl, frontend.OpAbs, frontend.OpMin, frontend.OpMax,
	}
	varies := func(arg *frontend.Expr) bool { return !isConstant(arg) }
	return (isArithmetic || slices.Contains(others, e.Op)) && !slices.ContainsFunc(e.Args, varies)
}

// assertion evaluates the condition of an assert. Generated code has none without effects, so nothing in it is seen.
func (m *machine) assertion(e *frontend.Expr) *term {
	outer := m.watched
	m.watched = outer && m.hasEffects(e)
	holds := m.eval(e).term()
	m.watched = outer
	return holds
}

// selects reports whether e is a conditional that evaluates all its operands. The mark needs no trust: a fault in an
// operand that is not needed now counts as any other.
func (m *machine) selects(e *frontend.Expr) bool { return m.watched && e.Eager }

func (m *machine) selection(e *frontend.Expr) value {
	c, a := m.eval(e.Args[0]).term(), m.eval(e.Args[1])
	switch e.Op {
	case frontend.OpAnd:
		return single(m.and(c, a.term()))
	case frontend.OpOr:
		return single(m.or(c, a.term()))
	}
	return m.choose(c, a, m.eval(e.Args[2]))
}

// validateSelections refuses a mark that would change what the program does.
func (t *translator) validateSelections() {
	t.program.WalkExprs(func(e *frontend.Expr) {
		conditional := e.Op == frontend.OpCond || e.Op == frontend.OpAnd || e.Op == frontend.OpOr
		if e.Eager && (!conditional || slices.ContainsFunc(e.Args[1:], t.hasEffects)) {
			refuse("the expression on line %d is marked as a selection, but is no conditional without effects", e.At.Line())
		}
	})
}
