package certificate

import (
	"fmt"
	"math"

	"darn/frontend"
)

// An operand is a value that may have to wait while a call runs, as that of g does in g + f(). If it waits at a cut,
// or the proof speaks of it, it has a variable of its own, which keeps its latest value.
type operand struct {
	expr   *frontend.Expr
	stored bool // in the type of its parameter or field
}

func (t *translator) addHeld(o operand, of frontend.Type) {
	t.held[o] = &frontend.Var{Name: fmt.Sprint("held", o.expr.At.Line()), Type: of, At: o.expr.At}
	t.addSlot(t.held[o])
}

// heldType returns a type that has every value of e. Only what has been stored is sure to lie in its type's range.
func heldType(e *frontend.Expr) frontend.Type {
	of := e.Type
	wasStored := e.Root() != nil || e.Op == frontend.OpCall || e.Op == frontend.OpCast
	if of.Kind == frontend.Int && !wasStored {
		of.Lo, of.Hi, of.Wraps = math.MinInt64, math.MaxInt64, true
	}
	return of
}

// hold notes the value that an operand has just got, and returns it.
func (m *machine) hold(o operand, v value) value {
	if kept := m.held[o]; kept != nil && m.seeking == nil {
		m.set(kept, v)
	}
	return v
}

// recall returns the value of an operand that waits at the cut.
func (m *machine) recall(o operand, of frontend.Type) value {
	if m.held[o] == nil {
		if !m.surveying {
			refuse("the operand on line %d has no place in the state", o.expr.At.Line())
		}
		m.addHeld(o, of)
		m.vars = append(m.vars, m.zero(of))
	}
	v := m.get(m.held[o])
	m.mustKnow(v)
	return v
}

// waitsAsStored reports whether e is an argument or a field that is to be recalled as it was stored.
func (m *machine) waitsAsStored(e *frontend.Expr) bool {
	if !m.isPast(e) {
		return false
	}
	knownUnstored := m.held[operand{expr: e}] != nil || m.isSteady(e)
	return m.held[operand{expr: e, stored: true}] != nil || !knownUnstored
}

// isSteady reports whether e can be evaluated again, because it has no effect and no call can change its value.
func (t *terms) isSteady(e *frontend.Expr) bool {
	steady := true
	e.Walk(func(part *frontend.Expr) {
		t.spend(1)
		if part.Op == frontend.OpCall || part.Op == frontend.OpVar && part.Var.Shared() {
			steady = false
		}
	})
	return steady
}

// holdable lists the operands that a proof may speak of, with their types.
func holdable(p *frontend.Program) map[operand]frontend.Type {
	types := map[operand]frontend.Type{}
	p.WalkExprs(func(e *frontend.Expr) {
		types[operand{expr: e}] = heldType(e)
		for i, arg := range e.Args {
			switch e.Op {
			case frontend.OpCall:
				types[operand{expr: arg, stored: true}] = e.Func.Params[i].Type
			case frontend.OpRecord:
				types[operand{expr: arg, stored: true}] = e.Type.Struct.Fields[i].Type
			}
		}
	})
	return types
}
